"""Earliest times that follow as arcs are added, one set at a time."""

import heapq
from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from railloop.schemas.demand import Ints
from railloop.tms.network import Arc, Network


class Timing:
    """Starts from the times without any order, and touches only the nodes that an arc delays."""

    def __init__(self, network: Network, base_s: Ints) -> None:
        self._operations = network.operations
        self._base_s = base_s
        self._fixed: defaultdict[int, list[Arc]] = defaultdict(list)
        for arc in network.precedences:
            self._fixed[arc.tail].append(arc)
        self.reset()

    def reset(self) -> None:
        self.times_s: list[int] = self._base_s.tolist()
        self.arcs: list[Arc] = []
        self._added: defaultdict[int, list[Arc]] = defaultdict(list)

    def as_array(self) -> Ints:
        return np.array(self.times_s, dtype=np.int64)

    def add(self, arcs: Iterable[Arc]) -> bool:
        """Adds the arcs. If they close a cycle of positive length or break a bound, it adds none."""
        before_s: dict[int, int] = {}
        count = len(self.arcs)
        for arc in arcs:
            self.arcs.append(arc)
            self._added[arc.tail].append(arc)
            if not self._spread(arc, before_s):
                for node, time_s in before_s.items():
                    self.times_s[node] = time_s
                while len(self.arcs) > count:
                    self._added[self.arcs.pop().tail].pop()
                return False
        return True

    def _spread(self, arc: Arc, before_s: dict[int, int]) -> bool:
        """Takes the largest delay first, so that each node moves once."""
        times_s = self.times_s
        queue = [(times_s[arc.head] - times_s[arc.tail] - arc.gap_s, arc.head, times_s[arc.tail] + arc.gap_s)]
        while queue:
            _, node, time_s = heapq.heappop(queue)
            if time_s <= times_s[node]:
                continue
            operation = self._operations[node]
            if node == arc.tail or (operation.latest_s is not None and time_s > operation.latest_s):
                return False
            before_s.setdefault(node, times_s[node])
            times_s[node] = time_s
            onward = [(node, node + 1, operation.min_duration_s)] if operation.successors else []
            for _, head, gap_s in (*onward, *self._fixed.get(node, ()), *self._added.get(node, ())):
                if time_s + gap_s > times_s[head]:
                    heapq.heappush(queue, (times_s[head] - time_s - gap_s, head, time_s + gap_s))
        return True
