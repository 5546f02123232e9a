"""Options that several commands share."""

import math
from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from railloop.schemas.errors import Place, refusal


def positive(value: float | None) -> float | None:
    if value is not None and not 0 < value < math.inf:
        raise typer.BadParameter(f"{value:g} is not above 0")
    return value


def not_negative(value: float) -> float:
    if not 0 <= value < math.inf:
        raise typer.BadParameter(f"{value:g} is not 0 or more")
    return value


Experiment = Annotated[Path, typer.Argument(metavar="EXPERIMENT", help="The experiment file.")]
Out = Annotated[Path, typer.Option(metavar="DIR", help="The folder for the results.")]
Date = Annotated[
    datetime | None,
    typer.Option(formats=["%Y-%m-%d"], metavar="YYYY-MM-DD", help="GTFS, railML or a table: only this day."),
]
Modes = Annotated[
    list[str] | None,
    typer.Option("--mode", metavar="MODE", help="Only this mode, such as rail or tram; may be repeated."),
]
Scale = Annotated[
    float,
    typer.Option(
        metavar="N", callback=positive, help="How many people an agent stands for: 10 for a 10% sample."
    ),
]
Stations = Annotated[
    Path | None, typer.Option(metavar="CSV", help="Station names as code,name, or a corrected station,stop.")
]
Courses = Annotated[Path | None, typer.Option(metavar="CSV", help="A corrected courses.csv.")]
CancelMissing = Annotated[bool, typer.Option("--cancel-missing", help="Cancel the courses that did not run.")]
Keys = Annotated[Path | None, typer.Option(metavar="DIR", help="The folder of CURVE or TLS keys.")]
Overrides = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help="Override a dotted key of the file; may be repeated."),
]


def parse_overrides(settings: list[str] | None) -> dict[str, object]:
    from railloop.connectors.toml_file import parse_value

    overrides = {}
    for setting in settings or ():
        key, equals, value = setting.partition("=")
        if not equals:
            raise refusal(Place(f"--set {setting}"), "needs a value; write KEY=VALUE")
        overrides[key.strip()] = parse_value(value)
    return overrides
