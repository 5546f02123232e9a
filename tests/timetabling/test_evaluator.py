"""Delays and journeys as run, against cases by hand and a plain search."""

import random

import numpy as np
import pytest

from railloop.schemas.errors import InputError
from railloop.schemas.periodic import PrimaryDelay
from railloop.timetabling.evaluator import evaluate
from railloop.timetabling.limits import Limits
from railloop.timetabling.router import Weights
from railloop.timetabling.scenarios import DrawnScenarios, ListedScenarios
from tests.timetabling.networks import (
    FEEDER,
    THESIS,
    problem_of,
    random_problem,
    slow_journeys,
    slow_times,
    write_instance,
)


def minutes_late(problem, *delays):
    """The passengers' and the trains' mean delay. A delay is an event's index, a period and minutes."""
    scenario = [PrimaryDelay(event, period, 60 * minutes) for event, period, minutes in delays]
    outcome = evaluate(problem, problem.original, ListedScenarios(problem.network, [scenario]))
    return outcome.passenger_delays_s[0] / 60, outcome.train_delays_s[0] / 60


@pytest.fixture
def feeder(tmp_path):
    return problem_of(write_instance(tmp_path, FEEDER, {(1, 3): 1}))


def test_a_supplement_absorbs_a_delay(feeder):
    assert minutes_late(feeder, (1, 0, 1)) == (0, 0)


def test_a_change_of_exactly_the_least_time_is_made(feeder):
    """A minute of changing becomes one of riding, which is no delay."""
    assert minutes_late(feeder, (1, 0, 2)) == (0, 0.5)


def test_a_missed_change_takes_the_next_train(feeder):
    """The ride takes 2 minutes more, and the change 32 in place of 4."""
    assert minutes_late(feeder, (1, 0, 3)) == (2 + 2.5 * 28, 1)


def test_that_next_train_has_its_own_delay(feeder):
    assert minutes_late(feeder, (1, 0, 3), (3, 1, 6))[0] == 2 + 2.5 * 28 + 5


def test_a_missed_change_takes_another_line_if_that_is_sooner(tmp_path):
    problem = problem_of(write_instance(tmp_path, [*FEEDER, [(2, 20), (3, 31)]], {(1, 3): 1}))
    assert minutes_late(problem, (1, 0, 3))[0] == 2 + 2.5 * 4 + 1


def test_delay_spreads_through_a_turn_into_the_next_period(tmp_path):
    """The vehicle is due at minute 10 and leaves again at 30. It needs 15 minutes, and comes 9 late."""
    turn = ("turnaround", 2, 1, 15, 44)
    problem = problem_of(write_instance(tmp_path, FEEDER, {(1, 2): 1}, more=[turn]))
    assert minutes_late(problem, (1, -1, 10)) == (2.5 * 4 - 1, 3 / 2)


def test_a_delay_of_many_periods_is_not_cut_short(feeder):
    """The feeder arrives at minute 609, in time for the train at 614."""
    assert minutes_late(feeder, (1, 0, 600))[0] == 599 + 2.5 * 1


def test_events_that_wait_for_each_other_are_refused(tmp_path):
    circle = [("headway", 1, 3, 0, 5), ("headway", 3, 1, 0, 5)]
    folder = write_instance(tmp_path, [[(1, 0), (2, 10)], [(1, 0), (3, 10)]], {(1, 2): 1}, more=circle)
    with pytest.raises(InputError, match="wait for each other"):
        minutes_late(problem_of(folder))


@pytest.mark.parametrize("seed", range(12))
def test_every_figure_is_that_of_a_plain_search(tmp_path, seed):
    weights = (THESIS, Weights(1, 1, 0), Weights(1.3, 3.1, 77))[seed % 3]
    problem = random_problem(tmp_path, seed, weights=weights, group_s=400, periods=2, shift_s=120, step_s=20)
    network, rng, limits, shifts_s = problem.network, random.Random(seed), Limits(problem), problem.original
    for _ in range(30):
        shifts_s = limits.moved(
            shifts_s, np.array([rng.randrange(len(shifts_s))]), rng.choice((-3, -1, 1, 3))
        )
    scenarios, periods = DrawnScenarios(network, 2, 0.3, 250, [seed]), range(-1, 14)
    primary_s = scenarios.primary_s(range(2), periods).T.tolist()
    planned_s, *runs_s = (
        slow_times(problem, shifts_s.tolist(), own, periods) for own in ([0] * len(primary_s[0]), *primary_s)
    )
    shares, costs_s = [], []
    for origin, row in network.stations.items():
        for start_s in range(0, 2400, 400):
            found = [slow_journeys(problem, each, origin, start_s) for each in (planned_s, *runs_s)]
            for destination in found[0].keys() - {origin}:
                shares.append(problem.trips[origin, destination])
                costs_s.append([each[destination] for each in found])
                assert problem.passengers[row, network.stations[destination]]
    undisturbed_s, *as_run_s = np.array(costs_s).T
    delays_s = np.maximum(as_run_s - undisturbed_s, 0)
    arrivals = [node for node in planned_s if node[0] in (0, 1) and network.events[node[1]].kind == "arrival"]

    outcome = evaluate(problem, shifts_s, scenarios)
    assert outcome.undisturbed_s == pytest.approx(np.average(undisturbed_s, weights=shares), abs=0.01)
    assert outcome.undisturbed_s == pytest.approx(problem.undisturbed_s(shifts_s, 400), abs=0.01)
    assert outcome.passenger_delays_s == pytest.approx(np.average(delays_s, 1, shares), abs=0.01)
    assert outcome.pair_max_delay_s.max() == pytest.approx(delays_s.max(), abs=0.01)
    assert (outcome.pair_delay_s * problem.shares).sum() == pytest.approx(outcome.passenger_delays_s.mean())
    assert outcome.train_delays_s == pytest.approx(
        [np.mean([run_s[node] - planned_s[node] for node in arrivals]) for run_s in runs_s]
    )
    assert delays_s.max() > 0
