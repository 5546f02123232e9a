"""`railloop sweep`."""

import re
from pathlib import Path
from typing import Annotated

import typer

from railloop.cli.interruption import clean_stop
from railloop.cli.options import Out, Overrides, parse_overrides
from railloop.cli.output import (
    complain,
    console,
    printable,
    show_assumptions,
    show_heading,
    show_table,
    warn,
)
from railloop.schemas.errors import refusal

_HOW_TO_RESUME = "Stopped. The finished runs are kept; to go on, repeat the command."
_MOST_ROWS = 100
_MOST_FAILURES = 3


def sweep(
    experiment: Annotated[
        Path, typer.Argument(metavar="EXPERIMENT", help="The experiment file, with a [sweep] table.")
    ],
    out: Out,
    settings: Overrides = None,
    workers: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Processes on this machine; 1 by default.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Use the workers of this Dask scheduler.")
    ] = None,
    resume: Annotated[
        bool, typer.Option("--resume/--restart", help="Keep the runs that the folder has, or do all again.")
    ] = True,
) -> None:
    """Run a grid of cases, each several times, and compare them."""
    if workers is not None and scheduler is not None:
        raise refusal(None, "a cluster has its own workers; give either --workers or --scheduler")
    with clean_stop(_HOW_TO_RESUME) as step:
        from railloop.studies.sweep.experiment import run_sweep

        overrides = parse_overrides(settings)
        summary = run_sweep(
            experiment, out, overrides, step, workers=workers or 1, scheduler=scheduler, resume=resume
        )
    _show(out)
    raise typer.Exit(summary["exit_status"])


def _show(out: Path) -> None:
    from railloop.report.sweep import overview
    from railloop.report.sweep.folder import SweepFolder

    folder, screen = SweepFolder(out), console()
    summary, grid = folder.summary, overview.cases_grid(folder)
    show_assumptions(summary["assumptions"])
    show_heading(summary["title"], overview.size(summary))
    heads = [*grid.label_heads, *map(_stacked, grid.figure_heads)]
    show_table(heads, ([*labels, *cells] for labels, cells in grid.rows[:_MOST_ROWS]), len(grid.label_heads))
    if len(grid.rows) > _MOST_ROWS:
        screen.print(f"... and {len(grid.rows) - _MOST_ROWS:,} more in cases.csv")
    screen.print(printable("\n".join([*overview.verdicts(folder), f"The results are in {out}"])))
    warn(summary["warnings"])
    for failure in summary["failures"][:_MOST_FAILURES]:
        name = overview.name_of(summary["cases"][failure["case"] - 1])
        complain(f"{name}, replication {failure['replication']}: {failure['error']}", with_traceback=False)


def _stacked(figure: str) -> str:
    """A narrow head, with a word on each line and the unit beside its word."""
    return re.sub(r"[._]", "\n", re.sub(r"_s\b", " (s)", figure))
