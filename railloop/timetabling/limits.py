"""What every timetable must keep to. Each rule bounds the difference of two shifts, which makes them easy to keep."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import permutations

import numpy as np

from railloop.schemas.demand import Floats, Ints
from railloop.schemas.periodic import PeriodicNetwork
from railloop.timetabling import kernels
from railloop.timetabling.problem import PeriodicProblem

Rule = tuple[int, int, int]
"""A tail, a head, and the least by which the head's shift exceeds the tail's. The original meets it, so it is 0 or less."""


class Limits:
    """The rules in whole steps, without those that the limit on each shift makes idle."""

    def __init__(self, problem: PeriodicProblem) -> None:
        network, self.step_s = problem.network, problem.step_s
        self.most_s = problem.shift_s // self.step_s * self.step_s
        self.rules: dict[tuple[int, int], int] = {}
        for tail, head, least_s in (*_bounds(network), *_budgets(network), *_orders(network)):
            least_s = -(-least_s // self.step_s) * self.step_s
            if tail != head and least_s > self.rules.get((tail, head), -2 * self.most_s):
                self.rules[tail, head] = least_s
        table = np.array([(*ends, least_s) for ends, least_s in self.rules.items()], dtype=np.int64)
        self._tails, self._heads, self._least_s = np.ascontiguousarray(table.reshape(-1, 3).T)

    def moved(self, shifts_s: Ints, events: Ints, steps: int) -> Ints:
        """Moves these events as far as their limit lets them, and pushes along whatever is in the way."""
        sign = 1 if steps > 0 else -1
        found = sign * shifts_s
        found[events] = np.minimum(found[events] + abs(steps) * self.step_s, self.most_s)
        kernels.push(found, *(self._tails, self._heads)[::sign], self._least_s)
        return sign * found

    def rounded(self, shifts_s: Floats) -> Ints:
        """Rounding all shifts alike keeps rules that are in whole steps. The push mends a solver's tolerances."""
        found = np.floor(shifts_s / self.step_s + 0.5).astype(np.int64) * self.step_s
        kernels.push(found, self._tails, self._heads, self._least_s)
        return found


def _bounds(network: PeriodicNetwork) -> Iterator[Rule]:
    for each in network.activities:
        if each.binds:
            yield each.tail, each.head, each.lower_s - each.duration_s
        if each.upper_s is not None:
            yield each.head, each.tail, each.duration_s - each.upper_s


def _budgets(network: PeriodicNetwork) -> Iterator[Rule]:
    """A course's supplement is its whole time less a constant, so its end may shift no further than its start."""
    return ((own[-1], own[0], 0) for own in network.courses.values())


def _orders(network: PeriodicNetwork) -> Iterator[Rule]:
    """Trains between the same two stations leave and arrive in their old order, even without a headway."""
    alike = defaultdict(list)
    for each in network.activities:
        if each.kind == "run":
            hop = network.events[each.tail].station, network.events[each.head].station
            alike[hop, "leaving"].append(each.tail)
            alike[hop, "arriving"].append(each.head)
    for own in alike.values():
        for tail, head in permutations(own, 2):
            if gap_s := (network.events[head].time_s - network.events[tail].time_s) % network.period_s:
                yield tail, head, 1 - gap_s
