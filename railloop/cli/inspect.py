"""`railloop inspect`."""

import json
from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from railloop.cli.output import console, printable, progress


def inspect(
    file: Annotated[Path, typer.Argument(help="A timetable, demand, layout or experiment.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    date: Annotated[datetime | None, typer.Option(formats=["%Y-%m-%d"], help="GTFS: only this day.")] = None,
    mode: Annotated[
        list[str] | None, typer.Option(help="GTFS: only this mode, such as rail or tram.")
    ] = None,
) -> None:
    """Say what a file holds, and what is doubtful in it."""
    with progress() as step:
        from railloop.orchestrator.inspection import inspect as facts_of

        facts = facts_of(file, date.date() if date else None, mode or (), step)
    if as_json:
        typer.echo(json.dumps(facts, indent=2))
        return
    for key, value in facts.items():
        for line in _lines(value):
            console().print(f"{key.replace('_', ' '):<22} {printable(line)}")
            key = ""


def _lines(value: object) -> list[str]:
    if isinstance(value, dict):
        return [", ".join(f"{name} {count:,}" for name, count in value.items())]
    if isinstance(value, list):
        return [str(item) for item in value] or ["none"]
    return [f"{value:,.10g}" if isinstance(value, int | float) else str(value)]
