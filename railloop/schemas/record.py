"""What happened in a run, as read from its message log."""

from dataclasses import dataclass


@dataclass(slots=True)
class CourseRecord:
    """One course's times: by call, by route of its itinerary, and by claim.

    A pass has its time as both arrival and departure. There is no arrival at the first call and no
    departure at the last: those are NaN.
    """

    arrival_s: list[float]
    departure_s: list[float]
    reserved_s: list[float]
    entered_s: list[float]
    released_s: list[float]


Record = dict[str, CourseRecord]
