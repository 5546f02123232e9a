"""`railloop inspect`."""

import datetime
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from railloop.cli.options import Date, Modes
from railloop.cli.output import progress, show_facts, show_table


def inspect(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A timetable, demand, layout or experiment.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    date: Date = None,
    mode: Modes = None,
    station: Annotated[
        str | None, typer.Option(metavar="NAME", help="Of a timetable: list the courses that leave here.")
    ] = None,
) -> None:
    """Say what a file holds, and what is doubtful in it."""
    day = date.date() if date else None
    if station is not None:
        _show_departures(file, day, mode or (), station, as_json=as_json)
        return
    with progress() as step:
        from railloop.studies.inspection import inspect as facts_of

        facts = facts_of(file, day, mode or (), step)
    if as_json:
        typer.echo(json.dumps(facts, indent=2))
        return
    show_facts(facts)


def _show_departures(
    file: Path, day: datetime.date | None, modes: Sequence[str], station: str, *, as_json: bool
) -> None:
    from railloop.schemas.clock import format_clock
    from railloop.settings.experiment import TimetableSettings
    from railloop.studies.departure_board import departure_board

    rows = departure_board(TimetableSettings.from_options(file, day, modes), station)
    if as_json:
        typer.echo(json.dumps({"departures": [row._asdict() for row in rows]}, indent=2))
        return
    cells = ([row.course, row.line, row.destination, format_clock(row.departure_s)] for row in rows)
    show_table(["course", "line", "destination", "departure"], cells, labels=3)
