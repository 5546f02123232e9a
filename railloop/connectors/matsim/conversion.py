"""Writes any timetable as a MATSim schedule, with a network and vehicles on which it runs to time."""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from lxml import etree

from railloop.connectors.matsim.network import MatsimNetwork
from railloop.connectors.matsim.profiles import Offsets, links_element, offsets_of, profile_element
from railloop.connectors.matsim.values import doctype
from railloop.connectors.matsim.vehicles import write_vehicles
from railloop.connectors.matsim.write_back import TransitFiles
from railloop.connectors.xml import Element, write_xml
from railloop.schemas.clock import format_clock
from railloop.schemas.geography import M_PER_DEGREE
from railloop.schemas.timetable import Station, Timetable, VehicleType

_SKETCH_MS = 20
_SKETCH_ROW_M = 3000


def write_transit(
    timetable: Timetable, vehicles: Mapping[str, VehicleType], files: TransitFiles
) -> list[str]:
    """Each course becomes a departure and a vehicle with its id. Returns what was lost or made up."""
    stations = [station for station in timetable.stations if station.id in timetable.served]
    places_m, notes = _places_m(stations, timetable)
    network = MatsimNetwork.empty()
    root = etree.Element("transitSchedule")
    stops = etree.SubElement(root, "transitStops")
    for station in stations:
        x_m, y_m = places_m[station.id]
        network.add_stop(station.id, x_m, y_m)
        place = {"x": f"{x_m:.1f}", "y": f"{y_m:.1f}", "linkRefId": station.id, "stopAreaId": station.id}
        etree.SubElement(
            stops, "stopFacility", {"id": station.id, **place, "name": station.name or station.id}
        )
    relations = etree.SubElement(root, "minimalTransferTimes")
    for each in timetable.transfer_times:
        if each.transfer_s is not None and {each.from_station, each.to_station} <= timetable.served:
            ends = {"fromStop": each.from_station, "toStop": each.to_station}
            etree.SubElement(relations, "relation", ends, transferTime=f"{each.transfer_s:g}")
    notes += _add_lines(timetable, root, network)
    write_xml(root, files.schedule, doctype("transitSchedule", "v2"))
    network.write(files.network)
    write_vehicles(vehicles.items(), files.vehicles)
    return notes


def _add_lines(timetable: Timetable, root: Element, network: MatsimNetwork) -> list[str]:
    lines: dict[str, Element] = {}
    routes: dict[tuple[str, str, Offsets], Element] = {}
    link_of = {station: station for station in timetable.served}
    dropped = 0
    for course in timetable.courses:
        calls = [
            replace(c, track=None)
            for n, c in enumerate(course.calls)
            if course.stops_at(n) and c.time_s is not None
        ]
        dropped += len(course.calls) - len(calls)
        name = course.line or "-".join(sorted((course.calls[0].station, course.calls[-1].station)))
        if name not in lines:
            lines[name] = etree.SubElement(root, "transitLine", id=name)
        start_s, offsets = offsets_of(calls)
        if (name, course.mode, offsets) not in routes:
            route = etree.SubElement(lines[name], "transitRoute", id=str(len(lines[name]) + 1))
            etree.SubElement(route, "transportMode").text = course.mode
            route.extend([profile_element(offsets), links_element(offsets, link_of, [], network)])
            routes[name, course.mode, offsets] = etree.SubElement(route, "departures")
        departure = {"id": course.id, "departureTime": format_clock(start_s), "vehicleRefId": course.id}
        etree.SubElement(routes[name, course.mode, offsets], "departure", departure)
    notes = [f"{dropped} passes and stops without a time were left out."] * bool(dropped)
    return notes + ["Connections and turns were left out."] * bool(timetable.connections or timetable.turns)


def _places_m(
    stations: list[Station], timetable: Timetable
) -> tuple[dict[str, tuple[float, float]], list[str]]:
    if all(station.plane_m for station in stations):
        return {station.id: station.plane_m or (0, 0) for station in stations}, []
    degrees = {
        s.id: (s.longitude, s.latitude)
        for s in stations
        if s.longitude is not None and s.latitude is not None
    }
    if len(degrees) < len(stations):
        return _sketch_m(timetable), [
            "The timetable does not place every station, so coordinates were made up."
        ]
    east, north = next(iter(degrees.values()))
    narrowing = math.cos(math.radians(north))
    places_m = {
        name: ((x - east) * narrowing * M_PER_DEGREE, (y - north) * M_PER_DEGREE)
        for name, (x, y) in degrees.items()
    }
    return places_m, [f"Coordinates are metres east and north of latitude {north:.6f}, longitude {east:.6f}."]


def _sketch_m(timetable: Timetable) -> dict[str, tuple[float, float]]:
    """Lays each new stretch of line out in a row of its own, with distances that suit its running times."""
    places_m: dict[str, tuple[float, float]] = {}
    rows = 0
    for course in sorted(timetable.courses, key=lambda course: -len(course.calls)):
        hop_m = max(_SKETCH_MS * (course.end_s - course.start_s) / (len(course.calls) - 1), 500)
        row_m = rows * _SKETCH_ROW_M
        known = len(places_m)
        places_m.setdefault(course.calls[0].station, (0, row_m))
        for one, other in pairwise(course.calls):
            places_m.setdefault(other.station, (places_m[one.station][0] + hop_m, row_m))
        rows += len(places_m) > known
    return places_m
