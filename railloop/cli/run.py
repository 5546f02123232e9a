"""`railloop run`."""

from pathlib import Path
from typing import Annotated

import typer

from railloop.cli.comparison import show_comparison
from railloop.cli.options import Out
from railloop.cli.output import console, printable, progress
from railloop.schemas.errors import Place, refusal


def run(
    experiment: Annotated[Path, typer.Argument(help="The experiment file.")],
    out: Out,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="KEY=VALUE", help="Override a key, as in disturbance.0.delay_s=900."),
    ] = None,
) -> None:
    """Run an experiment, and compare the ways of dispatching."""
    with progress() as step:
        from railloop.connectors.toml_file import parse_value
        from railloop.orchestrator.experiment import run as run_experiment

        overrides = {}
        for setting in settings or ():
            key, equals, value = setting.partition("=")
            if not equals:
                raise refusal(Place(f"--set {setting}"), "needs a value; write KEY=VALUE")
            overrides[key.strip()] = parse_value(value)
        results = run_experiment(experiment, out, overrides=overrides, progress=step)
    show_comparison(results.summary)
    console().print(f"The results are in {printable(str(out))}")
