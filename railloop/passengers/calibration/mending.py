"""Times for every stop, bad records included: a train that was badly recorded still carried its passengers."""

from bisect import bisect_right
from itertools import pairwise

import numpy as np
import pandas as pd

from railloop.schemas.demand import Flags, Floats
from railloop.schemas.timetable import Call, Course, Station, Timetable

_RUN_TO_DWELL = 4  # only where no planned times say how a gap is to be shared out


def mended_times(stops: pd.DataFrame) -> pd.DataFrame:
    """`mended_arrival_s` and `mended_departure_s`, which run forward, and whether the stop's own are `in_order`.

    The most times that run forward are believed. Between them a train is taken to be as late as around them.
    The mended times are NaN for a course with a single stop, or with no time at all.
    """
    times_s, planned_s = (
        stops[[f"{kind}arrival_s", f"{kind}departure_s"]].to_numpy().ravel() for kind in ("", "planned_")
    )
    mended_s, is_believed = np.full(len(times_s), np.nan), np.ones(len(times_s), dtype=bool)
    for start, end in pairwise([*np.flatnonzero(stops["call"] == 0), len(stops)]):
        own = slice(2 * start + 1, 2 * end - 1)  # from the first departure to the last arrival
        forward = _longest_forward(times_s[own])
        is_believed[own] = forward | np.isnan(times_s[own])
        if forward.any():
            mended_s[own] = _filled(times_s[own], forward, planned_s[own])
            mended_s[own.start - 1], mended_s[own.stop] = mended_s[own.start], mended_s[own.stop - 1]
    columns = {"mended_arrival_s": mended_s[::2], "mended_departure_s": mended_s[1::2]}
    return pd.DataFrame(columns | {"in_order": is_believed[::2] & is_believed[1::2]}, index=stops.index)


def _longest_forward(times_s: Floats) -> Flags:
    """Marks a longest subsequence that never falls."""
    ends_s: list[float] = []
    lengths = {}
    for index in np.flatnonzero(~np.isnan(times_s)).tolist():
        lengths[index] = length = bisect_right(ends_s, times_s[index])
        ends_s[length : length + 1] = [times_s[index]]
    marked, wanted = np.zeros(len(times_s), dtype=bool), len(ends_s) - 1
    for index, length in reversed(lengths.items()):
        if length == wanted:
            marked[index], wanted = True, wanted - 1
    return marked


def _filled(times_s: Floats, is_known: Flags, planned_s: Floats) -> Floats:
    if is_known.all():
        return times_s
    steps = np.arange(len(times_s))
    if np.isnan(planned_s).any():
        shares = np.cumsum(np.where(steps % 2, _RUN_TO_DWELL, 1))
        return np.asarray(np.interp(shares, shares[is_known], times_s[is_known]))
    guessed_s = planned_s + np.interp(steps, steps[is_known], (times_s - planned_s)[is_known])
    next_known_s = np.minimum.accumulate(np.where(is_known, times_s, np.inf)[::-1])[::-1]
    return np.maximum.accumulate(np.minimum(guessed_s, next_known_s))


def as_run(stops: pd.DataFrame) -> Timetable:
    """One day's stops, all of which have mended times. Its calls are in the order of the rows."""
    calls: dict[str, list[Call]] = {}
    rows = stops[["course", "station", "mended_arrival_s", "mended_departure_s"]].itertuples(index=False)
    for course, station, arrival_s, departure_s in rows:
        calls.setdefault(course, []).append(Call(station, arrival_s, departure_s))
    courses = tuple(Course(course, tuple(own)) for course, own in calls.items())
    return Timetable(tuple(map(Station, stops["station"].unique())), courses)
