"""One run in OpenTrack: its clock, the routes that are barred, and the orders for each command."""

import bisect
import math
from itertools import chain

from railloop.connectors.opentrack import orders
from railloop.connectors.opentrack.project import Project, moves_departure, station_of
from railloop.connectors.opentrack.soap import OpenTrackCommand
from railloop.connectors.opentrack.translation import Translator
from railloop.operations.operating_plan import OperatingPlan
from railloop.schemas import commands as cmd
from railloop.schemas.clock import HOUR_S
from railloop.schemas.errors import SimulatorError
from railloop.schemas.scenario import Scenario
from railloop.schemas.stock import KMH_PER_MS

_LEAD_IN_S = 900
_TIME_TO_FINISH_S = 6 * HOUR_S


class OpenTrackRun:
    """A route is barred by a command, by a disturbance, and for lying off the itinerary. All must let go."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario, self._operating_plan = scenario, OperatingPlan(scenario)
        courses, infrastructure = scenario.timetable.courses, scenario.infrastructure
        late_s = sum(each.delay_s for each in scenario.disturbances)
        self.now_s: float = math.floor(max(0, min(course.start_s for course in courses) - _LEAD_IN_S))
        self.end_s = math.ceil(max(course.end_s for course in courses) + late_s + _TIME_TO_FINISH_S)
        self.translator = Translator(scenario)
        self.has_started = False
        self._barred: set[tuple[str, str]] = set()
        self.held: dict[tuple[str, str], float] = {}
        lead_s = infrastructure.signalling.setup_s + infrastructure.signalling.sight_s
        for each in sorted(scenario.disturbances, key=lambda each: each.delay_s):
            if not moves_departure(scenario, each):
                routes = infrastructure.itineraries[each.course].routes
                route = routes[min(infrastructure.call_routes(each.course)[each.call] + 1, len(routes) - 1)]
                station_of(scenario.timetable.course[each.course], each.call)
                self.held[each.course, route] = max(
                    self.now_s + 1, scenario.published_s(each) + each.delay_s - lead_s
                )
        self.is_steered = bool(self.held)

    def opening(self) -> list[OpenTrackCommand]:
        """OpenTrack must not turn to another itinerary of its own accord."""
        infrastructure = self._scenario.infrastructure
        diversions = [
            (course, route)
            for course, itinerary in infrastructure.itineraries.items()
            for route in dict.fromkeys(
                chain(
                    infrastructure.spare_routes.get(course, ()),
                    *(d.routes for d in infrastructure.diversions.get(course, ())),
                )
            )
            if route not in itinerary.routes
        ]
        return [
            orders.SetRouteDisallowed(train_id=course, route_id=route)
            for course, route in (*diversions, *self.held)
        ]

    def lifted(self) -> list[OpenTrackCommand]:
        due = [key for key, until_s in self.held.items() if until_s <= self.now_s + 1e-6]
        for key in due:
            del self.held[key]
        return [order for course, route in due for order in self._allowing(course, route)]

    def _allowing(self, course: str, route: str) -> list[OpenTrackCommand]:
        is_own = route in self._operating_plan.infrastructure.itineraries[course].routes
        is_free = is_own and (course, route) not in self._barred and (course, route) not in self.held
        return [orders.SetRouteAllowed(train_id=course, route_id=route)] if is_free else []

    def orders_for(self, command: cmd.Command, project: Project) -> list[OpenTrackCommand]:
        train, timetable = command.course, self._scenario.timetable
        if train not in timetable.course:
            raise SimulatorError(f"{command} names an unknown course")
        self.is_steered = True
        match command:
            case cmd.SetRouteDisallowed(route=route):
                self._barred.add((train, route))
                return [orders.SetRouteDisallowed(train_id=train, route_id=route)]
            case cmd.SetRouteAllowed(route=route):
                self._barred.discard((train, route))
                return self._allowing(train, route)
            case cmd.SetWaitForDepartureCommand(wait=wait):
                project.undo_later(orders.SetWaitForDepartureCommand(train_id=train, flag=False))
                return [orders.SetWaitForDepartureCommand(train_id=train, flag=wait)]
            case cmd.SetDepartureCommand(earliest_s=earliest_s):
                return [
                    orders.SetDepartureCommand(
                        train_id=train, time=earliest_s if earliest_s > self.now_s else None
                    )
                ]
            case cmd.CancelConnection(feeder=feeder, call=call):
                return [
                    orders.CancelConnection(
                        train_id=train,
                        conn_train_id=feeder,
                        station_id=station_of(timetable.course[train], call),
                    )
                ]
            case cmd.SetPerformance(on_time=on_time, delayed=delayed):
                return [
                    orders.SetPerformance(
                        train_id=train, performance_factor_on_time=on_time, performance_factor_delayed=delayed
                    )
                ]
            case cmd.SetPositionSpeed(speed_ms=speed_ms) if speed_ms is not None:
                return [self._restriction(command, speed_ms)]
            case cmd.SetTimes():
                return project.retimed(timetable.course[train], command)
            case cmd.Divert():
                return self._diverting(command)
        raise SimulatorError(f"OpenTrack cannot be sent {command}")

    def _restriction(self, command: cmd.SetPositionSpeed, speed_ms: float) -> OpenTrackCommand:
        infrastructure = self._operating_plan.infrastructure
        routes = infrastructure.itineraries[command.course].routes
        starts_m = [0, *infrastructure.signals_m(command.course)[:-1]]
        first, last = (
            bisect.bisect_right(starts_m, command.from_m) - 1,
            bisect.bisect_left(starts_m, command.to_m) - 1,
        )
        return orders.SetPositionSpeed(
            train_id=command.course,
            speed=speed_ms * KMH_PER_MS,
            start_route_id=routes[first],
            start_route_offset=command.from_m - starts_m[first],
            end_route_id=routes[last],
            end_route_offset=command.to_m - starts_m[last],
            start_time=None if command.until_s is None else self.now_s,
            end_time=command.until_s,
            head_only_flag=True,
        )

    def _diverting(self, command: cmd.Divert) -> list[OpenTrackCommand]:
        """OpenTrack takes the itinerary whose routes are allowed."""
        train, itineraries = command.course, self._operating_plan.infrastructure.itineraries
        old = itineraries[train].routes
        self._operating_plan.apply(command)
        new = itineraries[train].routes
        self.translator.divert(train, new)
        gained, lost = (
            [route for route in new if route not in old],
            [route for route in old if route not in new],
        )
        for route in lost:
            if (train, route) in self.held:
                self.held[train, gained[0]] = self.held.pop((train, route))
        return [
            *(order for route in gained for order in self._allowing(train, route)),
            *(orders.SetRouteDisallowed(train_id=train, route_id=route) for route in lost),
        ]
