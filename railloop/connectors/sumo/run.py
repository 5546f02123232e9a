"""One run in SUMO: sets routes for its trains, lets them leave, and turns what they do into messages."""

import heapq
import math
from collections.abc import Callable
from functools import partial
from itertools import count

from railloop.connectors.sumo.channel import Channel, Report
from railloop.connectors.sumo.halts import SAME_PLACE_M
from railloop.connectors.sumo.network import SumoNetwork
from railloop.connectors.sumo.train import SumoTrain
from railloop.operations.departures import Departures
from railloop.operations.driver import Drivers
from railloop.operations.signaller import Signaller
from railloop.operations.train_path import MarkKind, TrainPaths
from railloop.operations.train_state import Stage
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import SimulatorError, did_you_mean
from railloop.schemas.infrastructure import TOLERANCE_M
from railloop.schemas.scenario import Scenario

STEP_S = 0.5
_MOST_STEPS = 1000  # in one request, so that its deadline does not depend on the timetable
_OPTIONS = (
    *("--step-length", str(STEP_S)),
    *("--time-to-teleport", "-1"),
    *("--collision.action", "warn"),
    *("--xml-validation", "never"),
    *("--insertion-checks", "none"),
    "--no-step-log",
)


def _on_step_s(time_s: float) -> float:
    """The first step that is not before a time."""
    return math.ceil(round(time_s / STEP_S, 6)) * STEP_S if math.isfinite(time_s) else time_s


class SumoRun:
    """The clock is ours: SUMO is stepped only while a train moves. Ties go by the order of scheduling."""

    def __init__(self, scenario: Scenario, channel: Channel) -> None:
        paths, drivers = TrainPaths().by_course(scenario), Drivers()
        self._departures, self._channel = Departures(scenario), channel
        self._signaller = Signaller(scenario, paths, self._departures)
        infrastructure, courses = scenario.infrastructure, scenario.timetable.courses
        self._release_s = infrastructure.signalling.release_s
        self._lead_s = infrastructure.signalling.setup_s + infrastructure.signalling.sight_s
        self._stays, self._formed = infrastructure.stays, set(infrastructure.stays.values())
        self._performance = scenario.performance
        self._network = network = SumoNetwork(paths)
        self._trains = {
            c.id: SumoTrain(
                c, paths[c.id], network.vehicle[c.id], drivers.of(paths[c.id]), scenario.performance
            )
            for c in courses
        }
        self._by_vehicle = {train.vehicle: train for train in self._trains.values()}
        self._running: set[SumoTrain] = set()
        self._queue: list[tuple[float, int, Callable[[], None]]] = []
        self._order = count()
        self._wakes: dict[SumoTrain, float] = {}
        self._now_s = -math.inf
        for train in self._trains.values():
            self._wake(train, self._request_s(train))
        self._now_s = self._queue[0][0] if self._queue else 0
        self._messages: list[msg.Message] = [msg.SimStarted(self._now_s)]
        if courses:
            track, trains = channel.folder / "track.net.xml", channel.folder / "trains.add.xml"
            network.write_track(track)
            network.write_trains(trains, scenario.performance)
            channel.load(["-n", str(track), "-a", str(trains), *_OPTIONS], self._lead_s, self._now_s)

    def advance(self, until_s: float, kinds: tuple[type[msg.Message], ...]) -> list[msg.Message]:
        last_s, seen = -_on_step_s(-until_s), 0
        while not (kinds and any(isinstance(message, kinds) for message in self._messages[seen:])):
            seen = len(self._messages)
            next_s = self._queue[0][0] if self._queue else math.inf
            if self._running and self._now_s < min(next_s, last_s):
                self._step(min(next_s, last_s))
            elif self._queue and next_s <= last_s:
                self._now_s, _, action = heapq.heappop(self._queue)
                action()
            elif not self._queue and all(train.stage is Stage.GONE for train in self._trains.values()):
                self._messages.append(msg.SimStopped(self._now_s))
                break
            elif self._queue or self._running or not self._break_stall(until_s):
                if until_s == math.inf:
                    raise self._signaller.deadlock(self._trains)
                self._now_s = max(self._now_s, last_s)
                break
        messages, self._messages = self._messages, []
        return messages

    def obey(self, command: cmd.Command) -> None:
        train = self._trains.get(command.course)
        if train is None:
            hint = did_you_mean(command.course, self._trains)
            raise SimulatorError(f"{command} names an unknown course{hint}")
        match command:
            case cmd.SetRouteDisallowed(route=route):
                self._signaller.bar(command.course, route)
            case cmd.SetRouteAllowed(route=route):
                self._signaller.allow(command.course, route)
            case cmd.SetWaitForDepartureCommand(wait=wait):
                train.awaits_commands = wait
            case cmd.SetDepartureCommand(earliest_s=earliest_s):
                train.commanded_s = earliest_s
            case cmd.CancelConnection():
                self._signaller.cancel_connection(command.course, command.call, command.feeder)
                self._at(self._now_s, self._serve_refused)
            case cmd.SetPerformance():
                train.set_performance(command)
            case _:
                raise SimulatorError(f"the SUMO connector does not model {type(command).__name__}")
        self._wake(train, self._now_s)

    # Scheduling

    def _at(self, time_s: float, action: Callable[[], None]) -> None:
        heapq.heappush(self._queue, (max(_on_step_s(time_s), self._now_s), next(self._order), action))

    def _wake(self, train: SumoTrain, time_s: float) -> None:
        """Has the train attended to by this time."""
        time_s = max(_on_step_s(time_s), self._now_s)
        if time_s < self._wakes.get(train, math.inf):
            self._wakes[train] = time_s
            self._at(time_s, partial(self._attend, train, time_s))

    def _attend(self, train: SumoTrain, woken_s: float) -> None:
        """Does all that is due for a train, and sees to it that it is woken for what comes next."""
        if self._wakes.get(train) != woken_s:
            return
        del self._wakes[train]
        if train.stage in (Stage.ENDING, Stage.GONE):
            return
        self._request_if_due(train)
        if train.stage is not Stage.AWAITED:
            self._authorise(train)
            self._start_if_due(train)
        if not train.is_at_halt:
            marks = train.path.marks
            mark_m = marks[train.passed].at_m + TOLERANCE_M if train.passed < len(marks) else None
            self._channel.tell("watch", train.vehicle, mark_m, None if train.is_near else train.signal_m)

    # Routes

    def _request_s(self, train: SumoTrain) -> float:
        """When to ask for the next route. For a running train, SUMO says when."""
        if train.reserved == len(train.path.routes):
            return math.inf
        if train.stage is Stage.AWAITED:
            return self._departures.appears_s(train)
        if train.stage is Stage.DWELLING:
            ahead_s = self._lead_s - train.until_braking_s()
            return self._departures.departure_s(train) - ahead_s if ahead_s >= 0 else math.inf
        return -math.inf if train.is_near else math.inf

    def _request_if_due(self, train: SumoTrain) -> None:
        signaller = self._signaller
        if (request_s := _on_step_s(self._request_s(train))) > self._now_s:
            signaller.forget(train)  # its departure may have been put off
            self._wake(train, request_s)
        elif signaller.may_reserve(train, self._now_s):
            self._grant(train)
            self._at(self._now_s, self._serve_refused)
        else:
            signaller.refuse(train, self._now_s)
            if (held_s := signaller.held_until_s(train)) > self._now_s:
                self._wake(train, held_s)

    def _serve_refused(self) -> None:
        if (course := self._signaller.next_served(self._now_s)) is not None:
            self._grant(self._trains[course])
            self._at(self._now_s, self._serve_refused)

    def _break_stall(self, until_s: float) -> bool:
        if until_s < math.inf and self._signaller.awaits_commands(self._trains.values()):
            return False
        if (course := self._signaller.next_at_a_risk(self._now_s)) is not None:
            self._grant(self._trains[course])
        return course is not None

    def _grant(self, train: SumoTrain) -> None:
        signaller, course = self._signaller, train.course.id
        # When to ask is only an estimate, which must not hold up a train whose route was free in time.
        set_s = self._now_s if signaller.is_refused(train) else signaller.free_since_s(train)
        self._messages += signaller.reserve(train, self._now_s)
        train.is_near = False
        if train.stage is Stage.AWAITED:
            train.stage, train.authorised = Stage.DWELLING, 1
            train.arrived_s = -math.inf if course in self._formed else self._now_s
            _, along_m = self._network.origin(course)
            self._channel.tell("add", train.vehicle, train.at_m, along_m, train.path.stock.braking_ms2)
        else:
            train.authority_s = max(train.authority_s, set_s + self._lead_s)
            self._at(train.authority_s, partial(self._clear_signal, train, train.reserved))
        self._wake(train, self._now_s)

    def _clear_signal(self, train: SumoTrain, routes: int) -> None:
        train.authorised = routes
        self._wake(train, self._now_s)

    def _authorise(self, train: SumoTrain) -> None:
        """Takes SUMO's stops away from the signals that have cleared."""
        for halt in [h for h in train.halts if h.route is not None and h.route < train.authorised]:
            # SUMO counts the stop at which the train stands too.
            self._channel.tell("clear", train.vehicle, train.halts.index(halt) + train.is_at_halt)
            train.halts.remove(halt)

    def _release(self, train: SumoTrain, claim: int) -> None:
        self._messages.append(self._signaller.release(train, claim, self._now_s))
        self._at(self._now_s, self._serve_refused)

    def _release_behind(self, train: SumoTrain, claim: int) -> None:
        self._at(self._now_s + self._release_s, partial(self._release, train, claim))

    # Running

    def _start_if_due(self, train: SumoTrain) -> None:
        if not (train.is_at_halt and train.may_move):
            return
        if train.stage is Stage.DWELLING and (
            (departure_s := _on_step_s(self._departures.departure_s(train))) > self._now_s
        ):
            self._wake(train, departure_s)
            return
        train.performance, train.is_at_halt = train.performances[train.is_late_from(self._now_s)], False
        while train.stage is Stage.DWELLING:  # until the mark of its departure
            self._pass_mark(train)
        self._running.add(train)
        self._channel.tell("go", train.vehicle)
        self._pace(train)

    def _pace(self, train: SumoTrain) -> None:
        factors = train.performance, train.performance / self._performance
        self._channel.tell("drive", train.vehicle, train.top_ms(self._now_s), *factors)

    def _step(self, until_s: float) -> None:
        most = round(min(_MOST_STEPS, (until_s - self._now_s) / STEP_S))
        steps, reports, collided = self._channel.step(most, self._now_s)
        self._now_s += steps * STEP_S
        if collided:
            courses = " and ".join(self._by_vehicle[vehicle].course.id for vehicle in collided)
            raise SimulatorError(f"SUMO saw {courses} collide at {format_clock(self._now_s)}")
        for report in reports:
            self._follow(self._by_vehicle[report.vehicle], report)

    def _follow(self, train: SumoTrain, report: Report) -> None:
        halt, marks = train.halts[0], train.path.marks
        if report.at_m > halt.at_m + SAME_PLACE_M:
            raise SimulatorError(
                f"SUMO ran {train.course.id} past a stop or a signal at danger at {format_clock(self._now_s)}"
            )
        train.at_m = halt.at_m if report.has_halted else min(report.at_m, halt.at_m)
        train.speed_ms = 0 if report.has_halted else report.speed_ms
        train.is_near |= report.is_near
        while train.passed < len(marks) and marks[train.passed].at_m + TOLERANCE_M < train.at_m:
            self._pass_mark(train)
        if report.has_halted:
            self._running.remove(train)
            train.is_at_halt = True
            del train.halts[0]
            if halt.route is None:
                self._arrive(train)
        self._wake(train, self._now_s)

    def _pass_mark(self, train: SumoTrain) -> None:
        _, kind, number = train.path.marks[train.passed]
        self._messages += train.pass_mark(self._now_s)
        if kind is MarkKind.PASS:
            self._pace(train)
        elif kind is MarkKind.CLEARED:
            self._release_behind(train, number)

    def _arrive(self, train: SumoTrain) -> None:
        train.stop += 1
        train.stage, train.arrived_s = Stage.DWELLING, self._now_s
        course, call = train.course, train.call
        self._messages.append(train.call_message(msg.TrainArrival, call, self._now_s))
        if call == len(course.calls) - 1:
            train.stage = Stage.ENDING
            # A vehicle that stays is handed over as soon as all that it has cleared is released.
            wait_s = self._release_s if course.id in self._stays else course.calls[call].min_dwell_s
            self._at(self._now_s + (wait_s or 0), partial(self._end, train))
        for waiting, _ in self._departures.arrive(course.id, call, self._now_s):
            self._wake(self._trains[waiting], self._now_s)

    def _end(self, train: SumoTrain) -> None:
        train.stage, course = Stage.GONE, train.course.id
        self._channel.tell("remove", train.vehicle)
        self._messages.append(msg.TrainDeleted(self._now_s, course))
        if course in self._stays:
            for claim in train.held_claims:
                self._release(train, claim)
            self._grant(self._trains[self._stays[course]])
        else:
            self._signaller.ended(train)
            for claim in train.held_claims:
                self._release_behind(train, claim)
