"""One period of a timetable, as a network of events and activities. Times are whole seconds."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from railloop.schemas.clock import format_clock
from railloop.schemas.errors import Place
from railloop.schemas.timetable import Timetable

EventKind = Literal["arrival", "departure", "pass"]
ActivityKind = Literal["run", "dwell", "turn", "headway", "sync", "change"]

Trips = dict[tuple[str, str], float]
"""The passengers who set out in each period, by origin and destination."""


@dataclass(frozen=True, slots=True)
class PeriodicEvent:
    """`time_s` counts from the start of the period in which the course starts, so it may lie past its end.

    `is_open` tells whether passengers may board at a departure, or alight at an arrival.
    """

    id: str
    kind: EventKind
    course: str
    call: int
    station: str
    time_s: int
    is_open: bool = True

    @property
    def boards(self) -> bool:
        return self.is_open and self.kind == "departure"

    @property
    def alights(self) -> bool:
        return self.is_open and self.kind == "arrival"


@dataclass(frozen=True, slots=True)
class PeriodicActivity:
    """From one event to another, by their indices. `duration_s` is what it takes in the original.

    That duration tells in which period the head lies, and so fixes the order of the two. Only a change without
    an upper bound is free of this: passengers take whichever period's train they can catch.
    A headway with an upper bound also keeps the tail's next train a period less that bound behind the head.
    """

    id: str
    kind: ActivityKind
    tail: int
    head: int
    lower_s: int
    upper_s: int | None
    duration_s: int
    place: Place | None = field(default=None, compare=False)

    @property
    def is_aboard(self) -> bool:
        return self.kind in ("run", "dwell")

    @property
    def binds(self) -> bool:
        """Whether a timetable can break it."""
        return self.kind != "change" or self.upper_s is not None


@dataclass(frozen=True)
class PeriodicNetwork:
    """`timetable` has the courses that start in the period from `start_s`, a time of day.

    Events are listed course by course, each course's in its order. A run takes at least a second.
    """

    period_s: int
    start_s: int
    timetable: Timetable
    events: tuple[PeriodicEvent, ...]
    activities: tuple[PeriodicActivity, ...]

    @cached_property
    def courses(self) -> dict[str, range]:
        """The indices of each course's events."""
        found: dict[str, range] = {}
        for index, event in enumerate(self.events):
            found[event.course] = range(
                found[event.course].start if event.course in found else index, index + 1
            )
        return found

    @cached_property
    def stations(self) -> dict[str, int]:
        """Numbers the stations at which passengers board or alight."""
        served = dict.fromkeys(event.station for event in self.events if event.boards or event.alights)
        return {station: number for number, station in enumerate(served)}

    def describe(self, activity: PeriodicActivity) -> str:
        """The activity in words, for a message."""
        tail, head = (
            f"{event.course} {event.kind} at {event.station} {format_clock(self.start_s + event.time_s)}"
            for event in (self.events[activity.tail], self.events[activity.head])
        )
        return f"{activity.kind} {activity.id} ({tail} to {head})"


@dataclass(frozen=True, slots=True)
class PrimaryDelay:
    """The run that ends at an event takes at least `delay_s` more than its least time.

    `period` is the one in which the course starts, from 0 for the first in which passengers set out.
    """

    event: int
    period: int
    delay_s: int
