"""`railloop serve`."""

import logging
from contextlib import closing
from pathlib import Path
from typing import Annotated, Literal

import typer

from railloop.cli.options import Overrides, parse_overrides
from railloop.cli.output import console, progress


def serve(
    kind: Annotated[Literal["opentrack"], typer.Argument(help="What to stand in for.")],
    experiment: Annotated[Path, typer.Argument(help="The experiment whose railway is loaded, undisturbed.")],
    rough: Annotated[
        bool, typer.Option("--rough", help="Refuse connections, never reply, and never pause.")
    ] = False,
    settings: Overrides = None,
) -> None:
    """Serve the built-in simulator as OpenTrack, at the experiment's opentrack addresses."""
    with progress() as step:
        from railloop.orchestrator.simulators import stand_in_for
        from railloop.orchestrator.study import read_study

        study = read_study(experiment, parse_overrides(settings), step)
    logging.basicConfig(format="warning: %(message)s")
    with closing(stand_in_for(study, rough=rough)) as stand_in:
        console().print(f"Serving as {kind} on {stand_in.address}. Stop it with Ctrl-C.")
        stand_in.wait()
