"""Vehicle definitions, versions 1 and 2."""

import math
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from lxml import etree

from railloop.connectors.gathering import define, noting
from railloop.connectors.limits import number_within
from railloop.connectors.matsim.values import DTD_FOLDER
from railloop.connectors.xml import Attributes, Element, place_of, read_xml, write_xml
from railloop.schemas.errors import Faults, did_you_mean, refusal
from railloop.schemas.stock import KMH_PER_MS
from railloop.schemas.timetable import VehicleType

_SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance"
_CAR_M, _FASTEST_MS, _RATES_MS2 = 7.5, 160, (0.01, 5)


def _root(path: Path) -> Element:
    root, _ = read_xml(path, keep_comments=True)
    if etree.QName(root).localname != "vehicleDefinitions":
        raise refusal(place_of(root, path), f"<{root.tag}> is not the root of a MATSim vehicles file")
    return root


def read_vehicles(path: Path) -> dict[str, VehicleType]:
    """The type of each vehicle."""
    root, read = _root(path), Attributes(path)

    def places(kind: Element, child: str, attribute: str) -> int:
        for element, name in (
            (kind.find(f"{{*}}capacity/{{*}}{child}"), "persons"),
            (kind.find("{*}capacity"), attribute),
        ):
            if element is not None and name in element.attrib:
                return int(read.number(element, name, 0))
        return 0

    def running(kind: Element) -> dict[str, Any]:
        """MATSim writes a car's length and no limit where a type has none of its own. The rates are railsim's."""
        found = {}
        if (length := kind.find("{*}length[@meter]")) is not None:
            length_m = read.number(length, "meter", 0)
            found["length_m"] = length_m if length_m > _CAR_M else None
        speed = kind.find("{*}maximumVelocity[@meterPerSecond]")
        if speed is not None and not speed.get("meterPerSecond", "").upper().startswith("INF"):
            speed_ms = read.number(speed, "meterPerSecond", 0, math.inf)
            found["speed_kmh"] = round(speed_ms * KMH_PER_MS, 1) if 1 <= speed_ms <= _FASTEST_MS else None
        for key, name in (
            ("acceleration_ms2", "railsimAcceleration"),
            ("braking_ms2", "railsimDeceleration"),
        ):
            if (rate := kind.find(f"{{*}}attributes/{{*}}attribute[@name='{name}']")) is not None:
                try:
                    found[key] = number_within((rate.text or "").strip(), *_RATES_MS2)
                except ValueError as error:
                    raise refusal(place_of(rate, path), f"{name} {rate.text!r} {error}") from None
        return found

    types: dict[str, VehicleType] = {}
    vehicles: dict[str, VehicleType] = {}
    with Faults() as faults:
        for kind in root.iterfind("{*}vehicleType"):
            with noting(faults):
                name, seats = read.text(kind, "id"), places(kind, "seats", "seats")
                standing = places(kind, "standingRoom", "standingRoomInPersons")
                define(
                    types,
                    name,
                    VehicleType(name, seats, seats + standing, **running(kind)),
                    "vehicle type",
                    place_of(kind, path),
                )
        declared = {read.text(kind, "id") for kind in root.iterfind("{*}vehicleType[@id]")}
        for vehicle in root.iterfind("{*}vehicle"):
            with noting(faults):
                if own := types.get(read.known(vehicle, "type", declared)):
                    define(vehicles, read.text(vehicle, "id"), own, "vehicle", place_of(vehicle, path))
    return vehicles


def write_with_copies(source: Path, copies: Mapping[str, str], path: Path) -> None:
    """Writes the file again, with new vehicles that are each of the same type as an old one."""
    root = _root(source)
    known = {vehicle.get("id", ""): vehicle for vehicle in root.iterfind("{*}vehicle")}
    for name, original in copies.items():
        if original not in known:
            hint = did_you_mean(original, known)
            raise refusal(place_of(root, source), f"the schedule's vehicle {original!r} is not defined{hint}")
        if name not in known:
            etree.SubElement(root, known[original].tag, id=name, type=known[original].get("type", ""))
    write_xml(root, path)


def write_vehicles(vehicles: Iterable[tuple[str, VehicleType]], path: Path) -> None:
    """Version 1, which every MATSim reads."""

    def add(parent: Element, tag: str, **attributes: str) -> Element:
        return etree.SubElement(parent, f"{{{DTD_FOLDER}}}{tag}", attributes)

    root = etree.fromstring(f'<vehicleDefinitions xmlns="{DTD_FOLDER}" xmlns:xsi="{_SCHEMA_INSTANCE}"/>')
    root.set(
        f"{{{_SCHEMA_INSTANCE}}}schemaLocation", f"{DTD_FOLDER} {DTD_FOLDER}/vehicleDefinitions_v1.0.xsd"
    )
    type_of = dict(vehicles)
    for each in dict.fromkeys(type_of.values()):
        kind = add(root, "vehicleType", id=each.id)
        capacity = add(kind, "capacity")
        add(capacity, "seats", persons=str(each.seats or 0))
        add(capacity, "standingRoom", persons=str((each.capacity or 0) - (each.seats or 0)))
        # The timetable's dwell times already hold the time for boarding.
        add(kind, "accessTime", secondsPerPerson="0.01")
        add(kind, "egressTime", secondsPerPerson="0.01")
    for name, each in type_of.items():
        add(root, "vehicle", id=name, type=each.id)
    write_xml(root, path)
