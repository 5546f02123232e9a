"""The timetable: published, or as run."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

from railloop.schemas.errors import did_you_mean
from railloop.schemas.notices import Notice

_ROUNDINGS_S = (60, 30, 15, 10, 6, 5)
_ROUNDED_SHARE = 0.95  # a few interpolated times do not make a timetable exact


@dataclass(frozen=True, slots=True)
class Station:
    """A named point that courses stop at or pass. `codes` are its other ids, such as its platforms'.

    Its position, if known, is in degrees or else in metres on some plane.
    """

    id: str
    name: str = ""
    codes: tuple[str, ...] = ()
    latitude: float | None = None
    longitude: float | None = None
    plane_m: tuple[float, float] | None = None


@dataclass(frozen=True, slots=True)
class Call:
    """One visit of a course to a station. Its place in the course is its sequence number, from 0.

    A time is None where the timetable gives none. `distance_m` is from the previous call. Here and in
    courses and timetables, `unread` keeps the XML that was not interpreted, for writing it out again.
    """

    station: str
    arrival_s: float | None
    departure_s: float | None
    stops: bool = True
    min_dwell_s: float | None = None
    waits_for_departure_time: bool = True
    boarding: bool = True
    alighting: bool = True
    track: str | None = None
    distance_m: float | None = None
    unread: str = field(default="", compare=False, repr=False)

    @property
    def due_s(self) -> float | None:
        """The time that arrival delay is measured against: the arrival, or without one the departure."""
        return self.departure_s if self.arrival_s is None else self.arrival_s

    @property
    def time_s(self) -> float | None:
        """The one time that stands for the call: its departure, or else its arrival."""
        return self.arrival_s if self.departure_s is None else self.departure_s

    def shifted(self, by_s: float) -> "Call":
        arrival_s, departure_s = (None if t is None else t + by_s for t in (self.arrival_s, self.departure_s))
        return replace(self, arrival_s=arrival_s, departure_s=departure_s)


@dataclass(frozen=True, slots=True)
class Course:
    """One run of a train. It has two calls or more, and a departure time at the first."""

    id: str
    calls: tuple[Call, ...]
    line: str = ""
    mode: str = "rail"
    vehicle_type: str = ""
    unread: str = field(default="", compare=False, repr=False)

    def __post_init__(self) -> None:
        if len(self.calls) < 2 or self.calls[0].departure_s is None:
            raise ValueError(f"course {self.id!r} needs two calls, and a departure time at the first")

    @property
    def times_s(self) -> list[float]:
        """Every time given from the first departure to the last arrival, in order."""
        times = [time for call in self.calls for time in (call.arrival_s, call.departure_s)][1:]
        if times[-2] is not None:
            times.pop()
        return [time for time in times if time is not None]

    @property
    def start_s(self) -> float:
        assert self.calls[0].departure_s is not None
        return self.calls[0].departure_s

    @property
    def end_s(self) -> float:
        return self.times_s[-1]

    def stops_at(self, call: int) -> bool:
        """Whether the train stands at a call. It always does at both ends."""
        return self.calls[call].stops or call in (0, len(self.calls) - 1)

    def next_stop(self, call: int) -> int:
        return next(later for later in range(call + 1, len(self.calls)) if self.stops_at(later))

    def aim_s(self, call: int) -> float | None:
        """When the train must reach a call to keep its times there, its least dwell included."""
        at = self.calls[call]
        if at.departure_s is None or not self.stops_at(call) or call == len(self.calls) - 1:
            return at.due_s
        latest_s = at.departure_s - (at.min_dwell_s or 0)
        return latest_s if at.arrival_s is None else min(at.arrival_s, latest_s)


@dataclass(frozen=True, slots=True)
class Connection:
    """`course` leaves its call no sooner than `transfer_s` after `feeder` has reached its own.

    It gives up if that would put it more than `max_wait_s` behind its departure time.

    With `is_portion`, carriages go over from the feeder to the course, as a train divides or joins in the middle of
    a course. Their riders stay aboard, and no dispatcher can drop the connection.
    """

    feeder: str
    feeder_call: int
    course: str
    call: int
    transfer_s: float
    max_wait_s: float | None = None
    is_portion: bool = False


@dataclass(frozen=True, slots=True)
class Turn:
    """The vehicle of `arriving` forms `leaving`, which departs at least `turn_s` after its arrival.

    A train divides where several turns have the same `arriving`, and trains join where several have the same `leaving`.
    Unless `stays_aboard` says otherwise, riders may stay in a vehicle that runs on from one station without reversing.
    """

    arriving: str
    leaving: str
    turn_s: float
    stays_aboard: bool | None = None


@dataclass(frozen=True, slots=True)
class TransferTime:
    """The least time for a transfer, within a station or on foot to another. None forbids it."""

    from_station: str
    to_station: str
    transfer_s: float | None


@dataclass(frozen=True, slots=True)
class TransferEnd:
    """The calls at a station: on one track or on any, and of some courses or of all."""

    station: str
    track: str | None = None
    courses: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class TransferRule:
    """The least time for some of a station's transfers. None forbids them.

    It overrides a `TransferTime`, and the rules before it in the timetable.
    """

    arriving: TransferEnd
    leaving: TransferEnd
    transfer_s: float | None


@dataclass(frozen=True, slots=True)
class Coupling:
    """The trip `portion` runs as a part of the course `train`, from that one's call `first` to its call `last`.

    What the trip runs on its own is the courses `rest`. `leads` says that it begins on the shared stretch.
    """

    portion: str
    train: str
    first: int
    last: int
    rest: tuple[str, ...]
    leads: bool


@dataclass(frozen=True, slots=True)
class VehicleType:
    """What a timetable's files say of a kind of train. The names are those of `Stock`."""

    id: str
    seats: int | None = None
    capacity: int | None = None
    length_m: float | None = None
    speed_kmh: float | None = None
    mass_t: float | None = None
    rotating_mass_factor: float | None = None
    tractive_effort: tuple[tuple[float, float], ...] = ()
    acceleration_ms2: float | None = None
    braking_ms2: float | None = None


@dataclass(frozen=True)
class Timetable:
    """Courses and what binds them. `notes` say what its reader assumed or found doubtful.

    A timetable as run has the `notices` that passengers were given.
    """

    stations: tuple[Station, ...]
    courses: tuple[Course, ...]
    connections: tuple[Connection, ...] = ()
    turns: tuple[Turn, ...] = ()
    transfer_times: tuple[TransferTime, ...] = ()
    notes: tuple[str, ...] = field(default=(), compare=False)
    vehicle_types: tuple[VehicleType, ...] = ()
    unread: str = field(default="", compare=False, repr=False)
    notices: tuple[Notice, ...] = ()
    transfer_rules: tuple[TransferRule, ...] = ()
    couplings: tuple[Coupling, ...] = field(default=(), compare=False)

    @cached_property
    def course(self) -> dict[str, Course]:
        """The courses by id."""
        return {course.id: course for course in self.courses}

    @cached_property
    def served(self) -> frozenset[str]:
        """Ids of the stations that some course calls at."""
        return frozenset(call.station for course in self.courses for call in course.calls)

    @cached_property
    def rounding_s(self) -> int:
        """The unit that the times are given in: 60 for whole minutes."""
        times = [time for course in self.courses for time in course.times_s]
        for unit in _ROUNDINGS_S:
            if sum(time % unit == 0 for time in times) >= _ROUNDED_SHARE * len(times):
                return unit
        return 1

    def only(self, courses: Iterable[str]) -> "Timetable":
        """These courses alone, with the connections and turns among them."""
        kept = set(courses)
        return replace(
            self,
            courses=tuple(course for course in self.courses if course.id in kept),
            connections=tuple(c for c in self.connections if c.feeder in kept and c.course in kept),
            turns=tuple(t for t in self.turns if t.arriving in kept and t.leaving in kept),
        )


class StationFinder:
    """Finds the station that a user means by an id, a code or a name."""

    def __init__(self, timetable: Timetable) -> None:
        self._ids = {station.id for station in timetable.stations}
        self._served = timetable.served
        self._by_code: dict[str, set[str]] = {}
        self._by_name: dict[str, set[str]] = {}
        self._spellings: set[str] = set()
        for station in timetable.stations:
            for code in station.codes:
                self._by_code.setdefault(code, set()).add(station.id)
            for word in filter(None, (station.id, station.name, *station.codes)):
                self._by_name.setdefault(_folded(word), set()).add(station.id)
                if station.id in self._served:
                    self._spellings.add(word)

    def find(self, word: str) -> str:
        """The station's id. A ValueError says that there is none, or more than one."""
        if word in self._ids:
            return word
        found = self._by_code.get(word) or self._by_name.get(_folded(word))
        if not found:
            raise ValueError(f"unknown station {word!r}{did_you_mean(word, self._spellings)}")
        first, *others = sorted(found & self._served or found)
        if others:
            raise ValueError(f"{word!r} names several stations; use one of the ids {[first, *others]}")
        return first


def _folded(word: str) -> str:
    return " ".join(unicodedata.normalize("NFC", word).casefold().split())
