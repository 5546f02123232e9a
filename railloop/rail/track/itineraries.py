"""Strings routes together: each course's itinerary on its chosen tracks, and the other tracks as diversions."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from railloop.rail.track.graph import Passage
from railloop.rail.track.line_graph import hop_of
from railloop.rail.track.routes import Routes
from railloop.rail.track.visits import Visits
from railloop.schemas.infrastructure import Diversion, Infrastructure, Itinerary, Route
from railloop.settings.layout import Layout, StationLayout


class _TrackChoice(NamedTuple):
    """What decides an itinerary. `tracks` are those of the stations and of the sections between, in turn."""

    stations: tuple[str, ...]
    is_call: tuple[bool, ...]
    tracks: tuple[int, ...]
    stays: bool


def usable_tracks(
    station: StationLayout, before: str | None, after: str | None, has_fleet: bool
) -> list[int]:
    """Those that allow a move. A fleet's courses begin and end where a vehicle can turn, if there is such a track."""
    tracks = list(enumerate(station.tracks))
    turning = [number for number, track in tracks if track.permits(before or after, after or before)]
    return (has_fleet and turning) or [number for number, track in tracks if track.permits(before, after)]


def laid_out(
    layout: Layout,
    train_paths: Mapping[str, list[Passage]],
    visits: Visits,
    stays: dict[str, str],
    has_fleet: bool,
) -> Infrastructure:
    builder = _Builder(layout, has_fleet)
    build = cache(builder.itinerary)
    built = {
        course: build(
            _TrackChoice(
                tuple(passage.station for passage in path),
                tuple(passage.call is not None for passage in path),
                tuple(visit.track for visit in visits.of_course[course]),
                course in stays,
            )
        )
        for course, path in train_paths.items()
    }
    routes = builder.routes
    crossovers = {each.id: routes.crossover(each.id).id for each in layout.station if each.crossover}
    return Infrastructure(
        layout.signalling,
        routes.by_id,
        {course: itinerary for course, (itinerary, _) in built.items()},
        stays,
        {course: diversions for course, (_, diversions) in built.items() if diversions},
        starts=builder.starts,
        crossovers=crossovers,
    )


class _Builder:
    def __init__(self, layout: Layout, has_fleet: bool) -> None:
        self.routes = Routes(layout)
        self.starts: dict[str, str] = {}
        self._has_fleet = has_fleet
        self._stations = {station.id: station for station in layout.station}
        self._sections = {hop_of(section.from_, section.to): section for section in layout.section}

    def itinerary(self, path: _TrackChoice) -> tuple[Itinerary, tuple[Diversion, ...]]:
        ids: list[str] = []
        calls_m, diversions, at_m = [], [], 0.0
        for is_call, (own, *others) in self._pieces(path):
            for other in others:
                routes, within_m = tuple(route.id for route in other), (other[-1].length_m,) * is_call
                diversions.append(
                    Diversion(f"{len(ids)} {routes[0]}", len(ids), len(ids) + len(own), routes, within_m)
                )
            for route in own:
                ids.append(route.id)
                at_m += route.length_m
            calls_m += [at_m] * is_call
        return Itinerary(tuple(ids), tuple(calls_m)), tuple(diversions)

    def _pieces(self, path: _TrackChoice) -> Iterator[tuple[bool, list[list[Route]]]]:
        """For each station and section: whether a call ends it, and the routes of each track, the own first."""
        for index, station in enumerate(path.stations):
            before = path.stations[index - 1] if index else None
            after = path.stations[index + 1] if index + 1 < len(path.stations) else None
            tracks = [path.tracks[2 * index]]
            if before is not None:
                lines = (
                    path.tracks[2 * index - 1],
                    *self._sections[hop_of(before, station)].tracks_from(before),
                )
                yield (
                    False,
                    [self.routes.along_section(before, station, line) for line in dict.fromkeys(lines)],
                )
                # A vehicle that stays must stand where its next course begins, unless a fleet can form that anew.
                if after is not None or not path.stays or self._has_fleet:
                    tracks += usable_tracks(self._stations[station], before, after, self._has_fleet)
            yield (
                path.is_call[index],
                [[self._into(before, station, track)] for track in dict.fromkeys(tracks)],
            )

    def _into(self, before: str | None, station: str, track: int) -> Route:
        route = self.routes.into_station(before, station, track)
        self.starts[route.id] = self.routes.into_station(None, station, track).id
        return route
