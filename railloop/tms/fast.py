"""The default optimiser: it decides only the conflicts that occur.

It solves the problem with the decisions met so far, looks for conflicts in the answer, adds those, and
solves again. Each answer is a lower bound, and is completed to a plan by settling its conflicts first
come, first served. The best such plan is optimal once the bound has reached it.
"""

import math
import time
from collections.abc import Sequence

import numpy as np

from railloop.schemas.errors import NoSolutionError
from railloop.schemas.problem import Plan, Problem, Solution, Step
from railloop.tms.conflicts import Conflicts
from railloop.tms.network import Arc, Network
from railloop.tms.relaxation import Answer, Relaxation
from railloop.tms.timing import Timing

_WORK_PER_ROUND = 0.02  # for building the model, which CP-SAT does not count


class FastOptimiser:
    """`work_limit` is in CP-SAT's deterministic seconds. A `time_limit_s` makes the result unrepeatable."""

    def __init__(self, work_limit: float = 10, time_limit_s: float | None = None) -> None:
        self._work_limit = work_limit
        self._time_limit_s = time_limit_s or math.inf

    def solve(self, problem: Problem, hint: Sequence[Step] = ()) -> Solution:
        deadline_s = time.monotonic() + self._time_limit_s
        search = _Search(Network(problem), hint)
        work = self._work_limit
        answer = Answer(search.bound, 0, {}, {})
        while search.follow(answer) and work > 0 and (left_s := deadline_s - time.monotonic()) > 0:
            answer = search.relaxation().solve(search.best_cost, work, left_s)
            work -= answer.work + _WORK_PER_ROUND
        return search.solution()


class _Search:
    def __init__(self, network: Network, hint: Sequence[Step]) -> None:
        unordered = network.earliest()
        if unordered is None:
            raise NoSolutionError("the problem has no solution, even with each train alone on the track")
        self._network = network
        self._base_s, _ = unordered
        self._conflicts = Conflicts(network)
        self._timing = Timing(network, self._base_s)
        self._priced = np.zeros(len(network.transfers), dtype=bool)
        self._priced[[transfer for group in network.problem.groups for transfer, _ in group.transfers]] = True
        self._orders: dict[int, None] = {}
        self._transfers: dict[int, None] = {}
        self._precedences: dict[Arc, None] = {}
        self._first = network.first_plan(hint)
        self._best_arcs: list[Arc] | None = None
        self.best_cost = self._first.cost if self._first else None
        self.bound: float = network.cost(self._base_s, np.zeros_like(self._priced))

    def relaxation(self) -> Relaxation:
        orders = {index: self._conflicts.orders[index] for index in self._orders}
        return Relaxation(self._network, self._base_s, orders, list(self._transfers), list(self._precedences))

    def follow(self, answer: Answer) -> bool:
        """Takes in an answer and what it leaves open. False when another round is of no use."""
        self.bound = max(self.bound, answer.bound)
        if answer.lower_first is None or answer.kept is None:
            return False
        known = len(self._orders), len(self._transfers), len(self._precedences)
        timing = self._timing
        timing.reset()
        chosen = [self._conflicts.orders[index][not lower] for index, lower in answer.lower_first.items()]
        chosen += [(self._network.transfers[index],) for index, kept in answer.kept.items() if kept]
        if all(timing.add(arcs) for arcs in chosen):
            self._note_binding()
            self._complete(set(answer.lower_first))
        else:  # a precedence that the model has yet to hear of rules these choices out
            self._precedences.update(dict.fromkeys(self._network.precedences))
        grew = known != (len(self._orders), len(self._transfers), len(self._precedences))
        return grew and (self.best_cost is None or self.bound < self.best_cost)

    def _note_binding(self) -> None:
        """Adds to the model the precedences that pass a delay on, and the transfers that break."""
        times_s = self._timing.times_s
        for arc in self._network.precedences:
            if times_s[arc.tail] + arc.gap_s > self._base_s[arc.head]:
                self._precedences[arc] = None
        broken = self._network.broken_transfers(self._timing.as_array()) & self._priced
        self._transfers.update(dict.fromkeys(np.flatnonzero(broken).tolist()))

    def _complete(self, decided: set[int]) -> None:
        """Settles the conflicts that are left, adding each to the model, and keeps the plan if it is best."""
        timing, conflicts = self._timing, self._conflicts
        while True:
            pairs = conflicts.overlapping(timing.as_array())
            open_orders = [
                order for order in dict.fromkeys(map(conflicts.order_of, pairs)) if order not in decided
            ]
            if not open_orders:
                break
            self._orders.update(dict.fromkeys(open_orders))
            decided.update(open_orders)
            for order in open_orders:
                sides = sorted(conflicts.orders[order], key=self._worst_delay_s)
                if not any(timing.add(arcs) for arcs in sides):
                    return
        self._note_binding()
        times_s = timing.as_array()
        cost = self._network.cost(times_s, self._network.broken_transfers(times_s))
        if (self.best_cost is None or cost < self.best_cost) and self._is_acyclic(timing.arcs):
            self.best_cost, self._best_arcs = cost, timing.arcs

    def _worst_delay_s(self, arcs: Sequence[Arc]) -> int:
        times_s = self._timing.times_s
        return max(times_s[arc.tail] + arc.gap_s - times_s[arc.head] for arc in arcs)

    def _is_acyclic(self, arcs: list[Arc]) -> bool:
        return all(arc.gap_s for arc in arcs) or self._network.earliest(arcs) is not None

    def solution(self) -> Solution:
        plan: Plan | None = self._first if self._best_arcs is None else self._network.plan(self._best_arcs)
        if plan is None:
            proven = self.bound == math.inf
            raise NoSolutionError(
                "the problem has no solution" if proven else "no plan was found within the limit"
            )
        return Solution(plan, int(min(self.bound, plan.cost)))
