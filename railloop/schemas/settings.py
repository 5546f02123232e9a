"""What the models of hand-written files have in common."""

import datetime
from collections.abc import Callable
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from railloop.schemas.clock import parse_time
from railloop.schemas.errors import Place

Key = tuple[str | int, ...]
Locator = Callable[[Key], Place | None]
"""Gives the place in a file of a key such as `("disturbance", 0, "course")`."""


def nowhere(key: Key) -> None:
    """The locator of settings that came from no file."""


def _not_a_flag(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError(f"{str(value).lower()} is not a number")
    return value


def _as_seconds(value: object) -> object:
    return parse_time(str(value)) if isinstance(value, str | datetime.time) else value


Number = Annotated[float, BeforeValidator(_not_a_flag)]
Positive = Annotated[Number, Field(gt=0)]
NotNegative = Annotated[Number, Field(ge=0)]
Duration = Annotated[Number, Field(ge=0, le=1_000_000)]
Time = Annotated[NotNegative, BeforeValidator(_as_seconds, json_schema_input_type=str | float)]


class Settings(BaseModel):
    """A table of a hand-written file. Unknown keys are faults, and an id may be written as a number."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True, populate_by_name=True
    )
