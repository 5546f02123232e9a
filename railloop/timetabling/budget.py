"""How much an optimiser may do."""

import math
import time
from collections.abc import Callable

_SLOWER_CLOCK = 1.25


class WorkBudget:
    """Work is counted, so a limit on it gives the same result everywhere. A unit is about a second.

    A limit on wall time does not. `on_spend` is called after all work, and may raise to stop it.
    """

    def __init__(
        self,
        work: float = math.inf,
        time_s: float = math.inf,
        on_spend: Callable[[], None] = lambda: None,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._work, self._time_s, self._on_spend, self._clock = work, time_s, on_spend, clock
        self._spent, self._started_s = 0.0, clock()
        self._whole: WorkBudget | None = None

    @property
    def work_left(self) -> float:
        return max(self._work - self._spent, 0)

    @property
    def time_left_s(self) -> float:
        return max(self._started_s + self._time_s - self._clock(), 0)

    @property
    def wall_left_s(self) -> float:
        """For a solver that knows only wall time. Another clock, such as the processor's, may run behind that."""
        return self.time_left_s * (1 if self._clock is time.monotonic else _SLOWER_CLOCK)

    @property
    def left(self) -> float:
        """The work that there is still room for, under either limit."""
        return min(self.work_left, self.time_left_s)

    @property
    def used(self) -> float:
        """The share of the work or of the time, whichever is more. From 1 on, the work must end."""
        if self._work <= 0 or self._time_s <= 0:
            return 1
        return max(self._spent / self._work, (self._clock() - self._started_s) / self._time_s)

    def spend(self, work: float) -> None:
        self._spent += work
        self._on_spend()
        if self._whole is not None:
            self._whole.spend(work)

    def part(self, share: float) -> "WorkBudget":
        """A share of what is left. What it spends is spent here too."""
        part = WorkBudget(share * self.work_left, share * self.time_left_s, clock=self._clock)
        part._whole = self
        return part
