"""The reference: timetable, delays and path choice as one MILP, after Lou (2024), chapters 3 to 5.

It differs from the thesis so that its objective is the evaluator's figure: a missed change takes the real next
train, trains run as early as they can and are never held with foresight, and undisturbed time must not rise.
It is written to be read and to check the fast method against, and proves an optimum only for a few trains.
"""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

import highspy
import numpy as np
import pulp

from railloop.schemas.demand import Ints
from railloop.schemas.errors import SolverError
from railloop.timetabling.budget import WorkBudget
from railloop.timetabling.evaluator import times_as_run
from railloop.timetabling.highs import OUT_OF_TIME, BudgetedHighs
from railloop.timetabling.limits import Limits
from railloop.timetabling.lp import Variable, add_shifts
from railloop.timetabling.paths import START, Catch, Path, PathFinder
from railloop.timetabling.problem import PeriodicProblem
from railloop.timetabling.scenarios import Times
from railloop.timetabling.unrolled import Unrolled


class MilpSolution(NamedTuple):
    """`shifts_s` is None if no timetable was found in the time. No timetable has less delay than `bound_s`."""

    shifts_s: Ints | None
    bound_s: float
    is_optimal: bool


def solve_milp(
    problem: PeriodicProblem, unrolled: Unrolled, primary_s: Times, budget: WorkBudget
) -> MilpSolution:
    """Starts from the original. Only the budget's time counts.

    The model holds undisturbed time for the groups, not for even arrivals.
    """
    model = _TimetableMilp(problem, unrolled)
    for column in range(primary_s.shape[1]):
        if not budget.time_left_s:
            return MilpSolution(None, 0, is_optimal=False)
        model.add_scenario(primary_s[:, [column]], 1 / primary_s.shape[1])
        budget.spend(0)
    return model.solve(budget)


class _Times:
    """The time of each node in one scenario, made when a path first needs it. It stays near that of the original."""

    def __init__(self, model: "_TimetableMilp", primary_s: Times) -> None:
        self._model, self._primary_s = model, primary_s[:, 0].tolist()
        self._is_undisturbed = not primary_s.any()
        original_s = times_as_run(model.unrolled, model.problem.original, primary_s)[:, 0]
        self.finder = PathFinder(model.problem, model.unrolled, original_s, model.most_s)
        self._original_s: list[int] = original_s.tolist()
        self._made: dict[int, Variable] = {START: 0}
        self._works: dict[Catch, Variable] = {}

    def __getitem__(self, node: int) -> Variable:
        waiting = [node]  # not by recursion, which a long chain of trains would exhaust
        while waiting:
            if waiting[-1] in self._made:
                waiting.pop()
            elif missing := [tail for tail, _, _ in self._causes(waiting[-1]) if tail not in self._made]:
                waiting += missing
            else:
                self._made[waiting[-1]] = self._latest_of_causes(waiting[-1])
        return self._made[node]

    def _causes(self, node: int) -> Iterator[tuple[int, int, int]]:
        """The arcs that can set the node's time: tail, least time, and how far the original is from that."""
        for tail, least_s, is_run in () if self._is_undisturbed else self._model.unrolled.arcs_into(node):
            least_s += is_run * self._primary_s[node]
            slack_s = self._original_s[node] - self._original_s[tail] - least_s
            if slack_s < 2 * self._model.most_s or not slack_s:
                yield tail, least_s, slack_s

    def _latest_of_causes(self, node: int) -> Variable:
        model, near_s = self._model, self._original_s[node]
        options = [(model.planned(node), near_s - model.planned_s[node])]
        options += [(self._made[tail] + least_s, slack_s) for tail, least_s, slack_s in self._causes(node)]
        if len(options) == 1:
            return options[0][0]
        time = model.variable(near_s - model.most_s, near_s + model.most_s)
        for chosen, (option, slack_s) in zip(model.one_of(len(options)), options, strict=True):
            model.milp += time >= option
            model.milp += time <= option + (slack_s + 2 * model.most_s) * (1 - chosen)
        return time

    def works(self, catch: Catch) -> Variable:
        """1 exactly if the train is caught. Times are whole seconds."""
        if catch not in self._works:
            model, big_s = self._model, 4 * self._model.most_s + 1
            works = self._works[catch] = model.variable(0, 1, "Integer")
            gap = self[catch.head] - self[catch.tail] - catch.least_s
            model.milp += gap >= -big_s * (1 - works)
            model.milp += gap <= big_s * works - 1
        return self._works[catch]

    def cost(self, path: Path) -> Variable:
        return pulp.lpSum(weight * self[node] for node, weight in path.weights) + path.fixed_s


class _TimetableMilp:
    def __init__(self, problem: PeriodicProblem, unrolled: Unrolled) -> None:
        self.problem, self.unrolled = problem, unrolled
        self.milp = pulp.LpProblem("passengers", pulp.LpMinimize)
        limits = Limits(problem)
        self.most_s = limits.most_s
        self.planned_s: list[int] = unrolled.planned_s(problem.original).tolist()
        self._names = count()
        self._steps = add_shifts(self.milp, limits, unrolled.events, "Integer")
        self._delays: list[Variable] = []
        self._undisturbed = dict(self._groups_take_their_best_paths())
        self._undisturbed_time_does_not_rise()

    def variable(self, low: float, high: float | None, kind: str = "Continuous") -> Variable:
        return self.milp.add_variable(f"x{next(self._names)}", low, high, kind)

    def one_of(self, options: int) -> list[Variable]:
        if options == 1:
            return [1]
        chosen = [self.variable(0, 1, "Integer") for _ in range(options)]
        self.milp += pulp.lpSum(chosen) == 1
        return chosen

    def planned(self, node: int) -> Variable:
        return self.planned_s[node] + self.problem.step_s * self._steps[node % self.unrolled.events]

    def _groups(self, times: _Times, periods: int) -> Iterator[tuple[tuple[int, int, int], list[Path]]]:
        """Origin, destination and time within the period; and the group's paths."""
        problem = self.problem
        for origin in np.flatnonzero(problem.shares.any(axis=1)).tolist():
            destinations = set(np.flatnonzero(problem.shares[origin]).tolist())
            for start_s in range(0, periods * problem.network.period_s, problem.group_s):
                for destination, paths in sorted(times.finder.paths(origin, start_s, destinations).items()):
                    yield (origin, destination, start_s % problem.network.period_s), paths

    def _chosen_time(self, times: _Times, paths: Sequence[Path]) -> Variable:
        """At least the generalised time of one path that works."""
        least_s = min(path.least_s for path in paths)
        time, choices = self.variable(least_s, None), self.one_of(len(paths))
        self.milp += time >= pulp.lpSum(
            chosen * path.least_s for chosen, path in zip(choices, paths, strict=True)
        )
        for chosen, path in zip(choices, paths, strict=True):
            self.milp += time >= times.cost(path) - (path.most_s - least_s) * (1 - chosen)
            for catch in path.doubts:
                self.milp += times.works(catch) >= chosen
        return time

    def _groups_take_their_best_paths(self) -> Iterator[tuple[tuple[int, int, int], Variable]]:
        """Undisturbed times are pinned from above as well, since a longer one would make the delay look less."""
        times = _Times(self, np.zeros((self.unrolled.nodes, 1), dtype=np.int32))
        for group, paths in self._groups(times, 1):
            time, most_s = self._chosen_time(times, paths), max(path.most_s for path in paths)
            for path in paths:
                missed = pulp.lpSum(1 - times.works(catch) for catch in path.doubts)
                self.milp += time <= times.cost(path) + (most_s - path.least_s) * missed
            yield group, time

    def _undisturbed_time_does_not_rise(self) -> None:
        problem = self.problem
        groups = problem.groups_each / problem.periods
        total = pulp.lpSum(
            float(problem.shares[group[:2]]) * time for group, time in self._undisturbed.items()
        )
        self.milp += total <= groups * problem.undisturbed_s(problem.original, problem.group_s)

    def add_scenario(self, primary_s: Times, probability: float) -> None:
        problem, times = self.problem, _Times(self, primary_s)
        for group, paths in self._groups(times, problem.periods):
            delay = self.variable(0, None)
            self.milp += delay >= self._chosen_time(times, paths) - self._undisturbed[group]
            self._delays.append(probability * float(problem.shares[group[:2]]) / problem.groups_each * delay)

    def solve(self, budget: WorkBudget) -> MilpSolution:
        self.milp += pulp.lpSum(self._delays)
        self.milp.solve(BudgetedHighs(budget, start={step.name: 0 for step in self._steps}))
        highs = self.milp.solverModel
        status, info = highs.getModelStatus(), highs.getInfo()
        if status not in (highspy.HighsModelStatus.kOptimal, *OUT_OF_TIME):
            raise SolverError(f"the MILP ended as {status.name}, though the original timetable solves it")
        bound_s = max(info.mip_dual_bound, 0)
        if info.primal_solution_status != highspy.SolutionStatus.kSolutionStatusFeasible:
            return MilpSolution(None, bound_s, is_optimal=False)
        steps = np.array([round(pulp.value(step) or 0) for step in self._steps])
        return MilpSolution(steps * self.problem.step_s, bound_s, status == highspy.HighsModelStatus.kOptimal)
