"""`railloop dwell`."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

import typer

from railloop.cli.options import Out, Overrides, parse_overrides
from railloop.cli.output import (
    console,
    progress,
    show_assumptions,
    show_folder,
    show_table,
    warn,
)


def dwell(
    calibration: Annotated[
        Path,
        typer.Argument(metavar="CALIBRATION", help="A TOML file that names the movements and the rides."),
    ],
    out: Out,
    settings: Overrides = None,
) -> None:
    """Fit dwell and running times to recorded movements and rides."""
    with progress() as step:
        from railloop.studies.calibration.command import calibrate

        summary = calibrate(calibration, out, parse_overrides(settings), step)
    _show(summary)
    show_folder(out)


def _show(summary: Mapping[str, Any]) -> None:
    from railloop.report.dwell.overview import tables

    show_assumptions(summary["assumptions"])
    console().print()
    for each in tables(summary):
        show_table([each.title, *each.columns], each.rows)
    warn(summary["warnings"])
