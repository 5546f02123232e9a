"""Experiments whose parts are peers."""

import os
import shutil
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pandas as pd
import pytest

import railloop
from railloop.connectors import grpc
from tests.conftest import ONCE, missing

pytestmark = pytest.mark.slow

PARTS = {"rail": "simulator", "passengers": "model", "tms": "solver"}
TITLES = {"rail": "rail simulator", "passengers": "passenger model", "tms": "optimiser"}
PROTO = Path(grpc.__file__).with_name("peer.proto")
JS_PEER = Path(__file__).parents[2] / "docs" / "js-peer"


@pytest.fixture
def small(tmp_path):
    """One late train and its passengers."""
    entry = "<timetableEntry><stationID>{}</stationID><departureTime>{}</departureTime></timetableEntry>"
    calls = entry.format("A", "08:00:00") + entry.format("B", "08:10:00")
    (tmp_path / "t.xml").write_text(f"<timetable><course><courseID>T</courseID>{calls}</course></timetable>")
    (tmp_path / "d.csv").write_text("origin,destination,time,passengers\nA,B,07:55,10\n")
    file = tmp_path / "small.toml"
    file.write_text(
        'timetable.file = "t.xml"\ndemand.file = "d.csv"\n[[disturbance]]\ncourse = "T"\ndelay_s = 600\n'
    )
    return file


def assert_same_tables(one, other):
    assert one.summary["variants"] == other.summary["variants"]
    for name, variant in one.variants.items():
        for table in ("calls", "occupations", "journeys", "loads"):
            pd.testing.assert_frame_equal(
                getattr(variant, table), getattr(other.variants[name], table), check_exact=True
            )


@pytest.mark.parametrize("part", PARTS)
def test_the_corridor_has_identical_tables_with_a_part_as_a_peer(at_home, corridor, transport, part):
    overrides = {f"{part}.{PARTS[part]}": transport, f"{part}.mock": True}
    assert_same_tables(railloop.run(corridor, overrides=overrides | ONCE), at_home)


def test_the_log_of_a_run_with_peers_replays_to_the_same_calls(command, corridor, transport, tmp_path):
    overrides = {"rail.simulator": transport, "rail.mock": True, "tms.objectives": ["train"], **ONCE}
    railloop.run(corridor, tmp_path / "run", overrides=overrides)
    assert command("replay", tmp_path / "run/train/messages.jsonl.gz", "--out", tmp_path / "again")[0] == 0
    assert (tmp_path / "again/calls.csv").read_bytes() == (tmp_path / "run/train/calls.csv").read_bytes()


OWN_MODEL = """
import sys
from dataclasses import replace
import railloop
from railloop.passengers.model import BuiltinPassengers
from railloop.settings.experiment import PassengerSettings

class Dawdlers(BuiltinPassengers):
    def __init__(self, capacities):
        super().__init__(PassengerSettings(), capacities)

    def execute(self, plans, as_run, informed_s):
        journeys = super().execute(plans, as_run, informed_s)
        return replace(journeys, arrival_s=journeys.arrival_s + 7)

if __name__ == "__main__":
    railloop.serve(Dawdlers, sys.argv[1])
"""


@pytest.mark.parametrize(
    "passengers",
    [{"model": "dawdlers:Dawdlers"}, {"model": "zeromq", "command": [sys.executable, "dawdlers.py"]}],
    ids=["class", "command"],
)
def test_ones_own_class_is_used(small, passengers):
    small.with_name("dawdlers.py").write_text(OWN_MODEL)
    own, builtin = (railloop.run(small, overrides={"passengers": each}) for each in (passengers, {}))
    arrivals_s = [each.variants["uncontrolled"].journeys["arrival_s"].item() for each in (own, builtin)]
    assert arrivals_s[0] == pytest.approx(arrivals_s[1] + 7)


@pytest.mark.parametrize(
    ("rail", "words"),
    [
        ({"simulator": "zeromq"}, "needs rail.address or rail.command"),
        ({"simulator": "zeromqq"}, "did you mean 'zeromq'"),
        ({"simulator": "grpc", "address": "zeromq://127.0.0.1:1"}, "is not the address"),
        ({"address": "127.0.0.1:1"}, "are for zeromq or grpc"),
        ({"simulator": "absent:Model"}, "cannot be loaded"),
        ({"simulator": "pathlib:Path"}, "is no class with"),
        ({"simulator": "opentrack"}, "opentrack.insecure"),
    ],
)
def test_a_part_that_is_named_wrongly_is_refused(small, rail, words):
    with pytest.raises(railloop.InputError, match=words):
        railloop.run(small, overrides={"rail": rail, "opentrack": {"listen_host": "not-loopback.invalid"}})


FAULTS = {"kill": "exited with status -9", "freeze": "peers.heartbeat_s", "garble": "wrong reply"}


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize(("part", "fault"), [*((p, f) for p in PARTS for f in FAULTS), ("rail", "hang")])
def test_a_peer_that_goes_wrong_ends_the_run_and_is_ended(small, transport, part, fault):
    """Only a hang may be caught by the deadline: the heartbeat must catch the others long before."""
    pid_file = small.with_name("pid")
    program = [sys.executable, str(Path(__file__).with_name("faulty.py")), fault, str(pid_file)]
    peers = {"heartbeat_s": 1, "request_timeout_s": 3 if fault == "hang" else 30}
    with pytest.raises(railloop.RailloopError) as caught:
        railloop.run(small, overrides={part: {PARTS[part]: transport, "command": program}, "peers": peers})
    assert caught.value.exit_status == 3
    assert FAULTS.get(fault, "peers.request_timeout_s") in str(caught.value)
    assert f"the {TITLES[part]} " in str(caught.value)
    assert {"rail": "(advance) at 08:00:00", "passengers": "(execute)", "tms": "(solve)"}[part] in str(
        caught.value
    )
    with pytest.raises(ProcessLookupError):
        os.kill(int(pid_file.read_text()), 0)


def test_a_program_that_ends_at_once_is_quoted(small):
    rail = {"simulator": "zeromq", "command": [sys.executable, "-c", "exit('no licence')"]}
    with pytest.raises(railloop.RailloopError, match=r"(?s)rail.command exited with status 1.*no licence"):
        railloop.run(small, overrides={"rail": rail})


def test_the_served_built_in_models_pass_every_check(command, small, transport):
    arguments = [sys.executable, "-m", "railloop", "serve", transport, small]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True) as server:
        try:
            code, output, _ = command("check-peer", server.stdout.readline().split()[2].rstrip("."))
        finally:
            server.kill()
    assert (code, output.count("passed"), output.count("skipped")) == (0, 9 + 6 + 6, 0), output


def test_an_optimiser_in_javascript_passes_the_checks_and_runs_in_the_loop(command, corridor):
    if not shutil.which("node") or not (JS_PEER / "node_modules").is_dir():
        missing("no Node.js, or no `npm install` in docs/js-peer")
    with subprocess.Popen(
        ["node", JS_PEER / "peer.js", PROTO, "grpc://127.0.0.1:0"], stdout=subprocess.PIPE
    ) as peer:
        try:
            with closing(peer.stdout):
                address = f"grpc://127.0.0.1:{int(peer.stdout.readline().split()[-1])}"
            code, output, _ = command("check-peer", address)
            results = railloop.run(corridor, overrides={"tms.solver": "grpc", "tms.address": address, **ONCE})
        finally:
            peer.kill()
    assert (code, output.count("passed")) == (0, 6), output
    first = results.summary["variants"]["train"]["control"]["iterations"][0]
    assert first["simulated_s"] == pytest.approx(
        results.summary["variants"]["uncontrolled"]["train_delay_s"]["total"], rel=0.02
    )


def test_one_simulators_cached_runs_are_not_given_to_another(small):
    """The train runs alone to its timetable, disturbed, and flat out."""
    for transport in ("zeromq", "grpc"):
        railloop.run(small, overrides={"rail": {"simulator": transport, "mock": True, "cache": "cache"}})
    assert [len(list(folder.iterdir())) for folder in small.with_name("cache").iterdir()] == [3, 3]


WRONG_MODELS = """
from dataclasses import replace
from railloop.passengers.model import BuiltinPassengers
from railloop.rail.simulator import BuiltinSimulator
from railloop.settings.experiment import PassengerSettings
from railloop.schemas.problem import Event, Plan, Solution

def rail(**changes):
    class Rail(BuiltinSimulator):
        def advance(self, *arguments):
            messages = super().advance(*arguments)
            return [replace(m, **changes) if all(hasattr(m, key) for key in changes) else m for m in messages]
    return Rail

def passengers(change):
    class Passengers(BuiltinPassengers):
        def __init__(self, capacities):
            super().__init__(PassengerSettings(), capacities)
        def execute(self, *arguments):
            return change(super().execute(*arguments))
    return Passengers

def optimiser(*events):
    return type("Optimiser", (), {"solve": lambda *_: Solution(Plan(events, 0), 0)})

Course, Route, Call, Backwards = rail(course="?"), rail(route="?"), rail(call=9), rail(call=-1)
Nothing, Early = passengers(lambda j: None), passengers(lambda j: replace(j, arrival_s=j.arrival_s * 0))
NotANumber = passengers(lambda j: replace(j, arrival_s=j.arrival_s * float("nan")))
Noting = passengers(lambda j: replace(j, notes=("Mind the gap.",)))
Empty, Beyond = optimiser(), optimiser(Event(0, 9, 9))
"""


@pytest.mark.parametrize(
    ("part", "model"),
    [
        *(("rail", name) for name in ("Course", "Route", "Call", "Backwards")),
        *(("passengers", name) for name in ("Nothing", "Early", "NotANumber")),
        *(("tms", name) for name in ("Empty", "Beyond")),
    ],
)
def test_a_reply_that_is_well_formed_but_impossible_ends_the_run(small, part, model):
    small.with_name("wrong.py").write_text(WRONG_MODELS)
    with pytest.raises(railloop.RailloopError) as caught:
        railloop.run(small, overrides={f"{part}.{PARTS[part]}": f"wrong:{model}"})
    assert caught.value.exit_status == 3


def test_a_passenger_models_notes_become_warnings(small):
    small.with_name("wrong.py").write_text(WRONG_MODELS)
    results = railloop.run(small, overrides={"passengers.model": "wrong:Noting"})
    assert "Mind the gap." in " ".join(results.summary["warnings"])
