"""The reference optimiser: the whole problem as one MILP, after Luan, Leng, Corman, Meyer de Freitas
and Blum (2021), with an order for every pair of trains on every resource that they share.

It is written to be read and to check the fast solver against. It is slow beyond a dozen trains.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import Any, NamedTuple

import highspy
import pulp

from railloop.schemas.errors import NoSolutionError
from railloop.schemas.problem import Problem, Solution, Step
from railloop.tms.holds import Hold, Holds
from railloop.tms.network import Arc, Network, Term
from railloop.tms.ticks import Ticks

Variable = Any  # PuLP has no usable type annotations


class MilpOptimiser:
    """Solves with HiGHS, to the optimum unless a time limit stops it."""

    def __init__(self, time_limit_s: float | None = None) -> None:
        self._time_limit_s = time_limit_s

    def solve(self, problem: Problem, hint: Sequence[Step] = ()) -> Solution:
        network = Network(problem)
        found, bound = _Model(network).solve(self._time_limit_s)
        candidates = [each for each in (found, network.following(hint)) if each is not None]
        if not candidates:
            is_proven = bound == math.inf
            raise NoSolutionError(
                "the problem has no solution" if is_proven else "no plan was found within the limit"
            )
        plan = network.plan(min(candidates, key=network.cost))
        return Solution(plan, int(min(bound, plan.cost)))


class _Instant(NamedTuple):
    """A time. Ranks order the events of one instant, in which trains could otherwise trade places."""

    time_s: Variable
    earliest_s: int
    rank: Variable | None


class _Model:
    def __init__(self, network: Network) -> None:
        self._network = network
        self._milp = pulp.LpProblem("dispatching", pulp.LpMinimize)
        self._count, self._last_s = 0, network.horizon_s + 2
        holds = Holds(network).rows
        self._needs_ranks = any(hold.release_s == 0 for hold in holds)
        nodes = range(len(network.operations))
        self._start = [self._instant(network.base_s[node]) for node in nodes]
        self._taken = [1 if network.is_mandatory[node] else self._flag() for node in nodes]
        self._end = self._trains_take_one_way()
        for arc in network.precedences:
            self._arc_holds(arc)
        self._orders = self._resources_hold_one_train(holds)
        self._kept = [self._flag() for _ in network.transfers]
        for arc, is_kept in zip(network.transfers, self._kept, strict=True):
            self._arc_holds(arc, is_kept)
        self._excess_s = self._variable(0, None)
        costs = [self._cost(term) for term in network.terms]
        # The fixed variable keeps the objective from being empty.
        self._milp += pulp.lpSum(
            [self._variable(0, 0), *costs, network.problem.worst_weight * self._excess_s]
        )

    def _variable(self, low: float, high: float | None, kind: str = "Continuous") -> Variable:
        self._count += 1
        return self._milp.add_variable(f"x{self._count}", low, high, kind)

    def _flag(self) -> Variable:
        return self._variable(0, 1, "Integer")

    def _instant(self, earliest_s: int) -> _Instant:
        rank = self._variable(0, len(self._network.operations)) if self._needs_ranks else None
        return _Instant(self._variable(earliest_s, self._last_s), earliest_s, rank)

    def _follows(self, head: _Instant, tail: _Instant, gap_s: int, *when: Variable, ranks: int = 1) -> None:
        unmet = len(when) - pulp.lpSum(when)
        big_s = self._last_s + gap_s - head.earliest_s
        self._milp += head.time_s >= tail.time_s + gap_s - big_s * unmet
        if head.rank is not None and tail.rank is not None and not gap_s:
            self._milp += head.rank >= tail.rank + ranks - (len(self._start) + 1) * unmet

    def _arc_holds(self, arc: Arc, *when: Variable) -> None:
        tail, head, gap_s = arc
        self._follows(
            self._start[head], self._start[tail], gap_s, self._taken[tail], self._taken[head], *when
        )

    def _trains_take_one_way(self) -> dict[int, _Instant]:
        """Returns when each node ends."""
        network, end = self._network, {}
        ways_in: defaultdict[int, list[Variable]] = defaultdict(list)
        for node, successors in enumerate(network.successors):
            start, taken = self._start[node], self._taken[node]
            if not network.is_mandatory[node]:
                self._milp += taken == pulp.lpSum(ways_in[node])
            if network.latest_s[node] < network.horizon_s:
                self._milp += start.time_s <= network.latest_s[node] + (network.horizon_s + 3) * (1 - taken)
            if len(successors) == 1:
                ways, end[node] = [taken], self._start[successors[0]]
            else:
                ways = [self._flag() for _ in successors]
            if len(successors) > 1:
                self._milp += pulp.lpSum(ways) == taken
                end[node] = self._instant(network.base_s[node])
            for way, successor in zip(ways, successors, strict=True):
                ways_in[successor].append(way)
                self._follows(self._start[successor], start, network.operations[node].min_duration_s, way)
                if len(successors) > 1:
                    self._follows(end[node], self._start[successor], 0, way, ranks=0)
        return end

    def _resources_hold_one_train(self, holds: Sequence[Hold]) -> list[tuple[Variable, Hold, Hold]]:
        by_resource = defaultdict(list)
        for hold in holds:
            by_resource[hold.resource].append(hold)
        orders = []
        for one, other in (pair for each in by_resource.values() for pair in combinations(each, 2)):
            if one.train != other.train:
                one_first, taken = self._flag(), (self._taken[one.start], self._taken[other.start])
                for when, first, second in ((one_first, one, other), (1 - one_first, other, one)):
                    self._follows(
                        self._start[second.start], self._end[first.last], first.release_s, when, *taken
                    )
                    orders.append((when, first, second))
        return orders

    def _cost(self, term: Term) -> Variable:
        start_s, untaken = self._start[term.node].time_s, 1 - self._taken[term.node]
        big_s = max(0, self._last_s - term.threshold_s) + 1
        delay_s, is_due = self._variable(0, None), self._flag() if term.increment else 0
        self._milp += delay_s >= start_s - term.threshold_s - big_s * untaken
        for transfer, missed_s in term.missed_s:
            self._milp += delay_s >= missed_s * (1 - self._kept[transfer] - untaken)
        if term.increment:
            self._milp += start_s <= term.threshold_s - 1 + big_s * (is_due + untaken)
        if term.is_group and self._network.problem.worst_weight:
            self._milp += self._excess_s >= delay_s - self._network.problem.tolerated_s
        return term.weight * delay_s + term.increment * is_due

    def solve(self, time_limit_s: float | None) -> tuple[Ticks | None, float]:
        """The best plan found, and a lower bound: infinite if there is no solution."""
        self._milp.solve(pulp.HiGHS(msg=False, gapRel=0, timeLimit=time_limit_s))
        highs = self._milp.solverModel
        if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
            return None, math.inf
        info = highs.getInfo()
        is_optimal = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        bound = math.ceil(max(0, info.objective_function_value if is_optimal else info.mip_dual_bound) - 1e-3)
        if info.primal_solution_status != highspy.SolutionStatus.kSolutionStatusFeasible:
            return None, bound
        return self._chosen(), bound

    def _chosen(self) -> Ticks | None:
        """The times are worked out again from the choices, which clears them of the solver's tolerances."""
        network = self._network
        route = [node for node, taken in enumerate(self._taken) if pulp.value(taken) > 0.5]
        following = dict(pairwise(route))
        arcs = [
            arc for arc, kept in zip(network.transfers, self._kept, strict=True) if pulp.value(kept) > 0.5
        ]
        arcs += [
            Arc(following[first.last], second.start, first.release_s)
            for when, first, second in self._orders
            if first.last in following and pulp.value(when) > 0.5
        ]
        return network.earliest(route, [*network.precedences, *arcs])
