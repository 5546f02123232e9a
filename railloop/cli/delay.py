"""`railloop delay`."""

from pathlib import Path
from typing import Annotated

import typer

from railloop.cli.options import CancelMissing, Courses, Date, Out, Scale, Stations, not_negative
from railloop.cli.output import progress, show_summary
from railloop.schemas.errors import Place, refusal


def delay(
    reference: Annotated[
        Path,
        typer.Argument(metavar="REFERENCE", help="MATSim's events, or its plans if CHANGED is a timetable."),
    ],
    changed: Annotated[
        Path, typer.Argument(metavar="CHANGED", help="Another run's events, or a timetable as run.")
    ],
    schedule: Annotated[Path, typer.Option(metavar="FILE", help="The reference's transit schedule.")],
    out: Out,
    changed_schedule: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The other run's schedule, if it differs.")
    ] = None,
    published: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The timetable that the one as run departs from.")
    ] = None,
    stations: Stations = None,
    courses: Courses = None,
    date: Date = None,
    cancel_missing: CancelMissing = False,
    config: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A MATSim config, for the change of score.")
    ] = None,
    scale: Scale = 1,
    stranded_s: Annotated[
        float,
        typer.Option(
            "--stranded",
            metavar="SECONDS",
            callback=not_negative,
            help="The delay counted for an unfinished trip.",
        ),
    ] = 3600,
) -> None:
    """Measure the delay of MATSim's agents against a reference run."""
    matching = {
        "--stations": stations,
        "--courses": courses,
        "--date": date,
        "--cancel-missing": cancel_missing,
    }
    for option, value in matching.items():
        if value and published is None:
            raise refusal(Place(option), "applies only with --published; add that, or remove this")
    with progress() as step:
        from railloop.settings.experiment import TimetableSettings
        from railloop.studies.matsim.as_run import Published
        from railloop.studies.matsim.delay import DelayFiles, write_delay_tables

        source = None
        if published is not None:
            timetable = TimetableSettings.from_options(published, date.date() if date else None, ())
            source = Published(timetable, stations, courses, cancel_missing)
        files = DelayFiles(reference, changed, schedule, changed_schedule, source, config)
        summary = write_delay_tables(files, out, step, scale, stranded_s)
    show_summary(summary, out)
