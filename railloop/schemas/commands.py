"""What a rail simulator can be told, in OpenTrack's vocabulary. Commands act at once."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Command:
    course: str


@dataclass(frozen=True, slots=True)
class SetRouteDisallowed(Command):
    """Bars the course from reserving a route. A reservation that it already has stands."""

    route: str


@dataclass(frozen=True, slots=True)
class SetRouteAllowed(Command):
    route: str


@dataclass(frozen=True, slots=True)
class SetWaitForDepartureCommand(Command):
    """While `wait` is set, the course leaves a stop only after a `SetDepartureCommand`."""

    wait: bool


@dataclass(frozen=True, slots=True)
class SetDepartureCommand(Command):
    """Lets the course leave the stop that it is at, or else its next one, no sooner than `earliest_s`."""

    earliest_s: float = 0


@dataclass(frozen=True, slots=True)
class CancelConnection(Command):
    """The course no longer waits for `feeder` at a call."""

    feeder: str
    station: str
    call: int


@dataclass(frozen=True, slots=True)
class SetPerformance(Command):
    """Scales acceleration and top speed from the next departure or restart, when on time and when late."""

    on_time: float
    delayed: float


@dataclass(frozen=True, slots=True)
class SetRequestedSpeed(Command):
    """The course runs no faster than this, until it is set to None."""

    speed_ms: float | None


@dataclass(frozen=True, slots=True)
class SetPositionSpeed(Command):
    """A limit while the head is between two places of the course's itinerary.

    It ends at `until_s`. One without that is lifted by a speed of None.
    """

    from_m: float
    to_m: float
    speed_ms: float | None
    until_s: float | None = None


@dataclass(frozen=True, slots=True)
class SetTimes(Command):
    """The course runs to these times at a call. Its delay still counts from the published ones."""

    call: int
    arrival_s: float | None
    departure_s: float | None


@dataclass(frozen=True, slots=True)
class Divert(Command):
    """The course takes one of its diversions, by id. It must not have reserved any route that this replaces."""

    diversion: str


@dataclass(frozen=True, slots=True)
class SetStop(Command):
    """The course stops at a call, or passes it. The call must lie beyond the stop that the train is bound for."""

    call: int
    stops: bool


@dataclass(frozen=True, slots=True)
class SetTerminalStation(Command):
    """The course ends at a stop that it stands at or has ahead."""

    call: int


@dataclass(frozen=True, slots=True)
class AddTrain(Command):
    """A course that runs like a published one from a call on, `shift_s` later. It replaces any that is
    awaited under its id.

    It begins on `route`, leaves no sooner than `earliest_s`, and takes the station's crossover if it
    `crosses_over`. Its vehicle is that of the course `formed_of`, which has arrived at its end, or else
    comes from a depot.
    """

    like: str
    call: int
    shift_s: float
    route: str
    earliest_s: float = 0
    crosses_over: bool = False
    formed_of: str | None = None


@dataclass(frozen=True, slots=True)
class DeactivateTrain(Command):
    """A course that has not begun does not run."""


@dataclass(frozen=True, slots=True)
class RemoveTrain(Command):
    """The train vanishes where it is, and frees its track."""
