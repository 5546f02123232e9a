"""A layout from a timetable alone. docs/derived-track.md gives the method."""

import math
from collections import defaultdict
from itertools import pairwise
from statistics import median

from railloop.rail.track.graph import passages, shortest_path
from railloop.rail.track.line_graph import CRUISE_KMH, DETOUR, LineGraph
from railloop.rail.track.platforms import needed_tracks
from railloop.rail.track.speeds import SUPPLEMENT, fitted_speeds_kmh
from railloop.rail.track.stock import stock_by_course
from railloop.rail.track.visits import Visit, Visits, stays_at_platform, tracks_needed
from railloop.schemas.timetable import Timetable
from railloop.settings.layout import Direction, Layout, Section, StationLayout

_PLATFORM_MARGIN_M = 20
_MOST_STATION_SHARE = 0.6  # of the shortest section beside it
_LONGEST_BLOCK_M = 2500
_SHORTEST_HEADWAY_S = 90
_BLOCKS_PER_HEADWAY = 3


def derive_track(layout: Layout, timetable: Timetable) -> tuple[Layout, list[str]]:
    """Adds stations and sections to a layout whose stock works every course, and says what it assumed."""
    stock = stock_by_course(layout, timetable)
    line_graph = LineGraph(timetable, stock)
    graph: defaultdict[str, dict[str, float]] = defaultdict(dict)
    for (one, other), length_m in line_graph.lengths_m.items():
        graph[one][other] = graph[other][one] = length_m
    hops = {(one.station, other.station) for c in timetable.courses for one, other in pairwise(c.calls)}
    paths = {hop: [*hop] if hop[1] in graph[hop[0]] else shortest_path(graph, *hop) or [] for hop in hops}
    train_paths = {course.id: passages(course, paths, graph) for course in timetable.courses}
    visits = Visits(timetable, train_paths, stays_at_platform(timetable))
    speeds_kmh = fitted_speeds_kmh(timetable, train_paths, graph, stock)

    longest_m: defaultdict[str, float] = defaultdict(float)
    for course, path in train_paths.items():
        for passage in path:
            longest_m[passage.station] = max(longest_m[passage.station], stock[course].length_m)
    stations = {
        station.id: StationLayout(
            id=station.id,
            name=station.name,
            length_m=min(
                longest_m[station.id] + _PLATFORM_MARGIN_M,
                math.floor(_MOST_STATION_SHARE * min(graph[station.id].values())),
            ),
            tracks=needed_tracks(visits.at_station[station.id]),
        )
        for station in timetable.stations
        if station.id in visits.at_station
    }
    sections = [
        _section(stations[one], stations[other], graph[one][other], visits.on_section[one, other], speeds_kmh)
        for one, other in line_graph.lengths_m
    ]
    derived = layout.model_copy(update={"station": tuple(stations.values()), "section": tuple(sections)})
    return derived, _notes(derived, line_graph, timetable.rounding_s)


def _section(
    one: StationLayout,
    other: StationLayout,
    length_m: float,
    visits: list[Visit],
    speeds_kmh: dict[tuple[str, str], int],
) -> Section:
    forward = [visit for visit in visits if visit.before == one.id]
    backward = [visit for visit in visits if visit.before == other.id]
    if not forward:
        one, other, forward, backward = other, one, backward, forward
    tracks: list[Direction] = ["forward"] * tracks_needed(forward)
    tracks += ["backward"] * tracks_needed(backward)
    open_line_m = length_m - (one.length_m + other.length_m) / 2
    blocks = max(_blocks(each, length_m, open_line_m) for each in (forward, backward) if each)
    speed_kmh, backward_kmh = speeds_kmh[one.id, other.id], speeds_kmh.get((other.id, one.id))
    return Section.model_validate(
        {
            "from": one.id,
            "to": other.id,
            "length_m": length_m,
            "speed_kmh": speed_kmh,
            "speed_backward_kmh": None if backward_kmh == speed_kmh else backward_kmh,
            "blocks": max(1, min(blocks, int(open_line_m // max(one.length_m, other.length_m)), 1000)),
            "tracks": tracks,
        }
    )


def _blocks(visits: list[Visit], length_m: float, open_line_m: float) -> int:
    """Enough for a train to cross one in a third of the closest headway."""
    gaps_s = [
        min(later.start_s - earlier.start_s, later.end_s - earlier.end_s)
        for earlier, later in pairwise(visits)
    ]
    headway_s = max(_SHORTEST_HEADWAY_S, min(gaps_s, default=math.inf))
    running_s = median(visit.end_s - visit.start_s for visit in visits) * open_line_m / length_m
    return math.ceil(max(_BLOCKS_PER_HEADWAY * running_s / headway_s, open_line_m / _LONGEST_BLOCK_M))


def _notes(layout: Layout, line_graph: LineGraph, rounding_s: int) -> list[str]:
    passing = [s for s in layout.section if len(s.tracks) > len(set(s.tracks))]
    notes = [
        f"The track was derived from the timetable: {len(layout.station)} stations with "
        f"{sum(len(station.tracks) for station in layout.station)} tracks, and {len(layout.section)} "
        f"level sections with a track each way, {len(passing)} of them with more. Junctions have no flat "
        f"crossings. An overlap of up to {rounding_s} s was put down to rounding.",
        f"Line speeds leave the fastest trains a running-time supplement of {SUPPLEMENT:.0%}.",
    ]
    if line_graph.straight:
        notes.append(f"{line_graph.straight} sections are taken as {DETOUR} times the straight distance.")
    if line_graph.guessed:
        notes.append(
            f"{line_graph.guessed} sections have their length from running times at {CRUISE_KMH} km/h."
        )
    return notes
