"""Sets routes: first come, first served, unless a bar, a disturbance or the risk of a deadlock forbids it."""

import math
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Mapping
from typing import NamedTuple

from railloop.operations.deadlock import deadlock, wait_at_stop
from railloop.operations.departures import Departures
from railloop.operations.interlocking import Interlocking
from railloop.operations.lookahead import Lookahead
from railloop.operations.tokens import Tokens
from railloop.operations.train_path import TrainPath
from railloop.operations.train_state import Stage, TrainState
from railloop.schemas import messages as msg
from railloop.schemas.errors import DeadlockError, Wait
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Connection, Turn

_ANY_CHANGE = ()
"""What a request that the lookahead objects to also waits for: a new path, or a cancelled connection."""


class _Request(NamedTuple):
    """A refused one. `number` counts in the order of asking."""

    number: int
    since_s: float
    train: TrainState


class Signaller:
    """Knows nothing of how trains move, and so serves any simulator. "The route" is a train's next one."""

    def __init__(self, scenario: Scenario, paths: Mapping[str, TrainPath], departures: Departures) -> None:
        self._departures = departures
        self._interlocking = Interlocking()
        self._tokens = Tokens(scenario, paths)
        self._lookahead = Lookahead(self._tokens)
        self._barred: set[tuple[str, str]] = set()
        self._refused: dict[str, _Request] = {}
        self._requests = 0
        # A request is put aside until something that hinders it has changed. Else every release
        # would look at every waiting train of the network.
        self._hopeful: set[str] = set()
        self._put_aside: defaultdict[Hashable, set[str]] = defaultdict(set)

    # What it is told

    def bar(self, course: str, route: str) -> None:
        self._barred.add((course, route))

    def allow(self, course: str, route: str) -> None:
        self._barred.discard((course, route))
        self._take_up((course, route))

    def drop(self, rule: Turn | Connection) -> None:
        """A course no longer waits for its vehicle, or for a feeder."""
        if isinstance(rule, Turn):
            self._departures.drop_turn(rule)
            self._tokens.drop_turn(rule)
            self._lookahead.forget_paths()
            self._take_up(_ANY_CHANGE)
        else:
            self.cancel_connection(rule.course, rule.call, rule.feeder)

    def cancel_connection(self, course: str, call: int, feeder: str) -> None:
        self._departures.cancel(course, call, feeder)
        self._tokens.drop_wait(course, call, feeder)
        self._lookahead.forget_paths()
        self._take_up(_ANY_CHANGE)

    def set_path(self, course: str, path: TrainPath) -> None:
        """For a new course, or for one whose path changes beyond what it has reserved."""
        self._tokens.set_path(course, path)
        self._lookahead.forget_paths()
        self._take_up(_ANY_CHANGE)
        if course in self._refused:
            self._hopeful.add(course)

    def ended(self, train: TrainState) -> None:
        """The train leaves the track at the end of its path."""
        self._move_token(train.course.id, len(train.path.routes))

    def removed(self, train: TrainState) -> None:
        """The train vanishes where it is."""
        self.forget(train)
        self._tokens.removed(train.course.id)
        self._take_up(self._tokens.of(train.course.id))

    def _move_token(self, course: str, route: int) -> None:
        self._tokens.reserved(course, route)
        self._take_up(self._tokens.of(course))

    # Requests

    def held_until_s(self, train: TrainState) -> float:
        """A disturbance where the train does not stop keeps the next signal at danger until this time."""
        until_s = -math.inf
        for call, time_s in self._departures.disturbed_calls(train.course.id).items():
            if (
                train.path.call_routes[call : call + 1] == [train.reserved - 1]
                and call not in train.path.stops
            ):
                until_s = max(until_s, time_s - train.lead_s)
        return until_s

    def free_since_s(self, train: TrainState) -> float:
        """Since when neither another train nor a disturbance has kept the route from being set."""
        free_s = self._interlocking.free_since_s(train.path.resources[train.reserved])
        return max(free_s, self.held_until_s(train))

    def may_reserve(self, train: TrainState, now_s: float) -> bool:
        return self._is_offered(train, now_s) and self.is_safe(train)

    def is_safe(self, train: TrainState) -> bool:
        """Whether all trains could still finish if this one got its route."""
        return not self._lookahead.objectors(train.course.id, train.reserved)

    def _is_offered(self, train: TrainState, now_s: float) -> bool:
        return self._hindrance(train) is None and self.held_until_s(train) <= now_s

    def _hindrance(self, train: TrainState) -> Hashable | None:
        """A resource of the route that another train holds, or else the bar on it."""
        course = train.course.id
        if (
            resource := self._interlocking.obstacle(course, train.path.resources[train.reserved])
        ) is not None:
            return resource
        bar = course, train.path.routes[train.reserved].id
        return bar if bar in self._barred else None

    def refuse(self, train: TrainState, now_s: float) -> None:
        """One that was refused already keeps its place."""
        self._requests += 1
        self._refused.setdefault(train.course.id, _Request(self._requests, now_s, train))
        self._hopeful.add(train.course.id)

    def is_refused(self, train: TrainState) -> bool:
        return train.course.id in self._refused

    def forget(self, train: TrainState) -> None:
        """Drops the train's refused request, if it has one."""
        self._refused.pop(train.course.id, None)
        self._hopeful.discard(train.course.id)

    def _take_up(self, hindrance: Hashable) -> None:
        if courses := self._put_aside.pop(hindrance, None):
            self._hopeful.update(course for course in courses if course in self._refused)

    def next_served(self, now_s: float) -> str | None:
        """The course that has waited longest of those that may now have their route."""
        for _, _, train in sorted(map(self._refused.__getitem__, self._hopeful)):
            course = train.course.id
            hindrances: Collection[Hashable]
            if (hindrance := self._hindrance(train)) is not None:
                hindrances = (hindrance,)
            elif self.held_until_s(train) > now_s:
                continue
            elif objectors := self._lookahead.objectors(course, train.reserved):
                hindrances = (*objectors, _ANY_CHANGE)
            else:
                return course
            self._hopeful.remove(course)
            for each in hindrances:
                self._put_aside[each].add(course)
        return None

    def awaits_commands(self, trains: Iterable[TrainState]) -> bool:
        """Whether some train stands until it is told otherwise, as at a blockage."""
        return any(
            (train.course.id, train.path.routes[train.reserved].id) in self._barred
            if self.is_refused(train)
            else train.stage is Stage.DWELLING and train.awaits_commands and train.commanded_s is None
            for train in trains
        )

    def next_at_a_risk(self, now_s: float) -> str | None:
        """As `next_served`, for when nothing can happen any more: the lookahead may have been too careful."""
        return next(
            (name for name, each in self._refused.items() if self._is_offered(each.train, now_s)), None
        )

    # Routes

    def reserve(self, train: TrainState, now_s: float) -> list[msg.Message]:
        """Gives the train its route, and returns what there is to report. It is created on its first."""
        time_s, course, route = round(now_s, 1), train.course.id, train.path.routes[train.reserved].id
        self.forget(train)
        self._interlocking.reserve(course, train.path.resources[train.reserved])
        self._move_token(course, train.reserved)
        train.reserved += 1
        messages: list[msg.Message] = [msg.RouteReserved(time_s, course, route)]
        if train.stage is Stage.AWAITED:
            messages += [msg.TrainCreated(time_s, course), msg.RouteEntry(time_s, course, route)]
        return messages

    def release(self, train: TrainState, claim: int, now_s: float) -> msg.Message:
        """Frees one of the train's claims, and returns the report of that."""
        held = train.path.claims[claim]
        self._interlocking.release(held.resources, now_s)
        for resource in held.resources:
            self._take_up(resource)
        what = round(now_s, 1), train.course.id, train.path.routes[held.route].id
        if train.path.ends_its_route(claim):
            return msg.RouteReleased(*what)
        return msg.RoutePartReleased(*what, held.part)

    # Deadlock

    def deadlock(self, trains: Mapping[str, TrainState]) -> DeadlockError:
        """For a run in which nothing can move."""
        return deadlock(trains, self._wait_of)

    def _wait_of(self, train: TrainState) -> tuple[Wait, float]:
        course, since_s = train.course.id, max(train.arrived_s, train.course.start_s)
        if course not in self._refused:
            return wait_at_stop(train, self._departures), since_s
        since_s = max(since_s, self._refused[course].since_s)
        resource = self._interlocking.obstacle(course, train.path.resources[train.reserved])
        if resource is None:
            return Wait(course, f"the barred route {train.path.routes[train.reserved].id}", None), since_s
        return Wait(course, resource, self._interlocking.holder[resource]), since_s
