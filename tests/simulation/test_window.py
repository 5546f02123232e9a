"""A window's passengers fare as they do in the whole day."""

import random

import pytest

import railloop
from railloop.schemas.clock import format_clock
from tests.frequent import START_S, incident, write_experiment
from tests.simulation.features import experiment_with


def assert_as_in_the_whole_day(experiment, start_s, end_s):
    window = {"timetable.window": [format_clock(start_s), format_clock(end_s)]}
    whole, cut = (
        railloop.run(experiment, overrides=each).variants["uncontrolled"].journeys for each in ({}, window)
    )
    columns = ["origin", "destination", "start_s", "passengers", "arrival_s", "delay_s", "status"]
    expected = whole[whole["start_s"].between(start_s, end_s, inclusive="left")]
    assert cut[columns].reset_index(drop=True).equals(expected[columns].reset_index(drop=True))
    return cut


def test_earlier_riders_still_fill_the_trains(tmp_path):
    experiment = write_experiment(
        tmp_path, trains=9, each_pair=4, capacity=30, incident=[incident()], tms={"objectives": []}
    )
    assert assert_as_in_the_whole_day(experiment, START_S + 1500, START_S + 1620)["denied_boardings"].any()


@pytest.mark.parametrize("seed", range(6))
def test_so_it_is_in_any_world(tmp_path, seed):
    rng = random.Random(seed)
    worlds = [
        "two blockages",
        "slow section",
        "live dwell",
        "random delays",
        "turns",
        "connections",
        "fleet",
        "informed passengers",
    ]
    start_s = START_S + 60 * rng.randint(19, 26)
    assert len(
        assert_as_in_the_whole_day(experiment_with(tmp_path, *rng.sample(worlds, 3)), start_s, start_s + 120)
    )
