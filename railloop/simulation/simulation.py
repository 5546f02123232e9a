"""A world in motion."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import Protocol

from railloop.schemas.actions import Action, Form
from railloop.schemas.clock import DAY_S
from railloop.schemas.errors import ActionError, SimulatorError
from railloop.schemas.messages import Message, SimStopped, TrainArrival, TrainDeparture
from railloop.simulation.checks import COMMANDS_OF, checked, command_of, require
from railloop.simulation.forking import forked
from railloop.simulation.incidents import Incidents
from railloop.simulation.log import Entry, Sent, Taken
from railloop.simulation.rail_link import ACTS_AHEAD_S, RailLink, ReplayedRun
from railloop.simulation.run import Run
from railloop.simulation.signals import Bars, Orders
from railloop.simulation.stopping import Stopping
from railloop.simulation.tracker import Tracker
from railloop.simulation.vehicles import Vehicles
from railloop.simulation.world import Travel, World

_MOST_FOR_EACH_ROUTE, _SPARE_ROUTES = 100, 100  # a route takes about five entries of a log


class Dispatcher(Protocol):
    """It is asked at each arrival and departure.

    To be asked otherwise, it has `kinds`, the messages that it must answer at once, and `wake_s`, the next time at
    which it wants to decide whatever happens.
    """

    def decide(self, state: "State") -> Iterable[Action]:
        """Each action is applied as it comes, so a generator sees the effect of one before it gives the next."""


class _Part(Protocol):
    """Something that the rail simulator does not know of itself, and is told by commands."""

    @property
    def kinds(self) -> tuple[type[Message], ...]: ...

    @property
    def wake_s(self) -> float: ...

    def react(self, news: Sequence[Entry]) -> None:
        """`news` is the log since the last step."""


@dataclass
class _Desk:
    """A dispatcher at work. `heard` counts the entries of the log that it has been shown."""

    author: str
    dispatcher: Dispatcher
    heard: int

    @property
    def kinds(self) -> tuple[type[Message], ...]:
        return tuple(getattr(self.dispatcher, "kinds", (TrainArrival, TrainDeparture)))

    @property
    def wake_s(self) -> float:
        return float(getattr(self.dispatcher, "wake_s", math.inf))


class Simulation:
    """At each step the rail simulator runs to the next message or time that matters to anyone. Then the
    dispatchers decide, in the order in which they were added, and then vehicles, incidents, orders and stops
    are turned into commands. To pause anywhere else changes nothing.
    """

    def __init__(self, world: World, rail: RailLink) -> None:
        self._link, self._rail = rail, rail.start(world.scenario)
        self._tracker = tracker = Tracker(world)
        bars = Bars(tracker)
        self._vehicles, self._stopping = Vehicles(tracker, bars), Stopping(tracker)
        self._parts: list[_Part] = [
            self._vehicles,
            Incidents(tracker, bars),
            Orders(tracker, bars),
            self._stopping,
        ]
        self._desks: list[_Desk] = []
        self._steered = self._sent = 0  # entries of the log
        self._must_steer, self._last_message_s = True, tracker.time_s
        itineraries = world.scenario.infrastructure.itineraries.values()
        self._most_entries = _MOST_FOR_EACH_ROUTE * sum(
            len(each.routes) + _SPARE_ROUTES for each in itineraries
        )
        self.is_over = False

    @property
    def state(self) -> "State":
        return State(self, self._tracker, self._vehicles)

    def add(self, author: str, dispatcher: Dispatcher) -> "Simulation":
        """The dispatcher acts from now on, under this name."""
        self._desks.append(_Desk(author, dispatcher, len(self._tracker.log)))
        self._ask(self._desks[-1], ())
        return self

    def advance(self, until_s: float = math.inf) -> None:
        """Runs through this time, or to the end."""
        tracker, is_there = self._tracker, until_s <= self._tracker.time_s
        while not (self.is_over or is_there):
            self._steer()
            wake_s, kinds = self._next_wake_s(), self._kinds()
            messages = self._run_trains(min(wake_s, until_s), kinds)
            if was_called := any(isinstance(message, kinds) for message in messages):
                tracker.time_s = messages[-1].time_s
            elif self.is_over or min(wake_s, until_s) == math.inf:
                tracker.time_s = self._last_message_s
                continue
            else:
                tracker.time_s = min(wake_s, until_s)
            is_there = not was_called and until_s <= wake_s
            if not self.is_over and (was_called or wake_s <= until_s):
                self._must_steer = True
                for desk in self._desks:
                    self._ask(desk, messages)

    def apply(self, action: Action, author: str = "user") -> None:
        """Raises ActionError if the action cannot be carried out, and then changes nothing."""
        tracker, action = self._tracker, self.checked(action)
        tracker.follow(Taken(tracker.time_s, action, author))
        if isinstance(action, Form):
            self._vehicles.form(action)
        elif command := command_of(action):
            tracker.send(command)
        self._must_steer = True

    def checked(self, action: Action) -> Action:
        """The action as it would be logged. Raises ActionError with the reason why it cannot be carried out."""
        require(not self.is_over, "the run is over")
        lacking = sorted(
            each.__name__ for each in set(COMMANDS_OF.get(type(action), ())) - self._link.commands
        )
        require(not lacking, f"the rail simulator lacks {', '.join(lacking)}")
        action = checked(action, self._tracker)
        if isinstance(action, Form):
            self._vehicles.check(action)
        return action

    def fork(self, *, with_dispatchers: bool = True) -> "Simulation":
        """A copy that goes its own way. What has been ordered so far holds in both."""
        desks, self._desks = self._desks, self._desks if with_dispatchers else []
        try:
            return forked(self)
        finally:
            self._desks = desks

    def forecast(self, passengers: Travel | None, reference: Run | None = None) -> "Simulation":
        """A fork without dispatchers that has only what can be known now, and these passengers for the real ones."""
        fork, world, now_s = self.fork(with_dispatchers=False), self._tracker.world, self._tracker.time_s
        fork._tracker.change_world(replace(world.as_known(now_s), passengers=passengers, reference=reference))
        ahead_s = ACTS_AHEAD_S if isinstance(self._rail, ReplayedRun) else 0
        fork._rail.keep_disturbances(world.as_known(now_s + ahead_s).scenario.disturbances)
        fork._stopping.look_again()
        fork._must_steer = True
        return fork

    def finish(self) -> Run:
        self.advance()
        return Run(self._tracker)

    # The stages of a step

    def _steer(self) -> None:
        log = self._tracker.log
        if self._must_steer:
            for part in self._parts:
                part.react(log[self._steered :])
            self._steered, self._must_steer = len(log), False

    def _next_wake_s(self) -> float:
        now_s = self._tracker.time_s
        # A dispatcher that wakes for ever must not keep the simulator from finding a deadlock.
        desks = self._desks if now_s < self._last_message_s + DAY_S else []
        times_s = [part.wake_s for part in self._parts] + [desk.wake_s for desk in desks]
        return min((time_s for time_s in times_s if time_s > now_s), default=math.inf)

    def _kinds(self) -> tuple[type[Message], ...]:
        wanted = [part.kinds for part in self._parts] + [desk.kinds for desk in self._desks]
        return tuple(dict.fromkeys(chain(*wanted)))

    def _run_trains(self, until_s: float, kinds: Collection[type[Message]]) -> list[Message]:
        log = self._tracker.log
        commands = [entry.command for entry in log[self._sent :] if isinstance(entry, Sent)]
        messages = self._rail.advance(commands, until_s, kinds)
        for message in messages:
            self._tracker.follow(message)
        self._sent = len(log)
        if messages:
            self._last_message_s, self.is_over = messages[-1].time_s, isinstance(messages[-1], SimStopped)
        if len(log) > self._most_entries and not self.is_over:
            raise SimulatorError(
                f"the rail simulator has sent over {self._most_entries:,} messages without ending the run; "
                "check it for a loop"
            )
        return messages

    def _ask(self, desk: _Desk, messages: Sequence[Message]) -> None:
        tracker, kinds = self._tracker, desk.kinds
        if desk.wake_s <= tracker.time_s or any(isinstance(message, kinds) for message in messages):
            news, desk.heard = tracker.log[desk.heard :], len(tracker.log)
            for action in desk.dispatcher.decide(State(self, tracker, self._vehicles, news)):
                self.apply(action, desk.author)


@dataclass(frozen=True, slots=True)
class State:
    """What a dispatcher has before it, and must not change. `news` is the log since it was last asked."""

    simulation: Simulation
    tracker: Tracker
    vehicles: Vehicles
    news: Sequence[Entry] = ()

    @property
    def time_s(self) -> float:
        return self.tracker.time_s

    def allows(self, action: Action) -> bool:
        try:
            self.simulation.checked(action)
        except ActionError:
            return False
        return True
