"""The driver: runs at full performance when late, and no faster than the timetable needs otherwise."""

import math
from bisect import bisect_left, bisect_right
from functools import cache, lru_cache
from itertools import accumulate

from railloop.operations.dynamics import Segment, run, segments_to_stop
from railloop.operations.motion import Phase
from railloop.operations.train_path import TrainPath
from railloop.operations.train_state import Aims
from railloop.schemas.infrastructure import TOLERANCE_M, Link
from railloop.schemas.stock import KMH_PER_MS, Stock

_CRAWL_MS = 2.0
_PACE_TOLERANCE_S = 0.04  # under half of the tenth in which times are reported
_PACE_STEPS = 30
_MOST_DRIVES, _MOST_DRIVERS = 1024, 32  # that are remembered; a drive takes about 2 kB

Restrictions = tuple[tuple[tuple[float, float], float], ...]
"""Spans of the path, each with its speed limit."""


class Driver:
    """Drives one kind of train over one sequence of links. Many courses can share it."""

    def __init__(self, links: tuple[Link, ...], calls_m: tuple[float, ...], stock: Stock) -> None:
        self._stock, self._links = stock, links
        self._link_ends_m = list(accumulate(link.length_m for link in links))
        tail_clears_m = (end_m + stock.length_m for end_m in self._link_ends_m)
        self._breaks_m = sorted({*self._link_ends_m, *tail_clears_m, *calls_m})
        # Most trains repeat the same few runs, so that a cache saves most of the dynamics.
        self.drive = lru_cache(maxsize=_MOST_DRIVES)(self._drive)
        self._conditions = cache(self._conditions_before)

    def _conditions_before(self, at_m: float) -> tuple[float, float]:
        """The limit, which holds until the tail has left it, and the gradient under the head."""
        head = min(bisect_left(self._link_ends_m, at_m - TOLERANCE_M), len(self._links) - 1)
        tail = bisect_left(self._link_ends_m, at_m - self._stock.length_m - TOLERANCE_M)
        limit_ms = min(link.speed_ms for link in self._links[tail : head + 1])
        return min(limit_ms, self._stock.speed_kmh / KMH_PER_MS), self._links[head].gradient_permille

    def _segments(
        self, start_m: float, stop_m: float, performance: float, restrictions: Restrictions
    ) -> list[Segment]:
        ends_m = self._breaks_m[bisect_right(self._breaks_m, start_m) : bisect_right(self._breaks_m, stop_m)]
        borders_m = [at_m for span_m, _ in restrictions for at_m in span_m if start_m < at_m < stop_m]
        track = []
        for end_m in sorted({*ends_m, *borders_m}):
            limit_ms, gradient = self._conditions(end_m)
            limit_ms *= performance
            for (from_m, to_m), speed_ms in restrictions:
                if from_m < end_m <= to_m:
                    limit_ms = min(limit_ms, speed_ms)
            track.append((end_m, limit_ms, gradient))
        return segments_to_stop(track, self._stock.braking_ms2)

    def _drive(
        self,
        last_stop_m: float,
        at_m: float,
        speed_ms: float,
        aims: Aims,
        performance: float,
        restrictions: Restrictions,
    ) -> tuple[Phase, ...]:
        """The phases from a state to the next stop, with times that count from now."""
        segments = self._segments(last_stop_m, aims[-1][0], performance, restrictions)
        phases = [Phase(0, at_m, speed_ms, 0)]
        for aim_m, aim_s in aims:
            start = phases.pop()
            ahead = [segment for segment in segments if start.at_m < segment.end_m <= aim_m + TOLERANCE_M]
            phases += self._paced(ahead, start, aim_s, performance)
        return (*phases[:-1], Phase(phases[-1].time_s, aims[-1][0], 0, 0))

    def _paced(self, segments: list[Segment], start: Phase, aim_s: float, performance: float) -> list[Phase]:
        """The slowest run that is not late, found by halving the range of its top speed."""
        best = run(segments, start, self._stock, performance)
        slow_ms, fast_ms = _CRAWL_MS, max(phase.speed_ms for phase in best)
        for _ in range(_PACE_STEPS):
            if best[-1].time_s >= aim_s - _PACE_TOLERANCE_S or fast_ms <= slow_ms + 1e-4:
                break
            cap_ms = math.sqrt(slow_ms * fast_ms)
            trial = run(segments, start, self._stock, performance, cap_ms)
            if trial[-1].time_s <= aim_s:
                best, fast_ms = trial, cap_ms
            else:
                slow_ms = cap_ms
        return best


class Drivers:
    """Makes the driver of each path once. The latest serve later runs too, which mostly repeat earlier ones."""

    def __init__(self) -> None:
        self._of_path: dict[TrainPath, Driver] = {}
        self._made = lru_cache(maxsize=_MOST_DRIVERS)(Driver)

    def __reduce__(self) -> tuple[type["Drivers"], tuple[()]]:
        """All that it holds can be worked out again."""
        return Drivers, ()

    def begin_run(self) -> None:
        self._of_path.clear()

    def of(self, path: TrainPath) -> Driver:
        if path not in self._of_path:
            self._of_path[path] = self._made(path.links, path.calls_m, path.stock)
        return self._of_path[path]
