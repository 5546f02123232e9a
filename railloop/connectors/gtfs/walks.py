"""Transfers on foot that transfers.txt gives no time for: along pathways.txt, and to a station close by."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import permutations, product

import numpy as np

from railloop.connectors.gathering import noting
from railloop.connectors.gtfs.feed import Feed, number
from railloop.connectors.gtfs.stations import FeedStops
from railloop.schemas.errors import Faults
from railloop.schemas.geography import M_PER_DEGREE, beeline_m
from railloop.schemas.timetable import Course, Station, TransferEnd, TransferRule

NEARBY_M = 150
WALKING_MS = 1.2
LEAVING_S = 120
"""What a walk to another station takes beyond its length: off one platform, and onto the other."""

_UNMEASURED_S = 20  # a pathway with no time, length or positions, such as a gate
_LEAST_S = 1e-6  # a sparse matrix takes 0 for no way at all


def walk_s(one: Station, other: Station) -> float:
    return round(LEAVING_S + (beeline_m(one, other) or 0) / WALKING_MS)


def nearby(stations: Mapping[str, Station], courses: Iterable[Course]) -> Iterator[tuple[str, str]]:
    """Served stations within a short walk, unless a train runs from the one to the other."""
    serving = defaultdict(set)
    for course in courses:
        for call in course.calls:
            serving[call.station].add(course.id)
    by_latitude = defaultdict(list)
    for name in serving:
        if (latitude := stations[name].latitude) is not None:
            by_latitude[int(latitude * M_PER_DEGREE // NEARBY_M)].append(name)
    for band, names in by_latitude.items():
        around = (name for step in (-1, 0, 1) for name in by_latitude.get(band + step, ()))
        for one, other in product(names, around):
            distance_m = beeline_m(stations[one], stations[other])
            if distance_m is not None and distance_m <= NEARBY_M and serving[one].isdisjoint(serving[other]):
                yield one, other


def pathway_rules(
    feed: Feed, stops: FeedStops, station_of: Mapping[str, str], platforms: Collection[str]
) -> list[TransferRule]:
    """The quickest way from each of these platforms to each other one that pathways lead to."""
    ways_s = _pathways_s(feed, stops)
    nodes = {name: index for index, name in enumerate(dict.fromkeys(node for way in ways_s for node in way))}
    linked = sorted(nodes.keys() & platforms)
    if not linked:
        return []
    from scipy.sparse import csgraph, csr_array  # which take long to load

    ends = np.array([(nodes[start], nodes[end]) for start, end in ways_s], dtype=np.int32).T
    graph = csr_array((list(ways_s.values()), (ends[0], ends[1])), shape=(len(nodes), len(nodes)))
    least_s = csgraph.dijkstra(graph, indices=[nodes[name] for name in linked])
    return [
        TransferRule(TransferEnd(station_of[start], start), TransferEnd(station_of[end], end), round(time_s))
        for (row, start), (_, end) in permutations(enumerate(linked), 2)
        if (time_s := float(least_s[row, nodes[end]])) < np.inf
    ]


def _pathways_s(feed: Feed, stops: FeedStops) -> dict[tuple[str, str], float]:
    """A boarding area counts as its platform."""
    found: dict[tuple[str, str], float] = {}
    columns = ("from_stop_id", "to_stop_id"), ("is_bidirectional", "traversal_time", "length")
    with Faults() as faults:
        for place, (start, end, both_ways, time, length) in feed.rows("pathways.txt", *columns, needed=False):
            if start in stops.by_id and end in stops.by_id:
                with noting(faults):
                    length_m = (
                        number(length, "length", place)
                        if length
                        else beeline_m(stops.by_id[start], stops.by_id[end])
                    )
                    time_s = (
                        number(time, "traversal_time", place)
                        if time
                        else (length_m or 0) / WALKING_MS or _UNMEASURED_S
                    )
                    way = stops.platform_of(start), stops.platform_of(end)
                    for each in (way, way[::-1]) if both_ways == "1" else (way,):
                        found[each] = min(max(time_s, _LEAST_S), found.get(each, np.inf))
    return found
