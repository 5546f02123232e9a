"""Shortest journeys on the periodic network itself, when every train is on time."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from railloop.schemas.demand import Floats, Ints
from railloop.schemas.periodic import PeriodicNetwork


@dataclass(frozen=True, slots=True)
class Weights:
    """Generalised time is time aboard, plus the first wait and the changes by their weights, plus a penalty each."""

    wait: float
    transfer: float
    transfer_penalty_s: float


def durations_s(network: PeriodicNetwork, shifts_s: Ints) -> Ints:
    """What each activity takes when the events are shifted. A free change takes the next train."""
    found = []
    for each in network.activities:
        duration_s = each.duration_s + shifts_s[each.head] - shifts_s[each.tail]
        found.append(
            duration_s if each.binds else each.lower_s + (duration_s - each.lower_s) % network.period_s
        )
    return np.array(found, dtype=np.int64)


class PeriodicRouter:
    """`to_go_s[station, event]` is the least generalised time to a station for someone aboard at an event.

    `onward[station, event]` is the next event on that journey, and negative where it ends.
    """

    def __init__(self, network: PeriodicNetwork, durations_s: Ints, weights: Weights) -> None:
        self._network, self._weights = network, weights
        events = len(network.events)
        self.costs_s: dict[tuple[int, int], float] = {}
        for each, duration_s in zip(network.activities, durations_s.tolist(), strict=True):
            if each.is_aboard or each.kind == "change":
                cost_s = (
                    duration_s
                    if each.is_aboard
                    else weights.transfer * duration_s + weights.transfer_penalty_s
                )
                self.costs_s[each.tail, each.head] = min(
                    cost_s, self.costs_s.get((each.tail, each.head), cost_s)
                )
        ends = {
            (at, events + network.stations[e.station]): 0.0
            for at, e in enumerate(network.events)
            if e.alights
        }
        tails, heads = np.array([*self.costs_s, *ends], dtype=np.int32).T
        size = events + len(network.stations)
        backward = csr_array(([*self.costs_s.values(), *ends.values()], (heads, tails)), shape=(size, size))
        to_go_s, onward = dijkstra(backward, indices=np.arange(events, size), return_predecessors=True)
        self.to_go_s: Floats = to_go_s[:, :events]
        self.onward: Ints = np.where(onward < events, onward, -1)[:, :events].astype(np.int64)
        self._boarding: list[list[int]] = [[] for _ in network.stations]
        for index, event in enumerate(network.events):
            if event.boards:
                self._boarding[network.stations[event.station]].append(index)

    def without_first_wait_s(self) -> Floats:
        """By origin and destination, from the best departure; infinite without a journey. TimPassLib counts so."""
        return np.array([self.to_go_s[:, own].min(axis=1, initial=np.inf) for own in self._boarding])

    def choices(self, origin: int, shifts_s: Ints, group_s: int) -> tuple[Ints, Floats]:
        """By destination and group of one period: the event at which it boards, and its generalised time.

        The origin must have a departure.
        """
        own, period_s = np.array(self._boarding[origin]), self._network.period_s
        leaves_s = np.array([self._network.events[index].time_s for index in own]) + shifts_s[own]
        waits_s = (leaves_s - np.arange(0, period_s, group_s)[:, None]) % period_s
        costs_s = self.to_go_s[:, None, own] + self._weights.wait * waits_s
        return own[costs_s.argmin(axis=2)], costs_s.min(axis=2)
