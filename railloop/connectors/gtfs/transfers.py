"""What binds a feed's trips to each other: transfers.txt."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping
from operator import itemgetter
from typing import NamedTuple

from railloop.connectors.coupled_trips import portion_link
from railloop.connectors.gathering import noting
from railloop.connectors.gtfs.feed import Feed, number
from railloop.connectors.gtfs.trips import Trip
from railloop.connectors.gtfs.walks import walk_s
from railloop.schemas.errors import Faults
from railloop.schemas.timetable import Connection, Course, Station, TransferEnd, TransferRule, TransferTime

TIMED_WAIT_S = 120
TIMED_WITHIN_S = 180

_TIMED, _IMPOSSIBLE, _IN_SEAT, _NOT_IN_SEAT = "1", "3", "4", "5"
_ENDS = ("from_stop_id", "from_route_id", "from_trip_id", "to_stop_id", "to_route_id", "to_trip_id")

_CallOf = tuple[Course, int]


class _End(NamedTuple):
    stop: str
    route: str
    trip: str


class TransferRow(NamedTuple):
    kind: str
    least_s: float | None
    start: _End
    end: _End


def transfer_rows(feed: Feed, faults: Faults) -> list[TransferRow]:
    found = []
    rows = feed.rows("transfers.txt", ["transfer_type"], ("min_transfer_time", *_ENDS), needed=False)
    for place, (kind, least, *ends) in rows:
        with noting(faults):
            least_s = max(0, number(least, "min_transfer_time", place)) if least else None
            found.append(TransferRow(kind, least_s, _End(*ends[:3]), _End(*ends[3:])))
    return found


class Transfers:
    """The rows as least times, rules and connections, and as the pairs of courses that share a vehicle.

    `trip_of` has the trip of each course, and `stays_aboard` what the rows say of a pair's riders.
    """

    def __init__(
        self,
        courses: Mapping[str, Course],
        trip_of: Mapping[str, Trip],
        stations: Mapping[str, Station],
        station_of: Mapping[str, str],
    ) -> None:
        self._courses, self._trip_of, self._stations, self._station_of = (
            courses,
            trip_of,
            stations,
            station_of,
        )
        self._named: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
        self._calls: defaultdict[str, list[_CallOf]] = defaultdict(list)
        self.tracks: defaultdict[str, set[str]] = defaultdict(set)
        for course in courses.values():
            self._named[trip_of[course.id].route, ""].append(course.id)
            self._named["", trip_of[course.id].id].append(course.id)
            for call in filter(course.stops_at, range(len(course.calls))):
                at = course.calls[call]
                self._calls[at.station].append((course, call))
                self.tracks[at.station].add(at.track or at.station)
        self.times: dict[tuple[str, str], TransferTime] = {}
        self.rules: list[TransferRule] = []
        self.connections: list[Connection] = []
        self.same_vehicle: list[tuple[Course, Course]] = []
        self.stays_aboard: dict[tuple[str, str], bool] = {}

    def read(self, rows: list[TransferRow], notes: list[str]) -> None:
        """The more particular row wins, as GTFS has it: by trips, then by routes, and then by platforms."""
        unknown = 0
        for row in sorted(rows, key=self._particularity):
            if row.kind in (_IN_SEAT, _NOT_IN_SEAT):
                self._link(row)
            elif not {row.start.stop, row.end.stop} <= self._station_of.keys():
                unknown += 1
            elif (arriving := self._end(row.start)) and (leaving := self._end(row.end)):
                self._transfer(row, arriving, leaving)
        if unknown:
            notes.append(f"{unknown} rows of transfers.txt name no known stop, and were not used.")
        if any(not each.is_portion for each in self.connections):
            notes.append(
                f"At a timed transfer a train waits up to {TIMED_WAIT_S} s for the trip named or, where only "
                f"a stop is, for each train of another route that is due up to {TIMED_WITHIN_S} s before it leaves."
            )

    def _particularity(self, row: TransferRow) -> tuple[int, int, int]:
        ends = row.start, row.end
        return (
            sum(bool(end.trip) for end in ends),
            sum(bool(end.route) and not end.trip for end in ends),
            sum(self._station_of.get(end.stop) != end.stop for end in ends),
        )

    def _end(self, end: _End) -> TransferEnd | None:
        """None if no train of the day fits it."""
        station, courses = (
            self._station_of[end.stop],
            self._named.get(("" if end.trip else end.route, end.trip), []),
        )
        tracks = self.tracks[station]
        if not tracks or ((end.trip or end.route) and not courses) or end.stop not in (station, *tracks):
            return None
        return TransferEnd(
            station, end.stop if end.stop in tracks and len(tracks) > 1 else None, tuple(courses)
        )

    def _transfer(self, row: TransferRow, arriving: TransferEnd, leaving: TransferEnd) -> None:
        pair, transfer_s = (arriving.station, leaving.station), row.least_s
        if row.kind == _IMPOSSIBLE:
            transfer_s = None
        elif row.kind == _TIMED:
            transfer_s = transfer_s or 0
            self.connections += self._timed(
                arriving, leaving, transfer_s, is_named=bool(row.start.trip and row.end.trip)
            )
        elif transfer_s is None:
            if pair[0] == pair[1] or pair in self.times:
                return
            transfer_s = walk_s(*map(self._stations.__getitem__, pair))
        if (arriving, leaving) == tuple(map(TransferEnd, pair)):
            self.times[pair] = TransferTime(*pair, transfer_s)
        else:
            self.rules.append(TransferRule(arriving, leaving, transfer_s))

    def _calls_of(self, end: TransferEnd) -> Iterator[_CallOf]:
        named = set(end.courses)
        for course, call in self._calls[end.station]:
            if end.track in (None, course.calls[call].track) and (not named or course.id in named):
                yield course, call

    def _timed(
        self, arriving: TransferEnd, leaving: TransferEnd, transfer_s: float, *, is_named: bool
    ) -> Iterator[Connection]:
        departures = sorted(
            (time_s, course.id, call)
            for course, call in self._calls_of(leaving)
            if call < len(course.calls) - 1 and (time_s := course.calls[call].departure_s) is not None
        )
        for feeder, feeder_call in self._calls_of(arriving):
            if not feeder_call or (due_s := feeder.calls[feeder_call].arrival_s) is None:
                continue
            first = bisect_left(departures, due_s + (0 if is_named else transfer_s), key=itemgetter(0))
            end = bisect_right(departures, due_s + transfer_s + TIMED_WITHIN_S, key=itemgetter(0))
            for _, name, call in departures[first : first + 1 if is_named else end]:
                if name != feeder.id and (
                    is_named or self._is_another_way((feeder, feeder_call), (self._courses[name], call))
                ):
                    yield Connection(feeder.id, feeder_call, name, call, transfer_s, TIMED_WAIT_S)

    def _is_another_way(self, arriving: _CallOf, leaving: _CallOf) -> bool:
        """Two routes may have one name, and some feeds have a route for each direction of a line."""
        (feeder, feeder_call), (course, call) = arriving, leaving
        goes_back = course.calls[call + 1].station == feeder.calls[feeder_call - 1].station
        is_other_route = self._trip_of[feeder.id].route != self._trip_of[course.id].route
        return is_other_route and not (goes_back and feeder.line == course.line)

    def _link(self, row: TransferRow) -> None:
        """Two trips of one vehicle. Where the row names a stop in the middle of one, the train divides or joins there."""
        if row.start.trip not in self._courses or row.end.trip not in self._courses:
            return
        feeder, course = self._courses[row.start.trip], self._courses[row.end.trip]
        start, end = (self._station_of.get(each.stop) for each in (row.start, row.end))
        last = len(feeder.calls) - 1
        feeder_call = next(
            (n for n in range(last, 0, -1) if feeder.calls[n].station == start and feeder.stops_at(n)), last
        )
        call = next(
            (n for n, at in enumerate(course.calls[:-1]) if at.station == end and course.stops_at(n)), 0
        )
        if (feeder_call, call) == (last, 0):
            self.same_vehicle.append((feeder, course))
            self.stays_aboard[feeder.id, course.id] = row.kind == _IN_SEAT
        elif (feeder.calls[feeder_call].due_s or 0) <= (course.calls[call].time_s or 0):
            self.connections.append(portion_link(feeder, feeder_call, course, call))
