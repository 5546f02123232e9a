"""A timetable as passengers see it: one row for each stop of each course, in arrays."""

import copy
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from railloop.passengers.transfer_rules import RuledTransfers, ruled_transfers
from railloop.schemas.demand import Flags, Floats, Ints
from railloop.schemas.timetable import Timetable

NONE = -1
INSTANT_S = 0.001
"""Every ride takes at least this long, so that no journey can go round in no time."""

_STATION_STRIDE_MS = 2**40


class Onward(NamedTuple):
    """What can be reached by getting off at each row.

    `first` has, for each station within a walk, the departure from which on all can be. The earlier ones that a rule
    allows are `allowed[starts[row] : starts[row + 1]]`.
    """

    first: Ints
    starts: Ints
    allowed: Ints


class Stops:
    """Rows run course by course, so the stop after a row is the next row, unless `is_last` is set.

    Station numbers follow the timetable's stations. One more, with no trains, stands for all others.
    """

    def __init__(self, timetable: Timetable, transfer_s: float) -> None:
        self._number = {station.id: number for number, station in enumerate(timetable.stations)}
        rows = []
        for index, course in enumerate(timetable.courses):
            left_s = -np.inf
            for number, call in enumerate(course.calls):
                times_s = [time_s for time_s in (call.arrival_s, call.departure_s) if time_s is not None]
                if times_s and course.stops_at(number):
                    arrival_s = max(times_s[0] if number else times_s[-1], left_s + INSTANT_S)
                    left_s = max(times_s[-1], arrival_s)
                    station = self._number[call.station]
                    rows.append((index, number, station, call.boarding, call.alighting, arrival_s, left_s))
        table = np.array(rows, dtype=np.float64).reshape(-1, 7).T
        self.course, self.call, self.station = table[:3].astype(np.int64)
        self.arrival_s, self.departure_s = table[5:]
        self.is_last = np.diff(self.course, append=NONE) != 0
        self.boarding = (table[3] > 0) & ~self.is_last
        self.alighting = (table[4] > 0) & (self.call > 0)
        self._first_call = np.cumsum([0, *(len(course.calls) for course in timetable.courses)])
        self._calls_of = np.diff(self._first_call)
        self._row = np.full(self._first_call[-1], NONE)
        self._row[self._first_call[self.course] + self.call] = np.arange(len(self))
        self._sort(~self.is_last)
        self._read_walks(timetable, transfer_s)
        self._read_turns(timetable)
        self._read_rules(timetable)

    def _sort(self, leaves: Flags) -> None:
        leaving = np.flatnonzero(leaves)
        self.by_time = leaving[np.argsort(self.departure_s[leaving], kind="stable")]
        self._by_station = self.by_time[np.argsort(self.station[self.by_time], kind="stable")]
        self._keys = _keys(self.station[self._by_station], self.departure_s[self._by_station])
        self.next_at_station = np.full(len(self), NONE)
        same = np.diff(self.station[self._by_station]) == 0
        self.next_at_station[self._by_station[:-1][same]] = self._by_station[1:][same]

    def as_expected(
        self, arrival_s: Floats, departure_s: Floats, skipped: Flags, shut: Flags, withdrawn: Flags
    ) -> "Stops":
        """The same rows at other times. Nobody boards at a row that is `shut`, and no train leaves one that is `withdrawn`."""
        other = copy.copy(self)
        other.arrival_s, other.departure_s = arrival_s, departure_s
        other.boarding, other.alighting = self.boarding & ~skipped & ~shut, self.alighting & ~skipped
        other._sort(~self.is_last & ~withdrawn)
        return other

    def __len__(self) -> int:
        return len(self.course)

    def _read_walks(self, timetable: Timetable, transfer_s: float) -> None:
        """`walk_to[s, k]` is a station to transfer to from s, `walk_s[s, k]` later. Column 0 is s itself."""
        walks = [{station: transfer_s} for station in range(len(self._number) + 1)]
        for each in timetable.transfer_times:
            time_s = np.inf if each.transfer_s is None else each.transfer_s
            walks[self._number[each.from_station]][self._number[each.to_station]] = time_s
        self.walk_to = np.full((len(walks), max(map(len, walks))), len(self._number))
        self.walk_s = np.full(self.walk_to.shape, np.inf)
        for station, options in enumerate(walks):
            self.walk_to[station, : len(options)] = list(options)
            self.walk_s[station, : len(options)] = list(options.values())

    def _read_turns(self, timetable: Timetable) -> None:
        """`through` has the rows that a passenger reaches by staying aboard as the carriages go on as another course.

        There are several where the train divides. Nobody stays aboard a train that goes back the way it came,
        though it would beat waiting, unless the timetable says so.
        """
        first_call = dict(zip(timetable.course, self._first_call.tolist(), strict=False))
        links = [
            (first_call[c.feeder] + c.feeder_call, first_call[c.course] + c.call, True)
            for c in timetable.connections
            if c.is_portion
        ] + [
            (
                first_call[t.arriving] + len(timetable.course[t.arriving].calls) - 1,
                first_call[t.leaving],
                t.stays_aboard,
            )
            for t in timetable.turns
        ]
        onward: defaultdict[int, list[int]] = defaultdict(list)
        for arriving, leaving, stays_aboard in links:
            end, start = self._row[arriving], self._row[leaving]
            if NONE in (end, start) or self.is_last[start] or self.arrival_s[end] > self.departure_s[start]:
                continue
            runs_on = (
                self.station[end] == self.station[start] and self.station[end - 1] != self.station[start + 1]
            )
            if runs_on if stays_aboard is None else stays_aboard:
                onward[end].append(start)
        self.through = np.full((len(self), max(map(len, onward.values()), default=0)), NONE)
        for end, starts in onward.items():
            self.through[end, : len(starts)] = starts
        self.runs_on = np.append((self.through != NONE).any(axis=1), False)  # the last is what NONE reads

    def _read_rules(self, timetable: Timetable) -> None:
        def usual_s(start: int, end: int) -> float:
            return float(self.walking_s(np.array([start]), np.array([end]))[0])

        self._ruled = list(ruled_transfers(timetable, self.course, self.call, self.station, usual_s))
        self._ruled_from: dict[tuple[int, int], RuledTransfers] = {
            (row, each.station): each for each in self._ruled for row in each.arriving.tolist()
        }

    def onward(self) -> Onward:
        to, ready_s = self.walk_to[self.station], self.arrival_s[:, None] + self.walk_s[self.station]
        allowed: defaultdict[int, list[int]] = defaultdict(list)
        for each in self._ruled:
            departure_s, boards = self.departure_s[each.leaving], self.boarding[each.leaving]
            for row in each.arriving.tolist():
                is_reached = departure_s >= self.arrival_s[row] + each.transfer_s - INSTANT_S / 2
                walk = to[row] == each.station
                all_from_s = departure_s[~is_reached].max(initial=self.arrival_s[row]) + INSTANT_S
                ready_s[row, walk] = all_from_s
                is_single = is_reached & boards & ((departure_s < all_from_s) | ~walk.any())
                allowed[row] += each.leaving[is_single].tolist()
        counts = np.zeros(len(self) + 1, dtype=np.int64)
        counts[[row + 1 for row in allowed]] = [*map(len, allowed.values())]
        rows = np.array([leaving for row in sorted(allowed) for leaving in allowed[row]], dtype=np.int64)
        return Onward(
            self.first_departure(to.ravel(), ready_s.ravel()).reshape(to.shape), counts.cumsum(), rows
        )

    def stations(self, ids: tuple[str, ...]) -> Ints:
        return np.array([self._number.get(name, len(self._number)) for name in ids], dtype=np.int64)

    def rows(self, course: Ints, call: Ints) -> Ints:
        """The row of each call, or NONE where the train does not stop."""
        exists = (course != NONE) & (call < self._calls_of[course])
        return np.where(exists, self._row[np.where(exists, self._first_call[course] + call, 0)], NONE)

    def first_departure(self, station: Ints, time_s: Floats) -> Ints:
        """The row of the first train to leave each station at or after each time, or NONE."""
        if not len(self._keys):
            return np.full(len(station), NONE)
        index = np.searchsorted(self._keys, _keys(station, np.minimum(time_s, _STATION_STRIDE_MS / 4000)))
        row = self._by_station[np.minimum(index, len(self._keys) - 1)]
        return np.where((index < len(self._keys)) & (self.station[row] == station), row, NONE)

    def walking_s(self, start: Ints, end: Ints) -> Floats:
        """The least time for a transfer from one station to another, or within one. Infinite if impossible."""
        return np.asarray(
            np.where(self.walk_to[start] == end[:, None], self.walk_s[start], np.inf).min(axis=1)
        )

    def runs_through(self, alight: Ints, board: Ints) -> Flags:
        """Whether a passenger gets from the one row to the other by staying aboard."""
        return np.asarray((self.through[alight] == board[:, None]).any(axis=1) & (board != NONE))

    def transfer_s(self, alight: Ints, board: Ints) -> Floats:
        """The least time between leaving a train at one row and boarding at another."""
        walking_s = self.walking_s(self.station[alight], self.station[board])
        return np.where(self.runs_through(alight, board), 0, self.ruled_s(alight, board, walking_s))

    def ruled_s(self, alight: Ints, board: Ints, otherwise_s: Floats) -> Floats:
        """The same where a rule has a say."""
        times_s = otherwise_s.copy()
        for place in range(len(alight)) if self._ruled else ():
            if each := self._ruled_from.get((alight[place], self.station[board[place]])):
                times_s[place] = each.transfer_s[each.leaving.searchsorted(board[place])]
        return times_s


def _keys(station: Ints, time_s: Floats) -> Ints:
    return station * _STATION_STRIDE_MS + np.rint(time_s * 1000).astype(np.int64)
