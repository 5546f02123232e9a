"""Blocks and slows the line."""

import math
from collections.abc import Sequence
from itertools import groupby

from railloop.schemas import commands as cmd
from railloop.schemas.scenario import Incident
from railloop.simulation.log import Entry, Sent
from railloop.simulation.signals import Bars
from railloop.simulation.tracker import Tracker


class Incidents:
    """No route into a blocked hop is set while the blockage lasts. A train that has one goes on."""

    kinds = ()

    def __init__(self, tracker: Tracker, bars: Bars) -> None:
        self._tracker, self._bars = tracker, bars
        self._in_force: dict[Incident, list[tuple[str, str]]] = {}  # with what each bars

    @property
    def wake_s(self) -> float:
        times_s = (time_s for each in self._tracker.world.incidents for time_s in (each.start_s, each.end_s))
        return min((time_s for time_s in times_s if time_s > self._tracker.time_s), default=math.inf)

    def react(self, news: Sequence[Entry]) -> None:
        tracker = self._tracker
        for incident in tracker.world.incidents:
            if not incident.start_s <= tracker.time_s < incident.end_s:
                for course, route in self._in_force.pop(incident, ()):
                    self._bars.set(course, route, incident, is_barred=False)
                continue
            if incident in self._in_force:
                sent = (entry.command for entry in news if isinstance(entry, Sent))
                courses = [command.course for command in sent if isinstance(command, cmd.AddTrain)]
            else:
                courses, self._in_force[incident] = list(tracker.operating_plan.courses), []
            for course in courses:
                if course in tracker.operating_plan.courses and not tracker.has_ended(course):
                    (self._block if incident.speed_ms is None else self._slow)(incident, course)

    def _block(self, incident: Incident, course: str) -> None:
        infrastructure = self._tracker.operating_plan.infrastructure
        routes = set(infrastructure.itineraries[course].routes)
        routes.update(route for each in infrastructure.diversions.get(course, ()) for route in each.routes)
        for route in filter(routes.__contains__, incident.entries):
            self._in_force[incident].append((course, route))
            self._bars.set(course, route, incident, is_barred=True)

    def _slow(self, incident: Incident, course: str) -> None:
        infrastructure = self._tracker.operating_plan.infrastructure
        routes, signals_m = infrastructure.itineraries[course].routes, [0, *infrastructure.signals_m(course)]
        for is_slowed, places in groupby(range(len(routes)), lambda place: routes[place] in incident.routes):
            if is_slowed:
                first, *others = places
                span_m = signals_m[first], signals_m[max([first, *others]) + 1]
                self._tracker.send(cmd.SetPositionSpeed(course, *span_m, incident.speed_ms, incident.end_s))
