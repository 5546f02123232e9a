"""What a foreign log or a table shows of a run. Any of it may be missing."""

from dataclasses import dataclass, field

from railloop.schemas.errors import Place
from railloop.schemas.timetable import Call


@dataclass(frozen=True, slots=True)
class ObservedCall:
    planned: Call
    actual: Call
    place: Place
    was_reached: bool = True


@dataclass(slots=True)
class RouteUse:
    course: str
    route: str
    reserved_s: float | None = None
    entered_s: float | None = None
    released_s: float | None = None
    parts_released_s: dict[int, float] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Observation:
    """`calls` are by course, in order. The `aborted` courses went no further than their last call here."""

    calls: dict[str, list[ObservedCall]]
    uses: list[RouteUse] = field(default_factory=list)
    aborted: frozenset[str] = frozenset()
    notes: tuple[str, ...] = ()
