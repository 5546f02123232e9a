"""Incidents, the fleet, and the strategies that answer a blockage, as written. See docs/strategies.md."""

import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from railloop.schemas.fields import Duration, Positive, Settings, Time

Action = Literal["hold", "run-on", "short-turn", "divert", "park", "cancel", "skip", "reinsert", "meter"]
Names = Annotated[
    tuple[str, ...],
    BeforeValidator(
        lambda value: [value] if isinstance(value, str | int) else value,
        json_schema_input_type=str | int | tuple[str | int, ...],
    ),
]

NAME = r"[a-z0-9][a-z0-9_-]{0,39}"

FATES: tuple[Action, ...] = "hold", "run-on", "short-turn", "divert", "park"
"""What may become of a train that is bound for the blockage. The first that fits it applies."""

_NEEDS: dict[Action, tuple[str, ...]] = {
    "short-turn": ("at",),
    "divert": ("to_line",),
    "park": ("at",),
    "skip": ("at",),
    "reinsert": ("at",),
    "meter": ("at", "headway_s"),
}
_MAY_HAVE: dict[Action, tuple[str, ...]] = {"cancel": ("every", "at"), "reinsert": ("vehicles",)}


def _names_a_folder(name: str) -> str:
    if not re.fullmatch(NAME, name):
        raise ValueError(
            f"{name!r} cannot name a folder everywhere; use up to 40 small letters, digits, - and _"
        )
    return name


MOST_IN_DEPOT = 10_000  # each vehicle is followed by itself, and so takes memory


class IncidentSettings(Settings):
    from_: str = Field(alias="from")
    to: str
    start: Time
    duration_s: Duration
    speed_kmh: Annotated[Positive, Field(ge=1)] | None = None
    both_ways: bool = True


class FleetSettings(Settings):
    """`depots` has the number of vehicles at each station that has one."""

    depots: Annotated[dict[str, Annotated[int, Field(ge=0, le=MOST_IN_DEPOT)]], Field(min_length=1)]
    turn_s: Duration = 180
    cancel_after_s: Duration = 600


class Condition(Settings):
    """All that is given must hold."""

    queue_at: str | None = None
    longer_than: Annotated[int, Field(ge=0)] = 0
    late_s: Duration | None = None
    after_s: Duration = 0

    @model_validator(mode="after")
    def _names_its_queue(self) -> Self:
        if self.longer_than and self.queue_at is None:
            raise ValueError("longer_than needs queue_at, the station that the trains are queuing for")
        return self


class Measure(Settings):
    do: Action
    at: Names = ()
    lines: Names = ()
    to_line: str | None = None
    every: Annotated[int, Field(ge=1)] = 1
    headway_s: Duration = 0
    vehicles: Annotated[int, Field(ge=1)] | None = None
    when: Condition = Condition()

    @model_validator(mode="after")
    def _has_its_keys(self) -> Self:
        needs = _NEEDS.get(self.do, ())
        if missing := [key for key in needs if not getattr(self, key)]:
            raise ValueError(f"{self.do} needs {' and '.join(missing)}; add that")
        if spare := sorted(
            self.model_fields_set - {"do", "lines", "when", *needs, *_MAY_HAVE.get(self.do, ())}
        ):
            raise ValueError(f"{self.do} takes no {' or '.join(spare)}; remove that")
        return self


class Strategy(Settings):
    """The change-over is for the trains under way as the blockage begins, and the reduced timetable for all
    until it ends. The return lasts `return_s` from then."""

    name: Annotated[str, AfterValidator(_names_a_folder)]
    change_over: tuple[Measure, ...] = ()
    reduced: tuple[Measure, ...] = ()
    return_: tuple[Measure, ...] = Field((), alias="return")
    return_s: Duration = 1800
    closed: Names = ()

    @property
    def phases(self) -> dict[str, tuple[Measure, ...]]:
        return {"change_over": self.change_over, "reduced": self.reduced, "return": self.return_}

    @model_validator(mode="after")
    def _fits_its_phases(self) -> Self:
        if late := [each.do for each in self.return_ if each.do in FATES]:
            raise ValueError(
                f"{late[0]} is for trains bound for the blockage, which is over in the return; move it"
            )
        if early := [each.do for each in self.change_over if each.do in ("cancel", "reinsert")]:
            raise ValueError(f"{early[0]} is not about the trains under way; move it to reduced or return")
        return self


class StrategiesSettings(Settings):
    generate: bool = False
    patience_s: Duration = 300
