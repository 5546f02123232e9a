"""What a rail simulator reports, in OpenTrack's vocabulary. Times are in tenths of a second.

`call` is the sequence number of a call in its course, which tells two visits to a station apart.
"""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Message:
    time_s: float


@dataclass(frozen=True, slots=True)
class SimStarted(Message):
    pass


@dataclass(frozen=True, slots=True)
class SimStopped(Message):
    """The last message of a run."""


@dataclass(frozen=True, slots=True)
class TrainMessage(Message):
    course: str


@dataclass(frozen=True, slots=True)
class TrainCreated(TrainMessage):
    pass


@dataclass(frozen=True, slots=True)
class TrainDeleted(TrainMessage):
    pass


@dataclass(frozen=True, slots=True)
class CallMessage(TrainMessage):
    station: str
    call: int


@dataclass(frozen=True, slots=True)
class TrainArrival(CallMessage):
    pass


@dataclass(frozen=True, slots=True)
class TrainDeparture(CallMessage):
    pass


@dataclass(frozen=True, slots=True)
class TrainPass(CallMessage):
    pass


@dataclass(frozen=True, slots=True)
class RouteMessage(TrainMessage):
    route: str


@dataclass(frozen=True, slots=True)
class RouteReserved(RouteMessage):
    pass


@dataclass(frozen=True, slots=True)
class RouteEntry(RouteMessage):
    """The head has passed the route's signal."""


@dataclass(frozen=True, slots=True)
class RouteExit(RouteMessage):
    """The tail has left the route."""


@dataclass(frozen=True, slots=True)
class RoutePartReleased(RouteMessage):
    """A part, counted from 0, is free ahead of the rest of its route."""

    part: int


@dataclass(frozen=True, slots=True)
class RouteReleased(RouteMessage):
    """All that was left of the route is free."""
