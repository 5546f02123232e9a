"""Writes a scenario's track as trafIT, with the layout file that goes beside it.

The graph has the same routes, lengths and conflicts, but is no track plan. Each resource is one shared
edge of no length, and each route has edges of its own for its links.
"""

from collections import defaultdict
from dataclasses import replace
from itertools import count, pairwise
from pathlib import Path

from lxml import etree

from railloop.connectors.layout_file import write_layout
from railloop.connectors.xml import Element, write_xml
from railloop.schemas.errors import refusal
from railloop.schemas.infrastructure import Infrastructure, Link, Route
from railloop.schemas.scenario import Scenario
from railloop.schemas.stock import KMH_PER_MS
from railloop.schemas.timetable import Course
from railloop.settings.layout import Edges, Layout, Release, StationLayout, TrafitFiles

_DOCUMENT = "railloop"


def write_trafit(
    scenario: Scenario, infrastructure_file: Path, courses_file: Path, layout_file: Path
) -> None:
    """Each course gets a path and an itinerary of its own name, and one more for each diversion."""
    infrastructure = scenario.infrastructure
    names = {route for each in infrastructure.itineraries.values() for route in each.routes}
    names.update(route for own in infrastructure.diversions.values() for each in own for route in each.routes)
    used = [route for route in infrastructure.routes.values() if route.id in names]
    if any(route.signalling for route in used):
        raise refusal(None, "trafIT cannot hold on_sight or separation_s; remove them from the layout")
    graph = _Graph(scenario)
    references = {route.id: graph.add_route(route) for route in used}
    paths, itineraries = (etree.SubElement(graph.root, tag) for tag in ("paths", "itineraries"))
    courses = etree.SubElement(etree.Element("trafIT"), "courses")
    for name, itinerary in scenario.infrastructure.itineraries.items():
        course = etree.SubElement(courses, "course", courseID=name, train=scenario.stock[name].id)
        ways = {name: itinerary.routes}
        ways |= {
            f"{name} by {each.id}": each.routes for each in scenario.infrastructure.diversions.get(name, ())
        }
        for priority, (title, routes) in enumerate(ways.items(), start=1):
            reference = references[routes[0]] | {"name": title}
            path = etree.SubElement(paths, "path", reference)
            for route in routes:
                etree.SubElement(path, "route", references[route])
            etree.SubElement(etree.SubElement(itineraries, "itinerary", name=title), "path", reference)
            etree.SubElement(course, "itinerary", name=title, priority=str(priority))
    write_xml(graph.root, infrastructure_file)
    write_xml(courses.getroottree().getroot(), courses_file)
    selectors = {"courses": (), "lines": (), "modes": ()}
    layout = Layout(
        signalling=scenario.infrastructure.signalling,
        stock=tuple(
            each.model_copy(update=selectors | {"vehicle_types": (each.id,)})
            for each in dict.fromkeys(scenario.stock.values())
        ),
        station=tuple(
            StationLayout(id=each.id, name=each.name) for each in scenario.timetable.stations if each.name
        ),
        trafit=TrafitFiles(infrastructure=Path(infrastructure_file.name), courses=Path(courses_file.name)),
        edges=tuple(
            Edges(document=_DOCUMENT, ids=tuple(ids), speed_kmh=speed_kmh, gradient_permille=gradient)
            for (speed_kmh, gradient), ids in sorted(graph.conditions.items())
        ),
        release=(Release(document=_DOCUMENT, vertices=tuple(graph.releases)),) * bool(graph.releases),
    )
    write_layout(layout, layout_file)


class _Graph:
    """A point is known by the vertex at which trains arrive. They leave from the next id."""

    def __init__(self, scenario: Scenario) -> None:
        self.root = etree.Element("trafIT")
        self._vertices, self._edges, self._routes = (
            etree.SubElement(self.root, tag) for tag in ("vertices", "edges", "routes")
        )
        self.conditions: defaultdict[tuple[float, float], list[str]] = defaultdict(list)
        self.releases: list[str] = []
        self._ids = count(2, 2)
        self._joined: set[tuple[int, int]] = set()
        self._elements: dict[int, Element] = {}
        self._named: dict[object, int] = {}
        self._stations: defaultdict[str, dict[float, str]] = defaultdict(dict)
        self._signal: dict[tuple[str, str], tuple[str, str]] = {}
        infrastructure = scenario.infrastructure
        for course in scenario.timetable.courses:
            self._note_way(infrastructure, course)
            for each in infrastructure.diversions.get(course.id, ()):
                diverted = {course.id: infrastructure.diverted(course.id, each)}
                self._note_way(replace(infrastructure, itineraries=diverted), course)

    def _note_way(self, infrastructure: Infrastructure, course: Course) -> None:
        itinerary, starts_m = infrastructure.itineraries[course.id], [0, *infrastructure.signals_m(course.id)]
        for call, route, at_m in zip(
            course.calls, infrastructure.call_routes(course.id), itinerary.calls_m, strict=True
        ):
            self._stations[itinerary.routes[route]][round(at_m - starts_m[route], 3)] = call.station
        for before, after in pairwise(itinerary.routes):
            self._signal[self._signal_of((before, "end"))] = self._signal_of((after, "start"))

    def _signal_of(self, end: tuple[str, str]) -> tuple[str, str]:
        """Routes that follow each other meet in one point."""
        while self._signal.get(end, end) != end:
            end = self._signal[end]
        return end

    def _point(self, name: object = None, station: str = "") -> int:
        if name is None or name not in self._named:
            point = self._named[name] = next(self._ids)
            for own, other in ((point + 1, point), (point, point + 1)):
                attributes = {
                    "documentname": _DOCUMENT,
                    "id": str(own),
                    "name": "",
                    "station": station,
                    "neighbourid": str(other),
                }
                self._elements[point] = etree.SubElement(
                    self._vertices, "stationvertex" if station else "vertex", attributes
                )
        return self._named[name]

    def _join(self, points: list[int], point: int, link: Link | None = None) -> None:
        if (points[-1], point) not in self._joined:
            self._joined.add((points[-1], point))
            name = str(len(self._joined))
            ends = {
                "vertex1": str(points[-1] + 1),
                "vertex2": str(point),
                "length": repr(link.length_m) if link else "0",
            }
            etree.SubElement(self._edges, "edge", {"documentname": _DOCUMENT, "id": name, **ends})
            if link:
                self.conditions[round(link.speed_ms * KMH_PER_MS, 9), link.gradient_permille + 0].append(name)
        points.append(point)

    def add_route(self, route: Route) -> dict[str, str]:
        """Returns the attributes by which a path names it."""
        stations = dict(self._stations[route.id])
        points = [self._point(self._signal_of((route.id, "start")))]
        if 0 in stations:
            self._join(points, self._point(station=stations.pop(0)))
        at_m = 0.0
        for part in route.parts:
            for resource in part.resources:
                for end in ("in", "out"):
                    self._join(points, self._point((resource, end)))
            for link in part.links:
                at_m += link.length_m
                self._join(points, self._point(station=stations.pop(round(at_m, 3), "")), link)
            self.releases += [str(points[-1])] * (part is not route.parts[-1])
        if stations:
            raise refusal(
                None, f"route {route.id!r} has a station within a link, where trafIT needs a vertex"
            )
        self._join(points, self._point(self._signal_of((route.id, "end"))))
        reference = {"documentname": _DOCUMENT, "id": str(points[0]), "name": route.id}
        element = etree.SubElement(self._routes, "route", reference)
        for vertex in map(self._elements.__getitem__, points):
            etree.SubElement(
                element,
                vertex.tag,
                {key: vertex.get(key, "") for key in ("documentname", "id", "name", "station")},
            )
        return reference
