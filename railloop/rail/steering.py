"""A run that obeys commands."""

import math
from dataclasses import replace

from railloop.operations.train_path import TrainPath
from railloop.operations.train_state import Stage
from railloop.rail.run import Due, EventLoop
from railloop.rail.train import Span, Train
from railloop.schemas import commands as cmd
from railloop.schemas.errors import SimulatorError, did_you_mean
from railloop.schemas.scenario import Disturbance
from railloop.schemas.timetable import Course, Turn


class SteeredLoop(EventLoop):
    """Adds the commands to the event loop."""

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
                    self._at(self._now_s, Due.REFUSED, train)
            case cmd.SetWaitForDepartureCommand(wait=wait):
                train.awaits_commands = wait
                self._plan_departure(train)
            case cmd.SetDepartureCommand(earliest_s=earliest_s):
                train.commanded_s = earliest_s
                self._plan_departure(train)
            case cmd.CancelConnection():
                self._signaller.cancel_connection(command.course, command.call, command.feeder)
                self._plan_departure(train)
                self._at(self._now_s, Due.REFUSED, train)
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
                self._revise_plan(command)
                self._remove(train)
            case cmd.RemoveTrain():
                self._remove(train)
            case _:
                raise SimulatorError(f"the built-in simulator does not model {type(command).__name__}")

    def _train(self, command: cmd.Command, course: str) -> Train:
        if course not in self._trains:
            raise SimulatorError(f"{command} names an unknown course{did_you_mean(course, self._trains)}")
        return self._trains[course]

    def keep_disturbances(self, kept: tuple[Disturbance, ...]) -> None:
        """Forgets the others, as a forecast must those that have not shown."""
        plan = self._operating_plan
        touched = {each.course for each in plan.published.disturbances if each not in kept}
        plan.published = replace(plan.published, disturbances=kept)
        for name, course in plan.courses.items():
            if plan.models[name].course in touched:
                self._departures.disturb(course, plan.disturbances_of(name))
                self._reconsider(self._trains[name])

    def _reconsider(self, train: Train) -> None:
        """After a change to what it waits for."""
        if train.stage is Stage.AWAITED:
            self._schedule(train)
        self._plan_departure(train)
        self._at(self._now_s, Due.REFUSED, train)

    def _revise_plan(self, command: cmd.Command) -> None:
        for rule in self._operating_plan.apply(command):
            self._signaller.drop(rule)
            self._reconsider(self._trains[rule.leaving if isinstance(rule, Turn) else rule.course])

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
                self._at(until_s, Due.LIMITS, train)
        self._drive_anew(train)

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
        self._revise_plan(command)
        path = self._paths.of(
            operating_plan.infrastructure, operating_plan.courses[name], operating_plan.stock[name]
        )
        self._signaller.set_path(name, path)
        return path

    def _revise(self, train: Train, command: cmd.Divert | cmd.SetStop | cmd.SetTerminalStation) -> None:
        _require(train.stage not in (Stage.ENDING, Stage.GONE), command, "comes after the course has ended")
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
        if train.reserved == len(new.routes):
            self._signaller.forget(train)
        if train.stage is Stage.DWELLING and train.call == len(train.course.calls) - 1:
            train.stand(self._now_s)
            self._begin_ending(train)
        self._drive_anew(train)
        self._at(self._now_s, Due.REFUSED, train)

    def _add(self, command: cmd.AddTrain) -> None:
        name = command.course
        if replaced := self._trains.get(name):
            _require(replaced.stage is Stage.AWAITED, command, "names a course that has begun")
            replaced.stage = Stage.GONE
            self._schedule(replaced)
            self._signaller.forget(replaced)
        path, operating_plan = self._revised_path(command), self._operating_plan
        train = Train(operating_plan.courses[name], path, operating_plan.published.performance, self._drivers)
        self._trains[name] = train
        self._departures.supply(name, command.earliest_s)
        self._departures.disturb(train.course, operating_plan.disturbances_of(name))
        if replaced is not None:
            train.awaits_commands, train.performances = replaced.awaits_commands, replaced.performances
        if command.formed_of is not None:
            self._form(train, self._train(command, command.formed_of), command)
        self._schedule(train)

    def _form(self, train: Train, vehicle: Train, command: cmd.AddTrain) -> None:
        """The vehicle stays at its platform if the new course begins there, and that locks no train in.

        Otherwise it goes to a siding, and the course asks for its first route like any other.
        """
        has_arrived = vehicle.call == len(vehicle.course.calls) - 1
        _require(has_arrived, command, "names a vehicle that is not at its course's end")
        if vehicle.stage is Stage.ENDING and train.path.needs[0] <= vehicle.path.needs[-1]:
            self._signaller.ended(vehicle)
            if self._signaller.is_safe(train):
                self._hand_over(vehicle, train)


def _with_times_of(own: Course, revised: Course) -> Course:
    """The operating plan keeps the published times, and so does not know those that a train was told."""
    calls = (
        replace(call, arrival_s=told.arrival_s, departure_s=told.departure_s)
        for call, told in zip(revised.calls, own.calls, strict=False)
    )
    return replace(revised, calls=tuple(calls))


def _require(is_so: bool, command: cmd.Command, fault: str) -> None:
    if not is_so:
        raise SimulatorError(f"{command} {fault}")
