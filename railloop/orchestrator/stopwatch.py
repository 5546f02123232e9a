"""The wall time of a run, step by step."""

import time

from railloop.schemas.progress import Progress

_TICK_S = 5


class Stopwatch:
    """Passes progress on, times each step, and says every few seconds how far a long one is."""

    def __init__(self, progress: Progress) -> None:
        self._progress, self._step = progress, "Reading the experiment"
        self._started_s = self._since_s = self._told_s = time.perf_counter()
        self._wall_s: dict[str, float] = {}

    @property
    def elapsed_s(self) -> float:
        return time.perf_counter() - self._started_s

    def __call__(self, step: str) -> None:
        self.finish()
        self._step, self._told_s = step, self._since_s
        self._progress(step)

    def tick(self, share: float, of: str) -> None:
        if time.perf_counter() - self._told_s > _TICK_S:
            self._told_s = time.perf_counter()
            self._progress(f"{self._step} ({min(share, 1):.0%} of {of})")

    def finish(self) -> dict[str, float]:
        now_s = time.perf_counter()
        self._wall_s[self._step], self._since_s = round(now_s - self._since_s, 3), now_s
        return self._wall_s
