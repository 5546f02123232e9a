"""Passengers who get on and off while the trains run."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol, runtime_checkable

from railloop.schemas.commands import Command
from railloop.schemas.demand import Floats
from railloop.schemas.journeys import Journeys
from railloop.schemas.messages import Message
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Timetable


class Closure(NamedTuple):
    """Passengers who are at the station at any time from `start_s` until `end_s` give up."""

    station: str
    start_s: float
    end_s: float


@dataclass(frozen=True, slots=True)
class BoardingRules:
    """`appear_s` is when each group of the demand comes to the platform, if not at the time that it planned for."""

    capacity_binds: bool = True
    closures: Sequence[Closure] = ()
    appear_s: Floats | None = None


@dataclass(slots=True)
class Exchange:
    """Head counts at one stop of a train. `load`, `waiting` and `ready` are as it arrives.

    `waiting` are all on the station's platforms, and `ready` those of them who want this train and fit in.
    `boarding` and `left_behind` are as it leaves, and take in those who came meanwhile.
    """

    course: str
    station: str
    call: int
    arrival_s: float
    load: int = 0
    alighting: int = 0
    waiting: int = 0
    ready: int = 0
    boarding: int = 0
    left_behind: int = 0
    departure_s: float = math.nan


class HeadCounts(NamedTuple):
    """What an operator can see. `aboard` is by course, with the last call that it has left."""

    platforms: dict[str, int]
    aboard: dict[tuple[str, int], int]


class Boarding(Protocol):
    """One run's passengers. All that they do follows from the log, entry by entry."""

    @property
    def exchanges(self) -> Mapping[tuple[str, int], Exchange]:
        """By course and call, for the stops reached so far."""

    def follow(self, entry: Message | Command) -> None: ...

    def head_counts(self, now_s: float) -> HeadCounts: ...

    def journeys(self, as_run: Timetable) -> Journeys:
        """Once the run is over."""


@runtime_checkable
class BoardsLive(Protocol):
    """By this method a `PassengerModel` declares that it can board passengers stop by stop."""

    def board(self, plans: Journeys, scenario: Scenario, rules: BoardingRules) -> Boarding: ...
