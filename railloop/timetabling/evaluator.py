"""Spreads delays, and reroutes every group on the timetable as run."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from railloop.schemas.demand import Floats, Ints
from railloop.timetabling import kernels
from railloop.timetabling.problem import PeriodicProblem
from railloop.timetabling.scenarios import Scenarios, Times
from railloop.timetabling.unrolled import Unrolled

_AT_ONCE = 32
_STEP_WORK = 6e-10
_OVERHEAD_STATIONS = 40


def blocks(count: int, size: int = _AT_ONCE) -> Iterator[range]:
    """Scenarios by the handful, which keeps memory small whatever their number."""
    return (range(start, min(start + size, count)) for start in range(0, count, size))


def times_as_run(unrolled: Unrolled, shifts_s: Ints, primary_s: Times) -> Times:
    """By node and scenario. Nothing happens before its planned time."""
    run_s = np.empty_like(primary_s)
    kernels.spread(unrolled.arcs, unrolled.planned_s(shifts_s), primary_s, run_s)
    return run_s


class Evaluator:
    """Knows the trains of `horizon` periods. `plan` a timetable, and then ask for its delays."""

    def __init__(self, problem: PeriodicProblem, horizon: int) -> None:
        self.problem, self.horizon = problem, horizon
        self.unrolled = Unrolled(problem, horizon)
        weights, stations = problem.weights, len(problem.network.stations)
        self._weights = np.array([weights.wait, weights.transfer, weights.transfer_penalty_s], dtype=float)
        self._planned, self._as_run = (kernels.empty_routes(self.unrolled.nodes, stations) for _ in range(2))
        self._sizes = np.array([problem.group_s, problem.groups_each, horizon * problem.network.period_s])
        self._total_s, self._longest_s = np.zeros((2, stations, stations))
        self._by_pair_s = np.zeros((3, stations, stations))
        ways = self.unrolled.ways
        steps = horizon * (self.unrolled.events + len(ways.change) / 4)
        self.work = _STEP_WORK * steps * (_OVERHEAD_STATIONS + stations)
        """What one routing counts for in a budget."""

    def plan(self, shifts_s: Ints) -> float:
        """The mean generalised time when every train is on time."""
        self._planned.time_s[:-1] = self.unrolled.planned_s(shifts_s)
        kernels.route(self.unrolled.ways, self._weights, self._planned)
        self._by_pair_s.fill(0)
        return self._undisturbed_s(self.problem.group_s, self._total_s, self._longest_s)

    def undisturbed_s(self, group_s: int) -> float:
        """As `plan` gave it, but for groups that come at another interval."""
        return self._undisturbed_s(group_s, *np.empty((2, *self._total_s.shape)))

    def _undisturbed_s(self, group_s: int, total_s: Floats, longest_s: Floats) -> float:
        problem = self.problem
        groups = problem.periods * problem.network.period_s // group_s
        kernels.journeys(self._planned, self._weights[0], group_s, groups, total_s, longest_s)
        return float((problem.shares * total_s).sum()) / groups

    def as_run(self, primary_s: Times) -> Times:
        run_s = np.empty_like(primary_s)
        kernels.spread(self.unrolled.arcs, self._planned.time_s[:-1], primary_s, run_s)
        return run_s

    def passenger_delays_s(self, run_s: Times) -> Floats:
        """For each scenario, the mean of what groups' generalised times rise by. One that falls counts as 0."""
        means_s = np.empty(run_s.shape[1])
        routes = self._planned, self._as_run
        figures = self.problem.shares, self._sizes, self._by_pair_s, means_s
        kernels.passenger_delays(self.unrolled.ways, self._weights, run_s, *routes, *figures)
        return means_s

    def train_delays_s(self, run_s: Times) -> Floats:
        """For each scenario, the mean lateness of an arrival or a pass."""
        counted = self.unrolled.counted
        return np.asarray((run_s[counted] - self._planned.time_s[counted, None]).mean(axis=0))

    def by_pair_s(self) -> Floats:
        """By origin and destination: the mean undisturbed time; and since `plan`, the scenarios' mean delays
        summed, and the worst delay of a group."""
        groups = self.problem.groups_each
        figures_s = [self._total_s / groups, self._by_pair_s[1] / groups, self._by_pair_s[2]]
        return np.where(self.problem.shares > 0, figures_s, 0)

    @property
    def is_exact(self) -> bool:
        """Whether no train beyond the horizon could have served any group better, since `plan`.

        No weight is below 1, so a journey's generalised time is at least the time that it takes.
        """
        problem = self.problem
        longest_s = (self._longest_s + self._by_pair_s[2])[problem.shares > 0].max()
        return bool(
            longest_s <= (self.horizon - problem.periods) * problem.network.period_s - problem.shift_s
        )


@dataclass(frozen=True, slots=True)
class Evaluation:
    """A timetable's delays by scenario, and its figures by the numbers of origin and destination."""

    undisturbed_s: float
    passenger_delays_s: Floats
    train_delays_s: Floats
    pair_undisturbed_s: Floats
    pair_delay_s: Floats
    pair_max_delay_s: Floats


def evaluate(problem: PeriodicProblem, shifts_s: Ints, scenarios: Scenarios) -> Evaluation:
    """The exact figures on all the scenarios."""
    return deque(outcomes(problem, shifts_s, scenarios), maxlen=1).pop()


def outcomes(problem: PeriodicProblem, shifts_s: Ints, scenarios: Scenarios) -> Iterator[Evaluation]:
    """The exact figures on ever more of the scenarios. The horizon grows until it cuts no journey short."""
    evaluator = Evaluator(problem, problem.periods + 2)
    passengers_s, trains_s = [], []
    total_s, worst_s = np.zeros((2, *problem.shares.shape))
    for chosen in blocks(len(scenarios)):
        while True:
            undisturbed_s = evaluator.plan(shifts_s)
            if evaluator.is_exact:
                run_s = evaluator.as_run(scenarios.primary_s(chosen, evaluator.unrolled.periods))
                delays_s = evaluator.passenger_delays_s(run_s)
                if evaluator.is_exact:
                    break
            evaluator = Evaluator(problem, evaluator.horizon + 1 + evaluator.horizon // 4)
        passengers_s.append(delays_s)
        trains_s.append(evaluator.train_delays_s(run_s))
        planned_s, sums_s, maxima_s = evaluator.by_pair_s()
        total_s, worst_s = total_s + sums_s, np.maximum(worst_s, maxima_s)
        by_scenario = np.concatenate(passengers_s), np.concatenate(trains_s)
        yield Evaluation(undisturbed_s, *by_scenario, planned_s, total_s / chosen.stop, worst_s)
