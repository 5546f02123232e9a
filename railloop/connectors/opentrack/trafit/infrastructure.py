"""From trafIT and the layout file beside it to routes and itineraries."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from railloop.connectors.opentrack.trafit.diversions import diversions_of
from railloop.connectors.opentrack.trafit.graph import Edge, Key, Trafit, TrafitCourse, TrafitRoute
from railloop.schemas.errors import Faults, Place, did_you_mean, some
from railloop.schemas.fields import Locator
from railloop.schemas.infrastructure import TOLERANCE_M, Infrastructure, Itinerary, Link, Part, Route
from railloop.schemas.stock import KMH_PER_MS
from railloop.schemas.timetable import Course, Timetable
from railloop.settings.layout import Edges, Layout, TrafitFiles


def imported_infrastructure(
    trafit: Trafit,
    courses: Mapping[str, TrafitCourse],
    layout: Layout,
    files: TrafitFiles,
    timetable: Timetable,
    locate: Locator,
) -> tuple[Infrastructure, list[str]]:
    """The infrastructure, with no vehicle staying at its platform yet, and what was assumed."""
    with Faults() as faults:
        conditions = _conditions(trafit, layout, locate, faults)
        ways: dict[str, list[list[TrafitRoute]]] = {}
        for name in timetable.course:
            if name not in courses or not courses[name].itineraries:
                faults.add(
                    Place(str(files.courses)),
                    f"the timetable's course {name!r} has no itinerary here{did_you_mean(name, courses)}",
                )
                continue
            for itinerary in courses[name].itineraries:
                if not trafit.itineraries.get(itinerary):
                    faults.add(
                        courses[name].place,
                        f"unknown itinerary {itinerary!r}{did_you_mean(itinerary, trafit.itineraries)}",
                    )
            ways[name] = [trafit.itineraries.get(itinerary, []) for itinerary in courses[name].itineraries]
    used = {route.id: route for options in ways.values() for way in options for route in way}
    routes = _routes(
        trafit,
        used,
        {trafit.point((e.document, v)) for e in layout.release for v in e.vertices},
        conditions,
        files.speed_kmh,
    )
    with Faults() as faults:
        itineraries = {
            c.id: _itinerary(trafit, c, ways[c.id][0], courses[c.id].place, faults) for c in timetable.courses
        }
    spare_routes = {
        name: tuple(dict.fromkeys(route.id for way in options[1:] for route in way))
        for name, options in ways.items()
        if options[1:]
    }
    infrastructure = Infrastructure(layout.signalling, routes, itineraries, {}, spare_routes=spare_routes)
    diversions = {
        name: diversions_of(trafit, infrastructure, timetable.course[name], used, ways[name][1:])
        for name in spare_routes
    }
    unusable = [name for name, found in diversions.items() if not found]
    unknown = {
        edge.key for route in used.values() for edge in route.edges if edge.length_m
    } - conditions.keys()
    reversing = [
        name
        for name, options in ways.items()
        if any(b.start != a.edges[-1].end for a, b in pairwise(options[0]))
    ]
    notes = [
        *trafit.notes,
        *[f"trafIT has no speeds or gradients: {len(unknown)} edges are level, at {files.speed_kmh:g} km/h."]
        * bool(unknown),
        *[f"{len(reversing)} courses reverse, and run on as if the track went straight ({some(reversing)})."]
        * bool(reversing),
        *[
            f"{len(unusable)} courses keep to their main itinerary, as no other rejoins it with the same calls."
        ]
        * bool(unusable),
    ]
    return replace(
        infrastructure, diversions={name: each for name, each in diversions.items() if each}
    ), notes


def _conditions(trafit: Trafit, layout: Layout, locate: Locator, faults: Faults) -> dict[Key, Edges]:
    wanted = [
        (("edges", index, "ids"), e.document, e.ids, trafit.edges) for index, e in enumerate(layout.edges)
    ]
    wanted += [
        (("release", index, "vertices"), e.document, e.vertices, set(trafit.neighbour))
        for index, e in enumerate(layout.release)
    ]
    for key, document, ids, known in wanted:
        for name in (f"{document}-{each}" for each in ids if (document, each) not in known):
            faults.add(
                locate(key),
                f"the export has no {name!r} among its {key[2]}{did_you_mean(name, map('-'.join, known))}",
            )
    return {(entry.document, each): entry for entry in layout.edges for each in entry.ids}


def _routes(
    trafit: Trafit,
    used: Mapping[str, TrafitRoute],
    releases: set[Key],
    conditions: Mapping[Key, Edges],
    speed_kmh: float,
) -> dict[str, Route]:
    """Routes conflict where they share an edge, or a switch or crossing inside them.

    A piece of track is left out as a resource where another shuts out the same routes for as long.
    """
    parts: dict[tuple[str, int], list[Edge]] = {}
    users: defaultdict[str, set[tuple[str, int]]] = defaultdict(set)
    pieces: defaultdict[tuple[str, int], list[str]] = defaultdict(list)
    for name, route in used.items():
        number = 0
        for index, edge in enumerate(route.edges, start=1):
            parts.setdefault((name, number), []).append(edge)
            is_inside = index < len(route.edges)
            own = [f"{edge.key[0]}:edge {edge.key[1]}"]
            own += ["{}:vertex {}".format(*trafit.point(edge.end))] * (
                is_inside and trafit.is_switch(edge.end)
            )
            is_cut = is_inside and trafit.point(edge.end) in releases
            for piece in own:
                users[piece].add((name, number))
                pieces[name, number].append(piece)
            number += is_cut

    def is_needed(piece: str) -> bool:
        rivals = pieces[min(users[piece])]
        return not any(
            users[piece] < users[other] or (users[piece] == users[other] and other < piece)
            for other in rivals
        )

    def link(edge: Edge) -> Link:
        entry = conditions.get(edge.key)
        limit_kmh = entry and (
            entry.speed_kmh if edge.is_forward else entry.speed_backward_kmh or entry.speed_kmh
        )
        gradient = entry.gradient_permille if entry else 0
        return Link(
            edge.length_m, (limit_kmh or speed_kmh) / KMH_PER_MS, gradient if edge.is_forward else -gradient
        )

    needed = set(filter(is_needed, users))
    by_route = defaultdict(list)
    for (name, number), edges in parts.items():
        resources = tuple(piece for piece in dict.fromkeys(pieces[name, number]) if piece in needed)
        by_route[name].append(Part(resources, tuple(link(edge) for edge in edges if edge.length_m)))
    return {name: Route(name, tuple(own)) for name, own in by_route.items()}


def _itinerary(
    trafit: Trafit, course: Course, way: list[TrafitRoute], place: Place, faults: Faults
) -> Itinerary:
    """From the route of the first call to that of the last. A train stops with its head at the station's point."""
    points = [(trafit.stations.get(way[0].start), 0, 0.0)]
    starts_m = [0.0]
    behind = {trafit.point(way[0].start)}
    for index, route in enumerate(way):
        if trafit.point(route.start) not in behind:
            faults.add(
                place,
                f"the itinerary of {course.id!r} has a gap before route {route.id!r}; correct it in OpenTrack",
            )
        at_m = starts_m[-1]
        for edge in route.edges:
            at_m += edge.length_m
            behind.add(trafit.point(edge.end))
            points.append((trafit.stations.get(edge.end), index, at_m))
        starts_m.append(at_m)
    ahead = iter(points)
    calls: list[tuple[int, float]] = []
    for call in course.calls:
        found = next(
            (
                (n, at_m)
                for station, n, at_m in ahead
                if station == call.station and (not calls or at_m > calls[-1][1] + TOLERANCE_M)
            ),
            None,
        )
        if found is None:
            hint = did_you_mean(
                call.station, (station for station, _, _ in points if station and station != call.station)
            )
            faults.add(
                place,
                f"the itinerary of {course.id!r} does not reach {call.station!r} in the timetable's order{hint}",
            )
            return Itinerary((), ())
        calls.append(found)
    first, last = calls[0][0], calls[-1][0]
    return Itinerary(
        tuple(route.id for route in way[first : last + 1]), tuple(at_m - starts_m[first] for _, at_m in calls)
    )
