"""The LP, the MILP and the fast method, against trying every timetable."""

import itertools
import math
import random

import numpy as np
import pytest

from railloop.timetabling.budget import WorkBudget
from railloop.timetabling.checker import violations
from railloop.timetabling.evaluator import evaluate
from railloop.timetabling.limits import Limits
from railloop.timetabling.optimisers import by_milp, operator_centric, passenger_centric
from railloop.timetabling.scenarios import DrawnScenarios
from tests.timetabling.networks import FEEDER, problem_of, random_problem, write_instance


def quiet(step):
    pass


def delay_s(problem, shifts_s, scenarios):
    assert violations(problem, shifts_s) == []
    return evaluate(problem, shifts_s, scenarios).passenger_delays_s.mean()


@pytest.fixture(scope="module", params=range(3))
def tiny(request, tmp_path_factory):
    """A problem of six events, its scenarios, and the least delays of all its 729 timetables.

    The last of those is the least train delay if undisturbed time may rise.
    """
    lines = [[(1, 3), (2, 13, 16), (3, 24)], [(2, 17), (4, 27)]]
    trips = {(1, 4): 5, (1, 3): 2, (2, 3): 1, (2, 4): 3}
    folder = write_instance(tmp_path_factory.mktemp("tiny"), lines, trips, more=[("headway", 3, 5, 1, 29)])
    problem = problem_of(folder, group_s=600)
    scenarios = DrawnScenarios(problem.network, 4, 0.4, 180, [request.param])
    allowed, unbound = [], []
    for shifts_s in map(np.array, itertools.product((-60, 0, 60), repeat=6)):
        faults = violations(problem, shifts_s)
        if all(fault.startswith("undisturbed") for fault in faults):
            outcome = evaluate(problem, shifts_s, scenarios)
            unbound.append(outcome.train_delays_s.mean())
            allowed += [(outcome.passenger_delays_s.mean(), unbound[-1])] * (not faults)
    least_s = np.min(allowed, axis=0)
    assert least_s[0] < delay_s(problem, problem.original, scenarios)
    return problem, scenarios, *least_s, min(unbound)


def test_the_milp_proves_the_best_timetable(tiny):
    problem, scenarios, least_s, _, _ = tiny
    found = by_milp(problem, scenarios, WorkBudget())
    assert found.is_optimal
    assert (delay_s(problem, found.shifts_s, scenarios), found.bound_s) == pytest.approx((least_s, least_s))


def test_the_fast_method_finds_it(tiny):
    problem, scenarios, least_s, _, _ = tiny
    found = passenger_centric(problem, scenarios, problem.original, WorkBudget(0.2), 0, quiet)
    assert delay_s(problem, found, scenarios) == pytest.approx(least_s)


def test_the_operator_timetable_has_the_least_train_delay(tiny):
    problem, scenarios, _, least_s, unbound_s = tiny
    found = operator_centric(problem, scenarios, WorkBudget(0.3), 0, quiet)
    assert violations(problem, found.shifts_s) == []
    assert found.lp_delay_s == pytest.approx(unbound_s)
    assert evaluate(problem, found.shifts_s, scenarios).train_delays_s.mean() == pytest.approx(least_s)


@pytest.mark.parametrize("seed", range(4))
def test_on_random_networks_the_milps_objective_is_the_evaluators_and_the_fast_method_reaches_it(
    tmp_path, seed
):
    problem = random_problem(tmp_path, seed, lines=3, most_stops=3, group_s=600)
    scenarios = DrawnScenarios(problem.network, 2, 0.3, 200, [seed])
    milp = by_milp(problem, scenarios, WorkBudget())
    fast = passenger_centric(problem, scenarios, problem.original, WorkBudget(0.4), 0, quiet)
    assert delay_s(problem, milp.shifts_s, scenarios) == pytest.approx(milp.bound_s, abs=1e-3)
    assert delay_s(problem, fast, scenarios) == pytest.approx(milp.bound_s, rel=0.02)


def test_a_small_budget_fixes_the_paths_and_still_gains_on_fresh_scenarios(tmp_path):
    problem, steps = random_problem(tmp_path, 1, lines=8, group_s=60, shift_s=120), []
    seen, fresh = (DrawnScenarios(problem.network, 100, 0.2, 180, [stream]) for stream in range(2))
    found = passenger_centric(problem, seen, problem.original, WorkBudget(0.15), 0, steps.append)
    assert "round 1" in steps[0]
    assert delay_s(problem, found, fresh) < 0.95 * delay_s(problem, problem.original, fresh)


def test_moves_keep_every_limit(tmp_path):
    problem = random_problem(tmp_path, 0, lines=8, shift_s=170, step_s=20)
    rng, limits, shifts_s, reached = random.Random(0), Limits(problem), problem.original, set()
    for _ in range(200):
        shifts_s = limits.moved(
            shifts_s, np.array(rng.sample(range(len(shifts_s)), 3)), rng.choice((-9, -2, 2, 9))
        )
        assert all(fault.startswith("undisturbed") for fault in violations(problem, shifts_s))
        reached.update(shifts_s.tolist())
    assert reached == set(range(-160, 161, 20))


def test_a_milp_without_time_gives_no_timetable(tmp_path):
    problem = problem_of(write_instance(tmp_path, FEEDER, {(1, 3): 1}))
    found = by_milp(problem, DrawnScenarios(problem.network, 2, 0.5, 180, [0]), WorkBudget(time_s=0))
    assert found.shifts_s is None


def test_ctrl_c_gets_through_the_solver(tmp_path):
    problem, calls = random_problem(tmp_path, 0, group_s=600), itertools.count()

    def press():
        if next(calls) == 2:  # the first two come while the model is built
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        by_milp(problem, DrawnScenarios(problem.network, 2, 0.3, 200, [0]), WorkBudget(on_spend=press))


def test_a_search_ends_when_its_clock_says_so(tmp_path):
    problem, now_s = random_problem(tmp_path, 0, group_s=60), [0.0]

    def tick():
        now_s[0] += 0.01

    scenarios, budget = (
        DrawnScenarios(problem.network, 8, 0.2, 180, [0]),
        WorkBudget(math.inf, 5, tick, lambda: now_s[0]),
    )
    passenger_centric(problem, scenarios, problem.original, budget, 0, quiet)
    assert now_s[0] == pytest.approx(5, abs=0.1)
