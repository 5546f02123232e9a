"""Everything that a rail simulator needs for one run."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise

from railloop.schemas.clock import HOUR_S
from railloop.schemas.infrastructure import Infrastructure
from railloop.schemas.stock import Stock
from railloop.schemas.timetable import Course, Timetable


@dataclass(frozen=True, slots=True)
class Disturbance:
    """A primary delay: the course leaves a call no sooner than `delay_s` after its published time."""

    course: str
    call: int
    delay_s: float


@dataclass(frozen=True, slots=True)
class Incident:
    """The line is blocked for a time, or with a speed, slowed.

    `hops` join neighbouring calls. `routes` are all that lie on them, and `entries` those that begin one.
    """

    hops: tuple[tuple[str, str], ...]
    routes: tuple[str, ...]
    entries: tuple[str, ...]
    start_s: float
    end_s: float
    speed_ms: float | None = None

    def call_before(self, course: Course, from_call: int = 0) -> int | None:
        """The first call, from this one on, after which the course would run into the incident."""
        hops = enumerate(pairwise(call.station for call in course.calls[from_call:]), start=from_call)
        return next((number for number, hop in hops if hop in self.hops), None)

    def blocks(self, route: str) -> bool:
        return self.speed_ms is None and route in self.entries


@dataclass(frozen=True, slots=True)
class Scenario:
    """`stock` is by course. `performance` scales every train's acceleration and top speed."""

    timetable: Timetable
    infrastructure: Infrastructure
    stock: dict[str, Stock]
    disturbances: tuple[Disturbance, ...] = ()
    performance: float = 1
    seed: int = 0

    def published_s(self, disturbance: Disturbance) -> float:
        """The published time that a disturbance counts from."""
        time_s = self.timetable.course[disturbance.course].calls[disturbance.call].time_s
        if time_s is None:
            raise ValueError(f"{disturbance} is at a call without a time")
        return time_s

    @property
    def disturbed_from_s(self) -> float:
        """When the first disturbance shows."""
        return min(map(self.published_s, self.disturbances), default=math.inf)

    @property
    def opening_s(self) -> float:
        """A time before anything happens, for commands that are to hold from the start."""
        return math.floor(min((course.start_s for course in self.timetable.courses), default=0)) - HOUR_S

    def only(self, courses: Iterable[str]) -> "Scenario":
        """These courses alone, on the same track."""
        timetable = self.timetable.only(courses)
        kept, infrastructure = timetable.course, self.infrastructure
        return replace(
            self,
            timetable=timetable,
            infrastructure=replace(
                infrastructure,
                itineraries={course: infrastructure.itineraries[course] for course in kept},
                diversions={
                    name: each for name, each in infrastructure.diversions.items() if name in kept and each
                },
                stays={
                    one: other for one, other in infrastructure.stays.items() if one in kept and other in kept
                },
            ),
            stock={course: self.stock[course] for course in kept},
            disturbances=tuple(each for each in self.disturbances if each.course in kept),
        )
