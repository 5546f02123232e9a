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
    """Write a timetable, or a track, in another format."""
    if to == "trafit" and (date or mode):
        raise typer.BadParameter("--date and --mode are for a timetable; an experiment sets its own")
    from railloop.settings.experiment import TimetableSettings
    from railloop.studies.conversion import convert as convert_timetable
    from railloop.studies.conversion import export_trafit

    settings = TimetableSettings.from_options(source, date.date() if date else None, mode or ())
    with progress() as step:
        files, notes = (
            (export_trafit(source, target, step), [])
            if to == "trafit"
            else convert_timetable(settings, target, to)
        )
    console().print(printable(f"Wrote {', '.join(map(str, files))}"))
    warn(notes)
