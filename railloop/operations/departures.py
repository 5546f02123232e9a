"""When a train may leave a stop: its timetable, disturbances, connections and vehicle turns."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import chain

from railloop.operations.train_state import TrainState
from railloop.schemas.scenario import Disturbance, Scenario
from railloop.schemas.timetable import Connection, Course, Turn


class Departures:
    """Knows every rule that holds a train at a stop, and the arrivals that those rules wait for."""

    def __init__(self, scenario: Scenario) -> None:
        self._arrived_s: dict[tuple[str, int], float] = {}
        self._disturbed_s: dict[str, dict[int, float]] = {}
        self._vehicle_ready_s: dict[str, float] = {}
        self._connections: defaultdict[tuple[str, int], list[Connection]] = defaultdict(list)
        self._dependants: defaultdict[tuple[str, int], list[tuple[str, int]]] = defaultdict(list)
        self._turns: defaultdict[str, list[Connection]] = defaultdict(list)  # several, where trains join
        self._formed_of = {leaving: arriving for arriving, leaving in scenario.infrastructure.stays.items()}
        timetable = scenario.timetable
        for name in dict.fromkeys(each.course for each in scenario.disturbances):
            self.disturb(
                timetable.course[name], [each for each in scenario.disturbances if each.course == name]
            )
        for connection in timetable.connections:
            self._connections[connection.course, connection.call].append(connection)
        for turn in timetable.turns:
            last_call = len(timetable.course[turn.arriving].calls) - 1
            self._turns[turn.leaving].append(
                Connection(turn.arriving, last_call, turn.leaving, 0, turn.turn_s)
            )
        for connection in chain(timetable.connections, *self._turns.values()):
            waiting = connection.course, connection.call
            self._dependants[connection.feeder, connection.feeder_call].append(waiting)

    def disturb(self, course: Course, disturbances: Iterable[Disturbance]) -> None:
        """Replaces the course's disturbances. `course` has the published times."""
        in_rising_order = sorted(disturbances, key=lambda each: each.delay_s)
        self._disturbed_s[course.id] = {
            each.call: (course.calls[each.call].time_s or 0) + each.delay_s for each in in_rising_order
        }

    def supply(self, course: str, ready_s: float) -> None:
        """The course has been given a vehicle that is ready at this time."""
        self._vehicle_ready_s[course] = ready_s

    def drop_turn(self, turn: Turn) -> None:
        self._turns[turn.leaving] = [
            each for each in self._turns[turn.leaving] if each.feeder != turn.arriving
        ]
        if self._formed_of.get(turn.leaving) == turn.arriving:
            del self._formed_of[turn.leaving]

    def arrive(self, course: str, call: int, time_s: float) -> list[tuple[str, int]]:
        """Notes an arrival, and returns the courses and calls that may be waiting for it."""
        self._arrived_s[course, call] = time_s
        return self._dependants.get((course, call), [])

    def cancel(self, course: str, call: int, feeder: str) -> None:
        connections = self._connections[course, call]
        connections[:] = [connection for connection in connections if connection.feeder != feeder]

    def disturbed_s(self, course: str, call: int) -> float:
        return self.disturbed_calls(course).get(call, -math.inf)

    def disturbed_calls(self, course: str) -> Mapping[int, float]:
        """Until when it is held, by call."""
        return self._disturbed_s.get(course, {})

    def _vehicle_s(self, course: str) -> float:
        """When the course's vehicles are ready to leave. Infinite until all have arrived."""
        return max(
            [self._vehicle_ready_s.get(course, -math.inf), *map(self._ready_s, self._turns.get(course, ()))]
        )

    def awaited(self, course: str, call: int) -> list[Connection]:
        """The turns and the connections that hold a call for as long as it takes, and are still open."""
        rules = [*self._connections.get((course, call), ())]
        if call == 0:
            rules += self._turns.get(course, ())
        return [rule for rule in rules if rule.max_wait_s is None and self._ready_s(rule) == math.inf]

    def _ready_s(self, connection: Connection) -> float:
        return (
            self._arrived_s.get((connection.feeder, connection.feeder_call), math.inf) + connection.transfer_s
        )

    def appears_s(self, train: TrainState) -> float:
        """When an awaited train asks for its first route. Never, if it takes over a vehicle at the platform."""
        course = train.course
        if course.id in self._formed_of:
            return math.inf
        ready_s = max(course.start_s, self.disturbed_s(course.id, 0), self._vehicle_s(course.id))
        return ready_s - max(course.calls[0].min_dwell_s or 0, train.lead_s)

    def departure_s(self, train: TrainState) -> float:
        """The earliest from its stop, by what is known now. It can fall when a feeder arrives."""
        time_s = self._earliest_s(train.course, train.call, train.arrived_s)
        if train.awaits_commands:
            return max(time_s, math.inf if train.commanded_s is None else train.commanded_s)
        return time_s

    def _earliest_s(self, course: Course, call: int, arrived_s: float) -> float:
        at = course.calls[call]
        time_s = max(arrived_s + (at.min_dwell_s or 0), self.disturbed_s(course.id, call))
        if at.departure_s is not None and (at.waits_for_departure_time or call == 0):
            time_s = max(time_s, at.departure_s)
        if call == 0:
            time_s = max(time_s, self._vehicle_s(course.id))
        due_s = time_s if at.departure_s is None else at.departure_s
        for connection in self._connections.get((course.id, call), ()):
            ready_s = self._ready_s(connection)
            if connection.max_wait_s is not None and ready_s > due_s + connection.max_wait_s:
                # By this time it is plain that the feeder's passengers cannot make it.
                ready_s = due_s + connection.max_wait_s - connection.transfer_s
            time_s = max(time_s, ready_s)
        return time_s
