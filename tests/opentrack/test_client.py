"""The client, against the mock and against peers that misbehave as OpenTrack can."""

import sys
from dataclasses import asdict, replace

import numpy as np
import pandas as pd
import pytest

import railloop
from railloop.connectors.opentrack import status
from railloop.connectors.opentrack.translation import statuses_of
from railloop.metrics.log import read_log
from railloop.orchestrator.simulators import opentrack
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.errors import SimulatorError
from railloop.schemas.scenario import Disturbance
from railloop.settings.experiment import OpenTrackSettings
from railloop.simulation.rail_link import RailLink
from railloop.simulation.store import CacheFolder, Store
from railloop.simulation.unhindered import UnhinderedRuns
from tests.conftest import ONCE
from tests.opentrack.wire import listening, refusing_port, scripted
from tests.railway import course, layout, passing, run, scenario, simulate, timetable

TIMES = timetable(course("T", ("A", 100), ("B", 220, 250), passing("C", 360), ("D", 470)))
CASE = scenario(layout("ABCD"), TIMES)
OVER_THE_WIRE = {"rail.simulator": "opentrack", "rail.mock": True}


def reports_of(case):
    return [each for message in simulate(BuiltinSimulator(), case) for each in statuses_of(message, TIMES)]


def assert_same_times(one, other):
    assert one.variants.keys() == other.variants.keys()
    for name, variant in one.variants.items():
        pd.testing.assert_frame_equal(variant.calls, other.variants[name].calls, atol=1, rtol=0)


@pytest.mark.slow
@pytest.mark.parametrize("rough", [[], ["refusals", "no_replies"]], ids=["smooth", "rough"])
def test_the_corridor_has_the_same_times_over_the_wire(at_home, corridor, rough):
    over_the_wire = railloop.run(corridor, overrides=OVER_THE_WIRE | ONCE | {"opentrack.rough": rough})
    assert_same_times(over_the_wire, at_home)
    assert over_the_wire.summary["warnings"] == at_home.summary["warnings"]
    assert not at_home.variants["passenger"].calls.equals(at_home.variants["uncontrolled"].calls)


@pytest.mark.slow
def test_a_peer_that_never_pauses_is_not_steered_and_the_run_says_so(corridor):
    results = railloop.run(corridor, overrides=OVER_THE_WIRE | ONCE | {"opentrack.rough": ["free_running"]})
    assert results.variants["passenger"].calls.equals(results.variants["uncontrolled"].calls)
    assert any("did not pause" in warning for warning in results.summary["warnings"])


@pytest.mark.parametrize("call", [0, 1, 2])
def test_a_disturbance_at_a_start_a_stop_or_a_pass_is_the_same_and_is_taken_back(call):
    late = replace(CASE, disturbances=(Disturbance("T", call, 300),))
    with opentrack(CASE, OpenTrackSettings(), mock=True) as client:
        for case in (late, CASE):
            arrivals_s = read_log(case, simulate(client, case))["T"].arrival_s
            assert arrivals_s[1:] == pytest.approx(run(case)["T"].arrival_s[1:], abs=1)


@pytest.mark.parametrize("lost", [status.RouteReserved, status.RouteEntry, status.RouteReleased])
def test_route_messages_that_never_come_are_made_up_with_a_warning(lost):
    with scripted(CASE, [each for each in reports_of(CASE) if type(each) is not lost]) as client:
        record = read_log(CASE, simulate(client, CASE))["T"]
    assert record.arrival_s[1:] == run(CASE)["T"].arrival_s[1:]
    assert "occupations are approximate" in client.warnings[0]


def test_the_end_of_an_earlier_run_and_a_step_back_in_time_change_nothing():
    reports = reports_of(CASE)
    after = next(n for n, each in enumerate(reports) if isinstance(each, status.TrainPass))
    reports.insert(after - 1, reports.pop(after))  # the pass after a stop now comes before the departure
    earlier = [status.TrainDeleted(train_id="T", time=9000), status.SimStopped(time=9000)]
    with scripted(CASE, [*earlier, *reports]) as client:
        np.testing.assert_equal(asdict(read_log(CASE, simulate(client, CASE))["T"]), asdict(run(CASE)["T"]))


def test_a_train_that_is_deleted_on_abort_has_not_arrived():
    begun = [each for each in reports_of(CASE) if each.time < 300]
    ending = [status.TrainDeleted(train_id="T", time=300), status.SimStopped(time=300)]
    with (
        scripted(CASE, begun + ending) as client,
        pytest.raises(SimulatorError, match=r"before 1 courses.*\(T\)"),
    ):
        simulate(client, CASE)


def test_a_peer_that_falls_silent_in_mid_run_ends_it():
    begun = [each for each in reports_of(CASE) if each.time < 300]
    with (
        scripted(CASE, begun, timeout_s=2) as client,
        pytest.raises(SimulatorError, match="sent no simPaused"),
    ):
        simulate(client, CASE)


def attached(command, corridor, port, *more):
    settings = ["rail.simulator=opentrack", f"opentrack.port={port}", "opentrack.listen_port=0", *more]
    options = [word for setting in settings for word in ("--set", setting)]
    code, _, error = command("run", corridor, "--out", corridor.parent / "out", *options)
    return code, " ".join(error.split())


def test_a_silent_peer_ends_with_status_3_and_names_the_message_and_the_setting(command, corridor):
    with listening() as (address, _):
        code, error = attached(command, corridor, address.port, "opentrack.timeout_s=0.5")
    assert code == 3
    assert "sent no simStarted within opentrack.timeout_s" in error
    assert "OTD Server Port" in error


def test_a_peer_that_is_not_there_ends_with_status_3(command, corridor):
    with refusing_port() as port:
        code, error = attached(command, corridor, port)
    assert code == 3
    assert "could not be sent activateTrain" in error
    assert "opentrack.port" in error


PROGRAM = """
import sys
from railloop.cli import main
own = dict(line.split("#")[:2] for line in open(sys.argv[-1].removeprefix("-runfile=")))
main(["serve", "opentrack", own["Project"], "--set", "opentrack.port=" + own["OpenTrack Server Port"],
      "--set", "opentrack.listen_port=" + own["OTD Server Port"]])
"""


@pytest.mark.slow
def test_a_program_is_started_from_a_run_file_that_names_both_ports(corridor):
    run_file = corridor.with_name("run.txt")
    run_file.write_text("Project#experiment.toml#\nOTD Server Port#1#\n")
    with refusing_port() as port:
        pass
    quick = {"tms.objectives": [], "timetable.window": ["06:50", "07:10"]}
    quick |= {"connection": [], "turn": []}
    settings = {
        "command": [sys.executable, "-c", PROGRAM],
        "run_file": "run.txt",
        "port": port,
        "listen_port": 0,
    }
    started = railloop.run(corridor, overrides=quick | {"rail.simulator": "opentrack", "opentrack": settings})
    assert_same_times(started, railloop.run(corridor, overrides=quick))
    assert run_file.read_text() == "Project#experiment.toml#\nOTD Server Port#1#\n"


def test_unhindered_runs_are_kept_until_what_they_depend_on_changes(tmp_path):
    class Counting(BuiltinSimulator):
        starts = 0

        def start(self, case):
            Counting.starts += 1
            super().start(case)

    slower = scenario(layout("ABCD", speed_kmh=36), TIMES)
    first, again, changed = (
        UnhinderedRuns(Store(RailLink(Counting()), cache=CacheFolder(tmp_path))).timed(case)["T"].arrival_s[1]
        for case in (CASE, CASE, slower)
    )
    assert (first, again, changed) == pytest.approx((220, 220, 310), abs=1)
    assert Counting.starts == 2
