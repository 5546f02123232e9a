"""What every `Optimiser` must do."""

from dataclasses import replace

import pytest

from railloop.schemas.errors import NoSolutionError
from railloop.schemas.problem import DelayCost, Group, Operation, Precedence, Problem, Step, Use
from railloop.tms.checker import violations
from railloop.tms.fast import FastOptimiser
from railloop.tms.milp import MilpOptimiser
from tests.tms.problems import brute_force, random_problem, routed_problem, train


@pytest.fixture(params=[FastOptimiser, MilpOptimiser])
def optimiser(request):
    return request.param()


def optimum(optimiser, problem):
    solution = optimiser.solve(problem)
    assert violations(problem, solution.plan) == []
    assert (solution.status, solution.bound) == ("optimal", solution.plan.cost)
    return solution.plan


@pytest.mark.parametrize("seed", range(60))
def test_the_optimum_is_that_of_brute_force(optimiser, seed):
    problem = random_problem(seed)
    assert optimum(optimiser, problem).cost == brute_force(problem)


@pytest.mark.parametrize("seed", range(60))
def test_the_optimum_with_routes_and_all_prices_is_that_of_brute_force(optimiser, seed):
    problem = routed_problem(seed)
    assert optimum(optimiser, problem).cost == brute_force(problem)


def test_a_short_train_that_comes_later_goes_first(optimiser):
    """Long first costs the short one 100 + 10 - 5 s. Short first costs the long one 5 + 20 + 10 s."""
    trains = train(("bridge", 100, 10)), train(("bridge", 20, 10), earliest_s=5)
    problem = Problem(trains, (DelayCost(Step(0, 2), 100, 1), DelayCost(Step(1, 2), 25, 1)))
    assert optimum(optimiser, problem).cost == 35


def test_trains_do_not_trade_places_in_an_instant(optimiser):
    trains = train(("a", 10, 0), ("b", 10, 0)), train(("b", 10, 0), ("a", 10, 0))
    problem = Problem(trains, (DelayCost(Step(0, 3), 20, 1), DelayCost(Step(1, 3), 20, 1)))
    assert optimum(optimiser, problem).cost == 20


def test_three_trains_do_not_rotate_in_an_instant(optimiser):
    trains = tuple(train((here, 10, 0), (there, 10, 0)) for here, there in ("ab", "bc", "ca"))
    problem = Problem(trains, tuple(DelayCost(Step(number, 3), 20, 1) for number in range(3)))
    assert optimum(optimiser, problem).cost == brute_force(problem) > 0


def test_an_earlier_long_release_outlasts_a_later_short_one(optimiser):
    trains = train(("a", 10, 50), ("a", 10, 1)), train(("a", 100, 0), earliest_s=1)
    problem = Problem(trains, (DelayCost(Step(0, 3), 20, 10), DelayCost(Step(1, 1), 0, 1)))
    assert optimum(optimiser, problem).cost == 60


@pytest.mark.parametrize(("changing", "dropped"), [(1, {0}), (50, set())])
def test_a_connection_is_held_only_for_enough_passengers(optimiser, changing, dropped):
    """Holding costs the 20 aboard 100 s each. Those who change would lose 900 s."""
    problem = Problem(
        (train(("a", 10, 1), earliest_s=90), train(("b", 10, 1))),
        transfers=(Precedence(Step(0, 1), Step(1, 1), 10),),
        groups=(Group(20, Step(1, 2), 10), Group(changing, Step(1, 2), 10, ((0, 900),))),
    )
    assert optimum(optimiser, problem).dropped_transfers == dropped


def test_a_problem_without_a_solution_says_so(optimiser):
    at_once = (Operation(10, (1,), (Use("a", 1),), latest_s=0), Operation(0, ()))
    with pytest.raises(NoSolutionError, match="has no solution"):
        optimiser.solve(Problem((at_once, at_once)))
    assert optimum(optimiser, Problem((at_once, (replace(at_once[0], latest_s=11), at_once[1])))).cost == 0


def test_a_problem_without_trains_has_an_empty_plan(optimiser):
    assert optimum(optimiser, Problem(())).events == ()
