"""`railloop demo`."""

from pathlib import Path
from typing import Annotated

import typer

from railloop.cli.run import run
from railloop.orchestrator.examples import experiment_of


def demo(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the results.")] = Path(
        "railloop-demo"
    ),
) -> None:
    """Run the bundled corridor example."""
    run(experiment_of("corridor"), out)
