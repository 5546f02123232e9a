"""From one period of a timetable on its track to a periodic network."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, product

from railloop.schemas.periodic import EventKind, PeriodicActivity, PeriodicEvent, PeriodicNetwork
from railloop.schemas.record import CourseRecord, Record
from railloop.schemas.timetable import Course, Timetable, Turn
from railloop.settings.robust import PeriodSettings

_REPORTED_TO_S = 0.05  # simulators round to tenths


def twins(whole: Timetable, own: Sequence[Course], period_s: int) -> dict[str, tuple[str, int]]:
    """For each course that repeats one of the period's own: that one, and by how many periods it follows."""

    def pattern(course: Course) -> object:
        return round(course.start_s) % period_s, tuple((call.station, call.stops) for call in course.calls)

    by_pattern = {pattern(course): course for course in own}
    found = {
        course.id: (twin.id, round((course.start_s - twin.start_s) / period_s))
        for course in whole.courses
        if (twin := by_pattern.get(pattern(course)))
    }
    return found | {course.id: (course.id, 0) for course in own}


def periodic_network(
    timetable: Timetable, turns: Sequence[tuple[Turn, int]], fastest: Record, settings: PeriodSettings
) -> PeriodicNetwork:
    """The network of these courses, as yet without headways. The original may break its bounds.

    Each turn comes with the periods that its leaving course lies ahead. `fastest` gives the least running times.
    """
    start_s, period_s = round(settings.start), settings.length_s
    events: list[PeriodicEvent] = []
    activities: list[PeriodicActivity] = []
    for course in timetable.courses:
        own = list(_events(course, start_s))
        for index, (tail, head) in enumerate(pairwise(own), start=len(events)):
            activities.append(
                _aboard(course, tail, head, index, fastest[course.id], settings.max_running_factor)
            )
        events += own
    network = PeriodicNetwork(period_s, start_s, timetable, tuple(events), ())
    for turn, periods in turns:
        end, start = network.courses[turn.arriving][-1], network.courses[turn.leaving][0]
        duration_s = events[start].time_s + periods * period_s - events[end].time_s
        activities.append(PeriodicActivity("", "turn", end, start, math.ceil(turn.turn_s), None, duration_s))
    return with_activities(network, [*activities, *_changes(network, settings.transfer_s)])


def with_activities(network: PeriodicNetwork, more: Sequence[PeriodicActivity]) -> PeriodicNetwork:
    """Adds these, and numbers them from 1."""
    numbered = enumerate((*network.activities, *more), start=1)
    return replace(network, activities=tuple(replace(each, id=str(number)) for number, each in numbered))


def _events(course: Course, start_s: int) -> Iterator[PeriodicEvent]:
    """A pass without a time is no event. A stop without one is none either, so nobody boards there."""
    last, before_s = len(course.calls) - 1, -math.inf
    for number, call in enumerate(course.calls):
        arrival_s, departure_s = course.aim_s(number), call.time_s
        if arrival_s is None or departure_s is None:
            continue
        own: list[tuple[EventKind, float, bool]] = [("pass", departure_s, False)]
        if course.stops_at(number):
            if call.departure_s is None:
                departure_s += call.min_dwell_s or 0
            own = [("arrival", arrival_s, call.alighting), ("departure", departure_s, call.boarding)]
        for kind, time_s, is_open in own[number == 0 : 1 if number == last else 2]:
            # Rounded times can leave a run no time at all.
            before_s = max(round(time_s), before_s + (kind != "departure"))
            name = f"{course.id} {number} {kind}"
            yield PeriodicEvent(
                name, kind, course.id, number, call.station, round(before_s) - start_s, is_open
            )


def _aboard(
    course: Course, tail: PeriodicEvent, head: PeriodicEvent, at: int, fastest: CourseRecord, longest: float
) -> PeriodicActivity:
    duration_s = head.time_s - tail.time_s
    if tail.call == head.call:
        return PeriodicActivity(
            "", "dwell", at, at + 1, math.ceil(course.calls[tail.call].min_dwell_s or 0), None, duration_s
        )
    least_s = max(
        math.ceil(fastest.arrival_s[head.call] - fastest.departure_s[tail.call] - _REPORTED_TO_S), 1
    )
    return PeriodicActivity(
        "", "run", at, at + 1, least_s, max(math.floor(longest * least_s), duration_s), duration_s
    )


def _changes(network: PeriodicNetwork, transfer_s: int) -> Iterator[PeriodicActivity]:
    """All but the pointless: back to the stop that one came from, or to a train that only does as one's own."""
    events, timetable = network.events, network.timetable
    arriving: defaultdict[str, list[int]] = defaultdict(list)
    leaving: defaultdict[str, list[int]] = defaultdict(list)
    before: dict[int, str] = {}
    ahead: dict[int, list[str]] = {}
    for own in network.courses.values():
        stops = [index for index in own if events[index].kind != "pass"]
        for place, index in enumerate(stops):
            before[index] = events[stops[place - 1]].station
            ahead[index] = [events[later].station for later in stops[place + 1 :] if events[later].alights]
            if events[index].is_open:
                (arriving if events[index].alights else leaving)[events[index].station].append(index)
    walks_s: dict[tuple[str, str], float | None] = {(station, station): transfer_s for station in arriving}
    # A periodic network has no platforms, so the longest of their times is the one that always holds.
    for rule in sorted(timetable.transfer_rules, key=lambda rule: rule.transfer_s or 0):
        if rule.transfer_s is not None and not (rule.arriving.courses or rule.leaving.courses):
            walks_s[rule.arriving.station, rule.leaving.station] = rule.transfer_s
    walks_s |= {(each.from_station, each.to_station): each.transfer_s for each in timetable.transfer_times}
    for (here, there), walk_s in walks_s.items():
        for tail, head in product(arriving[here], leaving[there]):
            is_pointless = ahead[head][:1] == [before[tail]] or ahead[head] == ahead[tail][: len(ahead[head])]
            if walk_s is not None and not is_pointless:
                lower_s = math.ceil(walk_s)
                duration_s = (
                    lower_s + (events[head].time_s - events[tail].time_s - lower_s) % network.period_s
                )
                yield PeriodicActivity("", "change", tail, head, lower_s, None, duration_s)
