"""Passengers' trips on many days."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from railloop.connectors.demand.file import OD_COLUMNS, TAP_COLUMNS
from railloop.connectors.demand.matrix import passenger_count
from railloop.connectors.demand.stations import DemandStations
from railloop.connectors.demand.times import doubt_about_seconds
from railloop.connectors.demand.totals import is_totals_row
from railloop.connectors.service_days import ServiceDays, is_blank
from railloop.connectors.tables import Table
from railloop.connectors.text import read_text
from railloop.schemas.demand import Flows
from railloop.schemas.errors import Faults

_JOURNEYS = ("origin", "destination", "start_s", "passengers")

_Trip = tuple[int, int, float, float]


@dataclass(frozen=True, slots=True)
class DemandDays:
    """`incomplete` counts the rows that lack a station, a time, or a date where others have one."""

    flows: dict[str, Flows]
    incomplete: int
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def read_demand_days(
    paths: Sequence[Path], stations: DemandStations, day_starts_s: float, gate_to_platform_s: float
) -> DemandDays:
    """Tap-in rides, OD rows, or a run's journeys.csv. Days are named as `read_movements` names them."""
    trips: defaultdict[str, list[_Trip]] = defaultdict(list)
    incomplete, notes, warnings = 0, [], []
    with Faults() as faults:
        for number, path in enumerate(paths, start=1):
            table = Table(read_text(path))
            columns = max(
                (TAP_COLUMNS, OD_COLUMNS, _JOURNEYS), key=lambda own: len({*own} & {*table.header(own)[1]})
            )
            walk_s = gate_to_platform_s if columns == TAP_COLUMNS else 0
            days = ServiceDays(table, day_starts_s, f"day {number}")
            own, lacking = _trips(table, columns, days, stations, faults)
            incomplete += lacking + (len(own.pop(days.undated, ())) if len(own) > 1 else 0)
            for day, rows in own.items():
                trips[day] += [(start, end, time_s + walk_s, count) for start, end, time_s, count in rows]
            notes += [
                *table.notes,
                *[f"Passengers reach the platform {walk_s:g} s after tapping in."] * bool(walk_s),
            ]
            warnings += days.warnings()
    flows = {}
    for day, rows in trips.items():
        origin, destination, time_s, passengers = np.array(rows).T
        flows[day] = Flows(
            stations.ids, origin.astype(np.int64), destination.astype(np.int64), time_s, passengers
        )
    return DemandDays(flows, incomplete, (*notes, *stations.notes), tuple(warnings))


def _trips(
    table: Table, columns: Sequence[str], days: ServiceDays, stations: DemandStations, faults: Faults
) -> tuple[dict[str, list[_Trip]], int]:
    """By day; and how many rows were incomplete."""
    trips: defaultdict[str, list[_Trip]] = defaultdict(list)
    numbers: dict[str, None] = {}
    incomplete = 0
    for line, (origin, destination, time, *count, date, other_date) in table.records(
        columns, ["date", "day"]
    ):
        if count and is_totals_row((origin, destination, time)):
            continue
        day, (time_s,) = days.in_day(date or other_date, [days.moment(time, line, may_be_seconds=True)], line)
        if _is_missing(origin) or _is_missing(destination) or math.isnan(time_s):
            incomplete += 1
            continue
        if ":" not in time:
            numbers[time] = None
        place = table.place(line)
        ends = stations.number(origin, place, faults), stations.number(destination, place, faults)
        try:
            trips[day].append((*ends, time_s, passenger_count(count[0], table) if count else 1))
        except ValueError as error:
            faults.add(place, str(error))
    if doubt := doubt_about_seconds(list(numbers), within_days=366):
        faults.add(table.place(), doubt)
    return trips, incomplete


def _is_missing(station: str) -> bool:
    """NA, NAN and NAT may well be codes of stations."""
    return is_blank(station) and station.casefold() not in ("na", "nan", "nat")
