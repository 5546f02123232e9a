"""A run that obeys commands."""

import math
from dataclasses import replace
from functools import partial

from railloop.operations.driver import Drivers
from railloop.operations.operating_plan import OperatingPlan
from railloop.operations.train_path import TrainPath
from railloop.operations.train_state import Stage
from railloop.rail.run import EventLoop
from railloop.rail.train import Span, Train
from railloop.schemas import commands as cmd
from railloop.schemas.errors import SimulatorError, did_you_mean
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Course


class SteeredLoop(EventLoop):
    def __init__(self, scenario: Scenario, drivers: Drivers) -> None:
        super().__init__(scenario, drivers)
        self._operating_plan = OperatingPlan(scenario)
        timetable = scenario.timetable
        self._bound = {name for c in timetable.connections for name in (c.feeder, c.course)}
        self._bound |= {name for turn in timetable.turns for name in (turn.arriving, turn.leaving)}

    def obey(self, command: cmd.Command) -> None:
        if isinstance(command, cmd.AddTrain):
            self._add(command)
            return
        train = self._train(command, command.course)
        match command:
            case cmd.SetRouteDisallowed(route=route):
                self._signaller.bar(command.course, route)
            case cmd.SetRouteAllowed(route=route):
                self._signaller.allow(command.course, route)
                if self._signaller.is_refused(train):
                    self._at(self._now_s, self._serve_refused)
            case cmd.SetWaitForDepartureCommand(wait=wait):
                train.awaits_commands = wait
                self._plan_departure(train)
            case cmd.SetDepartureCommand(earliest_s=earliest_s):
                train.commanded_s = earliest_s
                self._plan_departure(train)
            case cmd.CancelConnection():
                self._signaller.cancel_connection(command)
                self._plan_departure(train)
                self._at(self._now_s, self._serve_refused)
            case cmd.SetPerformance():
                self._set_performance(train, command)
            case cmd.SetRequestedSpeed(speed_ms=speed_ms):
                self._restrict(train, (-math.inf, math.inf), speed_ms)
            case cmd.SetPositionSpeed(from_m=from_m, to_m=to_m, speed_ms=speed_ms, until_s=until_s):
                self._restrict(train, (from_m, to_m), speed_ms, until_s)
            case cmd.SetTimes():
                self._set_times(train, command)
            case cmd.Divert() | cmd.SetStop() | cmd.SetTerminalStation():
                self._revise(train, command)
            case cmd.DeactivateTrain():
                _require(train.stage is Stage.AWAITED, command, "comes after the course has begun")
                self._require_unbound(command)
                self._remove(train)
            case cmd.RemoveTrain():
                self._remove(train)
            case _:
                raise SimulatorError(f"the built-in simulator does not model {type(command).__name__}")

    def _train(self, command: cmd.Command, course: str) -> Train:
        if course not in self._trains:
            raise SimulatorError(f"{command} names an unknown course{did_you_mean(course, self._trains)}")
        return self._trains[course]

    def _require_unbound(self, command: cmd.Command) -> None:
        _require(command.course not in self._bound, command, "is for courses without connections and turns")

    def _set_performance(self, train: Train, command: cmd.SetPerformance) -> None:
        train.set_performance(command)
        if train.stage is Stage.DWELLING:
            self._drive_anew(train)

    def _restrict(
        self, train: Train, span_m: Span, speed_ms: float | None, until_s: float | None = None
    ) -> None:
        """A limit without an end replaces another such for its span. Of all that hold, the lowest counts."""
        lowest_ms = train.restrictions.pop((span_m, until_s), math.inf)
        if speed_ms is not None:
            train.restrictions[span_m, until_s] = min(speed_ms, math.inf if until_s is None else lowest_ms)
            if until_s is not None:
                self._at(until_s, partial(self._restrict, train, span_m, None, until_s))
        self._drive_anew(train)

    def _drive_anew(self, train: Train, *, is_hindered: bool = True) -> None:
        if train.stage in (Stage.DWELLING, Stage.RUNNING):
            train.go(self._now_s, is_hindered=is_hindered)
            if self._signaller.is_refused(train):
                train.stop_at_signal()
        self._schedule(train)

    def _set_times(self, train: Train, command: cmd.SetTimes) -> None:
        calls = list(train.course.calls)
        _require(0 <= command.call < len(calls), command, "names no call of the course")
        _require(bool(command.call) or command.departure_s is not None, command, "needs a departure time")
        calls[command.call] = replace(
            calls[command.call], arrival_s=command.arrival_s, departure_s=command.departure_s
        )
        train.course = replace(train.course, calls=tuple(calls))
        self._plan_departure(train)
        self._drive_anew(train, is_hindered=False)

    def _remove(self, train: Train) -> None:
        if train.stage in (Stage.ENDING, Stage.GONE):
            return
        if train.stage is not Stage.AWAITED:
            self._leave(train)
        train.stage = Stage.GONE
        self._schedule(train)
        self._signaller.removed(train)
        for claim in train.held_claims:
            self._release_behind(train, claim)

    def _revised_path(self, command: cmd.Command) -> TrainPath:
        operating_plan, name = self._operating_plan, command.course
        operating_plan.apply(command)
        path = self._paths.of(
            operating_plan.infrastructure, operating_plan.courses[name], operating_plan.stock[name]
        )
        self._signaller.set_path(name, path)
        return path

    def _revise(self, train: Train, command: cmd.Divert | cmd.SetStop | cmd.SetTerminalStation) -> None:
        _require(train.stage not in (Stage.ENDING, Stage.GONE), command, "comes after the course has ended")
        if not isinstance(command, cmd.Divert):
            self._require_unbound(command)
        old, new = train.path, self._revised_path(command)
        known = train.stop + 1 + (train.stage is Stage.RUNNING)  # the stops that it has made or is bound for
        is_in_time = (
            old.routes[: train.reserved] == new.routes[: train.reserved]
            and old.stops[:known] == new.stops[:known]
        )
        _require(is_in_time, command, "comes too late")
        train.path = new
        if not isinstance(command, cmd.Divert):
            train.course = _with_times_of(train.course, self._operating_plan.courses[command.course])
        if isinstance(command, cmd.SetStop) and not command.stops:
            self._signaller.hold_at_pass(command.course, command.call)
        if train.reserved == len(new.routes):
            self._signaller.forget(train)
        if train.stage is Stage.DWELLING and train.call == len(train.course.calls) - 1:
            train.stand(self._now_s)
            self._begin_ending(train)
        self._drive_anew(train)
        self._at(self._now_s, self._serve_refused)

    def _add(self, command: cmd.AddTrain) -> None:
        name = command.course
        self._require_unbound(command)
        if replaced := self._trains.get(name):
            _require(replaced.stage is Stage.AWAITED, command, "names a course that has begun")
            replaced.stage = Stage.GONE
            self._schedule(replaced)
            self._signaller.forget(replaced)
        path, operating_plan = self._revised_path(command), self._operating_plan
        train = Train(operating_plan.courses[name], path, operating_plan.published.performance, self._drivers)
        self._trains[name] = train
        self._departures.hold(name, 0, command.earliest_s)
        for each in operating_plan.disturbances_of(name):
            until_s = (train.course.calls[each.call].time_s or 0) + each.delay_s
            self._departures.hold(name, each.call, until_s)
            if not train.course.stops_at(each.call):
                self._signaller.hold_at_pass(name, each.call)
        if replaced is not None:
            train.awaits_commands, train.performances = replaced.awaits_commands, replaced.performances
        if command.formed_of is not None:
            self._form(train, self._train(command, command.formed_of), command)
        self._schedule(train)

    def _form(self, train: Train, vehicle: Train, command: cmd.AddTrain) -> None:
        _require(vehicle.stage is Stage.ENDING, command, "names a vehicle that is not at its course's end")
        is_there = set(train.path.resources[0]) <= set(vehicle.path.resources[-1])
        _require(is_there, command, "begins away from its vehicle")
        self._signaller.ended(vehicle)
        self._hand_over(vehicle, train)


def _with_times_of(own: Course, revised: Course) -> Course:
    """A revision keeps the published times, and so does not know those that a train was told."""
    calls = (
        replace(call, arrival_s=told.arrival_s, departure_s=told.departure_s)
        for call, told in zip(revised.calls, own.calls, strict=False)
    )
    return replace(revised, calls=tuple(calls))


def _require(is_so: bool, command: cmd.Command, fault: str) -> None:
    if not is_so:
        raise SimulatorError(f"{command} {fault}")
