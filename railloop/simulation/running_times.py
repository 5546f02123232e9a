"""How a train's running times depend on its performance factor."""

from collections.abc import Callable, Iterable

import numpy as np

from railloop.operations.operating_plan import Slot
from railloop.schemas.record import CourseRecord
from railloop.schemas.timetable import Course
from railloop.simulation.forking import Shared

_SHARES = 0.85, 0.7, 0.55, 0.4
_LEAST_FACTOR = 0.1


class RunningTimes(Shared):
    """From each published stop to the next. `full` is the factor that trains have anyway."""

    def __init__(self, full: float) -> None:
        self.full = full
        slower = {max(_LEAST_FACTOR, round(full * share, 2)) for share in _SHARES}
        self._factors = sorted({full, *slower}, reverse=True)
        self._times_s: dict[Slot, list[float]] = {}

    def __bool__(self) -> bool:
        return bool(self._times_s)

    def measure(self, courses: Iterable[Course], fastest: Callable[[Course, float], CourseRecord]) -> None:
        """`fastest` runs a course unhindered at a factor."""
        for course in () if self else courses:
            runs = [fastest(course, factor) for factor in self._factors]
            for call in filter(course.stops_at, range(len(course.calls) - 1)):
                stop = course.next_stop(call)
                self._times_s[Slot(course.id, call)] = [
                    run.arrival_s[stop] - run.departure_s[call] for run in runs
                ]

    def least_s(self, slot: Slot) -> float:
        return self._times_s[slot][0]

    def factor(self, slot: Slot, time_s: float) -> float:
        """The factor that makes the run take this long, as far as the measured range allows."""
        if time_s <= self.least_s(slot):
            return self.full
        # Time is nearly straight in the factor's inverse. Few distinct factors keep the simulator's caches useful.
        inverse = np.interp(time_s, self._times_s[slot], np.reciprocal(self._factors, dtype=float))
        return min(self.full, round(1 / float(inverse), 2))
