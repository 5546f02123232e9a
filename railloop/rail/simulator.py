"""The built-in rail simulator."""

import math
from collections.abc import Collection, Sequence

from railloop.operations.driver import Drivers
from railloop.rail.steering import SteeredLoop
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.errors import SimulatorError
from railloop.schemas.scenario import Disturbance, Scenario


class BuiltinSimulator:
    """A `RailSimulator`. Routes go to trains first come, first served, unless that risks a deadlock."""

    commands: Collection[type[cmd.Command]] = (
        cmd.SetRouteDisallowed,
        cmd.SetRouteAllowed,
        cmd.SetWaitForDepartureCommand,
        cmd.SetDepartureCommand,
        cmd.CancelConnection,
        cmd.SetPerformance,
        cmd.SetRequestedSpeed,
        cmd.SetPositionSpeed,
        cmd.SetTimes,
        cmd.Divert,
        cmd.SetStop,
        cmd.SetTerminalStation,
        cmd.AddTrain,
        cmd.DeactivateTrain,
        cmd.RemoveTrain,
    )
    warnings: Sequence[str] = ()

    def __init__(self) -> None:
        self._run: SteeredLoop | None = None
        self._drivers = Drivers()

    def start(self, scenario: Scenario) -> None:
        self._drivers.begin_run()
        self._run = SteeredLoop(scenario, self._drivers)

    def keep_disturbances(self, kept: tuple[Disturbance, ...]) -> None:
        """The run goes on without the others."""
        if self._run is not None:
            self._run.keep_disturbances(kept)

    def advance(
        self,
        commands: Sequence[cmd.Command] = (),
        until_s: float = math.inf,
        until_kinds: Collection[type[msg.Message]] = (),
    ) -> list[msg.Message]:
        if self._run is None:
            raise SimulatorError("the simulator has no run to advance; start one first")
        for command in commands:
            self._run.obey(command)
        messages = self._run.advance(until_s, tuple(until_kinds))
        if messages and isinstance(messages[-1], msg.SimStopped):
            self._run = None
        return messages
