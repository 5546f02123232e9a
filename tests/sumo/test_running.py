"""Small railways in real SUMO, beside the built-in simulator."""

import pytest

from railloop.metrics.log import read_log
from railloop.schemas import commands as cmd
from railloop.schemas.errors import DeadlockError
from railloop.schemas.scenario import Disturbance
from tests.generated import random_case
from tests.railway import course, double_bookings, layout, passing, run, scenario, simulate, timetable

pytestmark = pytest.mark.slow

LATE = timetable(course("T", ("A", 100), ("B", 101)))


@pytest.mark.parametrize("gradient_permille", [-30, 0, 30])
def test_a_train_stops_at_its_platform_on_any_gradient(sumo, gradient_permille):
    case = scenario(layout("AB", gradient_permille=gradient_permille), LATE)
    arrival_s = read_log(case, simulate(sumo, case))["T"].arrival_s[1]
    assert arrival_s - 100 == pytest.approx(run(case)["T"].arrival_s[1] - 100, rel=0.03)


def test_a_follower_is_held_at_signals_as_in_the_built_in_simulator(sumo):
    times = timetable(
        course("first", ("A", 100), ("B", 220, 230), ("C", 350)),
        course("second", ("A", 300), passing("B", 410), ("C", 520)),
    )
    case = scenario(layout("ABC", blocks=2), times, Disturbance("first", 1, 400))
    second = read_log(case, simulate(sumo, case))["second"]
    assert second.arrival_s[2] > 800
    assert second.arrival_s[1:] == pytest.approx(run(case)["second"].arrival_s[1:], abs=2)


def test_a_train_that_is_never_let_go_is_named(sumo):
    sumo.start(scenario(layout("AB"), LATE))
    with pytest.raises(DeadlockError, match="T waits for a departure command at A"):
        sumo.advance([cmd.SetWaitForDepartureCommand("T", True)])


@pytest.mark.parametrize("seed", range(10))
def test_on_a_random_railway_all_trains_finish_and_none_share_track(sumo, seed):
    _, case, _ = random_case(seed)
    assert double_bookings(case, read_log(case, simulate(sumo, case))) == []
