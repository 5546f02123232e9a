"""Calls, occupations and a timetable as run, from observations that may have gaps."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from railloop.metrics.log import Occupation
from railloop.metrics.trains import CallRow, table_of_calls
from railloop.schemas.clock import DAY_S
from railloop.schemas.errors import Faults, did_you_mean, refusal
from railloop.schemas.infrastructure import Route
from railloop.schemas.observation import Observation, ObservedCall
from railloop.schemas.timetable import Call, Course, StationFinder, Timetable

_NOTICED_S = 60


def _row(
    course: str, number: int, planned: Call, actual: Call | None, *, is_first: bool, is_last: bool
) -> CallRow:
    """A pass has one time, which files give as either."""
    arrival_s, departure_s = (None, None) if actual is None else (actual.arrival_s, actual.departure_s)
    if actual is not None and not planned.stops and not is_first:
        arrival_s, departure_s = actual.due_s, actual.time_s
    planned_s = None if is_first else planned.due_s, None if is_last else planned.departure_s
    actual_s = None if is_first else arrival_s, None if is_last else departure_s
    return course, planned.station, *planned_s, *actual_s, number, planned.stops or is_first or is_last


def calls_table(observation: Observation) -> pd.DataFrame:
    """By the file's own planned times. A log may begin and end in mid-course."""
    rows = []
    for course, calls in observation.calls.items():
        for number, call in enumerate(calls):
            is_first = number == 0 and call.actual.arrival_s is None
            rows.append(_row(course, number, call.planned, call.actual, is_first=is_first, is_last=False))
    return table_of_calls(rows)


def occupations(observation: Observation, routes: Mapping[str, Route]) -> tuple[list[Occupation], bool]:
    """Also whether any is approximate. A route that the track does not have stands for itself."""
    found = []
    for use in observation.uses:
        start_s = next((time_s for time_s in (use.reserved_s, use.entered_s) if time_s is not None), math.nan)
        end_s = math.nan if use.released_s is None else use.released_s
        parts = (
            [part.resources for part in routes[use.route].parts] if use.route in routes else [(use.route,)]
        )
        for number, resources in enumerate(parts):
            released_s = use.parts_released_s.get(number, end_s) if number < len(parts) - 1 else end_s
            found += [Occupation(use.course, resource, start_s, released_s) for resource in resources]
    return found, any(use.reserved_s is None or use.released_s is None for use in observation.uses)


class Placed:
    """Observations laid on the calls of a published timetable."""

    def __init__(self, observation: Observation, timetable: Timetable) -> None:
        self._observation, self._timetable = observation, timetable
        self._seen: dict[str, dict[int, ObservedCall]] = {}
        finder = StationFinder(timetable)
        strangers = [name for name in observation.calls if name not in timetable.course]
        if strangers and len(strangers) == len(observation.calls):
            place = observation.calls[strangers[0]][0].place
            raise refusal(
                place, f"unknown course {strangers[0]!r}{did_you_mean(strangers[0], timetable.course)}"
            )
        self.warnings = [
            f"{len(strangers)} trains, such as {name}, are not in the timetable, and were left out."
            for name in strangers[:1]
        ]
        with Faults() as faults:
            for name in (name for name in observation.calls if name in timetable.course):
                self._seen[name] = _matched(timetable.course[name], observation.calls[name], finder, faults)

    @property
    def first_late_s(self) -> float:
        """When a train was first seen to be late, or to miss a call."""
        table = self.calls_table()
        missed_s = [
            self._timetable.course[name].calls[number].due_s
            for name, seen in self._seen.items()
            for number, call in seen.items()
            if not call.was_reached
        ]
        late_s = table.loc[table["delay_s"] > _NOTICED_S, "planned_arrival_s"]
        return float(min((time_s for time_s in (*late_s, *missed_s) if time_s is not None), default=math.inf))

    def calls_table(self) -> pd.DataFrame:
        """Every call of the courses that were seen."""
        rows = []
        for name, seen in self._seen.items():
            calls = self._timetable.course[name].calls
            for number, call in enumerate(calls):
                actual = seen[number].actual if number in seen else None
                rows.append(
                    _row(name, number, call, actual, is_first=number == 0, is_last=number == len(calls) - 1)
                )
        return table_of_calls(rows)

    def assumptions(self, published: Timetable) -> list[str]:
        unseen = sum(
            not any(
                c.actual.time_s is not None or not c.was_reached for c in self._seen.get(name, {}).values()
            )
            for name in published.course
        )
        has_gaps = self.calls_table().query("call > 0 and stops")["arrival_s"].isna().any()
        return [f"{unseen} courses were not observed, and are taken to have run on time."] * bool(unseen) + [
            "Where a time is missing, a train is as late as around it, unless it never got there."
        ] * bool(has_gaps)

    def as_run(self, published: Timetable) -> Timetable:
        return replace(published, courses=tuple(map(self._filled, published.courses)))

    def _filled(self, course: Course) -> Course:
        seen = self._seen.get(course.id, {})
        planned_s = np.array([(call.due_s, call.time_s) for call in course.calls], dtype=np.float64).ravel()
        actual_s = np.full(len(planned_s), np.nan)
        for number, call in seen.items():
            actual_s[2 * number : 2 * number + 2] = np.array(
                [call.actual.arrival_s, call.actual.departure_s], dtype=np.float64
            )
        places, has_plan, is_seen = np.arange(len(planned_s)), ~np.isnan(planned_s), ~np.isnan(actual_s)
        planned_s = np.interp(places, places[has_plan], planned_s[has_plan])
        late_s = np.interp(places, places[is_seen], (actual_s - planned_s)[is_seen]) if is_seen.any() else 0
        # An early arrival says nothing of when the train left.
        guessed_s = planned_s + np.maximum(0, late_s)
        guessed_s = np.fmin(guessed_s, np.fmin.accumulate(actual_s[::-1])[::-1])
        times_s = np.maximum.accumulate(np.where(is_seen, actual_s, guessed_s)).reshape(-1, 2).tolist()
        missed = {number for number, call in seen.items() if not call.was_reached}
        last_seen = max(
            (number for number, call in seen.items() if call.actual.time_s is not None), default=-1
        )
        reached = min((number for number in missed if number > last_seen), default=len(course.calls))
        if course.id in self._observation.aborted:
            reached = max(seen, default=-1) + 1
        calls = (
            replace(
                call,
                arrival_s=arrival_s,
                departure_s=departure_s,
                boarding=call.boarding and number < reached and number not in missed,
                alighting=call.alighting and number < reached and number not in missed,
            )
            for number, (call, (arrival_s, departure_s)) in enumerate(zip(course.calls, times_s, strict=True))
        )
        return replace(course, calls=tuple(calls))


def _matched(
    course: Course, observed: list[ObservedCall], finder: StationFinder, faults: Faults
) -> dict[int, ObservedCall]:
    """Each observation goes to the course's next call at its station. Passes at other places are left out."""
    seen: dict[int, ObservedCall] = {}
    for call in observed:
        try:
            station = finder.find(call.actual.station)
        except ValueError as error:
            if call.actual.stops:
                faults.add(call.place, str(error))
            continue
        visits = [
            number
            for number, each in enumerate(course.calls)
            if each.station == station and number not in seen
        ]
        ahead = [number for number in visits if number > max(seen, default=-1)] or visits
        if ahead:
            planned_s, time_s = course.calls[ahead[0]].time_s, call.actual.time_s
            days = round((planned_s - time_s) / DAY_S) if planned_s is not None and time_s is not None else 0
            seen[ahead[0]] = replace(call, actual=call.actual.shifted(days * DAY_S))
        elif call.actual.stops:
            hint = did_you_mean(station, {each.station for each in course.calls} - {station})
            faults.add(call.place, f"course {course.id!r} has no further call at {station!r}{hint}")
    return seen
