"""Groups of passengers on their way: who gets on a train, and the rides that they have made.

A train takes those who stay aboard from its last course, and then those who have waited longest, for as long as it has room.
"""

import numpy as np

from railloop.passengers.stops import NONE
from railloop.schemas.demand import Ints
from railloop.schemas.journeys import Journeys, Rides
from railloop.schemas.timetable import Timetable

_FIELDS = np.dtype(
    [
        ("plan", np.int64),
        ("passengers", np.int64),
        ("destination", np.int64),
        ("next_ride", np.int64),  # in the plans; NONE once the plan is given up
        ("last_ride", np.int64),  # of those made
        ("ready_s", np.float64),
        ("arrival_s", np.float64),
        ("denied", np.int64),
        ("alighted_s", np.float64),
        ("alighted", np.int32),  # the row at which a transfer began
        ("wanted_board", np.int32),  # this and the next are rows of the published stops
        ("wanted_alight", np.int32),
        ("board", np.int32),  # this and the next are calls of the train that they are in
        ("alight", np.int32),
        ("heard", np.int32),  # the number of the forecast that an informed group has planned by
        ("informed", np.bool_),
        ("stays_aboard", np.bool_),
        ("broken", np.bool_),
        ("put_off", np.bool_),
        ("gave_up", np.bool_),
    ],
    align=True,
)


class Travellers:
    """`table` has a row for each planned journey, and gains one whenever a full train parts a group."""

    def __init__(self, plans: Journeys, station_of: Ints) -> None:
        self._plans = plans
        self._count = len(plans)
        table = self.table = np.zeros(len(plans), dtype=_FIELDS)
        table["plan"], table["passengers"] = np.arange(len(plans)), plans.passengers
        table["destination"] = station_of[plans.demand.destination[plans.group]]
        table["informed"], table["arrival_s"], table["last_ride"] = plans.informed, plans.arrival_s, NONE
        table["alighted"] = NONE
        table["next_ride"] = np.searchsorted(plans.rides.journey, table["plan"])
        self._made: list[Ints] = [np.empty((4, 0), dtype=np.int64)]  # course, board, alight, the ride before
        self._made_count = 0

    def count(self, who: Ints) -> int:
        return int(self.table["passengers"][who].sum())

    def admit(self, waiting: Ints, room: int) -> tuple[Ints, Ints]:
        """Those who get on, and those who are left behind. `table` may be another array afterwards."""
        if self.count(waiting) <= room:
            return waiting, waiting[:0]
        waiting = waiting[
            np.lexsort((waiting, self.table["ready_s"][waiting], ~self.table["stays_aboard"][waiting]))
        ]
        ahead = np.cumsum(self.table["passengers"][waiting])
        fitting = int(np.searchsorted(ahead, room, side="right"))
        admitted, left = waiting[:fitting], waiting[fitting:]
        if spare := room - (ahead[fitting - 1] if fitting else 0):
            admitted = np.append(admitted, self._split(left[0], spare))
        self.table["denied"][left] += 1
        return admitted, left

    def _split(self, group: int, passengers: int) -> int:
        if self._count == len(self.table):
            self.table = np.concatenate([self.table, np.zeros(1 + len(self.table) // 8, dtype=_FIELDS)])
        table = self.table
        table[self._count] = table[group]
        table["passengers"][self._count] = passengers
        table["passengers"][group] -= passengers
        self._count += 1
        return self._count - 1

    def note_ride(self, who: Ints, course: int, board: Ints | int, alight: Ints | int) -> None:
        ride = np.empty((4, len(who)), dtype=np.int64)
        ride[0], ride[1], ride[2], ride[3] = course, board, alight, self.table["last_ride"][who]
        self._made.append(ride)
        self.table["last_ride"][who] = self._made_count + np.arange(len(who))
        self._made_count += len(who)

    def journeys(self, as_run: Timetable, course_numbers: Ints) -> Journeys:
        """`course_numbers` leads from those that the rides were noted by to the timetable's."""
        table = self.table[: self._count]
        table = table[np.lexsort((table["arrival_s"], table["plan"]))]
        course, board, alight, before = np.concatenate(self._made, axis=1)
        journeys, rides = [np.empty(0, dtype=np.int64)], [np.empty(0, dtype=np.int64)]
        journey, ride = np.arange(len(table)), table["last_ride"]
        while (ride != NONE).any():
            journeys.append(journey[ride != NONE])
            rides.append(ride[ride != NONE])
            journey, ride = journeys[-1], before[rides[-1]]
        journey, ride = np.concatenate(journeys), np.concatenate(rides)
        order = np.lexsort((ride, journey))
        journey, ride = journey[order], ride[order]
        course = course_numbers[course[ride]]
        return Journeys(
            timetable=as_run,
            demand=self._plans.demand,
            group=self._plans.group[table["plan"]],
            passengers=table["passengers"].copy(),
            informed=table["informed"].copy(),
            arrival_s=table["arrival_s"].copy(),
            broken=table["broken"].copy(),
            denied=table["denied"].copy(),
            rides=Rides(journey, course, board[ride], alight[ride]),
            put_off=table["put_off"].copy(),
            gave_up=table["gave_up"].copy(),
        )
