"""`railloop demo`."""

from pathlib import Path

from railloop.cli.options import Out
from railloop.cli.run import Resume, run
from railloop.orchestrator.examples import experiment_of


def demo(
    out: Out = Path("railloop-demo"),
    resume: Resume = False,
) -> None:
    """Run the bundled corridor example."""
    run(experiment_of("corridor"), out, resume=resume)
