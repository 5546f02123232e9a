"""Builds the dispatching problem that a disturbance leaves.

What is reserved when the dispatcher decides stands. Trains that the disturbance does not touch keep their
connections, and their order where the timetable itself has them in conflict: the dispatcher answers the
disturbance, and does not rewrite the timetable.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise, product

from railloop.schemas.journeys import PassengerGroup, Transfer
from railloop.schemas.problem import DelayCost, Group, Operation, Plan, Precedence, Preference, Problem, Step
from railloop.tms.operations import CourseSteps, Held, Moment, Releases
from railloop.tms.traffic_state import UNTOUCHED_S, TrafficState

_OWN_CONFLICT_S = 15
_SURE_ORDER_S = 900  # two trains further apart than this get no price for changing places
_LARGEST_SCALE = 1000


@dataclass(frozen=True, slots=True)
class Prices:
    """In seconds of the objective, which is the passengers' delay plus `train_weight` times the trains'.

    With `penalty_s`, every missed transfer costs that. Each second by which the worst delay of a group exceeds
    `tolerated_s` costs `worst_weight`. The other penalties are for each diversion, and each changed order of two trains.
    """

    train_weight: float = 1
    penalty_s: float | None = None
    worst_weight: float = 0
    tolerated_s: float = 0
    diversion_penalty_s: float = 0
    order_penalty_s: float = 0


class ProblemBuilder:
    """The problem, and what its steps and transfers mean on the railway."""

    def __init__(
        self,
        traffic: TrafficState,
        releases: Releases,
        passenger_groups: Sequence[PassengerGroup],
        prices: Prices,
    ) -> None:
        self.traffic = traffic
        self.courses: dict[str, CourseSteps] = {}
        self.transfers: dict[Transfer, range] = {}
        """For each transfer, its precedences in the problem: one for each two paths that its trains may take."""
        self._precedences: list[Precedence] = []
        trains = self._trains(releases)
        self.held = [held for steps in self.courses.values() for held in steps.held]
        self._routine: dict[Transfer, None] = {}
        """The timetable's connections between untouched trains, and those of portions. They run by the timetable's rule."""
        for each in traffic.scenario.timetable.connections:
            transfer = Transfer(each.feeder, each.feeder_call, each.course, each.call, each.transfer_s)
            if each.is_portion or {each.feeder, each.course} <= traffic.untouched:
                self._routine[transfer] = None
            self._transfers_of(transfer)
        weight = Fraction(prices.train_weight).limit_denominator(_LARGEST_SCALE)
        self._scale, self._sunk = weight.denominator, 0.0
        self._diversion_penalty = max(1, round(prices.diversion_penalty_s * self._scale))
        penalties = [
            DelayCost(step, 0, 0, self._diversion_penalty)
            for each in self.courses.values()
            for step in each.diverting
        ]
        groups = self._groups(passenger_groups, prices.penalty_s)
        self.problem = Problem(
            trains=trains,
            costs=(*self._train_costs(weight.numerator), *penalties),
            precedences=(*self._turns(), *self._own_conflicts(), *self._routine_waits()),
            transfers=tuple(self._precedences),
            groups=groups,
            preferences=self._expected_orders(round(prices.order_penalty_s * self._scale)),
            worst_weight=round(prices.worst_weight * self._scale) if groups else 0,
            tolerated_s=round(prices.tolerated_s),
        )
        expected_s = {
            step: time_s for each in self.courses.values() for step, time_s in each.expected_s.items()
        }
        self.hint = sorted(expected_s, key=lambda step: (expected_s[step], step))

    def in_seconds(self, cost: int) -> float:
        """A cost of the problem as the objective's value, with the delay that was past mending."""
        return (cost + self._sunk) / self._scale

    def penalties_s(self, plan: Plan) -> float:
        """The part of a plan's cost that is for its diversions and changed orders."""
        start_s = {Step(event.train, event.operation): event.time_s for event in plan.events}
        diversions = sum(step in start_s for each in self.courses.values() for step in each.diverting)
        orders = sum(
            each.price
            for each in self.problem.preferences
            for order in [each.precedence]
            if start_s.get(order.after, math.inf) < start_s.get(order.before, -math.inf) + order.gap_s
        )
        return (diversions * self._diversion_penalty + orders) / self._scale

    def _trains(self, releases: Releases) -> tuple[tuple[Operation, ...], ...]:
        traffic = self.traffic
        trains: list[tuple[Operation, ...]] = []
        for working in traffic.scenario.infrastructure.workings():
            operations: list[Operation] = []
            for course in working:
                if traffic.expected[course].released_s[-1] > traffic.now_s:
                    self.courses[course] = CourseSteps(traffic, course, releases, len(trains), operations)
            if operations:
                trains.append((*operations, Operation(0, ())))
        return tuple(trains)

    def _arrivals(self, course: str, call: int) -> Sequence[Moment]:
        return self.courses[course].arrivals(call) if course in self.courses else ()

    # Precedences

    def _transfers_of(self, transfer: Transfer) -> range:
        if transfer not in self.transfers:
            if transfer in self._routine or not (waits := self._waits(transfer)):
                return range(0)
            self.transfers[transfer] = range(len(self._precedences), len(self._precedences) + len(waits))
            self._precedences += waits
        return self.transfers[transfer]

    def _waits(self, transfer: Transfer) -> list[Precedence]:
        departures = (
            self.courses[transfer.course].departures(transfer.call) if transfer.course in self.courses else ()
        )
        return [
            Precedence(
                arrival.step,
                departure.step,
                max(1, math.ceil(arrival.offset_s + transfer.transfer_s - departure.offset_s)),
            )
            for arrival, departure in product(
                self._arrivals(transfer.feeder, transfer.feeder_call), departures
            )
            if arrival.step.train != departure.step.train
        ]

    def _routine_waits(self) -> Iterator[Precedence]:
        times = self.traffic.expected
        for c in self._routine:
            ready_s = times[c.feeder].arrival_s[c.feeder_call] + c.transfer_s
            if ready_s <= times[c.course].departure_s[c.call] + UNTOUCHED_S:
                yield from self._waits(c)

    def _turns(self) -> Iterator[Precedence]:
        traffic = self.traffic
        for turn in traffic.scenario.timetable.turns:
            course = turn.leaving
            last_call = len(traffic.expected[turn.arriving].arrival_s) - 1
            for arrival in () if traffic.is_handed_over(course) else self._arrivals(turn.arriving, last_call):
                gap_s = max(1, round(arrival.offset_s + traffic.turn_gap_s(turn)))
                yield Precedence(arrival.step, self.courses[course].first, gap_s)

    def _followers(self, held: Sequence[Held]) -> Iterator[tuple[Held, Held, float]]:
        """Each two of these claims that are expected on a resource in turn, with the time between them."""
        expected = self.traffic.expected
        by_resource = defaultdict(list)
        for each in held:
            for resource in each.claim.resources:
                by_resource[resource].append((expected[each.course].reserved_s[each.claim.route], each))
        for uses in by_resource.values():
            for (_, earlier), (reserved_s, later) in pairwise(sorted(uses, key=lambda use: use[0])):
                if earlier.since.train != later.since.train:
                    yield earlier, later, reserved_s - expected[earlier.course].released_s[earlier.number]

    def _own_conflicts(self) -> list[Precedence]:
        untouched = [held for held in self.held if held.course in self.traffic.untouched]
        return [
            Precedence(earlier.until, later.since, earlier.release_s)
            for earlier, later, gap_s in self._followers(untouched)
            if gap_s < _OWN_CONFLICT_S
        ]

    def _expected_orders(self, penalty: int) -> tuple[Preference, ...]:
        """One at each end of every stretch on which a train follows another. Each carries half of the penalty."""
        pairs = sorted(
            (
                (earlier, later)
                for earlier, later, gap_s in self._followers(self.held if penalty else ())
                if gap_s < _SURE_ORDER_S
            ),
            key=lambda pair: pair[1].since,
        )
        together = {(earlier.course, later.course, later.claim.route) for earlier, later in pairs}
        penalties: Counter[Precedence] = Counter()
        for earlier, later in {(e.course, f.course, f.claim.route): (e, f) for e, f in pairs}.values():
            ends = sum(
                (earlier.course, later.course, later.claim.route + side) not in together for side in (-1, 1)
            )
            penalties[Precedence(earlier.since, later.since, 1)] += ends * math.ceil(penalty / 2)
        return tuple(Preference(order, price) for order, price in penalties.items() if price)

    # Objective

    def _priced(self, course: str, call: int, due_s: float, weight: int) -> list[tuple[Step, int]]:
        """The steps and thresholds of an arrival that is still to come. One that is past is sunk."""
        arrivals = self._arrivals(course, call)
        if not arrivals:
            self._sunk += weight * max(0, self.traffic.expected[course].arrival_s[call] - due_s)
        return [(step, round(due_s) - offset_s) for step, offset_s in arrivals]

    def _train_costs(self, weight: int) -> Iterator[DelayCost]:
        for course in self.traffic.scenario.timetable.courses if weight else ():
            for number, call in enumerate(course.calls[1:], start=1):
                if call.due_s is not None:
                    yield from (
                        DelayCost(*each, weight)
                        for each in self._priced(course.id, number, call.due_s, weight)
                    )

    def _groups(
        self, passenger_groups: Sequence[PassengerGroup], penalty_s: float | None
    ) -> tuple[Group, ...]:
        weights: Counter[tuple[Step, int, tuple[tuple[int, int], ...]]] = Counter()
        for group in passenger_groups:
            weight, times = group.passengers * self._scale, self.traffic.expected.get(group.course)
            if times is None or group.call >= len(times.arrival_s):
                continue  # their train does not get there, whatever the plan
            for step, threshold_s in self._priced(group.course, group.call, group.due_s, weight):
                transfers = tuple(
                    (precedence, round(missed_s if penalty_s is None else penalty_s))
                    for transfer, missed_s in zip(group.transfers, group.missed_s, strict=True)
                    for precedence in self._transfers_of(transfer)
                )
                weights[step, threshold_s, transfers] += weight
        return tuple(Group(weight, *key) for key, weight in weights.items())
