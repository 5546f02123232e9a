"""The controller that carries out a retiming: by holding, by running slowly, and by leaving early."""

import math
from collections.abc import Sequence

from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.timetable import Timetable
from railloop.tms.paces import Paces
from railloop.tms.retiming.lp import Retiming

COMMANDS = cmd.SetWaitForDepartureCommand, cmd.SetDepartureCommand, cmd.SetPerformance


class RetimingController:
    """Silent until `start_s`. A train that comes later than planned runs the faster for it, as far as it can."""

    def __init__(self, timetable: Timetable, retiming: Retiming, paces: Paces, start_s: float) -> None:
        self._timetable, self._retiming, self._paces = timetable, retiming, paces
        self.commands = (*COMMANDS, cmd.SetTimes) if retiming.early else COMMANDS
        self.kinds: tuple[type[msg.Message], ...] = ()
        self.wake_s = start_s
        self._held = dict.fromkeys(course for (course, _), stop in retiming.stops.items() if stop.is_held)
        self._standing: dict[str, tuple[int, float]] = {}

    def react(self, messages: Sequence[msg.Message], now_s: float) -> list[cmd.Command]:
        come: list[str] = []
        for message in messages:
            if isinstance(message, msg.TrainArrival | msg.TrainCreated):
                self._standing[message.course] = getattr(message, "call", 0), message.time_s
                come.append(message.course)
            elif isinstance(message, msg.TrainDeparture | msg.TrainDeleted):
                self._standing.pop(message.course, None)
        commands: list[cmd.Command] = []
        if self.wake_s < math.inf:
            if now_s < self.wake_s:
                return []
            self.wake_s, self.kinds, come = (
                math.inf,
                (msg.TrainCreated, msg.TrainArrival),
                list(self._standing),
            )
            commands += [cmd.SetTimes(*each) for each in self._retiming.early]
            commands += [cmd.SetWaitForDepartureCommand(course, True) for course in self._held]
        return commands + [
            command for course in come if course in self._standing for command in self._at_stop(course)
        ]

    def _at_stop(self, name: str) -> list[cmd.Command]:
        (call, arrival_s), course = self._standing[name], self._timetable.course[name]
        if call == len(course.calls) - 1:
            return []
        stop, factor = self._retiming.stops.get((name, call)), self._paces.full
        if stop is not None and stop.onward_s is not None:
            leaves_s = max(stop.departure_s, arrival_s + stop.needed_s)
            factor = self._paces.factor(course, call, stop.onward_s - leaves_s)
        let_go = cmd.SetDepartureCommand(name, stop.departure_s if stop is not None and stop.is_held else 0)
        return [cmd.SetPerformance(name, factor, factor), *[let_go] * (name in self._held)]
