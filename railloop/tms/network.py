"""A problem on fixed routes as a graph: a node for each operation, and arcs that keep nodes apart."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from railloop.schemas.demand import Flags, Ints
from railloop.schemas.errors import SolverError
from railloop.schemas.problem import Event, Plan, Precedence, Problem, Step


class Arc(NamedTuple):
    """Node `head` starts at least `gap_s` after node `tail`, and is listed after it."""

    tail: int
    head: int
    gap_s: int


class Hold(NamedTuple):
    """A train has a resource from node `start` until `release_s` after node `end`."""

    train: int
    resource: int
    start: int
    end: int
    release_s: int

    def before(self, other: "Hold") -> Arc:
        return Arc(self.end, other.start, self.release_s)


class Network:
    """Nodes are numbered train by train. `elapsed_s` sums least durations from the train's first node."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        for number, train in enumerate(problem.trains):
            if train[-1].uses or any(op.successors != (i + 1,) for i, op in enumerate(train[:-1])):
                raise SolverError(
                    f"train {number} has a choice of routes, or keeps a resource at its exit; "
                    "the solvers take fixed routes that end off the track"
                )
        self.first_node = [0, *accumulate(map(len, problem.trains))]
        self.operations = [operation for train in problem.trains for operation in train]
        self.train_of = [number for number, train in enumerate(problem.trains) for _ in train]
        self.elapsed_s = [
            elapsed_s
            for train in problem.trains
            for elapsed_s in accumulate((op.min_duration_s for op in train[:-1]), initial=0)
        ]
        self.chain = [
            Arc(node, node + 1, operation.min_duration_s)
            for node, operation in enumerate(self.operations)
            if operation.successors
        ]
        self.precedences = [self._arc(precedence) for precedence in problem.precedences]
        self.transfers = [self._arc(transfer) for transfer in problem.transfers]
        self.holds = self._holds()
        gaps_s = (arc.gap_s for arcs in (self.chain, self.precedences, self.transfers) for arc in arcs)
        self.horizon_s = (
            max((operation.earliest_s for operation in self.operations), default=0)
            + sum(gaps_s)
            + sum(hold.release_s for hold in self.holds)
        )
        self._latest_s = np.array(
            [self.horizon_s if op.latest_s is None else op.latest_s for op in self.operations]
        )
        self._transfers = _columns(self.transfers, 3)
        self._costs = _columns(
            [(self.node(c.step), c.threshold_s, c.per_second, c.increment) for c in problem.costs], 4
        )
        self._groups = _columns([(self.node(g.step), g.threshold_s, g.weight) for g in problem.groups], 3)
        self._prices = _columns(
            [(n, *price) for n, g in enumerate(problem.groups) for price in g.transfers], 3
        )

    def node(self, step: Step) -> int:
        return self.first_node[step.train] + step.operation

    def _arc(self, precedence: Precedence) -> Arc:
        return Arc(self.node(precedence.before), self.node(precedence.after), precedence.gap_s)

    def _holds(self) -> list[Hold]:
        """Joins consecutive uses of a resource. A release that can outlast the last gets its own hold."""
        numbers: dict[str, int] = {}
        holds = []
        running: dict[str, tuple[int, list[tuple[int, int]]]] = {}
        for node, operation in enumerate(self.operations):
            releases_s = dict(sorted(operation.uses))
            for resource in [resource for resource in running if resource not in releases_s]:
                start, ends = running.pop(resource)
                number = numbers.setdefault(resource, len(numbers))
                lasts_s = self.elapsed_s[node] + ends[-1][1]
                holds += [
                    Hold(self.train_of[node], number, start, end, release_s)
                    for end, release_s in ends
                    if end == node or self.elapsed_s[end] + release_s > lasts_s
                ]
            for resource, release_s in releases_s.items():
                running.setdefault(resource, (node, []))[1].append((node + 1, release_s))
        return holds

    def broken_transfers(self, times_s: Ints) -> Flags:
        tail, head, gap_s = self._transfers
        return np.asarray(times_s[head] < times_s[tail] + gap_s)

    def cost(self, times_s: Ints, dropped: Flags) -> int:
        node, threshold_s, per_second, increment = self._costs
        late_s = times_s[node] - threshold_s
        total = np.where(late_s >= 0, increment + per_second * late_s, 0).sum()
        node, threshold_s, weight = self._groups
        late_s = np.maximum(0, times_s[node] - threshold_s)
        group, transfer, missed_s = self._prices
        np.maximum.at(late_s, group, missed_s * dropped[transfer])
        return int(total + (weight * late_s).sum())

    def earliest(self, arcs: Iterable[Arc] = ()) -> tuple[Ints, list[int]] | None:
        """The earliest times under these arcs, and an order of the nodes that follows every arc.

        None if the arcs close a cycle, even one of no length, or push a node beyond its latest start.
        """
        times_s = [operation.earliest_s for operation in self.operations]
        leaving: list[list[Arc]] = [[] for _ in times_s]
        waiting = [0] * len(times_s)
        for arc in (*self.chain, *self.precedences, *arcs):
            leaving[arc.tail].append(arc)
            waiting[arc.head] += 1
        order = [node for node, count in enumerate(waiting) if not count]
        for node in order:
            for _, head, gap_s in leaving[node]:
                times_s[head] = max(times_s[head], times_s[node] + gap_s)
                waiting[head] -= 1
                if not waiting[head]:
                    order.append(head)
        found_s = np.array(times_s, dtype=np.int64)
        return None if len(order) < len(times_s) or (found_s > self._latest_s).any() else (found_s, order)

    def plan(self, arcs: Iterable[Arc]) -> Plan | None:
        """The best plan under arcs that settle every conflict, if there is one."""
        found = self.earliest(arcs)
        if found is None:
            return None
        times_s, order = found
        listed_s = times_s.tolist()
        events = tuple(
            Event(listed_s[node], self.train_of[node], node - self.first_node[self.train_of[node]])
            for node in sorted(order, key=listed_s.__getitem__)
        )
        dropped = self.broken_transfers(times_s)
        return Plan(events, self.cost(times_s, dropped), frozenset(np.flatnonzero(dropped).tolist()))

    def holds_by_resource(self) -> list[list[Hold]]:
        grouped = defaultdict(list)
        for hold in self.holds:
            grouped[hold.resource].append(hold)
        return list(grouped.values())

    def first_plan(self, hint: Sequence[Step]) -> Plan | None:
        """The plan that uses each resource in the order of the hint, or without one, train by train."""
        rank = {self.node(step): place for place, step in enumerate(hint)}
        arcs = []
        for holds in self.holds_by_resource():
            holds.sort(key=lambda hold: (rank.get(hold.start, len(rank)), hold.start))
            ahead: list[Hold] = []
            for earlier, later in pairwise(holds):
                ahead.append(earlier)
                if earlier.train != later.train:
                    arcs += [hold.before(later) for hold in ahead]
                    ahead = []
        return self.plan(arcs)


def _columns(rows: Sequence[tuple[int, ...]], width: int) -> Ints:
    return np.array(rows, dtype=np.int64).reshape(-1, width).T
