"""A table of stations, for timetables that do not say where theirs are."""

from dataclasses import replace
from pathlib import Path

from railloop.connectors.gathering import define, noting
from railloop.connectors.limits import number_within
from railloop.connectors.service_days import is_blank
from railloop.connectors.tables import Table
from railloop.connectors.text import read_text
from railloop.connectors.timetable_table.rows import plain_name
from railloop.schemas.errors import Faults, Place, refusal, some
from railloop.schemas.timetable import Station, Timetable

_LATITUDES = ("lat", "latitude")
_LONGITUDES = ("lon", "longitude", "lng", "long")


def with_station_table(timetable: Timetable, path: Path) -> Timetable:
    """With the table's positions and names. A row is found by a station's id, a code or its name."""
    table = Table(read_text(path))
    listed = _listed(table)
    stations = []
    unlisted = set(timetable.served)
    for station in timetable.stations:
        keys = (" ".join(key.split()) for key in (station.id, *station.codes, station.name))
        row = next((listed[key] for key in keys if key in listed), None)
        if row is None:
            stations.append(station)
            continue
        unlisted.discard(station.id)
        name = row.name or station.name
        stations.append(replace(station, name=name, latitude=row.latitude, longitude=row.longitude))
    if unlisted == timetable.served:
        text = f"names no station of the timetable; write them as it does ({some(sorted(unlisted))})"
        raise refusal(table.place(), text)
    notes = [*timetable.notes, *table.notes]
    if unplaced := [s.id for s in stations if s.latitude is None and s.id in timetable.served]:
        notes.append(f"{len(unplaced)} stations have no position in {path.name} ({some(unplaced)}).")
    return replace(timetable, stations=tuple(stations), notes=tuple(notes))


def _listed(table: Table) -> dict[str, Station]:
    names = table.header(["station", *_LATITUDES, *_LONGITUDES])[1]
    columns = [next((name for name in each if name in names), each[0]) for each in (_LATITUDES, _LONGITUDES)]
    listed: dict[str, Station] = {}
    with Faults() as faults:
        for line, (written, north, east, name) in table.records(["station", *columns], ["name"]):
            place = table.place(line)
            with noting(faults):
                station = plain_name(written, "station", place)
                row = Station(station, name)
                if not (is_blank(north) and is_blank(east)):
                    latitude, longitude = _degrees(north, "lat", 90, place), _degrees(east, "lon", 180, place)
                    row = replace(row, latitude=latitude, longitude=longitude)
                define(listed, station, row, "station", place)
    return listed


def _degrees(cell: str, column: str, most: float, place: Place) -> float:
    """Degrees have no thousands, so a point or a comma can only be the decimal mark."""
    try:
        return number_within(cell.replace(",", ".").replace("\u2212", "-"), -most, most)
    except ValueError as error:
        raise refusal(place, f"{column} {cell!r} {error}") from None
