"""`railloop serve`."""

import logging
from contextlib import closing
from pathlib import Path
from typing import Annotated, Literal

import typer

from railloop.cli.options import Keys, Overrides, parse_overrides
from railloop.cli.output import console, progress


def serve(
    kind: Annotated[
        Literal["opentrack", "zeromq", "grpc"], typer.Argument(metavar="KIND", help="How to be reached.")
    ],
    experiment: Annotated[
        Path, typer.Argument(metavar="EXPERIMENT", help="Gives the models' settings, or OpenTrack's railway.")
    ],
    address: Annotated[
        str | None, typer.Option(metavar="HOST:PORT", help="For a peer; a free port on loopback by default.")
    ] = None,
    keys: Keys = None,
    insecure: Annotated[
        bool, typer.Option("--insecure", help="Listen beyond loopback without keys.")
    ] = False,
    rough: Annotated[
        bool, typer.Option("--rough", help="As OpenTrack: refuse connections, never reply, and never pause.")
    ] = False,
    settings: Overrides = None,
) -> None:
    """Serve the built-in models, as a peer or as OpenTrack."""
    if (address or keys) if kind == "opentrack" else rough:
        raise typer.BadParameter("--rough is for opentrack, and --address and --keys are for zeromq and grpc")

    def ready(bound: object) -> None:
        console().print(f"Serving on {bound}. Stop it with Ctrl-C.")

    if kind == "opentrack":
        with progress() as step:
            from railloop.orchestrator.simulators import mock_for
            from railloop.orchestrator.study import read_study

            study = read_study(experiment, parse_overrides(settings), step)
        logging.basicConfig(format="warning: %(message)s")
        with closing(mock_for(study, rough=rough, insecure=insecure)) as mock_server:
            ready(mock_server.address)
            mock_server.wait()
        return
    from railloop.connectors.experiment_file import read_experiment
    from railloop.connectors.peers.address import PeerAddress
    from railloop.orchestrator.serving import builtin_makers, serve_all
    from railloop.schemas.errors import Place

    makers = builtin_makers(read_experiment(experiment, parse_overrides(settings))[0])
    wanted = PeerAddress.parse(address, kind, Place("--address")) if address else PeerAddress(kind)
    serve_all(makers, wanted, keys, insecure, ready)
