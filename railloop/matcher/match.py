"""Stations help to match courses, and matched courses show more stations. This goes round until both rest."""

from collections import defaultdict

from railloop.matcher.courses import CourseMatcher
from railloop.matcher.labels import Stations, by_label
from railloop.matcher.modes import Admitted, with_admitted_modes
from railloop.matcher.rhythms import Rhythms
from railloop.matcher.sequences import between_anchors, elected
from railloop.schemas.schedule import Corrections, Correspondence
from railloop.schemas.timetable import Course, Timetable

_MOST_ROUNDS = 8
_GOOD_SHARE = 0.9
_BEYOND_CHANCE_SHARE = 0.75
_CLEARLY_BETTER = 1.02


def match(own: Timetable, other: Timetable, corrections: Corrections | None = None) -> Correspondence:
    corrections = corrections or Corrections()
    best = with_admitted_modes(own, other, lambda admitted: _best(own, other, corrections, admitted))
    if doubt := _doubt(best, corrections):
        found_by = {name: how for name, how in best.found_by.items() if how != "sequence"}
        stations = {name: best.stations[name] for name in found_by}
        return Correspondence(stations, found_by, {}, dict.fromkeys(own.course, doubt))
    return best


def _best(own: Timetable, other: Timetable, corrections: Corrections, admitted: Admitted) -> Correspondence:
    """Modes that no course admits are left out first, lest their stops be taken for the stations beside them."""
    modes, given = frozenset().union(*admitted.values()), set(corrections.courses.values())
    other = Timetable(other.stations, tuple(c for c in other.courses if c.mode in modes or c.id in given))
    search = _MatchSearch(own, other, corrections, admitted)
    labelled = by_label(own, other, corrections.names)
    best = search.grown_from(labelled)
    if labelled and len(best.courses) < _GOOD_SHARE * len(admitted):
        # Labels can agree by chance, as when both sides number their stations from 1.
        unlabelled = search.grown_from({})
        if _total(unlabelled) > _CLEARLY_BETTER * _total(best) and not _doubt(unlabelled, corrections):
            return unlabelled
    return best


def common_reason(found: Correspondence) -> str | None:
    """The reason that every course without a match has, if there is one."""
    reasons = set(found.reasons.values())
    return reasons.pop() if len(reasons) == 1 else None


def _doubt(found: Correspondence, corrections: Corrections) -> str | None:
    """Why the matches may be chance. By times alone, any railway fits some trains of any other.

    One label is no more evidence than none, but any match that the user gave is.
    """
    if not found.courses or any(corrections.stations.values()) or any(corrections.courses.values()):
        return None
    wanted = len(found.courses) + len(found.reasons) - len(corrections.courses)
    labels = sum(
        how != "sequence" for name, how in found.found_by.items() if name not in corrections.stations
    )
    if labels > 1 or len(found.courses) >= _BEYOND_CHANCE_SHARE * wanted:
        return None
    return (
        f"{'only one' if labels else 'no'} station agrees by code, name or position, and the times of only "
        f"{len(found.courses)} of {wanted} courses fit, which may be chance; if these are the same railway, "
        "give some stations' names or stops in a table of stations"
    )


def _total(found: Correspondence) -> float:
    return sum(each.score * len(each.calls) for each in found.courses.values())


class _MatchSearch:
    def __init__(
        self, own: Timetable, other: Timetable, corrections: Corrections, admitted: Admitted
    ) -> None:
        self._own, self._other, self._admitted = own, other, admitted
        self._fixed = {name: dict.fromkeys(others, "user") for name, others in corrections.stations.items()}
        self._matcher = CourseMatcher(own, other, corrections.courses, admitted)

    def grown_from(self, labelled: Stations) -> Correspondence:
        taken = {other for others in self._fixed.values() for other in others}
        stations = {
            name: {o: how for o, how in others.items() if o not in taken} for name, others in labelled.items()
        }
        stations = {name: others for name, others in (stations | self._fixed).items() if others}
        found = self._matched(stations)
        for _ in range(_MOST_ROUNDS):
            if not self._add_stations(stations, found):
                break
            found = self._matched(stations)
        return self._pruned(stations, found)

    def _matched(self, stations: Stations) -> Correspondence:
        matches, reasons, shift_s = self._matcher.match(stations)
        return Correspondence({}, {}, matches, reasons, shift_s)

    def _add_stations(self, stations: Stations, found: Correspondence) -> bool:
        claimed = {other for others in stations.values() for other in others}

        def add(pairs: list[tuple[str, str]]) -> bool:
            new = [(own, other) for own, other in pairs if other not in claimed and own not in self._fixed]
            for own, other in new:
                stations.setdefault(own, {})[other] = "sequence"
            return bool(new)

        if add(list(elected(between_anchors(self._own, self._other, found.courses)))):
            return True
        used = {each.other for each in found.courses.values()}
        lonely: defaultdict[frozenset[str], list[Course]] = defaultdict(list)
        for name in found.reasons:
            lonely[self._admitted.get(name, frozenset())].append(self._own.course[name])
        pairs: list[tuple[str, str]] = []
        for modes, courses in lonely.items():
            spare = (c for c in self._other.courses if c.id not in used and c.mode in modes)
            rhythms = Rhythms(spare, max(self._own.rounding_s, self._other.rounding_s))
            pairs += elected(rhythms.votes(courses, stations, found.shift_s if found.courses else None))
        return add(pairs)

    def _pruned(self, stations: Stations, found: Correspondence) -> Correspondence:
        """Keeps the counterparts that matched courses use. Without any, a label stands and a guess does not."""
        used = {
            (self._own.course[name].calls[i].station, self._other.course[each.other].calls[j].station)
            for name, each in found.courses.items()
            for i, j in each.calls
        }
        kept = {}
        for name, others in stations.items():
            proven = {other: how for other, how in others.items() if (name, other) in used or how == "user"}
            if remaining := proven or {other: how for other, how in others.items() if how != "sequence"}:
                kept[name] = remaining
        counterparts = {name: tuple(others) for name, others in kept.items()}
        found_by = {name: next(iter(others.values())) for name, others in kept.items()}
        return Correspondence(counterparts, found_by, found.courses, found.reasons, found.shift_s)
