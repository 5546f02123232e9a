"""Which modes of the other timetable a course may be matched to.

A tram or a bus beside a railway can fit a train's stops and times, so a course keeps to its own mode. But a
timetable without modes calls its trams rail, and so does a MATSim schedule without modes. So another mode is
admitted on a part of the network where it explains most courses, and more than the course's own mode does.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from statistics import fmean

from railloop.schemas.modes import RAIL_MODES
from railloop.schemas.schedule import Correspondence
from railloop.schemas.timetable import Timetable

Admitted = Mapping[str, frozenset[str]]
"""By the id of an own course. One that is left out is matched to nothing."""

_UNKNOWN = "other"
_SETTLED_SHARE = 0.5
_BEYOND_CHANCE_SHARE = 0.75
_NEXT_TO_NONE = 0.1


def with_admitted_modes(
    own: Timetable, other: Timetable, search: Callable[[Admitted], Correspondence]
) -> Correspondence:
    """The result of `search` with the modes that the evidence admits."""
    modes = frozenset(course.mode for course in other.courses)
    like = {
        course.id: modes if course.mode == _UNKNOWN else modes & {course.mode, _UNKNOWN}
        for course in own.courses
    }
    found = search(like)
    shares = _shares(own, dict.fromkeys(found.courses, 1))
    is_foreign = len(found.courses) < _NEXT_TO_NONE * len(own.courses)
    unsettled = [course for course in own.courses if shares[course.id] < _SETTLED_SHARE]
    admitted, best = dict(like), dict(shares)
    on_rails: set[str] = set()
    # Modes on rails come first, since a frequent bus has a departure near any time.
    for mode in sorted(modes, key=lambda mode: (mode not in RAIL_MODES, mode)):
        trial = {course.id: frozenset([mode]) for course in unsettled if mode not in like[course.id]}
        if not trial:
            continue
        fits = search(trial).courses
        explained = _shares(own, dict.fromkeys([*fits, *found.courses], 1))
        worth = _shares(own, {name: each.score for name, each in fits.items()})
        if mode in RAIL_MODES:
            on_rails |= {name for name in trial if explained[name] >= _BEYOND_CHANCE_SHARE}
        for name in trial:
            if mode not in RAIL_MODES and own.course[name].mode in RAIL_MODES and name in on_rails:
                continue
            if (is_foreign or explained[name] >= _BEYOND_CHANCE_SHARE) and worth[name] > best[name]:
                admitted[name], best[name] = like[name] | {mode}, worth[name]
    return found if admitted == like else search(admitted)


def across_modes(own: Timetable, other: Timetable, found: Correspondence) -> list[str]:
    """A warning for each pair of unlike modes among the matches."""
    pairs = Counter(
        (own.course[name].mode, other.course[each.other].mode) for name, each in found.courses.items()
    )
    return [
        f"Courses of mode {mine} were matched to departures of mode {theirs} ({count:,}); "
        "check that these are the same services."
        for (mine, theirs), count in sorted(pairs.items())
        if mine != theirs and _UNKNOWN not in (mine, theirs)
    ]


def _shares(own: Timetable, matched: Mapping[str, float]) -> dict[str, float]:
    """For each course: the share of its mode's calls that are matched, as a mean over its stations.

    A matched course counts for its value in `matched`.
    """
    calls: Counter[tuple[str, str]] = Counter()
    hits: defaultdict[tuple[str, str], float] = defaultdict(float)
    for course in own.courses:
        for call in course.calls:
            calls[course.mode, call.station] += 1
            hits[course.mode, call.station] += matched.get(course.id, 0)
    return {
        course.id: fmean(
            hits[course.mode, call.station] / calls[course.mode, call.station] for call in course.calls
        )
        for course in own.courses
    }
