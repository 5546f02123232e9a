"""Matches courses one to one, as an assignment problem."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

from railloop.matcher.alignment import Agreement, Counterparts, agreement, align
from railloop.matcher.modes import Admitted
from railloop.schemas.schedule import Match
from railloop.schemas.timetable import Course, Timetable

_LARGEST_SHIFT_S = 3600
_SHIFT_BIN_S = 60
_SHIFT_SAMPLE = 400
_NEARLY_AS_GOOD = 0.97
_TOLERANCE_S = (120, 600)
_CANDIDATES = 8
_LEAST_STOPS = 0.6
_LEAST_SCORE = 0.4


class CourseMatcher:
    """Matches with a given correspondence of stations. `fixed` are the user's own decisions."""

    def __init__(
        self, own: Timetable, other: Timetable, fixed: Mapping[str, str | None], admitted: Admitted
    ) -> None:
        self._own, self._other, self._fixed, self._admitted = own, other, fixed, admitted
        calls = defaultdict(list)
        for course in other.courses:
            for call in course.calls:
                if call.time_s is not None:
                    calls[call.station].append((call.time_s, course.id))
        self._calls = {station: tuple(zip(*sorted(found), strict=True)) for station, found in calls.items()}

    def match(self, stations: Counterparts) -> tuple[dict[str, Match], dict[str, str], float]:
        """The matches, the reason for each course without one, and by how much the own times are later."""
        claimed = {name for names in stations.values() for name in names}
        shift_s = self._shift_s(stations, claimed)
        free = [course for course in self._own.courses if course.id not in self._fixed]
        options = {course.id: self._options(course, stations, claimed, shift_s) for course in free}
        # The first round only finds out how far apart the two timetables usually are.
        first = self._assign(options, _TOLERANCE_S[1])
        offsets_s = [abs(options[course][found.other].offset_s) for course, found in first.items()]
        tolerance_s = float(np.clip(2 * np.percentile(offsets_s or [0], 75), *_TOLERANCE_S))
        matches = self._assign(options, tolerance_s)
        for course, other in self._fixed.items():
            if other is not None:
                matches[course] = Match(
                    other, 1, align(self._own.course[course], self._other.course[other], stations, shift_s)
                )
        holder = {found.other: course for course, found in matches.items()}
        reasons = {
            course.id: self._reason(course, options.get(course.id), stations, holder, tolerance_s)
            for course in self._own.courses
            if course.id not in matches
        }
        return matches, reasons, shift_s

    def _near(
        self, course: Course, stations: Counterparts, shift_s: float, within_s: float
    ) -> Iterator[tuple[str, float]]:
        """The other's courses at this one's stations, each time with how much later this one is there."""
        modes = self._admitted.get(course.id, frozenset())
        for call in course.calls:
            for station in stations.get(call.station, ()) if call.time_s is not None else ():
                times_s, others = self._calls.get(station, ((), ()))
                time_s = (call.time_s or 0) - shift_s
                for index in range(
                    bisect_left(times_s, time_s - within_s), bisect_right(times_s, time_s + within_s)
                ):
                    if self._other.course[others[index]].mode in modes:
                        yield others[index], time_s - times_s[index]

    def _shift_s(self, stations: Counterparts, claimed: set[str]) -> float:
        """The offset that most courses agree on. Of a periodic timetable's near equals, the smallest."""
        offsets_s: list[list[float]] = []
        for course in self._own.courses[:: max(1, len(self._own.courses) // _SHIFT_SAMPLE)]:
            shared = Counter(other for other, _ in self._near(course, stations, 0, _LARGEST_SHIFT_S))
            most = max(shared.values(), default=0)
            found = (
                agreement(course, self._other.course[o], stations, claimed, 0)
                for o, n in shared.items()
                if 2 * n > most
            )
            fits = [each for each in found if each and each.stops >= _LEAST_STOPS]
            best = max((each.score(np.inf) for each in fits), default=0)
            offsets_s.append([each.offset_s for each in fits if each.score(np.inf) >= _NEARLY_AS_GOOD * best])
        shifts_s = np.arange(-_LARGEST_SHIFT_S, _LARGEST_SHIFT_S + 1, _SHIFT_BIN_S // 4)
        support = np.zeros(len(shifts_s))
        for own_s in filter(None, offsets_s):
            support += np.exp(-((np.subtract.outer(own_s, shifts_s) / _SHIFT_BIN_S) ** 2) / 2).max(axis=0)
        is_peak = (support >= np.roll(support, 1)) & (support >= np.roll(support, -1))
        peak_s = min(shifts_s[is_peak & (support >= _NEARLY_AS_GOOD * support.max())], key=abs)
        nearest_s = [min(own_s, key=lambda each_s: abs(each_s - peak_s)) for own_s in offsets_s if own_s]
        return float(
            np.median([each_s for each_s in nearest_s if abs(each_s - peak_s) <= _TOLERANCE_S[1]] or [0])
        )

    def _options(
        self, course: Course, stations: Counterparts, claimed: set[str], shift_s: float
    ) -> dict[str, Agreement]:
        closeness: defaultdict[str, float] = defaultdict(float)
        for other, later_s in self._near(course, stations, shift_s, 2 * _TOLERANCE_S[1]):
            closeness[other] += 1 / (1 + abs(later_s) / _TOLERANCE_S[1])
        options = {}
        for other in sorted(closeness, key=closeness.__getitem__, reverse=True):
            if found := agreement(course, self._other.course[other], stations, claimed, shift_s):
                options[other] = found
                if len(options) == _CANDIDATES:
                    break
        return options

    def _assign(self, options: Mapping[str, Mapping[str, Agreement]], tolerance_s: float) -> dict[str, Match]:
        """Each course can also go to a column of its own, which stands for no match."""
        taken = set(self._fixed.values())
        others = {course.id: column for column, course in enumerate(self._other.courses)}
        entries = [(row, len(others) + row, 2.0) for row in range(len(options))]
        for row, found in enumerate(options.values()):
            # Squaring keeps two poor matches from outweighing one good one.
            entries += [
                (row, others[other], 2 - (each.score(tolerance_s) - _LEAST_SCORE) ** 2 - 1e-6)
                for other, each in found.items()
                if other not in taken and _objection(each, tolerance_s) is None
            ]
        if not entries:
            return {}
        rows, columns, costs = zip(*entries, strict=True)
        graph = csr_array(
            (costs, (np.array(rows, np.int32), np.array(columns, np.int32))),
            shape=(len(options), len(others) + len(options)),
        )
        names, matches = list(options), {}
        for row, column in np.transpose(min_weight_full_bipartite_matching(graph)).tolist():
            if column < len(others):
                other = self._other.courses[column].id
                best = options[names[row]][other]
                matches[names[row]] = Match(other, round(best.score(tolerance_s), 3), best.calls)
        return matches

    def _reason(
        self,
        course: Course,
        options: Mapping[str, Agreement] | None,
        stations: Counterparts,
        holder: Mapping[str, str],
        tolerance_s: float,
    ) -> str:
        if options is None:
            return "left unmatched by the user"
        if not self._admitted.get(course.id):
            return f"no departure has its mode, {course.mode}, and those of other modes do not fit"
        if sum(call.station in stations for call in course.calls) < 2:
            return "fewer than two of its stations are matched"
        if not options:
            return f"no departure serves two of its stations in this order within {2 * _TOLERANCE_S[1]} s"
        best = max(
            options, key=lambda other: (options[other].score(tolerance_s), -abs(options[other].offset_s))
        )
        objection = _objection(options[best], tolerance_s) or f"went to course {holder.get(best)}"
        return f"the nearest departure, {best}, {objection}"


def _objection(found: Agreement, tolerance_s: float) -> str | None:
    if found.stops < _LEAST_STOPS:
        return f"agrees on only {found.stops:.0%} of the stops"
    if abs(found.offset_s) > tolerance_s:
        return f"runs {abs(found.offset_s):.0f} s {'earlier' if found.offset_s > 0 else 'later'}"
    if found.score(tolerance_s) < _LEAST_SCORE:
        return f"scores only {found.score(tolerance_s):.2f}"
    return None
