"""Which stock works each course."""

from dataclasses import asdict

from railloop.schemas.errors import Faults, did_you_mean
from railloop.schemas.fields import Locator
from railloop.schemas.stock import Stock
from railloop.schemas.timetable import Timetable, VehicleType
from railloop.settings.layout import Layout

# Length, top speed, acceleration, braking, seats, capacity. The top speeds are high, so that it is the
# line speed, fitted to the timetable, which limits a train.
_TYPICAL = {
    "tram": (45, 100, 1.2, 1.2, 100, 300),
    "metro": (160, 140, 1.1, 1.1, 500, 1500),
    "monorail": (80, 100, 1.1, 1.1, 120, 500),
    "rail": (200, 350, 0.8, 0.8, 500, 1200),
}
_ROLLING_KN_PER_T, _AIR_KN_PER_KMH2 = 0.015, 0.0008
_KEYS = ("length_m", "speed_kmh", "acceleration_ms2", "braking_ms2", "seats", "capacity")


def with_typical_stock(layout: Layout, timetable: Timetable) -> tuple[Layout, list[str]]:
    """Adds stock for the courses that the layout's does not work, and says so.

    It is typical of their mode, but for what the timetable knows of their vehicle type.
    """
    unworked = [c for c in timetable.courses if not any(stock.works(c) for stock in layout.stock)]
    types = {each.id: each for each in timetable.vehicle_types}
    kinds = dict.fromkeys((course.mode, types.get(course.vehicle_type)) for course in unworked)
    added, notes = [], []
    for mode, vehicle_type in sorted(kinds, key=lambda kind: kind[1] is None):  # the most general last
        values = dict(zip(_KEYS, _TYPICAL.get(mode, _TYPICAL["tram"]), strict=True))
        stock = Stock.model_validate({"id": f"typical {mode}", "modes": [mode], **values})
        stock, assumed = _of_type(stock, vehicle_type)
        added.append(stock)
        if assumed:
            notes.append(f"Courses of mode {mode} with no stock in a layout were given {', '.join(assumed)}.")
    return layout.model_copy(update={"stock": (*layout.stock, *added)}), list(dict.fromkeys(notes))


def _of_type(typical: Stock, vehicle_type: VehicleType | None) -> tuple[Stock, list[str]]:
    """Typical stock with all that is known of a vehicle type, and in words, what is still assumed."""
    known = (
        {} if vehicle_type is None else {k: v for k, v in asdict(vehicle_type).items() if v not in (None, ())}
    )
    assumed = [f"{typical.length_m:g} m"] * ("length_m" not in known)
    if "tractive_effort" in known:
        known["resistance_kn"] = (round(_ROLLING_KN_PER_T * known["mass_t"], 2), 0, _AIR_KN_PER_KMH2)
        assumed.append(
            f"a typical running resistance, and at most {typical.acceleration_ms2:g} m/s2 either way"
        )
    elif "acceleration_ms2" not in known:
        assumed.append(f"{typical.acceleration_ms2:g} m/s2")
    elif "braking_ms2" not in known:
        assumed.append(f"brakes of {typical.braking_ms2:g} m/s2")
    share = known.get("length_m", typical.length_m) / typical.length_m
    if "capacity" not in known and "seats" in known:
        standing = typical.capacity - typical.seats
        known["capacity"] = known["seats"] + round(standing * share)
        assumed.append(f"standing room for {standing} in {typical.length_m:g} m")
    elif "capacity" not in known:
        known |= {"seats": round(typical.seats * share), "capacity": round(typical.capacity * share)}
        basis = f" in {typical.length_m:g} m" * ("length_m" in known)
        assumed.append(f"{typical.seats} seats and room for {typical.capacity}{basis}")
    if vehicle_type is not None:
        known |= {"id": f"{vehicle_type.id} {typical.modes[0]}", "vehicle_types": (vehicle_type.id,)}
    return typical.model_copy(update=known), assumed


def check_stock(layout: Layout, timetable: Timetable, locate: Locator) -> None:
    """Refuses a selector that fits no course: misspelt, it would leave trains with assumed stock."""
    known = {
        "courses": list(timetable.course),
        "lines": [course.line for course in timetable.courses if course.line],
        "modes": [course.mode for course in timetable.courses],
        "vehicle_types": [course.vehicle_type for course in timetable.courses if course.vehicle_type],
    }
    with Faults() as faults:
        for index, stock in enumerate(layout.stock):
            for key, valid in known.items():
                for word in getattr(stock, key):
                    alone = stock.model_copy(update={**dict.fromkeys(known, ()), key: (word,)})
                    if not any(map(alone.works, timetable.courses)):
                        text = f"{key} = {word!r} fits no course{did_you_mean(word, valid)}"
                        faults.add(locate(("stock", index, key)), text)


def stock_by_course(layout: Layout, timetable: Timetable) -> dict[str, Stock]:
    """The first stock that works each course."""
    return {c.id: next(stock for stock in layout.stock if stock.works(c)) for c in timetable.courses}
