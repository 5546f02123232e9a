"""What a timetable as run means for the departures of a schedule.

A course may cover only part of its departure. Stops before that part keep their times, and stops after
it inherit the course's last delay. Stops that only the schedule knows are kept, with times in between.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from railloop.matcher.alignment import align
from railloop.schemas.schedule import Correspondence, Departure, Profile, Replacement, Schedule
from railloop.schemas.timetable import Call, Course, Timetable


def replacements(
    published: Timetable, as_run: Timetable, schedule: Schedule, found: Correspondence
) -> tuple[list[Replacement], list[str]]:
    """A matched course that is not in `as_run` is cancelled, and one that is only there is added.

    Also returns the added courses that could not be placed, having fewer than two matched stops.
    """
    builder = _ReplacementBuilder(schedule, found)
    replaced = [
        builder.replaced(course, as_run.course.get(course.id))
        for course in published.courses
        if course.id in found.courses
    ]
    added = {
        course.id: builder.added(course) for course in as_run.courses if course.id not in published.course
    }
    return [*replaced, *filter(None, added.values())], [name for name, each in added.items() if each is None]


class _ReplacementBuilder:
    def __init__(self, schedule: Schedule, found: Correspondence) -> None:
        self._schedule, self._found = schedule, found
        self._matched = [schedule.departures[schedule.number[each.other]] for each in found.courses.values()]
        uses = Counter((call.station, call.track) for each in self._matched for call in each.profile.calls)
        self._usual_facility = {each.station: each.id for each in schedule.facilities.values()}
        self._usual_facility |= {station: track or "" for (station, track), _ in reversed(uses.most_common())}

    def replaced(self, course: Course, ran: Course | None) -> Replacement:
        found = self._found.courses[course.id]
        departure = self._schedule.departures[self._schedule.number[found.other]]
        calls = [call.shifted(departure.time_s) for call in departure.profile.calls]
        if not found.calls:
            return Replacement(departure, (tuple(calls),) if ran else ())
        (first, head), (last, tail) = found.calls[0], found.calls[-1]
        own = {call.station: (call.station,) for call in course.calls}
        ran_as = dict(align(course, ran, own)) if ran else {}
        kept = [(i, j) for i, j in found.calls if i in ran_as]
        if ran is None or not kept:
            return _runs(departure, [calls[: head + 1]])
        # By the schedule's call: the call of the course as run.
        served = {j: ran_as[i] for i, j in kept}
        skipped = {
            j
            for i, j in found.calls
            if i not in ran_as or (course.stops_at(i) and not ran.stops_at(ran_as[i]))
        }
        start, end = 0 if first in ran_as else min(served), len(calls) - 1 if last in ran_as else max(served)
        run = []
        timed = _retimed(calls, {j: ran.calls[k] for j, k in served.items()})
        known = {k for i, k in ran_as.items() if course.stops_at(i)} | set(served.values())
        new = [k for k in range(len(ran.calls)) if k not in known and ran.stops_at(k)]
        for j in range(start, end + 1):
            while new and j in served and new[0] < served[j]:
                run += self._placed(ran.calls[new.pop(0)], departure)
            run += [timed[j]] * (j not in skipped)
        run += [
            call
            for k in new
            if end != tail or end == len(calls) - 1
            for call in self._placed(ran.calls[k], departure)
        ]
        return _runs(departure, [run] if first in ran_as else [calls[: head + 1], run])

    def added(self, course: Course) -> Replacement | None:
        """It joins the line that serves most of its stops in this order, so that waiting agents board it."""
        timetable, stations = self._schedule.timetable, self._found.stations
        models = {id(each.profile): each for each in self._matched}.values()
        model = max(
            models, key=lambda each: len(align(course, timetable.course[each.course], stations)), default=None
        )
        if model is None:
            return None
        stops = (call for number, call in enumerate(course.calls) if course.stops_at(number))
        calls = [placed for call in stops for placed in self._placed(call, model)]
        return Replacement(model, (tuple(calls),), course.id) if len(calls) > 1 else None

    def _placed(self, call: Call, departure: Departure) -> list[Call]:
        """The call at the facility that the departure or the other trains use, if its station is matched."""
        stations = self._found.stations.get(call.station, ())
        if not stations or call.time_s is None:
            return []
        own = next((each for each in departure.profile.calls if each.station in stations), None)
        station, track = (own.station, own.track) if own else (stations[0], self._usual_facility[stations[0]])
        return [Call(station, call.arrival_s, call.departure_s, track=track)]


def _runs(departure: Departure, runs: Iterable[list[Call]]) -> Replacement:
    return Replacement(departure, tuple(tuple(run) for run in runs if len(run) > 1))


def _retimed(calls: list[Call], actual: dict[int, Call]) -> list[Call]:
    """All calls with times: those that are `actual`, and the others moved as much as their neighbours."""
    planned_s = np.array([(call.due_s, call.time_s) for call in calls], dtype=np.float64).ravel()
    places, is_timed = np.arange(len(planned_s)), ~np.isnan(planned_s)
    planned_s = np.interp(places, places[is_timed], planned_s[is_timed])
    known_s = np.full(len(planned_s), np.nan)
    for number, call in actual.items():
        known_s[2 * number : 2 * number + 2] = np.array([call.arrival_s, call.departure_s], dtype=np.float64)
    is_known = ~np.isnan(known_s)
    late_s = (
        np.interp(places, places[is_known], (known_s - planned_s)[is_known], left=0) if is_known.any() else 0
    )
    # Where the course starts earlier than the schedule has it, the stops before must give way.
    times_s = np.minimum.accumulate((planned_s + late_s)[::-1])[::-1].reshape(-1, 2).tolist()
    return [
        replace(call, arrival_s=a_s, departure_s=d_s) for call, (a_s, d_s) in zip(calls, times_s, strict=True)
    ]


def with_replacements(schedule: Schedule, replaced: Iterable[Replacement]) -> Schedule:
    """The schedule as it would read after writing them back."""
    departures = {departure.course: [departure] for departure in schedule.departures}
    for each in replaced:
        old, name = each.departure, each.added or each.departure.course
        departures[name] = []
        for number, calls in enumerate(each.runs):
            start_s = calls[0].time_s or 0
            profile = Profile(
                old.profile.line, old.profile.id, old.profile.mode, tuple(c.shifted(-start_s) for c in calls)
            )
            course = f"{name}~{number + 1}" if number else name
            departures[name].append(Departure(course, profile, each.added or old.id, start_s, old.vehicle))
    return replace(
        schedule, departures=tuple(each for runs in departures.values() for each in runs), chains=()
    )
