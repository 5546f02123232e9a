"""The rules of the protocol, its keys, and the check of a peer."""

import subprocess
import sys
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import zmq.auth

from railloop.connectors.peers.address import PeerAddress
from railloop.connectors.peers.codec import codec
from railloop.connectors.peers.host import Host
from railloop.connectors.peers.protocol import Batch, JourneyColumns
from railloop.connectors.peers.remote import RemotePassengers, RemoteSimulator
from railloop.connectors.peers.session import DirectLink, Session
from railloop.connectors.peers.transports import serving
from railloop.orchestrator.coupling import connected
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.demand import Demand
from railloop.schemas.errors import InputError, SimulatorError
from railloop.schemas.journeys import Journeys, Rides
from railloop.schemas.messages import TrainArrival
from railloop.settings.experiment import PeerSettings
from tests.generated import random_case
from tests.railway import course, demand, layout, scenario, simulate, timetable

TIMES = timetable(course("T", ("A", 100), ("B", 220, 250), ("C", 370)))
CASE = scenario(layout("ABC"), TIMES)
ROOT = Path(__file__).parents[2]


@contextmanager
def session(transport, role, model, server_keys=None, **settings):
    peers = PeerSettings(**settings)
    with (
        serving(Host({role: model}).answer, PeerAddress(transport), server_keys) as address,
        connected(address, peers) as link,
    ):
        yield Session(link, str(address), role, peers)


def test_the_stubs_are_those_of_the_proto(tmp_path):
    proto = Path("railloop/connectors/grpc/peer.proto")
    subprocess.run(
        [sys.executable, "-m", "grpc_tools.protoc", "-I.", f"--python_out={tmp_path}", proto],
        check=True,
        cwd=ROOT,
    )
    stubs = proto.with_name("peer_pb2.py")
    assert (tmp_path / stubs).read_text() == (ROOT / stubs).read_text()


def test_a_request_whose_reply_was_lost_is_sent_again_and_applied_once():
    class Lossy(DirectLink):
        sent = 0

        def exchange(self, request, deadline_s):
            reply, self.sent = super().exchange(request, deadline_s), self.sent + 1
            if self.sent % 2:
                raise ConnectionError
            return reply

    simulator = RemoteSimulator(
        Session(Lossy(Host({"rail": BuiltinSimulator}).answer), "", "rail", PeerSettings())
    )
    simulator.start(CASE)
    assert [simulator.advance(until_kinds=[TrainArrival])[-1].station for _ in range(2)] == ["B", "C"]


def test_a_restarted_peer_does_not_go_on_as_if_nothing_had_happened():
    reply = Host({"rail": BuiltinSimulator}).answer({"session": "old", "number": 7, "advance": {}})
    assert "session is lost" in reply["failure"]["text"]


def test_generated_railways_run_alike_over_the_wire(transport):
    with session(transport, "rail", BuiltinSimulator) as opened:
        for seed in range(8):
            case = random_case(seed)[1]
            assert simulate(RemoteSimulator(opened), case) == simulate(BuiltinSimulator(), case)


class Everyone:
    """Each group rides the first train, and every other one never arrives."""

    def plan(self, times, groups, seed):
        rows, zeros = np.arange(len(groups)), np.zeros(len(groups), dtype=np.int64)
        arrival_s = np.where(rows % 2, np.inf, groups.time_s + 0.1)
        rides = Rides(rows, zeros, zeros, zeros + 1)
        return Journeys(times, groups, rows, groups.passengers, zeros > 0, arrival_s, zeros > 0, zeros, rides)

    def execute(self, plans, as_run, informed_s):
        return plans


@pytest.mark.slow
def test_a_million_journeys_pass(transport):
    ones = np.ones(1_000_000, dtype=np.int64)
    groups = Demand(("A", "B"), ones - 1, ones, np.arange(len(ones)) / 7, ones)
    with session(transport, "passengers", Everyone) as opened:
        model = RemotePassengers(opened)
        journeys = model.execute(model.plan(TIMES, groups, 0), TIMES)
    np.testing.assert_array_equal(journeys.arrival_s, Everyone().plan(TIMES, groups, 0).arrival_s)


def test_a_request_beyond_the_limit_is_not_blamed_on_the_peer(transport, monkeypatch):
    monkeypatch.setattr("railloop.connectors.limits.MOST_PEER_BYTES", 10_000)
    ones = np.ones(5_000, dtype=np.int64)
    with (
        session(transport, "passengers", Everyone) as opened,
        pytest.raises(SimulatorError, match="limit is 10,000"),
    ):
        RemotePassengers(opened).plan(TIMES, Demand(("A", "B"), ones - 1, ones, ones / 7, ones), 0)


def test_journeys_that_lose_a_passenger_are_refused():
    groups = demand(("A", "B", 0, 5))
    columns = JourneyColumns.of(Everyone().plan(TIMES, groups, 0))
    with pytest.raises(ValueError, match="do not add up"):
        replace(columns, passengers=np.array([4])).joined(TIMES, groups)


@pytest.mark.parametrize(
    ("message", "words"),
    [
        ({"kind": "trainArrived", "time_s": 1}, "not a known kind"),
        ({"time_s": 1}, "no 'kind'"),
        ({"kind": "simStarted", "time_s": "1"}, "time_s: '1' is not"),
        ({"kind": "simStarted", "time_s": float("nan")}, "time_s: nan is not"),
        ({"kind": "trainCreated", "time_s": 1}, "course"),
    ],
)
def test_a_wrong_field_is_named(message, words):
    with pytest.raises(ValueError, match=words):
        codec(Batch).decode({"messages": [message]})


def test_a_peer_that_is_only_busy_outlives_the_heartbeat(transport):
    class Slow(BuiltinSimulator):
        def start(self, case):
            subprocess.run([sys.executable, "-c", "import time; time.sleep(3)"], check=True)
            super().start(case)

    with session(transport, "rail", Slow, heartbeat_s=1) as opened:
        assert simulate(RemoteSimulator(opened), CASE) == simulate(BuiltinSimulator(), CASE)


def make_keys(folder):
    """As docs/peers.md says."""
    folder.mkdir()
    for side in ("server", "client"):
        zmq.auth.create_certificates(folder, side)
        request = (
            f"openssl req -x509 -newkey rsa:2048 -nodes -subj /CN={side} -addext subjectAltName=IP:127.0.0.1"
        )
        files = f"-keyout {side}-key.pem -out {side}.pem"
        subprocess.run(f"{request} {files}".split(), cwd=folder, check=True, capture_output=True)
    return folder


def test_only_the_client_with_the_key_is_let_in(transport, tmp_path):
    keys, strangers = make_keys(tmp_path / "ours"), make_keys(tmp_path / "other")
    for public in ("server.key", "server.pem"):
        (strangers / public).write_bytes((keys / public).read_bytes())
    with session(transport, "rail", BuiltinSimulator, keys, keys=keys) as opened:
        assert opened.welcome.name == "BuiltinSimulator"
    for other in (None, strangers):
        with (
            pytest.raises(SimulatorError, match="same keys"),
            session(transport, "rail", BuiltinSimulator, keys, keys=other, start_timeout_s=1),
        ):
            pass


def test_listening_beyond_loopback_needs_keys_or_the_flag(transport):
    with pytest.raises(InputError, match="--insecure"):
        serving(print, PeerAddress(transport, "not-loopback.invalid"))


def test_check_peer_names_the_checks_that_fail_and_no_others(command):
    class Deaf(BuiltinSimulator):
        def advance(self, commands, until_s, until_kinds):
            return super().advance(
                [each for each in commands if not hasattr(each, "route")], until_s, until_kinds
            )

    with serving(Host({"rail": Deaf}).answer, PeerAddress("zeromq")) as address:
        code, output, _ = command("check-peer", address)
    assert (code, output.count("failed  ")) == (3, 1)
    assert "a barred route holds a train: the train left at 100 s" in " ".join(output.split())
