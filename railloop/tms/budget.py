"""How much a solver may still do."""

import math
import time
from threading import Event


class Budget:
    """Counts work, which repeats exactly, or with a time limit, seconds. A unit of work is about a second.

    `stop` ends it at once.
    """

    def __init__(self, work_limit: float, time_limit_s: float | None, stop: Event) -> None:
        self.is_timed = time_limit_s is not None
        self.total = work_limit if time_limit_s is None else time_limit_s
        self._stop = stop
        self._started_s = time.monotonic()
        self._work = 0.0

    @property
    def left(self) -> float:
        if self._stop.is_set():
            return 0
        return max(0, self.total - (time.monotonic() - self._started_s if self.is_timed else self._work))

    def is_over(self) -> bool:
        """Whether to drop even the turn under way."""
        return self._stop.is_set() or (self.is_timed and not self.left)

    def turn(self, length: float) -> "TimeSlice":
        """The next stretch of the budget, which both cores share."""
        self._work += length
        return TimeSlice(length, self.is_timed, self._stop)


class TimeSlice:
    def __init__(self, length: float, is_timed: bool, stop: Event) -> None:
        self.length = length
        self._is_timed, self._stop = is_timed, stop
        self._started_s = time.monotonic()
        self._is_cut_short = False

    def cut_short(self) -> None:
        self._is_cut_short = True

    def share(self, work: float) -> float:
        """How much of the turn is over for a core that has done this much work in it."""
        if self._is_cut_short or self._stop.is_set():
            return math.inf
        return (time.monotonic() - self._started_s if self._is_timed else work) / self.length
