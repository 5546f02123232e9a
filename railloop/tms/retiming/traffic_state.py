"""A simulated run as the LP sees it: stops with their times, loads and limits."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import pandas as pd

from railloop.schemas.timetable import Course
from railloop.tms.traffic_state import TrafficState

TOLERANCE_S = 1
_HINDERED_S = 20  # a train this near its least headway has had to brake for the one ahead


class SimulatedStop(NamedTuple):
    """`row` is its place among all calls, and `onward` that of the course's next stop, if there is one.

    `needed_s` is the dwell that its passengers needed, and `per_boarder_s` what one more would add.
    """

    row: int
    course: Course
    call: int
    onward: int | None
    arrival_s: float
    departure_s: float
    needed_s: float
    per_boarder_s: float


class Headway(NamedTuple):
    """The train of row `behind` arrives at least `least_s` after that of `ahead` has left their platform."""

    ahead: int
    behind: int
    least_s: float
    is_binding: bool


@dataclass(frozen=True)
class RetimingState:
    """`calls` has loads, and the columns `needed_s` and `per_boarder_s`. `rides` names its rows.

    In this run the stops in `held` were held on purpose, and trains left those in `slowed` slowly on purpose.
    """

    traffic: TrafficState
    calls: pd.DataFrame
    rides: pd.DataFrame
    least_running_s: Callable[[str, int], float]
    transfer_s: float
    held: Collection[tuple[str, int]] = ()
    slowed: Collection[tuple[str, int]] = ()

    def stops(self) -> dict[int, SimulatedStop]:
        columns = self.calls[["arrival_s", "departure_s", "needed_s", "per_boarder_s"]].to_numpy().tolist()
        stops, first = {}, 0
        for course in self.traffic.scenario.timetable.courses:
            for call in filter(course.stops_at, range(len(course.calls))):
                onward = first + course.next_stop(call) if call < len(course.calls) - 1 else None
                stops[first + call] = SimulatedStop(
                    first + call, course, call, onward, *columns[first + call]
                )
            first += len(course.calls)
        return stops

    def platforms(self, stops: Collection[SimulatedStop]) -> list[list[SimulatedStop]]:
        """The stops at each platform, in their order."""
        infrastructure = self.traffic.scenario.infrastructure
        call_routes = {course: infrastructure.call_routes(course) for course in infrastructure.itineraries}
        found = defaultdict(list)
        for stop in stops:
            route = infrastructure.itineraries[stop.course.id].routes[call_routes[stop.course.id][stop.call]]
            found[infrastructure.routes[route].parts[-1].resources].append(stop)
        return [
            sorted(each, key=lambda stop: stop.arrival_s if stop.call else stop.departure_s)
            for each in found.values()
        ]

    def headways(self, stops: Collection[SimulatedStop]) -> Iterator[Headway]:
        """Those of unhindered trains, or the smaller ones that the run has shown."""
        for platform in self.platforms(stops):
            for ahead, behind in pairwise(platform):
                if ahead.onward is not None and behind.call:
                    gap_s = behind.arrival_s - ahead.departure_s
                    least_s = self._blocked_s(ahead)[1] + self._blocked_s(behind)[0]
                    yield Headway(ahead.row, behind.row, min(gap_s, least_s), gap_s < least_s + _HINDERED_S)

    def _blocked_s(self, stop: SimulatedStop) -> tuple[float, float]:
        """How long a stop's platform is blocked before the arrival, and after the departure."""
        infrastructure, name = self.traffic.scenario.infrastructure, stop.course.id
        route, fastest = infrastructure.call_routes(name)[stop.call], self.traffic.running[name].fastest
        parts = sum(
            len(infrastructure.routes[each].parts)
            for each in infrastructure.itineraries[name].routes[: route + 1]
        )
        return (
            fastest.arrival_s[stop.call] - fastest.reserved_s[route],
            fastest.released_s[parts - 1] - fastest.departure_s[stop.call],
        )

    def hops(self, stop: SimulatedStop) -> set[tuple[str, str]]:
        calls = stop.course.calls[stop.call : stop.course.next_stop(stop.call) + 1]
        return set(pairwise(call.station for call in calls))

    def not_before_s(self, stop: SimulatedStop) -> float:
        """What a disturbance or a blockage does to the departure."""
        scenario = self.traffic.scenario
        limits_s = [
            scenario.published_s(each) + each.delay_s
            for each in scenario.disturbances
            if (each.course, each.call) == (stop.course.id, stop.call)
        ]
        limits_s += [
            min(each.end_s, stop.departure_s)
            for each in self.traffic.incidents
            if each.speed_ms is None
            and stop.departure_s >= each.start_s
            and self.hops(stop).intersection(each.hops)
        ]
        return max(limits_s, default=-math.inf)

    def meets_an_incident(self, stop: SimulatedStop, arrival_s: float) -> bool:
        """Whether the run from this stop lay in one, and so cannot be made faster."""
        return any(
            each.start_s < arrival_s
            and stop.departure_s < each.end_s
            and self.hops(stop).intersection(each.hops)
            for each in self.traffic.incidents
        )
