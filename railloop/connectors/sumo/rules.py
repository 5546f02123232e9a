"""What SUMO does not know of a railway, and the floor above hands in: who may go where, and when."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from railloop.schemas.timetable import Connection, Course


class Phase(Protocol):
    """The state in which a stretch of constant acceleration begins."""

    @property
    def time_s(self) -> float: ...
    @property
    def at_m(self) -> float: ...
    @property
    def speed_ms(self) -> float: ...


class Drive(Protocol):
    """The slowest run that is not late at `aims`: positions, each with a time from now. The last is a stop."""

    def __call__(
        self,
        last_stop_m: float,
        at_m: float,
        speed_ms: float,
        aims: tuple[tuple[float, float], ...],
        performance: float,
        restrictions: tuple[()],
        /,
    ) -> Sequence[Phase]: ...


class Departures(Protocol):
    """When a train may leave a stop."""

    def arrive(self, course: str, call: int, time_s: float) -> Sequence[tuple[str, int]]: ...
    def cancel(self, course: str, call: int, feeder: str) -> None: ...
    def disturbed_s(self, course: str, call: int) -> float: ...
    def vehicle_s(self, course: str) -> float: ...
    def awaited(self, course: str, call: int) -> Sequence[Connection]: ...
    def earliest_s(self, course: Course, call: int, arrived_s: float) -> float: ...


class Interlocking(Protocol):
    """Who holds each resource."""

    @property
    def holder(self) -> Mapping[str, str]: ...
    def obstacle(self, course: str, resources: Iterable[str]) -> str | None: ...
    def free_since_s(self, resources: Iterable[str]) -> float: ...
    def reserve(self, course: str, resources: Iterable[str]) -> None: ...
    def release(self, resources: Iterable[str], now_s: float) -> None: ...


class Lookahead(Protocol):
    """Whether a grant risks a deadlock. Routes count along the itinerary."""

    def is_safe(self, course: str, route: int) -> bool: ...
    def reserved(self, course: str, route: int) -> None: ...
    def cancel_connection(self, course: str, call: int, feeder: str) -> None: ...


@dataclass(frozen=True, slots=True)
class Rules:
    """The rules of one run. `drive` is by course."""

    departures: Departures
    interlocking: Interlocking
    lookahead: Lookahead
    drive: Mapping[str, Drive]
