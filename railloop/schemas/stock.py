"""Rolling stock."""

from fnmatch import fnmatchcase
from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from railloop.schemas.fields import NotNegative, Positive, Settings
from railloop.schemas.timetable import Course

KMH_PER_MS = 3.6
GRAVITY_MS2 = 9.81

_TYPICAL_CAR_M, _TYPICAL_DOORS_PER_CAR = 20, 3


class Stock(Settings):
    """A kind of train, and the courses that it works.

    Without `tractive_effort` it accelerates at `acceleration_ms2` on level track. With that curve of
    (km/h, kN) points, `acceleration_ms2` is a ceiling, and `resistance_kn` holds the terms of
    a + b v + c v^2 for v in km/h. `capacity` counts the seats too, and `doors` those on one side
    of the whole train.
    """

    id: str
    courses: tuple[str, ...] = ()
    lines: tuple[str, ...] = ()
    modes: tuple[str, ...] = ()
    vehicle_types: tuple[str, ...] = ()
    length_m: Positive
    speed_kmh: Positive
    acceleration_ms2: Positive
    braking_ms2: Positive
    seats: Annotated[int, Field(ge=0)]
    capacity: Annotated[int, Field(ge=0)]
    cars: Annotated[int, Field(ge=1)] | None = None
    doors: Annotated[int, Field(ge=1)] | None = None
    mass_t: Positive | None = None
    rotating_mass_factor: Annotated[float, Field(ge=1)] = 1.06
    tractive_effort: tuple[tuple[NotNegative, NotNegative], ...] = ()
    resistance_kn: tuple[NotNegative, NotNegative, NotNegative] = (0, 0, 0)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.seats > self.capacity:
            raise ValueError(f"capacity {self.capacity} includes the {self.seats} seats; raise it")
        if self.tractive_effort and self.mass_t is None:
            raise ValueError("tractive_effort needs mass_t")
        if any(before[0] >= after[0] for before, after in pairwise(self.tractive_effort)):
            raise ValueError("the speeds of tractive_effort must rise")
        return self

    @property
    def car_count(self) -> int:
        """`cars`, or else what is typical of its length."""
        return self.cars or max(1, round(self.length_m / _TYPICAL_CAR_M))

    @property
    def door_count(self) -> int:
        """`doors`, or else what is typical of its cars."""
        return self.doors or self.car_count * _TYPICAL_DOORS_PER_CAR

    @property
    def assumed_doors(self) -> str | None:
        """A sentence for the list of assumptions, unless both cars and doors are given."""
        if self.cars and self.doors:
            return None
        return f"For its dwell, stock {self.id!r} was given {self.car_count} cars and {self.door_count} doors a side."

    def works(self, course: Course) -> bool:
        """Whether the course meets each selector that is set. `courses` are ids or patterns."""
        named = any(course.id == pattern or fnmatchcase(course.id, pattern) for pattern in self.courses)
        return (
            (named or not self.courses)
            and (course.line in self.lines or not self.lines)
            and (course.mode in self.modes or not self.modes)
            and (course.vehicle_type in self.vehicle_types or not self.vehicle_types)
        )
