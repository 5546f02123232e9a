"""`railloop convert`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from railloop.cli.options import Date, Modes
from railloop.cli.output import console, printable, warn


def convert(
    source: Annotated[Path, typer.Argument(metavar="IN", help="Any timetable.")],
    target: Annotated[Path, typer.Argument(metavar="OUT", help="The file to write.")],
    to: Annotated[Literal["opentrack", "matsim"], typer.Option(help="Its format.")],
    date: Date = None,
    mode: Modes = None,
) -> None:
    """Write a timetable's trains in another format."""
    from railloop.orchestrator.conversion import convert as convert_timetable
    from railloop.schemas.experiment import TimetableSettings

    settings = TimetableSettings.from_options(source, date.date() if date else None, mode or ())
    files, notes = convert_timetable(settings, target, to)
    console().print(printable(f"Wrote {', '.join(map(str, files))}"))
    warn(notes)
