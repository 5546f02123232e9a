"""Poses the dispatching problem that a disturbance leaves.

What was reserved when the disturbance became known stands. Trains that the disturbance does not touch
keep their connections, and their order where the timetable itself has them in conflict: the dispatcher
answers the disturbance, and does not rewrite the timetable.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from railloop.schemas.infrastructure import Claim
from railloop.schemas.journeys import Change, Party
from railloop.schemas.problem import DelayCost, Group, Operation, Precedence, Problem, Step, Use
from railloop.schemas.record import Record
from railloop.schemas.scenario import Scenario
from railloop.tms.running import Running

_UNTOUCHED_S = 1
_OWN_CONFLICT_S = 15
_LARGEST_SCALE = 1000

Releases = Mapping[tuple[str, int], int]
"""Release times by course and claim, learnt from simulating earlier plans."""


@dataclass(frozen=True, slots=True)
class Situation:
    """What the dispatcher knows at `now_s`."""

    scenario: Scenario
    running: Mapping[str, Running]
    undisturbed: Record
    uncontrolled: Record
    now_s: float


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


@dataclass
class _Objective:
    costs: list[DelayCost] = field(default_factory=list)
    groups: list[Group] = field(default_factory=list)
    sunk: float = 0


def _untouched(situation: Situation) -> set[str]:
    return {
        course
        for course, times in situation.uncontrolled.items()
        if all(
            abs(a - b) <= _UNTOUCHED_S
            for a, b in zip(times.entered_s, situation.undisturbed[course].entered_s, strict=True)
        )
    }


class Posing:
    """The problem, and what its steps and transfers mean on the railway.

    The cost is the parties' delay plus `train_weight` times the trains'. With `penalty_s`, every missed
    change costs that.
    """

    def __init__(
        self,
        situation: Situation,
        releases: Releases,
        parties: Sequence[Party] = (),
        train_weight: float = 1,
        penalty_s: float | None = None,
    ) -> None:
        self.situation = situation
        self.steps: dict[tuple[str, int], Step] = {}
        """By course and route: the step that reserves it. One past the last route is the course's end."""
        self.held: list[Held] = []
        self.changes: dict[Change, int] = {}
        """The index of each change among the problem's transfers."""
        self._releases = releases
        self._trains: list[list[Operation]] = []
        self._hint_s: dict[Step, float] = {}
        self._transfers: list[Precedence] = []
        self._call_routes: dict[str, list[int]] = {}
        scenario = situation.scenario
        self._turn = {turn.leaving: turn for turn in scenario.timetable.turns}
        for working in scenario.infrastructure.workings():
            if courses := [c for c in working if situation.uncontrolled[c].released_s[-1] > situation.now_s]:
                self._add_train(courses)
        self._untouched = _untouched(situation)
        self._routine: dict[Change, None] = {}
        """The timetable's connections between untouched trains. They run by the timetable's rule."""
        for each in scenario.timetable.connections:
            change = Change(each.feeder, each.feeder_call, each.course, each.call, each.transfer_s)
            if {each.feeder, each.course} <= self._untouched:
                self._routine[change] = None
            self._transfer(change)
        weight = Fraction(train_weight).limit_denominator(_LARGEST_SCALE)
        self._scale = weight.denominator
        self._objective = _Objective()
        self._price_trains(weight.numerator)
        self._price_parties(parties, penalty_s)
        self.problem = Problem(
            trains=tuple(map(tuple, self._trains)),
            costs=tuple(self._objective.costs),
            precedences=(*self._turns(), *self._own_conflicts(), *self._routine_waits()),
            transfers=tuple(self._transfers),
            groups=tuple(self._objective.groups),
        )
        self.hint = sorted(self._hint_s, key=lambda step: (self._hint_s[step], step))

    def in_seconds(self, cost: int) -> float:
        """A cost of the problem as the objective's value, with the delay that was past mending."""
        return (cost + self._objective.sunk) / self._scale

    def is_past(self, step: Step) -> bool:
        return self._trains[step.train][step.operation].latest_s is not None

    # Operations

    def _add_train(self, courses: list[str]) -> None:
        operations: list[Operation] = []
        self._trains.append(operations)
        for course in courses:
            self._add_course(course, operations)
        operations.append(Operation(0, ()))

    def _add_course(self, course: str, operations: list[Operation]) -> None:
        situation = self.situation
        scenario, running, actual = (
            situation.scenario,
            situation.running[course],
            situation.uncontrolled[course],
        )
        self._call_routes[course] = scenario.infrastructure.call_routes(course)
        past = sum(time_s <= situation.now_s for time_s in actual.reserved_s)
        first = max(0, past - 1)
        claims = [
            (number, claim)
            for number, claim in enumerate(
                scenario.infrastructure.claims(course, scenario.stock[course].length_m)
            )
            if actual.released_s[number] > situation.now_s
        ]
        # A part that the train clears before the next signal is held by an operation of no length.
        has_prelude = {
            max(claim.route, first) for _, claim in claims if claim.last_route < max(claim.route, first)
        }
        train, start = len(self._trains) - 1, len(operations)
        count = start
        for route in range(first, running.routes + 1):
            self.steps[course, route] = Step(train, count)
            count += 1 + (route in has_prelude)
        uses = self._hold(course, claims, first)
        durations_s = self._durations_s(course)
        for route in range(first, running.routes):
            if route < past:
                earliest_s = latest_s = math.floor(actual.reserved_s[route])
            else:
                earliest_s, latest_s = (
                    max(self._earliest_s(course, route), math.floor(situation.now_s) + 1),
                    None,
                )
            for duration_s in [0] * (route in has_prelude) + [durations_s[route]]:
                index = len(operations)
                self._hint_s[Step(train, index)] = actual.reserved_s[route]
                operations.append(
                    Operation(duration_s, (index + 1,), tuple(uses[index]), earliest_s, latest_s)
                )

    def _hold(self, course: str, claims: list[tuple[int, Claim]], first: int) -> defaultdict[int, list[Use]]:
        """Notes the claims, and returns what each operation uses for them."""
        running = self.situation.running[course]
        stays = course in self.situation.scenario.infrastructure.stays
        uses: defaultdict[int, list[Use]] = defaultdict(list)
        for number, claim in claims:
            route = max(claim.route, first)
            end_route = max(route, claim.last_route + 1)
            since = self.steps[course, route]
            until = (
                self.steps[course, end_route] if end_route > route else Step(since.train, since.operation + 1)
            )
            measured_s = round(running.fastest.released_s[number] - running.clock_s(end_route))
            handed_over = stays and end_route == running.routes
            release_s = 1 if handed_over else max(1, self._releases.get((course, number), measured_s))
            self.held.append(Held(course, number, claim, since, until, release_s))
            for operation in range(since.operation, until.operation):
                is_last = operation == until.operation - 1
                uses[operation] += [Use(resource, release_s * is_last) for resource in claim.resources]
        return uses

    def _is_handed_over(self, course: str) -> bool:
        return (
            course in self._turn
            and self._turn[course].arriving in self.situation.scenario.infrastructure.stays
        )

    def _durations_s(self, course: str) -> list[int]:
        """A vehicle that stays is handed over on arrival, and spends its turn in the next course."""
        running = self.situation.running[course]
        fastest, durations_s = running.fastest, running.durations_s()
        if course in self.situation.scenario.infrastructure.stays:
            durations_s[-1] = round(fastest.arrival_s[-1] - fastest.reserved_s[-1])
        if self._is_handed_over(course):
            until_departure_s = fastest.departure_s[0] - fastest.reserved_s[0]
            durations_s[0] = max(0, round(durations_s[0] - until_departure_s + self._turn[course].turn_s))
        return durations_s

    def _earliest_s(self, course: str, route: int) -> int:
        earliest_s = self.situation.running[course].earliest_s(route)
        if route or course not in self._turn:
            return earliest_s
        if self._is_handed_over(course):
            return 0
        arrived_s = self.situation.uncontrolled[self._turn[course].arriving].arrival_s[-1]
        return max(
            earliest_s,
            round(arrived_s + self._turn_gap_s(course)) if arrived_s <= self.situation.now_s else 0,
        )

    def _turn_gap_s(self, course: str) -> float:
        """From the vehicle's arrival to the earliest reservation of the course's first route."""
        fastest = self.situation.running[course].fastest
        return max(0, self._turn[course].turn_s - (fastest.departure_s[0] - fastest.reserved_s[0]))

    # Arrivals and departures that are still to come

    def _arrival(self, course: str, call: int) -> Moment | None:
        if self.situation.uncontrolled[course].arrival_s[call] <= self.situation.now_s:
            return None
        running, routes = self.situation.running[course], self._call_routes[course]
        # A train passes a signal only once it has the route beyond it.
        route = routes[call] + (not self.situation.scenario.timetable.course[course].stops_at(call))
        while (course, route) not in self.steps:
            route += 1
        return Moment(
            self.steps[course, route], round(running.fastest.arrival_s[call] - running.clock_s(route))
        )

    def _departure(self, course: str, call: int) -> Moment | None:
        """None once the way out is reserved: it is then too late to hold the train."""
        route = self._call_routes[course][call] + 1 if course in self._call_routes else None
        if route is None or (course, route) not in self.steps or self.is_past(self.steps[course, route]):
            return None
        running = self.situation.running[course]
        return Moment(
            self.steps[course, route], round(running.fastest.departure_s[call] - running.clock_s(route))
        )

    # Precedences

    def _transfer(self, change: Change) -> int | None:
        if change not in self.changes:
            if change in self._routine or (wait := self._wait(change)) is None:
                return None
            self.changes[change] = len(self._transfers)
            self._transfers.append(wait)
        return self.changes[change]

    def _wait(self, change: Change) -> Precedence | None:
        arrival = self._arrival(change.feeder, change.feeder_call)
        departure = self._departure(change.course, change.call)
        if arrival is None or departure is None or arrival.step.train == departure.step.train:
            return None
        gap_s = math.ceil(arrival.offset_s + change.transfer_s - departure.offset_s)
        return Precedence(arrival.step, departure.step, max(1, gap_s))

    def _routine_waits(self) -> list[Precedence]:
        times = self.situation.uncontrolled
        return [
            wait
            for c in self._routine
            if times[c.feeder].arrival_s[c.feeder_call] + c.transfer_s
            <= times[c.course].departure_s[c.call] + _UNTOUCHED_S
            and (wait := self._wait(c))
        ]

    def _turns(self) -> list[Precedence]:
        found = []
        for course, turn in self._turn.items():
            last_call = len(self.situation.uncontrolled[turn.arriving].arrival_s) - 1
            if not self._is_handed_over(course) and (arrival := self._arrival(turn.arriving, last_call)):
                gap_s = max(1, round(arrival.offset_s + self._turn_gap_s(course)))
                found.append(Precedence(arrival.step, self.steps[course, 0], gap_s))
        return found

    def _own_conflicts(self) -> list[Precedence]:
        uncontrolled = self.situation.uncontrolled
        by_resource = defaultdict(list)
        for held in self.held:
            for resource in held.claim.resources if held.course in self._untouched else ():
                by_resource[resource].append((uncontrolled[held.course].reserved_s[held.claim.route], held))
        return [
            Precedence(earlier.until, later.since, earlier.release_s)
            for uses in by_resource.values()
            for (_, earlier), (reserved_s, later) in pairwise(sorted(uses, key=lambda use: use[0]))
            if earlier.since.train != later.since.train
            and reserved_s - uncontrolled[earlier.course].released_s[earlier.number] < _OWN_CONFLICT_S
        ]

    # Objective

    def _price(self, course: str, call: int, due_s: float, weight: int) -> tuple[Step, int] | None:
        """The step and threshold of an arrival that is still to come. One that is past is sunk."""
        arrival = self._arrival(course, call)
        if arrival is None:
            self._objective.sunk += weight * max(
                0, self.situation.uncontrolled[course].arrival_s[call] - due_s
            )
            return None
        return arrival.step, round(due_s) - arrival.offset_s

    def _price_trains(self, weight: int) -> None:
        for course in self.situation.scenario.timetable.courses if weight else ():
            for number, call in enumerate(course.calls[1:], start=1):
                if call.due_s is not None and (priced := self._price(course.id, number, call.due_s, weight)):
                    self._objective.costs.append(DelayCost(*priced, weight))

    def _price_parties(self, parties: Sequence[Party], penalty_s: float | None) -> None:
        weights: Counter[tuple[Step, int, tuple[tuple[int, int], ...]]] = Counter()
        for party in parties:
            weight = party.passengers * self._scale
            if priced := self._price(party.course, party.call, party.due_s, weight):
                transfers = tuple(
                    (transfer, round(missed_s if penalty_s is None else penalty_s))
                    for change, missed_s in zip(party.changes, party.missed_s, strict=True)
                    if (transfer := self._transfer(change)) is not None
                )
                weights[*priced, transfers] += weight
        self._objective.groups += [Group(weight, *key) for key, weight in weights.items()]
