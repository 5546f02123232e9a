"""One run of the built-in simulator: an event loop over trains that reserve routes ahead of them."""

import heapq
import math
from collections.abc import Callable
from functools import partial
from itertools import count

from railloop.rail.deadlock import deadlock
from railloop.rail.departures import Departures
from railloop.rail.interlocking import Interlocking
from railloop.rail.lookahead import Lookahead
from railloop.rail.train import Stage, Train
from railloop.rail.way import MarkKind, Ways
from railloop.schemas import messages as msg
from railloop.schemas.scenario import Scenario

_TOLERANCE_S = 1e-6


class Run:
    """Events at one time happen in the order in which they were scheduled."""

    def __init__(self, scenario: Scenario) -> None:
        self._release_s = scenario.infrastructure.signalling.release_s
        self._stays = scenario.infrastructure.stays
        self._formed = set(self._stays.values())
        self._ways = Ways()
        way = self._ways.by_course(scenario)
        self._trains = {c.id: Train(c, way[c.id], scenario.performance) for c in scenario.timetable.courses}
        self._departures = Departures(scenario)
        self._interlocking = Interlocking()
        self._lookahead = Lookahead(scenario, way)
        self._held_at_pass_s: dict[str, list[tuple[int, float]]] = {}
        for each in scenario.disturbances:
            if not self._trains[each.course].course.stops_at(each.call):
                until_s = self._departures.disturbed_s(each.course, each.call)
                self._held_at_pass_s.setdefault(each.course, []).append((each.call, until_s))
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
            return train.must_brake_s() - train.lead_s
        course = train.course
        if course.id in self._formed:
            return math.inf
        ready_s = self._departures.disturbed_s(course.id, 0), self._departures.vehicle_s(course.id)
        return max(course.start_s, *ready_s) - max(course.calls[0].min_dwell_s or 0, train.lead_s)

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
        until_s = -math.inf
        for call, time_s in self._held_at_pass_s.get(train.course.id, ()):
            if train.way.call_routes[call : call + 1] == [train.reserved - 1]:
                until_s = max(until_s, time_s - train.lead_s)
        return until_s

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
        train.authority_s = max(train.authority_s, set_s + train.lead_s)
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
        """The train has cleared a claim, which is free once its release time is over."""

        def release() -> None:
            self._release(train, number)
            self._serve_refused()

        claim = train.way.claims[number]
        is_last_part = claim.part == len(train.way.routes[claim.route].parts) - 1
        # A platform's separation does not hold for a crossing on the way to it.
        release_s = train.way.releases_s[claim.route]
        self._at(self._now_s + (release_s if is_last_part else min(release_s, self._release_s)), release)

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
            self._release_behind(train, number)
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
            self._begin_ending(train)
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
            if train.must_brake_s() - train.lead_s <= self._now_s:
                train.stop_at_signal()
            else:  # it will ask again when the time comes
                train.refused_s = None
                del self._refused[train]
        self._schedule(train)

    def _begin_ending(self, train: Train) -> None:
        train.stage = Stage.ENDING
        # A vehicle that stays is handed over as soon as all that it has cleared is released.
        wait_s = self._release_s if train.course.id in self._stays else train.course.calls[-1].min_dwell_s
        self._at(self._now_s + (wait_s or 0), partial(self._end, train))

    def _end(self, train: Train) -> None:
        if train.stage is not Stage.ENDING:  # it has formed another course
            return
        course = train.course.id
        if course in self._stays and self._trains[self._stays[course]].stage is Stage.AWAITED:
            self._hand_over(train, self._trains[self._stays[course]])
            return
        self._leave(train)
        self._lookahead.reserved(course, len(train.way.routes))
        for number in train.held_claims:
            self._release_behind(train, number)

    def _leave(self, train: Train) -> None:
        train.stage = Stage.GONE
        self._messages.append(msg.TrainDeleted(self._stamp_s, train.course.id))

    def _hand_over(self, arrived: Train, formed: Train) -> None:
        self._leave(arrived)
        for number in arrived.held_claims:
            self._release(arrived, number)
        self._grant(formed, -math.inf)
        self._serve_refused()

    # Deadlock

    def _break_stall(self) -> bool:
        """Nothing can happen any more. The lookahead may have been too careful, so try without it."""
        train = next((train for train in self._refused if self._is_offered(train)), None)
        if train is not None:
            self._grant(train, self._now_s)
            self._schedule(train)
        return train is not None
