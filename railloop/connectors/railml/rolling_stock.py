"""The formations of a railML 2 file, as vehicle types."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from railloop.connectors.gathering import noting
from railloop.connectors.railml.document import read_root
from railloop.connectors.xml import Attributes, Element
from railloop.schemas.errors import Faults
from railloop.schemas.fields import MOST_NUMBER
from railloop.schemas.timetable import VehicleType

_EFFORT_STEP_KMH = 5
_USUAL_ROTATING_MASS_FACTOR = 1.06
_MOST_VEHICLES = 1000
_MOST_KMH = 10_000
_MOST_PLACES = 100_000
_SEATS = ("class1", "class2", "class3", "business", "family", "foldingSeat", "chair", "bed", "couchette")


def read_formations(path: Path) -> tuple[VehicleType, ...]:
    with Faults() as faults:
        formations = formations_in(read_root(path)[0], Attributes(path), faults)
    return tuple(formations.values())


def formations_in(root: Element, read: Attributes, faults: Faults) -> dict[str, VehicleType]:
    """By their ids in the file. Where different ones share a name, all but the first add their id to it."""
    vehicles = read.by_id(root.iterfind("{*}rollingstock/{*}vehicles/{*}vehicle"), "vehicle", faults)
    listed = read.by_id(root.iterfind("{*}rollingstock/{*}formations/{*}formation"), "formation", faults)
    formations = {}
    named: dict[str, VehicleType] = {}
    for name, element in listed.items():
        with noting(faults):
            kind = _formation(element, vehicles, read)
            is_first = named.setdefault(kind.id, kind) == kind
            formations[name] = kind if is_first else replace(kind, id=f"{kind.id} ({name})")
    return formations


def as_used(
    usage: Element | None, formations: Mapping[str, VehicleType], read: Attributes
) -> VehicleType | None:
    """A formation with the values that a `formationTT` puts in place of its own. Its id then shows them."""
    if usage is None:
        return None
    listed = formations.get(usage.get("formationRef", ""))
    kind = listed or VehicleType("train")
    changes = []
    if (length_m := _stated(usage, "length", read)) and length_m != kind.length_m:
        kind = replace(kind, length_m=length_m)
        changes.append(f"{length_m:g} m")
    if (speed_kmh := _stated(usage, "speed", read, _MOST_KMH)) and speed_kmh != kind.speed_kmh:
        kind = replace(kind, speed_kmh=speed_kmh)
        changes.append(f"{speed_kmh:g} km/h")
    if kind.mass_t and (mass_t := _stated(usage, "weight", read)) and mass_t != kind.mass_t:
        kind = replace(kind, mass_t=mass_t)
        changes.append(f"{mass_t:g} t")
    seats, capacity = _places(usage.findall("{*}passengerUsage/{*}places"), read)
    if seats is not None and (seats, capacity) != (kind.seats, kind.capacity):
        kind = replace(kind, seats=seats, capacity=capacity)
        changes.append(f"{seats} seats" if capacity is None else f"{seats} seats, {capacity} places")
    return replace(kind, id=", ".join([kind.id, *changes])) if changes else listed


def coupled(kinds: Sequence[VehicleType]) -> VehicleType | None:
    """Formations as one train. A sum is known only if all its terms are."""
    if len(kinds) < 2:
        return next(iter(kinds), None)
    seats, capacity = _total([each.seats for each in kinds]), _total([each.capacity for each in kinds])
    kind = VehicleType(
        " + ".join(each.id for each in kinds),
        seats=None if seats is None else int(seats),
        capacity=None if capacity is None else int(capacity),
        length_m=_total([each.length_m for each in kinds]),
        speed_kmh=min((each.speed_kmh for each in kinds if each.speed_kmh), default=None),
    )
    if not all(each.tractive_effort for each in kinds):
        return kind
    masses_t = [each.mass_t or 0 for each in kinds]
    factor = np.average([each.rotating_mass_factor or 1 for each in kinds], weights=masses_t)
    # All curves have the same steps, so the shortest ends the sum.
    points = zip(*(each.tractive_effort for each in kinds), strict=False)
    effort = tuple((same[0][0], round(sum(kn for _, kn in same), 2)) for same in points)
    return replace(
        kind, mass_t=sum(masses_t), rotating_mass_factor=round(float(factor), 4), tractive_effort=effort
    )


def _total(values: list[float | None]) -> float | None:
    return None if None in values else sum(filter(None, values))


def _stated(element: Element, name: str, read: Attributes, most: float = MOST_NUMBER) -> float | None:
    """Programs write 0 for a value that they do not know."""
    return (read.number(element, name, 0, most) or None) if element.get(name) else None


def _places(places: list[Element], read: Attributes) -> tuple[int | None, int | None]:
    """The seats, and the capacity if the standing room is given too, or if there is no place at all."""
    seats, standing = (
        [
            int(read.number(each, "count", 0, _MOST_PLACES))
            for each in places
            if each.get("category") in kinds and each.get("count")
        ]
        for kinds in (_SEATS, ("standing",))
    )
    if not seats:
        return None, None
    return sum(seats), sum(seats + standing) if standing or not any(seats) else None


def _formation(formation: Element, vehicles: Mapping[str, Element], read: Attributes) -> VehicleType:
    """Lengths, masses and efforts add up. The slowest vehicle sets the speed.

    What the formation says of itself comes before that.
    """
    members = [
        vehicles[read.known(each, "vehicleRef", vehicles)]
        for each in formation.iterfind("{*}trainOrder/{*}vehicleRef")
        for _ in range(
            int(read.number(each, "vehicleCount", 0, _MOST_VEHICLES)) if each.get("vehicleCount") else 1
        )
    ]
    lengths_m, masses_t = (
        [read.number(each, name, 0) for each in members if each.get(name)]
        for name in ("length", "bruttoWeight")
    )
    speeds_kmh = (read.number(each, "speed", 0, _MOST_KMH) for each in members if each.get("speed"))
    speed_kmh = _stated(formation, "speed", read, _MOST_KMH) or min(filter(None, speeds_kmh), default=None)
    places = [each for member in members for each in member.iterfind("{*}wagon/{*}passenger/{*}places")]
    seats, capacity = _places(places, read)
    kind = VehicleType(
        formation.get("name") or read.text(formation, "id"),
        # A vehicle that lists no places may just not have been filled in.
        seats=seats or None,
        capacity=capacity or None,
        length_m=_stated(formation, "length", read) or sum(lengths_m) or None,
        speed_kmh=speed_kmh,
    )
    effort = _tractive_effort(members, speed_kmh, read) if speed_kmh else ()
    if not effort or len(masses_t) < len(members) or not any(masses_t):
        return kind
    rotating = (member.find(".//*[@rotationMassFactor]") for member in members)
    factors = [
        _USUAL_ROTATING_MASS_FACTOR if each is None else read.number(each, "rotationMassFactor", 1)
        for each in rotating
    ]
    factor = round(float(np.average(factors, weights=masses_t)), 4)
    mass_t = _stated(formation, "bruttoWeight", read) or sum(masses_t)
    return replace(kind, mass_t=mass_t, rotating_mass_factor=factor, tractive_effort=effort)


def _tractive_effort(
    members: list[Element], speed_kmh: float, read: Attributes
) -> tuple[tuple[float, float], ...]:
    """Points of (km/h, kN) for all the engines together. Empty if there is none."""
    speeds_kmh = np.arange(0, speed_kmh + _EFFORT_STEP_KMH, _EFFORT_STEP_KMH)
    efforts_kn = np.zeros(len(speeds_kmh))
    for table in (member.find(".//{*}tractiveEffort/{*}valueTable") for member in members):
        lines = [] if table is None else [line for line in table.iterfind("{*}valueLine") if len(line)]
        if curve := sorted(
            (read.number(line, "xValue"), read.number(line[0], "yValue", 0)) for line in lines
        ):
            efforts_kn += np.interp(speeds_kmh, [x for x, _ in curve], [y for _, y in curve]) / 1000
    if not efforts_kn.any():
        return ()
    return tuple(zip(speeds_kmh.tolist(), efforts_kn.round(2).tolist(), strict=True))
