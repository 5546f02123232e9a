"""Every path that a group could take under some timetable, for the MILP."""

import heapq
from collections import defaultdict
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from railloop.timetabling.problem import PeriodicProblem
from railloop.timetabling.scenarios import Times
from railloop.timetabling.unrolled import Unrolled

START = -1
"""The node of a group's coming to its station. Its time is 0."""


class Catch(NamedTuple):
    """Boarding works if the head's time is at least `least_s` after the tail's."""

    tail: int
    head: int
    least_s: int


class Path(NamedTuple):
    """Its generalised time is `fixed_s` plus the nodes' times by their weights. `doubts` may or may not work."""

    weights: tuple[tuple[int, float], ...]
    fixed_s: float
    doubts: tuple[Catch, ...]
    least_s: float
    most_s: float


class PathFinder:
    """For times that lie within `most_s` of `times_s`, as those of every timetable do, planned or as run."""

    def __init__(self, problem: PeriodicProblem, unrolled: Unrolled, times_s: Times, most_s: int) -> None:
        self._weights, self._unrolled, self._most_s = problem.weights, unrolled, most_s
        self._times_s: list[int] = times_s.tolist()
        self._ways = [array.tolist() for array in unrolled.ways]

    def paths(self, origin: int, start_s: int, destinations: set[int]) -> dict[int, list[Path]]:
        """By destination. Paths grow shortest first, until each is sure to be worse than one that always works."""
        boards, alights, station, ride, first, change, lower_s = self._ways
        events, nodes, weights = self._unrolled.events, self._unrolled.nodes, self._weights
        found: defaultdict[int, list[Path]] = defaultdict(list)
        sure_s = dict.fromkeys(destinations, float("inf"))
        queue: list[tuple[float, int, int, Path]] = []
        order = count()

        def board(before: Path, catch: Catch, wait: float, fixed_s: float) -> None:
            gap_s = (
                self._times_s[catch.head]
                - catch.least_s
                - (self._times_s[catch.tail] if catch.tail != START else 0)
            )
            range_s = self._most_s * (1 if catch.tail == START else 2)
            if gap_s + range_s < 0:
                return
            terms = [*before.weights, (catch.head, wait - 1), *[(catch.tail, -wait)] * (catch.tail != START)]
            doubts = before.doubts + (catch,) * (gap_s < range_s)
            stop = catch.head + ride[catch.head % events]
            while stop < nodes:
                path = self._path([*terms, (stop, 1)], before.fixed_s + fixed_s, doubts)
                heapq.heappush(queue, (path.least_s, next(order), stop, path))
                stop += ride[stop % events]

        for node in range(nodes):
            if boards[node % events] and station[node % events] == origin:
                board(
                    Path((), 0, (), 0, 0), Catch(START, node, start_s), weights.wait, -weights.wait * start_s
                )
        while queue and queue[0][0] <= max(sure_s.values()):
            _, _, stop, path = heapq.heappop(queue)
            event = stop % events
            if alights[event] and (here := station[event]) in destinations and path.least_s <= sure_s[here]:
                found[here].append(path)
                sure_s[here] = sure_s[here] if path.doubts else min(sure_s[here], path.most_s)
            for way in range(first[event], first[event + 1]):
                for node in range((stop + change[way]) % events, nodes, events):
                    board(path, Catch(stop, node, lower_s[way]), weights.transfer, weights.transfer_penalty_s)
        return {destination: list(self._undominated(found[destination])) for destination in destinations}

    def _path(self, terms: list[tuple[int, float]], fixed_s: float, doubts: tuple[Catch, ...]) -> Path:
        weights: defaultdict[int, float] = defaultdict(float)
        for node, weight in terms:
            weights[node] += weight
        middle_s = fixed_s + sum(weight * self._times_s[node] for node, weight in weights.items())
        range_s = self._most_s * sum(map(abs, weights.values()))
        return Path(tuple(weights.items()), fixed_s, doubts, middle_s - range_s, middle_s + range_s)

    def _undominated(self, paths: list[Path]) -> Iterator[Path]:
        """Leaves out a path if another works whenever it does, and is always shorter."""

        def beats(one: Path, other: Path) -> bool:
            terms = [*one.weights, *((node, -weight) for node, weight in other.weights)]
            return (
                set(one.doubts) <= set(other.doubts)
                and self._path(terms, one.fixed_s - other.fixed_s, ()).most_s < 0
            )

        return (path for path in paths if not any(beats(other, path) for other in paths))
