"""Stations found by their place in the stop sequences of courses."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from itertools import pairwise
from statistics import median

from railloop.matcher.alignment import gap_s
from railloop.schemas.schedule import Match
from railloop.schemas.timetable import Timetable

Votes = defaultdict[str, Counter[str]]
"""For each station of the other timetable: how often it stood in the place of each own one."""

_SAME_CALL_S = 90
_MAJORITY = 0.6


def elected(votes: Votes) -> Iterator[tuple[str, str]]:
    """The own and the other station of each clear majority. Votes for no station count against."""
    for other, counts in votes.items():
        own, count = counts.most_common(1)[0]
        if own and count >= _MAJORITY * counts.total():
            yield own, other


def between_anchors(own: Timetable, other: Timetable, matches: Mapping[str, Match]) -> Votes:
    """In matched courses, two unpaired stops between the same paired ones, at one time, are one station."""
    votes: Votes = defaultdict(Counter)
    for name, found in matches.items():
        mine, theirs = own.course[name], other.course[found.other]
        gaps_s = [gap for i, j in found.calls if (gap := gap_s(mine.calls[i], theirs.calls[j])) is not None]
        offset_s = median(gaps_s or [0])
        for (i0, j0), (i1, j1) in pairwise([(-1, -1), *found.calls, (len(mine.calls), len(theirs.calls))]):
            near = [
                (abs(gap - offset_s), i, j)
                for i in range(i0 + 1, i1)
                for j in range(j0 + 1, j1)
                if mine.calls[i].stops and theirs.calls[j].stops
                if (gap := gap_s(mine.calls[i], theirs.calls[j])) is not None
                and abs(gap - offset_s) <= _SAME_CALL_S
            ]
            paired: dict[int, int] = {}
            for _, i, j in sorted(near):
                if all(
                    i != i_other and j != j_other and (i < i_other) == (j < j_other)
                    for j_other, i_other in paired.items()
                ):
                    paired[j] = i
            is_inside = j0 >= 0 and j1 < len(theirs.calls)
            for j in range(j0 + 1, j1):
                if j in paired or is_inside:
                    votes[theirs.calls[j].station][mine.calls[paired[j]].station if j in paired else ""] += 1
    return votes
