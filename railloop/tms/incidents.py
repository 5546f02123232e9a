"""The controller that blocks and slows the line."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from railloop.operations.operating_plan import OperatingPlan
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.scenario import Incident
from railloop.schemas.timetable import Course


class IncidentController:
    """No route into a blocked hop is set while the blockage lasts. A train that has one goes on."""

    kinds = ()

    def __init__(self, incident: Incident, operating_plan: OperatingPlan) -> None:
        self._incident, self._operating_plan = incident, operating_plan
        is_blockage = incident.speed_ms is None
        self.commands = (
            (cmd.SetRouteDisallowed, cmd.SetRouteAllowed) if is_blockage else (cmd.SetPositionSpeed,)
        )
        self.wake_s = incident.start_s if incident.start_s < incident.end_s else math.inf
        self._gone: set[str] = set()
        self._told: dict[str, Course] = {}  # a course that has been changed or replaced is told again
        self._bars: list[cmd.SetRouteDisallowed] = []

    def react(self, messages: Sequence[msg.Message], now_s: float) -> list[cmd.Command]:
        incident, operating_plan = self._incident, self._operating_plan
        self._gone.update(message.course for message in messages if isinstance(message, msg.TrainDeleted))
        if now_s < incident.start_s or self.wake_s == math.inf:
            return []
        if now_s >= incident.end_s:
            self.wake_s = math.inf
            return [cmd.SetRouteAllowed(bar.course, bar.route) for bar in self._bars]
        self.wake_s = incident.end_s
        new = {
            name: course
            for name, course in operating_plan.courses.items()
            if self._told.get(name) is not course and name not in self._gone
        }
        self._told |= new
        if incident.speed_ms is not None:
            return [limit for name in new for limit in self._limits(name)]
        bars = [cmd.SetRouteDisallowed(name, route) for name in new for route in self._entries(name)]
        self._bars += bars
        return [*bars]

    def _entries(self, course: str) -> list[str]:
        infrastructure = self._operating_plan.infrastructure
        routes = set(infrastructure.itineraries[course].routes)
        routes.update(route for each in infrastructure.diversions.get(course, ()) for route in each.routes)
        return [route for route in self._incident.entries if route in routes]

    def _limits(self, course: str) -> Iterator[cmd.SetPositionSpeed]:
        incident, infrastructure = self._incident, self._operating_plan.infrastructure
        routes, signals_m = infrastructure.itineraries[course].routes, [0, *infrastructure.signals_m(course)]
        for is_slowed, places in groupby(range(len(routes)), lambda place: routes[place] in incident.routes):
            if is_slowed:
                first, *others = places
                span_m = signals_m[first], signals_m[max([first, *others]) + 1]
                yield cmd.SetPositionSpeed(course, *span_m, incident.speed_ms, incident.end_s)
