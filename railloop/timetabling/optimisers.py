"""The operator-centric and the passenger-centric timetable. Both keep every limit, undisturbed time included."""

import math
import random
from operator import attrgetter
from typing import NamedTuple

from railloop.schemas.demand import Ints
from railloop.schemas.progress import Progress
from railloop.timetabling.budget import WorkBudget
from railloop.timetabling.evaluator import Evaluator
from railloop.timetabling.limits import Limits
from railloop.timetabling.lp import least_train_delay
from railloop.timetabling.milp import MilpSolution, solve_milp
from railloop.timetabling.objectives import FixedPathDelay, PassengerObjective, passenger_terms, train_terms
from railloop.timetabling.problem import PeriodicProblem
from railloop.timetabling.scenarios import Scenarios
from railloop.timetabling.search import Candidate, Search
from railloop.timetabling.unrolled import Unrolled

_LP_SHARE = 0.3  # beyond this, more scenarios in the LP gain less than more search does
_LP_WORK = 5e-9  # for the square of its nodes times its scenarios
_LP_MOST_WORK = 50
_SWEEPS = 400  # moves for each event, in one run of annealing
_FEW_SWEEPS = 60  # with no more than these, a run of annealing does not settle
_RACED_SCENARIOS = 32  # about as many as an average move is tried on
_MOST_RUNS = 12
_ROUNDS = 6
_POLISHING_SHARE = 0.15
_ROUNDING_S = 0.001
_HOT, _WARM, _COLD = 3.0, 1.0, 0.1


class OperatorSolution(NamedTuple):
    """`lp_delay_s` is the LP's optimum on its scenarios, which undisturbed time does not bind. None if unsolved."""

    shifts_s: Ints
    lp_scenarios: int
    lp_delay_s: float | None


def operator_centric(
    problem: PeriodicProblem, scenarios: Scenarios, budget: WorkBudget, seed: int, progress: Progress
) -> OperatorSolution:
    """The LP, on as many scenarios as the budget allows; then a search on all, which restores undisturbed time."""
    limits, unrolled = Limits(problem), Unrolled(problem, problem.periods)
    part, solved = budget.part(_LP_SHARE), None
    count = min(len(scenarios), int(math.sqrt(min(part.left, _LP_MOST_WORK) / _LP_WORK) / unrolled.nodes))
    if count:
        progress(f"Operator-centric: solving the LP for {count} scenarios")
        primary_s = scenarios.primary_s(range(count), unrolled.periods)
        solved = least_train_delay(problem, limits, unrolled, primary_s, part)
        part.spend(_LP_WORK * primary_s.size**2)
    progress("Operator-centric: searching")
    evaluator = _searching_evaluator(problem)
    search = Search(evaluator, limits, random.Random(seed))
    objective = FixedPathDelay(unrolled, scenarios, train_terms(unrolled))
    original = search.tried(problem.original, objective, budget)
    found = search.tried(limits.rounded(solved[0]), objective, budget) if solved else original
    if not (solved and found.is_allowed and count == len(scenarios)):
        heat = _WARM if budget.left / evaluator.work > _FEW_SWEEPS * unrolled.events else _COLD
        found = search.anneal(found.shifts_s, objective, budget, 2 * _SWEEPS * unrolled.events, heat)
    return OperatorSolution(
        _best(original, found).shifts_s, count if solved else 0, solved[1] if solved else None
    )


def passenger_centric(
    problem: PeriodicProblem,
    scenarios: Scenarios,
    start_s: Ints,
    budget: WorkBudget,
    seed: int,
    progress: Progress,
) -> Ints:
    """No worse on these scenarios than the original, or than the start if that is allowed.

    Where the budget affords it, annealing runs on the evaluator itself. Otherwise it runs with paths fixed.
    """
    evaluator = _searching_evaluator(problem)
    search, exact = (
        Search(evaluator, Limits(problem), random.Random(seed)),
        PassengerObjective(evaluator, scenarios),
    )
    best = _best(*(search.tried(shifts_s, exact, budget) for shifts_s in (problem.original, start_s)))
    events = len(start_s)
    sweeps = budget.left / search.work_of_move(min(len(scenarios), _RACED_SCENARIOS)) / events
    if sweeps < _FEW_SWEEPS:
        best = _with_paths_fixed(
            problem, scenarios, search, exact, best, budget.part(1 - _POLISHING_SHARE), progress
        )
    else:
        runs, part = int(min(max(sweeps / _SWEEPS, 1), _MOST_RUNS)), budget.part(1 - _POLISHING_SHARE)
        for run in range(runs):
            progress(f"Passenger-centric: search {run + 1} of {runs}, from a delay of {best.delay_s:.1f} s")
            heat = _HOT if run % 2 else _WARM
            found = search.anneal(
                problem.original, exact, part.part(1 / (runs - run)), _SWEEPS * events, heat
            )
            best = _best(best, found)
    if budget.left > len(scenarios) * evaluator.work:
        progress(f"Passenger-centric: polishing, from a delay of {best.delay_s:.1f} s")
        best = search.anneal(best.shifts_s, exact, budget, _SWEEPS * events, _COLD)
    return best.shifts_s


def by_milp(problem: PeriodicProblem, scenarios: Scenarios, budget: WorkBudget) -> MilpSolution:
    unrolled = _searching_evaluator(problem).unrolled
    return solve_milp(problem, unrolled, scenarios.primary_s(range(len(scenarios)), unrolled.periods), budget)


def _with_paths_fixed(
    problem: PeriodicProblem,
    scenarios: Scenarios,
    search: Search,
    exact: PassengerObjective,
    best: Candidate,
    budget: WorkBudget,
    progress: Progress,
) -> Candidate:
    """Alternates between routing the passengers and searching on their paths. The evaluator judges each round."""
    unrolled, now = Unrolled(problem, problem.periods + 1), best
    for number in range(_ROUNDS):
        if not budget.left:
            break
        progress(f"Passenger-centric: round {number + 1} of {_ROUNDS}, from a delay of {best.delay_s:.1f} s")
        part = budget.part(1 / (_ROUNDS - number))
        estimate = FixedPathDelay(unrolled, scenarios, passenger_terms(problem, now.shifts_s))
        estimate.calibrate(now.shifts_s, now.delay_s)
        found = search.anneal(now.shifts_s, estimate, part, _SWEEPS * unrolled.events // _ROUNDS, _COLD)
        now = search.tried(found.shifts_s, exact, budget)
        best = _best(best, now)
    return best


def _best(*candidates: Candidate) -> Candidate:
    """The first of those with the least delay. One must be allowed."""
    return min((each for each in candidates if each.is_allowed), key=attrgetter("delay_s"))


def _searching_evaluator(problem: PeriodicProblem) -> Evaluator:
    """Its horizon holds every undisturbed journey, and one period more for the late.

    To prove that no journey is cut short takes a longer one, which is left to the judging.
    """
    exact_s, horizon = problem.undisturbed_s(problem.original, problem.group_s), problem.periods
    while True:
        evaluator, horizon = Evaluator(problem, horizon), horizon + 1
        if evaluator.plan(problem.original) < exact_s + _ROUNDING_S or evaluator.is_exact:
            return Evaluator(problem, horizon)
