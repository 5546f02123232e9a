"""Gives each course its vehicle: by a turn, from a depot or from a siding. See docs/vehicles.md.

The rail simulator itself makes a course wait for the vehicle of its turn. This steps in where a turn has lapsed,
and with a fleet also where a vehicle is late. Without a fleet, a course that has no turn finds one in a siding.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from railloop.operations.operating_plan import Slot
from railloop.rail.track.visits import LONGEST_STAY_S, SHUNTING_S
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.actions import Cancel, Form
from railloop.schemas.timetable import Course
from railloop.settings.strategy import FleetSettings
from railloop.simulation.checks import require
from railloop.simulation.log import Entry, Sent, Taken
from railloop.simulation.signals import Bars
from railloop.simulation.slots import Pool, Slots
from railloop.simulation.terminals import Terminals
from railloop.simulation.tracker import Tracker

CALL_UP_S = 60
"""How long before its slot a parked vehicle is called up."""

_ON_TIME_S = 60
_NO_FLEET = FleetSettings.model_construct(depots={})


class _Vehicle(NamedTuple):
    """`course` is the last that it worked. One that has not yet left its depot has none, and can be any stock."""

    ready_s: float
    course: str | None = None


class Vehicles:
    """A slot that has no vehicle is barred from its first route, and cancelled after `cancel_after_s`."""

    def __init__(self, tracker: Tracker, bars: Bars) -> None:
        self._tracker, self._operating_plan, self._bars = tracker, tracker.operating_plan, bars
        scenario, fleet = tracker.world.scenario, tracker.world.fleet
        self.settings, self._is_fleet = fleet or _NO_FLEET, fleet is not None
        self._parked: defaultdict[str, list[_Vehicle]] = defaultdict(list)
        for station, count in self.settings.depots.items():
            self._parked[station] = [_Vehicle(-math.inf)] * count
        self._slots, self._terminals = Slots(scenario.timetable, scenario.stock), Terminals(tracker)
        self._from_depot: set[str] = set()
        self._thinned_until_s: dict[str, float] = {}
        self.wake_s = math.inf
        if fleet:
            for course in self._slots.planned.values():
                self._slots.add(course)
            for course in scenario.timetable.courses:
                self._open_if_without_vehicle(course.id)

    @property
    def kinds(self) -> tuple[type[msg.Message], ...]:
        return (msg.TrainCreated, msg.TrainArrival) if self.wake_s < math.inf else ()

    def react(self, news: Sequence[Entry]) -> None:
        tracker, ended = self._tracker, []
        for entry in news:
            if isinstance(entry, msg.TrainCreated | msg.TrainArrival):
                call = entry.call if isinstance(entry, msg.TrainArrival) else 0
                if call == len(self._operating_plan.courses[entry.course].calls) - 1:
                    ended.append(entry.course)
                elif self._is_fleet and not tracker.has_left(entry.course, call):
                    own = self._planned_slot(entry.course)
                    self._terminals.choose_last(
                        entry.course, call, self.settings.turn_s, own.start_s if own else 0
                    )
            elif isinstance(entry, Sent) and isinstance(entry.command, cmd.SetTerminalStation):
                ended.append(entry.command.course)
            elif isinstance(entry, Taken) and isinstance(entry.action, Cancel):
                self._note_cancellation(entry.action.course)
        for name in filter(tracker.has_ended, dict.fromkeys(ended)):
            self._find_work(name)
        self._mend_turns()
        while self._call_up_or_cancel():
            self._mend_turns()

    # What dispatchers ask and order

    def parked_for(self, station: str, stock: str) -> list[_Vehicle]:
        stock_of = self._operating_plan.stock
        return [
            each for each in self._parked[station] if each.course is None or stock_of[each.course].id == stock
        ]

    def check(self, action: Form) -> None:
        scenario, vehicle, station = self._tracker.world.scenario, action.vehicle, action.station
        course, call, stock = (
            scenario.timetable.course[action.course],
            action.call or 0,
            scenario.stock[action.course].id,
        )
        leaves = (
            course.stops_at(call)
            and call < len(course.calls) - 1
            and course.calls[call].departure_s is not None
        )
        require(leaves, f"{course.id!r} has no departure from {station!r}")
        require(scenario.infrastructure.starts or not call, "the track does not tell where its platforms are")
        name = self._name(Slot(course.id, call))
        is_open = self._slots.is_open(name) if not call else name not in self._operating_plan.models
        require(
            action.is_extra or is_open, f"{name!r} has its vehicle, or is cancelled; run an extra instead"
        )
        if vehicle is None:
            require(
                self.parked_for(station, stock), f"no vehicle of the stock {stock!r} is parked at {station!r}"
            )
            return
        is_here = (
            self._tracker.has_ended(vehicle)
            and self._operating_plan.courses[vehicle].calls[-1].station == station
        )
        require(
            is_here and not self._operating_plan.turns_from[vehicle],
            f"{vehicle!r} is not free at {station!r}",
        )
        require(self._operating_plan.stock[vehicle].id == stock, f"{vehicle!r} is not of the stock {stock!r}")
        can_turn = station in scenario.infrastructure.crossovers or station in self.settings.depots
        require(
            can_turn or not call or not self._reverses(vehicle, course, call),
            f"{station!r} has no crossover and no depot to turn at",
        )

    def form(self, action: Form) -> None:
        now_s, vehicle, slot = self._tracker.time_s, action.vehicle, Slot(action.course, action.call or 0)
        if vehicle is None:
            self._call_up(slot, is_extra=action.is_extra)
            return
        self._unpark(action.station, vehicle)
        scenario, last = self._tracker.world.scenario, self._operating_plan.courses[vehicle].calls[-1]
        reverses = self._reverses(vehicle, scenario.timetable.course[slot.course], slot.call)
        is_on_track = vehicle in self._tracker.positions
        crosses_over = reverses and is_on_track and action.station in scenario.infrastructure.crossovers
        # A depot has a turning track, from which the vehicle comes to the course's own platform.
        platform = (
            self._terminals.last_of(vehicle) if crosses_over or (is_on_track and not reverses) else None
        )
        ready_s = now_s + (self.settings.turn_s if reverses else last.min_dwell_s or 0)
        self._set_out(
            slot, _Vehicle(ready_s, vehicle), platform, is_extra=action.is_extra, crosses_over=crosses_over
        )

    def _reverses(self, vehicle: str, course: Course, call: int) -> bool:
        """Taken to be so unless the course comes to the call the same way as the vehicle."""
        came_from = self._operating_plan.courses[vehicle].calls[-2].station
        return not call or course.calls[call - 1].station != came_from

    def _note_cancellation(self, name: str) -> None:
        published = self._tracker.world.scenario.timetable.course.get(name)
        if published is not None:
            self._close(name)
            self._thinned_until_s[published.calls[0].station] = published.start_s
            if name in self._from_depot:
                self._parked[published.calls[0].station].append(_Vehicle(-math.inf))

    # A vehicle that has arrived

    def _planned_slot(self, name: str) -> Course | None:
        """That of the published course whose end this one runs, if it is still open."""
        slot = self._operating_plan.slot(name, len(self._operating_plan.courses[name].calls) - 1)
        own, published = (
            self._slots.portions.get(slot.course),
            self._operating_plan.published.timetable.course,
        )
        if not own or slot.call < len(published[slot.course].calls) - 1:
            return None
        return next((each for each in own if self._slots.is_open(each.id)), None)

    def _find_work(self, name: str) -> None:
        operating_plan, course = self._operating_plan, self._operating_plan.courses[name]
        turns = operating_plan.turns_from[name]
        if any(not self._slots.is_open(turn.leaving) for turn in turns):
            return
        arrived_s = self._tracker.arrived_s[name, len(course.calls) - 1]
        vehicle = _Vehicle(arrived_s + (turns[0].turn_s if turns else self.settings.turn_s), name)
        pool, own = (course.calls[-1].station, operating_plan.stock[name].id), self._planned_slot(name)
        like = operating_plan.like(name, len(course.calls) - 1)
        was_cut = like.call < len(operating_plan.published.timetable.course[like.course].calls) - 1
        has_done = like.course not in self._slots.portions and name not in operating_plan.extras
        if own and (not self._is_fleet or vehicle.ready_s <= own.start_s + _ON_TIME_S):
            self._take(own, vehicle)
        elif self._is_fleet and self._slots.open[pool] and not (was_cut or has_done):
            self._take_another(pool, vehicle)
        else:
            self._park(vehicle)

    def _take_another(self, pool: Pool, vehicle: _Vehicle) -> None:
        """A vehicle that is out of step takes the last slot that is due, unless a parked one can fill that sooner."""
        station, now_s, name = pool[0], self._tracker.time_s, vehicle.course or ""
        if self.parked_for(*pool):
            slot = self._slots.first_from(pool, vehicle.ready_s - _ON_TIME_S)
        else:
            slot = self._slots.last_due(pool, vehicle.ready_s)
        is_spare = slot.start_s > vehicle.ready_s + _ON_TIME_S and (
            self._terminals.is_wanted(name) or slot.start_s - now_s > self._slots.longest_wait_s(pool)
        )
        if is_spare and station in self.settings.depots:
            self._park(vehicle)
        elif is_spare and now_s >= self._thinned_until_s.get(station, -math.inf):
            self._set_out(Slot(slot.id, 0), vehicle, self._platform_for(slot, name), is_extra=True)
        else:
            self._take(slot, vehicle)

    def _take(self, slot: Course, vehicle: _Vehicle) -> None:
        """Over a long layover a vehicle clears a platform that trains run through."""
        name, wait_s = vehicle.course or "", slot.start_s - self._tracker.time_s
        platform = self._platform_for(slot, name)
        if any(turn.leaving == slot.id for turn in self._operating_plan.turns_from[name]):
            self._close(slot.id)
            self._terminals.leaves_s[slot.id] = vehicle.ready_s
        elif wait_s > (SHUNTING_S if platform in self._terminals.running else LONGEST_STAY_S):
            self._park(vehicle)
        else:
            self._set_out(Slot(slot.id, 0), vehicle, platform)

    def _platform_for(self, slot: Course, vehicle: str) -> str | None:
        """That of the vehicle, if the slot can leave from there."""
        platform = self._terminals.last_of(vehicle)
        return platform if platform in self._terminals.for_start(slot.id) else None

    def _park(self, vehicle: _Vehicle) -> None:
        """A turn can be undone only by giving its course a vehicle, so that is called up at once."""
        name = vehicle.course or ""
        self._parked[self._operating_plan.courses[name].calls[-1].station].append(vehicle)
        for turn in [*self._operating_plan.turns_from[name]]:
            self._call_up(Slot(turn.leaving, 0))

    def _unpark(self, station: str, course: str) -> None:
        self._parked[station] = [each for each in self._parked[station] if each.course != course]

    # Slots

    def _mend_turns(self) -> None:
        """After a turn has lapsed, its course needs another vehicle, and its vehicle other work."""
        tracker, operating_plan = self._tracker, self._operating_plan
        while tracker.lapsed_turns:
            turn = tracker.lapsed_turns.pop(0)
            self._open_if_without_vehicle(turn.leaving)
            if tracker.has_ended(turn.arriving) and not operating_plan.turns_from[turn.arriving]:
                self._unpark(operating_plan.courses[turn.arriving].calls[-1].station, turn.arriving)
                self._park(
                    _Vehicle(tracker.last_seen[turn.arriving].since_s + self.settings.turn_s, turn.arriving)
                )

    def _open_if_without_vehicle(self, name: str) -> None:
        operating_plan = self._operating_plan
        is_waiting = name in operating_plan.courses and not self._tracker.reserved[name]
        if is_waiting and not operating_plan.turns_into[name] and name not in self._from_depot:
            self._slots.add(operating_plan.published.timetable.course[name])
            self._bar(name, is_barred=True)

    def _close(self, name: str) -> None:
        self._slots.remove(name)
        self._bar(name, is_barred=False)

    def _bar(self, name: str, *, is_barred: bool) -> None:
        self._bars.set(name, self._terminals.published(Slot(name, 0)), Vehicles, is_barred=is_barred)

    def _call_up_or_cancel(self) -> bool:
        """Does so for one slot that is due, and says whether there was one. Otherwise it sets the time to wake."""
        now_s, self.wake_s = self._tracker.time_s, math.inf
        for pool, slots in self._slots.open.items():
            can_call = bool(slots and self.parked_for(*pool))
            for slot in slots:
                due_s = self._call_up_s(slot) if can_call else slot.start_s + self.settings.cancel_after_s
                if due_s <= now_s:
                    if can_call and self._slots.last_due(pool, now_s).start_s <= slot.start_s:
                        self._call_up(Slot(slot.id, 0))
                    else:
                        self._tracker.send(cmd.DeactivateTrain(slot.id))
                        self._close(slot.id)
                    return True
                self.wake_s = min(self.wake_s, due_s)
                if slot.start_s - CALL_UP_S >= self.wake_s:
                    break
        return False

    def _call_up_s(self, slot: Course) -> float:
        """Not while its own vehicle may still come on time."""
        published = self._operating_plan.published.timetable.course
        due_in_s = (
            published[turn.arriving].end_s + _ON_TIME_S for turn in self._operating_plan.turns_into[slot.id]
        )
        return max([slot.start_s - CALL_UP_S, *due_in_s])

    def _call_up(self, slot: Slot, *, is_extra: bool = False) -> None:
        """The vehicle that is ready first. A depot's unused ones are spared, since they can be any stock."""
        published, now_s = self._operating_plan.published, self._tracker.time_s
        call = published.timetable.course[slot.course].calls[slot.call]
        due_s = now_s if is_extra else max(now_s, call.departure_s or 0)
        parked = self.parked_for(call.station, published.stock[slot.course].id)
        vehicle = min(parked, key=lambda each: (max(due_s, each.ready_s), each.course is None))
        self._parked[call.station].remove(vehicle)
        platform = None
        if not slot.call:
            platforms = self._terminals.for_start(slot.course)
            platform, _ = self._terminals.first_free(
                platforms, max(due_s, vehicle.ready_s), by_those_to_come=False
            )
        self._set_out(
            slot, vehicle._replace(ready_s=max(now_s, vehicle.ready_s)), platform, is_extra=is_extra
        )

    def _name(self, slot: Slot) -> str:
        station = self._operating_plan.published.timetable.course[slot.course].calls[slot.call].station
        return f"{slot.course} from {station}" if slot.call else slot.course

    def _set_out(
        self,
        slot: Slot,
        vehicle: _Vehicle,
        platform: str | None,
        *,
        is_extra: bool = False,
        crosses_over: bool = False,
    ) -> None:
        """Runs a slot, or an extra like it, from this platform or else from the published one."""
        operating_plan, ready_s = self._operating_plan, round(vehicle.ready_s, 1)
        name = f"extra {len(operating_plan.extras) + 1}" if is_extra else self._name(slot)
        published_s = operating_plan.published.timetable.course[slot.course].calls[slot.call].departure_s or 0
        shift_s = (round(ready_s - published_s, 1) or 0.1) if is_extra else 0
        platform = platform or self._terminals.published(slot)
        self._terminals.leaves_s[name] = ready_s
        if vehicle.course is None:
            self._from_depot.add(name)
        self._tracker.send(
            cmd.AddTrain(name, *slot, shift_s, platform, ready_s, crosses_over, vehicle.course)
        )
        if name == slot.course:
            self._close(name)
