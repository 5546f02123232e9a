"""Tells the demand formats apart, and reads the two that have a row for each group."""

import math
from datetime import date
from functools import cache
from typing import Literal

import numpy as np

from railloop.connectors.demand.matrix import Side, find_header, passenger_count, read_matrix
from railloop.connectors.demand.stations import DemandStations
from railloop.connectors.demand.times import doubt_about_seconds
from railloop.connectors.demand.totals import is_totals_row
from railloop.connectors.tables import Table
from railloop.schemas.clock import DAY_S, parse_date_time
from railloop.schemas.demand import Flows
from railloop.schemas.errors import Faults, refusal

DemandFormat = Literal["od-rows", "tap-in-rides", "od-matrix"]

GATE_TO_PLATFORM_S = 60
OD_COLUMNS = ("origin", "destination", "time", "passengers")
TAP_COLUMNS = ("in_station", "out_station", "in_time")
_SERVICE_DAY_STARTS_S = 4 * 3600


def demand_format(table: Table) -> DemandFormat | None:
    """Two known column names are enough, so that a misspelt third is reported as that."""
    if len({*table.header(TAP_COLUMNS)[1]} & {*TAP_COLUMNS}) >= 2:
        return "tap-in-rides"
    if len({*table.header(OD_COLUMNS)[1]} & {*OD_COLUMNS}) >= 2:
        return "od-rows"
    return "od-matrix" if find_header(table) else None


def read_demand(table: Table, stations: DemandStations, matrix_rows: Side | None = None) -> Flows:
    match demand_format(table):
        case "od-matrix":
            return read_matrix(table, stations, matrix_rows)
        case None:
            raise refusal(
                table.place(1),
                f"is not a demand file; give it the columns {', '.join(OD_COLUMNS)}, or "
                f"{', '.join(TAP_COLUMNS)}, or write an OD matrix with stations across the top",
            )
        case found:
            return _read_rows(table, stations, tapped=found == "tap-in-rides")


def _read_rows(table: Table, stations: DemandStations, *, tapped: bool) -> Flows:
    ends, times_s = [], []
    counts: list[float] = []
    days: dict[int, int] = {}
    numbers: dict[str, None] = {}
    incomplete = 0
    totals: list[str] = []
    moment = cache(_day_and_time)
    with Faults() as faults:
        for line, (origin, destination, time, *count) in table.records(TAP_COLUMNS if tapped else OD_COLUMNS):
            if tapped and not (origin and destination and time):
                incomplete += 1
                continue
            if not tapped and _is_total((origin, destination, time), count[0], counts, table):
                totals.append(count[0])
                continue
            place = table.place(line)
            ends.append((stations.number(origin, place, faults), stations.number(destination, place, faults)))
            try:
                day, time_s = moment(time)
                counts.append(1 if tapped else passenger_count(count[0], table))
            except ValueError as error:
                faults.add(place, str(error))
                continue
            times_s.append(time_s)
            if ":" not in time:
                numbers[time] = None
            if day is not None:
                days.setdefault(day, line)
        if doubt := doubt_about_seconds(list(numbers), within_days=2):
            faults.add(table.place(), doubt)
        if len(days) > 1:
            first, second, *_ = sorted(days)
            faults.add(
                table.place(days[second]),
                f"the rows cover {date.fromordinal(first)} and {date.fromordinal(second)}; keep one "
                "service day, which runs from 04:00 to 04:00",
            )
    notes = [*table.notes, *stations.notes]
    if totals:
        total = math.fsum(counts)
        notes.append(
            f"Rows of totals were left out. The last gives {totals[-1] or 'none'}, and the OD rows add up to {total:.10g}."
        )
    if tapped:
        notes.append(f"Passengers reach the platform {GATE_TO_PLATFORM_S} s after tapping in.")
    if incomplete:
        notes.append(f"{incomplete} rides without a station or a tap-in time were left out.")
    origins, destinations = np.array(ends, dtype=np.int64).reshape(-1, 2).T
    time_s_array = np.array(times_s, dtype=np.float64) + GATE_TO_PLATFORM_S * tapped
    return Flows(
        stations.ids, origins, destinations, time_s_array, np.array(counts, dtype=float), tuple(notes)
    )


def _is_total(labels: tuple[str, str, str], count: str, above: list[float], table: Table) -> bool:
    """A row that is labelled as a total, or has no label and holds the sum of those above."""
    if any(labels):
        return is_totals_row(labels)
    try:
        return bool(above) and math.isclose(table.number(count), math.fsum(above), abs_tol=0.5)
    except ValueError:
        return False


def _day_and_time(cell: str) -> tuple[int | None, float]:
    """The service day of a date-time, and the time in it. The small hours belong to the day before."""
    day, time_s = parse_date_time(cell)
    if day is None:
        return None, time_s
    return (
        (day.toordinal() - 1, time_s + DAY_S) if time_s < _SERVICE_DAY_STARTS_S else (day.toordinal(), time_s)
    )
