"""Observed times: a table, or OpenTrack's timetable XML with actual times."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from itertools import accumulate, pairwise
from pathlib import Path

from railloop.connectors.calls import past_midnight
from railloop.connectors.opentrack.timetable_xml import read_actual_times
from railloop.connectors.tables import YES_OR_NO, Table
from railloop.schemas.clock import DAY_S, HOUR_S, parse_date_time
from railloop.schemas.errors import Faults, Place, refusal
from railloop.schemas.observation import Observation, ObservedCall
from railloop.schemas.timetable import Call

_COURSE_COLUMNS = ("course", "train", "trip_id")
_TIMES = ("arrival", "departure", "planned_arrival", "planned_departure")
_LONGEST_PAUSE_S = 18 * HOUR_S


def is_observed_table(table: Table) -> bool:
    names = {name.removesuffix("_s") for name in table.header(["station", *_COURSE_COLUMNS])[1]}
    return "station" in names and not names.isdisjoint(_COURSE_COLUMNS) and not names.isdisjoint(_TIMES[:2])


def observation_of_calls(rows: Iterable[tuple[str, ObservedCall]], notes: Iterable[str]) -> Observation:
    """From each call with its course, in the order of running."""
    calls: dict[str, list[ObservedCall]] = {}
    for course, call in rows:
        calls.setdefault(course, []).append(call)
    for own in calls.values():
        planned, actual = (
            past_midnight([getattr(call, side) for call in own]) for side in ("planned", "actual")
        )
        own[:] = [
            replace(call, planned=p, actual=_beside(a, p))
            for call, p, a in zip(own, planned, actual, strict=True)
        ]
    with Faults() as faults:
        for call in (call for own in calls.values() for call in own):
            arrival_s, departure_s = call.actual.arrival_s, call.actual.departure_s
            if arrival_s is not None and departure_s is not None and departure_s < arrival_s:
                faults.add(
                    call.place, "the train leaves before it arrives; correct or empty one of the times"
                )
    return Observation(calls, notes=tuple(notes))


def _beside(actual: Call, planned: Call) -> Call:
    """A train that was due before midnight and came after it is not a day early."""
    if actual.time_s is None or planned.time_s is None:
        return actual
    return actual.shifted(DAY_S * round((planned.time_s - actual.time_s) / DAY_S))


def read_observed_table(table: Table) -> Observation:
    """One day's rows, in any order. Times are clock times, or seconds in a column that ends in `_s`."""
    names = table.header(["station", *_COURSE_COLUMNS])[1]
    course_column = next(name for name in _COURSE_COLUMNS if name in names)
    columns = [f"{name}_s" if f"{name}_s" in names else name for name in _TIMES]
    flags = "canceled" if "canceled" in names else "cancelled"
    read = []
    with Faults() as faults:
        for line, (course, station, flag, *cells) in table.records(
            [course_column, "station"], [flags, *columns]
        ):
            if not course or not station:
                faults.add(table.place(line), "the course or the station is missing; fill it in")
            try:
                read.append(
                    (
                        course,
                        station,
                        table.place(line),
                        _is_cancelled(flag),
                        [*map(parse_moment, cells, columns)],
                    )
                )
            except ValueError as error:
                faults.add(table.place(line), str(error))
    first_day = min((day for *_, moments in read for day, _ in moments if day), default=date.min)
    by_course: dict[str, list[ObservedCall]] = {}
    for course, station, place, is_cancelled, moments in read:
        times_s = [
            time_s + DAY_S * (day - first_day).days if day and time_s is not None else time_s
            for day, time_s in moments
        ]
        planned, actual = Call(station, times_s[2], times_s[3]), Call(station, times_s[0], times_s[1])
        by_course.setdefault(course, []).append(ObservedCall(planned, actual, place, not is_cancelled))
    rows = []
    is_dated = first_day != date.min
    with Faults() as faults:
        for course, calls in by_course.items():
            ordered = _in_order(_without_repeats(calls), is_dated=is_dated)
            if is_dated:
                _check_one_day(course, ordered, faults)
            for call in _one_row_to_a_call(course, ordered, faults):
                # Exports keep the last forecast in the row of a cancelled call.
                actual = call.actual if call.was_reached else Call(call.actual.station, None, None)
                rows.append((course, replace(call, actual=actual)))
    merged = len(read) - len(rows)
    notes = [f"{merged} rows repeat or complete another row, and were merged with it."] * bool(merged)
    return observation_of_calls(rows, [*table.notes, *notes])


def _is_cancelled(cell: str) -> bool:
    if cell and cell.casefold() not in YES_OR_NO:
        raise ValueError(f"{cell!r} does not say whether the call was cancelled; write yes or no")
    return YES_OR_NO.get(cell.casefold(), False)


def parse_moment(cell: str, column: str) -> tuple[date | None, float | None]:
    """A time and perhaps its date; else a ValueError. Bare seconds need a column that ends in `_s`."""
    if not cell:
        return None, None
    if cell.casefold().startswith("cancel"):
        raise ValueError(f"{cell!r} is not a time; leave it empty, and write yes in a column 'cancelled'")
    moment = parse_date_time(cell)
    if ":" not in cell and not column.endswith("_s"):
        raise ValueError(
            f"{cell!r} could be seconds, hours and minutes, or a spreadsheet's days; "
            f"write it like 07:05:00, or name the column {column}_s for seconds"
        )
    return moment


def _time_s(call: ObservedCall) -> float | None:
    return call.planned.time_s if call.actual.time_s is None else call.actual.time_s


def _without_repeats(calls: list[ObservedCall]) -> list[ObservedCall]:
    """Rows without any time may be two visits, so they stay."""
    first: dict[object, ObservedCall] = {}
    for call in calls:
        first.setdefault(
            call.place if _time_s(call) is None else (call.planned, call.actual, call.was_reached), call
        )
    return list(first.values())


def _in_order(calls: list[ObservedCall], *, is_dated: bool) -> list[ObservedCall]:
    """By planned time if each row has one, else by actual. A row without it stays behind the one before.

    Without dates, the course began after the longest time of the day in which it has no call.
    """
    is_planned = all(call.planned.time_s is not None for call in calls)
    own_s = [(call.planned if is_planned else call.actual).time_s for call in calls]
    known_s = [time_s for time_s in own_s if time_s is not None]
    if not known_s:
        return calls
    times_s = [*accumulate(own_s, lambda last, own: last if own is None else own, initial=known_s[0])][1:]
    keys_s = [time_s or 0 for time_s in times_s]
    if not is_dated:
        if sum((later - earlier) % DAY_S for earlier, later in pairwise(keys_s)) < _LONGEST_PAUSE_S:
            return calls
        clock_s = sorted({time_s % DAY_S for time_s in keys_s})
        _, start_s = max(pairwise([clock_s[-1] - DAY_S, *clock_s]), key=lambda ends: ends[1] - ends[0])
        keys_s = [(time_s % DAY_S - start_s) % DAY_S for time_s in keys_s]
    return [call for _, call in sorted(zip(keys_s, calls, strict=True), key=lambda pair: pair[0])]


def _check_one_day(course: str, calls: list[ObservedCall], faults: Faults) -> None:
    seen = [(call.actual.time_s, call.place) for call in calls if call.actual.time_s is not None]
    for (earlier_s, earlier), (later_s, place) in pairwise(seen):
        if later_s - earlier_s > _LONGEST_PAUSE_S:
            faults.add(
                place, f"course {course!r} ran on another day in line {earlier.line}; keep one day in a file"
            )


def _one_row_to_a_call(course: str, calls: list[ObservedCall], faults: Faults) -> list[ObservedCall]:
    """Joins an arrival and a departure that have a row each. Other second rows would count a delay twice."""
    joined: list[ObservedCall] = []
    for call in calls:
        last = joined[-1] if joined else None
        if last and last.actual.station == call.actual.station:
            planned, actual = _joined(last.planned, call.planned), _joined(last.actual, call.actual)
            if planned and actual:
                joined[-1] = replace(
                    last, planned=planned, actual=actual, was_reached=last.was_reached and call.was_reached
                )
            else:
                faults.add(
                    call.place,
                    f"course {course!r} has other times at {call.actual.station!r} in line {last.place.line}; "
                    "keep one row for each call, and one day in a file",
                )
        else:
            joined.append(call)
    return joined


def _joined(one: Call, other: Call) -> Call | None:
    """None if they disagree."""
    arrivals_s = {one.arrival_s, other.arrival_s} - {None}
    departures_s = {one.departure_s, other.departure_s} - {None}
    if len(arrivals_s) > 1 or len(departures_s) > 1:
        return None
    return Call(one.station, next(iter(arrivals_s), None), next(iter(departures_s), None))


def read_observed_xml(path: Path) -> Observation:
    rows, notes = read_actual_times(path)
    if all(call.actual.time_s is None for _, call in rows):
        raise refusal(
            Place(str(path)), "has no actual times; export the timetable from OpenTrack after a run"
        )
    return observation_of_calls(rows, notes)
