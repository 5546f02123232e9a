"""`railloop run`."""

from pathlib import Path
from typing import Annotated

import typer

from railloop.cli.comparison import show_comparison
from railloop.cli.options import Out, Overrides, parse_overrides
from railloop.cli.output import console, printable, progress


def run(
    experiment: Annotated[Path, typer.Argument(help="The experiment file.")],
    out: Out,
    settings: Overrides = None,
) -> None:
    """Run an experiment, and compare the ways of dispatching."""
    with progress() as step:
        from railloop.orchestrator.experiment import run as run_experiment

        results = run_experiment(experiment, out, overrides=parse_overrides(settings), progress=step)
    show_comparison(results.summary)
    console().print(f"The results are in {printable(str(out))}")
