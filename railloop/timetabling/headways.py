"""Headways from blocking times: each train must have left a resource before the next reserves it.

That one rule covers following, platforms, flat junctions and single track.
"""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from railloop.schemas.periodic import PeriodicActivity, PeriodicNetwork

_Anchor = tuple[int, int]
"""An event and its time."""


class _BlockingTime(NamedTuple):
    """A blocking time, with the events on either side of its start and of its end."""

    start_s: float
    end_s: float
    at_start: tuple[_Anchor, ...]
    at_end: tuple[_Anchor, ...]

    def shifted(self, by_s: int) -> "_BlockingTime":
        at_start, at_end = (tuple((event, time_s + by_s) for event, time_s in own) for own in self[2:])
        return _BlockingTime(self.start_s + by_s, self.end_s + by_s, at_start, at_end)


def headways(
    network: PeriodicNetwork,
    occupations: Iterable[tuple[str, str, float, float]],
    stays: Sequence[PeriodicActivity],
    margin_s: int,
) -> list[PeriodicActivity]:
    """Between each two trains that follow each other on a resource. One that the original breaks is a conflict.

    `occupations` are each course's as it runs alone: course, resource, start and end. `stays` are the turns
    whose vehicle keeps its platform. Blocking times change a little with the running times, so up to `margin_s`
    of the original's buffer is kept for that.
    """
    period_s = network.period_s
    tightest: dict[tuple[int, int, int], PeriodicActivity] = {}
    for own in _uses(network, occupations, stays).values():
        uses = [use.shifted(-period_s * math.floor((use.start_s + use.end_s) / 2 / period_s)) for use in own]
        uses.sort(key=lambda use: use.start_s + use.end_s)
        for first, second in zip(uses, [*uses[1:], uses[0].shifted(period_s)], strict=True):
            for each in _headway(network, first, second, margin_s):
                key = each.tail, each.head, each.duration_s
                if key not in tightest or each.lower_s > tightest[key].lower_s:
                    tightest[key] = each
    return [tightest[key] for key in sorted(tightest)]


def _uses(
    network: PeriodicNetwork,
    occupations: Iterable[tuple[str, str, float, float]],
    stays: Sequence[PeriodicActivity],
) -> dict[str, list[_BlockingTime]]:
    events = network.events

    def around(course: str, time_s: float) -> tuple[_Anchor, ...]:
        own = network.courses[course]
        after = bisect_right(own, time_s, key=lambda event: events[event].time_s)
        return tuple((event, events[event].time_s) for event in own[max(after - 1, 0) : after + 1])

    uses = defaultdict(list)
    for course, resource, *times_s in occupations:
        start_s, end_s = (time_s - network.start_s for time_s in times_s)
        uses[resource].append(_BlockingTime(start_s, end_s, around(course, start_s), around(course, end_s)))
    for stay, own in product(stays, uses.values()):
        arrived = [use for use in own if use.at_end[0][0] == stay.tail]
        leaving = [use for use in own if use.at_start[-1][0] == stay.head]
        if arrived and leaving and arrived[0] is not leaving[0]:
            later = leaving[0].shifted(events[stay.tail].time_s + stay.duration_s - events[stay.head].time_s)
            own.remove(leaving[0])
            own[own.index(arrived[0])] = arrived[0]._replace(end_s=later.end_s, at_end=later.at_end)
    return uses


def _headway(
    network: PeriodicNetwork, first: _BlockingTime, second: _BlockingTime, margin_s: int
) -> Iterator[PeriodicActivity]:
    """Between the nearest events that keep cause before effect, so that delay can only spread forward in time."""
    buffer_s = math.floor(round(second.start_s - first.end_s, 1))
    buffer_s = max(buffer_s - margin_s, 0) if buffer_s > 0 else buffer_s

    def awkwardness(anchors: tuple[_Anchor, _Anchor]) -> tuple[bool, float]:
        (_, tail_s), (_, head_s) = anchors
        return head_s - tail_s <= max(buffer_s, 0), abs(tail_s - first.end_s) + abs(head_s - second.start_s)

    (tail, tail_s), (head, head_s) = min(product(first.at_end, second.at_start), key=awkwardness)
    one, other = network.events[tail], network.events[head]
    if one.course != other.course or tail_s - one.time_s != head_s - other.time_s:  # else it follows itself
        yield PeriodicActivity(
            "", "headway", tail, head, max(head_s - tail_s - buffer_s, 1), None, head_s - tail_s
        )
