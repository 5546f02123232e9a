"""Simulations and solves that are entered in the journal, and taken from it if it has them already.

A stage's name ends in a hash of what it was given by earlier stages. So if a passenger model answers
otherwise the second time, what follows from its answer is run again.
"""

import hashlib
import math
from collections.abc import Callable, Collection, Sequence

from railloop.orchestrator.journal import StageStore
from railloop.orchestrator.message_log import entry_of, line_of
from railloop.orchestrator.simulate import Log, simulate
from railloop.schemas.commands import Command
from railloop.schemas.interfaces import Controller, RailSimulator
from railloop.schemas.messages import Message
from railloop.schemas.problem import Event, Plan, Solution
from railloop.schemas.scenario import Scenario


def stage_name(words: str, *given: object) -> str:
    return f"{words} {hashlib.sha256(repr(given).encode()).hexdigest()[:16]}"


class JournalledSimulator:
    """A simulator that also knows what its forerunner found out in the stages that are kept."""

    def __init__(self, simulator: RailSimulator, journal: StageStore | None) -> None:
        self._simulator, self._journal = simulator, journal
        self._warned = [
            each for end in (journal.endings if journal else ()) for each in end.get("warnings", ())
        ]
        self.keeps_stages = journal is not None
        self._withdrawn: set[str] = set()
        self._offered = [command.__name__ for command in simulator.commands]

    @property
    def commands(self) -> Collection[type[Command]]:
        return [command for command in self._simulator.commands if command.__name__ not in self._withdrawn]

    @property
    def warnings(self) -> Sequence[str]:
        return list(dict.fromkeys([*self._warned, *self._simulator.warnings]))

    def start(self, scenario: Scenario) -> None:
        self._simulator.start(scenario)

    def advance(
        self,
        commands: Sequence[Command] = (),
        until_s: float = math.inf,
        until_kinds: Collection[type[Message]] = (),
    ) -> list[Message]:
        return self._simulator.advance(commands, until_s, until_kinds)

    def run(self, name: str, scenario: Scenario, controller: Controller | None = None) -> Log:
        """One whole run. The controller hears nothing of a run that is kept."""
        journal = self._journal
        if journal is None:
            return simulate(self, scenario, controller)
        if kept := journal.kept(name):
            lines, ending = kept
            self._withdrawn.update(ending["withdrawn"])
            return [entry_of(line) for line in lines]
        log = simulate(self, scenario, controller, lambda entries: journal.append(map(line_of, entries)))
        withdrawn = set(self._offered) - {command.__name__ for command in self.commands}
        journal.finish(name, warnings=self.warnings, withdrawn=sorted(withdrawn))
        return log

    def solved(self, name: str, solve: Callable[[], Solution]) -> Solution:
        """The solution that is kept under this name, or else a new one. If `solve` raises, nothing is kept."""
        journal = self._journal
        if journal is None:
            return solve()
        if kept := journal.kept(name):
            (line,), _ = kept
            events = tuple(Event(*event) for event in line["events"])
            return Solution(Plan(events, line["cost"], frozenset(line["dropped"])), line["bound"])
        solution = solve()
        plan, dropped = solution.plan, sorted(solution.plan.dropped_transfers)
        journal.append(
            [{"events": plan.events, "cost": plan.cost, "dropped": dropped, "bound": solution.bound}]
        )
        journal.finish(name)
        return solution
