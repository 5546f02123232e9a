"""`railloop events`."""

from pathlib import Path
from typing import Annotated

import typer

from railloop.cli.options import Modes, Out, Scale
from railloop.cli.output import progress, show_summary


def events(
    log: Annotated[Path, typer.Argument(metavar="EVENTS", help="MATSim's events, as XML or NDJSON.")],
    schedule: Annotated[Path, typer.Option(metavar="FILE", help="The transit schedule of that run.")],
    out: Out,
    area: Annotated[Path | None, typer.Option(metavar="CSV", help="The stations of the study area.")] = None,
    mode: Modes = None,
    scale: Scale = 1,
    partial: Annotated[
        bool, typer.Option("--partial", help="Use a broken log up to where it broke.")
    ] = False,
) -> None:
    """Turn a MATSim event log into tables of rides and loads."""
    with progress() as step:
        from railloop.studies.matsim.events import write_event_tables

        summary = write_event_tables(
            log, schedule, out, step, area=area, modes=mode or (), scale=scale, partial=partial
        )
    show_summary(summary, out)
