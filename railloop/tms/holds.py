"""Which train has which resource when, and where two want one at once."""

from typing import NamedTuple

import numpy as np

from railloop.schemas.demand import Ints
from railloop.tms.network import Network, columns
from railloop.tms.ticks import OFF, SHIFT, Ticks


class Hold(NamedTuple):
    """A train has a resource from node `start` until `release_s` after it leaves node `last`.

    No route joins or leaves between the two, so a train takes all of those nodes or none.
    """

    train: int
    resource: int
    start: int
    last: int
    release_s: int


class Spans(NamedTuple):
    """Holds by index, each from its first tick up to the first at which another train may have it."""

    hold: Ints
    start: Ints
    end: Ints

    def where(self, keep: np.ndarray) -> "Spans":
        return Spans(self.hold[keep], self.start[keep], self.end[keep])

    def joined(self, other: "Spans") -> "Spans":
        return Spans(*map(np.concatenate, zip(self, other, strict=True)))


class Holds:
    """`rows` are in the order of trains. `run_of` is the first node of each node's run without a choice."""

    def __init__(self, network: Network) -> None:
        ways_in = np.bincount([node for each in network.successors for node in each], minlength=1).tolist()
        self.run_of = list(range(len(network.operations)))
        for node, successors in enumerate(network.successors):
            if successors == [node + 1] and ways_in[node + 1] == 1:
                self.run_of[node + 1] = self.run_of[node]
        self.rows = self._joined_uses(network)
        self.train, self.resource, self.start, self.last, self.release_s = columns(self.rows, 5)

    def _joined_uses(self, network: Network) -> list[Hold]:
        """Joins consecutive uses of a resource. A release that can outlast the last gets its own hold."""
        numbers: dict[str, int] = {}
        train_of, reach_s = network.train_of.tolist(), network.reach_s
        holds = []
        running: dict[str, list[tuple[int, int]]] = {}
        for node, operation in enumerate(network.operations):
            releases_s = dict(sorted(operation.uses))
            for resource in [r for r in running if r not in releases_s or self.run_of[node] == node]:
                uses = running.pop(resource)
                number, start = numbers.setdefault(resource, len(numbers)), uses[0][0]
                final, final_release_s = uses[-1]
                left_s = reach_s[final] - network.operations[final].min_duration_s
                holds += [
                    Hold(train_of[start], number, start, last, release_s)
                    for last, release_s in uses
                    if last == final or release_s > reach_s[last + 1] - left_s + final_release_s
                ]
            for resource, release_s in releases_s.items():
                running.setdefault(resource, []).append((node, release_s))
        return holds

    def spans(self, ticks: Ticks) -> Spans:
        """Those of the holds that a plan takes."""
        taken = np.flatnonzero(ticks != OFF)
        left = np.zeros_like(ticks)
        left[taken[:-1]] = ticks[taken[1:]]
        hold = np.flatnonzero(ticks[self.start] != OFF)
        return Spans(hold, ticks[self.start[hold]], later_each(left[self.last[hold]], self.release_s[hold]))

    def overlapping(self, spans: Spans) -> tuple[Ints, Ints]:
        """The places in `spans` of each two that are of different trains and want a resource at once."""
        count = len(spans.hold)
        # Ranks stand in for ticks, which leave no room beside them for the resource.
        ranks = np.unique(np.concatenate([spans.start, spans.end]), return_inverse=True)[1]
        start, end = ranks.reshape(2, count) + self.resource[spans.hold] * 2 * count
        ranked = np.argsort(start, kind="stable")
        counts = np.maximum(0, np.searchsorted(start[ranked], end[ranked]) - np.arange(count) - 1)
        first = np.repeat(np.arange(count), counts)
        second = first + 1 + np.arange(len(first)) - np.repeat(np.cumsum(counts) - counts, counts)
        one, other = ranked[first], ranked[second]
        apart = self.train[spans.hold[one]] != self.train[spans.hold[other]]
        return one[apart], other[apart]


def later_each(ticks: Ints, gaps_s: Ints) -> Ints:
    """As `ticks.later`, for arrays."""
    return np.where(gaps_s > 0, ((ticks >> SHIFT) + gaps_s) << SHIFT, ticks + 1)
