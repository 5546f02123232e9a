"""The published departures that wait for a vehicle."""

import math
from bisect import bisect_right
from collections import defaultdict
from itertools import pairwise
from statistics import median

from railloop.schemas.timetable import Course, Timetable


class Slots:
    """`open` has, for each station, the courses that begin there and have no vehicle yet, in order of time."""

    def __init__(self, timetable: Timetable, turn_s: float) -> None:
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

    def for_vehicle(self, station: str, ready_s: float) -> int | None:
        """The place among the open slots of the last that is due by then, or else of the first."""
        slots = self.open[station]
        return max(0, bisect_right(slots, ready_s, key=lambda course: course.start_s) - 1) if slots else None

    def is_too_far(self, slot: Course, arriving: str, now_s: float) -> bool:
        """Whether the vehicle would stand longer than the timetable has room for, and so is one too many."""
        station = slot.calls[0].station
        planned_s = max(self._usual_s[station], self._layover_s[station].get(arriving, 0))
        return slot.start_s - now_s > planned_s + self._headway_s[station] / 2
