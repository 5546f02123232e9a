"""Sets up the rail simulator that an experiment asks for, and ends all that it started."""

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from typing import get_args

from railloop.connectors.opentrack.channel import LOOPBACK, Address
from railloop.connectors.opentrack.client import OpenTrackSimulator
from railloop.connectors.opentrack.launch import launched
from railloop.connectors.peers.address import is_loopback
from railloop.connectors.sumo.simulator import SumoSimulator
from railloop.mock_servers.opentrack import MockOpenTrack
from railloop.orchestrator.study import Study
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.errors import Place, refusal
from railloop.schemas.interfaces import RailSimulator
from railloop.schemas.scenario import Scenario
from railloop.settings.experiment import OpenTrackSettings, RoughEdge


@contextmanager
def rail_simulator(study: Study) -> Iterator[RailSimulator]:
    rail, settings = study.experiment.rail, study.experiment.opentrack
    if rail.simulator == "builtin":
        yield BuiltinSimulator()
        return
    if rail.simulator == "sumo":
        with closing(SumoSimulator()) as sumo:
            yield sumo
        return
    if bool(settings.command) != bool(settings.run_file):
        raise refusal(
            Place(str(study.inputs[0])),
            "to start OpenTrack, give both opentrack.command and opentrack.run_file",
        )
    with opentrack(study.whole, settings, mock=rail.mock) as simulator:
        yield simulator


@contextmanager
def opentrack(project: Scenario, settings: OpenTrackSettings, *, mock: bool) -> Iterator[OpenTrackSimulator]:
    """The listener is there first, and the client says goodbye before its peer is ended."""
    if mock:
        settings = settings.model_copy(update={"listen_host": LOOPBACK, "listen_port": 0})
    _refuse_open_port(settings.listen_host, settings.insecure)
    with closing(OpenTrackSimulator(settings, project.timetable.course)) as client, ExitStack() as peer:
        if mock:
            mock_server = peer.enter_context(
                closing(MockOpenTrack(project, Address(LOOPBACK, 0), client.address, settings.rough))
            )
            client.connect_to(mock_server.address)
        elif settings.run_file is not None:
            peer.enter_context(launched(settings, settings.run_file, client.address))
        peer.callback(client.restore)
        yield client


def mock_for(study: Study, *, rough: bool, insecure: bool) -> MockOpenTrack:
    """At the addresses at which the experiment expects OpenTrack. `rough` adds every rough edge."""
    settings = study.experiment.opentrack
    _refuse_open_port(settings.host, insecure or settings.insecure)
    addresses = Address(settings.host, settings.port), Address(settings.listen_host, settings.listen_port)
    return MockOpenTrack(study.whole, *addresses, get_args(RoughEdge) if rough else settings.rough)


def _refuse_open_port(host: str, insecure: bool) -> None:
    if not (is_loopback(host) or insecure):
        raise refusal(
            None,
            f"OpenTrack's API has no keys, so anyone could use {host}; set opentrack.insecure to allow it",
        )
