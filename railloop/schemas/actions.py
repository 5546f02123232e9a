"""What a dispatcher may order. A simulation checks each action, logs it, and turns it into commands."""

from dataclasses import KW_ONLY, dataclass
from typing import NamedTuple


@dataclass(frozen=True, slots=True)
class Action:
    """`station` means the course's next call there. `call` names a call by its sequence number instead."""

    course: str = ""
    station: str = ""
    _: KW_ONLY
    call: int | None = None
    reason: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class Hold(Action):
    """The train leaves the stop no sooner than `until_s`."""

    until_s: float


@dataclass(frozen=True, slots=True, kw_only=True)
class WaitFor(Action):
    """The train leaves no sooner than `transfer_s` after its feeder has arrived, but waits only `until_s`."""

    feeder: str
    transfer_s: float
    feeder_call: int | None = None
    until_s: float | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class DropConnection(Action):
    """The train does not wait for a feeder that the timetable makes it wait for."""

    feeder: str


class SharedTrack(NamedTuple):
    """A route of each of two trains. A visit counts the train's earlier uses of that route.

    An order that has a time `until_s` lapses then, so that a train that does not come holds up no other for good.
    """

    route: str
    other_route: str
    visit: int = 0
    other_visit: int = 0
    until_s: float | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Order(Action):
    """The course goes ahead of `other`: on each shared track, that train gets its route only afterwards."""

    other: str
    tracks: tuple[SharedTrack, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Reroute(Action):
    """The course takes one of its diversions, by id."""

    diversion: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Retime(Action):
    """The train runs to these times at the call, even if they are earlier than the published ones."""

    arrival_s: float | None
    departure_s: float | None


@dataclass(frozen=True, slots=True, kw_only=True)
class SlowDown(Action):
    """The train, which is expected to leave at `departure_s`, takes until `arrival_s` to reach its next stop."""

    departure_s: float
    arrival_s: float


@dataclass(frozen=True, slots=True)
class SkipStop(Action):
    """The train passes a stop."""


@dataclass(frozen=True, slots=True)
class TurnShort(Action):
    """The course ends at a stop. Its vehicle leaves the track there, unless it forms another course."""


@dataclass(frozen=True, slots=True)
class Cancel(Action):
    """A course that has not begun does not run."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Form(Action):
    """A train runs the published course from the call on: at its times, or as an extra as soon as it is ready.

    Its vehicle is that of the course `vehicle`, which has just ended there, or else one that is parked there.
    """

    vehicle: str | None = None
    is_extra: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class CloseStop(Action):
    """Passengers who are at the station before `until_s` are told that no train will come, and give up."""

    until_s: float


@dataclass(frozen=True, slots=True)
class Withdraw(Action):
    """Lifts all holds, waits, orders and slow running of its author."""
