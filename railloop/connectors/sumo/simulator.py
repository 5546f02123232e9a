"""SUMO as a `RailSimulator`."""

import math
from collections.abc import Collection, Sequence
from importlib.util import find_spec

from railloop.connectors.sumo.channel import Channel
from railloop.connectors.sumo.run import SumoRun
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.errors import SimulatorError, refusal
from railloop.schemas.scenario import Scenario


class SumoSimulator:
    """One child process serves all runs, until `close`. It has `timeout_s` to answer each request.

    Raises InputError if SUMO is not installed.
    """

    commands: Collection[type[cmd.Command]] = (
        cmd.SetRouteDisallowed,
        cmd.SetRouteAllowed,
        cmd.SetWaitForDepartureCommand,
        cmd.SetDepartureCommand,
        cmd.CancelConnection,
        cmd.SetPerformance,
    )
    warnings: Sequence[str] = ()

    def __init__(self, timeout_s: float = 60) -> None:
        if find_spec("libsumo") is None:
            raise refusal(None, 'SUMO is not installed; add it with: pip install "railloop[sumo]"')
        self._timeout_s = timeout_s
        self._channel: Channel | None = None
        self._run: SumoRun | None = None

    def start(self, scenario: Scenario) -> None:
        track = scenario.infrastructure
        if any(
            track.routes[route].signalling for each in track.itineraries.values() for route in each.routes
        ):
            raise refusal(
                None, "SUMO is not coupled for on_sight or separation_s; use the built-in simulator"
            )
        self._run = None
        if self._channel is None or self._channel.is_closed:
            self._channel = Channel(self._timeout_s)
        self._run = SumoRun(scenario, self._channel)

    def advance(
        self,
        commands: Sequence[cmd.Command] = (),
        until_s: float = math.inf,
        until_kinds: Collection[type[msg.Message]] = (),
    ) -> list[msg.Message]:
        if self._run is None or self._channel is None or self._channel.is_closed:
            raise SimulatorError("SUMO has no run to advance; start one first")
        for command in commands:
            self._run.obey(command)
        messages = self._run.advance(until_s, tuple(until_kinds))
        if messages and isinstance(messages[-1], msg.SimStopped):
            self._run = None
        return messages

    def close(self) -> None:
        """Ends the child process, and removes its files."""
        if self._channel is not None:
            self._channel.close()
