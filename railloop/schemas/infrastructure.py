"""Track as a simulator sees it: routes from signal to signal, and each course's path over them."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate

from railloop.schemas.layout import Signalling

TOLERANCE_M = 1e-6


@dataclass(frozen=True, slots=True)
class Link:
    """Track of one speed limit and gradient, in the direction of travel. Uphill is positive."""

    length_m: float
    speed_ms: float
    gradient_permille: float = 0


@dataclass(frozen=True, slots=True)
class Part:
    """The links of a route that are released together, and the resources that they take."""

    resources: tuple[str, ...]
    links: tuple[Link, ...]

    @property
    def length_m(self) -> float:
        return sum(link.length_m for link in self.links)


@dataclass(frozen=True)
class Route:
    """The way from one signal to the next. It is reserved whole, and released part by part.

    `signalling` is given where it differs from the network's, as on track that is driven on sight.
    """

    id: str
    parts: tuple[Part, ...]
    signalling: Signalling | None = None

    @cached_property
    def length_m(self) -> float:
        return sum(part.length_m for part in self.parts)


@dataclass(frozen=True, slots=True)
class Itinerary:
    """A course's routes, and where the train's head is at each call, from the first route's start.

    The first call lies in the first route, and the last call in the last.
    """

    routes: tuple[str, ...]
    calls_m: tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Diversion:
    """Other routes for those of an itinerary from place `first` up to, but not including, `end`.

    `calls_m` are the calls that lie in them, from their start. It never replaces the first route.
    """

    id: str
    first: int
    end: int
    routes: tuple[str, ...]
    calls_m: tuple[float, ...] = ()

    def moved(self, places: int) -> "Diversion":
        return replace(self, first=self.first + places, end=self.end + places)


@dataclass(frozen=True, slots=True)
class Claim:
    """A train's use of one part of one of its routes.

    `route` and `last_route` count along the itinerary. The train keeps the part while it stands at the
    end of any route from `route` to `last_route`; so `last_route < route` if it clears the part sooner.
    """

    route: int
    part: int
    resources: tuple[str, ...]
    end_m: float
    last_route: int


@dataclass(frozen=True, slots=True)
class Infrastructure:
    """Routes by id, and itineraries by course.

    `stays` maps a course to the one that its vehicle forms without leaving the platform.
    `diversions` are what a dispatcher may choose for a course. `spare_routes` are all that an OpenTrack
    project would let it take beside its itinerary. For turning vehicles, `starts` maps each route into a station
    to the one on which a course begins at that platform, and `crossovers` has routes by station.
    """

    signalling: Signalling
    routes: dict[str, Route]
    itineraries: dict[str, Itinerary]
    stays: dict[str, str]
    diversions: dict[str, tuple[Diversion, ...]] = field(default_factory=dict)
    spare_routes: dict[str, tuple[str, ...]] = field(default_factory=dict)
    starts: dict[str, str] = field(default_factory=dict)
    crossovers: dict[str, str] = field(default_factory=dict)

    def diverted(self, course: str, diversion: Diversion) -> Itinerary:
        """The course's itinerary with a diversion taken."""
        main, signals_m = self.itineraries[course], self.signals_m(course)
        start_m = signals_m[diversion.first - 1]
        end_m = start_m + sum(self.routes[route].length_m for route in diversion.routes)
        calls = list(zip(self.call_routes(course), main.calls_m, strict=True))
        return Itinerary(
            (*main.routes[: diversion.first], *diversion.routes, *main.routes[diversion.end :]),
            (
                *(at_m for route, at_m in calls if route < diversion.first),
                *(start_m + at_m for at_m in diversion.calls_m),
                *(
                    at_m - signals_m[diversion.end - 1] + end_m
                    for route, at_m in calls
                    if route >= diversion.end
                ),
            ),
        )

    def signals_m(self, course: str) -> list[float]:
        """Where each of the course's routes ends."""
        return list(accumulate(self.routes[route].length_m for route in self.itineraries[course].routes))

    def call_routes(self, course: str) -> list[int]:
        """For each call, the place in the itinerary of the route that it lies in."""
        signals_m = self.signals_m(course)
        return [bisect_left(signals_m, at_m - TOLERANCE_M) for at_m in self.itineraries[course].calls_m]

    def claims(self, course: str, train_length_m: float) -> list[Claim]:
        """The parts that the course uses, in the order in which it clears them."""
        signals_m = self.signals_m(course)
        claims = []
        end_m = 0.0
        for index, route in enumerate(self.itineraries[course].routes):
            for number, part in enumerate(self.routes[route].parts):
                end_m += part.length_m
                last_route = bisect_right(signals_m, end_m + train_length_m + TOLERANCE_M) - 1
                claims.append(Claim(index, number, part.resources, end_m, last_route))
        return claims

    def workings(self) -> list[list[str]]:
        """Every course once, in chains that one vehicle runs without leaving the track."""
        formed = set(self.stays.values())
        chains = [[course] for course in self.itineraries if course not in formed]
        for chain in chains:
            while chain[-1] in self.stays:
                chain.append(self.stays[chain[-1]])
        return chains
