"""`railloop dwell`."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

import typer
from rich import box
from rich.table import Table

from railloop.cli.options import Out, Overrides, parse_overrides
from railloop.cli.output import console, printable, progress, warn


def dwell(
    calibration: Annotated[Path, typer.Argument(help="A TOML file that names the movements and the rides.")],
    out: Out,
    settings: Overrides = None,
) -> None:
    """Fit dwell and running times, and arrival rates, to recorded movements and rides."""
    with progress() as step:
        from railloop.orchestrator.calibration.command import calibrate

        summary = calibrate(calibration, out, parse_overrides(settings), step)
    _show(summary)
    console().print(f"\nThe results are in {printable(str(out))}")


def _show(summary: Mapping[str, Any]) -> None:
    from railloop.report.dwell.overview import tables

    for assumption in summary["assumptions"]:
        console(stderr=True).print(f"assumed: {printable(assumption)}")
    for each in tables(summary):
        table = Table(each.title, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
        for name in each.columns:
            table.add_column(name, justify="right", overflow="fold")
        for row in each.rows:
            table.add_row(*map(printable, row))
        console().print()
        console().print(table, soft_wrap=False)
    warn(summary["warnings"])
