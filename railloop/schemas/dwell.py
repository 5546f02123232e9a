"""What a dwell model knows of a stop."""

from dataclasses import dataclass
from typing import Self

from railloop.schemas.stock import Stock
from railloop.schemas.timetable import Course


@dataclass(frozen=True, slots=True)
class Stop:
    """One train at one platform, as a dwell model or a user's function sees it.

    `load` is on arrival. `doors` (on the platform's side), `capacity` and `seats` are of the whole train.
    `luck` is this stop's own keyed draw between 0 and 1, which a model fills in for a user's function.
    """

    course: str
    station: str
    call: int
    stock: str
    boarding: float
    alighting: float
    load: float
    doors: int
    cars: int
    capacity: int
    seats: int
    arrival_s: float
    planned_departure_s: float | None = None
    min_dwell_s: float = 0
    luck: float = 0.5

    @classmethod
    def of(
        cls,
        course: Course,
        call: int,
        stock: Stock,
        arrival_s: float,
        *,
        boarding: float,
        alighting: float,
        load: float,
    ) -> Self:
        """A call that does not wait for its departure time has none to keep."""
        at = course.calls[call]
        return cls(
            course=course.id,
            station=at.station,
            call=call,
            stock=stock.id,
            boarding=boarding,
            alighting=alighting,
            load=load,
            doors=stock.door_count,
            cars=stock.car_count,
            capacity=stock.capacity,
            seats=stock.seats,
            arrival_s=arrival_s,
            planned_departure_s=at.departure_s if at.waits_for_departure_time or call == 0 else None,
            min_dwell_s=at.min_dwell_s or 0,
        )
