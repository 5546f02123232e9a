"""The three interfaces, each carried out by a peer."""

import math
from collections.abc import Collection, Sequence

from railloop.connectors.peers import protocol
from railloop.connectors.peers.codec import COMMANDS, kind_name
from railloop.connectors.peers.protocol import JourneyColumns
from railloop.connectors.peers.session import Session
from railloop.schemas.commands import Command
from railloop.schemas.demand import Demand
from railloop.schemas.journeys import Journeys
from railloop.schemas.messages import Message, SimStopped
from railloop.schemas.problem import Problem, Solution, Step
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Timetable


def _unless_never(time_s: float) -> float | None:
    return None if time_s == math.inf else time_s


class RemoteSimulator:
    def __init__(self, session: Session) -> None:
        self._session = session
        self.commands: Collection[type[Command]] = [
            COMMANDS[name] for name in session.welcome.commands if name in COMMANDS
        ]
        self.warnings: Sequence[str] = ()

    def start(self, scenario: Scenario) -> None:
        self._session.time_s = min(course.start_s for course in scenario.timetable.courses)
        self._session.call("start", scenario)

    def advance(
        self,
        commands: Sequence[Command] = (),
        until_s: float = math.inf,
        until_kinds: Collection[type[Message]] = (),
    ) -> list[Message]:
        request = protocol.Advance(
            tuple(commands), _unless_never(until_s), tuple(map(kind_name, until_kinds))
        )
        batch: protocol.Batch = self._session.call("advance", request)
        # Asking again and again would never end.
        if until_s == math.inf and not any(
            isinstance(each, (SimStopped, *until_kinds)) for each in batch.messages
        ):
            raise self._session.wrong_reply("it has neither simStopped nor a message of the kinds asked for")
        self._session.time_s = batch.messages[-1].time_s if batch.messages else until_s
        self.warnings = batch.warnings
        return list(batch.messages)


class RemotePassengers:
    def __init__(self, session: Session) -> None:
        self._session = session

    def plan(self, timetable: Timetable, demand: Demand, seed: int) -> Journeys:
        return self._journeys("plan", protocol.Planning(timetable, demand, seed), timetable, demand)

    def execute(self, plans: Journeys, as_run: Timetable, informed_s: float = math.inf) -> Journeys:
        request = protocol.Execution(
            plans.timetable, plans.demand, JourneyColumns.of(plans), as_run, _unless_never(informed_s)
        )
        return self._journeys("execute", request, as_run, plans.demand)

    def _journeys(self, name: str, request: object, timetable: Timetable, demand: Demand) -> Journeys:
        columns: JourneyColumns = self._session.call(name, request)
        try:
            return columns.joined(timetable, demand)
        except ValueError as error:
            raise self._session.wrong_reply(error) from None


class RemoteOptimiser:
    def __init__(self, session: Session) -> None:
        self._session = session

    def solve(self, problem: Problem, hint: Sequence[Step] = ()) -> Solution:
        # What is past has a latest start, so the last of those is about the time of the decision.
        past_s = (each.latest_s for train in problem.trains for each in train if each.latest_s is not None)
        self._session.time_s = max(past_s, default=None)
        solution: Solution = self._session.call("solve", protocol.Solving(problem, tuple(hint)))
        if solution.bound > solution.plan.cost:
            raise self._session.wrong_reply("its bound is above its plan's cost")
        return solution
