"""From the files of movements to one table of stops, each with its stock and its dwell."""

from pathlib import Path

import numpy as np
import pandas as pd

from railloop.connectors.layout_file import read_layout
from railloop.connectors.movements import Movements, read_movements
from railloop.passengers.calibration.circuits import clearing_s, entering_s
from railloop.passengers.calibration.mending import mended_times
from railloop.rail.track.stock import with_typical_stock
from railloop.schemas.errors import Faults, did_you_mean, some
from railloop.schemas.fields import Locator
from railloop.schemas.stock import Stock
from railloop.schemas.timetable import Call, Course, Timetable
from railloop.settings.calibration import Calibration, Circuit
from railloop.settings.layout import Layout
from railloop.studies.calibration.findings import Fits

_KIND = ["course", "line", "vehicle_type"]
_ANY_CALLS = (Call("", None, 0), Call("", 0, None))  # stock is chosen by a course's names alone


def read_stops(settings: Calibration, locate: Locator, findings: Fits) -> tuple[pd.DataFrame, Movements]:
    movements = read_movements([*map(Path, settings.movements.files)], settings.movements.day_start)
    findings.assumptions += movements.notes
    findings.warnings += movements.warnings
    stops = movements.stops
    stops = stops.assign(next_station=stops["station"].shift(-1).where(stops["call"].shift(-1) > 0))
    stops, stocks = _with_stock(stops, settings, findings)
    with Faults() as faults:
        _check_names(stops, settings, locate, faults)
        stops = _with_times_from_circuits(stops, settings.circuit, stocks, locate, faults)
    if stops["planned_departure_s"].isna().all():
        findings.warnings.append(
            "The movements have no planned_departure, so any wait for the timetable counts as dwell."
        )
    stops = stops.assign(dwell_s=stops["departure_s"] - stops["arrival_s"])
    return stops.join(mended_times(stops)), movements


def _with_stock(
    stops: pd.DataFrame, settings: Calibration, findings: Fits
) -> tuple[pd.DataFrame, dict[str, Stock]]:
    given = read_layout(settings.layout.file)[0] if settings.layout.file else Layout()
    kinds = stops.loc[stops["call"] == 0, _KIND]
    courses = {
        (name, line, vehicle_type): Course(name, _ANY_CALLS, line, settings.movements.mode, vehicle_type)
        for name, line, vehicle_type in kinds.drop_duplicates().itertuples(index=False)
    }
    layout, notes = with_typical_stock(given, Timetable((), tuple(courses.values())))
    stock_of = {kind: next(s for s in layout.stock if s.works(course)) for kind, course in courses.items()}
    stocks = {stock.id: stock for stock in stock_of.values()}
    if settings.demand or settings.circuit:  # nothing else depends on the stock
        findings.assumptions += notes
    if settings.demand:
        findings.assumptions += filter(None, (stock.assumed_doors for stock in stocks.values()))
    if unworked := [
        course for (course, *_), stock in stock_of.items() if given.stock and stock not in given.stock
    ]:
        findings.warnings.append(
            f"No stock of the layout fits {len(unworked):,} courses ({some(unworked)}). "
            "Its selectors may need a column line or vehicle_type, or movements.mode."
        )
    facts = [
        (stock.id, stock.door_count, stock.car_count, stock.capacity, stock.seats)
        for stock in (stock_of[kind] for kind in kinds.itertuples(index=False))
    ]
    by_course = pd.DataFrame(facts, kinds.index, ["stock", "doors", "cars", "capacity", "seats"])
    return stops.join(by_course.reindex(stops.index, method="ffill")), stocks


def _check_names(stops: pd.DataFrame, settings: Calibration, locate: Locator, faults: Faults) -> None:
    """A misspelt name would leave its stops with another circuit, or with other door times."""
    named = [
        *(
            (("circuit", n, key), "station")
            for n in range(len(settings.circuit))
            for key in ("station", "towards")
        ),
        *((("doors", n, "stock"), "stock") for n in range(len(settings.doors))),
    ]
    known = {column: set(stops[column]) for column in ("station", "stock")}
    for (table, index, key), column in named:
        name = getattr(getattr(settings, table)[index], key)
        if name is not None and name not in known[column]:
            text = f"the movements have no {column} {name!r}{did_you_mean(name, known[column])}"
            faults.add(locate((table, index, key)), text)


def _with_times_from_circuits(
    stops: pd.DataFrame,
    circuits: tuple[Circuit, ...],
    stocks: dict[str, Stock],
    locate: Locator,
    faults: Faults,
) -> pd.DataFrame:
    """A time that was measured as such is kept."""
    is_wanted = (stops["arrival_s"].isna() & stops["occupied_s"].notna()) | (
        stops["departure_s"].isna() & stops["cleared_s"].notna()
    )
    by_way = {(circuit.station, circuit.towards): circuit for circuit in circuits}
    of_station = {circuit.station: circuit for circuit in reversed(circuits)}
    runs_s = np.full((len(stops), 2), np.nan)
    ways = stops[is_wanted].fillna({"next_station": ""}).groupby(["station", "next_station", "stock"])
    for way, rows in ways:
        station, towards, stock = map(str, way)
        circuit = by_way.get((station, towards)) or by_way.get((station, None))
        if circuit := circuit or (None if towards else of_station.get(station)):
            runs_s[rows.index] = entering_s(circuit, stocks[stock]), clearing_s(circuit, stocks[stock])
        else:
            way_on = f" towards {towards!r}" if station in of_station else ""
            text = f"the times at {station!r}{way_on} are of a track circuit; add a [[circuit]] for it"
            faults.add(locate(("circuit",)), text)
    return stops.assign(
        arrival_s=stops["arrival_s"].fillna(stops["occupied_s"] + runs_s[:, 0]),
        departure_s=stops["departure_s"].fillna(stops["cleared_s"] - runs_s[:, 1]),
    )
