"""Follows planned journeys through a timetable as run, departure by departure.

Passengers keep to their plan until it breaks: the train has gone, is full, or does not stop. From then
on they take the best journey in the timetable as run. The informed do so as soon as the run departs
from the plan.
"""

from collections import defaultdict
from itertools import pairwise

import numpy as np

from railloop.passengers.router import Router
from railloop.passengers.stops import INSTANT_S, NONE
from railloop.passengers.travellers import Travellers
from railloop.schemas.demand import Flags, Floats, Ints
from railloop.schemas.interfaces import Capacities
from railloop.schemas.journeys import Journeys
from railloop.schemas.timetable import Timetable


def _is_withdrawn(plans: Journeys, as_run: Timetable) -> Flags:
    """For each planned ride, whether its train no longer takes passengers on, or lets them off, where they meant to."""
    is_shut = []
    for course in plans.timetable.courses:
        # A call beyond the end of a course that was cut short has no row, and is found out by that.
        ran = as_run.course.get(course.id, course).calls
        for planned, run in zip(course.calls, ran + course.calls[len(ran) :], strict=False):
            is_shut.append((planned.boarding and not run.boarding, planned.alighting and not run.alighting))
    no_boarding, no_alighting = np.array(is_shut, dtype=bool).reshape(-1, 2).T
    first = np.cumsum([0, *(len(course.calls) for course in plans.timetable.courses)])[plans.rides.course]
    return np.asarray(no_boarding[first + plans.rides.board] | no_alighting[first + plans.rides.alight])


class Travel:
    """One execution of the plans. `informed_s` is when the informed learn how trains will run."""

    def __init__(
        self, plans: Journeys, as_run: Timetable, router: Router, capacities: Capacities, informed_s: float
    ) -> None:
        self._plans, self._timetable, self._router, self._informed_s = plans, as_run, router, informed_s
        stops = self._stops = router.stops
        self._room = np.array([capacities[course.id] for course in as_run.courses], dtype=np.int64)
        self._alighting = np.zeros(len(stops), dtype=np.int64)
        self._queues: defaultdict[int, list[Ints]] = defaultdict(list)

        number = {course.id: index for index, course in enumerate(as_run.courses)}
        renumbered = np.array(
            [number.get(course.id, NONE) for course in plans.timetable.courses], dtype=np.int64
        )
        course = np.where(_is_withdrawn(plans, as_run), NONE, renumbered[plans.rides.course])
        self._planned_alight = stops.rows(course, plans.rides.alight)
        self._planned_board = np.where(
            self._planned_alight == NONE, NONE, stops.rows(course, plans.rides.board)
        )
        self._is_last_ride = np.diff(plans.rides.journey, append=NONE) != 0

        self._station_of = stops.stations(plans.demand.stations)
        self._travellers = Travellers(plans, self._station_of)

    def run(self) -> Journeys:
        plans = self._plans
        who = plans.rides.journey[self._is_last_ride]
        group = plans.group[who]
        self._seek_planned(
            who, self._station_of[plans.demand.origin[group]], plans.demand.time_s[group], None
        )
        for row in self._stops.by_time.tolist():
            self._room[self._stops.course[row]] += self._alighting[row]
            if row in self._queues:
                self._depart(row, np.concatenate(self._queues.pop(row)))
        return self._travellers.journeys(self._timetable)

    def _seek_planned(self, who: Ints, station: Ints, time_s: Floats, alighted: Ints | None) -> None:
        """Sends those who are at a station, from a train or from the street, to their next planned ride."""
        stops, travellers = self._stops, self._travellers.table
        board = self._planned_board[travellers["next_ride"][who]]
        if alighted is None:
            ready_s = time_s + np.where(
                station == stops.station[board], 0, stops.walking_s(station, stops.station[board])
            )
        else:
            ready_s = time_s + stops.transfer_s(alighted, board)
        missed = (board == NONE) | (ready_s > stops.departure_s[board] + INSTANT_S / 2)
        if alighted is not None:
            travellers["broken"][who[missed]] = True
        warned = travellers["informed"][who] & (stops.departure_s[board] >= self._informed_s) & ~missed
        keeps = ~missed & ~warned
        self._enqueue(who[keeps], board[keeps], ready_s[keeps])
        if not keeps.all():
            not_before_s = np.where(warned, self._informed_s, -np.inf)[~keeps]
            self._replan(
                who[~keeps], station[~keeps], time_s[~keeps], not_before_s, transferring=alighted is not None
            )

    def _replan(
        self, who: Ints, station: Ints, time_s: Floats, not_before_s: Floats | float, *, transferring: bool
    ) -> None:
        travellers = self._travellers.table
        destination = travellers["destination"][who]
        board = self._router.board(station, time_s, destination, not_before_s, transferring=transferring)
        travellers["next_ride"][who] = NONE
        travellers["arrival_s"][who] = self._router.finish_s(
            station, np.maximum(time_s, not_before_s), destination
        )
        self._enqueue(who[board != NONE], board[board != NONE], time_s[board != NONE])

    def _enqueue(self, who: Ints, board: Ints, ready_s: Floats) -> None:
        self._travellers.table["ready_s"][who] = ready_s
        order = np.argsort(board, kind="stable")
        who, board = who[order], board[order]
        for start, end in pairwise([*np.flatnonzero(np.diff(board, prepend=NONE)).tolist(), len(who)]):
            self._queues[int(board[start])].append(who[start:end])

    def _depart(self, row: int, waiting: Ints) -> None:
        who = self._admit(row, waiting)
        stops, travellers, router = self._stops, self._travellers.table, self._router
        ride, destination = travellers["next_ride"][who], travellers["destination"][who]
        alight = self._planned_alight[ride]
        free = ride == NONE
        if free.any():
            alight[free] = router.alight(np.full(free.sum(), row), destination[free])
        if self._informed_s < np.inf:
            free |= self._reconsider(row, who, alight)
        passengers = travellers["passengers"][who]
        self._room[stops.course[row]] -= passengers.sum()
        np.add.at(self._alighting, alight, passengers)
        self._travellers.note_ride(who, stops.course[row], stops.call[row], stops.call[alight])

        station, time_s = stops.station[alight], stops.arrival_s[alight]
        travellers["arrival_s"][who] = router.finish_s(station, time_s, destination)
        travellers["next_ride"][who] = np.where(free, NONE, ride + 1)
        goes_on = ~free & ~self._is_last_ride[ride]
        if goes_on.any():
            self._seek_planned(who[goes_on], station[goes_on], time_s[goes_on], alight[goes_on])
        if free.any():
            board = router.transfer(alight[free], destination[free])
            self._enqueue(who[free][board != NONE], board[board != NONE], time_s[free][board != NONE])

    def _reconsider(self, row: int, who: Ints, alight: Ints) -> Flags:
        """Moves the alighting of the informed who hear the news aboard, and tells who they are."""
        stops = self._stops
        hears: Flags = self._travellers.table["informed"][who] & (stops.arrival_s[alight] >= self._informed_s)
        if hears.any():
            last_row = row + int(np.searchsorted(stops.arrival_s[row + 1 : alight.max()], self._informed_s))
            best = self._router.alight(
                np.full(hears.sum(), last_row), self._travellers.table["destination"][who[hears]]
            )
            alight[hears] = np.where(best == NONE, alight[hears], best)
        return hears

    def _admit(self, row: int, waiting: Ints) -> Ints:
        """Those who get on. The others look for a later train, and keep their place in the queue."""
        admitted, left = self._travellers.admit(waiting, self._room[self._stops.course[row]])
        if len(left):
            since_s = self._travellers.table["ready_s"][left]
            now_s = np.full(len(left), self._stops.departure_s[row] + INSTANT_S)
            self._replan(
                left, np.full(len(left), self._stops.station[row]), now_s, -np.inf, transferring=False
            )
            self._travellers.table["ready_s"][left] = since_s
        return admitted
