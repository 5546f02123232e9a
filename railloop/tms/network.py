"""A problem as a graph: a node for each operation, and arcs that keep nodes apart."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from railloop.schemas.demand import Flags, Ints
from railloop.schemas.errors import NoSolutionError, refusal
from railloop.schemas.problem import Event, Operation, Plan, Precedence, Problem, Step
from railloop.tms.ticks import NEVER, OFF, SHIFT, Ticks, later


class Arc(NamedTuple):
    """If both are taken, node `head` starts at least `gap_s` after node `tail`, and is listed after it."""

    tail: int
    head: int
    gap_s: int


class Term(NamedTuple):
    """A part of the cost, due if `node` is taken.

    It is `weight` times a delay, plus `increment` from the threshold on. The delay is the largest of the
    node's lateness and the `missed_s` of the transfers that are broken.
    """

    node: int
    threshold_s: int
    weight: int
    increment: int = 0
    missed_s: tuple[tuple[int, int], ...] = ()
    is_group: bool = False


class Network:
    """Nodes are numbered train by train. Raises NoSolutionError if a train cannot run even alone.

    For each node, `base_s` and `latest_s` bound its start, and `reach_s` is the least time from there to
    the train's end. `transfers` are the problem's, followed by its preferences.
    """

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.horizon_s = _horizon_s(problem)
        trains = [self._ending_off_the_track(train) for train in problem.trains]
        self.first_node = [0, *accumulate(map(len, trains))]
        self.operations = [operation for train in trains for operation in train]
        self.train_of = np.repeat(np.arange(len(trains)), np.diff(self.first_node))
        self.successors = [
            [first + each for each in dict.fromkeys(operation.successors)]
            for first, train in zip(self.first_node, trains, strict=False)
            for operation in train
        ]
        self.latest_s, self.reach_s = self._look_ahead()
        self.base_s = self._run_alone()
        jumps = accumulate((max(each, default=0) for each in self.successors), max, initial=0)
        self.is_mandatory = [
            jump <= node for node, jump in zip(range(len(self.operations)), jumps, strict=False)
        ]
        self.precedences = [self._arc(precedence) for precedence in problem.precedences]
        self.transfers = [
            self._arc(each) for each in (*problem.transfers, *(p.precedence for p in problem.preferences))
        ]
        self.terms = self._terms()
        if (sum(t.weight + t.increment for t in self.terms) + problem.worst_weight) * self.horizon_s >= NEVER:
            raise refusal(None, "the problem's costs are too large for 64-bit numbers; scale them down")
        self._transfers, self._precedences = columns(self.transfers, 3), columns(self.precedences, 3)
        self.precedence_ends = self._precedences[:2]
        self._terms_table = columns([(*term[:4], term.is_group) for term in self.terms], 5)
        self._missed = columns([(n, *each) for n, t in enumerate(self.terms) for each in t.missed_s], 3)

    @property
    def trains(self) -> range:
        return range(len(self.problem.trains))

    def nodes_of(self, train: int) -> range:
        return range(self.first_node[train], self.first_node[train + 1])

    def node(self, step: Step) -> int:
        return self.first_node[step.train] + step.operation

    def _ending_off_the_track(self, train: tuple[Operation, ...]) -> tuple[Operation, ...]:
        """What an exit uses is held for good, which is to say until a node beyond the horizon."""
        if not train[-1].uses:
            return train
        beyond_s = self.horizon_s + 1
        last = replace(train[-1], min_duration_s=0, successors=(len(train),))
        return (*train[:-1], last, Operation(0, (), (), beyond_s, beyond_s))

    def _look_ahead(self) -> tuple[list[int], list[int]]:
        latest_s, reach_s = [0] * len(self.operations), [0] * len(self.operations)
        for node in reversed(range(len(self.operations))):
            operation, successors = self.operations[node], self.successors[node]
            limit_s = max(self.horizon_s, operation.earliest_s)
            if operation.latest_s is not None:
                limit_s = min(limit_s, operation.latest_s)
            if successors:
                limit_s = min(limit_s, max([latest_s[s] for s in successors]) - operation.min_duration_s)
                reach_s[node] = min([reach_s[s] for s in successors]) + operation.min_duration_s
            latest_s[node] = limit_s if limit_s >= operation.earliest_s else -1
        return latest_s, reach_s

    def _run_alone(self) -> list[int]:
        base_s = [self.horizon_s + 2] * len(self.operations)
        for train in self.trains:
            nodes = self.nodes_of(train)
            base_s[nodes[0]] = 0
            for node in nodes:
                operation = self.operations[node]
                base_s[node] = max(base_s[node], operation.earliest_s)
                if base_s[node] <= self.latest_s[node]:
                    for each in self.successors[node]:
                        base_s[each] = min(base_s[each], base_s[node] + operation.min_duration_s)
            if base_s[nodes[-1]] > self.latest_s[nodes[-1]]:
                raise NoSolutionError(
                    f"the problem has no solution: train {train} misses a latest start even alone on the track"
                )
        return base_s

    def _arc(self, precedence: Precedence) -> Arc:
        return Arc(self.node(precedence.before), self.node(precedence.after), precedence.gap_s)

    def _terms(self) -> list[Term]:
        problem = self.problem
        terms = [Term(self.node(c.step), c.threshold_s, c.per_second, c.increment) for c in problem.costs]
        terms += [
            Term(self.node(g.step), g.threshold_s, g.weight, 0, g.transfers, True) for g in problem.groups
        ]
        terms += [
            Term(self.transfers[index].head, self.horizon_s + 2, each.price, 0, ((index, 1),))
            for index, each in enumerate(problem.preferences, start=len(problem.transfers))
        ]
        return sorted(terms)

    # What a plan costs

    def broken_transfers(self, ticks: Ticks, heads_from: Ticks | None = None) -> Flags:
        return _broken(self._transfers, ticks, ticks if heads_from is None else heads_from)

    def broken_precedences(self, tails_from: Ticks, heads_from: Ticks) -> Flags:
        return _broken(self._precedences, tails_from, heads_from)

    def base_costs(self) -> Ints:
        """What each train costs in any plan, apart from the worst delay."""
        ticks = np.where(self.is_mandatory, np.array(self.base_s, dtype=np.int64) << SHIFT, OFF)
        return self._costs(ticks, np.zeros(len(self.transfers), dtype=bool), 0)

    def train_costs(self, ticks: Ticks) -> Ints:
        """The cost of the terms on each train's nodes. The worst delay is charged to its group's train."""
        return self._costs(ticks, self.broken_transfers(ticks), self.problem.worst_weight)

    def _costs(self, ticks: Ticks, broken: Flags, worst_weight: int) -> Ints:
        node, threshold_s, weight, increment, is_group = self._terms_table
        late_s = (ticks[node] >> SHIFT) - threshold_s
        delay_s = np.maximum(0, late_s)
        term, transfer, missed_s = self._missed
        np.maximum.at(delay_s, term, missed_s * broken[transfer])
        is_taken = ticks[node] != OFF
        costs = np.zeros(len(self.trains), dtype=np.int64)
        np.add.at(costs, self.train_of[node], is_taken * (weight * delay_s + increment * (late_s >= 0)))
        if worst_weight and self.problem.groups:
            excess_s = is_taken * is_group * np.maximum(0, delay_s - self.problem.tolerated_s)
            costs[self.train_of[node[excess_s.argmax()]]] += worst_weight * excess_s.max()
        return costs

    def cost(self, ticks: Ticks) -> int:
        return int(self.train_costs(ticks).sum())

    # From routes and orders to a plan

    def earliest(self, route: Sequence[int], arcs: Iterable[Arc]) -> Ticks | None:
        """The earliest starts of the nodes of `route`, which are in rising order, under the arcs.

        None if the arcs close a cycle, even one of no length, or push a node beyond its latest start.
        """
        ticks = {node: self.operations[node].earliest_s << SHIFT for node in route}
        leaving: dict[int, list[tuple[int, int]]] = {node: [] for node in route}
        waiting = dict.fromkeys(route, 0)
        steps = [(a, b, self.operations[a].min_duration_s) for a, b in pairwise(route) if self.successors[a]]
        for tail, head, gap_s in (*steps, *arcs):
            if tail in ticks and head in ticks:
                leaving[tail].append((head, gap_s))
                waiting[head] += 1
        order = [node for node in route if not waiting[node]]
        for node in order:
            if ticks[node] >> SHIFT > self.latest_s[node]:
                return None
            for head, gap_s in leaving[node]:
                ticks[head] = max(ticks[head], later(ticks[node], gap_s))
                waiting[head] -= 1
                if not waiting[head]:
                    order.append(head)
        if len(order) < len(route):
            return None
        found = np.full(len(self.operations), OFF, dtype=np.int64)
        found[list(ticks)] = list(ticks.values())
        return found

    def following(self, hint: Sequence[Step]) -> Ticks | None:
        """The plan that takes the hint's steps, and uses each resource in the hint's order."""
        rank = {self.node(step): place for place, step in enumerate(hint)}
        onward = {}
        for train in self.trains:
            node = self.first_node[train]
            while successors := self.successors[node]:
                onward[node] = min(successors, key=lambda each: rank.get(each, len(rank)))
                node = onward[node]
        ahead: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)  # the last train's ends
        arcs = list(self.precedences)
        train_of = self.train_of.tolist()
        for node in sorted(onward, key=lambda each: rank.get(each, len(rank))):
            for resource, release_s in self.operations[node].uses:
                ends = ahead[resource]
                if ends and train_of[ends[0][0]] != train_of[node]:
                    arcs += [Arc(end, node, gap_s) for end, gap_s in ends]
                    ends.clear()
                ends.append((onward[node], release_s))
        return self.earliest(sorted({*self.first_node[:-1], *onward.values()}), arcs)

    def plan(self, ticks: Ticks) -> Plan:
        taken = np.flatnonzero((ticks != OFF) & (ticks >> SHIFT <= self.horizon_s))
        nodes = taken[np.argsort(ticks[taken], kind="stable")]
        trains = self.train_of[nodes]
        operations = nodes - np.array(self.first_node)[trains]
        events = map(Event, (ticks[nodes] >> SHIFT).tolist(), trains.tolist(), operations.tolist())
        dropped = np.flatnonzero(self.broken_transfers(ticks)[: len(self.problem.transfers)])
        return Plan(tuple(events), self.cost(ticks), frozenset(dropped.tolist()))


def _horizon_s(problem: Problem) -> int:
    """No event is later than this, if each starts as soon as it may."""
    operations = [operation for train in problem.trains for operation in train]
    waits = (*problem.precedences, *problem.transfers, *(each.precedence for each in problem.preferences))
    horizon_s = (
        max((operation.earliest_s for operation in operations), default=0)
        + sum(op.min_duration_s + max([use.release_s for use in op.uses], default=0) for op in operations)
        + sum(wait.gap_s for wait in waits)
    )
    if 2 * horizon_s + 4 >= NEVER >> SHIFT:
        raise refusal(None, f"the problem's times add up to {horizon_s:,}, too much; use a coarser unit")
    return horizon_s


def _broken(arcs: Ints, tails_from: Ticks, heads_from: Ticks) -> Flags:
    tail, head, gap_s = tails_from[arcs[0]], heads_from[arcs[1]], arcs[2]
    return np.asarray((head != OFF) & (tail != OFF) & (head >> SHIFT < (tail >> SHIFT) + gap_s))


def columns(rows: Sequence[tuple[int, ...]], width: int) -> Ints:
    return np.array(rows, dtype=np.int64).reshape(-1, width).T
