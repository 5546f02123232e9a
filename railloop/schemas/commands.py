"""What a controller can tell a rail simulator, in OpenTrack's vocabulary. Commands act at once."""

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
    """A limit while the head is between two places of the course's itinerary. None lifts it."""

    from_m: float
    to_m: float
    speed_ms: float | None


@dataclass(frozen=True, slots=True)
class RemoveTrain(Command):
    """The train vanishes where it is, and frees its track."""
