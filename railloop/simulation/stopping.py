"""When a train leaves a stop, and how fast it goes on: its dwell, its random delays, and what dispatchers order."""

import math
from collections import defaultdict
from collections.abc import Sequence

from railloop.operations.operating_plan import REVISING
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.actions import Action, Hold, SlowDown, WaitFor, Withdraw
from railloop.schemas.clock import DAY_S
from railloop.simulation.log import Entry, Sent, Taken
from railloop.simulation.tracker import Position, Tracker


class Stopping:
    """A train leaves at the latest of the times that hold it, and runs at the lowest of its factors."""

    wake_s = math.inf

    def __init__(self, tracker: Tracker) -> None:
        self._tracker = tracker
        self._ordered: dict[str, list[Taken]] = {}  # by course, for the stops that it has yet to leave
        self._fed: defaultdict[str, list[str]] = defaultdict(list)
        self._awaiting_commands: set[str] = set()
        self._commanded_s: dict[tuple[str, int], float] = {}
        self._factors: dict[str, float] = {}
        self._has_seen_all = False

    @property
    def kinds(self) -> tuple[type[msg.Message], ...]:
        world = self._tracker.world
        is_needed = (
            world.dwell or world.random_delays or self._ordered or self._factors or self._awaiting_commands
        )
        return (msg.TrainCreated, msg.TrainArrival) if is_needed else ()

    def look_again(self) -> None:
        """At every train, as the world has changed."""
        self._has_seen_all = False

    def react(self, news: Sequence[Entry]) -> None:
        touched = [] if self._has_seen_all else list(self._tracker.operating_plan.courses)
        self._has_seen_all = True
        for entry in news:
            if isinstance(entry, msg.TrainCreated | msg.TrainArrival | msg.TrainDeparture):
                touched += [entry.course, *self._fed.get(entry.course, ())]
            elif isinstance(entry, Sent) and isinstance(entry.command, REVISING):
                touched += [entry.command.course, *self._fed.get(entry.command.course, ())]
            elif isinstance(entry, Taken):
                touched += self._take(entry)
        for course in dict.fromkeys(touched) if self.kinds else ():
            self._steer(course)

    def _take(self, taken: Taken) -> list[str]:
        action = taken.action
        if isinstance(action, Withdraw):
            for own in self._ordered.values():
                own[:] = [each for each in own if each.author != taken.author]
            return list(self._ordered)
        if not isinstance(action, Hold | WaitFor | SlowDown):
            return []
        self._ordered.setdefault(action.course, []).append(taken)
        if isinstance(action, WaitFor):
            self._fed[action.feeder].append(action.course)
        return [action.course]

    def _steer(self, name: str) -> None:
        tracker, world = self._tracker, self._tracker.world
        ahead = [
            each for each in self._ordered.pop(name, ()) if not tracker.has_left(name, each.action.call or 0)
        ]
        if name not in tracker.operating_plan.courses or tracker.has_ended(name):
            self._awaiting_commands.discard(name)
            self._factors.pop(name, None)
            return
        if ahead:
            self._ordered[name] = ahead
        position = tracker.positions.get(name)
        is_entering = bool(
            world.random_delays and world.random_delays.entry_delay_s
        ) and not tracker.has_left(name, 0)
        must_wait = (
            bool(world.dwell) or is_entering or any(not isinstance(each.action, SlowDown) for each in ahead)
        )
        if must_wait != (name in self._awaiting_commands):
            self._awaiting_commands ^= {name}
            tracker.send(cmd.SetWaitForDepartureCommand(name, must_wait))
        if position and position.is_standing:
            here = [each.action for each in ahead if each.action.call == position.call]
            self._set_factor(name, position, here)
            if must_wait:
                self._let_go(name, position, here)

    def _let_go(self, name: str, position: Position, ordered: list[Action]) -> None:
        tracker, key = self._tracker, (name, position.call)
        random_delays, operating_plan = tracker.world.random_delays, tracker.operating_plan
        time_s = max([tracker.ready_s.get(key, 0), *map(self._held_until_s, ordered)])
        if random_delays and not operating_plan.like(*key).call:
            time_s = max(time_s, random_delays.entry_s(operating_plan.courses[name], position.since_s))
        if time_s == math.inf and key in self._commanded_s:
            time_s = math.floor(position.since_s) + DAY_S  # a command cannot be taken back, only replaced
        if time_s != self._commanded_s.get(key, math.inf):
            self._commanded_s[key] = time_s
            tracker.send(cmd.SetDepartureCommand(name, round(time_s, 1)))

    def _held_until_s(self, action: Action) -> float:
        if isinstance(action, Hold):
            return action.until_s
        if not isinstance(action, WaitFor):
            return 0
        feeder = action.feeder, action.feeder_call or 0
        if not self._tracker.operating_plan.arrives_at(*feeder):
            return 0
        ready_s = self._tracker.arrived_s.get(feeder, math.inf) + action.transfer_s
        return ready_s if action.until_s is None else min(ready_s, action.until_s)

    def _set_factor(self, name: str, position: Position, ordered: list[Action]) -> None:
        """A running time is brought about by the performance factor, so it is never below the least."""
        tracker, world, call = self._tracker, self._tracker.world, position.call
        operating_plan, full = tracker.operating_plan, world.scenario.performance
        like, least_dwell_s = (
            operating_plan.like(name, call),
            operating_plan.courses[name].calls[call].min_dwell_s,
        )
        ready_s = tracker.ready_s.get((name, call), position.since_s + (least_dwell_s or 0))
        times_s = [
            each.arrival_s - max(each.departure_s, ready_s) for each in ordered if isinstance(each, SlowDown)
        ]
        if world.random_delays and world.random_delays.slows:
            published = world.scenario.timetable.course[like.course]
            hop = published.calls[like.call].station, published.calls[published.next_stop(like.call)].station
            least_s, slot = world.running_times.least_s(like), operating_plan.slot(name, call)
            times_s.append(world.random_delays.running_time_s(hop, least_s, position.since_s, slot))
        factor = world.running_times.factor(like, max(times_s)) if times_s else full
        if factor != self._factors.pop(name, full):
            tracker.send(cmd.SetPerformance(name, factor, factor))
        if factor != full:
            self._factors[name] = factor
