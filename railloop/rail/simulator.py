"""The built-in rail simulator: an event loop over trains that reserve routes ahead of them."""

import heapq
import math
from collections.abc import Callable, Collection, Sequence
from functools import partial
from itertools import count

from railloop.rail.deadlock import deadlock
from railloop.rail.departures import Departures
from railloop.rail.interlocking import Interlocking
from railloop.rail.lookahead import Lookahead
from railloop.rail.train import Stage, Train
from railloop.rail.way import MarkKind, ways
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.errors import SimulatorError, did_you_mean
from railloop.schemas.scenario import Scenario

_TOLERANCE_S = 1e-6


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
        cmd.RemoveTrain,
    )
    warnings: Sequence[str] = ()

    def __init__(self) -> None:
        self._run: _Run | None = None

    def start(self, scenario: Scenario) -> None:
        self._run = _Run(scenario)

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


class _Run:
    """Events at one time happen in the order in which they were scheduled."""

    def __init__(self, scenario: Scenario) -> None:
        self._signalling = scenario.infrastructure.signalling
        self._lead_s = self._signalling.setup_s + self._signalling.sight_s
        self._stays = scenario.infrastructure.stays
        self._formed = set(self._stays.values())
        way = ways(scenario)
        self._trains = {c.id: Train(c, way[c.id], scenario.performance) for c in scenario.timetable.courses}
        self._departures = Departures(scenario)
        self._interlocking = Interlocking()
        self._lookahead = Lookahead(scenario, way)
        self._held_at_pass_s = {
            (d.course, way[d.course].call_routes[d.call] + 1): self._departures.disturbed_s(d.course, d.call)
            for d in scenario.disturbances
            if not self._trains[d.course].course.stops_at(d.call)
        }
        self._refused: dict[Train, None] = {}  # in the order of asking
        self._queue: list[tuple[float, int, Callable[[], None]]] = []
        self._order = count()
        self._now_s = -math.inf
        for train in self._trains.values():
            self._schedule(train)
        self._now_s = self._queue[0][0] if self._queue else 0
        self._messages: list[msg.Message] = [msg.SimStarted(self._stamp_s)]

    @property
    def _stamp_s(self) -> float:
        return round(self._now_s, 1)

    def advance(self, until_s: float, kinds: tuple[type[msg.Message], ...]) -> list[msg.Message]:
        seen = 0
        while not (kinds and any(isinstance(message, kinds) for message in self._messages[seen:])):
            seen = len(self._messages)
            if self._queue and self._queue[0][0] <= until_s:
                self._now_s, _, action = heapq.heappop(self._queue)
                action()
            elif not self._queue and all(train.stage is Stage.GONE for train in self._trains.values()):
                self._messages.append(msg.SimStopped(self._stamp_s))
                break
            elif self._queue or not self._break_stall():
                if until_s == math.inf:
                    raise deadlock(self._trains, self._interlocking, self._departures)
                self._now_s = max(self._now_s, until_s)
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
                train.barred.add(route)
            case cmd.SetRouteAllowed(route=route):
                train.barred.discard(route)
                if train in self._refused:
                    self._at(self._now_s, self._serve_refused)
            case cmd.SetWaitForDepartureCommand(wait=wait):
                train.awaits_commands = wait
                self._plan_departure(train)
            case cmd.SetDepartureCommand(earliest_s=earliest_s):
                train.commanded_s = earliest_s
                self._plan_departure(train)
            case cmd.CancelConnection(feeder=feeder, call=call):
                self._departures.cancel(command.course, call, feeder)
                self._lookahead.cancel_connection(command.course, call, feeder)
                self._plan_departure(train)
                self._at(self._now_s, self._serve_refused)
            case cmd.SetPerformance(on_time=on_time, delayed=delayed):
                if not (0 < on_time <= 1 and 0 < delayed <= 1):
                    raise SimulatorError(f"{command} needs factors above 0 and at most 1")
                train.performance = on_time, delayed
            case cmd.SetRequestedSpeed(speed_ms=speed_ms):
                self._restrict(train, (-math.inf, math.inf), speed_ms)
            case cmd.SetPositionSpeed(from_m=from_m, to_m=to_m, speed_ms=speed_ms):
                self._restrict(train, (from_m, to_m), speed_ms)
            case cmd.RemoveTrain():
                self._remove(train)
            case _:
                raise SimulatorError(f"the built-in simulator does not model {type(command).__name__}")

    def _restrict(self, train: Train, span_m: tuple[float, float], speed_ms: float | None) -> None:
        train.restrictions.pop(span_m, None)
        if speed_ms is not None:
            train.restrictions[span_m] = speed_ms
        if train.stage in (Stage.DWELLING, Stage.RUNNING):
            train.go(max(self._now_s, train.authority_s))
            if train.refused_s is not None:
                train.stop_at_signal()
            self._schedule(train)

    def _remove(self, train: Train) -> None:
        if train.stage in (Stage.ENDING, Stage.GONE):
            return
        if train.stage is not Stage.AWAITED:
            self._messages.append(msg.TrainDeleted(self._stamp_s, train.course.id))
        train.stage = Stage.GONE
        self._schedule(train)
        self._refused.pop(train, None)
        self._lookahead.removed(train.course.id)
        for number in range(train.cleared, len(train.way.claims)):
            if train.way.claims[number].route < train.reserved:
                self._at(
                    self._now_s + self._signalling.release_s, partial(self._release_behind, train, number)
                )

    # Scheduling

    def _at(self, time_s: float, action: Callable[[], None]) -> None:
        heapq.heappush(self._queue, (max(time_s, self._now_s), next(self._order), action))

    def _schedule(self, train: Train) -> None:
        """Queues the train's next event, in place of any that it had."""
        train.version += 1
        if train.stage in (Stage.ENDING, Stage.GONE):
            return
        time_s, action = self._request_s(train), self._request
        if train.stage is not Stage.AWAITED:
            if (mark_s := train.next_mark_s()) < time_s:
                time_s, action = mark_s, self._pass_mark
            if (arrival_s := train.arrival_s()) < time_s:
                time_s, action = arrival_s, self._arrive
        if time_s < math.inf:
            self._at(time_s, partial(self._act, action, train, train.version))

    def _act(self, action: Callable[[Train], None], train: Train, version: int) -> None:
        if version == train.version:
            action(train)
            self._schedule(train)

    # Routes

    def _request_s(self, train: Train) -> float:
        """When the next route must be set for the driver never to see it at danger."""
        if train.refused_s is not None or train.reserved == len(train.way.routes):
            return math.inf
        if train.stage is not Stage.AWAITED:
            return train.must_brake_s() - self._lead_s
        course = train.course
        if course.id in self._formed:
            return math.inf
        ready_s = self._departures.disturbed_s(course.id, 0), self._departures.vehicle_s(course.id)
        return max(course.start_s, *ready_s) - max(course.calls[0].min_dwell_s or 0, self._lead_s)

    def _request(self, train: Train) -> None:
        wanted_s = self._request_s(train)
        if self._may_reserve(train):
            # After a very short dwell the request is only seen on arrival, but was due before it.
            free_s = self._interlocking.free_since_s(train.way.resources[train.reserved])
            self._grant(train, min(self._now_s, max(wanted_s, free_s, self._held_until_s(train))))
            self._serve_refused()
            return
        train.refused_s = self._now_s
        self._refused[train] = None
        if train.stage is not Stage.AWAITED:
            train.stop_at_signal()
        if self._held_until_s(train) > self._now_s:
            self._at(self._held_until_s(train), self._serve_refused)

    def _held_until_s(self, train: Train) -> float:
        """A disturbance where a train does not stop keeps the next signal at danger."""
        return self._held_at_pass_s.get((train.course.id, train.reserved), -math.inf) - self._lead_s

    def _is_offered(self, train: Train) -> bool:
        return (
            self._interlocking.obstacle(train.course.id, train.way.resources[train.reserved]) is None
            and train.way.routes[train.reserved].id not in train.barred
            and self._held_until_s(train) <= self._now_s
        )

    def _may_reserve(self, train: Train) -> bool:
        return self._is_offered(train) and self._lookahead.is_safe(train.course.id, train.reserved)

    def _serve_refused(self) -> None:
        while train := next((train for train in self._refused if self._may_reserve(train)), None):
            self._grant(train, self._now_s)
            self._schedule(train)

    def _grant(self, train: Train, set_s: float) -> None:
        """Reserves the train's next route, which began to be set at `set_s`."""
        train.authority_s = max(train.authority_s, set_s + self._lead_s)
        hindered = train.refused_s is not None or (
            train.stage is not Stage.AWAITED and train.must_brake_s() < train.authority_s - _TOLERANCE_S
        )
        train.refused_s = None
        self._refused.pop(train, None)
        if hindered and train.stage is not Stage.AWAITED:
            train.stop_at_signal()
            train.go(max(self._now_s, train.authority_s))
        course, route = train.course.id, train.way.routes[train.reserved].id
        self._interlocking.reserve(course, train.way.resources[train.reserved])
        self._lookahead.reserved(course, train.reserved)
        train.reserved += 1
        self._messages.append(msg.RouteReserved(self._stamp_s, course, route))
        if train.stage is Stage.AWAITED:
            self._messages += [
                msg.TrainCreated(self._stamp_s, course),
                msg.RouteEntry(self._stamp_s, course, route),
            ]
            train.stage, train.arrived_s, train.authority_s = Stage.DWELLING, set_s, -math.inf
            self._plan_departure(train)

    def _release(self, train: Train, number: int) -> None:
        claim = train.way.claims[number]
        route = train.way.routes[claim.route]
        self._interlocking.release(claim.resources, self._now_s)
        if claim.part == len(route.parts) - 1:
            self._messages.append(msg.RouteReleased(self._stamp_s, train.course.id, route.id))
        else:
            self._messages.append(msg.RoutePartReleased(self._stamp_s, train.course.id, route.id, claim.part))

    def _release_behind(self, train: Train, number: int) -> None:
        self._release(train, number)
        self._serve_refused()

    # Running

    def _pass_mark(self, train: Train) -> None:
        _, kind, number = train.way.marks[train.passed]
        train.passed += 1
        course = train.course
        if kind is MarkKind.ENTRY:
            self._messages.append(msg.RouteEntry(self._stamp_s, course.id, train.way.routes[number].id))
        elif kind is MarkKind.CLEARED:
            claim = train.way.claims[number]
            route = train.way.routes[claim.route]
            if claim.part == len(route.parts) - 1:
                self._messages.append(msg.RouteExit(self._stamp_s, course.id, route.id))
            train.cleared += 1
            self._at(self._now_s + self._signalling.release_s, partial(self._release_behind, train, number))
        elif kind is MarkKind.PASS:
            self._messages.append(
                msg.TrainPass(self._stamp_s, course.id, course.calls[number].station, number)
            )
        else:
            train.stage, train.commanded_s = Stage.RUNNING, None
            self._messages.append(
                msg.TrainDeparture(self._stamp_s, course.id, course.calls[number].station, number)
            )

    def _arrive(self, train: Train) -> None:
        train.stop += 1
        train.arrived_s, train.departure_s = self._now_s, math.inf
        train.stand(self._now_s)
        course, call = train.course, train.call
        self._messages.append(msg.TrainArrival(self._stamp_s, course.id, course.calls[call].station, call))
        if call == len(course.calls) - 1:
            train.stage = Stage.ENDING
            # A vehicle that stays is handed over as soon as all that it has cleared is released.
            wait_s = (
                self._signalling.release_s if course.id in self._stays else course.calls[call].min_dwell_s
            )
            self._at(self._now_s + (wait_s or 0), partial(self._end, train))
        else:
            train.stage = Stage.DWELLING
            self._plan_departure(train)
        # The reported time counts, so that a connection that was kept is also one in the log.
        for waiting, waiting_call in self._departures.arrive(course.id, call, self._stamp_s):
            other = self._trains[waiting]
            if other.stage is Stage.AWAITED:
                self._schedule(other)
            elif other.call == waiting_call:
                self._plan_departure(other)

    def _plan_departure(self, train: Train) -> None:
        if train.stage is not Stage.DWELLING:
            return
        departure_s = self._departures.earliest_s(train.course, train.call, train.arrived_s)
        if train.awaits_commands:
            departure_s = max(departure_s, math.inf if train.commanded_s is None else train.commanded_s)
        if departure_s == train.departure_s:
            return
        train.departure_s = departure_s
        train.stand(self._now_s)
        train.go(max(self._now_s, train.authority_s))
        if train.refused_s is not None:
            if train.must_brake_s() - self._lead_s <= self._now_s:
                train.stop_at_signal()
            else:  # it will ask again when the time comes
                train.refused_s = None
                del self._refused[train]
        self._schedule(train)

    def _end(self, train: Train) -> None:
        train.stage = Stage.GONE
        course = train.course.id
        self._messages.append(msg.TrainDeleted(self._stamp_s, course))
        left = range(train.cleared, len(train.way.claims))
        if course in self._stays and self._trains[self._stays[course]].stage is Stage.AWAITED:
            for number in left:
                self._release(train, number)
            self._grant(self._trains[self._stays[course]], -math.inf)
            self._serve_refused()
        else:
            self._lookahead.reserved(course, len(train.way.routes))
            for number in left:
                self._at(
                    self._now_s + self._signalling.release_s, partial(self._release_behind, train, number)
                )

    # Deadlock

    def _break_stall(self) -> bool:
        """Nothing can happen any more. The lookahead may have been too careful, so try without it."""
        train = next((train for train in self._refused if self._is_offered(train)), None)
        if train is not None:
            self._grant(train, self._now_s)
            self._schedule(train)
        return train is not None
