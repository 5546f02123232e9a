"""Finds the pairs of trains that want a resource at once, and turns each into one decision."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from railloop.schemas.demand import Ints
from railloop.tms.network import Arc, Network

Pair = tuple[int, int]
"""Two holds on one resource, by index. The lower index, and so the lower train, is first."""


class Order(NamedTuple):
    """Which of two trains goes first over a stretch where neither can pass: one set of arcs must hold."""

    lower_first: tuple[Arc, ...]
    higher_first: tuple[Arc, ...]


class Conflicts:
    """`orders` lists the decisions made up so far."""

    def __init__(self, network: Network) -> None:
        self._holds = network.holds
        columns = np.array(network.holds, dtype=np.int64).reshape(-1, 5).T
        self._train, self._resource, self._start, self._end, self._release_s = columns
        self._stride_s = 4 * network.horizon_s + 10_000
        self._at_node: defaultdict[int, list[int]] = defaultdict(list)
        for index, hold in enumerate(network.holds):
            for node in range(hold.start, hold.end + 1):
                self._at_node[node].append(index)
        self.orders: list[Order] = []
        self._order_of: dict[Pair, int] = {}

    def overlapping(self, times_s: Ints, margin_s: int = 0) -> list[Pair]:
        """The holds that come closer than the margin, earliest first.

        A handover with no release time counts too: such handovers can form a ring, which is a deadlock.
        """
        start_s = times_s[self._start]
        end_s = times_s[self._end] + np.maximum(self._release_s, 1) + margin_s
        keys = self._resource * self._stride_s + start_s
        ranked = np.argsort(keys, kind="stable")
        reach = np.searchsorted(keys[ranked], (self._resource * self._stride_s + end_s)[ranked])
        counts = reach - np.arange(len(ranked)) - 1
        earlier = np.repeat(np.arange(len(ranked)), counts)
        later = earlier + 1 + np.arange(len(earlier)) - np.repeat(np.cumsum(counts) - counts, counts)
        one, other = ranked[earlier], ranked[later]
        apart = np.flatnonzero(self._train[one] != self._train[other])
        apart = apart[np.argsort(start_s[other[apart]], kind="stable")]
        return list(
            zip(np.minimum(one, other)[apart].tolist(), np.maximum(one, other)[apart].tolist(), strict=True)
        )

    def order_of(self, pair: Pair) -> int:
        """The index of the decision that settles a pair.

        If both trains take a second resource before they leave the first, the two orders are the same,
        or each would wait for the other. So one decision spreads over the whole stretch.
        """
        if pair not in self._order_of:
            stretch = [pair]
            self._order_of[pair] = len(self.orders)
            for one, other in stretch:
                theirs = self._touching(other)
                for mine in self._touching(one):
                    for their in theirs:
                        if self._holds[mine].resource == self._holds[their].resource and (
                            (mine, their) not in self._order_of
                        ):
                            self._order_of[mine, their] = len(self.orders)
                            stretch.append((mine, their))
            holds = [(self._holds[one], self._holds[other]) for one, other in sorted(stretch)]
            self.orders.append(
                Order(tuple(a.before(b) for a, b in holds), tuple(b.before(a) for a, b in holds))
            )
        return self._order_of[pair]

    def _touching(self, index: int) -> set[int]:
        hold = self._holds[index]
        return {other for node in range(hold.start, hold.end + 1) for other in self._at_node[node]}
