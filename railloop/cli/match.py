"""`railloop match`."""

from pathlib import Path
from typing import Annotated

import typer

from railloop.cli.options import Courses, Date, Modes, Out, Stations
from railloop.cli.output import progress, show_summary


def match(
    timetable: Annotated[
        Path, typer.Argument(metavar="TIMETABLE", help="The timetable whose courses are to be matched.")
    ],
    schedule: Annotated[
        Path, typer.Argument(metavar="SCHEDULE", help="A MATSim schedule, or any other timetable.")
    ],
    out: Out,
    stations: Stations = None,
    courses: Courses = None,
    date: Date = None,
    mode: Modes = None,
) -> None:
    """Find the same stations and courses in two timetables."""
    with progress() as step:
        from railloop.studies.matching import write_match_tables

        day = date.date() if date else None
        summary = write_match_tables(
            timetable, schedule, out, step, stations=stations, courses=courses, day=day, modes=mode or ()
        )
    show_summary(summary, out)
