"""Stations found by running times alone, where no code, name or matched course gives a start."""

from collections import Counter, defaultdict
from collections.abc import Iterable

import numpy as np

from railloop.matcher.alignment import Counterparts
from railloop.matcher.sequences import Votes
from railloop.schemas.demand import Floats, Ints
from railloop.schemas.timetable import Course

_Reading = tuple[str, ...]
"""For each stop of a course: the other timetable's station there, or nothing."""

_COURSE_STRIDE_S = 1e7
_MOST_COURSES = 600
_NEAR_S = 60
# A fit counts 1 for each stop that is exactly where it should be.
_LEAST_FIT = 0.7
_CLEAR_LEAD = 0.25
_ON_TIME_BONUS = 0.5
_LEAST_STOPS_WITHOUT_SHIFT = 4


class Rhythms:
    """Finds a course's counterpart by nothing but the times between its stops."""

    def __init__(self, courses: Iterable[Course], rounding_s: int) -> None:
        calls = [
            (number, call.station, call.due_s, call.time_s)
            for number, course in enumerate(courses)
            for call in course.calls
            if call.stops and call.time_s is not None
        ]
        self._stations = [station for _, station, _, _ in calls]
        self._course = np.array([call[0] for call in calls], dtype=np.int64)
        self._arrival_s, self._time_s = (
            np.array([call[2:] for call in calls], dtype=np.float64).reshape(-1, 2).T
        )
        self._keys = self._course * _COURSE_STRIDE_S + self._time_s
        self._blur_s = max(20, rounding_s * 0.6)

    def votes(self, courses: list[Course], stations: Counterparts, shift_s: float | None) -> Votes:
        """Courses with the same stops vote together, for the stations that fit them best by a clear lead.

        One course may fit several lines by chance, but only the right line fits them all.
        """
        owner = {other: own for own, others in stations.items() for other in others}
        fits: defaultdict[tuple[str, ...], list[dict[_Reading, float]]] = defaultdict(list)
        for course in courses[:: len(courses) // _MOST_COURSES + 1] if len(self._keys) else ():
            stops = [call for call in course.calls if call.stops and call.time_s is not None]
            if len(stops) > 1:
                times_s = np.array([(call.due_s, call.time_s) for call in stops], dtype=np.float64).T
                fits[tuple(call.station for call in stops)].append(self._readings(times_s, shift_s))
        votes: Votes = defaultdict(Counter)
        for pattern, found in fits.items():
            totals: defaultdict[_Reading, float] = defaultdict(float)
            for reading, fit in (item for each in found for item in each.items()):
                if all(
                    owner.get(other, own) == own for own, other in zip(pattern, reading, strict=True) if other
                ):
                    totals[reading] += fit
            best, *rivals = sorted(totals, key=totals.__getitem__, reverse=True) or [()]
            rival = next(
                (r for r in rivals if any(a and b and a != b for a, b in zip(r, best, strict=True))), ()
            )
            is_told = shift_s is not None or len(pattern) * len(found) >= _LEAST_STOPS_WITHOUT_SHIFT
            if is_told and totals[best] - totals[rival] >= _CLEAR_LEAD * len(found) ** 0.5:
                for own, other in zip(pattern, best, strict=False):
                    if other:
                        votes[other][own] += len(found)
        return votes

    def _fit(self, times_s: Floats, course: Ints, offset_s: Floats) -> tuple[Ints, Floats]:
        """For each trial of a course and an offset: the nearest call to each stop, and how far off it is."""
        arrival_s, time_s = (each - offset_s[:, None] for each in times_s)
        after = np.searchsorted(self._keys, course[:, None] * _COURSE_STRIDE_S + time_s)
        calls = np.clip([after - 1, after], 0, len(self._keys) - 1)
        by_departure_s, by_arrival_s = time_s - self._time_s[calls], arrival_s - self._arrival_s[calls]
        off_s = np.where(abs(by_departure_s) < abs(by_arrival_s), by_departure_s, by_arrival_s)
        off_s[self._course[calls] != course[:, None]] = _COURSE_STRIDE_S
        is_after = abs(off_s[1]) < abs(off_s[0])
        return np.where(is_after, calls[1], calls[0]), np.where(is_after, off_s[1], off_s[0])

    def _readings(self, times_s: Floats, shift_s: float | None) -> dict[_Reading, float]:
        """The good fits of one course. Without a known shift, they may be up to half an hour away."""
        times_s = times_s - (shift_s or 0)
        anchor_s = times_s[1, times_s.shape[1] // 2]
        anchors = np.flatnonzero(abs(self._time_s - anchor_s) <= (1800 if shift_s is None else 2 * _NEAR_S))
        if not len(anchors):
            return {}
        course, offset_s = self._course[anchors], anchor_s - self._time_s[anchors]
        offset_s += np.median(np.clip(self._fit(times_s, course, offset_s)[1], -_NEAR_S, _NEAR_S), axis=1)
        calls, off_s = self._fit(times_s, course, offset_s)
        hits = (abs(off_s) <= 2 * self._blur_s) & (np.diff(calls, axis=1, prepend=-1) != 0)
        spanned = (
            np.where(hits, calls, 0).max(axis=1) - np.where(hits, calls, len(self._keys)).min(axis=1) + 1
        )
        skipped = np.maximum(0, spanned - hits.sum(axis=1))
        fit = (np.exp(-((off_s / self._blur_s) ** 2) / 2) * hits).sum(axis=1) - skipped / 2
        good = np.flatnonzero(fit >= _LEAST_FIT * times_s.shape[1])
        fit += _ON_TIME_BONUS * np.exp(-((offset_s / _NEAR_S) ** 2) / 2)
        return {
            tuple(
                self._stations[call] if hit else ""
                for call, hit in zip(calls[trial], hits[trial], strict=True)
            ): fit[trial]
            for trial in good[np.argsort(fit[good], kind="stable")]
        }
