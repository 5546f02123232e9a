"""Lets many runs use one rail simulator. The built-in one is copied, and any other repeats a run's past."""

import copy
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.clock import format_clock
from railloop.schemas.commands import Command
from railloop.schemas.errors import SimulatorError
from railloop.schemas.interfaces import RailSimulator
from railloop.schemas.messages import CallMessage, Message
from railloop.schemas.scenario import Disturbance, Scenario
from railloop.simulation.forking import History, Shared

ACTS_AHEAD_S = 120
"""A disturbed train does not ask for its route. So a replayed past needs the disturbances that show this soon after."""


class RailLink(Shared):
    """A simulator, with what it found out in earlier runs that were kept."""

    def __init__(self, simulator: RailSimulator) -> None:
        self.simulator = simulator
        self.copies = type(simulator) is BuiltinSimulator  # a subclass may hold what cannot be copied
        self.running: ReplayedRun | None = None
        self._offered = {command.__name__ for command in simulator.commands}
        self._warned: dict[str, None] = {}
        self._withdrawn: set[str] = set()

    @property
    def commands(self) -> set[type[Command]]:
        """A simulator may find out only in a run that it cannot obey some."""
        return {command for command in self.simulator.commands if command.__name__ not in self._withdrawn}

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys([*self._warned, *self.simulator.warnings]))

    @property
    def withdrawn(self) -> list[str]:
        return sorted(self._offered - {command.__name__ for command in self.commands})

    def recall(self, warnings: Iterable[str], withdrawn: Iterable[str]) -> None:
        self._warned.update(dict.fromkeys(warnings))
        self._withdrawn.update(withdrawn)

    def start(self, scenario: Scenario) -> "BuiltinSimulator | ReplayedRun":
        simulator = self.simulator
        if not (self.copies and isinstance(simulator, BuiltinSimulator)):
            return ReplayedRun(self, scenario)
        own = copy.copy(simulator)
        own.start(scenario)
        return own


class ReplayedRun:
    """One run of an outside simulator. If that has served another run since, it is taken through this one again."""

    def __init__(self, link: RailLink, scenario: Scenario) -> None:
        self._link, self._scenario = link, scenario
        self._requests: History[tuple[Sequence[Command], float, Collection[type[Message]]]] = History()
        self._past: History[CallMessage] = History()

    def keep_disturbances(self, kept: tuple[Disturbance, ...]) -> None:
        self._scenario = replace(self._scenario, disturbances=kept)

    def advance(
        self, commands: Sequence[Command], until_s: float, kinds: Collection[type[Message]]
    ) -> list[Message]:
        running, self._link.running = self._link.running, self
        if running is not self and not (running and running._is_as_far_as(self)):
            self._repeat()
        messages = self._link.simulator.advance(commands, until_s, kinds)
        self._requests.append((commands, until_s, kinds))
        self._past += (each for each in messages if isinstance(each, CallMessage))
        return messages

    def _is_as_far_as(self, other: "ReplayedRun") -> bool:
        """As a run is with a fork that has not gone on, so that the fork can take the simulator over."""
        return (
            self._scenario is other._scenario and bool(self._requests) and self._requests == other._requests
        )

    def _repeat(self) -> None:
        simulator = self._link.simulator
        simulator.start(self._scenario)
        messages = (each for request in self._requests for each in simulator.advance(*request))
        if differing := {each for each in messages if isinstance(each, CallMessage)} ^ set(self._past):
            first = min(differing, key=lambda message: (message.time_s, message.course))
            raise SimulatorError(
                f"the rail simulator ran {first.course!r} otherwise at {format_clock(first.time_s)} when the run "
                "was repeated; trying a plan needs one that repeats exactly, so turn off its own random delays"
            )
