"""The CP-SAT model of those decisions that have come up so far. Its optimum bounds the problem's."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from ortools.sat.python import cp_model

from railloop.schemas.demand import Ints
from railloop.schemas.problem import DelayCost, Group
from railloop.tms.conflicts import Order
from railloop.tms.network import Arc, Network


@dataclass(frozen=True, slots=True)
class Answer:
    """`bound` is infinite if no choice beats the cost to beat. The choices are None if none was found."""

    bound: float
    work: float
    lower_first: dict[int, bool] | None = None
    kept: dict[int, bool] | None = None


class Relaxation:
    """Only nodes at the ends of its arcs are variables. Each other node follows the variable before it."""

    def __init__(
        self,
        network: Network,
        base_s: Ints,
        orders: Mapping[int, Order],
        transfers: Sequence[int],
        precedences: Sequence[Arc],
    ) -> None:
        self._network = network
        self._base_s: list[int] = base_s.tolist()
        self._model = cp_model.CpModel()
        arcs = [
            *(arc for order in orders.values() for side in order for arc in side),
            *(network.transfers[transfer] for transfer in transfers),
            *precedences,
        ]
        self._nodes = sorted({node for arc in arcs for node in (arc.tail, arc.head)})
        self._time = {node: self._new_time(node) for node in self._nodes}
        self._rank: dict[int, cp_model.IntVar] = {}
        self._needs_ranks = any(arc.gap_s == 0 for arc in arcs)
        self._trains_run_in_sequence()
        for arc in precedences:
            self._require(arc)
        self._lower_first = {index: self._decision(*order) for index, order in orders.items()}
        self._kept = {index: self._decision([network.transfers[index]], []) for index in transfers}
        self._base_cost = network.cost(base_s, np.zeros(len(network.transfers), dtype=bool))
        self._extra_cost = self._cost_above_base()
        self._model.minimize(self._extra_cost)

    def _new_time(self, node: int) -> cp_model.IntVar:
        latest_s = self._network.operations[node].latest_s
        return self._model.new_int_var(
            self._base_s[node], self._network.horizon_s if latest_s is None else latest_s, ""
        )

    def _trains_run_in_sequence(self) -> None:
        network = self._network
        for earlier, later in pairwise(self._nodes):
            if network.train_of[earlier] == network.train_of[later]:
                self._require(Arc(earlier, later, network.elapsed_s[later] - network.elapsed_s[earlier]))
        for node, operation in enumerate(network.operations):
            if operation.latest_s is not None and (lead := self._lead(node)):
                self._model.add(self._time[lead[0]] + lead[1] <= operation.latest_s)

    def _require(self, arc: Arc, *when: cp_model.LiteralT) -> None:
        self._model.add(self._time[arc.head] - self._time[arc.tail] >= arc.gap_s).only_enforce_if(*when)
        if arc.gap_s == 0 and self._needs_ranks:
            # Times cannot rule out a cycle of no length, so ranks order the events of one instant.
            for node in arc[:2]:
                if node not in self._rank:
                    self._rank[node] = self._model.new_int_var(0, len(self._nodes), "")
            self._model.add(self._rank[arc.head] > self._rank[arc.tail]).only_enforce_if(*when)

    def _decision(self, if_true: Iterable[Arc], if_false: Iterable[Arc]) -> cp_model.IntVar:
        choice = self._model.new_bool_var("")
        for arc in if_true:
            self._require(arc, choice)
        for arc in if_false:
            self._require(arc, ~choice)
        return choice

    def _lead(self, node: int) -> tuple[int, int] | None:
        """The train's last variable at or before a node, and the least time from there to the node."""
        index = bisect_right(self._nodes, node) - 1
        network = self._network
        if index < 0 or network.train_of[self._nodes[index]] != network.train_of[node]:
            return None
        return self._nodes[index], network.elapsed_s[node] - network.elapsed_s[self._nodes[index]]

    def _cost_above_base(self) -> cp_model.LinearExpr:
        """A cost counts from the time at which it exceeds that of the base times. Equal ones are merged."""
        slopes: Counter[tuple[int, int]] = Counter()
        priced: defaultdict[tuple[int, int, tuple[tuple[int, int], ...]], int] = defaultdict(int)
        terms: list[tuple[cp_model.IntVar, int]] = []
        entries: tuple[DelayCost | Group, ...] = (*self._network.problem.costs, *self._network.problem.groups)
        for entry in entries:
            node = self._network.node(entry.step)
            from_s = max(entry.threshold_s, self._base_s[node])
            if isinstance(entry, Group):
                prices = tuple(
                    (t, s - from_s + entry.threshold_s) for t, s in entry.transfers if t in self._kept
                )
                if prices:
                    priced[node, from_s, prices] += entry.weight
                    continue
            if lead := self._lead(node):
                slopes[lead[0], from_s - lead[1]] += (
                    entry.weight if isinstance(entry, Group) else entry.per_second
                )
                if (
                    isinstance(entry, DelayCost)
                    and entry.increment
                    and self._base_s[node] < entry.threshold_s
                ):
                    due = self._model.new_bool_var("")
                    self._model.add(self._time[lead[0]] + lead[1] < entry.threshold_s).only_enforce_if(~due)
                    terms.append((due, entry.increment))
        terms += [
            (self._lateness(node, from_s, ()), weight) for (node, from_s), weight in slopes.items() if weight
        ]
        terms += [(self._lateness(*key), weight) for key, weight in priced.items()]
        return cp_model.LinearExpr.weighted_sum([term for term, _ in terms], [weight for _, weight in terms])

    def _lateness(self, node: int, from_s: int, prices: Sequence[tuple[int, int]]) -> cp_model.IntVar:
        most_s = max(0, self._network.horizon_s - from_s, *(price_s for _, price_s in prices))
        late = self._model.new_int_var(0, most_s, "")
        if lead := self._lead(node):
            self._model.add(late >= self._time[lead[0]] + (lead[1] - from_s))
        for transfer, price_s in prices:
            self._model.add(late >= price_s).only_enforce_if(~self._kept[transfer])
        return late

    def solve(self, to_beat: int | None, work_limit: float, time_limit_s: float) -> Answer:
        if to_beat is not None:
            self._model.add(self._extra_cost <= to_beat - 1 - self._base_cost)
        solver = cp_model.CpSolver()
        # One worker repeats exactly. These models are small, and probing or an LP only slows them down.
        solver.parameters.num_workers = 1
        solver.parameters.linearization_level = 0
        solver.parameters.cp_model_probing_level = 0
        solver.parameters.symmetry_level = 0
        solver.parameters.max_deterministic_time = work_limit
        solver.parameters.max_time_in_seconds = time_limit_s
        solver.parameters.catch_sigint_signal = False
        status = solver.solve(self._model)
        work = solver.deterministic_time
        if status == cp_model.INFEASIBLE:
            return Answer(np.inf, work)
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return Answer(self._base_cost, work)
        return Answer(
            self._base_cost + round(solver.best_objective_bound),
            work,
            {index: solver.boolean_value(choice) for index, choice in self._lower_first.items()},
            {index: solver.boolean_value(choice) for index, choice in self._kept.items()},
        )
