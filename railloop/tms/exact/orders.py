"""Turns pairs of holds on one resource into decisions on which train goes first.

If both trains take a second resource before they leave the first, the two orders are the same, or each
would wait for the other. So one decision covers a whole stretch on which they cannot pass. Where a choice
of routes breaks the stretch, decisions are tied instead: they agree if the routes of both are taken.
"""

from collections import defaultdict
from functools import cache
from typing import NamedTuple

import numpy as np

from railloop.tms.exact.choices import RouteChoices
from railloop.tms.holds import Hold, Holds
from railloop.tms.network import Network

Pair = tuple[int, int]
"""Two holds on one resource, by index. The lower index, and so the lower train, is first."""


class OrderVariable(NamedTuple):
    """Pairs that are decided together, and the pairs of other decisions that this one is tied to."""

    holds: tuple[tuple[Hold, Hold], ...]
    tied: tuple[Pair, ...]


class Orders:
    """`made` lists the decisions made up so far, and `index_of` has the pairs that they settle."""

    def __init__(self, network: Network, holds: Holds, choices: RouteChoices) -> None:
        self._network, self._holds, self._choices = network, holds, choices
        self.made: list[OrderVariable] = []
        self.index_of: dict[Pair, int] = {}
        # The run that must be taken for each hold to matter.
        self._needs = [None if network.is_mandatory[h.start] else holds.run_of[h.start] for h in holds.rows]
        self._at_event = cache(self._holds_by_event)
        self._touching = cache(self._touching_by_resource)

    def settling(self, pair: Pair) -> int:
        """The index of the decision that settles a pair."""
        if pair not in self.index_of:
            stretch = [pair]
            tied: dict[Pair, None] = {}
            self.index_of[pair] = len(self.made)
            needs = self._needs
            for one, other in stretch:
                theirs = self._touching(other)
                for resource, mine in self._touching(one).items():
                    for each in ((a, b) for b in theirs.get(resource, ()) for a in mine):
                        if needs[each[0]] != needs[pair[0]] or needs[each[1]] != needs[pair[1]]:
                            tied[each] = None
                        elif each not in self.index_of:
                            self.index_of[each] = len(self.made)
                            stretch.append(each)
            rows = self._holds.rows
            self.made.append(
                OrderVariable(tuple((rows[a], rows[b]) for a, b in sorted(stretch)), tuple(tied))
            )
        return self.index_of[pair]

    def _events(self, hold: Hold) -> list[int]:
        """The nodes that, if they are taken with the hold, start while the train has it."""
        successors = self._network.successors[hold.last]
        choice = self._choices.around(hold.last) if len(successors) > 1 else None
        return [*range(hold.start, hold.last + 1), *(successors if choice is None or choice.point_of else ())]

    def _holds_by_event(self, train: int) -> dict[int, list[int]]:
        found = defaultdict(list)
        for index in range(*np.searchsorted(self._holds.train, [train, train + 1])):
            for node in self._events(self._holds.rows[index]):
                found[node].append(index)
        return found

    def _touching_by_resource(self, index: int) -> dict[int, list[int]]:
        hold = self._holds.rows[index]
        found = defaultdict(list)
        for other in sorted(
            {each for node in self._events(hold) for each in self._at_event(hold.train)[node]}
        ):
            found[self._holds.rows[other].resource].append(other)
        return found
