"""The rows of a timetable's table, sorted into the runs of each day."""

import re
from dataclasses import dataclass, field, replace
from datetime import date
from difflib import get_close_matches

from railloop.connectors.gathering import noting
from railloop.connectors.movements import spelt
from railloop.connectors.observed import parse_moment
from railloop.connectors.service_days import is_blank, parse_date
from railloop.connectors.tables import YES_OR_NO, Table
from railloop.schemas.clock import DAY_S, HOUR_S
from railloop.schemas.errors import Fault, Faults, InputError, Place, refusal
from railloop.schemas.timetable import Call

_PLANNED = ("planned_arrival", "planned_departure")
_ACTUAL = ("arrival", "departure")
_OPTIONAL = ("date", *_PLANNED, "cancelled", "stops", "track", "line", "vehicle", "vehicle_type")
_LONGEST_HOP_S = 6 * HOUR_S
_SPREADSHEET_ERROR = re.compile(r"#N/A|#[A-Z/0]+[!?]")


@dataclass(frozen=True, slots=True)
class CallRow:
    """The times of `call` count from the midnight that begins the day of its run."""

    place: Place
    call: Call
    is_cancelled: bool
    line: str
    vehicle: str
    vehicle_type: str


@dataclass(slots=True)
class RunRows:
    """One course on one day, which is None in a table without dates. `faults` are of the unreadable rows."""

    course: str
    day: date | None
    rows: list[CallRow] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    def goes_on(self, day: date | None, time_s: float | None) -> bool:
        """Whether a row belongs to this run. Some tables change the date at midnight."""
        if day is None or self.day is None or day == self.day:
            return day == self.day
        last_s = next((row.call.time_s for row in reversed(self.rows) if row.call.time_s is not None), None)
        if day < self.day or last_s is None or time_s is None:
            return False
        return 0 <= time_s + DAY_S * (day - self.day).days - last_s < _LONGEST_HOP_S


def names_calls(table: Table) -> bool:
    """Whether it is like enough to a timetable for a refusal to say which column is wrong."""
    names = _header(table)[1]
    return sum(spelt(name, names) in names for name in ("course", "station", *_PLANNED)) > 1


def is_timetable_table(table: Table) -> bool:
    names = _header(table)[1]
    return "station" in names and any(spelt(name, names) in names for name in _PLANNED)


def read_runs(table: Table) -> tuple[list[RunRows], list[str]]:
    """The runs in the order of the table, and a note on the columns that were not read."""
    header_line, names = _header(table)
    notes = _check_columns(names, table.place(header_line))
    optional = [spelt(name, names) for name in _OPTIONAL]
    runs: dict[tuple[str, date | None], RunRows] = {}
    latest: dict[str, RunRows] = {}
    with Faults() as faults:
        for line, (written, *cells) in table.records([spelt("course", names), "station"], optional):
            place = table.place(line)
            with noting(faults):
                course = plain_name(written, "course", place)
                day = _day(cells[1], place) if optional[0] in names else None
                try:
                    day, row = _row(cells, optional[1:3], day, place)
                except InputError as error:
                    is_undated = day is None and course in latest
                    key = (course, latest[course].day if is_undated else day)
                    runs.setdefault(key, RunRows(*key)).faults += error.faults
                    continue
                run = latest.get(course)
                if run is None or not (
                    (day is None and row.call.time_s is None) or run.goes_on(day, row.call.time_s)
                ):
                    run = latest[course] = runs.setdefault((course, day), RunRows(course, day))
                if day and run.day and day != run.day:
                    row = replace(row, call=row.call.shifted(DAY_S * (day - run.day).days))
                run.rows.append(row)
    return list(runs.values()), notes


def plain_name(cell: str, column: str, place: Place) -> str:
    """With single plain spaces, since other kinds look the same and would make two names of one."""
    if not cell:
        raise refusal(place, f"the {column} is missing; fill it in on every row")
    if _SPREADSHEET_ERROR.fullmatch(cell):
        raise refusal(place, f"the {column} is a spreadsheet's error, {cell!r}; correct its formula")
    return " ".join(cell.split())


def _header(table: Table) -> tuple[int, list[str]]:
    return table.header(["course", "station", *_PLANNED])


def _check_columns(names: list[str], place: Place) -> list[str]:
    """A misspelt column would lose its times or its cancellations without a word."""
    known = {name: spelt(name, names) for name in ("course", "station", *_OPTIONAL, *_ACTUAL)}
    others = [name for name in names if name and name not in known.values()]
    with Faults() as faults:
        for name in (*_PLANNED, "cancelled"):
            if known[name] not in names and (near := get_close_matches(name, others, 1, cutoff=0.85)):
                faults.add(place, f"the column {near[0]!r} is not known; did you mean {name!r}?")
    if all(known[name] not in names for name in _PLANNED):
        raise refusal(
            place,
            "has no planned times; name their columns planned_arrival and planned_departure, "
            "since arrival and departure are what really happened",
        )
    unread = [name for name in names if name in others or name in (known[each] for each in _ACTUAL)]
    return [f"These columns were not read for the timetable: {', '.join(unread)}."] if unread else []


def _day(cell: str, place: Place) -> date:
    if not cell:
        raise refusal(place, "the date is missing; fill it in on every row")
    try:
        return parse_date(cell)
    except ValueError as error:
        raise refusal(place, str(error)) from None


def _row(
    cells: list[str], time_columns: list[str], day: date | None, place: Place
) -> tuple[date | None, CallRow]:
    """With the day that its times count from: the given one, or else that of its first dated time."""
    station, _, arrival, departure, cancelled, stops, track, *labels = cells
    station = plain_name(station, "station", place)
    try:
        moments = [
            parse_moment("" if is_blank(cell) else cell, column)
            for cell, column in zip((arrival, departure), time_columns, strict=True)
        ]
    except ValueError as error:
        raise refusal(place, str(error)) from None
    day = day or next((own for own, _ in moments if own), None)
    arrival_s, departure_s = (
        time_s + DAY_S * (own - day).days if own and day and time_s is not None else time_s
        for own, time_s in moments
    )
    track, line, vehicle, vehicle_type = ("" if is_blank(cell) else cell for cell in (track, *labels))
    is_stop = _flag(stops, "stops", place, default=True)
    call = Call(station, arrival_s, departure_s, stops=is_stop, track=track or None)
    is_cancelled = _flag(cancelled, "cancelled", place, default=False)
    return day, CallRow(place, call, is_cancelled, line, vehicle, vehicle_type)


def _flag(cell: str, column: str, place: Place, *, default: bool) -> bool:
    if not is_blank(cell) and cell.casefold() not in YES_OR_NO:
        raise refusal(place, f"{column} is {cell!r}; write yes or no")
    return YES_OR_NO.get(cell.casefold(), default)
