"""Python models as peers: a user's own, or the built-in ones."""

import os
import time
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from railloop.connectors.peers.address import PeerAddress
from railloop.connectors.peers.host import METHODS, Host, Maker
from railloop.connectors.peers.protocol import Role
from railloop.connectors.peers.transports import serving
from railloop.passengers.model import BuiltinPassengers
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.errors import refusal
from railloop.schemas.interfaces import Optimiser
from railloop.settings.experiment import Experiment, TmsSettings


def serve(
    model: type, address: str, *, keys: str | os.PathLike[str] | None = None, insecure: bool = False
) -> None:
    """Serves a class as a peer, at an address like `zeromq://127.0.0.1:5555`, until the process is ended.

    Its methods say its role: `start` and `advance`, `plan` and `execute`, or `solve`. Each client gets an
    instance of its own. Beyond loopback it needs a folder of `keys`, or `insecure`. See docs/peers.md.
    """
    folder = None if keys is None else Path(keys)
    serve_all(roles_of(model), PeerAddress.parse(address, None, None), folder, insecure, lambda address: None)


def serve_all(
    makers: Mapping[Role, Maker],
    address: PeerAddress,
    keys: Path | None,
    insecure: bool,
    ready: Callable[[PeerAddress], object],
) -> None:
    with serving(Host(makers).answer, address, keys, insecure=insecure) as bound:
        ready(bound)
        while True:
            time.sleep(1)


def roles_of(model: type) -> dict[Role, Maker]:
    roles: dict[Role, Maker] = {
        role: model for role, methods in METHODS.items() if all(hasattr(model, name) for name in methods)
    }
    if not roles or not isinstance(model, type):
        raise refusal(None, f"{model!r} is no class with start and advance, plan and execute, or solve")
    return roles


def builtin_makers(experiment: Experiment) -> dict[Role, Maker]:
    return {
        "rail": BuiltinSimulator,
        "passengers": partial(BuiltinPassengers, experiment.passengers),
        "optimiser": partial(builtin_optimiser, experiment.tms),
    }


def builtin_optimiser(settings: TmsSettings) -> Optimiser:
    """Loads only the solver that is used: each takes a good part of a second."""
    if settings.solver == "milp":
        from railloop.tms.milp import MilpOptimiser

        return MilpOptimiser(settings.time_limit_s)
    from railloop.tms.fast import FastOptimiser

    return FastOptimiser(settings.work_limit, settings.time_limit_s)
