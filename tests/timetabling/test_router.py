"""Undisturbed journeys, against TimPassLib's published figures and a case by hand."""

import csv

import numpy as np
import pytest

from railloop.connectors.timpasslib import read_instance
from railloop.timetabling.router import durations_s
from tests.timetabling.networks import FEEDER, problem_of, write_instance


@pytest.mark.parametrize("name", ["toy_2", "regional", "Schweiz_Fernverkehr"])
def test_timpasslibs_published_values_and_lower_bounds_are_reproduced(real_data, name):
    with (real_data / "periodic" / "best_known.csv").open() as file:
        known = next(row for row in csv.DictReader(file) if row["instance"] == name)
    folder = real_data / "periodic" / name
    timetable = folder / f"{known['included_timetable']}.gz"
    problem, penalty_s = problem_of(folder, timetable), read_instance(folder).change_penalty_s
    network = problem.network
    assert len(network.events) == int(known["events"])
    taken_s, least_s = durations_s(network, problem.original), [each.lower_s for each in network.activities]
    assert problem.travel_time_s(taken_s, penalty_s) == 60 * int(known["included_timetable_value"])
    assert problem.travel_time_s(np.array(least_s), penalty_s) == 60 * int(known["lower_bound"])


def test_generalised_time_weighs_waiting_and_changing(tmp_path):
    """Groups at minutes 0 and 15 wait 0 and 15 minutes, ride for 20, and change for 4."""
    problem = problem_of(write_instance(tmp_path, FEEDER, {(1, 3): 1}))
    assert problem.undisturbed_s(problem.original, 900) == 60 * (2.5 * 7.5 + 20 + 2.5 * 4 + 10)


def test_a_change_that_is_shifted_too_short_takes_the_next_periods_train(tmp_path):
    problem = problem_of(write_instance(tmp_path, FEEDER, {(1, 3): 1}))
    assert problem.undisturbed_s(np.array([0, 60, -60, -60]), 1800) == 60 * (21 + 2.5 * 32 + 10)


def test_those_without_a_journey_are_not_counted(tmp_path):
    problem = problem_of(write_instance(tmp_path, FEEDER, {(1, 3): 1, (3, 1): 2, (2, 2): 4, (1, 9): 8}))
    assert problem.passengers.sum() == 1
