"""The periodic network repeated over several periods, in arrays.

A node is an event in one period. Its number is the event's, plus the number of events for each period before.
"""

from collections.abc import Iterator, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

import numpy as np

from railloop.schemas.demand import Flags, Ints
from railloop.schemas.errors import refusal
from railloop.schemas.periodic import PeriodicActivity, PeriodicNetwork
from railloop.timetabling.problem import PeriodicProblem
from railloop.timetabling.scenarios import Times

NOWHERE = 2**40


class Arcs(NamedTuple):
    """What each event waits for: its arcs lie from `first[event]` to `first[event + 1]`.

    An arc's tail is `back` nodes before its head. Within a period, `order` has tails before heads.
    """

    order: Ints
    first: Ints
    back: Ints
    lower_s: Ints
    is_run: Flags


class Onward(NamedTuple):
    """Where a passenger can go from each event. Targets count in nodes from the event's own.

    `ride` leads to the train's next stop for alighting. Changes lie from `first[event]` to `first[event + 1]`,
    and lead to the train that they catch in the original.
    """

    boards: Flags
    alights: Flags
    station: Ints
    ride: Ints
    first: Ints
    change: Ints
    lower_s: Ints


class Unrolled:
    """From the warm-up until `horizon` periods after the first passenger has set out."""

    def __init__(self, problem: PeriodicProblem, horizon: int) -> None:
        network = problem.network
        self.periods = range(-problem.warm_up, horizon)
        self.events = len(network.events)
        self.nodes = self.events * len(self.periods)
        self.arcs, self.ways = _arcs(network), _ways(network)
        phases_s = np.array([event.time_s % network.period_s for event in network.events])
        self._original_s = np.array(self.periods)[:, None] * network.period_s + phases_s
        arrives = np.flatnonzero([event.kind != "departure" for event in network.events])
        self.counted: Ints = (
            (problem.warm_up + np.arange(problem.periods))[:, None] * self.events + arrives
        ).ravel()
        """The nodes whose lateness is train delay: arrivals and passes, in the periods when passengers set out."""

    def planned_s(self, shifts_s: Ints) -> Times:
        return np.asarray(self._original_s + shifts_s, dtype=np.int32).ravel()

    def arcs_into(self, node: int) -> Iterator[tuple[int, int, bool]]:
        """The tail, the least time, and whether it is a run."""
        arcs, event = self.arcs, node % self.events
        for arc in range(arcs.first[event], arcs.first[event + 1]):
            if node >= arcs.back[arc]:
                yield node - int(arcs.back[arc]), int(arcs.lower_s[arc]), bool(arcs.is_run[arc])


def nodes_apart(network: PeriodicNetwork, tail: int, head: int, duration_s: int) -> int:
    """From an event's node to that of another event, which comes so long after it in the original."""
    periods = (network.events[tail].time_s % network.period_s + duration_s) // network.period_s
    return periods * len(network.events) + head - tail


def _waits(network: PeriodicNetwork) -> Iterator[PeriodicActivity]:
    """The activities along which delay spreads. A sync is only a rule of planning, and no train waits for a change."""
    period_s = network.period_s
    for each in network.activities:
        if each.kind not in ("sync", "change"):
            yield each
        if each.kind == "headway" and each.upper_s is not None and each.upper_s <= period_s:
            lower_s, duration_s = period_s - each.upper_s, period_s - each.duration_s
            yield PeriodicActivity(
                each.id, each.kind, each.head, each.tail, lower_s, None, duration_s, each.place
            )
    for event in range(len(network.events)):  # no train overtakes its twin of the period before
        yield PeriodicActivity("", "headway", event, event, 1, None, period_s)


def _arcs(network: PeriodicNetwork) -> Arcs:
    waits = sorted(_waits(network), key=lambda each: each.head)
    within_period: dict[int, list[int]] = {event: [] for event in range(len(network.events))}
    back = [nodes_apart(network, each.tail, each.head, each.duration_s) for each in waits]
    for each, nodes in zip(waits, back, strict=True):
        if nodes == each.head - each.tail:
            within_period[each.head].append(each.tail)
    try:
        order = list(TopologicalSorter(within_period).static_order())
    except CycleError as error:
        circle = ", ".join(network.events[event].id for event in error.args[1][1:])
        raise refusal(
            None, f"the events {circle} wait for each other; give their activities some time"
        ) from None
    return Arcs(
        np.array(order, dtype=np.int64),
        _firsts([each.head for each in waits], network),
        np.array(back, dtype=np.int64),
        np.array([each.lower_s for each in waits], dtype=np.int64),
        np.array([each.kind == "run" for each in waits]),
    )


def _ways(network: PeriodicNetwork) -> Onward:
    events = network.events
    ride = np.full(len(events), NOWHERE)
    for own in network.courses.values():
        stop = None
        for index in reversed(own):
            if stop is not None:
                ride[index] = nodes_apart(network, index, stop, events[stop].time_s - events[index].time_s)
            stop = index if events[index].alights else stop
    changes = sorted(
        (each for each in network.activities if each.kind == "change"), key=lambda each: each.tail
    )
    return Onward(
        np.array([event.boards for event in events]),
        np.array([event.alights for event in events]),
        np.array([network.stations.get(event.station, -1) for event in events], dtype=np.int64),
        ride,
        _firsts([each.tail for each in changes], network),
        np.array([nodes_apart(network, c.tail, c.head, c.duration_s) for c in changes], dtype=np.int64),
        np.array([each.lower_s for each in changes], dtype=np.int64),
    )


def _firsts(owners: Sequence[int], network: PeriodicNetwork) -> Ints:
    return np.searchsorted(owners, np.arange(len(network.events) + 1)).astype(np.int64)
