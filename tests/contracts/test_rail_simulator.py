"""What every `RailSimulator` must do. The railway is that of tests/railway.py."""

import math
from contextlib import nullcontext

import pytest

from railloop.metrics.log import read_log
from railloop.orchestrator.simulators import opentrack
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.errors import SimulatorError
from railloop.schemas.scenario import Disturbance
from railloop.schemas.timetable import Connection
from railloop.settings.experiment import OpenTrackSettings
from tests.railway import course, layout, passing, scenario, timetable
from tests.sumo.peer import real_sumo

TIMES = timetable(
    course("T", ("A", 100), ("B", 220, 250), passing("C", 360), ("D", 470)),
    course("F", ("E", 50), ("B", 170)),
    connections=(Connection("F", 1, "T", 1, 60),),
)
CASE = scenario(layout("ABCD", "EB"), TIMES)


@pytest.fixture(params=["builtin", "opentrack", pytest.param("sumo", marks=pytest.mark.slow)])
def simulator(request):
    """OpenTrack pauses only at its steps, so these are as fine as the tolerances here."""
    simulators = {
        "builtin": lambda: nullcontext(BuiltinSimulator()),
        "opentrack": lambda: opentrack(CASE, OpenTrackSettings(step_s=1), mock=True),
        "sumo": real_sumo,
    }
    with simulators[request.param]() as started:
        started.start(CASE)
        yield started


def times_of(*batches):
    return read_log(CASE, [message for batch in batches for message in batch])["T"]


def test_a_run_is_reported_whole_in_order_and_in_tenths(simulator):
    messages = simulator.advance()
    assert (type(messages[0]), type(messages[-1])) == (msg.SimStarted, msg.SimStopped)
    times_s = [message.time_s for message in messages]
    assert times_s == sorted(times_s) == [round(time_s, 1) for time_s in times_s]
    calls = [
        (type(m), m.station, m.call) for m in messages if isinstance(m, msg.CallMessage) and m.course == "T"
    ]
    assert calls == [
        (msg.TrainDeparture, "A", 0),
        (msg.TrainArrival, "B", 1),
        (msg.TrainDeparture, "B", 1),
        (msg.TrainPass, "C", 2),
        (msg.TrainArrival, "D", 3),
    ]
    assert times_of(messages).arrival_s[1:] == pytest.approx([220, 360, 470], abs=1)


def test_pausing_and_starting_again_change_nothing(simulator):
    whole = simulator.advance()
    simulator.start(CASE)
    early, middle = simulator.advance(until_s=200), simulator.advance(until_kinds=[msg.TrainPass])
    assert early[-1].time_s <= 200 < middle[0].time_s
    assert middle[-1].time_s == pytest.approx(360, abs=1)
    assert (early + middle + simulator.advance())[:-1] == whole[:-1]  # all but the moment of stopping


def test_a_barred_route_holds_a_train_until_it_is_allowed(simulator):
    route = CASE.infrastructure.itineraries["T"].routes[1]
    held = simulator.advance([cmd.SetRouteDisallowed("T", route)], until_s=1000)
    rest = simulator.advance([cmd.SetRouteAllowed("T", route)])
    assert times_of(held, rest).departure_s[0] == pytest.approx(1010, abs=1)


def test_a_train_that_awaits_commands_leaves_each_stop_when_told(simulator):
    first = simulator.advance(
        [cmd.SetWaitForDepartureCommand("T", True), cmd.SetDepartureCommand("T", 130)], 900
    )
    rest = simulator.advance([cmd.SetDepartureCommand("T", 950)])
    assert times_of(first, rest).departure_s[:2] == pytest.approx([130, 950], abs=1)


def test_a_cancelled_connection_is_not_waited_for(simulator):
    simulator.start(scenario(layout("ABCD", "EB"), TIMES, Disturbance("F", 0, 2000)))
    waiting = simulator.advance(until_s=600)
    rest = simulator.advance([cmd.CancelConnection("T", "F", "B", 1)])
    assert 600 <= times_of(waiting, rest).departure_s[1] <= 611


def test_a_lower_performance_slows_a_train(simulator):
    messages = simulator.advance([cmd.SetPerformance("T", 0.5, 0.5)], math.inf)
    assert times_of(messages).arrival_s[1] == pytest.approx(100 + 200 + 10 + 5, abs=1)


def test_a_command_for_an_unknown_course_is_an_error(simulator):
    with pytest.raises(SimulatorError, match="unknown course"):
        simulator.advance([cmd.SetDepartureCommand("nobody")])
