"""The controller that carries out a strategy, after Steensma (2022). It knows when the blockage will end."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import takewhile
from operator import itemgetter

from railloop.operations.operating_plan import OperatingPlan, Slot
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.scenario import Incident
from railloop.schemas.timetable import Course
from railloop.settings.strategy import FATES, Measure, Strategy
from railloop.tms.strategies.fleet import CALL_UP_S, Fleet
from railloop.tms.strategies.places import fork_to, is_for, slots_at, stations_around
from railloop.tms.strategies.tracking import Tracker, blocked_call

_CANCEL_AHEAD_S = 600
_WAIT_FOR_A_SLOT_S = 60  # a vehicle that turns on the way is in the way
_LOOK_S = 20
_TOO_LATE_S = 180


class StrategyController:
    """`tracker` must be ahead of it in a run, and `fleet` behind it. Only some measures need a fleet."""

    def __init__(
        self,
        strategy: Strategy,
        blockage: Incident,
        operating_plan: OperatingPlan,
        tracker: Tracker,
        fleet: Fleet | None,
    ) -> None:
        self._strategy, self._blockage, self._operating_plan = strategy, blockage, operating_plan
        self._tracker, self._own_fleet = tracker, fleet
        skips = any(each.do == "skip" for phase in strategy.phases.values() for each in phase)
        self.commands = (cmd.SetWaitForDepartureCommand, cmd.SetDepartureCommand, *[cmd.SetStop] * skips)
        self.kinds = msg.TrainCreated, msg.TrainArrival
        self.wake_s = blockage.start_s
        self._over_s = blockage.end_s + strategy.return_s
        self._under_way: set[str] | None = None
        self._held: set[str] = set()
        self._left_s: dict[tuple[str, str], float] = {}  # the last departure on each hop, made or allowed
        self._considered: set[tuple[Measure, Slot]] = set()
        self._counts: Counter[tuple[Measure, str]] = Counter()
        self._filled: set[Slot] = set()
        self._slots_at = cache(partial(slots_at, operating_plan.published.timetable))
        self._fork_to = cache(
            partial(fork_to, timetable=operating_plan.published.timetable, blockage=blockage)
        )

    @property
    def _fleet(self) -> Fleet:
        assert self._own_fleet is not None
        return self._own_fleet

    def react(self, messages: Sequence[msg.Message], now_s: float) -> list[cmd.Command]:
        commands = [command for message in messages for command in self._on_departure(message)]
        if not self._blockage.start_s <= now_s < self._over_s:
            self.wake_s = self.wake_s if now_s < self._over_s else math.inf
            return commands
        self.wake_s = self._blockage.start_s + _LOOK_S * (1 + (now_s - self._blockage.start_s) // _LOOK_S)
        stopped = [m.course for m in messages if isinstance(m, msg.TrainArrival | msg.TrainCreated)]
        if self._under_way is None:
            self._under_way, stopped = set(self._tracker.positions), list(self._tracker.positions)
        for name in stopped:
            position = self._tracker.positions.get(name)
            if (
                position
                and position.is_standing
                and position.call < len(self._operating_plan.courses[name].calls) - 1
            ):
                commands += self._at_stop(self._operating_plan.courses[name], position.call, now_s)
        for measure in self._phase(None, now_s):
            if measure.do in ("cancel", "reinsert") and self._is_met(measure, now_s):
                commands += (self._cancel if measure.do == "cancel" else self._reinsert)(measure, now_s)
        return commands

    def _on_departure(self, message: msg.Message) -> Iterator[cmd.Command]:
        if isinstance(message, msg.TrainDeparture):
            hop = (
                message.station,
                self._operating_plan.courses[message.course].calls[message.call + 1].station,
            )
            self._left_s[hop] = max(message.time_s, self._left_s.get(hop, -math.inf))
            if message.course in self._held:
                self._held.remove(message.course)
                yield cmd.SetWaitForDepartureCommand(message.course, False)

    def _phase(self, course: str | None, now_s: float) -> tuple[Measure, ...]:
        strategy = self._strategy
        if now_s >= self._blockage.end_s:
            return strategy.return_
        return strategy.change_over * (course in (self._under_way or ())) + strategy.reduced

    def _is_met(self, measure: Measure, now_s: float, late_s: float = math.inf) -> bool:
        when = measure.when
        return (
            now_s >= self._blockage.start_s + when.after_s
            and (when.late_s is None or late_s >= when.late_s)
            and (when.queue_at is None or self._tracker.queue(when.queue_at) > when.longer_than)
        )

    # A train at a stop

    def _at_stop(self, course: Course, call: int, now_s: float) -> list[cmd.Command]:
        due_s = course.calls[call].due_s if call else course.start_s
        late_s = 0 if due_s is None else now_s - due_s
        measures = [
            each
            for each in self._phase(course.id, now_s)
            if is_for(each, course) and self._is_met(each, now_s, late_s)
        ]
        fate, ends_here = self._fate(course, call, measures, now_s)
        if fate is not None and ends_here:
            return [cmd.SetTerminalStation(course.id, call), *self._next_work(fate, course, call, now_s)]
        commands = list(self._skips(course, call, measures))
        holds_s = [self._blockage.end_s] * (fate is not None and fate.do == "hold")
        hop = course.calls[call].station, course.calls[call + 1].station
        if headways_s := [each.headway_s for each in measures if each.do == "meter" and hop[0] in each.at]:
            holds_s.append(max(now_s, self._left_s.get(hop, -math.inf) + max(headways_s)))
            self._left_s[hop] = max(*holds_s, course.calls[call].departure_s or 0)
        if holds_s:
            self._held.add(course.id)
            commands += [
                cmd.SetWaitForDepartureCommand(course.id, True),
                cmd.SetDepartureCommand(course.id, round(max(holds_s), 1)),
            ]
        return commands

    def _fate(
        self, course: Course, call: int, measures: Sequence[Measure], now_s: float
    ) -> tuple[Measure | None, bool]:
        """The first measure that the train can still follow, and whether that ends its course here."""
        blocked = blocked_call(course, self._blockage, call)
        if blocked is None:
            return None, False
        leaves_s, gets_there_s = (course.calls[each].time_s or 0 for each in (call, blocked))
        if max(now_s, leaves_s) + gets_there_s - leaves_s >= self._blockage.end_s:
            return None, False
        ahead = range(call + (not self._tracker.can_end(course.id)), blocked + 1)
        for measure in (each for each in measures if each.do in FATES):
            if measure.do in ("hold", "run-on"):
                return measure, False
            if places := [
                each for each in ahead if course.stops_at(each) and self._is_place_for(measure, course, each)
            ]:
                return measure, places[-1] == call
        return None, False

    def _is_place_for(self, measure: Measure, course: Course, call: int) -> bool:
        if measure.to_line is not None:
            return self._fork_to(measure.to_line, stations_around(course, call)) is not None
        return course.calls[call].station in measure.at

    def _next_work(self, fate: Measure, course: Course, call: int, now_s: float) -> list[cmd.Command]:
        fleet, published, station = self._fleet, self._operating_plan.published, course.calls[call].station
        if fate.to_line is not None:
            onward = self._fork_to(fate.to_line, stations_around(course, call))
            assert onward is not None
            return [
                fleet.set_out(onward, course.id, now_s + (course.calls[call].min_dwell_s or 0), is_extra=True)
            ]
        back = self._slots_at(station, course.calls[call - 1].station)
        is_at_platform = fate.do == "short-turn" and station in published.infrastructure.crossovers
        ready_s = now_s + fleet.settings.turn_s
        if not is_at_platform:
            fleet.park(course.id, station, ready_s)  # a depot has a turning track
        if fate.do == "park":
            return []
        due = [
            slot
            for time_s, slot in back
            if -fleet.settings.cancel_after_s <= time_s - ready_s <= _WAIT_FOR_A_SLOT_S
            and self._is_cut_off(slot, now_s)
        ]
        self._filled.update(due[-1:])
        vehicle = course.id if is_at_platform else None
        slot = due[-1] if due else min(back, key=lambda each: abs(each[0] - ready_s))[1]
        return [fleet.set_out(slot, vehicle, ready_s, is_extra=not due, crosses_over=is_at_platform)]

    def _runner(self, slot: Slot) -> str | None:
        """A course that is to make this published departure, or has made it."""
        operating_plan = self._operating_plan
        names = (name for name, model in operating_plan.models.items() if model.course == slot.course)
        return next(
            (
                name
                for name in names
                if name in operating_plan.courses
                and name not in operating_plan.extras
                and 0
                <= slot.call - operating_plan.models[name].call
                < len(operating_plan.courses[name].calls) - 1
            ),
            None,
        )

    def _is_cut_off(self, slot: Slot, now_s: float) -> bool:
        """Whether no train will come for a slot, or only one that the blockage makes much too late."""
        name = self._runner(slot)
        if slot in self._filled or not slot.call:
            return False
        if name is None:
            return True
        course, position = self._operating_plan.courses[name], self._tracker.positions.get(name)
        if position is None and self._tracker.reserved(name):
            return False
        next_call = position.call + (not position.is_standing) if position else 0
        blocked = blocked_call(course, self._blockage, next_call)
        if blocked is None or blocked >= slot.call - self._operating_plan.models[name].call:
            return False
        there_s, here_s = (course.calls[call].time_s or math.inf for call in (blocked, next_call))
        return max(self._blockage.end_s - there_s, now_s - here_s) > _TOO_LATE_S

    def _skips(self, course: Course, call: int, measures: Sequence[Measure]) -> Iterator[cmd.Command]:
        skipped = {station for each in measures if each.do == "skip" for station in each.at}
        for later in range(call + 1, len(course.calls) - 1):
            if course.stops_at(later) and course.calls[later].station not in skipped:
                return
            if course.stops_at(later):
                yield cmd.SetStop(course.id, later, False)

    # Slots

    def _is_new(self, measure: Measure, slot: Slot, time_s: float, now_s: float) -> bool:
        """Each slot of a measure's phase is considered once."""
        is_in_phase = time_s < (self._blockage.end_s if now_s < self._blockage.end_s else self._over_s)
        course = self._operating_plan.published.timetable.course[slot.course]
        if not is_in_phase or not is_for(measure, course) or (measure, slot) in self._considered:
            return False
        self._considered.add((measure, slot))
        return True

    def _cancel(self, measure: Measure, now_s: float) -> Iterator[cmd.Command]:
        for station, courses in self._fleet.slots.open.items():
            soon = list(takewhile(lambda each: each.start_s <= now_s + _CANCEL_AHEAD_S, courses))
            for course in soon if station in measure.at or not measure.at else ():
                if self._is_new(measure, Slot(course.id, 0), course.start_s, now_s):
                    self._counts[measure, station] += 1
                    if not self._counts[measure, station] % measure.every:
                        yield self._fleet.cancel(course)

    def _reinsert(self, measure: Measure, now_s: float) -> Iterator[cmd.Command]:
        """Parked vehicles take over the departures that no train is coming for."""
        for station in measure.at:
            slots = self._slots_at(station)
            first = bisect_left(slots, now_s, key=itemgetter(0))
            for time_s, slot in slots[first : bisect_right(slots, now_s + CALL_UP_S, key=itemgetter(0))]:
                if not self._is_new(measure, slot, time_s, now_s):
                    continue
                has_vehicle = (
                    self._fleet.parked[station] and self._counts[measure, station] != measure.vehicles
                )
                if has_vehicle and self._is_cut_off(slot, now_s):
                    self._counts[measure, station] += 1
                    self._filled.add(slot)
                    yield self._fleet.set_out(slot, None, now_s)
