"""Observed times: a table, OpenTrack's text outputs, or its timetable XML with actual times."""

import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from railloop.connectors.calls import past_midnight
from railloop.connectors.opentrack.timetable_xml import read_actual_times
from railloop.connectors.tables import Table
from railloop.connectors.text import Text
from railloop.schemas.clock import DAY_S, parse_clock, parse_date_time
from railloop.schemas.errors import Faults, Place, refusal
from railloop.schemas.observation import Observation, ObservedCall
from railloop.schemas.timetable import Call

_COURSE_COLUMNS = ("course", "train", "trip_id")
_TIMES = ("arrival", "departure", "planned_arrival", "planned_departure")
_UNSET, _NEVER = "HH:MM:SS", "XX:XX:XX"
_TEXT_ROW = re.compile(
    r"^(?:[^\t\n]*\t){2,4}(?:\d+:\d\d:\d\d|HH:MM:SS|XX:XX:XX)(?:\t[^\t\n]*){11,}", re.MULTILINE
)
_CLOCK_CELL = re.compile(r"\d+:\d\d:\d\d(\.\d+)?|HH:MM:SS|XX:XX:XX")

_Row = tuple[str, ObservedCall]


def is_opentrack_text(content: str) -> bool:
    return bool(_TEXT_ROW.search(content))


def is_observed_table(table: Table) -> bool:
    names = {name.removesuffix("_s") for name in table.header(["station", *_COURSE_COLUMNS])[1]}
    return "station" in names and not names.isdisjoint(_COURSE_COLUMNS) and not names.isdisjoint(_TIMES[:2])


def _observation(rows: Iterable[_Row], notes: Iterable[str] = ()) -> Observation:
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
    return Observation(calls, notes=tuple(notes))


def _beside(actual: Call, planned: Call) -> Call:
    """A train that was due before midnight and came after it is not a day early."""
    if actual.time_s is None or planned.time_s is None:
        return actual
    return actual.shifted(DAY_S * round((planned.time_s - actual.time_s) / DAY_S))


def read_observed_table(table: Table) -> Observation:
    """Rows in the order of each course's calls. Times are clock times or seconds, with or without `_s`."""
    names = table.header(["station", *_COURSE_COLUMNS])[1]
    course_column = next(name for name in _COURSE_COLUMNS if name in names)
    columns = [f"{name}_s" if f"{name}_s" in names else name for name in _TIMES]
    rows = []
    first_day = None
    with Faults() as faults:
        for line, (course, station, *cells) in table.records([course_column, "station"], columns):
            times_s: list[float | None] = []
            try:
                for day, time_s in (parse_date_time(cell) if cell else (None, None) for cell in cells):
                    first_day = first_day or day
                    times_s.append(
                        time_s + DAY_S * (day - first_day).days
                        if time_s is not None and day and first_day
                        else time_s
                    )
            except ValueError as error:
                faults.add(table.place(line), str(error))
                continue
            if not course or not station:
                faults.add(table.place(line), "the course or the station is missing; fill it in")
            rows.append(
                (
                    course,
                    ObservedCall(
                        Call(station, times_s[2], times_s[3]),
                        Call(station, times_s[0], times_s[1]),
                        table.place(line),
                    ),
                )
            )
    return _observation(rows, table.notes)


def read_opentrack_text(text: Text) -> list[Observation]:
    """`OT_TimetableStatistics`, or `OT_Timetable`, which has a run's number before each row.

    Only the clock columns are read: the seconds beside them are 0 or -1 where there is no time.
    """
    runs: dict[str, list[_Row]] = {}
    for line, row in enumerate(text.content.split("\n"), start=1):
        cells = [cell.strip() for cell in row.split("\t")]
        first = next(
            (index for index in (2, 4) if cells[index:] and _CLOCK_CELL.fullmatch(cells[index])), None
        )
        place = Place(text.name, line)
        if row.startswith("//") or not row.strip() or (first is None and not runs):
            continue
        clocks = cells[first : first + 8 : 2] if first else []
        if first is None or len(clocks) < 4 or not all(map(_CLOCK_CELL.fullmatch, clocks)):
            if first is None and not any(map(_CLOCK_CELL.fullmatch, cells)):
                continue  # the header of another run
            raise refusal(place, f"{row.strip()[:60]!r} does not have its four times; export the file again")
        times_s = [None if cell in (_UNSET, _NEVER) else parse_clock(cell) for cell in clocks]
        course, station = cells[first - 2 : first]
        call = ObservedCall(
            Call(station, times_s[0], times_s[1]),
            Call(station, times_s[2], times_s[3]),
            place,
            clocks[2] != _NEVER or times_s[3] is not None,
        )
        runs.setdefault(cells[0] if first == 4 else "", []).append((course, call))
    return [_observation(rows, text.notes) for rows in runs.values()]


def read_observed_xml(path: Path) -> Observation:
    rows = read_actual_times(path)
    if all(call.actual.time_s is None for _, call in rows):
        raise refusal(
            Place(str(path)), "has no actual times; export the timetable from OpenTrack after a run"
        )
    return _observation(rows)
