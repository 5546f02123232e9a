"""A MATSim transit schedule, and how it corresponds to another timetable."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from railloop.schemas.timetable import Call, Course, Station, Timetable, TransferTime


@dataclass(frozen=True, slots=True)
class Facility:
    """A place where vehicles stop. It lies on one link, so a station often has several."""

    id: str
    station: str
    link: str | None


@dataclass(frozen=True, slots=True)
class Profile:
    """What MATSim calls a transit route. Times count from a departure's, and each `track` is a facility."""

    line: str
    id: str
    mode: str
    calls: tuple[Call, ...]

    @property
    def family(self) -> str:
        """The id of the profile that this one is a retimed copy of, or else its own."""
        return re.sub(r"~\d+$", "", self.id)


@dataclass(frozen=True, slots=True)
class Departure:
    """One run along a profile. `course` is the id that it has as a course, which no other has."""

    course: str
    profile: Profile
    id: str
    time_s: float
    vehicle: str

    @property
    def key(self) -> tuple[str, str, str]:
        return self.profile.line, self.profile.id, self.id


@dataclass(frozen=True)
class Schedule:
    """`chains` pairs the courses over which passengers stay aboard."""

    stations: tuple[Station, ...]
    facilities: dict[str, Facility]
    departures: tuple[Departure, ...]
    chains: tuple[tuple[str, str], ...] = ()
    transfer_times: tuple[TransferTime, ...] = ()
    notes: tuple[str, ...] = ()

    @cached_property
    def number(self) -> dict[str, int]:
        """The place in `departures` of each course."""
        return {departure.course: number for number, departure in enumerate(self.departures)}

    @cached_property
    def timetable(self) -> Timetable:
        """Every departure with two stops or more, call for call."""
        courses = tuple(
            Course(
                d.course,
                tuple(call.shifted(d.time_s) for call in d.profile.calls),
                d.profile.line,
                d.profile.mode,
            )
            for d in self.departures
            if len(d.profile.calls) > 1
        )
        return Timetable(self.stations, courses, transfer_times=self.transfer_times, notes=self.notes)


@dataclass(frozen=True, slots=True)
class Match:
    """A course's counterpart. `calls` pairs the calls that the two share, and `score` is at most 1."""

    other: str
    score: float
    calls: tuple[tuple[int, int], ...]


@dataclass(frozen=True, slots=True)
class Correspondence:
    """From one timetable to another. `found_by` tells how each station was matched."""

    stations: dict[str, tuple[str, ...]]
    found_by: dict[str, str]
    courses: dict[str, Match]
    reasons: dict[str, str]
    shift_s: float = 0

    def coverage(self, own: Timetable) -> dict[str, int]:
        stopped_at = {call.station for course in own.courses for call in course.calls if call.stops}
        return {
            "courses": len(own.courses),
            "matched_courses": len(self.courses),
            "stations_with_stops": len(stopped_at),
            "matched_stations": len(stopped_at & self.stations.keys()),
            "shift_s": round(self.shift_s),
        }


@dataclass(frozen=True, slots=True)
class Corrections:
    """The user's own matches, which win. An empty tuple, or None, says that there is no counterpart."""

    names: dict[str, str] = field(default_factory=dict)
    stations: dict[str, tuple[str, ...]] = field(default_factory=dict)
    courses: dict[str, str | None] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Replacement:
    """What runs in place of a departure: one list of calls, none if it is cancelled, two if it is cut.

    An `added` course replaces nothing, and takes only its line and its kind of vehicle from `departure`.
    """

    departure: Departure
    runs: tuple[tuple[Call, ...], ...]
    added: str | None = None
