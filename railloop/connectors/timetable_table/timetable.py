"""Turns the runs of a table into a timetable."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from itertools import pairwise

from railloop.connectors.calls import checked_calls, past_midnight
from railloop.connectors.earlier_days import with_night_trains
from railloop.connectors.faulty_courses import FaultyCourses
from railloop.connectors.tables import Table
from railloop.connectors.timetable_table.rows import CallRow, RunRows, read_runs
from railloop.connectors.turns import turns_of
from railloop.schemas.clock import DAY_S
from railloop.schemas.errors import Faults, InputError, refusal, some
from railloop.schemas.fields import Locator, nowhere
from railloop.schemas.timetable import Course, Station, Timetable

_CANCELLED = "courses are cancelled, and were left out"
_CUT = "courses run without their cancelled calls"
_UNTIMED = "courses have no planned time, and were left out"
_SHORT = "courses call at one station only, and were left out"
_REPEATED = "courses have successive rows at one station, which were made one call"
_SEVERAL_VEHICLES = "courses name several vehicles, of which the first counts"


def read_timetable_table(
    table: Table,
    day: date | None = None,
    locate: Locator = nowhere,
    *,
    all_days: bool = False,
    skip_faulty: bool = False,
) -> Timetable:
    """The planned times of one day, without what is cancelled. `locate` places the settings.

    Without a day, the table must have only one, unless `all_days` asks for all runs together.
    """
    runs, notes = read_runs(table)
    days = Counter(run.day for run in runs if run.day)
    if day is None and len(days) > 1 and not all_days:
        remedy = f"choose a day with a line such as date = {days.most_common(1)[0][0]}"
        raise refusal(locate(("timetable",)), f"{table.name} has {len(days)} days; {remedy}")
    if day and days and day not in days:
        nearest = min(days, key=lambda other: (abs(other - day), other))
        text = f"{table.name} has no row of {day}; the nearest day that it has is {nearest}"
        raise refusal(locate(("timetable", "date")), text)
    if day and not days:
        notes.append("The table has no dates, so the date has no effect.")
    with Faults() as faults:
        faulty = FaultyCourses(faults, skip=skip_faulty)
        for run in runs if days else ():
            if run.day is None and run.rows and any(row.call.time_s is not None for row in run.rows):
                faults.add(run.rows[0].place, "other times have a date, and these have none; add it")
        if day and days:
            timetable = with_night_trains(
                lambda on: _timetable(_runs_on(runs, on, day), faulty), day, max(map(_latest_s, runs))
            )
        elif len(days) > 1:
            dated = [replace(run, course=f"{run.course}@{run.day}") for run in runs]
            timetable = _timetable(dated, faulty, has_turns=False)
            notes.append(f"The table has {len(days)} days, from {min(days)} to {max(days)}.")
        else:
            timetable = _timetable(runs, faulty)
    if not timetable.courses:
        text = "no course runs between two stations with a planned time."
        raise refusal(table.place(), " ".join([text, *timetable.notes, *faulty.notes]))
    stations = dict.fromkeys(call.station for course in timetable.courses for call in course.calls)
    spellings = Counter(station.casefold() for station in stations)
    if alike := sorted((each for each in stations if spellings[each.casefold()] > 1), key=str.casefold):
        notes.append(
            f"{len(alike)} stations differ only in their capitals, and were kept apart ({some(alike)})."
        )
    return replace(
        timetable,
        stations=tuple(map(Station, stations)),
        notes=(*table.notes, *notes, *timetable.notes, *faulty.notes),
    )


def _runs_on(runs: list[RunRows], day: date, chosen: date) -> list[RunRows]:
    """Of an earlier day only those that reach into the chosen one, so that the others' faults do no harm."""
    if day == chosen:
        return [run for run in runs if run.day in (day, None)]
    return [run for run in runs if run.day == day and _latest_s(run) >= DAY_S * (chosen - day).days]


def _latest_s(run: RunRows) -> float:
    times_s = [row.call.time_s for row in run.rows if row.call.time_s is not None]
    wraps = sum(earlier_s - later_s > DAY_S / 2 for earlier_s, later_s in pairwise(times_s))
    return max(times_s[-1] + DAY_S * wraps, *times_s) if times_s else 0


def _timetable(runs: Iterable[RunRows], faulty: FaultyCourses, *, has_turns: bool = True) -> Timetable:
    courses = []
    blocks: dict[str, list[Course]] = {}
    remarks: dict[str, list[str]] = {}
    for run in runs:
        with faulty.reading(run.course):
            course, own = _course(run)
            for remark in own:
                remarks.setdefault(remark, []).append(run.course)
            if course is not None:
                courses.append(course)
                if has_turns and (vehicle := _first(row.vehicle for row in _running(run))):
                    blocks.setdefault(vehicle, []).append(course)
    turns, notes = turns_of(blocks.values(), [])
    notes += [f"{len(names)} {remark} ({some(names)})." for remark, names in remarks.items()]
    return Timetable((), tuple(courses), turns=turns, notes=tuple(notes))


def _course(run: RunRows) -> tuple[Course | None, list[str]]:
    """The course, unless nothing of it runs, and what the notes should say of it."""
    if run.faults:
        raise InputError(*run.faults)
    # Midnight may fall among the cancelled calls.
    unwrapped = past_midnight([row.call for row in run.rows])
    calls = [call for call, row in zip(unwrapped, run.rows, strict=True) if not row.is_cancelled]
    rows = _running(run)
    is_cut = len(rows) < len(run.rows)
    if len({call.station for call in calls}) < 2:
        return None, [_CANCELLED if is_cut else _SHORT]
    if all(call.time_s is None for call in calls):
        return None, [_UNTIMED]
    course = Course(
        run.course,
        checked_calls(run.course, calls, [row.place for row in rows]),
        line=_first(row.line for row in rows),
        vehicle_type=_first(row.vehicle_type for row in rows),
    )
    holds = {
        _CUT: is_cut,
        _REPEATED: len(course.calls) < len(calls),
        _SEVERAL_VEHICLES: len({row.vehicle for row in rows if row.vehicle}) > 1,
    }
    return course, [remark for remark in holds if holds[remark]]


def _running(run: RunRows) -> list[CallRow]:
    return [row for row in run.rows if not row.is_cancelled]


def _first(cells: Iterable[str]) -> str:
    return next(filter(None, cells), "")
