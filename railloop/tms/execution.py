"""The controller that carries out a plan.

A plan is imposed as orders and held connections, not as times: each train runs as soon as those allow.
A train is barred from a route until the train planned before it has reserved what they share. Holding
a departure would not do for that, because a held train may still reserve its way out.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence

from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.journeys import Change
from railloop.schemas.problem import Plan, Step
from railloop.tms.posing import Posing

COMMANDS: Collection[type[cmd.Command]] = (
    cmd.SetRouteDisallowed,
    cmd.SetRouteAllowed,
    cmd.SetWaitForDepartureCommand,
    cmd.SetDepartureCommand,
    cmd.CancelConnection,
)

_SAFE_SLACK_S = 120  # a transfer with more to spare needs no watching

Passage = tuple[str, int]
"""A course, and the place of a route in its itinerary."""


class PlanController:
    """A `Controller` that is silent until the plan's decision time."""

    commands = COMMANDS

    def __init__(self, posing: Posing, plan: Plan) -> None:
        scenario = posing.situation.scenario
        self._timetable = scenario.timetable
        self._itineraries = scenario.infrastructure.itineraries
        self.wake_s = posing.situation.now_s
        self.kinds: Collection[type[msg.Message]] = ()
        self.after = _orders(posing, plan)
        """The passages that each must let go first."""
        self.dropped, self.held = _connections(posing, plan)
        self._followers = defaultdict(list)
        for passage, leaders in self.after.items():
            for leader in leaders:
                self._followers[leader].append(passage)
        self._held_at: defaultdict[tuple[str, int], list[Change]] = defaultdict(list)
        self._fed: defaultdict[tuple[str, int], list[str]] = defaultdict(list)
        for change in self.held:
            self._held_at[change.course, change.call].append(change)
            self._fed[change.feeder, change.feeder_call].append(change.course)
        self._watched = dict.fromkeys(change.course for change in self.held)
        self._reserved: Counter[str] = Counter()
        self._barred: set[tuple[str, str]] = set()
        self._arrived_s: dict[tuple[str, int], float] = {}
        self._standing_at: dict[str, int] = {}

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
            self.wake_s, self.kinds = math.inf, (msg.RouteReserved, msg.TrainArrival)
            passages, courses = list(self.after), list(self._watched)
            commands += [self._cancellation(change) for change in self.dropped]
            commands += [cmd.SetWaitForDepartureCommand(course, True) for course in courses]
        for passage in passages:
            commands += self._bar_or_allow(*passage)
        for course in courses:
            commands += self._let_go(course)
        return commands

    def _cancellation(self, change: Change) -> cmd.Command:
        station = self._timetable.course[change.course].calls[change.call].station
        return cmd.CancelConnection(change.course, change.feeder, station, change.call)

    def _bar_or_allow(self, course: str, index: int) -> list[cmd.Command]:
        """Sets the bar on a route for the course's next use of it, as it may use it more than once."""
        routes = self._itineraries[course].routes
        route = routes[index]
        if route not in routes[self._reserved[course] :]:
            return []
        leaders = self.after.get((course, routes.index(route, self._reserved[course])), ())
        must_wait = any(self._reserved[leader] <= place for leader, place in leaders)
        if must_wait == ((course, route) in self._barred):
            return []
        self._barred ^= {(course, route)}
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


def _orders(posing: Posing, plan: Plan) -> dict[Passage, tuple[Passage, ...]]:
    """For each passage, those planned just before it, unless the track enforces that order anyway."""
    infrastructure = posing.situation.scenario.infrastructure
    passage_at = {
        step: (course, index)
        for (course, index), step in posing.steps.items()
        if index < len(infrastructure.itineraries[course].routes) and not posing.is_past(step)
    }
    last: dict[str, Passage] = {}
    followed: dict[Passage, Passage | None] = {}  # over the last part of the route
    orders = {}
    for event in plan.events:
        passage = passage_at.get(Step(event.train, event.operation))
        if passage is None:
            continue
        course, index = passage
        parts = infrastructure.routes[infrastructure.itineraries[course].routes[index]].parts
        resources = [resource for part in parts for resource in part.resources]
        leaders = dict.fromkeys(last[r] for r in resources if r in last and last[r][0] != course)
        # A train cannot give up the end of a route before it has reserved the next.
        if before := followed.get((course, index - 1)):
            leaders.pop((before[0], before[1] + 1), None)
        if leaders:
            orders[passage] = tuple(leaders)
        ahead = last.get(resources[-1])
        ends_alike = ahead and resources[-1] in (
            infrastructure.routes[infrastructure.itineraries[ahead[0]].routes[ahead[1]]].parts[-1].resources
        )
        followed[passage] = ahead if ends_alike else None
        last.update(dict.fromkeys(resources, passage))
    return orders


def _connections(posing: Posing, plan: Plan) -> tuple[list[Change], list[Change]]:
    """The timetable's connections that the plan drops, and the changes that it keeps with little to spare."""
    scheduled = {
        Change(c.feeder, c.feeder_call, c.course, c.call, c.transfer_s)
        for c in posing.situation.scenario.timetable.connections
    }
    start_s = {Step(event.train, event.operation): event.time_s for event in plan.events}
    dropped, held = [], []
    for change, index in posing.changes.items():
        transfer = posing.problem.transfers[index]
        if index in plan.dropped_transfers:
            dropped += [change] * (change in scheduled)
        elif start_s[transfer.after] - start_s[transfer.before] - transfer.gap_s < _SAFE_SLACK_S:
            held.append(change)
    return dropped, held
