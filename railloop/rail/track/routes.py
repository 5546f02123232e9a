"""Cuts a layout into routes.

A station track is one route, from its home signal to its exit signal, where trains stop. The open line
between two stations is cut into blocks of equal length. A flat crossing takes up the first metres of
the route that leads over it, and is released ahead of the rest. On sight, the blocks are places for one
train each, which are taken and freed without delay: a train follows as closely as its braking allows.
"""

from itertools import pairwise

from railloop.rail.track.line_graph import hop_of
from railloop.schemas.infrastructure import Link, Part, Route
from railloop.schemas.layout import Signalling
from railloop.schemas.stock import KMH_PER_MS
from railloop.settings.layout import Layout, Section, StationLayout

THROAT_M = 40

_ON_SIGHT = Signalling(setup_s=0, sight_s=1, release_s=0)
_GAP_ON_SIGHT_M = 5
_CROSSOVER = Link(length_m=40, speed_ms=4)
_CROSSOVER_SIGNALLING = Signalling(setup_s=0, sight_s=1, release_s=5)


class Routes:
    """Makes each route when it is first asked for. `by_id` holds those made so far."""

    def __init__(self, layout: Layout) -> None:
        self.by_id: dict[str, Route] = {}
        self._stations = {station.id: station for station in layout.station}
        self._sections = {hop_of(section.from_, section.to): section for section in layout.section}
        self._top_kmh = dict.fromkeys(self._stations, 0.0)
        for section in layout.section:
            for end, at_m in ((section.from_, 0.0), (section.to, section.length_m)):
                speeds_kmh = (_conditions(section, at_m, forward)[0] for forward in (True, False))
                self._top_kmh[end] = max(self._top_kmh[end], *speeds_kmh)
        self._signalling = layout.signalling
        self._place_m = max((stock.length_m for stock in layout.stock), default=0) + _GAP_ON_SIGHT_M
        self._on_sight = {end for each in layout.section if each.on_sight for end in (each.from_, each.to)}
        self._blocks: dict[tuple[str, str, int], list[Route]] = {}

    def into_station(self, before: str | None, station_id: str, track_index: int) -> Route:
        """Without a station `before`, this is where a course begins."""
        station = self._stations[station_id]
        track = station.tracks[track_index]
        name = f"{before or ''}>{station_id}:{track.id}"
        if name not in self.by_id:
            link = Link(station.length_m, (track.speed_kmh or self._top_kmh[station_id]) / KMH_PER_MS)
            crossings = [n for n, crossing in enumerate(station.crossings) if before in crossing.from_]
            parts = _parts(f"{station_id}:{track.id}", [link], station, crossings)
            signalling = _ON_SIGHT if station_id in self._on_sight else None
            if station.separation_s is not None:
                signalling = (signalling or self._signalling).model_copy(
                    update={"release_s": station.separation_s}
                )
            self.by_id[name] = Route(name, parts, signalling)
        return self.by_id[name]

    def crossover(self, station: str) -> Route:
        name = f"{station}:crossover"
        return self.by_id.setdefault(
            name, Route(name, (Part((name,), (_CROSSOVER,)),), _CROSSOVER_SIGNALLING)
        )

    def along_section(self, start: str, end: str, track_index: int) -> list[Route]:
        if (start, end, track_index) not in self._blocks:
            blocks = self._blocks[start, end, track_index] = self._cut(start, end, track_index)
            self.by_id.update((block.id, block) for block in blocks)
        return self._blocks[start, end, track_index]

    def _cut(self, start: str, end: str, track_index: int) -> list[Route]:
        section = self._sections[hop_of(start, end)]
        first_m = self._stations[section.from_].length_m / 2
        open_m = section.length_m - first_m - self._stations[section.to].length_m / 2
        blocks = max(1, int(open_m / self._place_m)) if section.on_sight else section.blocks
        block_m = open_m / blocks
        forward = start == section.from_
        station = self._stations[start]
        crossings = [number for number, crossing in enumerate(station.crossings) if end in crossing.to]
        routes: list[Route] = []
        for block in range(blocks)[:: 1 if forward else -1]:
            links = _links(section, first_m + block * block_m, first_m + (block + 1) * block_m, forward)
            place = f":{track_index + 1}.{block + 1}"
            resource = f"{section.from_}-{section.to}{place}"
            parts = _parts(resource, links, station, [] if routes else crossings)
            routes.append(Route(f"{start}>{end}{place}", parts, _ON_SIGHT if section.on_sight else None))
        return routes


def _conditions(section: Section, at_m: float, forward: bool) -> tuple[float, float]:
    """Line speed and gradient just after a place, measured forward."""
    speed_kmh = section.speed_kmh if forward else section.speed_backward_kmh or section.speed_kmh
    gradient = section.gradient_permille
    for stretch in section.stretches:
        if stretch.at_m <= at_m:
            speed_kmh = stretch.speed_kmh or speed_kmh
            gradient = gradient if stretch.gradient_permille is None else stretch.gradient_permille
    return speed_kmh, gradient if forward else -gradient


def _links(section: Section, start_m: float, end_m: float, forward: bool) -> list[Link]:
    cuts_m = [start_m, *(s.at_m for s in section.stretches if start_m < s.at_m < end_m), end_m]
    links = []
    for from_m, to_m in pairwise(cuts_m):
        speed_kmh, gradient = _conditions(section, from_m, forward)
        links.append(Link(to_m - from_m, speed_kmh / KMH_PER_MS, gradient))
    return links if forward else links[::-1]


def _parts(
    resource: str, links: list[Link], station: StationLayout, crossings: list[int]
) -> tuple[Part, ...]:
    if not crossings:
        return (Part((resource,), tuple(links)),)
    first, *others = links
    throat_m = min(THROAT_M, first.length_m / 2)
    throat = Link(throat_m, first.speed_ms, first.gradient_permille)
    rest = Link(first.length_m - throat_m, first.speed_ms, first.gradient_permille)
    crossed = tuple(f"{station.id}:crossing {number + 1}" for number in crossings)
    return Part(crossed, (throat,)), Part((resource,), (rest, *others))
