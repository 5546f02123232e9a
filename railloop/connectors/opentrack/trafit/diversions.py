"""Finds where a course's other itineraries leave its main one and come back to it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from railloop.connectors.opentrack.trafit.graph import Trafit, TrafitRoute
from railloop.schemas.infrastructure import Diversion, Infrastructure
from railloop.schemas.timetable import Course


def diversions_of(
    trafit: Trafit,
    infrastructure: Infrastructure,
    course: Course,
    routes: Mapping[str, TrafitRoute],
    others: Sequence[Sequence[TrafitRoute]],
) -> tuple[Diversion, ...]:
    """A stretch counts if it makes the calls that it replaces. One that holds the last call need not come back."""
    main = [routes[route] for route in infrastructure.itineraries[course.id].routes]
    call_routes = infrastructure.call_routes(course.id)
    found = {}
    for stretch in _stretches(main, others):
        first = next(
            (n for n in range(1, len(main)) if trafit.point(main[n].start) == trafit.point(stretch[0].start)),
            None,
        )
        if first is None:
            continue
        back = trafit.point(stretch[-1].edges[-1].end)
        end = next(
            (n + 1 for n in range(first, len(main)) if trafit.point(main[n].edges[-1].end) == back), len(main)
        )
        stations = [
            call.station
            for call, route in zip(course.calls, call_routes, strict=True)
            if first <= route < end
        ]
        places = _places(trafit, stretch, stations)
        if len(places) == len(stations):
            ids = tuple(route.id for route in (stretch[: places[-1][0] + 1] if end == len(main) else stretch))
            found[first, ids] = end, tuple(at_m for _, at_m in places)
    return tuple(
        Diversion(f"{first} {ids[0]} {number}", first, end, ids, calls_m)
        for number, ((first, ids), (end, calls_m)) in enumerate(found.items())
    )


def _stretches(
    main: Sequence[TrafitRoute], others: Sequence[Sequence[TrafitRoute]]
) -> Iterator[list[TrafitRoute]]:
    own = {route.id for route in main}
    for way in others:
        yield from (
            list(stretch) for is_own, stretch in groupby(way, lambda route: route.id in own) if not is_own
        )


def _places(
    trafit: Trafit, stretch: Sequence[TrafitRoute], stations: Sequence[str]
) -> list[tuple[int, float]]:
    """The route and the metres of each of these stations, as far as the stretch meets them in order."""
    places: list[tuple[int, float]] = []
    at_m = 0.0
    for index, route in enumerate(stretch):
        for edge in route.edges:
            at_m += edge.length_m
            if len(places) < len(stations) and trafit.stations.get(edge.end) == stations[len(places)]:
                places.append((index, at_m))
    return places
