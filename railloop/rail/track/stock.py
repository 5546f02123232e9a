"""Which stock works each course."""

from railloop.schemas.errors import Faults, did_you_mean
from railloop.schemas.layout import Layout
from railloop.schemas.settings import Locator
from railloop.schemas.stock import Stock
from railloop.schemas.timetable import Course, Timetable

# Length, top speed, acceleration, braking, seats, capacity. The top speeds are high, so that it is the
# line speed, fitted to the timetable, which limits a train.
_TYPICAL = {
    "tram": (45, 100, 1.2, 1.2, 100, 300),
    "metro": (160, 140, 1.1, 1.1, 500, 1500),
    "monorail": (80, 100, 1.1, 1.1, 120, 500),
    "rail": (200, 350, 0.8, 0.8, 500, 1200),
}
_KEYS = ("length_m", "speed_kmh", "acceleration_ms2", "braking_ms2", "seats", "capacity")


def with_typical_stock(layout: Layout, timetable: Timetable) -> tuple[Layout, list[str]]:
    """Adds stock for each mode with a course that the layout's does not work, and says so."""
    unworked = [c for c in timetable.courses if not any(stock.works(c) for stock in layout.stock)]
    added, notes = [], []
    for mode in dict.fromkeys(course.mode for course in unworked):
        values = dict(zip(_KEYS, _TYPICAL.get(mode, _TYPICAL["tram"]), strict=True))
        stock = Stock.model_validate({"id": f"typical {mode}", "modes": [mode], **values})
        added.append(stock)
        notes.append(
            f"{_subject(mode, unworked, timetable)} assumed {mode} stock: "
            f"{stock.length_m:g} m, {stock.acceleration_ms2:g} m/s2, {stock.seats} seats, "
            f"room for {stock.capacity}."
        )
    return layout.model_copy(update={"stock": (*layout.stock, *added)}), notes


def _subject(mode: str, unworked: list[Course], timetable: Timetable) -> str:
    count = sum(course.mode == mode for course in unworked)
    return "Every course has" if count == len(timetable.courses) else f"{count} courses have"


def check_stock(layout: Layout, timetable: Timetable, locate: Locator) -> None:
    """Refuses a selector that fits no course: misspelt, it would leave trains with assumed stock."""
    known = {
        "courses": list(timetable.course),
        "lines": [course.line for course in timetable.courses if course.line],
        "modes": [course.mode for course in timetable.courses],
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
