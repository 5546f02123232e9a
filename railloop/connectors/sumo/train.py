"""What is known of one train in SUMO, and what it has been told."""

import math
from enum import Enum, auto

from railloop.connectors.sumo.rules import Drive
from railloop.connectors.sumo.way import SAME_PLACE_M, Way
from railloop.schemas.stock import KMH_PER_MS
from railloop.schemas.timetable import Course

_LATE_S = 1.0


class Stage(Enum):
    AWAITED = auto()
    DWELLING = auto()
    RUNNING = auto()
    AT_SIGNAL = auto()
    ENDING = auto()
    GONE = auto()


class Train:
    """`at_m` and `speed_ms` are as SUMO last reported them."""

    def __init__(self, course: Course, way: Way, vehicle: str, drive: Drive, performance: float) -> None:
        self.course = course
        self.way = way
        self.vehicle = vehicle
        self._drive = drive
        self.stage = Stage.AWAITED
        self.at_m, self.speed_ms = way.calls_m[0], 0.0
        self.halts = list(way.halts)  # those ahead, as SUMO has them
        self.is_at_halt = True
        self.performances = performance, performance  # on time, and late
        self.performance = performance

        self.call = 0  # the stop that it stands at, or has last left
        self.arrived_s = -math.inf
        self.awaits_commands = False
        self.commanded_s: float | None = None

        self.reserved = 0  # routes
        self.authorised = 0  # routes that the driver knows to be set
        self.authority_s = -math.inf  # when the driver learns of the last one reserved
        self.cleared = 0  # claims
        self.passed = 0  # marks
        self.is_near = False  # to the end of what it has reserved
        self.barred: set[str] = set()

    @property
    def next_stop(self) -> int:
        return next(halt.call for halt in self.halts if halt.call is not None)

    @property
    def signal_m(self) -> float | None:
        """The end of what it has reserved, if it will get there before its next stop."""
        at_m = self.way.signals_m[self.reserved - 1]
        return at_m if at_m <= self.way.calls_m[self.next_stop] - SAME_PLACE_M / 2 else None

    @property
    def may_move(self) -> bool:
        is_through = self.authorised == len(self.way.routes)
        return is_through or self.way.signals_m[self.authorised - 1] - self.at_m >= SAME_PLACE_M

    def until_braking_s(self) -> float:
        """How long it can accelerate from rest before it must brake for the end of what it has reserved."""
        if (signal_m := self.signal_m) is None:
            return math.inf
        rate_ms2 = self.way.stock.acceleration_ms2 * self.performance
        distance_m = max(0.0, signal_m - self.at_m)
        return math.sqrt(2 * distance_m / (rate_ms2 * (1 + rate_ms2 / self.way.stock.braking_ms2)))

    def set_off(self, now_s: float) -> None:
        """A train that starts anywhere but from a stop was held by a signal, and counts as late."""
        planned_s = self.course.calls[self.call].departure_s
        is_late = self.stage is Stage.AT_SIGNAL or (planned_s is not None and now_s > planned_s + _LATE_S)
        self.stage, self.performance = Stage.RUNNING, self.performances[is_late]
        self.is_at_halt = False

    def top_ms(self, now_s: float) -> float:
        """The speed to keep under so as not to be early at the next timed point. If late, its top speed."""
        calls_m, stop = self.way.calls_m, self.next_stop
        aims = []
        for call in range(self.call + 1, stop + 1):
            aim_s = self.course.aim_s(call)
            if call == stop or (aim_s is not None and calls_m[call] > self.at_m):
                aims.append((calls_m[call], 0.0 if aim_s is None else max(0.0, round(aim_s - now_s, 2))))
        full_ms = self.way.stock.speed_kmh / KMH_PER_MS * self.performance
        aim_m, aim_s = aims[0]
        if not aim_s:
            return full_ms
        phases = self._drive(calls_m[self.call], self.at_m, self.speed_ms, tuple(aims), self.performance, ())
        ahead = [phase for phase in phases[1:] if phase.at_m <= aim_m + SAME_PLACE_M]
        if not ahead or ahead[-1].time_s > aim_s:
            return full_ms
        # A train that is to hold the speed that it has begins no phase with it but the first.
        holds_ms = self.speed_ms if ahead[0].speed_ms == self.speed_ms else 0.0
        return max(holds_ms, *(phase.speed_ms for phase in ahead)) or full_ms
