"""What is known of one train in SUMO."""

import math

from railloop.connectors.sumo.halts import SAME_PLACE_M, halts_of
from railloop.operations.driver import Driver
from railloop.operations.train_path import TrainPath
from railloop.operations.train_state import TrainState
from railloop.schemas.stock import KMH_PER_MS
from railloop.schemas.timetable import Course


class SumoTrain(TrainState):
    """`at_m` and `speed_ms` are as SUMO last reported them."""

    def __init__(
        self, course: Course, path: TrainPath, vehicle: str, driver: Driver, performance: float
    ) -> None:
        super().__init__(course, path, performance)
        self.vehicle = vehicle
        self._drive = driver.drive
        self.at_m, self.speed_ms = path.calls_m[0], 0.0
        self.halts = halts_of(path)  # those ahead, as SUMO has them
        self.is_at_halt = True
        self.performance = performance  # since it last set off
        self.authorised = 0  # routes that the driver knows to be set
        self.is_near = False  # to the end of what it has reserved

    @property
    def signal_m(self) -> float | None:
        """The end of what it has reserved, if it will get there before its next stop."""
        at_m = self.path.signals_m[self.reserved - 1]
        return at_m if at_m <= self.path.calls_m[self.next_stop] - SAME_PLACE_M / 2 else None

    @property
    def may_move(self) -> bool:
        is_through = self.authorised == len(self.path.routes)
        return is_through or self.path.signals_m[self.authorised - 1] - self.at_m >= SAME_PLACE_M

    def until_braking_s(self) -> float:
        """How long it can accelerate from rest before it must brake for the end of what it has reserved."""
        if (signal_m := self.signal_m) is None:
            return math.inf
        rate_ms2 = self.path.stock.acceleration_ms2 * self.performance
        distance_m = max(0.0, signal_m - self.at_m)
        return math.sqrt(2 * distance_m / (rate_ms2 * (1 + rate_ms2 / self.path.stock.braking_ms2)))

    def top_ms(self, now_s: float) -> float:
        """The speed to keep under so as not to be early at the next timed point. If late, its top speed."""
        aims, last_stop_m = self.aims(self.at_m, now_s), self.path.calls_m[self.call]
        full_ms = self.path.stock.speed_kmh / KMH_PER_MS * self.performance
        aim_m, aim_s = aims[0]
        if not aim_s:
            return full_ms
        phases = self._drive(last_stop_m, self.at_m, self.speed_ms, aims, self.performance, ())
        ahead = [phase for phase in phases[1:] if phase.at_m <= aim_m + SAME_PLACE_M]
        if not ahead or ahead[-1].time_s > aim_s:
            return full_ms
        # A train that is to hold the speed that it has begins no phase with it but the first.
        holds_ms = self.speed_ms if ahead[0].speed_ms == self.speed_ms else 0.0
        return max(holds_ms, *(phase.speed_ms for phase in ahead)) or full_ms
