"""The sections that a timetable implies, and their lengths."""

import math
from collections import defaultdict
from collections.abc import Mapping
from itertools import pairwise
from statistics import median

from railloop.rail.track.graph import shortest_path
from railloop.schemas.geography import beeline_m
from railloop.schemas.stock import KMH_PER_MS, Stock
from railloop.schemas.timetable import Course, Timetable

CRUISE_KMH = 80
DETOUR = 1.1

_SHORTEST_M = 50
_UNTIMED_HOP_S = 120
# An express runs over a stopping train's sections if they are no great detour, and if it is not so much
# faster, the stops aside, that it must have a line of its own.
_MOST_DETOUR = 1.4
_STOP_COSTS_S = 75
_LEAST_TIME_SHARE = 0.6

Hop = tuple[str, str]
"""Two stations at which some course has consecutive calls, in alphabetical order."""


def hop_of(one: str, other: str) -> Hop:
    return (one, other) if one < other else (other, one)


class LineGraph:
    """`lengths_m` holds the sections. `guessed` counts those whose length comes from running times."""

    def __init__(self, timetable: Timetable, stock: Mapping[str, Stock]) -> None:
        self._timetable = timetable
        self._times_s: defaultdict[Hop, list[float]] = defaultdict(list)
        given_m: defaultdict[Hop, list[float]] = defaultdict(list)
        guesses_m: defaultdict[Hop, list[float]] = defaultdict(list)
        for course in timetable.courses:
            for call, running_s in enumerate(_running_times_s(course), start=1):
                hop = hop_of(course.calls[call - 1].station, course.calls[call].station)
                self._times_s[hop].append(running_s)
                stands = course.stops_at(call - 1), course.stops_at(call)
                guesses_m[hop].append(_covered_m(running_s, *stands, stock[course.id]))
                if distance_m := course.calls[call].distance_m:
                    given_m[hop].append(distance_m)
        stations = {station.id: station for station in timetable.stations}
        self._mapped_m: dict[Hop, float] = {}
        for hop in self._times_s:
            if hop in given_m:
                self._mapped_m[hop] = median(given_m[hop])
            elif straight_m := beeline_m(stations[hop[0]], stations[hop[1]]):
                self._mapped_m[hop] = DETOUR * straight_m
        self._least_s = {hop: min(times_s) for hop, times_s in self._times_s.items()}
        self.lengths_m = {
            hop: max(_SHORTEST_M, round(self._mapped_m.get(hop) or median(guesses_m[hop])))
            for hop in self._times_s
        }
        self._drop_express_hops()
        self.guessed = len(self.lengths_m.keys() - self._mapped_m.keys())
        self.straight = len(self.lengths_m.keys() - given_m.keys()) - self.guessed

    def _drop_express_hops(self) -> None:
        patterns = {tuple(call.station for call in course.calls) for course in self._timetable.courses}
        turns = {
            turn
            for p in patterns
            for directed in (p, p[::-1])
            for turn in zip(directed, directed[1:], directed[2:], strict=False)
        }
        ends = {end for p in patterns for end in (p[:2], p[:-3:-1])}
        graph: defaultdict[str, dict[str, float]] = defaultdict(dict)
        for (one, other), length_m in self.lengths_m.items():
            graph[one][other] = graph[other][one] = length_m

        def is_driven(*turn: str) -> bool:
            return turn in turns

        def is_driven_or_joins_two_lines(before: str, here: str, after: str) -> bool:
            if (before, here, after) in turns:
                return True
            doubles_back = (before, after, here) in turns or (after, before, here) in turns
            return not doubles_back and bool({(here, before), (here, after)} & ends)

        # Without the rule on turns, each side of a triangular junction would pass for an express hop.
        for may_turn in (is_driven, is_driven_or_joins_two_lines):
            for hop in sorted(self.lengths_m, key=lambda hop: (-self.lengths_m[hop], hop)):
                one, other = hop
                del graph[one][other], graph[other][one]
                path = shortest_path(graph, one, other, may_turn)
                if path and self._can_run_over(hop, path):
                    del self.lengths_m[hop]
                    # What drove through this hop drives along the path now.
                    for directed in (path, path[::-1]):
                        turns |= {
                            (a, directed[0], directed[1])
                            for a, b, c in turns
                            if (b, c) == (directed[0], directed[-1])
                        }
                        turns |= {
                            (directed[1], directed[0], c)
                            for a, b, c in turns
                            if (a, b) == (directed[-1], directed[0])
                        }
                else:
                    graph[one][other] = graph[other][one] = self.lengths_m[hop]

    def _can_run_over(self, hop: Hop, path: list[str]) -> bool:
        steps = [hop_of(*step) for step in pairwise(path)]
        if all(each in self._mapped_m for each in (hop, *steps)) and (
            sum(self._mapped_m[step] for step in steps) > _MOST_DETOUR * self._mapped_m[hop]
        ):
            return False
        stopping_s = sum(self._least_s[step] for step in steps) - _STOP_COSTS_S * (len(steps) - 1)
        return self._least_s[hop] >= _LEAST_TIME_SHARE * stopping_s


def _running_times_s(course: Course) -> list[float]:
    """From each call to the next. Time is shared out evenly over calls that have none."""
    times_s: list[float] = []
    left_s, left_call = course.start_s, 0
    for call, at in enumerate(course.calls[1:], start=1):
        aim_s = course.aim_s(call)
        if aim_s is not None:
            times_s += [max(1.0, (aim_s - left_s) / (call - left_call))] * (call - left_call)
            left_s, left_call = aim_s if at.departure_s is None else at.departure_s, call
    return times_s + [_UNTIMED_HOP_S] * (len(course.calls) - 1 - left_call)


def _covered_m(running_s: float, starts: bool, stops: bool, stock: Stock) -> float:
    """How far a train gets at a usual speed, or at one that leaves it half of the time to cruise."""
    loss_s_per_ms = (starts / stock.acceleration_ms2 + stops / stock.braking_ms2) / 2
    reachable_ms = running_s / (4 * loss_s_per_ms) if loss_s_per_ms else math.inf
    speed_ms = min(CRUISE_KMH / KMH_PER_MS, 0.8 * stock.speed_kmh / KMH_PER_MS, reachable_ms)
    return speed_ms * (running_s - speed_ms * loss_s_per_ms)
