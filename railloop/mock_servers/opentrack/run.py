"""One run of the mock. Its project can change while it runs."""

import heapq
import math
from itertools import count

from railloop.mock_servers.opentrack.edits import MockProject, NotObeyedError
from railloop.mock_servers.opentrack.steering import Timed
from railloop.operations.operating_plan import OperatingPlan
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas import messages as msg
from railloop.schemas.commands import Command, Divert, SetRouteAllowed, SetRouteDisallowed


class StandInRun:
    """The simulator repeats exactly. So a change is made by running again up to now with the changed
    project, and is refused if that would have changed anything that has been reported."""

    def __init__(self, project: MockProject, start_s: float) -> None:
        self.project, self.now_s = project, start_s
        self._simulator: BuiltinSimulator | None = self._started(project)
        self._due: list[tuple[float, int, Command]] = []
        self._order = count()
        self.operating_plan = OperatingPlan(project.scenario)
        self._barred: set[tuple[str, str]] = set()
        self._applied: list[tuple[float, Command]] = []
        self._reported: list[msg.Message] = []

    @staticmethod
    def _started(project: MockProject) -> BuiltinSimulator:
        simulator = BuiltinSimulator()
        simulator.start(project.active)
        return simulator

    @property
    def live_trains(self) -> list[str]:
        gone = {message.course for message in self._reported if isinstance(message, msg.TrainDeleted)}
        return [m.course for m in self._reported if isinstance(m, msg.TrainCreated) and m.course not in gone]

    def schedule(self, timed: Timed) -> None:
        time_s, command = timed
        heapq.heappush(self._due, (max(self.now_s, time_s or 0), next(self._order), command))

    def advance(self, until_s: float) -> list[msg.Message]:
        known = len(self._reported)
        while self._simulator is not None and (
            self.now_s < until_s or (self._due and self._due[0][0] <= self.now_s)
        ):
            commands = []
            while self._due and self._due[0][0] <= self.now_s:
                commands += self._with_diversion(heapq.heappop(self._due)[2])
            self._applied += [(self.now_s, command) for command in commands]
            self.now_s = max(self.now_s, min(until_s, self._due[0][0] if self._due else math.inf))
            self._simulator = _advanced(self._simulator, self.project, commands, self.now_s, self._reported)
        self.now_s = max(self.now_s, until_s)
        return self._reported[known:]

    def _with_diversion(self, command: Command) -> list[Command]:
        """Like OpenTrack, a train that is barred from its itinerary takes another whose routes are allowed."""
        course = command.course
        if isinstance(command, SetRouteAllowed):
            self._barred.discard((course, command.route))
        elif isinstance(command, SetRouteDisallowed):
            self._barred.add((course, command.route))
        else:
            return [command]
        infrastructure = self.operating_plan.infrastructure
        for each in infrastructure.diversions.get(course, ()):
            is_open = all((course, route) not in self._barred for route in each.routes)
            if is_open and (course, infrastructure.itineraries[course].routes[each.first]) in self._barred:
                reserved = sum(
                    isinstance(m, msg.RouteReserved) and m.course == course for m in self._reported
                )
                if reserved <= each.first:
                    self.operating_plan.apply(Divert(course, each.id))
                    return [command, Divert(course, each.id)]
        return [command]

    def change(self, project: MockProject) -> None:
        simulator: BuiltinSimulator | None = self._started(project)
        messages: list[msg.Message] = []
        commands: list[Command] = []
        for time_s, command in (*self._applied, (self.now_s, None)):
            if simulator is not None:
                simulator = _advanced(simulator, project, commands, time_s, messages)
            commands = [] if command is None else [command]
        if sorted(map(repr, messages)) != sorted(map(repr, self._reported)):
            raise NotObeyedError("it comes too late: it would change what has already happened")
        self.project, self._simulator, self.operating_plan = (
            project,
            simulator,
            OperatingPlan(project.scenario),
        )
        for _, applied in self._applied:
            self.operating_plan.apply(applied)


def _advanced(
    simulator: BuiltinSimulator,
    project: MockProject,
    commands: list[Command],
    until_s: float,
    messages: list[msg.Message],
) -> BuiltinSimulator | None:
    """Adds the trains' messages. The simulator is gone once its last train is."""
    found = simulator.advance([each for each in commands if each.course not in project.inactive], until_s)
    messages += [message for message in found if isinstance(message, msg.TrainMessage)]
    return None if found and isinstance(found[-1], msg.SimStopped) else simulator
