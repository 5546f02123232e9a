"""`railloop write-back`."""

from pathlib import Path
from typing import Annotated

import typer

from railloop.cli.options import CancelMissing, Courses, Date, Out, Stations
from railloop.cli.output import progress, show_summary


def write_back(
    as_run: Annotated[
        Path,
        typer.Argument(metavar="AS_RUN", help="The timetable as run, such as a variant's timetable.xml."),
    ],
    published: Annotated[
        Path, typer.Option(metavar="FILE", help="The timetable that it departs from, with the same ids.")
    ],
    config: Annotated[
        Path,
        typer.Option(metavar="FILE", help="The MATSim config that names the schedule, network and vehicles."),
    ],
    out: Out,
    stations: Stations = None,
    courses: Courses = None,
    date: Date = None,
    cancel_missing: CancelMissing = False,
) -> None:
    """Put a timetable as run into a MATSim scenario."""
    with progress() as step:
        from railloop.settings.experiment import TimetableSettings
        from railloop.studies.matsim.as_run import Published
        from railloop.studies.matsim.write_back import write_changed_scenario

        source = TimetableSettings.from_options(published, date.date() if date else None, ())
        summary = write_changed_scenario(
            as_run, Published(source, stations, courses, cancel_missing), config, out, step
        )
    show_summary(summary, out)
