"""Where the trains are, as their messages tell."""

from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from railloop.operations.operating_plan import OperatingPlan
from railloop.schemas import messages as msg
from railloop.schemas.scenario import Incident
from railloop.schemas.timetable import Course


def blocked_call(course: Course, blockage: Incident, from_call: int = 0) -> int | None:
    """The first call, from this one on, after which the course would enter the blockage."""
    hops = enumerate(pairwise(call.station for call in course.calls[from_call:]), start=from_call)
    return next((number for number, hop in hops if hop in blockage.hops), None)


@dataclass(slots=True)
class Position:
    """`call` is the last one reached."""

    call: int = 0
    is_standing: bool = True


class Tracker:
    def __init__(self, operating_plan: OperatingPlan) -> None:
        self._operating_plan = operating_plan
        self.positions: dict[str, Position] = {}
        self._reserved: Counter[str] = Counter()

    def follow(self, message: msg.Message) -> None:
        if isinstance(message, msg.RouteReserved):
            self._reserved[message.course] += 1
        elif isinstance(message, msg.TrainCreated):
            self.positions[message.course] = Position()
        elif isinstance(message, msg.CallMessage):
            self.positions[message.course] = Position(message.call, isinstance(message, msg.TrainArrival))
        elif isinstance(message, msg.TrainDeleted):
            self.positions.pop(message.course, None)

    def reserved(self, course: str) -> int:
        return self._reserved[course]

    def can_end(self, course: str) -> bool:
        """Whether a standing train has set out, and has no route yet to leave by."""
        call = self.positions[course].call
        return (
            call > 0
            and self._reserved[course] <= self._operating_plan.infrastructure.call_routes(course)[call] + 1
        )

    def queue(self, station: str) -> int:
        """The most trains that stand at the station or have it as their next call, from any one side."""
        sides: Counter[str] = Counter()
        for name, position in self.positions.items():
            calls, call = self._operating_plan.courses[name].calls, position.call + (not position.is_standing)
            if call and calls[call].station == station:
                sides[calls[call - 1].station] += 1
        return max(sides.values(), default=0)
