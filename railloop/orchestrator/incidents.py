"""Places an experiment's incidents on the track, and in the service day."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import pairwise

from railloop.orchestrator.references import StationNames
from railloop.schemas.clock import DAY_S, format_clock
from railloop.schemas.errors import Faults
from railloop.schemas.fields import Locator
from railloop.schemas.infrastructure import Infrastructure
from railloop.schemas.scenario import Incident, Scenario
from railloop.schemas.stock import KMH_PER_MS
from railloop.schemas.timetable import Course, Timetable
from railloop.settings.experiment import Experiment
from railloop.settings.strategy import IncidentSettings


def read_incidents(
    experiment: Experiment, scenario: Scenario, locate: Locator, notes: list[str]
) -> tuple[Incident, ...]:
    incidents, timetable = [], scenario.timetable
    with Faults() as faults:
        stations = StationNames(timetable, locate, faults)
        for number, entry in enumerate(experiment.incident):
            start, end = (
                stations.find(("incident", number, "from"), entry.from_),
                stations.find(("incident", number, "to"), entry.to),
            )
            incident = _incident(entry, start, end, scenario)
            if start and end and not incident.hops:
                text = f"no train runs from {entry.from_!r} to {entry.to!r}; name two calls of one"
                faults.add(locate(("incident", number)), text)
            next_day = replace(incident, start_s=incident.start_s + DAY_S, end_s=incident.end_s + DAY_S)
            if not meets_a_train(incident, timetable) and meets_a_train(next_day, timetable):
                notes.append(
                    f"The incident at {format_clock(incident.start_s)} was taken to be after midnight, at "
                    f"{format_clock(next_day.start_s)}, since trains run there only then."
                )
                incident = next_day
            incidents.append(incident)
    return tuple(incidents)


def meets_a_train(incident: Incident, timetable: Timetable) -> bool:
    """Whether, by these times, any train is on its hops while it lasts."""
    for course in timetable.courses:
        for one, other in pairwise(course.calls):
            if (one.station, other.station) in incident.hops:
                enters_s, leaves_s = one.due_s or course.start_s, other.due_s or course.end_s
                if enters_s < incident.end_s and incident.start_s < leaves_s:
                    return True
    return False


def _incident(entry: IncidentSettings, start: str, end: str, scenario: Scenario) -> Incident:
    hops: dict[tuple[str, str], None] = {}
    routes: dict[str, bool] = {}  # whether each begins a hop
    for course in scenario.timetable.courses:
        stations = [call.station for call in course.calls]
        for one, other in [(start, end), (end, start)] if entry.both_ways else [(start, end)]:
            for first, last in _stretches(stations, one, other):
                hops.update(dict.fromkeys(pairwise(stations[first : last + 1])))
                for route, is_entry in _routes(scenario.infrastructure, course, first, last):
                    routes[route] = is_entry or routes.get(route, False)
    hops.update(dict.fromkeys(_hops_over(scenario, routes)))
    entries = tuple(route for route, is_entry in routes.items() if is_entry)
    speed_ms = entry.speed_kmh and entry.speed_kmh / KMH_PER_MS
    return Incident(
        tuple(hops), tuple(routes), entries, entry.start, entry.start + entry.duration_s, speed_ms
    )


def _hops_over(scenario: Scenario, routes: Collection[str]) -> Iterator[tuple[str, str]]:
    """Those of trains that list no call at one of the ends are affected too."""
    infrastructure = scenario.infrastructure
    for course in scenario.timetable.courses:
        own, places = infrastructure.itineraries[course.id].routes, infrastructure.call_routes(course.id)
        for (one, first), (other, last) in pairwise(zip(course.calls, places, strict=True)):
            if any(route in routes for route in own[first + 1 : last]):
                yield one.station, other.station


def _routes(
    infrastructure: Infrastructure, course: Course, first: int, last: int
) -> Iterator[tuple[str, bool]]:
    """Those of the open line and the stations between two calls, on any track."""
    main, call_routes = infrastructure.itineraries[course.id].routes, infrastructure.call_routes(course.id)
    entries = {route + 1 for route in call_routes[first:last]}
    places = range(call_routes[first] + 1, min(len(main), max(call_routes[last], call_routes[first] + 2)))
    yield from ((main[place], place in entries) for place in places)
    for each in infrastructure.diversions.get(course.id, ()):
        if each.first in places:
            begins = not entries.isdisjoint(range(each.first, each.end))
            yield from ((route, begins and not index) for index, route in enumerate(each.routes))


def _stretches(stations: list[str], start: str, end: str) -> Iterator[tuple[int, int]]:
    """The shortest runs of calls from the one station to the other."""
    first = None
    for number, station in enumerate(stations):
        if station == end and first is not None:
            yield first, number
            first = None
        elif station == start:
            first = number
