"""A train's head over time, as phases of constant acceleration."""

import math
from bisect import bisect_right
from collections.abc import Iterable
from typing import NamedTuple

from railloop.schemas.infrastructure import TOLERANCE_M


class Phase(NamedTuple):
    """The state at the start of a phase. It lasts until the next one starts."""

    time_s: float
    at_m: float
    speed_ms: float
    acceleration_ms2: float

    def after(self, duration_s: float) -> tuple[float, float]:
        """Position and speed so far into the phase."""
        speed_ms = max(0.0, self.speed_ms + self.acceleration_ms2 * duration_s)
        return self.at_m + (self.speed_ms + speed_ms) / 2 * duration_s, speed_ms

    def time_to(self, distance_m: float) -> float:
        """When the phase has covered a distance."""
        if distance_m <= TOLERANCE_M:
            return self.time_s
        speed_ms = math.sqrt(max(0.0, self.speed_ms**2 + 2 * self.acceleration_ms2 * distance_m))
        return self.time_s + 2 * distance_m / (self.speed_ms + speed_ms)


class Motion:
    """Phases in order of time. The last one stands still for ever."""

    __slots__ = ("_phases", "_positions_m")

    def __init__(self, phases: list[Phase]) -> None:
        self._phases = phases
        self._positions_m = [phase.at_m for phase in phases]

    @classmethod
    def standing(cls, time_s: float, at_m: float) -> "Motion":
        return cls([Phase(time_s, at_m, 0, 0)])

    @property
    def rest(self) -> Phase:
        """When and where the train comes to stand."""
        return self._phases[-1]

    def state_at(self, time_s: float) -> tuple[float, float]:
        """Position and speed."""
        phase = next((p for p in reversed(self._phases) if p.time_s <= time_s), self._phases[0])
        return phase.after(max(0.0, time_s - phase.time_s))

    def leaves_s(self, at_m: float) -> float:
        """When the head moves beyond a position. Infinite if it comes to stand there or before."""
        index = bisect_right(self._positions_m, at_m + TOLERANCE_M)
        if index == len(self._phases):
            return math.inf
        phase = self._phases[max(0, index - 1)]
        return phase.time_to(at_m - phase.at_m)

    def must_brake_s(self, signal_m: float, braking_ms2: float) -> float:
        """The last moment at which braking still stops the train at a signal."""
        earlier, earlier_reach_m = None, 0.0
        for phase in self._phases:
            reach_m = phase.at_m + phase.speed_ms**2 / (2 * braking_ms2)
            if reach_m > signal_m + TOLERANCE_M:
                if earlier is None:
                    return phase.time_s
                # Within a phase, the place where braking would end grows in step with the position.
                share = max(0.0, signal_m - earlier_reach_m) / (reach_m - earlier_reach_m)
                return earlier.time_to(share * (phase.at_m - earlier.at_m))
            earlier, earlier_reach_m = phase, reach_m
        return math.inf

    def then(self, time_s: float, phases: Iterable[Phase]) -> "Motion":
        """This motion until a time, and from then on phases whose times count from it."""
        kept = [phase for phase in self._phases if phase.time_s < time_s]
        return Motion(kept + [Phase(time_s + t, x, v, a) for t, x, v, a in phases])

    def stopped_at(self, signal_m: float, braking_ms2: float) -> "Motion":
        """This motion for as long as it can, then braking to stand at a signal."""
        time_s = self.must_brake_s(signal_m, braking_ms2)
        if time_s == math.inf:
            return self
        at_m, speed_ms = self.state_at(time_s)
        braking = [Phase(0, at_m, speed_ms, -braking_ms2)] if at_m < signal_m - TOLERANCE_M else []
        return self.then(time_s, [*braking, Phase(speed_ms / braking_ms2, signal_m, 0, 0)])
