"""One run of a rail simulator, with or without a controller."""

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from railloop.schemas.commands import Command
from railloop.schemas.errors import SimulatorError, refusal
from railloop.schemas.interfaces import Controller, RailSimulator
from railloop.schemas.messages import Message, SimStopped
from railloop.schemas.scenario import Scenario


@dataclass(frozen=True, slots=True)
class Sent:
    """A command, and when it was sent."""

    time_s: float
    command: Command


Log = list[Message | Sent]

_MOST_FOR_EACH_ROUTE, _SPARE_ROUTES = 100, 100  # a route takes about five entries of a log


def require_commands(
    simulator: RailSimulator, needed: Collection[type[Command]], remedy: str = "use another"
) -> None:
    """Refuses a simulator that would not obey all of these."""
    if missing := sorted({command.__name__ for command in needed if command not in simulator.commands}):
        raise refusal(None, f"the rail simulator lacks {', '.join(missing)}; {remedy}")


def simulate(
    simulator: RailSimulator,
    scenario: Scenario,
    controller: Controller | None = None,
    on_entries: Callable[[Sequence[Message | Sent]], None] = lambda entries: None,
) -> Log:
    """Runs a scenario to its end, in lock step with the controller. `on_entries` sees the log grow."""
    if controller is not None:
        require_commands(simulator, controller.commands)
    simulator.start(scenario)
    log: Log = []
    most = _MOST_FOR_EACH_ROUTE * sum(
        len(each.routes) + _SPARE_ROUTES for each in scenario.infrastructure.itineraries.values()
    )
    commands: list[Command] = []
    while True:
        wake_s, kinds = (controller.wake_s, tuple(controller.kinds)) if controller else (math.inf, ())
        messages = simulator.advance(commands, wake_s, kinds)
        log += messages
        on_entries(messages)
        if messages and isinstance(messages[-1], SimStopped):
            return log
        if len(log) > most:
            raise SimulatorError(
                f"the rail simulator has sent over {most:,} messages without ending the run; check it for a loop"
            )
        if controller is not None:
            was_called = any(isinstance(message, kinds) for message in messages)
            now_s = messages[-1].time_s if was_called else wake_s
            commands = list(controller.react(messages, now_s))
            if sent := [Sent(now_s, command) for command in commands]:
                log += sent
                on_entries(sent)
