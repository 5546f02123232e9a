"""The published departures that wait for a vehicle."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import pairwise
from statistics import median

from railloop.schemas.timetable import Course, Timetable

_ROUNDING_S = 1e-3


class Slots:
    """`open` has, for each station, the courses that begin there and have no vehicle yet, in order of time."""

    def __init__(self, timetable: Timetable, turn_s: float) -> None:
        self._timetable = timetable
        self.open: defaultdict[str, list[Course]] = defaultdict(list)
        for course in sorted(timetable.courses, key=lambda course: course.start_s):
            self.open[course.calls[0].station].append(course)
        self._headway_s = {
            station: median([b.start_s - a.start_s for a, b in pairwise(courses)] or [math.inf])
            for station, courses in self.open.items()
        }
        self._layover_s = self._published_layovers_s(timetable, turn_s)
        self._usual_s = {
            station: median(self._layover_s[station].values() or [turn_s]) for station in self.open
        }

    def _published_layovers_s(self, timetable: Timetable, turn_s: float) -> dict[str, dict[str, float]]:
        """By station and arriving course, if each vehicle takes the first slot that it can."""
        found: dict[str, dict[str, float]] = defaultdict(dict)
        ahead = {station: iter(courses) for station, courses in self.open.items()}
        for course in sorted(timetable.courses, key=lambda course: course.end_s):
            station = course.calls[-1].station
            if slot := next(
                (each for each in ahead.get(station, ()) if each.start_s >= course.end_s + turn_s), None
            ):
                found[station][course.id] = slot.start_s - course.end_s
        return found

    def own_s(self, arriving: str, station: str) -> float | None:
        """The time of the slot that the timetable means a course's vehicle for."""
        layover_s = self._layover_s[station].get(arriving)
        return None if layover_s is None else self._timetable.course[arriving].end_s + layover_s

    def last_due(self, station: str, time_s: float) -> Course:
        """Of the open slots, or else the first."""
        slots = self.open[station]
        return slots[max(0, bisect_right(slots, time_s, key=lambda course: course.start_s) - 1)]

    def first_from(self, station: str, time_s: float) -> Course:
        """Of the open slots, or else the last."""
        slots = self.open[station]
        return slots[
            min(len(slots) - 1, bisect_left(slots, time_s - _ROUNDING_S, key=lambda course: course.start_s))
        ]

    def is_too_far(self, slot: Course, arriving: str, now_s: float) -> bool:
        """Whether the vehicle would stand longer than the timetable has room for, and so is one too many."""
        station = slot.calls[0].station
        planned_s = max(self._usual_s[station], self._layover_s[station].get(arriving, 0))
        return slot.start_s - now_s > planned_s + self._headway_s[station] / 2
