"""The mock's channels, its clock, and the commands that control a run."""

import logging
import math
import queue
import random
import threading
from collections.abc import Collection

from railloop.connectors.opentrack import orders, status
from railloop.connectors.opentrack.channel import Address, Listener, Sender
from railloop.connectors.opentrack.soap import Item, OpenTrackCommand, Status
from railloop.connectors.opentrack.translation import statuses_of
from railloop.mock_servers.opentrack.edits import MockProject, NotObeyedError
from railloop.mock_servers.opentrack.run import StandInRun
from railloop.mock_servers.opentrack.steering import Timed, commands_for, performance_of
from railloop.schemas.clock import HOUR_S
from railloop.schemas.errors import RailloopError
from railloop.schemas.scenario import Scenario
from railloop.settings.experiment import RoughEdge

_SLICE_S = 60  # commands are looked at between slices
_FREE_SLICE_WALL_S = 0.002
_REFUSAL_SHARE, _REFUSAL_S = 0.01, 0.015
_SEND_TIMEOUT_S = 10

_log = logging.getLogger(__name__)


class MockOpenTrack:
    """Takes commands at `address`, and sends status messages to `otd`, until it is closed.

    Like OpenTrack's, a run lasts until its end time, even if all trains have gone or are stuck.
    """

    def __init__(
        self, scenario: Scenario, address: Address, otd: Address, rough: Collection[RoughEdge] = ()
    ) -> None:
        self._project = MockProject(scenario, scenario)
        courses = scenario.timetable.courses
        self._start_s = max(0, min(course.start_s for course in courses) - 600)
        self._end_s = max(course.end_s for course in courses) + HOUR_S
        self._pause_s, self._step_s = math.inf, 1.0
        self._run: StandInRun | None = None
        self._is_moving = False
        self._for_next_run: list[Timed] = []
        self._runs_freely = "free_running" in rough
        self._sender = Sender(otd, _SEND_TIMEOUT_S, awaits_reply=False)
        self._has_listener = True
        self._inbox: queue.SimpleQueue[Item] = queue.SimpleQueue()
        draws = random.Random(scenario.seed)
        self._listener = Listener(
            address,
            lambda body: self._inbox.put(OpenTrackCommand.decode(body)),
            replies="no_replies" not in rough,
            closes_for_s=lambda: _REFUSAL_S * ("refusals" in rough and draws.random() < _REFUSAL_SHARE),
        )
        self.address = self._listener.address
        self._thread = threading.Thread(target=self._serve, name="railloop mock", daemon=True)
        self._thread.start()

    def wait(self) -> None:
        """Until it is told to terminate. Waking now and then lets Ctrl-C through on Windows."""
        while self._thread.is_alive():
            self._thread.join(0.5)

    def close(self) -> None:
        self._inbox.put(orders.TerminateApplication())
        self._thread.join()
        self._listener.close()

    def _serve(self) -> None:
        self._send(status.SimServerStarted(), status.SimReadyForSimulation())
        while True:
            try:
                wait_s = (_FREE_SLICE_WALL_S if self._runs_freely else 0) if self._is_moving else None
                order = self._inbox.get(timeout=wait_s)
            except queue.Empty:
                self._move()
                continue
            if isinstance(order, orders.TerminateApplication):
                return
            try:
                self._obey(order)
            except (NotObeyedError, RailloopError) as error:
                _log.warning("%s was not obeyed: %s", order.tag, error)

    def _send(self, *reports: Status) -> None:
        """What finds no listener is lost. After one failure, nothing is tried until the next command."""
        for report in reports if self._has_listener else ():
            try:
                self._sender.post(report.encode())
            except OSError as error:
                _log.warning(
                    "no listener at %s (%s); status messages are lost",
                    self._sender.address,
                    error.strerror or error,
                )
                self._has_listener = False
                return

    def _obey(self, order: Item) -> None:
        self._has_listener = True
        match order:
            case orders.SetSimulationStartTime():
                self._start_s = order.time
            case orders.SetSimulationEndTime():
                self._end_s = order.time
            case orders.SetSimulationPauseTime():
                self._pause_s = order.time
            case orders.SetSimulationStep() if order.time > 0:
                self._step_s = order.time
            case orders.StartSimulation():
                self._resume()
            case orders.StepSimulation():
                self._pause_s = self._resume().now_s + self._step_s
            case orders.PauseSimulation() if self._run is not None:
                self._pause_s = max(self._run.now_s, order.time or 0)
            case orders.EndSimulation() if self._run is not None and (order.time or 0) > self._run.now_s:
                self._end_s = order.time or 0
            case orders.EndSimulation() | orders.PauseSimulation():
                self._stop()
            case orders.OpenSimulationPanel() | orders.InfoPanel():
                pass  # clients send these to see that it is alive
            case _:
                self._change(order)

    def _change(self, order: Item) -> None:
        """What is changed during a run holds for that run only."""
        run = self._run
        project = self._project if run is None else run.project
        is_about_now = run is not None and isinstance(order, orders.CancelConnection | orders.RemoveTrain)
        edited = None if is_about_now else project.edited(order, self._start_s if run is None else run.now_s)
        steering: list[Timed] | None = []
        if edited is None:
            infrastructure = (
                project.scenario.infrastructure if run is None else run.operating_plan.infrastructure
            )
            steering = commands_for(order, project, infrastructure)
        elif isinstance(order, orders.AddTrain):
            steering = [performance_of(order)]
        if steering is None:
            raise NotObeyedError("it is not modelled")
        if run is None:
            self._project = edited or project
            self._for_next_run += steering
            return
        if edited is not None:
            run.change(edited)
        for timed in steering:
            run.schedule(timed)

    def _resume(self) -> StandInRun:
        if self._run is None:
            self._run = StandInRun(self._project, self._start_s)
            for timed in self._for_next_run:
                self._run.schedule(timed)
            self._for_next_run = []
            self._send(status.SimStarted(time=self._start_s))
        elif not self._is_moving:
            self._send(status.SimContinued(time=self._run.now_s))
        self._is_moving = True
        return self._run

    def _move(self) -> None:
        run = self._run
        assert run is not None
        pause_s = math.inf if self._runs_freely or self._pause_s < run.now_s else self._pause_s
        try:
            messages = run.advance(min(run.now_s + _SLICE_S, pause_s, max(run.now_s, self._end_s)))
        except RailloopError as error:
            _log.warning("the run was aborted: %s", error)
            return self._stop()
        self._send(
            *(
                report
                for message in messages
                for report in statuses_of(message, run.project.scenario.timetable)
            )
        )
        if run.now_s >= pause_s:
            self._is_moving, self._pause_s = False, math.inf
            self._send(status.SimPaused(time=run.now_s))
        elif run.now_s >= self._end_s:
            self._stop()
        return None

    def _stop(self) -> None:
        if self._run is not None:
            time_s = self._run.now_s
            self._send(
                *(status.TrainDeleted(train_id=name, time=time_s) for name in self._run.live_trains),
                status.SimStopped(time=time_s),
            )
        self._run, self._is_moving, self._pause_s = None, False, math.inf
