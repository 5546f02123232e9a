"""The places where a train has a choice of routes."""

from functools import cache
from graphlib import CycleError, TopologicalSorter
from itertools import accumulate
from typing import NamedTuple

from railloop.tms.network import Network
from railloop.tms.ticks import OFF, Ticks


class Choice(NamedTuple):
    """All ways from the mandatory node `start` to the next, `end`.

    Nodes that can follow the same node may share one start time. `point_of` names it by one of them. It
    is empty if some way would pass such a point twice.
    """

    start: int
    end: int
    point_of: dict[int, int]


class RouteChoices:
    def __init__(self, network: Network) -> None:
        self._network = network
        self._priced = {term.node for term in network.terms}
        self._last_mandatory = [*accumulate((n * flag for n, flag in enumerate(network.is_mandatory)), max)]
        self._from = cache(self._choice)

    def around(self, node: int) -> Choice | None:
        """The choice that a node lies in or leads into."""
        node = self._last_mandatory[node]
        return self._from(node) if len(self._network.successors[node]) > 1 else None

    def of_train(self, train: int) -> list[Choice]:
        network = self._network
        nodes = network.nodes_of(train)
        return [self._from(n) for n in nodes if network.is_mandatory[n] and len(network.successors[n]) > 1]

    def _choice(self, start: int) -> Choice:
        successors = self._network.successors
        end = self._network.is_mandatory.index(True, start + 1)
        together = {node: {node} for node in range(start + 1, end + 1)}
        for node in range(start, end):
            joined = set().union(*(together[each] for each in successors[node]))
            together.update(dict.fromkeys(joined, joined))
        point_of = {node: max(nodes) for node, nodes in together.items()}
        order: TopologicalSorter[int] = TopologicalSorter()
        for node in range(start + 1, end):
            order.add(point_of[successors[node][0]], point_of[node])
        try:
            order.prepare()
        except CycleError:
            point_of = {}
        return Choice(start, end, point_of)

    def is_beaten_by_none(self, choice: Choice, plan: Ticks) -> bool:
        """Whether the plan's way is free of costs and limits, and the fastest whenever the train sets out."""
        network = self._network
        start, end, _ = choice
        way = [node for node in range(start, end) if plan[node] != OFF]
        time_s, duration_s = network.base_s[start], 0
        for node in way:
            operation = network.operations[node]
            if node != start and (operation.latest_s is not None or node in self._priced):
                return False
            time_s = max(time_s, operation.earliest_s) + operation.min_duration_s
            duration_s += operation.min_duration_s
        return time_s <= network.base_s[end] and duration_s == network.reach_s[start] - network.reach_s[end]
