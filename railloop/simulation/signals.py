"""Keeps trains from routes: for a blockage, for want of a vehicle, or so that another train goes first.

An order is imposed on routes and not as times, so each train runs as soon as the order allows. Holding a
departure would not do, because a held train may still reserve its way out.
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from railloop.operations.operating_plan import REVISING
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.actions import Order, Withdraw
from railloop.simulation.log import Entry, Sent, Taken
from railloop.simulation.tracker import Tracker

_CourseRoute = tuple[str, str]


class Bars:
    """A route is barred to a course for as long as there is any cause."""

    def __init__(self, tracker: Tracker) -> None:
        self._tracker = tracker
        self._causes: dict[_CourseRoute, set[Hashable]] = {}

    def set(self, course: str, route: str, cause: Hashable, *, is_barred: bool) -> None:
        causes = self._causes.pop((course, route), set())
        was_barred = bool(causes)
        (causes.add if is_barred else causes.discard)(cause)
        if causes:
            self._causes[course, route] = causes
        if was_barred != bool(causes):
            self._tracker.send((cmd.SetRouteDisallowed if causes else cmd.SetRouteAllowed)(course, route))


class _Leader(NamedTuple):
    """A train that must have had its route before the follower's `visit` of the follower's own."""

    visit: int
    course: str
    route: str
    own_visit: int
    until_s: float
    author: str


class Orders:
    """Bars each route to a train until those that are to go first have theirs."""

    def __init__(self, tracker: Tracker, bars: Bars) -> None:
        self._tracker, self._bars = tracker, bars
        self._leaders: defaultdict[_CourseRoute, list[_Leader]] = defaultdict(list)
        self._followers: defaultdict[str, defaultdict[str, list[_CourseRoute]]] = defaultdict(_by_route)
        self._lapses: list[tuple[float, _CourseRoute]] = []

    @property
    def kinds(self) -> tuple[type[msg.Message], ...]:
        return (msg.RouteReserved,) if self._leaders else ()

    @property
    def wake_s(self) -> float:
        return self._lapses[0][0] if self._lapses else math.inf

    def react(self, news: Sequence[Entry]) -> None:
        touched: list[_CourseRoute] = []
        for entry in news:
            if isinstance(entry, Taken):
                touched += self._take(entry)
            elif not self._leaders:
                continue
            elif isinstance(entry, msg.RouteReserved):
                touched += [*self._followers[entry.course].get(entry.route, ()), (entry.course, entry.route)]
            elif isinstance(entry, Sent) and isinstance(entry.command, REVISING):
                touched += (each for own in self._followers[entry.command.course].values() for each in own)
        while self.wake_s <= self._tracker.time_s:
            touched.append(heapq.heappop(self._lapses)[1])
        for course, route in dict.fromkeys(touched):
            self._bar_or_allow(course, route)
        while self._lapses and self._lapses[0][1] not in self._leaders:
            heapq.heappop(self._lapses)

    def _take(self, taken: Taken) -> list[_CourseRoute]:
        action = taken.action
        if isinstance(action, Withdraw):
            for leaders in self._leaders.values():
                leaders[:] = [each for each in leaders if each.author != taken.author]
            return list(self._leaders)
        if not isinstance(action, Order):
            return []
        for track in action.tracks:
            follower, until_s = (
                (action.other, track.other_route),
                math.inf if track.until_s is None else track.until_s,
            )
            leader = _Leader(
                track.other_visit, action.course, track.route, track.visit, until_s, taken.author
            )
            self._leaders[follower].append(leader)
            self._followers[action.course][track.route].append(follower)
            if until_s < math.inf:
                heapq.heappush(self._lapses, (until_s, follower))
        return [(action.other, track.other_route) for track in action.tracks]

    def _bar_or_allow(self, course: str, route: str) -> None:
        """For the course's next use of the route, as it may use it more than once."""
        if (course, route) not in self._leaders:
            return
        visit = self._tracker.visits[course, route]
        leaders = [
            each
            for each in self._leaders.pop((course, route))
            if each.visit >= visit and self._is_to_come(each)
        ]
        if leaders:
            self._leaders[course, route] = leaders
        self._bars.set(course, route, Order, is_barred=any(each.visit == visit for each in leaders))

    def _is_to_come(self, leader: _Leader) -> bool:
        tracker, operating_plan = self._tracker, self._tracker.operating_plan
        return (
            tracker.visits[leader.course, leader.route] <= leader.own_visit
            and tracker.time_s < leader.until_s
            and leader.course in operating_plan.courses
            and operating_plan.infrastructure.itineraries[leader.course].routes.count(leader.route)
            > leader.own_visit
        )


def _by_route() -> defaultdict[str, list[_CourseRoute]]:
    return defaultdict(list)
