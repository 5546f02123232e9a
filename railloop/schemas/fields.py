"""What the models of hand-written files have in common."""

import datetime
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from railloop.schemas.clock import format_clock, parse_time
from railloop.schemas.errors import Place, did_you_mean

MOST_NUMBER = 1e12

Key = tuple[str | int, ...]
Locator = Callable[[Key], Place | None]
"""Gives the place in a file of a key such as `("disturbance", 0, "course")`."""


def nowhere(key: Key) -> None:
    """The locator of settings that came from no file."""


def _not_a_flag(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError(f"{str(value).lower()} is not a number")
    return value


def _within_reason(value: float) -> float:
    """Squares and products of larger numbers can overflow."""
    if abs(value) > MOST_NUMBER:
        raise ValueError(f"{value:g} is beyond {MOST_NUMBER:g}, the largest number that is read; correct it")
    return value


def _as_seconds(value: object) -> object:
    return parse_time(str(value)) if isinstance(value, str | datetime.time) else value


def _runs_forward(window: tuple[float, float]) -> tuple[float, float]:
    if window[0] >= window[1]:
        start, end = map(format_clock, window)
        raise ValueError(f"the window from {start} to {end} is empty; write 01:00 of the next day as 25:00")
    return window


def one_of(*names: str, own: str) -> AfterValidator:
    """One of these names, or the user's own code. `own` shows how that is written."""

    def check(choice: str) -> str:
        if choice not in names and not re.fullmatch(r"\w+(\.\w+)*:\w+", choice):
            raise ValueError(
                f"{choice!r} is not one of {', '.join(names)}, or {own}{did_you_mean(choice, names)}"
            )
        return choice

    return AfterValidator(check)


Number = Annotated[float, BeforeValidator(_not_a_flag), AfterValidator(_within_reason)]
Positive = Annotated[Number, Field(gt=0)]
NotNegative = Annotated[Number, Field(ge=0)]
Duration = Annotated[Number, Field(ge=0, le=1_000_000)]
AS_SECONDS = BeforeValidator(_as_seconds, json_schema_input_type=str | float)
Time = Annotated[NotNegative, AS_SECONDS]
Window = Annotated[tuple[Time, Time], AfterValidator(_runs_forward)]


class Settings(BaseModel):
    """A table of a hand-written file. Unknown keys are faults, and an id may be written as a number."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True, populate_by_name=True
    )


def dotted_settings(value: object, key: str = "") -> Iterator[tuple[str, object]]:
    """Every setting by the dotted key that `--set` takes. A list of plain values is one setting."""
    if isinstance(value, Settings):
        for name, field in type(value).model_fields.items():  # the table itself would add what it has cached
            written = field.alias or name
            yield from dotted_settings(getattr(value, name), f"{key}.{written}" if key else written)
    elif isinstance(value, tuple) and value and isinstance(value[0], Settings):
        for number, inner in enumerate(value):
            yield from dotted_settings(inner, f"{key}.{number}")
    else:
        yield key, value


def paths_in(settings: Settings) -> dict[str, Path]:
    """The settings that name a file or a folder, by their dotted keys."""
    return {key: value for key, value in dotted_settings(settings) if isinstance(value, Path)}
