"""How a train's running times depend on its performance factor."""

from collections.abc import Callable, Iterable
from itertools import product

import numpy as np

from railloop.schemas.record import CourseRecord
from railloop.schemas.timetable import Course

_SHARES = 1, 0.85, 0.7, 0.55, 0.4
_LEAST_FACTOR = 0.1


def next_stop(course: Course, call: int) -> int:
    return next(later for later in range(call + 1, len(course.calls)) if course.stops_at(later))


class Paces:
    """`fastest` measures a published course alone at a factor. `full` is the factor that trains have anyway."""

    def __init__(self, fastest: Callable[[Course, float], CourseRecord], full: float) -> None:
        self._fastest, self.full = fastest, full
        self._factors = sorted(
            {max(_LEAST_FACTOR, round(full * share, 2)) for share in _SHARES[1:]} | {full}, reverse=True
        )
        self._runs: dict[tuple[str, float], CourseRecord] = {}

    def measure(self, courses: Iterable[Course]) -> None:
        """To be called before a run that asks for times, since the simulator is not free during it."""
        for course, factor in product(courses, self._factors):
            if (course.id, factor) not in self._runs:
                self._runs[course.id, factor] = self._fastest(course, factor)

    def _time_s(self, course: Course, call: int, factor: float) -> float:
        times = self._runs[course.id, factor]
        return times.arrival_s[next_stop(course, call)] - times.departure_s[call]

    def least_s(self, course: Course, call: int) -> float:
        """From a stop to the next."""
        return self._time_s(course, call, self.full)

    def factor(self, course: Course, call: int, time_s: float) -> float:
        """The factor that makes that take this long, as far as the measured range allows."""
        if time_s <= self.least_s(course, call):
            return self.full
        times_s = [self._time_s(course, call, factor) for factor in self._factors]
        # Time is nearly straight in the factor's inverse. Few distinct factors keep the simulator's caches useful.
        return min(
            self.full,
            round(1 / float(np.interp(time_s, times_s, np.reciprocal(self._factors, dtype=float))), 2),
        )
