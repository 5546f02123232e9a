"""Resolves an experiment's incidents, fleet and strategies against its network."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from railloop.schemas.errors import Faults, refusal
from railloop.schemas.fields import Key, Locator
from railloop.schemas.scenario import Incident, Scenario
from railloop.schemas.stock import KMH_PER_MS
from railloop.schemas.timetable import Course, StationFinder, Timetable
from railloop.settings.experiment import VARIANTS, Experiment
from railloop.settings.strategy import FleetSettings, IncidentSettings, Measure, Strategy
from railloop.tms.strategies.feasibility import objections
from railloop.tms.strategies.generation import generated


@dataclass(frozen=True, slots=True)
class Disruptions:
    """Stations are named by id. Strategies answer the one `blockage` among the incidents."""

    incidents: tuple[Incident, ...] = ()
    fleet: FleetSettings | None = None
    strategies: tuple[Strategy, ...] = ()

    @property
    def shape_the_service(self) -> bool:
        """Whether trains may be cancelled, added or queued, so that a run is judged slot by slot too."""
        return bool(self.fleet or self.incidents)

    @property
    def blockages(self) -> list[Incident]:
        return [each for each in self.incidents if each.speed_ms is None]


def for_a_fleet(timetable: Timetable, locate: Locator) -> Timetable:
    """Without its turns, since the fleet makes its own."""
    if timetable.connections:
        raise refusal(
            locate(("fleet",)), "a fleet cannot keep the timetable's connections; remove one or the other"
        )
    note = "Vehicles fill the departure slots as they come, so the timetable's turns were not used."
    return replace(timetable, turns=(), notes=(*timetable.notes, *[note] * bool(timetable.turns)))


def read_disruptions(experiment: Experiment, scenario: Scenario, locate: Locator) -> Disruptions:
    with Faults() as faults:
        reader = _DisruptionReader(scenario, locate, faults)
        incidents = tuple(
            each for n, entry in enumerate(experiment.incident) for each in reader.incident(n, entry)
        )
        found = Disruptions(incidents, experiment.fleet and reader.fleet(experiment.fleet))
    if not (experiment.strategy or experiment.strategies.generate):
        return found
    if len(found.blockages) != 1:
        key = ("strategy",) if experiment.strategy else ("strategies",)
        raise refusal(
            locate(key),
            f"a strategy answers one blockage, and there are {len(found.blockages)}; give one [[incident]] without a speed",
        )
    with Faults() as faults:
        reader = _DisruptionReader(scenario, locate, faults)
        strategies = [reader.strategy(number, each, found) for number, each in enumerate(experiment.strategy)]
        made = (
            list(generated(scenario, found.blockages[0], found.fleet))
            if experiment.strategies.generate
            else []
        )
        taken = [*VARIANTS, *(each.name for each in made)]
        for number, each in enumerate(strategies):
            if each.name in taken:
                faults.add(
                    locate(("strategy", number, "name")),
                    f"there is a variant {each.name!r} already; rename it",
                )
            taken.append(each.name)
    return replace(found, strategies=(*strategies, *made))


class _DisruptionReader:
    def __init__(self, scenario: Scenario, locate: Locator, faults: Faults) -> None:
        self._scenario, self._locate, self._faults = scenario, locate, faults
        self._finder = StationFinder(scenario.timetable)
        self._is_sound = True

    def _fault(self, key: Key, text: str) -> None:
        self._faults.add(self._locate(key), text)
        self._is_sound = False

    def _station(self, key: Key, word: str) -> str:
        try:
            return self._finder.find(word)
        except ValueError as error:
            self._fault(key, str(error))
            return ""

    def incident(self, number: int, entry: IncidentSettings) -> Iterator[Incident]:
        start, end = (
            self._station(("incident", number, key), word)
            for key, word in (("from", entry.from_), ("to", entry.to))
        )
        if not (start and end):
            return
        hops: dict[tuple[str, str], None] = {}
        routes: dict[str, bool] = {}  # whether each begins a hop
        for course in self._scenario.timetable.courses:
            stations = [call.station for call in course.calls]
            for one, other in [(start, end), (end, start)][: 1 + entry.both_ways]:
                for first, last in _stretches(stations, one, other):
                    hops.update(dict.fromkeys(pairwise(stations[first : last + 1])))
                    for route, is_entry in self._routes(course, first, last):
                        routes[route] = is_entry or routes.get(route, False)
        if not hops:
            self._fault(
                ("incident", number),
                f"no train runs from {entry.from_!r} to {entry.to!r}; name two calls of one",
            )
        hops.update(dict.fromkeys(self._hops_over(routes)))
        entries = tuple(route for route, is_entry in routes.items() if is_entry)
        speed_ms = entry.speed_kmh and entry.speed_kmh / KMH_PER_MS
        yield Incident(
            tuple(hops), tuple(routes), entries, entry.start, entry.start + entry.duration_s, speed_ms
        )

    def _hops_over(self, routes: Collection[str]) -> Iterator[tuple[str, str]]:
        """Those of trains that list no call at one of the ends are affected too."""
        infrastructure = self._scenario.infrastructure
        for course in self._scenario.timetable.courses:
            own, places = infrastructure.itineraries[course.id].routes, infrastructure.call_routes(course.id)
            for (one, first), (other, last) in pairwise(zip(course.calls, places, strict=True)):
                if any(route in routes for route in own[first + 1 : last]):
                    yield one.station, other.station

    def _routes(self, course: Course, first: int, last: int) -> Iterator[tuple[str, bool]]:
        """Those of the open line and the stations between two calls, on any track."""
        infrastructure = self._scenario.infrastructure
        main, call_routes = (
            infrastructure.itineraries[course.id].routes,
            infrastructure.call_routes(course.id),
        )
        entries = {route + 1 for route in call_routes[first:last]}
        places = range(call_routes[first] + 1, min(len(main), max(call_routes[last], call_routes[first] + 2)))
        yield from ((main[place], place in entries) for place in places)
        for each in infrastructure.diversions.get(course.id, ()):
            if each.first in places:
                begins = not entries.isdisjoint(range(each.first, each.end))
                yield from ((route, begins and not index) for index, route in enumerate(each.routes))

    def fleet(self, settings: FleetSettings) -> FleetSettings:
        infrastructure = self._scenario.infrastructure
        if not infrastructure.starts:
            self._fault(
                ("fleet",), "a fleet needs to know the platforms, which trafIT does not tell; write a layout"
            )
        if len(kinds := {stock.id for stock in self._scenario.stock.values()}) > 1:
            self._fault(
                ("fleet",), f"a fleet's vehicles are all alike, and there are {sorted(kinds)}; keep one stock"
            )
        if _has_single_track(self._scenario):
            self._fault(
                ("fleet",), "a fleet's turning vehicles could lock a single track; give it a track each way"
            )
        depots = {self._station(("fleet", "depots"), word): count for word, count in settings.depots.items()}
        if self._is_sound and len(depots) < len(settings.depots):
            self._fault(("fleet", "depots"), f"two of {[*settings.depots]} are one station; name it once")
        origins = {course.calls[0].station for course in self._scenario.timetable.courses}
        if self._is_sound and not any(depots.get(station) for station in origins):
            self._fault(
                ("fleet", "depots"),
                f"no vehicle stands where a course begins; put some at one of {sorted(origins)}",
            )
        return settings.model_copy(update={"depots": depots})

    def strategy(self, number: int, strategy: Strategy, found: Disruptions) -> Strategy:
        phases = {
            phase: tuple(
                self._measure(("strategy", number, phase, n), each, found) for n, each in enumerate(measures)
            )
            for phase, measures in strategy.phases.items()
        }
        closed = tuple(self._station(("strategy", number, "closed"), word) for word in strategy.closed)
        return strategy.model_copy(update={"return_": phases.pop("return"), **phases, "closed": closed})

    def _measure(self, key: Key, measure: Measure, found: Disruptions) -> Measure:
        at, when = tuple(self._station(key, word) for word in measure.at), measure.when
        if when.queue_at is not None:
            when = when.model_copy(update={"queue_at": self._station(key, when.queue_at)})
        measure = measure.model_copy(update={"at": at, "when": when})
        for text in objections(measure, self._scenario, found.blockages[0], found.fleet) if all(at) else ():
            self._fault(key, text)
        return measure


def _stretches(stations: list[str], start: str, end: str) -> Iterator[tuple[int, int]]:
    """The shortest runs of calls from the one station to the other."""
    first = None
    for number, station in enumerate(stations):
        if station == end and first is not None:
            yield first, number
            first = None
        elif station == start:
            first = number


def _has_single_track(scenario: Scenario) -> bool:
    """Whether trains use some open line in both directions."""
    infrastructure, sides = scenario.infrastructure, set()
    for course in {infrastructure.itineraries[each.id]: each for each in scenario.timetable.courses}.values():
        routes = infrastructure.itineraries[course.id].routes
        for (one, first), (other, last) in pairwise(
            zip(course.calls, infrastructure.call_routes(course.id), strict=True)
        ):
            for route in routes[first + 1 : last]:
                sides.add((infrastructure.routes[route].parts[-1].resources, one.station, other.station))
    return any((resources, other, one) in sides for resources, one, other in sides)
