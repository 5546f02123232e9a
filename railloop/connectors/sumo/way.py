"""A course's way, as the places where SUMO must halt the train and where something is reported."""

from collections.abc import Callable
from typing import NamedTuple

from railloop.schemas import messages as msg
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Course

SAME_PLACE_M = 0.5
"""SUMO halts up to 0.1 m short of a stop, and cannot tell two stops apart that are about as near."""


class Halt(NamedTuple):
    """A stop in SUMO: the stop of a `call`, or else the signal before the itinerary's `route`."""

    at_m: float
    call: int | None = None
    route: int | None = None


class Mark(NamedTuple):
    """A message is due as the head moves beyond `at_m`. `number` is of a call, a route or a claim."""

    at_m: float
    kind: Callable[..., msg.Message]
    number: int


class Way:
    """Positions are those of the train's head, from the start of its first route."""

    def __init__(self, scenario: Scenario, course: Course) -> None:
        infrastructure = scenario.infrastructure
        itinerary = infrastructure.itineraries[course.id]
        self.stock = scenario.stock[course.id]
        self.routes = [infrastructure.routes[route] for route in itinerary.routes]
        self.resources = [tuple(r for part in route.parts for r in part.resources) for route in self.routes]
        self.signals_m = infrastructure.signals_m(course.id)
        self.calls_m = itinerary.calls_m
        self.claims = infrastructure.claims(course.id, self.stock.length_m)
        stops = [Halt(at_m, call=call) for call, at_m in enumerate(self.calls_m) if course.stops_at(call)]
        # A signal at the very end of a platform holds the train at its stop.
        signals = [
            Halt(at_m, route=route)
            for route, at_m in enumerate(self.signals_m[:-1], 1)
            if not any(-SAME_PLACE_M / 2 < at_m - stop.at_m < SAME_PLACE_M for stop in stops)
        ]
        self.halts = sorted([*stops[1:], *signals], key=lambda halt: halt.at_m)
        marks = [
            *(Mark(m, msg.TrainPass, c) for c, m in enumerate(self.calls_m) if not course.stops_at(c)),
            *(Mark(m, msg.RouteEntry, route) for route, m in enumerate(self.signals_m[:-1], 1)),
            *(Mark(c.end_m + self.stock.length_m, msg.RouteExit, n) for n, c in enumerate(self.claims)),
        ]
        self.marks = sorted(marks, key=lambda mark: mark.at_m)
