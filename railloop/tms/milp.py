"""The reference optimiser: the whole problem as one MILP, after Luan, Leng, Corman, Meyer de Freitas
and Blum (2021), with an order for every pair of trains on every resource that they share.

It is written to be read and to check the fast solver against. It is slow beyond a dozen trains.
"""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import Any

import highspy
import pulp

from railloop.schemas.errors import NoSolutionError
from railloop.schemas.problem import Problem, Solution, Step
from railloop.tms.network import Arc, Network

Variable = Any  # PuLP has no usable type annotations


class MilpOptimiser:
    """Solves with HiGHS, to the optimum unless a time limit stops it."""

    def __init__(self, time_limit_s: float | None = None) -> None:
        self._time_limit_s = time_limit_s

    def solve(self, problem: Problem, hint: Sequence[Step] = ()) -> Solution:
        network = Network(problem)
        unordered = network.earliest()
        if unordered is None:
            raise NoSolutionError("the problem has no solution, even with each train alone on the track")
        model = _Model(network)
        chosen, bound = model.solve(self._time_limit_s)
        # The times are worked out again from the choices, which clears them of the solver's tolerances.
        candidates = (None if chosen is None else network.plan(chosen), network.first_plan(hint))
        plan = min(filter(None, candidates), key=lambda plan: plan.cost, default=None)
        if plan is None:
            proven = bound == math.inf
            raise NoSolutionError(
                "the problem has no solution" if proven else "no plan was found within the limit"
            )
        return Solution(plan, int(min(bound, plan.cost)))


class _Model:
    def __init__(self, network: Network) -> None:
        self._network = network
        self._milp = pulp.LpProblem("dispatching", pulp.LpMinimize)
        self._count = 0
        self._optional: list[tuple[Variable, Arc]] = []
        self._start = [
            self._variable(op.earliest_s, network.horizon_s if op.latest_s is None else op.latest_s)
            for op in network.operations
        ]
        has_instant_handovers = any(hold.release_s == 0 for hold in network.holds)
        self._rank = (
            [self._variable(0, len(self._start)) for _ in self._start] if has_instant_handovers else []
        )
        self._least_times_are_kept()
        self._resources_hold_one_train()
        kept = self._transfers_work_if_kept()
        # The fixed variable keeps the objective from being empty.
        self._milp += pulp.lpSum([self._variable(0, 0), *self._train_costs(), *self._passenger_costs(kept)])

    def _variable(self, low: float, high: float | None, kind: str = "Continuous") -> Variable:
        self._count += 1
        return self._milp.add_variable(f"x{self._count}", low, high, kind)

    def _arc_holds(self, arc: Arc, when: Variable = 1) -> None:
        big_s = self._network.horizon_s + arc.gap_s - self._network.operations[arc.head].earliest_s
        self._milp += self._start[arc.head] >= self._start[arc.tail] + arc.gap_s - big_s * (1 - when)
        if self._rank and arc.gap_s == 0:  # trains cannot trade places in an instant
            self._milp += self._rank[arc.head] >= self._rank[arc.tail] + 1 - (len(self._rank) + 1) * (
                1 - when
            )

    def _least_times_are_kept(self) -> None:
        for arc in (*self._network.chain, *self._network.precedences):
            self._arc_holds(arc)

    def _resources_hold_one_train(self) -> None:
        for holds in self._network.holds_by_resource():
            for one, other in combinations(holds, 2):
                if one.train != other.train:
                    one_first = self._variable(0, 1, "Integer")
                    for when, arc in ((one_first, one.before(other)), (1 - one_first, other.before(one))):
                        self._arc_holds(arc, when)
                        self._optional.append((when, arc))

    def _transfers_work_if_kept(self) -> list[Variable]:
        kept = [self._variable(0, 1, "Integer") for _ in self._network.transfers]
        for when, arc in zip(kept, self._network.transfers, strict=True):
            self._arc_holds(arc, when)
            self._optional.append((when, arc))
        return kept

    def _lateness(self, step: Step, threshold_s: int) -> Variable:
        late = self._variable(0, None)
        self._milp += late >= self._start[self._network.node(step)] - threshold_s
        return late

    def _train_costs(self) -> list[Variable]:
        terms = []
        for cost in self._network.problem.costs:
            terms.append(cost.per_second * self._lateness(cost.step, cost.threshold_s))
            if cost.increment:
                due = self._variable(0, 1, "Integer")
                big_s = self._network.horizon_s + 1 + abs(cost.threshold_s)
                self._milp += self._start[self._network.node(cost.step)] <= cost.threshold_s - 1 + big_s * due
                terms.append(cost.increment * due)
        return terms

    def _passenger_costs(self, kept: list[Variable]) -> list[Variable]:
        terms = []
        for group in self._network.problem.groups:
            late = self._lateness(group.step, group.threshold_s)
            for transfer, missed_s in group.transfers:
                self._milp += late >= missed_s * (1 - kept[transfer])
            terms.append(group.weight * late)
        return terms

    def solve(self, time_limit_s: float | None) -> tuple[list[Arc] | None, float]:
        """The arcs of the best choices found, and a lower bound: infinite if there is no solution."""
        self._milp.solve(pulp.HiGHS(msg=False, gapRel=0, timeLimit=time_limit_s))
        highs = self._milp.solverModel
        if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
            return None, math.inf
        info = highs.getInfo()
        is_optimal = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        bound = math.ceil(max(0, info.objective_function_value if is_optimal else info.mip_dual_bound) - 1e-3)
        if info.primal_solution_status != highspy.SolutionStatus.kSolutionStatusFeasible:
            return None, bound
        return [arc for when, arc in self._optional if pulp.value(when) > 0.5], bound
