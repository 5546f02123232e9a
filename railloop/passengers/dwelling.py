"""The controller that keeps each train at the platform for as long as its passengers need."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from railloop.operations.operating_plan import OperatingPlan
from railloop.passengers.dwell import DwellModel
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.boarding import Boarding, Exchange
from railloop.schemas.dwell import Stop


def stop_of(operating_plan: OperatingPlan, exchange: Exchange) -> Stop:
    """It goes by the published course and call, so that a slot has the same luck whichever vehicle fills it."""
    name, call = exchange.course, exchange.call
    counts = {"boarding": exchange.ready, "alighting": exchange.alighting, "load": exchange.load}
    stop = Stop.of(
        operating_plan.courses[name], call, operating_plan.stock[name], exchange.arrival_s, **counts
    )
    slot = operating_plan.slot(name, call)
    return stop if slot == (name, call) else replace(stop, course=slot.course, call=slot.call)


class DwellController:
    """Holds every train at every stop, and on its arrival commands the departure.

    `boarding` and `operating_plan` must have followed the messages before it reacts. `known_s` has the times at
    which trains were ready in a run that this one is to repeat.
    """

    commands = cmd.SetWaitForDepartureCommand, cmd.SetDepartureCommand
    kinds = msg.TrainCreated, msg.TrainArrival

    def __init__(
        self,
        model: DwellModel,
        operating_plan: OperatingPlan,
        boarding: Boarding | None,
        known_s: Mapping[tuple[str, int], float],
    ) -> None:
        self._model, self._operating_plan, self._boarding, self._known_s = (
            model,
            operating_plan,
            boarding,
            known_s,
        )
        self._held: set[str] = set()
        self.wake_s = operating_plan.published.opening_s

    def react(self, messages: Sequence[msg.Message], now_s: float) -> list[cmd.Command]:
        self.wake_s = math.inf
        commands: list[cmd.Command] = []
        if len(self._held) < len(self._operating_plan.models):
            commands += [
                cmd.SetWaitForDepartureCommand(c, True)
                for c in self._operating_plan.courses
                if c not in self._held
            ]
            self._held.update(self._operating_plan.models)
        for message in messages:
            if isinstance(message, msg.TrainCreated):
                commands.append(cmd.SetDepartureCommand(message.course))
            elif isinstance(message, msg.TrainArrival) and (ready_s := self.ready_s(message)) is not None:
                commands.append(cmd.SetDepartureCommand(message.course, ready_s))
        return commands

    def ready_s(self, arrival: msg.TrainArrival) -> float | None:
        """When the train can leave, its timetable aside. None at its end."""
        key = arrival.course, arrival.call
        if arrival.call >= len(self._operating_plan.courses[arrival.course].calls) - 1:
            return None
        if key in self._known_s:
            return self._known_s[key]
        empty = Exchange(arrival.course, arrival.station, arrival.call, arrival.time_s)
        stop = stop_of(self._operating_plan, self._boarding.exchanges[key] if self._boarding else empty)
        departure_s = self._model.departure_s(stop)
        # The simulator keeps to the timetable by itself, and a dispatcher may have moved that.
        is_on_time = departure_s == stop.planned_departure_s
        return round(stop.arrival_s + self._model.dwell_s(stop) if is_on_time else departure_s, 1)
