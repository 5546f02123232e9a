"""How passengers travel, as planned or as it turned out."""

from dataclasses import dataclass, field

from railloop.schemas.agents import ExecutedPlans
from railloop.schemas.demand import Demand, Flags, Floats, Ints
from railloop.schemas.timetable import Timetable


@dataclass(frozen=True, slots=True, eq=False)
class Rides:
    """Stretches aboard one train, sorted by journey and then by time.

    `course` indexes the timetable's courses. `board` and `alight` are sequence numbers of its calls.
    """

    journey: Ints
    course: Ints
    board: Ints
    alight: Ints


@dataclass(frozen=True, slots=True, eq=False)
class Journeys:
    """Every passenger of the demand, once. A group that was parted has several journeys.

    `arrival_s` is infinite for those who never arrive. `broken` marks a planned transfer that was
    missed, and `denied` counts the full trains that left the passengers behind. A model of whole days
    adds its `executed`, and `notes` on anything that makes its figures doubtful. One that knows says who was
    `put_off` a train short of their stop, and who `gave_up` at a closed one.
    """

    timetable: Timetable
    demand: Demand
    group: Ints
    passengers: Ints
    informed: Flags
    arrival_s: Floats
    broken: Flags
    denied: Ints
    rides: Rides
    executed: ExecutedPlans | None = None
    notes: tuple[str, ...] = ()
    courses: dict[int, str] = field(default_factory=dict)  # of the executed plans' departures
    put_off: Flags | None = None
    gave_up: Flags | None = None

    def __len__(self) -> int:
        return len(self.group)

    @property
    def counted(self) -> Ints:
        """`passengers`, with 0 for those who only fill the trains."""
        counted = self.demand.counted
        return self.passengers if counted is None else self.passengers * counted[self.group]


@dataclass(slots=True)
class Exchange:
    """Head counts at one stop of a train. `load` is as it arrives, and `boarding` and `left_behind` as it leaves.

    `waiting` are all on the station's platforms as it arrives, and `ready` those of them who
    want this train and fit in.
    """

    course: str
    station: str
    call: int
    arrival_s: float
    load: int = 0
    alighting: int = 0
    waiting: int = 0
    ready: int = 0
    boarding: int = 0
    left_behind: int = 0


@dataclass(frozen=True, slots=True)
class Transfer:
    """Passengers leave `feeder` at one call for `course` at another, which takes `transfer_s`."""

    feeder: str
    feeder_call: int
    course: str
    call: int
    transfer_s: float


@dataclass(frozen=True, slots=True)
class PassengerGroup:
    """All who plan to end their journey at one call after the same transfers: the optimiser's view.

    `missed_s` holds, for each transfer, how late they arrive by the next best journey if they miss it.
    """

    passengers: int
    course: str
    call: int
    due_s: float
    transfers: tuple[Transfer, ...] = ()
    missed_s: tuple[float, ...] = ()
