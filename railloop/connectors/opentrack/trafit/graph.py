"""The infrastructure export, as OpenTrack has it.

Each point of the track is two vertices. A train arrives at one, and leaves from its neighbour. Ids are
unique only within a document, so everything is known by its document and its id.
"""

from collections import Counter
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from railloop.connectors.xml import Attributes, Element, place_of, read_xml
from railloop.schemas.errors import Faults, Place, did_you_mean, refusal

Key = tuple[str, str]
_VERTICES = ("vertex", "stationvertex")


class Edge(NamedTuple):
    """As a route runs over it, to the vertex `end`. Forward is from its first vertex to its second."""

    key: Key
    length_m: float
    is_forward: bool
    end: Key


@dataclass(frozen=True, slots=True)
class TrafitRoute:
    id: str
    start: Key
    edges: tuple[Edge, ...]


class Trafit:
    """`itineraries` hold routes. `stations` has the station of each vertex that is a station's own point."""

    def __init__(self, path: Path) -> None:
        root, self.notes = read_xml(path)
        if root.tag != "trafIT" or root.find("vertices") is None:
            raise refusal(place_of(root, path), "is not a trafIT export of infrastructure, with <vertices>")
        self._path, self._read = path, Attributes(path)
        self.neighbour: dict[Key, Key] = {}
        self.stations: dict[Key, str] = {}
        for vertex in (each for each in root.iterfind("vertices/*") if each.tag in _VERTICES):
            key = self._key(vertex)
            self.neighbour[key] = (
                vertex.get("neighbourdocumentname") or key[0],
                self._read.text(vertex, "neighbourid"),
            )
            if vertex.tag == "stationvertex" and vertex.get("station"):
                self.stations[key] = self.stations[self.neighbour[key]] = vertex.get("station", "")
        self._edges: dict[tuple[Key, Key], Edge] = {}
        self._degree: Counter[Key] = Counter()
        for element in root.iterfind("edges/edge"):
            key, length_m = self._key(element), self._read.number(element, "length")
            one, other = ((key[0], self._read.text(element, end)) for end in ("vertex1", "vertex2"))
            self._edges[one, other], self._edges[other, one] = (
                Edge(key, length_m, True, other),
                Edge(key, length_m, False, one),
            )
            self._degree.update((self.point(one), self.point(other)))
        self.edges = {edge.key for edge in self._edges.values()}
        with Faults() as faults:
            routes = self._named(root, "routes/route")
            self.routes = {name: self._route(name, element, faults) for name, element in routes.items()}
            paths = {
                name: self._members(element, "route", routes, faults)
                for name, element in self._named(root, "paths/path").items()
            }
            self.itineraries = {
                self._read.text(each, "name"): [
                    self.routes[r] for p in self._members(each, "path", paths, faults) for r in paths[p]
                ]
                for each in root.iterfind("itineraries/itinerary")
            }

    def point(self, vertex: Key) -> Key:
        return min(vertex, self.neighbour.get(vertex, vertex))

    def is_switch(self, vertex: Key) -> bool:
        return self._degree[self.point(vertex)] > 2

    def _key(self, element: Element) -> Key:
        return self._read.text(element, "documentname"), self._read.text(element, "id")

    def _name(self, element: Element) -> str:
        """The id that the API uses for a route. Names can hold anything, so it is never taken apart."""
        return "-".join((*self._key(element), self._read.text(element, "name")))

    def _named(self, root: Element, path: str) -> dict[str, Element]:
        """Exports repeat entries. That is harmless unless they differ."""
        found: dict[str, Element] = {}
        for element in root.iterfind(path):
            first = found.setdefault(self._name(element), element)
            if [dict(child.items()) for child in first] != [dict(child.items()) for child in element]:
                text = f"{element.tag} {self._name(element)!r} is there twice, and differently; rename one in OpenTrack"
                raise refusal(place_of(element, self._path), text)
        return found

    def _members(
        self, parent: Element, tag: str, known: "dict[str, Element] | dict[str, list[str]]", faults: Faults
    ) -> list[str]:
        names = [(self._name(child), place_of(child, self._path)) for child in parent.iterfind(tag)]
        for name, place in names:
            if name not in known:
                faults.add(
                    place,
                    f"unknown {tag} {name!r}{did_you_mean(name, known)} (open all documents before exporting)",
                )
        return [name for name, _ in names if name in known]

    def _route(self, name: str, element: Element, faults: Faults) -> TrafitRoute:
        vertices = [self._key(child) for child in element if child.tag in _VERTICES]
        edges = []
        for here, there in pairwise(vertices):
            leaving = self.neighbour.get(here, here)
            if edge := self._edges.get((leaving, there)):
                edges.append(edge)
            elif leaving != there:  # where documents join, a route may list both vertices of the point
                text = f"route {name!r} has no edge from vertex {'-'.join(here)} to {'-'.join(there)}; export it again"
                faults.add(place_of(element, self._path), text)
        if not sum(edge.length_m for edge in edges) > 0 and len(edges) + 1 >= len(vertices):
            faults.add(
                place_of(element, self._path), f"route {name!r} has no length; correct it in OpenTrack"
            )
        return TrafitRoute(name, vertices[0] if vertices else ("", ""), tuple(edges))


class TrafitCourse(NamedTuple):
    """Its itineraries by priority: the main one first."""

    train: str
    itineraries: list[str]
    place: Place


def read_courses(path: Path) -> dict[str, TrafitCourse]:
    root, _ = read_xml(path)
    if root.tag != "trafIT" or root.find("courses") is None:
        raise refusal(place_of(root, path), "is not a trafIT export of courses, with <courses>")
    read = Attributes(path)
    return {
        read.text(course, "courseID"): TrafitCourse(
            course.get("train", ""),
            [
                read.text(each, "name")
                for each in sorted(course.iterfind("itinerary"), key=lambda e: read.number(e, "priority"))
            ],
            place_of(course, path),
        )
        for course in root.iterfind("courses/course")
    }
