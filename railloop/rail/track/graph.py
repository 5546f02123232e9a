"""Stations joined by sections, and each course's passage through them."""

import heapq
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from railloop.schemas.timetable import Course

Graph = Mapping[str, Mapping[str, float]]
"""For each station, the length of the way to each neighbour that a train can leave for."""

_USUAL_SPEED_MS = 20.0
_GUESS_SHARE = 0.15


def shortest_path(
    graph: Graph, start: str, end: str, may_turn: Callable[[str, str, str], bool] = lambda *_: True
) -> list[str] | None:
    """The stations from start to end. `may_turn` tells whether three can follow each other."""
    queue = [(0.0, [start])]
    done = set()
    while queue:
        length, path = heapq.heappop(queue)
        if path[-1] == end:
            return path
        if tuple(path[-2:]) not in done:
            done.add(tuple(path[-2:]))
            for station, step in graph.get(path[-1], {}).items():
                if station not in path and (len(path) < 2 or may_turn(path[-2], path[-1], station)):
                    heapq.heappush(queue, (length + step, [*path, station]))
    return None


@dataclass(frozen=True, slots=True)
class Passage:
    """A course at one station on its way, whether or not the timetable lists it there.

    Where the timetable gives no time, it is interpolated, and `doubt_s` says how far off that may be.
    """

    station: str
    call: int | None
    arrival_s: float
    departure_s: float
    doubt_s: float


def passages(course: Course, paths: Mapping[tuple[str, str], list[str]], graph: Graph) -> list[Passage]:
    """`paths` gives the stations from each call to the next."""
    stations = [course.calls[0].station]
    calls: list[int | None] = [0]
    for number, (one, other) in enumerate(pairwise(course.calls), start=1):
        onward = paths[one.station, other.station][1:]
        stations += onward
        calls += [*[None] * (len(onward) - 1), number]
    along_m = np.cumsum([0, *(graph[one][other] for one, other in pairwise(stations))]).tolist()
    timed: dict[int, tuple[float, float]] = {}
    for index, call in enumerate(calls):
        if call is not None:
            given = [
                t for t in (course.calls[call].arrival_s, course.calls[call].departure_s) if t is not None
            ]
            if given:
                timed[index] = given[-1 if call == 0 else 0], given[0 if index == len(calls) - 1 else -1]
    last = max(timed)
    end_s = timed[last][1] + (along_m[-1] - along_m[last]) / _USUAL_SPEED_MS
    timed.setdefault(len(calls) - 1, (end_s, end_s))
    found = [Passage(stations[0], 0, *timed[0], 0)]
    for start, end in pairwise(timed):
        left_s, reached_s = timed[start][1], timed[end][0]
        for index in range(start + 1, end):
            share = (along_m[index] - along_m[start]) / (along_m[end] - along_m[start])
            time_s = left_s + share * (reached_s - left_s)
            doubt_s = _GUESS_SHARE * math.sqrt(share * (1 - share)) * (reached_s - left_s)
            found.append(Passage(stations[index], calls[index], time_s, time_s, doubt_s))
        found.append(Passage(stations[end], calls[end], *timed[end], 0))
    return found
