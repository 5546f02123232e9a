"""The controller that gives trains their random entry delays and running times."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from railloop.operations.operating_plan import OperatingPlan
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.settings.distributions import Distribution, Draws
from railloop.tms.paces import Paces, next_stop


@dataclass(frozen=True, slots=True)
class Luck:
    """`running_s` is by two stops. Elsewhere a running time is `running_factor` times the least.

    What begins after `known_until_s` takes its mean, which is all that a forecast can know.
    """

    draws: Draws
    entry_delay_s: Distribution | None = None
    running_factor: Distribution | None = None
    running_s: Mapping[tuple[str, str], Distribution] = field(default_factory=dict)
    known_until_s: float = math.inf

    @property
    def slows(self) -> bool:
        return bool(self.running_factor or self.running_s)

    def drawn(self, distribution: Distribution, now_s: float, *key: str | int) -> float:
        return (
            distribution.quantile(self.draws.uniform(*key))
            if now_s <= self.known_until_s
            else distribution.expected
        )


class LuckController:
    """A running time is brought about by the performance factor, so it is never below the least."""

    kinds = msg.TrainCreated, msg.TrainArrival
    wake_s = math.inf

    def __init__(self, luck: Luck, operating_plan: OperatingPlan, paces: Paces) -> None:
        self._luck, self._operating_plan, self._paces = luck, operating_plan, paces
        self.commands = (
            *[cmd.SetPerformance] * luck.slows,
            *[cmd.SetWaitForDepartureCommand, cmd.SetDepartureCommand] * bool(luck.entry_delay_s),
        )

    def react(self, messages: Sequence[msg.Message], now_s: float) -> list[cmd.Command]:
        commands: list[cmd.Command] = []
        for message in messages:
            if isinstance(message, msg.TrainCreated):
                commands += self._entry(message) + self._pace(message, 0)
            elif isinstance(message, msg.TrainArrival):
                commands += self._pace(message, message.call)
            elif isinstance(message, msg.TrainDeparture) and not message.call and self._luck.entry_delay_s:
                commands.append(cmd.SetWaitForDepartureCommand(message.course, False))
        return commands

    def _entry(self, message: msg.TrainCreated) -> list[cmd.Command]:
        name, distribution = message.course, self._luck.entry_delay_s
        if distribution is None or self._operating_plan.models[name].call:
            return []
        start_s = self._operating_plan.courses[name].start_s
        delay_s = max(0, self._luck.drawn(distribution, max(message.time_s, start_s), "entry", name))
        departure_s = round(start_s + delay_s, 1)
        return [cmd.SetWaitForDepartureCommand(name, True), cmd.SetDepartureCommand(name, departure_s)]

    def _pace(self, message: msg.TrainMessage, call: int) -> list[cmd.Command]:
        luck, operating_plan, name = self._luck, self._operating_plan, message.course
        if not luck.slows or call >= len(operating_plan.courses[name].calls) - 1:
            return []
        key, model = ("running", *operating_plan.slot(name, call)), operating_plan.models[name]
        course, call = operating_plan.published.timetable.course[model.course], model.call + call
        if own := luck.running_s.get(
            (course.calls[call].station, course.calls[next_stop(course, call)].station)
        ):
            time_s = luck.drawn(own, message.time_s, *key)
        else:
            times = luck.drawn(luck.running_factor, message.time_s, *key) if luck.running_factor else 1
            time_s = times * self._paces.least_s(course, call)
        factor = self._paces.factor(course, call, time_s)
        return [cmd.SetPerformance(name, factor, factor)]
