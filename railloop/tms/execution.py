"""The controller that carries out a plan.

A plan is imposed as routes, orders and held connections, not as times: each train runs as soon as those allow.
A train is barred from a route until the train planned before it has reserved what they share. Holding
a departure would not do for that, because a held train may still reserve its way out.
"""

import math
from collections import Counter, defaultdict, deque
from collections.abc import Collection, Sequence

from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.journeys import Transfer
from railloop.schemas.timetable import Timetable
from railloop.tms.decisions import Decisions, Passage

COMMANDS: Collection[type[cmd.Command]] = (
    cmd.SetRouteDisallowed,
    cmd.SetRouteAllowed,
    cmd.SetWaitForDepartureCommand,
    cmd.SetDepartureCommand,
    cmd.CancelConnection,
)

_PATIENCE_S = 300


class PlanController:
    """A `Controller` that is silent until `start_s`. It does nothing if a diversion then comes too late."""

    def __init__(self, timetable: Timetable, decisions: Decisions, start_s: float) -> None:
        self._timetable, self._decisions = timetable, decisions
        self.commands = (*COMMANDS, cmd.Divert) if decisions.diversions else COMMANDS
        self.wake_s = start_s
        self.kinds: Collection[type[msg.Message]] = ()
        self._followers = defaultdict(list)
        for passage, leaders in decisions.after.items():
            for leader in leaders:
                self._followers[leader].append(passage)
        self._held_at: defaultdict[tuple[str, int], list[Transfer]] = defaultdict(list)
        self._fed: defaultdict[tuple[str, int], list[str]] = defaultdict(list)
        for change in decisions.held:
            self._held_at[change.course, change.call].append(change)
            self._fed[change.feeder, change.feeder_call].append(change.course)
        self._watched = dict.fromkeys(change.course for change in decisions.held)
        self._reserved: Counter[str] = Counter()
        self._barred: defaultdict[str, set[str]] = defaultdict(set)  # routes, by course
        self._arrived_s: dict[tuple[str, int], float] = {}
        self._standing_at: dict[str, int] = {}
        self._is_too_late = False
        self._not_yet_overdue = deque(sorted(decisions.planned_s, key=decisions.planned_s.__getitem__))
        self._overdue: list[Passage] = []
        self.overdue_s = max(decisions.planned_s.values(), default=start_s) + _PATIENCE_S

    def has_failed(self, now_s: float) -> bool:
        """Whether a train is kept waiting long after its planned time, as when the plan rests on a wrong forecast."""
        coming, planned_s = self._not_yet_overdue, self._decisions.planned_s
        while coming and planned_s[coming[0]] + _PATIENCE_S < now_s:
            self._overdue.append(coming.popleft())
        self._overdue = [
            (course, place) for course, place in self._overdue if self._reserved[course] <= place
        ]
        return self._is_too_late or any(self._is_kept_from(*passage) for passage in self._overdue)

    def _is_kept_from(self, course: str, place: int) -> bool:
        if self._reserved[course] != place:
            return False
        if course in self._watched:
            return course in self._standing_at or bool(self._barred[course])
        return self._decisions.routes[course][place] in self._barred[course]

    def react(self, messages: Sequence[msg.Message], now_s: float) -> list[cmd.Command]:
        passages: list[Passage] = []
        courses: list[str] = []
        for message in messages:
            if isinstance(message, msg.RouteReserved):
                passage = message.course, self._reserved[message.course]
                self._reserved[message.course] += 1
                passages += [*self._followers.get(passage, ()), passage]
            elif isinstance(message, msg.TrainArrival | msg.TrainCreated):
                call = message.call if isinstance(message, msg.TrainArrival) else 0
                self._arrived_s[message.course, call] = message.time_s
                self._standing_at[message.course] = call
                courses += [message.course, *self._fed.get((message.course, call), ())]
            elif isinstance(message, msg.TrainDeparture):
                self._standing_at.pop(message.course, None)
        commands: list[cmd.Command] = []
        if self.wake_s < math.inf:
            if now_s < self.wake_s:
                return []
            decisions = self._decisions
            self.wake_s, self.kinds = math.inf, (msg.RouteReserved, msg.TrainArrival)
            self._is_too_late = any(
                self._reserved[course] > each.first for course, each in decisions.diversions
            )
            passages, courses = list(decisions.after), list(self._watched)
            commands += [cmd.Divert(course, each.id) for course, each in decisions.diversions]
            commands += [self._cancellation(change) for change in decisions.dropped]
            commands += [cmd.SetWaitForDepartureCommand(course, True) for course in courses]
        for passage in passages:
            commands += self._bar_or_allow(*passage)
        for course in courses:
            commands += self._let_go(course)
        return [] if self._is_too_late else commands

    def _cancellation(self, change: Transfer) -> cmd.Command:
        station = self._timetable.course[change.course].calls[change.call].station
        return cmd.CancelConnection(change.course, change.feeder, station, change.call)

    def _bar_or_allow(self, course: str, index: int) -> list[cmd.Command]:
        """Sets the bar on a route for the course's next use of it, as it may use it more than once."""
        routes = self._decisions.routes[course]
        route = routes[index]
        if route not in routes[self._reserved[course] :]:
            return []
        leaders = self._decisions.after.get((course, routes.index(route, self._reserved[course])), ())
        must_wait = any(self._reserved[leader] <= place for leader, place in leaders)
        if must_wait == (route in self._barred[course]):
            return []
        self._barred[course] ^= {route}
        return [cmd.SetRouteDisallowed(course, route) if must_wait else cmd.SetRouteAllowed(course, route)]

    def _let_go(self, course: str) -> list[cmd.Command]:
        if course not in self._watched or course not in self._standing_at:
            return []
        changes = self._held_at.get((course, self._standing_at[course]), ())
        ready_s = [self._arrived_s.get((c.feeder, c.feeder_call), math.inf) + c.transfer_s for c in changes]
        if math.inf in ready_s:
            return []
        del self._standing_at[course]
        return [cmd.SetDepartureCommand(course, round(max(ready_s, default=0), 1))]
