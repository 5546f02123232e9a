"""Turns from the vehicles that a timetable gives its courses."""

from collections.abc import Iterable, Mapping
from itertools import pairwise

from railloop.schemas.errors import some
from railloop.schemas.timetable import Course, Turn

TURN_S = 180


def turns_of(
    blocks: Iterable[list[Course]],
    pairs: list[tuple[Course, Course]],
    stays_aboard: Mapping[tuple[str, str], bool] | None = None,
) -> tuple[tuple[Turn, ...], list[str]]:
    """A turn between each two courses that are paired or follow each other in a block, and notes on them.

    A course that is in several `pairs` divides or joins. A block does not link an end that is paired.
    `stays_aboard` has what the file says of riders, by the two courses.
    """
    ends, starts = ({pair[side].id for pair in pairs} for side in (0, 1))
    pairs = list(pairs)
    for block in blocks:
        in_order = pairwise(sorted(block, key=lambda course: (course.start_s, course.id)))
        pairs += ((one, other) for one, other in in_order if one.id not in ends and other.id not in starts)
    turns: dict[tuple[str, str], Turn] = {}
    overlapping = []
    for arriving, leaving in pairs:
        layover_s = leaving.start_s - arriving.end_s
        if layover_s < 0 or leaving.start_s <= arriving.start_s:
            overlapping.append(f"{arriving.id} and {leaving.id}")
        else:
            ids = arriving.id, leaving.id
            turns[ids] = Turn(*ids, min(layover_s, TURN_S), (stays_aboard or {}).get(ids))
    notes = [f"A vehicle turns in {TURN_S} s, or in its published layover if that is shorter."] * bool(turns)
    if overlapping:
        notes.append(
            f"{len(overlapping)} pairs of trips share a vehicle but overlap in time, and were not linked "
            f"({some(overlapping)})."
        )
    return tuple(turns.values()), notes
