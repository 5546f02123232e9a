"""Recorded train movements of many days, bad records and all."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from railloop.connectors.service_days import ServiceDays, is_blank
from railloop.connectors.tables import YES_OR_NO, Table
from railloop.connectors.text import read_text
from railloop.schemas.errors import Faults, Place, refusal

_TIMES = ("planned_departure", "planned_arrival", "departure", "arrival", "occupied", "cleared")
_TIME_COLUMNS = [f"{name}_s" for name in _TIMES]
_OTHER_NAMES = {
    "course": ("train", "trip_id"),
    "call": ("stop_sequence",),
    "date": ("day",),
    "cancelled": ("canceled",),
}
_OPTIONAL = ("date", "call", "line", "vehicle_type", "stops", "held")
_MOST_DISAGREEING = 0.2
_COURSE = ["day", "course"]


@dataclass(frozen=True, slots=True)
class Movements:
    """`stops` has a row for each stop, by day, course and call, with NaN for a time that is not known.

    Its columns are `day`, `course`, `call`, `station`, `line`, `vehicle_type`, `held`, and the times.
    `dropped` counts the rows of the files that are not among them.
    """

    stops: pd.DataFrame
    dropped: dict[str, int]
    tells_of_holds: bool
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def read_movements(paths: Sequence[Path], day_starts_s: float) -> Movements:
    """A file without dates is one day, called `day 1` if it is the first file."""
    parts, warnings, unnamed = [], [], 0
    notes: list[str] = []
    for number, path in enumerate(paths, start=1):
        table = Table(read_text(path))
        days = ServiceDays(table, day_starts_s, f"day {number}")
        with Faults() as faults:
            rows = _rows(table, days, faults)
            warnings += days.warnings()
        notes += table.notes
        is_named = (rows["course"] != "") & (rows["station"] != "")
        if (is_dated := rows["day"] != days.undated).any():
            is_named &= is_dated
        unnamed += int((~is_named).sum())
        parts.append(rows[is_named])
    rows = pd.concat(parts, ignore_index=True)
    stopping = rows[rows["stops"]]
    if stopping.empty:
        raise refusal(Place(str(paths[0])), "has no stop with a course and a station; fill those columns")
    stops = _merged(_in_order(stopping), Place(str(paths[0])))
    dropped = {
        "unnamed": unnamed,
        "passing": len(rows) - len(stopping),
        "repeated": len(stopping) - len(stops),
    }
    return Movements(stops, dropped, bool(rows["held"].any()), tuple(notes), tuple(warnings))


def spelt(column: str, header: Sequence[str]) -> str:
    """The name that a header has for a column, or the usual one if it has none."""
    return next(
        (each for each in (column, f"{column}_s", *_OTHER_NAMES.get(column, ())) if each in header), column
    )


def _rows(table: Table, days: ServiceDays, faults: Faults) -> pd.DataFrame:
    line, names = table.header(["station", "course", *_OTHER_NAMES["course"]])
    times = [spelt(name, names) for name in _TIMES]
    optional = [spelt(name, names) for name in _OPTIONAL]
    if not (set(times[2:4]) <= set(names) or set(times[4:]) <= set(names)):
        text = "needs the columns course, station, arrival and departure; or occupied and cleared for the last two"
        raise refusal(table.place(line), text)
    rows = []
    for line, cells in table.records([spelt("course", names), "station"], [*optional, *times]):
        course, station, day, call, service, vehicle_type, stops, held, *own = cells
        moments = [
            days.moment(cell, line, may_be_seconds=name.endswith("_s"))
            for name, cell in zip(times, own, strict=True)
        ]
        day, times_s = days.in_day(day, moments, line)
        flags = (
            _flag(stops, True, table.place(line), faults),
            _flag(held, False, table.place(line), faults),
        )
        number = float(call) if call.isdecimal() else float("nan")
        rows.append((day, course, number, station, service, vehicle_type, *flags, *times_s))
    columns = [*_COURSE, "call", "station", "line", "vehicle_type", "stops", "held", *_TIME_COLUMNS]
    return pd.DataFrame(rows, columns=columns).astype({"stops": bool, "held": bool})


def _flag(cell: str, default: bool, place: Place, faults: Faults) -> bool:
    if not is_blank(cell) and cell.casefold() not in YES_OR_NO:
        faults.add(place, f"{cell!r} is neither yes nor no; write one of those")
    return YES_OR_NO.get(cell.casefold(), default)


def _in_order(rows: pd.DataFrame) -> pd.DataFrame:
    """By call if each row of the course has one, else by planned time likewise, else by measured time."""
    courses = rows.groupby(_COURSE).ngroup()
    planned_s = rows["planned_departure_s"].fillna(rows["planned_arrival_s"])
    measured_s = rows[["arrival_s", "occupied_s", "departure_s", "cleared_s"]].bfill(axis=1).iloc[:, 0]
    order = measured_s.fillna(planned_s).groupby(courses).ffill().fillna(0)
    for better in (planned_s, rows["call"]):
        order = order.mask(better.notna().groupby(courses).transform("all"), better)
    # Undated days keep the order of their files, in which day 10 comes after day 9.
    days = rows["day"].str.replace(r"^day (\d+)$", lambda found: f"day {found[1]:0>9}", regex=True)
    return rows.assign(order=order, days=days).sort_values(["days", "course", "order"], kind="stable")


def _merged(rows: pd.DataFrame, place: Place) -> pd.DataFrame:
    """Successive rows of a course at one station are one stop. A time on which they disagree is not known."""
    where = rows[[*_COURSE, "station"]]
    stops = rows.groupby((where != where.shift()).any(axis=1).cumsum())
    earliest_s, latest_s = stops[_TIME_COLUMNS].min(), stops[_TIME_COLUMNS].max()
    disagreeing = (latest_s > earliest_s).any(axis=1)
    merged = stops[[*_COURSE, "station", "line", "vehicle_type"]].first()
    if disagreeing.mean() > _MOST_DISAGREEING:
        _, course, station, *_ = merged[disagreeing].iloc[0]
        raise refusal(
            place,
            f"{disagreeing.sum():,} stops have several rows with other times, such as {course!r} at {station!r}; "
            "if those are of several days, add a column date",
        )
    merged = merged.assign(call=merged.groupby(_COURSE).cumcount(), held=stops["held"].any())
    return merged.join(earliest_s.where(earliest_s == latest_s)).reset_index(drop=True)
