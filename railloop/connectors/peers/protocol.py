"""The bodies of requests and replies, as `peer.proto` has them."""

from dataclasses import dataclass, field, fields
from typing import Any, Literal

import numpy as np

from railloop.schemas.commands import Command
from railloop.schemas.demand import Demand, Flags, Floats, Ints
from railloop.schemas.journeys import Journeys, Rides
from railloop.schemas.messages import Message
from railloop.schemas.problem import Problem, Solution, Step
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Timetable

VERSION = 1
_NEVER_S = -1  # JSON has no infinity

Role = Literal["rail", "passengers", "optimiser"]
Plain = dict[str, Any]
"""A request or a reply in the types of JSON."""


@dataclass(frozen=True, slots=True)
class Hello:
    version: int
    role: str
    capacities: dict[str, int] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Welcome:
    version: int
    role: str
    name: str = ""
    commands: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Failure:
    text: str
    has_no_solution: bool = False


@dataclass(frozen=True, slots=True)
class Started:
    pass


@dataclass(frozen=True, slots=True)
class Advance:
    commands: tuple[Command, ...] = ()
    until_s: float | None = None
    until_kinds: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Batch:
    messages: tuple[Message, ...] = ()
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class JourneyColumns:
    """Journeys without the timetable and the demand, which both sides have."""

    group: Ints
    passengers: Ints
    informed: Flags
    arrival_s: Floats
    broken: Flags
    denied: Ints
    rides: Rides
    notes: tuple[str, ...] = ()

    @classmethod
    def of(cls, journeys: Journeys) -> "JourneyColumns":
        columns = {each.name: getattr(journeys, each.name) for each in fields(cls)}
        columns["arrival_s"] = np.where(np.isinf(journeys.arrival_s), _NEVER_S, journeys.arrival_s)
        return cls(**columns)

    def joined(self, timetable: Timetable, demand: Demand) -> Journeys:
        """Raises a ValueError if these are not journeys of that demand in that timetable."""
        self._check(timetable, demand)
        columns = {each.name: getattr(self, each.name) for each in fields(self)}
        columns["arrival_s"] = np.where(self.arrival_s < 0, np.inf, self.arrival_s)
        return Journeys(timetable, demand, **columns)

    def _check(self, timetable: Timetable, demand: Demand) -> None:
        rides = self.rides
        tables = (
            (self.group, self.passengers, self.informed, self.arrival_s, self.broken, self.denied),
            (rides.journey, rides.course, rides.board, rides.alight),
        )
        if any(len(set(map(len, columns))) > 1 for columns in tables):
            raise ValueError("the columns of a table differ in length")
        indexes = (
            (self.group, len(demand)),
            (rides.journey, len(self.group)),
            (rides.course, len(timetable.courses)),
        )
        if any(((column < 0) | (column >= size)).any() for column, size in indexes):
            raise ValueError("a group, journey or course does not exist")
        counts = np.bincount(self.group, self.passengers, len(demand))
        if (self.passengers < 0).any() or (counts != demand.passengers).any():
            raise ValueError("the passengers of a group do not add up to the demand's")
        if ((self.arrival_s != _NEVER_S) & (self.arrival_s < demand.time_s[self.group])).any():
            raise ValueError("a journey ends before it begins")
        calls = np.array([len(course.calls) for course in timetable.courses])[rides.course]
        if ((rides.board < 0) | (rides.board > rides.alight) | (rides.alight >= calls)).any():
            raise ValueError("a ride does not lead forward between calls of its course")
        if (np.diff(rides.journey) < 0).any():
            raise ValueError("the rides are not sorted by journey")


@dataclass(frozen=True, slots=True)
class Planning:
    timetable: Timetable
    demand: Demand
    seed: int


@dataclass(frozen=True, slots=True)
class Execution:
    timetable: Timetable
    demand: Demand
    plans: JourneyColumns
    as_run: Timetable
    informed_s: float | None = None


@dataclass(frozen=True, slots=True)
class Solving:
    problem: Problem
    hint: tuple[Step, ...] = ()


BODIES: dict[str, tuple[type, type]] = {
    "hello": (Hello, Welcome),
    "start": (Scenario, Started),
    "advance": (Advance, Batch),
    "plan": (Planning, JourneyColumns),
    "execute": (Execution, JourneyColumns),
    "solve": (Solving, Solution),
}
"""By a request's name: the types of its body and of its reply's."""
