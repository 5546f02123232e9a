"""`railloop demo`."""

from pathlib import Path

from railloop.cli.options import Out
from railloop.cli.run import run
from railloop.orchestrator.examples import experiment_of


def demo(
    out: Out = Path("railloop-demo"),
) -> None:
    """Run the bundled corridor example."""
    run(experiment_of("corridor"), out)
