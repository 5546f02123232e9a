"""The parts that can be someone else's. `tests/contracts` holds the test that each implementation passes."""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import Protocol

from railloop.schemas.commands import Command
from railloop.schemas.demand import Demand
from railloop.schemas.journeys import Journeys
from railloop.schemas.messages import Message
from railloop.schemas.problem import Problem, Solution, Step
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Timetable


class RailSimulator(Protocol):
    """Moves trains, and reports what they do."""

    @property
    def commands(self) -> Collection[type[Command]]:
        """The commands that it obeys."""

    @property
    def warnings(self) -> Sequence[str]:
        """What it has found, in the runs so far, that makes their figures doubtful."""

    def start(self, scenario: Scenario) -> None:
        """Begins a run, and forgets any earlier one."""

    def advance(
        self,
        commands: Sequence[Command] = (),
        until_s: float = math.inf,
        until_kinds: Collection[type[Message]] = (),
    ) -> list[Message]:
        """Applies the commands, then runs through `until_s` or to the next message of the kinds.

        It may notice such a message a few seconds late. Returns the messages in the order in which they
        came; their times can step back by a second. `SimStopped` ends the run.
        """


class PassengerModel(Protocol):
    """Chooses journeys, and follows them through a run."""

    def plan(self, timetable: Timetable, demand: Demand, seed: int) -> Journeys:
        """The journeys that passengers intend, if trains keep to this timetable and have room."""

    def execute(self, plans: Journeys, as_run: Timetable, informed_s: float = math.inf) -> Journeys:
        """The journeys that they make. From `informed_s` on, the informed hear what has shown so far."""


class Optimiser(Protocol):
    """Solves a dispatching problem."""

    def solve(self, problem: Problem, hint: Sequence[Step] = ()) -> Solution:
        """The best plan found. `hint` lists the steps in an order that is known to work.

        Raises NoSolutionError if there is no plan, or none was found within the optimiser's limit.
        """


Capacities = Mapping[str, int]
"""How many passengers each course can carry."""
