"""Lays a timetable on a layout: the path, the tracks and so the itinerary of each course."""

from collections import defaultdict
from functools import partial
from itertools import pairwise

from railloop.operations.dynamics import acceleration_ms2
from railloop.rail.track.graph import Graph, Passage, passages, shortest_path
from railloop.rail.track.itineraries import laid_out, usable_tracks
from railloop.rail.track.line_graph import hop_of
from railloop.rail.track.platforms import needed_tracks
from railloop.rail.track.stock import stock_by_course
from railloop.rail.track.visits import SHUNTING_S, Visit, Visits, assign_tracks, stays_at_platform
from railloop.schemas.errors import Faults, did_you_mean
from railloop.schemas.fields import Locator, nowhere
from railloop.schemas.infrastructure import Infrastructure
from railloop.schemas.timetable import Timetable
from railloop.settings.layout import Layout, Section, StationLayout


def build_infrastructure(
    layout: Layout, timetable: Timetable, locate: Locator = nowhere, *, has_fleet: bool = False
) -> tuple[Infrastructure, list[str]]:
    """The infrastructure, and what was assumed for it. `locate` places the keys of the layout."""
    graph = _graph(layout, locate)
    paths = _paths(layout, timetable, graph, locate)
    train_paths = {course.id: passages(course, paths, graph) for course in timetable.courses}
    _check_climbs(layout, timetable, train_paths, locate)
    stations = {station.id: station for station in layout.station}
    stays = {
        arriving: leaving
        for arriving, leaving in stays_at_platform(timetable).items()
        if _can_stay(
            stations[train_paths[leaving][0].station],
            train_paths[arriving][-2].station,
            train_paths[leaving][1].station,
        )
    }
    while True:
        visits = Visits(timetable, train_paths, stays)
        filled, notes = _with_station_tracks(layout, visits)
        notes += _choose_tracks(filled, visits, has_fleet, locate)
        kept = {one: other for one, other in stays.items() if not _is_in_the_way(visits.of_course[one][-1])}
        if kept == stays:
            return laid_out(filled, train_paths, visits, stays, has_fleet), notes
        stays = kept


def _is_in_the_way(stay: Visit) -> bool:
    """Whether another train needs the platform of a vehicle that has time to go to a siding and back."""
    return stay.end_s - stay.start_s >= SHUNTING_S and any(
        other.track == stay.track for other in stay.clashes
    )


def _graph(layout: Layout, locate: Locator) -> Graph:
    length_m = {station.id: station.length_m for station in layout.station}
    graph: defaultdict[str, dict[str, float]] = defaultdict(dict)
    with Faults() as faults:
        for index, section in enumerate(layout.section):
            inside_m = (length_m[section.from_] + length_m[section.to]) / 2
            if section.length_m < inside_m + section.blocks:
                faults.add(
                    locate(("section", index, "length_m")),
                    f"length_m = {section.length_m:g} leaves no open line, as {inside_m:g} m of it lie "
                    "in the two stations; lengthen it, or give the stations a smaller length_m",
                )
            for start, end in ((section.from_, section.to), (section.to, section.from_)):
                if section.tracks_from(start):
                    graph[start][end] = section.length_m
    return graph


def _paths(
    layout: Layout, timetable: Timetable, graph: Graph, locate: Locator
) -> dict[tuple[str, str], list[str]]:
    """From each call to the next: over the section between them, or else by the shortest way."""
    known = {station.id for station in layout.station}
    paths: dict[tuple[str, str], list[str]] = {}
    with Faults() as faults:
        for station in sorted(timetable.served - known):
            hint = did_you_mean(station, known - timetable.served or known).replace("did you mean", "is it")
            faults.add(locate(("station",)), f"the timetable's station {station!r} has no [[station]]{hint}")
    with Faults() as faults:
        for course in timetable.courses:
            for start, end in pairwise(call.station for call in course.calls):
                if (start, end) not in paths:
                    direct = end in graph.get(start, {})
                    paths[start, end] = [start, end] if direct else shortest_path(graph, start, end) or []
                    if len(paths[start, end]) < 2:
                        text = f"course {course.id!r} has no way from {start!r} to {end!r}; add a [[section]]"
                        faults.add(locate(("section",)), text)
    return paths


def _check_climbs(
    layout: Layout, timetable: Timetable, train_paths: dict[str, list[Passage]], locate: Locator
) -> None:
    """A train may be stopped anywhere, so it must be able to start anywhere."""
    stock = stock_by_course(layout, timetable)
    runs = {
        (stock[name], a.station, b.station): None
        for name, path in train_paths.items()
        for a, b in pairwise(path)
    }
    sections = {
        hop_of(section.from_, section.to): (index, section) for index, section in enumerate(layout.section)
    }
    with Faults() as faults:
        for train, start, end in runs:
            index, section = sections[hop_of(start, end)]
            gradients = [
                section.gradient_permille,
                *(each.gradient_permille or 0 for each in section.stretches),
            ]
            steepest = max(gradients) if start == section.from_ else -min(gradients)
            if acceleration_ms2(train, 1, 0, steepest) <= 0:
                faults.add(
                    locate(("section", index, "gradient_permille")),
                    f"stock {train.id!r} stalls on a gradient of {steepest:g} permille from {start!r} to {end!r}; "
                    "give it more acceleration or tractive effort, or correct the gradient",
                )


def _can_stay(station: StationLayout, before: str, after: str) -> bool:
    return not station.tracks or any(track.permits(before, after) for track in station.tracks)


def _with_station_tracks(layout: Layout, visits: Visits) -> tuple[Layout, list[str]]:
    single: defaultdict[str, set[str]] = defaultdict(set)
    for section in layout.section:
        if section.tracks == ("both",):
            single[section.from_].add(section.to)
            single[section.to].add(section.from_)
    lacking = {s.id for s in layout.station if not s.tracks and s.id in visits.at_station}
    stations = tuple(
        s.model_copy(update={"tracks": needed_tracks(visits.at_station[s.id], single[s.id])})
        if s.id in lacking
        else s
        for s in layout.station
    )
    notes = [f"{len(lacking)} stations list no tracks, and got those that the timetable needs."] * bool(
        lacking
    )
    return layout.model_copy(update={"station": stations}), notes


def _choose_tracks(layout: Layout, visits: Visits, has_fleet: bool, locate: Locator) -> list[str]:
    overruled = 0
    with Faults() as faults:
        for index, station in enumerate(layout.station):
            here = visits.at_station.get(station.id, [])
            impossible = [visit for visit in here if not _station_choices(station, has_fleet, visit)]
            for visit in impossible:
                move = [
                    f"{word} {name!r}" for word, name in (("from", visit.before), ("to", visit.after)) if name
                ]
                text = f"no track of {station.id!r} takes trains {' '.join(move)}; add that to one"
                faults.add(locate(("station", index, "tracks")), text)
            if not impossible:
                assign_tracks(here, partial(_station_choices, station, has_fleet))
                overruled += sum(v.wanted_track not in (None, station.tracks[v.track].id) for v in here)
    for section in layout.section:
        assign_tracks(
            visits.on_section[hop_of(section.from_, section.to)], partial(_section_choices, section)
        )
    return [f"{overruled} calls name a track that the layout does not offer them, and use another."] * bool(
        overruled
    )


def _station_choices(station: StationLayout, has_fleet: bool, visit: Visit) -> list[int]:
    """The track that the timetable names, or else all that allow the move."""
    usable = usable_tracks(station, visit.before, visit.after, has_fleet)
    named = [index for index in usable if station.tracks[index].id == visit.wanted_track]
    return named or usable


def _section_choices(section: Section, visit: Visit) -> list[int]:
    return section.tracks_from(visit.before or "")
