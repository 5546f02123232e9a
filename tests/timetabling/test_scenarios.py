"""Drawn scenarios, and a user's own list."""

import numpy as np
import pytest

from railloop.connectors.delay_list import read_delay_list
from railloop.orchestrator.examples import experiment_of
from railloop.schemas.errors import InputError
from railloop.schemas.periodic import PrimaryDelay
from railloop.studies.robust.study import read_robust_study
from railloop.timetabling.scenarios import ListedScenarios
from tests.timetabling.networks import problem_of, write_instance


@pytest.fixture(scope="module")
def example():
    return read_robust_study(experiment_of("periodic"), {}, lambda step: None)


@pytest.fixture
def network(tmp_path):
    """One course, which leaves stop 1 twice, the second time in the next period."""
    return problem_of(write_instance(tmp_path, [[(1, 20), (2, 25, 26), (1, 32, 33), (3, 40)]], {})).network


def listed(network, tmp_path, *rows):
    (tmp_path / "delays.csv").write_text("\n".join(("scenario,course,station,delay_s,period,visit", *rows)))
    return read_delay_list(tmp_path / "delays.csv", network, range(-1, 4))


def test_a_run_from_stop_to_stop_is_late_with_the_frequency_however_many_passes_it_has(example):
    network = example.problem.network
    primary_s = example.judging.primary_s(range(1000), range(4)).reshape(4, len(network.events), -1)
    departures = [index for index, event in enumerate(network.events) if event.kind == "departure"]
    by_run_s = np.add.reduceat(primary_s, departures, axis=1)
    assert len(departures) == 30
    assert set(np.unique(by_run_s)) == {0, 180}
    assert (by_run_s > 0).mean(axis=(0, 2)) == pytest.approx(0.1, abs=0.02)


def test_a_scenario_does_not_depend_on_how_it_is_asked_for(example):
    few, many = (
        example.judging.primary_s(range(3, 5), range(2)),
        example.judging.primary_s(range(9), range(5)),
    )
    assert np.array_equal(few, many[: len(few), 3:5])


def test_no_scenario_for_judging_is_one_for_optimising(example):
    seen, fresh = (
        {column.tobytes() for column in own.primary_s(range(len(own)), range(3)).T}
        for own in (example.optimising, example.judging)
    )
    assert (len(seen), len(fresh), len(seen & fresh)) == (200, 1000, 0)


def test_listed_delays_come_together_and_a_name_alone_is_a_good_day(network, tmp_path):
    found = listed(network, tmp_path, "mon,1-f-1,,60,,", "tue,,,,,", "mon,1-f-1,1,120,-1,2")
    assert found == [(PrimaryDelay(1, 0, 60), PrimaryDelay(5, -1, 120)), ()]
    primary_s = ListedScenarios(network, found).primary_s(range(2), range(-1, 1))
    assert primary_s.T.tolist() == [[0] * 6 + [0, 60, 0, 0, 0, 120], [0] * 12]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("a,1-f-2,2,60,,", "did you mean '1-f-1'"),
        ("a,1-f-1,3,60,,", "has no timed run from '3'"),
        ("a,1-f-1,1,60,,", "leaves '1' 2 times"),
        ("a,1-f-1,,-60,,", "delay_s is -60"),
        ("a,1-f-1,,60,-2,", "period is -2"),
        ("a,1-f-1,2,30,0,", "delays this run twice"),
        (",1-f-1,,60,,", "has no name"),
        ("A.,1-f-1,,60,,", "is nearly 'a'"),
    ],
)
def test_a_faulty_row_is_refused_with_its_line(network, tmp_path, row, words):
    with pytest.raises(InputError, match=f"delays.csv:3: .*{words}"):
        listed(network, tmp_path, "a,1-f-1,2,60,,", row)
