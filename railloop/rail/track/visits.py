"""Which trains the timetable has in one place at one time, so that they cannot share a track."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from operator import attrgetter

from railloop.rail.track.graph import Passage
from railloop.rail.track.line_graph import Hop, hop_of
from railloop.schemas.timetable import Course, Timetable

# A timetable that is finer than this also shows which trains follow too closely for one platform.
_REOCCUPATION_S = 60
_PLATFORM_HEADWAY_S = 90
_SPARE_TRACK_WITHIN_S = 150
LONGEST_STAY_S = 1800
SHUNTING_S = 420
"""The shortest layover in which a vehicle can go to a siding and come back."""


@dataclass(eq=False, slots=True)
class Visit:
    """A train in a station or on a section, by the timetable.

    `before` and `after` are the stations that it comes from and goes to. `clashes` are the visits that
    need another track. A vehicle that stays for its next course makes one visit for both.
    """

    before: str | None
    after: str | None
    start_s: float
    end_s: float
    doubt_s: float
    wanted_track: str | None = None
    clashes: set["Visit"] = field(default_factory=set)
    track: int = -1

    def overlap_s(self, other: "Visit") -> float:
        """How long the one that comes second would wait for the other, at worst if they come together."""
        first, second = sorted((self, other), key=lambda visit: (visit.start_s, -visit.end_s))
        return first.end_s - second.start_s

    def meets(self, other: "Visit") -> bool:
        """Whether the two cross here: they cannot do that on one track, however briefly they stop."""
        opposed = None not in (self.before, self.after) and (self.before, self.after) == (
            other.after,
            other.before,
        )
        return opposed and self.before != self.after and self.overlap_s(other) >= 0


class Visits:
    """Every visit, by place in order of time, and along each course: station, section, station..."""

    def __init__(
        self, timetable: Timetable, passages: Mapping[str, list[Passage]], stays: Mapping[str, str]
    ) -> None:
        self._rounding_s = timetable.rounding_s
        self._passages = passages
        self.of_course = {course: _along(path) for course, path in passages.items()}
        for course, path in passages.items():
            for passage, visit in zip(path, self.of_course[course][::2], strict=True):
                if passage.call is not None:
                    visit.wanted_track = timetable.course[course].calls[passage.call].track
        for arriving, leaving in stays.items():
            stay, start = self.of_course[arriving][-1], self.of_course[leaving][0]
            stay.after, stay.end_s = start.after, start.end_s
            self.of_course[leaving][0] = stay
        at_station: defaultdict[str, dict[Visit, None]] = defaultdict(dict)
        self.on_section: defaultdict[Hop, list[Visit]] = defaultdict(list)
        for course, path in passages.items():
            for passage, visit in zip(path, self.of_course[course][::2], strict=True):
                at_station[passage.station][visit] = None
            for (one, other), visit in zip(pairwise(path), self.of_course[course][1::2], strict=True):
                self.on_section[hop_of(one.station, other.station)].append(visit)
        self.at_station = {station: sorted(visits, key=_by_time) for station, visits in at_station.items()}
        for visits in self.on_section.values():
            visits.sort(key=_by_time)
        self._mark_overlaps()
        self._mark_overtakings()
        self._mark_exchanges(timetable)
        for visits in self.at_station.values():
            self._mark_overloads(visits, attrgetter("before"), _PLATFORM_HEADWAY_S)
            self._mark_overloads(visits, attrgetter("after"), _PLATFORM_HEADWAY_S)
        for visits in self.on_section.values():
            self._mark_overloads(visits, attrgetter("before"), _REOCCUPATION_S)

    def _mark_overloads(
        self, visits: list[Visit], line: Callable[[Visit], str | None], headway_s: float
    ) -> None:
        """Rounding explains a few trains close together, but not a queue that keeps growing."""
        queues: defaultdict[str | None, list[list[Visit]]] = defaultdict(list)
        for visit in filter(line, visits):
            own = queues[line(visit)]
            if own and visit.start_s < own[-1][0].start_s + len(own[-1]) * headway_s:
                own[-1].append(visit)
            else:
                own.append([visit])
        for queue in (queue for own in queues.values() for queue in own):
            backlog_s = max(queue[0].start_s + place * headway_s - v.start_s for place, v in enumerate(queue))
            if backlog_s > self._rounding_s + 2 * headway_s:
                for one, other in pairwise(queue):
                    _part(one, other)

    def _mark_exchanges(self, timetable: Timetable) -> None:
        """Two trains that wait for each other, or pass on a portion, must stand side by side, however short their stops."""

        def visit(course: str, call: int) -> Visit:
            return self.of_course[course][2 * [p.call for p in self._passages[course]].index(call)]

        waits = {
            (visit(c.course, c.call), visit(c.feeder, c.feeder_call)): c.is_portion
            for c in timetable.connections
        }
        for (one, other), is_portion in waits.items():
            if (is_portion or (other, one) in waits) and one is not other:
                _part(one, other)

    def _mark_overlaps(self) -> None:
        margin_s = _REOCCUPATION_S if self._rounding_s < _REOCCUPATION_S else 0
        for visits in self.at_station.values():
            for one, other in _near_in_time(visits, margin_s):
                tolerance_s = self._rounding_s + one.doubt_s + other.doubt_s
                if one.overlap_s(other) + margin_s > tolerance_s or one.meets(other):
                    _part(one, other)
            # A vehicle that reverses must have left by the way on which the next one comes.
            for one, other in _near_in_time(visits, _SPARE_TRACK_WITHIN_S):
                if one.before is not None and one.before == one.after == other.before:
                    _part(one, other)
        for visits in self.on_section.values():
            for one, other in _near_in_time(visits, 0):
                if one.before != other.before and one.overlap_s(other) > self._rounding_s:
                    _part(one, other)

    def _mark_overtakings(self) -> None:
        """Follows each pair of trains that are on a section together, or in a station."""
        place = {
            visit: (course, index)
            for course, visits in self.of_course.items()
            for index, visit in enumerate(visits)
            if index % 2
        }
        followed = set()
        for visits in self.on_section.values():
            for one, other in _near_in_time(visits, LONGEST_STAY_S):
                if one.before == other.before and (one, other) not in followed:
                    (first, start), (second, other_start) = place[one], place[other]
                    if self._may_change_order(first, start, second, other_start):
                        pairs = _common_run(self.of_course[first], start, self.of_course[second], other_start)
                        followed.update(pairs)
                        self._mark_order_changes(pairs)

    def _may_change_order(self, first: str, start: int, second: str, other_start: int) -> bool:
        """Whether the train that enters a section first is no longer ahead on leaving its far station."""
        one, other = self.of_course[first], self.of_course[second]
        return (
            one[start].end_s >= other[other_start].end_s
            or one[start + 1].end_s >= other[other_start + 1].end_s
            or one[start].start_s == other[other_start].start_s
        )

    def _mark_order_changes(self, pairs: list[tuple[Visit, Visit]]) -> None:
        """`pairs` run section, station, ..., section. A lead within the rounding tells no order."""
        clear_leads = []
        largest_s = 0.0
        for index in range(0, len(pairs), 2):
            one, other = pairs[index]
            tolerance_s = self._rounding_s + one.doubt_s + other.doubt_s
            leads_s = (index, other.start_s - one.start_s), (index + 1, other.end_s - one.end_s)
            clear_leads += [(border, lead_s > 0) for border, lead_s in leads_s if abs(lead_s) > tolerance_s]
            largest_s = max(largest_s, *(abs(lead_s) for _, lead_s in leads_s))
        # Rounding may excuse a wrong order at the start. But the trains would keep that order, which
        # matters if the one behind is to get far ahead.
        first_lead_s = pairs[0][1].start_s - pairs[0][0].start_s
        if clear_leads and clear_leads[0][0] and largest_s > self._rounding_s + 2 * _PLATFORM_HEADWAY_S:
            clear_leads.insert(0, (0, first_lead_s > 0 if first_lead_s else not clear_leads[0][1]))
        for (start, was_ahead), (end, is_ahead) in pairwise(clear_leads):
            if was_ahead != is_ahead:
                stretch = pairs[start:end]
                slow = 0 if was_ahead else 1
                stations = pairs[start | 1 : end : 2]
                waits = [
                    pair for pair in stations if pair[slow].end_s - pair[slow].start_s >= _REOCCUPATION_S
                ]
                longest_wait = max(
                    waits, key=lambda pair: pair[slow].end_s - pair[slow].start_s, default=None
                )
                for one, other in [longest_wait] if longest_wait else stretch:
                    _part(one, other)


def _by_time(visit: Visit) -> tuple[float, float]:
    return visit.start_s, visit.end_s


def _part(one: Visit, other: Visit) -> None:
    one.clashes.add(other)
    other.clashes.add(one)


def _along(path: list[Passage]) -> list[Visit]:
    visits = []
    for before, here, after in zip([None, *path], path, [*path[1:], None], strict=False):
        ends = before.station if before else None, after.station if after else None
        visits.append(Visit(*ends, here.arrival_s, here.departure_s, here.doubt_s))
        if after:
            doubt_s = max(here.doubt_s, after.doubt_s)
            visits.append(Visit(here.station, after.station, here.departure_s, after.arrival_s, doubt_s))
    return visits


def _near_in_time(visits: Sequence[Visit], margin_s: float) -> Iterator[tuple[Visit, Visit]]:
    for index, one in enumerate(visits):
        for later in range(index + 1, len(visits)):
            if visits[later].start_s > one.end_s + margin_s:
                break
            yield one, visits[later]


def _common_run(
    one: list[Visit], start: int, other: list[Visit], other_start: int
) -> list[tuple[Visit, Visit]]:
    """The visits of two courses for as long as they go the same way, around a section that they share."""

    def share(offset: int) -> bool:
        if not (0 < start + offset < len(one) and 0 < other_start + offset < len(other)):
            return False
        mine, theirs = one[start + offset], other[other_start + offset]
        return (mine.before, mine.after) == (theirs.before, theirs.after)

    first = last = 0
    while share(first - 2):
        first -= 2
    while share(last + 2):
        last += 2
    return [(one[start + offset], other[other_start + offset]) for offset in range(first, last + 1)]


def tracks_needed(visits: Sequence[Visit]) -> int:
    """How many tracks keep all clashing visits apart, when each takes the first that it can."""
    track: dict[Visit, int] = {}
    for visit in visits:
        taken = {track[other] for other in visit.clashes if other in track}
        track[visit] = min(set(range(len(taken) + 1)) - taken)
    return max(track.values(), default=-1) + 1


def assign_tracks(visits: Sequence[Visit], choices: Callable[[Visit], Sequence[int]]) -> None:
    """Gives each visit the first of its choices with no clash and, if it can, no train just ahead."""
    last: dict[int, Visit] = {}
    for visit in visits:

        def crowding(track: int, visit: Visit = visit) -> tuple[int, float]:
            ahead = last.get(track)
            closeness_s = 0.0 if ahead is None else ahead.end_s - visit.start_s + _SPARE_TRACK_WITHIN_S
            return sum(other.track == track for other in visit.clashes), max(0.0, closeness_s)

        visit.track = min(choices(visit), key=crowding)
        if visit.track not in last or last[visit.track].end_s < visit.end_s:
            last[visit.track] = visit


def stays_at_platform(timetable: Timetable) -> dict[str, str]:
    """The turns whose vehicle waits where it arrived. After a long layover it has been to a siding.

    Of a train that divides, the portion that leaves first keeps the platform. Trains that join do so off the
    track, so that the one that comes first cannot shut the other out.
    """
    portions = Counter(turn.leaving for turn in timetable.turns)
    first: dict[str, Course] = {}
    for turn in timetable.turns:
        leaving = timetable.course[turn.leaving]
        if turn.arriving not in first or leaving.start_s < first[turn.arriving].start_s:
            first[turn.arriving] = leaving
    return {
        name: leaving.id
        for name, leaving in first.items()
        if portions[leaving.id] == 1
        and timetable.course[name].calls[-1].station == leaving.calls[0].station
        and leaving.start_s - timetable.course[name].end_s <= LONGEST_STAY_S
    }
