"""A logged action that made a dispatched run differ from the uncontrolled one."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True, slots=True)
class Side:
    """A course, and its call at or before the place of a decision."""

    course: str
    call: int


@dataclass(frozen=True, slots=True)
class Decision:
    """`action` is a sentence without its time. `other` is the train that yields, or the feeder."""

    kind: Literal["order", "held connection", "dropped connection", "route", "hold"]
    time_s: float
    place: str
    action: str
    own: Side
    other: Side | None = None
