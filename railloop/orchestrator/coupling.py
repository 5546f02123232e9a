"""Finds, starts or connects to the three parts that an experiment names, and ends all that it started."""

import socket
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from pathlib import Path

from railloop.connectors.peers.address import TRANSPORTS, PeerAddress
from railloop.connectors.peers.host import Host
from railloop.connectors.peers.protocol import Role
from railloop.connectors.peers.remote import RemoteOptimiser, RemotePassengers, RemoteSimulator
from railloop.connectors.peers.session import DirectLink, PeerLink, Session
from railloop.connectors.peers.transports import link_to, serving
from railloop.connectors.process import failure, running_program
from railloop.orchestrator.serving import builtin_makers, builtin_optimiser, roles_of
from railloop.orchestrator.simulators import rail_simulator
from railloop.orchestrator.study import Study
from railloop.orchestrator.user_code import imported
from railloop.schemas.errors import Place, RailloopError, SimulatorError, refusal
from railloop.schemas.interfaces import Optimiser, PassengerModel, RailSimulator
from railloop.settings.experiment import PartSettings, PeerSettings

_TABLES = {"rail": "rail", "passengers": "passengers", "optimiser": "tms"}
_ATTEMPT_S = 1


@contextmanager
def coupled(study: Study) -> Iterator[tuple[Study, RailSimulator, Optimiser]]:
    """The study comes back with the passenger model that is to be used."""
    experiment = study.experiment
    with ExitStack() as stack:
        rail = _session(stack, study, "rail", experiment.rail.simulator, experiment.rail)
        optimiser = _session(stack, study, "optimiser", experiment.tms.solver, experiment.tms)
        yield (
            replace(study, passengers=stack.enter_context(passenger_model(study))),
            RemoteSimulator(rail) if rail else stack.enter_context(rail_simulator(study)),
            RemoteOptimiser(optimiser) if optimiser else builtin_optimiser(experiment.tms),
        )


@contextmanager
def passenger_model(study: Study) -> Iterator[PassengerModel]:
    settings = study.experiment.passengers
    with ExitStack() as stack:
        session = _session(stack, study, "passengers", settings.model, settings)
        yield RemotePassengers(session) if session else study.passengers


def _session(stack: ExitStack, study: Study, role: Role, choice: str, part: PartSettings) -> Session | None:
    """None for a part that is no peer."""
    settings, file, table = study.experiment.peers, study.inputs[0], _TABLES[role]
    place = Place(str(file))
    capacities = {name: stock.capacity for name, stock in study.whole.stock.items() if role == "passengers"}
    if choice not in TRANSPORTS:
        if part.address or part.command:
            raise refusal(
                place, f"{table}.address and {table}.command are for zeromq or grpc, not {choice!r}"
            )
        if ":" not in choice:
            return None
        own = stack.enter_context(imported(choice, file.parent, place))
        return Session(DirectLink(Host(roles_of(own)).answer), choice, role, settings, capacities)
    if not (part.address or part.command or part.mock) or (part.mock and (part.address or part.command)):
        raise refusal(
            place, f"a {choice} peer needs {table}.address or {table}.command, or else {table}.mock"
        )
    address = PeerAddress.parse(part.address, choice, place) if part.address else PeerAddress(choice)
    ended: Callable[[], RailloopError | None] = lambda: None  # noqa: E731 - replaced for a program
    if part.mock:
        address = stack.enter_context(
            serving(Host(builtin_makers(study.experiment)).answer, address, settings.keys)
        )
    elif part.command:
        address = replace(address, port=address.port or _free_port())
        ended = stack.enter_context(_launched(f"{table}.command", [*part.command, str(address)], file.parent))
    return Session(
        stack.enter_context(connected(address, settings, ended)), str(address), role, settings, capacities
    )


@contextmanager
def connected(
    address: PeerAddress, settings: PeerSettings, ended: Callable[[], RailloopError | None] = lambda: None
) -> Iterator[PeerLink]:
    with closing(link_to(address, settings)) as link:
        end_s, attempt_s = time.monotonic() + settings.start_timeout_s, _ATTEMPT_S
        while not link.connect(min(attempt_s, max(0.1, end_s - time.monotonic()))):
            if error := ended():
                raise error
            if time.monotonic() > end_s:
                raise SimulatorError(
                    f"no peer let us in at {address} within peers.start_timeout_s = {settings.start_timeout_s:g} s; "
                    "check that it runs there, and that both sides have the same keys or none"
                )
            attempt_s += _ATTEMPT_S
        yield link


@contextmanager
def _launched(name: str, arguments: list[str], folder: Path) -> Iterator[Callable[[], RailloopError | None]]:
    """Gives a way to ask whether the program has ended. If it has, any error of the run gains its last words."""
    with tempfile.TemporaryDirectory(prefix="railloop-peer-", ignore_cleanup_errors=True) as scratch:
        log = Path(scratch, "peer.log")
        with running_program(name, arguments, folder, log) as process:
            try:
                yield lambda: None if process.poll() is None else SimulatorError("no peer came up")
            except RailloopError as error:
                if process.poll() is None or error.exit_status != SimulatorError.exit_status:
                    raise
                raise failure(f"{error}; {name} exited with status {process.returncode}", log) from None


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])
