"""A train of the built-in simulator: where it is, and how it means to go on."""

import math

from railloop.operations.driver import Drivers
from railloop.operations.motion import Motion
from railloop.operations.train_path import TrainPath
from railloop.operations.train_state import Stage, TrainState
from railloop.schemas.infrastructure import TOLERANCE_M
from railloop.schemas.timetable import Course

Span = tuple[float, float]
"""From one position to another."""


class Train(TrainState):
    """The motion always leads to the next stop, unless a route was refused: then to that signal."""

    def __init__(self, course: Course, path: TrainPath, performance: float, drivers: Drivers) -> None:
        super().__init__(course, path, performance)
        self._drivers = drivers
        self.motion = Motion.standing(-math.inf, path.calls_m[0])
        self.restrictions: dict[tuple[Span, float | None], float] = {}  # speeds, by span and end time
        self.departure_s = math.inf  # as far as the rules of the stop go
        self._is_late = False
        self.version = 0  # of its entry in the event queue

    def next_mark_s(self) -> float:
        if self.passed == len(self.path.marks):
            return math.inf
        return self.motion.leaves_s(self.path.marks[self.passed].at_m)

    def arrival_s(self) -> float:
        """When it reaches its next stop. Infinite if it is not on its way there."""
        rest = self.motion.rest
        stop_m = self.path.calls_m[self.next_stop]
        return rest.time_s if self.stage is Stage.RUNNING and rest.at_m > stop_m - TOLERANCE_M else math.inf

    def must_brake_s(self) -> float:
        """When it would have to brake for the end of what it has reserved."""
        return self.motion.must_brake_s(self.path.signals_m[self.reserved - 1], self.path.stock.braking_ms2)

    def stop_at_signal(self) -> None:
        self.motion = self.motion.stopped_at(
            self.path.signals_m[self.reserved - 1], self.path.stock.braking_ms2
        )

    def stand(self, now_s: float) -> None:
        """Drops any plan to leave the stop."""
        self.motion = Motion.standing(now_s, self.path.calls_m[self.call])

    def lift_limits(self, now_s: float) -> None:
        """Those whose time is over."""
        self.restrictions = {
            (span_m, until_s): speed_ms
            for (span_m, until_s), speed_ms in self.restrictions.items()
            if until_s is None or until_s > now_s
        }

    def go(self, now_s: float, *, is_hindered: bool = True) -> None:
        """Keeps the motion until the driver may act, and drives to the next stop from then on.

        A running train that was not hindered stays as punctual as it set off.
        """
        time_s = max(now_s, self.authority_s)
        if self.stage is Stage.DWELLING:
            time_s = max(time_s, self.departure_s)
            if time_s == math.inf:
                return
        at_m, speed_ms = self.motion.state_at(time_s)
        if is_hindered or self.stage is Stage.DWELLING:
            self._is_late = self.is_late_from(time_s)
        aims, performance = self.aims(at_m, time_s), self.performances[self._is_late]
        limits = tuple((span_m, limit_ms) for (span_m, _), limit_ms in self.restrictions.items())
        drive = self._drivers.of(self.path).drive
        phases = drive(self.path.calls_m[self.call], at_m, speed_ms, aims, performance, limits)
        self.motion = self.motion.then(time_s, phases)
