"""One train during a run, whichever simulator moves it: how far it has come, and what it has been told."""

import math
from enum import Enum, auto

from railloop.operations.train_path import MarkKind, TrainPath
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.errors import SimulatorError
from railloop.schemas.infrastructure import TOLERANCE_M
from railloop.schemas.timetable import Course

_LATE_S = 1.0

Aims = tuple[tuple[float, float], ...]
"""Positions ahead, each with the time from now by which to reach it. The last is the next stop."""


class Stage(Enum):
    """A train that stands at a signal between two stops is still running."""

    AWAITED = auto()
    DWELLING = auto()
    RUNNING = auto()
    ENDING = auto()
    GONE = auto()


class TrainState:
    """A simulator adds where the train is, and how it moves."""

    def __init__(self, course: Course, path: TrainPath, performance: float) -> None:
        self.course = course
        self.path = path
        self.stage = Stage.AWAITED
        self.performances = performance, performance  # on time, and late

        self.stop = 0  # counts along way.stops: the one that it stands at, or has last left
        self.arrived_s = -math.inf
        self.awaits_commands = False
        self.commanded_s: float | None = None

        self.reserved = 0  # routes
        self.cleared = 0  # claims
        self.passed = 0  # marks
        self.authority_s = -math.inf  # when the driver can act on the last route reserved

    @property
    def call(self) -> int:
        return self.path.stops[self.stop]

    @property
    def next_stop(self) -> int:
        """The call that it is bound for."""
        return self.path.stops[self.stop + 1]

    @property
    def lead_s(self) -> float:
        """How long before the driver needs it the next route must be set."""
        return self.path.leads_s[self.reserved]

    @property
    def held_claims(self) -> list[int]:
        """Those that it has reserved and not cleared."""
        claims = self.path.claims
        return [number for number in range(self.cleared, len(claims)) if claims[number].route < self.reserved]

    def set_performance(self, command: cmd.SetPerformance) -> None:
        if not (0 < command.on_time <= 1 and 0 < command.delayed <= 1):
            raise SimulatorError(f"{command} needs factors above 0 and at most 1")
        self.performances = command.on_time, command.delayed

    def is_late_from(self, time_s: float) -> bool:
        """A train that starts anywhere but from a stop was held by a signal, and counts as late."""
        planned_s = self.course.calls[self.call].departure_s
        return self.stage is not Stage.DWELLING or (planned_s is not None and time_s > planned_s + _LATE_S)

    def aims(self, at_m: float, time_s: float) -> Aims:
        """The timed passes beyond a position, and the next stop."""
        calls_m, stop = self.path.calls_m, self.next_stop
        aims = []
        for call in range(self.call + 1, stop + 1):
            aim_s = self.course.aim_s(call)
            if call == stop or (aim_s is not None and calls_m[call] > at_m + TOLERANCE_M):
                # All late trains drive alike, which lets them share the driver's cache.
                aims.append((calls_m[call], 0.0 if aim_s is None else max(0.0, round(aim_s - time_s, 2))))
        return tuple(aims)

    def call_message(self, kind: type[msg.CallMessage], call: int, time_s: float) -> msg.Message:
        return kind(time_s, self.course.id, self.course.calls[call].station, call)

    def pass_mark(self, time_s: float) -> list[msg.Message]:
        """Moves beyond the next mark, and returns what there is to report."""
        path, course = self.path, self.course.id
        _, kind, number = path.marks[self.passed]
        self.passed += 1
        if kind is MarkKind.ENTRY:
            return [msg.RouteEntry(time_s, course, path.routes[number].id)]
        if kind is MarkKind.CLEARED:
            self.cleared += 1
            route = path.routes[path.claims[number].route]
            return [msg.RouteExit(time_s, course, route.id)] if path.ends_its_route(number) else []
        if kind is MarkKind.PASS:
            return [self.call_message(msg.TrainPass, number, time_s)]
        self.stage, self.commanded_s = Stage.RUNNING, None
        return [self.call_message(msg.TrainDeparture, number, time_s)]
