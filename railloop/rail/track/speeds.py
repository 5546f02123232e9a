"""Line speeds that fit a timetable."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean, median

from railloop.operations.dynamics import run, segments_to_stop
from railloop.operations.motion import Phase
from railloop.rail.track.graph import Graph, Passage
from railloop.schemas.stock import KMH_PER_MS, Stock
from railloop.schemas.timetable import Course, Timetable

SUPPLEMENT = 0.07

_SLOWEST_KMH = 15
_UNTIMED_KMH = 80
_LEAST_SHARE_OF_LINE = 0.5
_FAST_QUANTILE = 0.1
_WORTHWHILE_S = 0.5


@dataclass(frozen=True, slots=True)
class _Span:
    """A run from one published time to the next. `stands` tells, station by station, if the train does."""

    stations: tuple[str, ...]
    stands: tuple[bool, ...]
    stock: Stock


def fitted_speeds_kmh(
    timetable: Timetable, passages: Mapping[str, list[Passage]], graph: Graph, stock: Mapping[str, Stock]
) -> dict[tuple[str, str], int]:
    """For each section and direction, the speed at which its fastest trains have the usual supplement."""
    times_s: defaultdict[_Span, list[float]] = defaultdict(list)
    for course in timetable.courses:
        for span, time_s in _spans(course, passages[course.id], stock[course.id]):
            times_s[span].append(time_s)
    speeds_kmh: dict[tuple[str, str], int] = {}
    # Short spans come first: they say where on a long one the train can be fast.
    for span in sorted(times_s, key=lambda span: len(span.stations)):
        steps = list(pairwise(span.stations))
        least_s = _running_time_s(times_s[span], timetable.rounding_s) / (1 + SUPPLEMENT)
        floor_kmh = _floor_kmh(span, [speeds_kmh.get(step, 0) for step in steps], least_s, graph)
        speeds_kmh.update({step: max(floor_kmh, speeds_kmh.get(step, 0)) for step in steps})
    for path in passages.values():
        for one, other in pairwise(path):
            speeds_kmh.setdefault((one.station, other.station), _UNTIMED_KMH)
    return _without_crawls(speeds_kmh, passages)


def _without_crawls(
    speeds_kmh: dict[tuple[str, str], int], passages: Mapping[str, list[Passage]]
) -> dict[tuple[str, str], int]:
    """A time far too long for its line holds a wait that the timetable does not show, not a speed limit."""
    raised_kmh = dict(speeds_kmh)
    for stations in {tuple(passage.station for passage in path) for path in passages.values()}:
        floor_kmh = round(_LEAST_SHARE_OF_LINE * median(speeds_kmh[step] for step in pairwise(stations)))
        raised_kmh.update({step: max(raised_kmh[step], floor_kmh) for step in pairwise(stations)})
    return raised_kmh


def _spans(course: Course, path: list[Passage], stock: Stock) -> list[tuple[_Span, float]]:
    spans = []
    start, left_s = 0, course.start_s
    for index, passage in enumerate(path):
        if not passage.call:
            continue
        call, aim_s = course.calls[passage.call], course.aim_s(passage.call)
        dwell_s = (call.min_dwell_s or 0) * course.stops_at(passage.call)
        if aim_s is None:
            left_s += dwell_s
            continue
        part = path[start : index + 1]
        stands = tuple(p.call is not None and course.stops_at(p.call) for p in part)
        spans.append((_Span(tuple(p.station for p in part), stands, stock), aim_s - left_s))
        start, left_s = index, aim_s + dwell_s if call.departure_s is None else call.departure_s
    return spans


def _running_time_s(times_s: list[float], rounding_s: int) -> float:
    """The time that the fast trains are given. One time, once rounded, shows as two: take their mean."""
    fast_s = sorted(times_s)[int(_FAST_QUANTILE * len(times_s))] if rounding_s > 1 else min(times_s)
    return min(fast_s + rounding_s / 2, fmean(t for t in times_s if t <= fast_s + rounding_s))


def _floor_kmh(span: _Span, speeds_kmh: list[int], least_s: float, graph: Graph) -> int:
    """The speed to which slower sections must be raised, to keep a time or to come as near as can be."""
    lengths_m = [graph[one][other] for one, other in pairwise(span.stations)]
    top_kmh = max(_SLOWEST_KMH, math.ceil(span.stock.speed_kmh))

    def time_s(floor_kmh: int) -> float:
        limits_ms = [min(max(floor_kmh, speed), span.stock.speed_kmh) / KMH_PER_MS for speed in speeds_kmh]
        return _time_over_s(span, lengths_m, limits_ms)

    goal_s = max(least_s, time_s(top_kmh) + _WORTHWHILE_S)
    choices = range(_SLOWEST_KMH, top_kmh + 1)
    return choices[bisect_left(choices, True, key=lambda floor_kmh: time_s(floor_kmh) <= goal_s)]


def _time_over_s(span: _Span, lengths_m: list[float], limits_ms: list[float]) -> float:
    """Where the span begins or ends at a pass, the train is taken to be at line speed there."""
    total_s = 0.0
    cuts = [0, *(index for index in range(1, len(lengths_m)) if span.stands[index]), len(lengths_m)]
    for start, end in pairwise(cuts):
        track = [(sum(lengths_m[start : step + 1]), limits_ms[step], 0.0) for step in range(start, end)]
        beyond = [] if span.stands[end] else [(math.inf, limits_ms[end - 1], 0.0)]
        segments = segments_to_stop(track + beyond, span.stock.braking_ms2)[: len(track)]
        reachable_ms = math.sqrt(segments[0].exit_ms ** 2 + 2 * span.stock.braking_ms2 * track[0][0])
        speed_ms = 0 if span.stands[start] else min(limits_ms[start], reachable_ms)
        total_s += run(segments, Phase(0, 0, speed_ms, 0), span.stock, 1)[-1].time_s
    return total_s
