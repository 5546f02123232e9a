"""`railloop convert`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from railloop.cli.options import Date, Modes
from railloop.cli.output import console, printable, progress, warn


def convert(
    source: Annotated[Path, typer.Argument(metavar="IN", help="Any timetable; for trafit, an experiment.")],
    target: Annotated[Path, typer.Argument(metavar="OUT", help="The file to write.")],
    to: Annotated[Literal["opentrack", "matsim", "trafit"], typer.Option(help="Its format.")],
    date: Date = None,
    mode: Modes = None,
) -> None:
    """Write a timetable's trains, or an experiment's track, in another format."""
    from railloop.orchestrator.conversion import convert as convert_timetable
    from railloop.orchestrator.conversion import export_trafit
    from railloop.schemas.experiment import TimetableSettings

    settings = TimetableSettings.from_options(source, date.date() if date else None, mode or ())
    with progress() as step:
        files, notes = (
            (export_trafit(source, target, step), [])
            if to == "trafit"
            else convert_timetable(settings, target, to)
        )
    console().print(printable(f"Wrote {', '.join(map(str, files))}"))
    warn(notes)
