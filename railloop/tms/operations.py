"""A vehicle's courses as operations: one for each route, which starts when the route is reserved.

A diversion is a branch beside the routes that it replaces. It goes on beside the next ones too, for as long
as the train's tail is still on other track.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from railloop.operations.running import Running
from railloop.schemas.infrastructure import Claim, Diversion, Infrastructure
from railloop.schemas.problem import Operation, Step, Use
from railloop.tms.traffic_state import TrafficState

Releases = Mapping[tuple[str, int], int]
"""Release times by course and claim, learnt from simulating earlier plans."""


class Moment(NamedTuple):
    """An arrival or a departure, as a time after the start of a step."""

    step: Step
    offset_s: int


class Held(NamedTuple):
    """A claim that is still to be released, `release_s` after the start of `until`."""

    course: str
    number: int
    claim: Claim
    since: Step
    until: Step
    release_s: int


class _CoursePath:
    """A course on one itinerary. Its routes in `span` become operations, and get their `steps`."""

    def __init__(
        self,
        traffic: TrafficState,
        course: str,
        infrastructure: Infrastructure,
        running: Running,
        releases: Releases,
    ) -> None:
        self._traffic, self.course, self.running = traffic, course, running
        self._infrastructure = infrastructure
        self.routes = infrastructure.itineraries[course].routes
        self.call_routes = infrastructure.call_routes(course)
        self._past = traffic.reserved(course)
        self.span = range(max(0, self._past - 1), running.routes)
        self.steps: dict[int, Step] = {}
        released_s = traffic.expected[course].released_s
        self.claims = [
            (number, claim, self._release_s(number, claim, releases))
            for number, claim in enumerate(
                infrastructure.claims(course, traffic.scenario.stock[course].length_m)
            )
            if claim.route >= self._past or released_s[number] > traffic.now_s
        ]
        self.durations_s = self._durations_s()
        self._uses = self._uses_by_route()

    def holding(self, claim: Claim) -> range:
        """The routes during which a claim is held. Empty for one that is cleared before the next signal."""
        first = max(claim.route, self._past - 1)
        return range(first, max(first, claim.last_route + 1))

    def _release_s(self, number: int, claim: Claim, releases: Releases) -> int:
        end = self.holding(claim).stop
        if self.course in self._infrastructure.stays and end == self.running.routes:
            return 1
        measured_s = round(self.running.fastest.released_s[number] - self.running.clock_s(end))
        return max(1, releases.get((self.course, number), measured_s))

    def _uses_by_route(self) -> dict[int, list[list[Use]]]:
        """A part that is cleared before the next signal is held by a first operation of no length."""
        preludes = {self.holding(claim).start for _, claim, _ in self.claims if not self.holding(claim)}
        uses: dict[int, list[list[Use]]] = {
            route: [[], []] if route in preludes else [[]] for route in self.span
        }
        for _, claim, release_s in self.claims:
            routes = self.holding(claim)
            operations = [each for route in routes for each in uses[route]] or [uses[routes.start][0]]
            for each in operations:
                each += [Use(resource, release_s * (each is operations[-1])) for resource in claim.resources]
        return uses

    def _durations_s(self) -> list[int]:
        """A vehicle that stays is handed over on arrival, and spends its turn in the next course."""
        traffic, fastest, durations_s = self._traffic, self.running.fastest, self.running.durations_s()
        if self.course in self._infrastructure.stays:
            durations_s[-1] = round(fastest.arrival_s[-1] - fastest.reserved_s[-1])
        if traffic.is_handed_over(self.course):
            until_departure_s = fastest.departure_s[0] - fastest.reserved_s[0]
            durations_s[0] = max(
                0, round(durations_s[0] - until_departure_s + traffic.turns_into[self.course][0].turn_s)
            )
        for call, route in enumerate(self.call_routes):
            durations_s[route] += round(traffic.longer_dwell_s.get((self.course, call), 0))
        for incident in (each for each in traffic.incidents if each.speed_ms):
            for route, name in enumerate(self.routes):
                if name in incident.routes and incident.start_s <= self._expected_s(route) < incident.end_s:
                    slow_s = self._infrastructure.routes[name].length_m / (incident.speed_ms or 1)
                    durations_s[route] = max(durations_s[route], round(slow_s))
        return durations_s

    def _expected_s(self, route: int) -> float:
        reserved_s = self._traffic.expected[self.course].reserved_s
        return reserved_s[min(route, len(reserved_s) - 1)]

    def _earliest_s(self, route: int) -> int:
        traffic, course = self._traffic, self.course
        if not route and traffic.is_handed_over(course):
            return 0
        limits_s = [self.running.earliest_s(route)]
        for turn in () if route else traffic.turns_into[course]:
            if (arrived_s := traffic.expected[turn.arriving].arrival_s[-1]) <= traffic.now_s:
                limits_s.append(round(arrived_s + traffic.turn_gap_s(turn)))
        limits_s += [
            math.ceil(each.end_s)
            for each in traffic.incidents
            if each.blocks(self.routes[route]) and self._expected_s(route) >= each.start_s
        ]
        return max(limits_s)

    def operations(self, route: int) -> list[Operation]:
        """Without their successors."""
        if route < self._past:
            earliest_s = latest_s = math.floor(self._expected_s(route))
        else:
            earliest_s, latest_s = max(self._earliest_s(route), math.floor(self._traffic.now_s) + 1), None
        *prelude, last = self._uses[route]
        parts = [*((0, uses) for uses in prelude), (self.durations_s[route], last)]
        return [Operation(duration_s, (), tuple(uses), earliest_s, latest_s) for duration_s, uses in parts]

    def moment(self, route: int, time_s: float) -> Moment:
        """A time of the fastest run, as counted from the step of a route."""
        return Moment(self.steps[route], round(time_s - self.running.clock_s(route)))


class _Branch(NamedTuple):
    diversion: Diversion
    path: _CoursePath
    beside: range  # the routes of the main path


class CourseSteps:
    """Adds a course to its train's operations, and says what their steps mean.

    `reserving` has the route of each step that is still to reserve one, and `diverting` the first step of each
    branch. `held` and `expected_s` are about the main path.
    """

    def __init__(
        self, traffic: TrafficState, course: str, releases: Releases, train: int, operations: list[Operation]
    ) -> None:
        self._traffic, self._course = traffic, course
        main = self._main = _CoursePath(
            traffic, course, traffic.scenario.infrastructure, traffic.running[course], releases
        )
        self._branches = [self._branch(each) for each in traffic.offered(course)]
        self._lay_out(train, operations)
        self.first, self.call_routes = main.steps[main.span.start], main.call_routes
        self.held = [
            Held(course, number, claim, since, main.steps[routes.stop] if routes else _next(since), release_s)
            for number, claim, release_s in main.claims
            for routes in [main.holding(claim)]
            for since in [main.steps[routes.start]]
        ]
        past = traffic.reserved(course)
        self.reserving = {
            path.steps[route]: path.routes[route]
            for path in (main, *(branch.path for branch in self._branches))
            for route in path.span
            if route >= past
        }
        self.diverting = {path.steps[path.span.start]: diversion for diversion, path, _ in self._branches}
        self.expected_s = {
            Step(train, main.steps[route].operation + part): traffic.expected[course].reserved_s[route]
            for route in main.span
            for part in range(len(main.operations(route)))
        }

    def _branch(self, diversion: Diversion) -> _Branch:
        traffic, course, main = self._traffic, self._course, self._main
        assert traffic.diverted is not None
        infrastructure = traffic.scenario.infrastructure
        diverted = replace(infrastructure, itineraries={course: infrastructure.diverted(course, diversion)})
        path = _CoursePath(traffic, course, diverted, traffic.diverted(course, diversion), {})
        first, own_end = diversion.first, diversion.first + len(diversion.routes)
        tail = max(
            each.holding(claim).stop - end
            for each, end in ((main, diversion.end), (path, own_end))
            for _, claim, _ in each.claims
            if claim.route < end
        )
        path.span, beside = range(first, own_end + tail), range(first, diversion.end + tail)
        # Time that is lost before the branch or after it, as in braking for a slow switch, is lost at its end.
        outside_s = [
            sum(each.durations_s) - sum(each.durations_s[routes.start : routes.stop])
            for each, routes in ((path, path.span), (main, beside))
        ]
        path.durations_s[path.span[-1]] = max(
            0, path.durations_s[path.span[-1]] + outside_s[0] - outside_s[1]
        )
        return _Branch(diversion, path, beside)

    def _in_order(self) -> Iterator[tuple[_CoursePath, int, int | None]]:
        """Each route of each path, with the main route that comes next. None within a branch."""
        for route in self._main.span:
            yield self._main, route, route + 1
            for _, path, beside in (branch for branch in self._branches if branch.beside[-1] == route):
                yield from (
                    (path, each, beside.stop if each == path.span[-1] else None) for each in path.span
                )

    def _lay_out(self, train: int, operations: list[Operation]) -> None:
        main, leads_to = self._main, {}
        for path, route, onward in self._in_order():
            path.steps[route] = Step(train, len(operations))
            for operation in path.operations(route):
                operations.append(replace(operation, successors=(len(operations) + 1,)))
            if onward is not None:
                leads_to[len(operations) - 1] = onward
        main.steps[main.span.stop] = Step(train, len(operations))  # the train's next course, or its exit
        beginning = defaultdict(list, {route: [step.operation] for route, step in main.steps.items()})
        for _, path, beside in self._branches:
            beginning[beside.start].append(path.steps[beside.start].operation)
        for index, onward in leads_to.items():
            operations[index] = replace(operations[index], successors=tuple(beginning[onward]))

    def arrivals(self, call: int) -> Sequence[Moment]:
        """One for each path that the train may take. None once it has arrived."""
        traffic = self._traffic
        if traffic.expected[self._course].arrival_s[call] <= traffic.now_s:
            return ()
        # A train passes a signal only once it has the route beyond it.
        beyond = not traffic.scenario.timetable.course[self._course].stops_at(call)
        return [
            path.moment(route, path.running.fastest.arrival_s[call])
            for path, route in self._places(call, beyond)
        ]

    def departures(self, call: int) -> Sequence[Moment]:
        """None once the way out is reserved: it is then too late to hold the train."""
        if self._main.call_routes[call] + 1 < self._traffic.reserved(self._course):
            return ()
        return [
            path.moment(route, path.running.fastest.departure_s[call])
            for path, route in self._places(call, 1)
        ]

    def _places(self, call: int, beyond: int) -> Iterator[tuple[_CoursePath, int]]:
        route = max(self._main.call_routes[call] + beyond, self._main.span.start)
        yield self._main, route
        for _, path, beside in self._branches:
            if route in beside:
                yield path, min(max(path.call_routes[call] + beyond, path.span.start), path.span[-1])


def _next(step: Step) -> Step:
    return Step(step.train, step.operation + 1)
