"""How well two courses agree, given which stations correspond."""

import math
from collections.abc import Collection, Container, Mapping
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean, median

from railloop.schemas.timetable import Call, Course

Pairs = tuple[tuple[int, int], ...]
Counterparts = Mapping[str, Collection[str]]

# What each disagreement counts for, where a shared call counts 1.
_UNKNOWN_STOP = 0.3
_PASS_FOR_STOP = 0.5
_CLIPPED_STOP, _MOST_FOR_CLIPPING = 0.02, 0.2
_OTHER_MODE = 0.9
_SCATTER_S = 240


def gap_s(own: Call, other: Call) -> float | None:
    """How much later the own call is. Like is compared with like, since an end has only one time."""
    if own.departure_s is not None and other.departure_s is not None:
        if own.arrival_s is None or other.arrival_s is None:
            return own.departure_s - other.departure_s
        return min(own.departure_s - other.departure_s, own.arrival_s - other.arrival_s, key=abs)
    return None if own.due_s is None or other.due_s is None else own.due_s - other.due_s


def align(own: Course, other: Course, stations: Counterparts, shift_s: float = 0) -> Pairs:
    """The most calls that the two share in order. Where a loop leaves a choice, the times decide."""
    at: dict[str, list[int]] = {}
    for number, call in enumerate(other.calls):
        at.setdefault(call.station, []).append(number)
    pairs = [
        (i, j)
        for i, call in enumerate(own.calls)
        for name in stations.get(call.station, ())
        for j in at.get(name, ())
    ]
    if all(a[0] < b[0] and a[1] < b[1] for a, b in pairwise(pairs)):
        return tuple(pairs)
    chains: list[tuple[int, float, Pairs]] = [(0, 0, ())]
    for i, j in pairs:
        count, closeness, chain = max(c for c in chains if not c[2] or (c[2][-1][0] < i and c[2][-1][1] < j))
        off_s = abs((gap_s(own.calls[i], other.calls[j]) or 0) - shift_s)
        chains.append((count + 1, closeness - off_s, (*chain, (i, j))))
    return max(chains)[2]


@dataclass(frozen=True, slots=True)
class Agreement:
    """`stops` is the share of calls that agree. The own times are `offset_s` later, give or take `scatter_s`."""

    calls: Pairs
    stops: float
    offset_s: float
    scatter_s: float

    def score(self, tolerance_s: float) -> float:
        return self.stops * math.exp(-((self.offset_s / tolerance_s) ** 2) / 2 - self.scatter_s / _SCATTER_S)


def agreement(
    own: Course, other: Course, stations: Counterparts, claimed: Container[str], shift_s: float
) -> Agreement | None:
    """None if the two share fewer than two calls. `claimed` are the other's stations that have a counterpart."""
    pairs = align(own, other, stations, shift_s)
    gaps_s = [gap - shift_s for i, j in pairs if (gap := gap_s(own.calls[i], other.calls[j])) is not None]
    if len(pairs) < 2 or not gaps_s:
        return None
    own_paired, other_paired = zip(*pairs, strict=True)
    mine, theirs = _unpaired(own, own_paired, stations), _unpaired(other, other_paired, claimed)
    # For one to go on where the other ends is clipping. For both to do so is a disagreement.
    beyond = mine[0] + mine[2], theirs[0] + theirs[2]
    against = mine[1] + theirs[1] + min(beyond) + min(_MOST_FOR_CLIPPING, _CLIPPED_STOP * max(beyond))
    against += _PASS_FOR_STOP * sum(own.stops_at(i) != other.stops_at(j) for i, j in pairs[1:-1])
    share = len(pairs) / (len(pairs) + against)
    offset_s = median(gaps_s)
    same_mode = own.mode == other.mode
    return Agreement(
        pairs, share * (1 if same_mode else _OTHER_MODE), offset_s, fmean(abs(g - offset_s) for g in gaps_s)
    )


def _unpaired(course: Course, paired: tuple[int, ...], known: Container[str]) -> list[float]:
    """The weight of the stops before, among and after the paired calls. Passes are no evidence."""
    weights = [0.0, 0.0, 0.0]
    for number, call in enumerate(course.calls):
        if call.stops and number not in paired:
            weights[(number > paired[0]) + (number > paired[-1])] += (
                1 if call.station in known else _UNKNOWN_STOP
            )
    return weights
