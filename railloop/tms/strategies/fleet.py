"""The controller that lets vehicles fill departure slots, first come, first served.

A course runs only once it has a vehicle: one that has arrived, or else one from the station's depot. A slot
that gets none is cancelled after `cancel_after_s`. A vehicle too many goes into the depot,
or where there is none, runs back as an extra. After the last slot it is stabled where it is.
"""

import math
from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from itertools import count

from railloop.operations.operating_plan import OperatingPlan, Slot
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.timetable import Course
from railloop.settings.strategy import FleetSettings
from railloop.tms.strategies.slots import Slots
from railloop.tms.strategies.tracking import Tracker

CALL_UP_S = 60
"""How long before its slot a vehicle is taken from the depot."""

_ON_TIME_S = 60


class Fleet:
    """`parked` has, by station, when each vehicle off the track is ready. `tracker` must be ahead of it in a run."""

    commands = (
        cmd.SetRouteDisallowed, cmd.SetRouteAllowed, cmd.AddTrain, cmd.DeactivateTrain, cmd.SetTerminalStation, cmd.Divert,
    )  # fmt: skip
    kinds = msg.TrainCreated, msg.TrainArrival

    def __init__(self, settings: FleetSettings, operating_plan: OperatingPlan, tracker: Tracker) -> None:
        self.settings, self._operating_plan, self._tracker = settings, operating_plan, tracker
        self.parked = defaultdict(
            deque, {station: deque([-math.inf] * size) for station, size in settings.depots.items()}
        )
        self.slots = Slots(operating_plan.published.timetable, settings.turn_s)
        self.wake_s = operating_plan.published.opening_s
        self._is_open = False
        self._taken_on: set[str] = set()  # courses whose vehicle has been given its next work
        self._thinned_until_s: dict[str, float] = {}
        # For each terminal platform: the courses that are on it or bound for it, and when they are to leave.
        self._users: defaultdict[str, dict[str, float]] = defaultdict(dict)
        self._last_used: dict[str, int] = {}
        self._platforms: defaultdict[str, dict[str, None]] = defaultdict(dict)
        self._numbers, self._uses = count(1), count(1)

    def react(self, messages: Sequence[msg.Message], now_s: float) -> list[cmd.Command]:
        commands: list[cmd.Command] = []
        if not self._is_open:
            self._is_open = True
            commands += [
                cmd.SetRouteDisallowed(name, self._own_start(Slot(name, 0)))
                for name in self._operating_plan.courses
            ]
        for message in messages:
            if isinstance(message, msg.TrainArrival | msg.TrainCreated):
                call = message.call if isinstance(message, msg.TrainArrival) else 0
                ahead = len(self._operating_plan.courses[message.course].calls) - 1 - call
                commands += (
                    self._choose_platform(message.course, call)
                    if ahead
                    else self._turn(message.course, now_s)
                )
            elif isinstance(message, msg.TrainDeleted) or (
                isinstance(message, msg.TrainDeparture) and not message.call
            ):
                for platform in self._platforms[self._station_left(message)]:
                    self._users[platform].pop(message.course, None)
        return commands + list(self._due(now_s))

    def _station_left(self, message: msg.TrainMessage) -> str:
        calls = self._operating_plan.courses[message.course].calls
        return calls[-1 if isinstance(message, msg.TrainDeleted) else 0].station

    def _due(self, now_s: float) -> Iterator[cmd.Command]:
        """Calls vehicles up for the slots that are due, and cancels those that are overdue."""
        self.wake_s = math.inf
        for station, slots in self.slots.open.items():
            while slots:
                can_call = self._can_call_up(station)
                due_s = slots[0].start_s + (-CALL_UP_S if can_call else self.settings.cancel_after_s)
                if now_s < due_s:
                    self.wake_s = min(self.wake_s, due_s)
                    break
                if can_call and slots[0] is self.slots.last_due(station, now_s):
                    yield from self._fill(slots[0], None, now_s)
                else:
                    yield cmd.DeactivateTrain(slots.pop(0).id)

    def _turn(self, name: str, now_s: float) -> list[cmd.Command]:
        """Finds work for the vehicle of a course that has arrived at its end."""
        if name in self._taken_on:
            return []
        station, ready_s = self._operating_plan.courses[name].calls[-1].station, now_s + self.settings.turn_s
        has_depot = station in self.settings.depots
        if self.slots.open[station]:
            slot = self._slot_for(name, now_s)
            is_in_the_way = slot.start_s > ready_s + _ON_TIME_S and self._is_full(station)
            is_spare = is_in_the_way or self.slots.is_too_far(
                slot, self._operating_plan.models[name].course, now_s
            )
            if not is_spare or (not has_depot and now_s < self._thinned_until_s.get(station, -math.inf)):
                return self._fill(slot, name, ready_s)
            if not has_depot:
                return [self.set_out(Slot(slot.id, 0), name, ready_s, is_extra=True)]
        self.park(name, station, ready_s)
        return []

    def _slot_for(self, name: str, now_s: float) -> Course:
        """A vehicle that is on time keeps to its own slot, which brings the service back into step.

        One that is not takes the last slot that is due, unless the depot can fill that sooner.
        """
        course, ready_s = self._operating_plan.courses[name], now_s + self.settings.turn_s
        station, own_s = (
            course.calls[-1].station,
            self.slots.own_s(self._operating_plan.models[name].course, course.calls[-1].station),
        )
        if own_s is not None and name not in self._operating_plan.extras and ready_s <= own_s + _ON_TIME_S:
            return self.slots.first_from(station, own_s)
        if self._can_call_up(station):
            return self.slots.first_from(station, ready_s - _ON_TIME_S)
        return self.slots.last_due(station, ready_s)

    def _can_call_up(self, station: str) -> bool:
        return station in self.settings.depots and bool(self.parked[station])

    def _is_full(self, station: str) -> bool:
        """Whether some train is bound for the station that will find no platform."""
        return sum(len(self._users[platform]) for platform in self._platforms[station]) > len(
            self._platforms[station]
        )

    def _fill(self, course: Course, vehicle: str | None, ready_s: float) -> list[cmd.Command]:
        slot = Slot(course.id, 0)
        self.slots.open[course.calls[0].station].remove(course)
        return [self.set_out(slot, vehicle, ready_s), cmd.SetRouteAllowed(course.id, self._own_start(slot))]

    def cancel(self, course: Course) -> cmd.Command:
        station = course.calls[0].station
        self.slots.open[station].remove(course)
        self._thinned_until_s[station] = course.start_s
        return cmd.DeactivateTrain(course.id)

    def park(self, name: str, station: str, ready_s: float) -> None:
        self._taken_on.add(name)
        self.parked[station].append(ready_s)

    def set_out(
        self,
        slot: Slot,
        vehicle: str | None,
        ready_s: float,
        *,
        is_extra: bool = False,
        crosses_over: bool = False,
    ) -> cmd.AddTrain:
        """Runs a slot, or an extra like it, with the vehicle of a course or else with a parked one."""
        operating_plan = self._operating_plan
        call = operating_plan.published.timetable.course[slot.course].calls[slot.call]
        own_name = f"{slot.course} from {call.station}" if slot.call else slot.course
        name = f"extra {next(self._numbers)}" if is_extra else own_name
        if vehicle is None:
            ready_s = max(ready_s, self.parked[call.station].popleft())
            platforms = [self._own_start(slot), *(() if slot.call else self._platforms[call.station])]
            route = min(platforms, key=lambda each: (self._taken_until_s(each), self._crowding(each)))
        else:
            self._taken_on.add(vehicle)
            route = self._start_of(vehicle, self._tracker.positions[vehicle].call)
        if not slot.call:
            self._use(call.station, route, name, ready_s if is_extra else max(ready_s, call.departure_s or 0))
        shift_s = (round(ready_s - (call.departure_s or 0), 1) or 0.1) if is_extra else 0
        return cmd.AddTrain(
            name, slot.course, slot.call, shift_s, route, round(ready_s, 1), crosses_over, vehicle
        )

    # Platforms at the ends

    def _own_start(self, slot: Slot) -> str:
        published = self._operating_plan.published.infrastructure
        return published.starts[
            published.itineraries[slot.course].routes[published.call_routes(slot.course)[slot.call]]
        ]

    def _start_of(self, course: str, call: int) -> str:
        infrastructure = self._operating_plan.infrastructure
        return infrastructure.starts[
            infrastructure.itineraries[course].routes[infrastructure.call_routes(course)[call]]
        ]

    def _taken_until_s(self, platform: str) -> float:
        """By the vehicles that stand there. One that is still on its way can wait."""
        return max((each_s for each_s in self._users[platform].values() if each_s < math.inf), default=0)

    def _crowding(self, platform: str) -> tuple[float, ...]:
        users = self._users[platform]
        return len(users), max(users.values(), default=0), self._last_used.get(platform, 0)

    def _use(self, station: str, platform: str, course: str, until_s: float = math.inf) -> None:
        self._platforms[station][platform] = None
        self._users[platform][course] = until_s
        self._last_used[platform] = next(self._uses)

    def _choose_platform(self, name: str, call: int) -> list[cmd.Command]:
        """At its last stop but one, a train is given the terminal platform that will be free first."""
        course, infrastructure = self._operating_plan.courses[name], self._operating_plan.infrastructure
        last = len(course.calls) - 1
        if any(course.stops_at(later) for later in range(call + 1, last)):
            return []
        options: dict[str, list[cmd.Command]] = {self._start_of(name, last): []}
        for each in infrastructure.diversions.get(name, ()):
            if each.end == len(
                infrastructure.itineraries[name].routes
            ) and each.first >= self._tracker.reserved(name):
                options[infrastructure.starts[each.routes[-1]]] = [cmd.Divert(name, each.id)]
        self._platforms[course.calls[-1].station].update(dict.fromkeys(options))
        platform = min(options, key=self._crowding)
        self._use(course.calls[-1].station, platform, name)
        return options[platform]
