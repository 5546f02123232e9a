"""OpenTrack as a `RailSimulator`, in lock step by its pause time."""

import contextlib
import math
import queue
import time
from collections.abc import Collection, Iterable, Sequence

from railloop.connectors.opentrack import orders, status
from railloop.connectors.opentrack.channel import Address, Listener, Sender
from railloop.connectors.opentrack.project import Project
from railloop.connectors.opentrack.run import OpenTrackRun
from railloop.connectors.opentrack.soap import Item, OpenTrackCommand, Status
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import SimulatorError, some
from railloop.schemas.scenario import Scenario
from railloop.settings.experiment import OpenTrackSettings

_LONG_STEP_S = 600
_OVERRUN_S = 30  # messages this far beyond the pause time show that it is not kept
_LAST_RELEASE_S = 120
_MOST_UNREAD = 500_000


class OpenTrackSimulator:
    """Listens from the moment it is made, since OpenTrack must find its listener there.

    `courses` are all that the loaded project holds. Those that a scenario lacks are deactivated for its run.
    """

    commands: Collection[type[cmd.Command]] = (
        cmd.SetRouteDisallowed, cmd.SetRouteAllowed, cmd.SetWaitForDepartureCommand, cmd.SetDepartureCommand,
        cmd.CancelConnection, cmd.SetPerformance, cmd.SetPositionSpeed, cmd.SetTimes, cmd.Divert,
    )  # fmt: skip

    def __init__(self, settings: OpenTrackSettings, courses: Iterable[str]) -> None:
        self.warnings: list[str] = []
        self._settings = settings
        self._project = Project(list(courses))
        self._inbox: queue.SimpleQueue[Item] = queue.SimpleQueue()
        self._is_flooded = False
        self._listener = Listener(Address(settings.listen_host, settings.listen_port), self._receive)
        self.address = self._listener.address
        self._sender = Sender(Address(settings.host, settings.port), settings.timeout_s, awaits_reply=True)
        self._run: OpenTrackRun | None = None
        self._is_running = self._has_failed = False

    def _receive(self, body: bytes) -> None:
        self._is_flooded |= self._inbox.qsize() >= _MOST_UNREAD
        if not self._is_flooded:
            self._inbox.put(Status.decode(body))

    def connect_to(self, address: Address) -> None:
        self._sender = Sender(address, self._settings.timeout_s, awaits_reply=True)

    def start(self, scenario: Scenario) -> None:
        self._end_any_run()
        run = self._run = OpenTrackRun(scenario)
        times = orders.SetSimulationStartTime(time=run.now_s), orders.SetSimulationEndTime(time=run.end_s)
        self._send([*self._project.prepare(scenario), *times, *run.opening()])

    def advance(
        self,
        commands: Sequence[cmd.Command] = (),
        until_s: float = math.inf,
        until_kinds: Collection[type[msg.Message]] = (),
    ) -> list[msg.Message]:
        """OpenTrack pauses only at a time, so a message of the kinds is noticed up to `step_s` late."""
        run = self._run
        if run is None:
            raise SimulatorError("the simulator has no run to advance; start one first")
        self._send(order for command in commands for order in run.orders_for(command, self._project))
        messages: list[msg.Message] = []
        while (
            self._run is not None
            and run.now_s < until_s - 1e-6
            and not any(isinstance(m, tuple(until_kinds)) for m in messages)
        ):
            step_s = self._settings.step_s if until_kinds else _LONG_STEP_S
            # Times on the wire have one decimal.
            pause_s = (
                math.ceil(10 * min(until_s, run.now_s + step_s, run.end_s, *run.held.values()) - 1e-6) / 10
            )
            self._send([orders.SetSimulationPauseTime(time=pause_s), orders.StartSimulation()])
            messages += self._until_paused(run, pause_s)
            if self._run is not None:
                self._send(run.lifted())
                if run.translator.is_over(run.now_s, _LAST_RELEASE_S) or run.now_s >= run.end_s:
                    self._send([orders.EndSimulation()])
                    messages += self._until_paused(run, math.inf)
        return messages

    def close(self) -> None:
        self._listener.close()

    def restore(self) -> None:
        """Leaves the project as it was found, as far as the API allows."""
        with contextlib.suppress(SimulatorError):
            if not self._has_failed:
                self._end_any_run()
                self._send(self._project.restore())

    def _send(self, items: Iterable[OpenTrackCommand]) -> None:
        for order in items:
            try:
                self._sender.post(order.encode(self._settings.other_names))
            except OSError as error:
                raise self._failure(
                    f"could not be sent {order.tag} ({error.strerror or error})",
                    "that it runs with -otd, and that opentrack.host and opentrack.port are its OpenTrack Server Port",
                ) from None

    def _failure(self, what: str, check: str) -> SimulatorError:
        self._has_failed = True
        when = f" at {format_clock(self._run.now_s)}" if self._run and self._run.has_started else ""
        return SimulatorError(f"OpenTrack at {self._sender.address} {what}{when}; check {check}")

    def _next(self, awaited: str, deadline_s: float) -> Item:
        if self._is_flooded:
            raise self._failure(
                f"got over {_MOST_UNREAD:,} messages ahead", "that its position reports are off"
            )
        try:
            report = self._inbox.get(timeout=max(0, deadline_s - time.monotonic()))
        except queue.Empty:
            raise self._failure(
                f"sent no {awaited} within opentrack.timeout_s = {self._settings.timeout_s:g} s",
                f"that its Simulation Messages are on, and that its OTD Server and OTD Server Port are {self.address}",
            ) from None
        if isinstance(report, status.SimStarted | status.SimStopped):
            self._is_running = isinstance(report, status.SimStarted)
        return report

    def _end_any_run(self) -> None:
        """A listener can hear of runs that are not ours, such as the one that a run file starts."""
        self._run = None
        while not self._inbox.empty():
            self._next("message", 0)
        if self._is_running:
            self._send([orders.EndSimulation()])
            deadline_s = time.monotonic() + self._settings.timeout_s
            while self._is_running:
                self._next("simStopped", deadline_s)

    def _until_paused(self, run: OpenTrackRun, pause_s: float) -> list[msg.Message]:
        """Only a message that moves the clock on counts as a sign of life."""
        messages: list[msg.Message] = []
        paused_s, deadline_s = run.now_s, time.monotonic() + self._settings.timeout_s
        while True:
            awaited = (
                "simStarted" if not run.has_started else "simStopped" if pause_s == math.inf else "simPaused"
            )
            report = self._next(awaited, deadline_s)
            time_s = getattr(report, "time", None) if isinstance(report, Status) else None
            if isinstance(report, status.SimStarted):
                if run.has_started:
                    raise self._failure("began another run", "that nobody else is using it")
                run.has_started = True
                messages.append(msg.SimStarted(report.time))
            if not run.has_started or time_s is None:
                continue
            if time_s > run.now_s:
                run.now_s, deadline_s = time_s, time.monotonic() + self._settings.timeout_s
            messages += run.translator.take(report)
            if isinstance(report, status.SimStopped):
                return messages + self._finish(run, report.time)
            if isinstance(report, status.SimPaused) and pause_s < math.inf:
                if report.time <= paused_s:
                    raise self._failure(
                        "paused without moving on", "that opentrack.step_s is no less than its Step"
                    )
                run.now_s = report.time
                return messages
            if time_s > pause_s + _OVERRUN_S:
                self._runs_freely(run)
                if run.translator.is_over(run.now_s, _LAST_RELEASE_S):
                    self._send([orders.EndSimulation()])
                    pause_s = math.inf

    def _runs_freely(self, run: OpenTrackRun) -> None:
        """Commands would then land at any time, so none are offered any more."""
        if run.is_steered:
            raise self._failure("ran on past its pause time", "that it obeys setSimulationPauseTime")
        if self.commands:
            self.commands = ()
            self.warnings.append(
                "OpenTrack did not pause when told to, so no plan could be carried out in it."
            )

    def _finish(self, run: OpenTrackRun, time_s: float) -> list[msg.Message]:
        if unfinished := run.translator.unfinished:
            raise self._failure(
                f"stopped before {len(unfinished)} courses had arrived ({some(unfinished)})",
                "it for a deadlock or an abort, that it has these courses, and that its Timetable Messages are on",
            )
        self._run = None
        messages = run.translator.finish(time_s)
        warnings = [
            f"OpenTrack left out {kind} messages, so occupations are approximate."
            for kind in run.translator.made_up
        ]
        if strangers := sorted(run.translator.strangers):
            warnings.append(
                f"OpenTrack also ran trains that the timetable does not have ({some(strangers)})."
            )
        self.warnings += [warning for warning in warnings if warning not in self.warnings]
        return messages
