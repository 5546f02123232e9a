"""Which vehicle works which course: the turns that a fleet plans, and the departures that wait for a vehicle."""

import math
from bisect import bisect_left, bisect_right, insort
from collections import Counter, defaultdict, deque
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from operator import attrgetter
from statistics import median

from railloop.rail.track.visits import LONGEST_STAY_S
from railloop.schemas.stock import Stock
from railloop.schemas.timetable import Course, Timetable, Turn
from railloop.settings.strategy import FleetSettings

Pool = tuple[str, str]
"""A station and a kind of stock. Vehicles take each other's place only within one."""

_ROUNDING_S = 1e-3
_start_s = attrgetter("start_s")


def with_planned_turns(timetable: Timetable, stock: Mapping[str, Stock], fleet: FleetSettings) -> Timetable:
    """Adds turns where the timetable has none: the vehicle that came first takes the first slot that it can.

    Where there is a depot, one that would wait long goes in, and is called up again like any other.
    """
    arriving, leaving = {t.arriving for t in timetable.turns}, {t.leaving for t in timetable.turns}
    waiting: defaultdict[Pool, deque[Course]] = defaultdict(deque)
    for course in sorted(timetable.courses, key=attrgetter("end_s")):
        if course.id not in arriving:
            waiting[course.calls[-1].station, stock[course.id].id].append(course)
    turns = []
    for slot in sorted((each for each in timetable.courses if each.id not in leaving), key=_start_s):
        station = slot.calls[0].station
        queue = waiting[station, stock[slot.id].id]
        while queue and station in fleet.depots and slot.start_s - queue[0].end_s > LONGEST_STAY_S:
            queue.popleft()
        if queue and queue[0].end_s + fleet.turn_s <= slot.start_s and queue[0].start_s < slot.start_s:
            turns.append(Turn(queue.popleft().id, slot.id, fleet.turn_s))
    return replace(timetable, turns=(*timetable.turns, *turns))


class Slots:
    """`open` has, for each pool, the courses that begin there and are not sure of a vehicle, in order of time.

    `planned` has the slot that the timetable means each course's vehicle for. It leaves out trains that divide or
    join, and vehicles that move to another station: no other vehicle can take their place. `portions` has all the slots
    that a course is meant for at its end.
    """

    def __init__(self, timetable: Timetable, stock: Mapping[str, Stock]) -> None:
        self.open: defaultdict[Pool, list[Course]] = defaultdict(list)
        self._pool = {
            course.id: (course.calls[0].station, stock[course.id].id) for course in timetable.courses
        }
        self._timetable, course = timetable, timetable.course
        in_one_pool = [
            turn
            for turn in timetable.turns
            if (course[turn.arriving].calls[-1].station, stock[turn.arriving].id) == self._pool[turn.leaving]
        ]
        turns_from = Counter(turn.arriving for turn in timetable.turns)
        turns_into = Counter(turn.leaving for turn in timetable.turns)
        self.planned = {
            turn.arriving: course[turn.leaving]
            for turn in in_one_pool
            if turns_from[turn.arriving] == turns_into[turn.leaving] == 1
        }
        self.portions: defaultdict[str, list[Course]] = defaultdict(list)
        for turn in sorted(in_one_pool, key=lambda each: course[each.leaving].start_s):
            self.portions[turn.arriving].append(course[turn.leaving])
        self._longest_wait_s: dict[Pool, float] = {}

    def add(self, course: Course) -> None:
        if not self.is_open(course.id):
            insort(self.open[self._pool[course.id]], course, key=_start_s)

    def remove(self, name: str) -> None:
        if name in self._pool:
            slots = self.open[self._pool[name]]
            slots[:] = [each for each in slots if each.id != name]

    def is_open(self, name: str) -> bool:
        return name in self._pool and any(each.id == name for each in self.open[self._pool[name]])

    def last_due(self, pool: Pool, time_s: float) -> Course:
        """Of the open slots, or else the first."""
        return self.open[pool][max(0, bisect_right(self.open[pool], time_s, key=_start_s) - 1)]

    def first_from(self, pool: Pool, time_s: float) -> Course:
        """Of the open slots, or else the last."""
        slots = self.open[pool]
        return slots[min(len(slots) - 1, bisect_left(slots, time_s - _ROUNDING_S, key=_start_s))]

    def longest_wait_s(self, pool: Pool) -> float:
        """The usual layover and half a headway. A vehicle that would stand longer is one too many."""
        if pool not in self._longest_wait_s:
            course = self._timetable.course
            starts_s = sorted(course[name].start_s for name, own in self._pool.items() if own == pool)
            layovers_s = [
                slot.start_s - course[name].end_s
                for name, slot in self.planned.items()
                if self._pool[slot.id] == pool
            ]
            headway_s = median([later - earlier for earlier, later in pairwise(starts_s)] or [math.inf])
            self._longest_wait_s[pool] = median(layovers_s or [0]) + headway_s / 2
        return self._longest_wait_s[pool]
