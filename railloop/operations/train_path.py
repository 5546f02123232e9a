"""A course's path over the track, as the positions at which a simulator reports something."""

from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from railloop.schemas.infrastructure import TOLERANCE_M, Infrastructure
from railloop.schemas.scenario import Scenario
from railloop.schemas.stock import Stock
from railloop.schemas.timetable import Course


class MarkKind(IntEnum):
    """In the order in which marks at one position are reported."""

    DEPARTURE = 0
    PASS = 1
    ENTRY = 2
    CLEARED = 3


class Mark(NamedTuple):
    """Something happens as the head moves beyond `at_m`. `number` is of a call, a route or a claim."""

    at_m: float
    kind: MarkKind
    number: int


class TrainPath:
    """All that courses with the same itinerary, stops and stock have in common.

    Positions are those of the train's head, from the start of its first route.
    """

    def __init__(self, infrastructure: Infrastructure, course: Course, stock: Stock) -> None:
        itinerary = infrastructure.itineraries[course.id]
        self.stock = stock
        self.routes = [infrastructure.routes[route] for route in itinerary.routes]
        signalling = [route.signalling or infrastructure.signalling for route in self.routes]
        self.leads_s = [each.setup_s + each.sight_s for each in signalling]
        self.releases_s = [each.release_s for each in signalling]
        self.resources = [tuple(r for part in route.parts for r in part.resources) for route in self.routes]
        self.links = tuple(link for route in self.routes for part in route.parts for link in part.links)
        self.signals_m = infrastructure.signals_m(course.id)
        self.calls_m = itinerary.calls_m
        self.call_routes = infrastructure.call_routes(course.id)
        self.claims = infrastructure.claims(course.id, stock.length_m)
        self.stops = [call for call in range(len(course.calls)) if course.stops_at(call)]
        marks = [
            *(
                Mark(at_m, MarkKind.DEPARTURE if course.stops_at(call) else MarkKind.PASS, call)
                for call, at_m in enumerate(self.calls_m[:-1])
            ),
            *(Mark(at_m, MarkKind.ENTRY, route + 1) for route, at_m in enumerate(self.signals_m[:-1])),
            *(
                Mark(claim.end_m + stock.length_m, MarkKind.CLEARED, number)
                for number, claim in enumerate(self.claims)
            ),
        ]
        self.marks = sorted(marks, key=lambda mark: (round(mark.at_m / TOLERANCE_M / 100), *mark[1:]))

    @cached_property
    def needs(self) -> list[frozenset[str]]:
        """The resources of each route."""
        return [*map(frozenset, self.resources)]

    @cached_property
    def keeps(self) -> list[frozenset[str]]:
        """Those that the train has while it stands at the end of each route."""
        keeps: list[set[str]] = [set() for _ in self.routes]
        for claim in self.claims:
            for route in range(claim.route, claim.last_route + 1):
                keeps[route].update(claim.resources)
        return [*map(frozenset, keeps)]

    def ends_its_route(self, claim: int) -> bool:
        """Whether a claim is on the last part of its route."""
        return claim + 1 == len(self.claims) or not self.claims[claim + 1].part


class TrainPaths:
    """Makes each path once."""

    def __init__(self) -> None:
        self._shared: dict[object, TrainPath] = {}

    def of(self, infrastructure: Infrastructure, course: Course, stock: Stock) -> TrainPath:
        key = infrastructure.itineraries[course.id], tuple(call.stops for call in course.calls), stock
        if key not in self._shared:
            self._shared[key] = TrainPath(infrastructure, course, stock)
        return self._shared[key]

    def by_course(self, scenario: Scenario) -> dict[str, TrainPath]:
        return {
            c.id: self.of(scenario.infrastructure, c, scenario.stock[c.id])
            for c in scenario.timetable.courses
        }
