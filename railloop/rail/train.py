"""One train during a run: where it is, what it has reserved, and how it means to go on."""

import math
from enum import Enum, auto

from railloop.rail.motion import Motion
from railloop.rail.way import Way
from railloop.schemas.infrastructure import TOLERANCE_M
from railloop.schemas.timetable import Course

_LATE_S = 1.0


class Stage(Enum):
    AWAITED = auto()
    DWELLING = auto()
    RUNNING = auto()
    ENDING = auto()
    GONE = auto()


class Train:
    """The motion always leads to the next stop, unless a route was refused: then to that signal."""

    def __init__(self, course: Course, way: Way, performance: float) -> None:
        self.course = course
        self.way = way
        self.stage = Stage.AWAITED
        self.motion = Motion.standing(-math.inf, way.calls_m[0])
        self.performance = performance, performance  # on time, and late
        self.restrictions: dict[
            tuple[tuple[float, float], float | None], float
        ] = {}  # speeds, by span and end time
        self.version = 0  # of its entry in the event queue

        self.stop = 0  # counts along way.stops: the one that it stands at, or has last left
        self.arrived_s = -math.inf
        self.departure_s = math.inf  # as far as the rules of the stop go
        self.awaits_commands = False
        self.commanded_s: float | None = None

        self.reserved = 0  # routes
        self.cleared = 0  # claims
        self.passed = 0  # marks
        self.authority_s = -math.inf  # when the driver can act on the last route reserved
        self.refused_s: float | None = None  # since when the next route has been refused
        self.barred: set[str] = set()

    @property
    def call(self) -> int:
        return self.way.stops[self.stop]

    @property
    def lead_s(self) -> float:
        """How long before the driver needs it the next route must be set."""
        return self.way.leads_s[self.reserved]

    @property
    def held_claims(self) -> list[int]:
        """Those that it has reserved and not cleared."""
        claims = self.way.claims
        return [number for number in range(self.cleared, len(claims)) if claims[number].route < self.reserved]

    def next_mark_s(self) -> float:
        if self.passed == len(self.way.marks):
            return math.inf
        return self.motion.leaves_s(self.way.marks[self.passed].at_m)

    def arrival_s(self) -> float:
        """When it reaches its next stop. Infinite if it is not on its way there."""
        rest = self.motion.rest
        stop_m = self.way.calls_m[self.way.stops[self.stop + 1]]
        return rest.time_s if self.stage is Stage.RUNNING and rest.at_m > stop_m - TOLERANCE_M else math.inf

    def must_brake_s(self) -> float:
        """When it would have to brake for the end of what it has reserved."""
        return self.motion.must_brake_s(self.way.signals_m[self.reserved - 1], self.way.stock.braking_ms2)

    def stop_at_signal(self) -> None:
        self.motion = self.motion.stopped_at(
            self.way.signals_m[self.reserved - 1], self.way.stock.braking_ms2
        )

    def stand(self, now_s: float) -> None:
        """Drops any plan to leave the stop."""
        self.motion = Motion.standing(now_s, self.way.calls_m[self.call])

    def go(self, time_s: float) -> None:
        """Keeps the motion until this time, and drives to the next stop from then on."""
        if self.stage is Stage.DWELLING:
            time_s = max(time_s, self.departure_s)
            if time_s == math.inf:
                return
        at_m, speed_ms = self.motion.state_at(time_s)
        calls_m = self.way.calls_m
        stop = self.way.stops[self.stop + 1]
        aims = []
        for call in range(self.call + 1, stop + 1):
            aim_s = self.course.aim_s(call)
            if call == stop or (aim_s is not None and calls_m[call] > at_m + TOLERANCE_M):
                # All late trains drive alike, which lets them share the driver's cache.
                aims.append((calls_m[call], 0.0 if aim_s is None else max(0.0, round(aim_s - time_s, 2))))
        performance = self.performance[self._is_late(time_s)]
        limits = tuple((span_m, limit_ms) for (span_m, _), limit_ms in self.restrictions.items())
        phases = self.way.driver.drive(calls_m[self.call], at_m, speed_ms, tuple(aims), performance, limits)
        self.motion = self.motion.then(time_s, phases)

    def _is_late(self, time_s: float) -> bool:
        """A train that starts anywhere but from a stop was held by a signal, and counts as late."""
        planned_s = self.course.calls[self.call].departure_s
        return self.stage is not Stage.DWELLING or (planned_s is not None and time_s > planned_s + _LATE_S)
