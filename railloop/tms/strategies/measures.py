"""The dispatcher that carries out a strategy, after Steensma (2022). It knows when a blockage will end."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from operator import itemgetter

from railloop.operations.operating_plan import Slot
from railloop.schemas import actions as act
from railloop.schemas import messages as msg
from railloop.schemas.scenario import Incident
from railloop.schemas.timetable import Course
from railloop.settings.strategy import FATES, Measure, Strategy
from railloop.simulation.simulation import State
from railloop.simulation.tracker import Tracker
from railloop.simulation.vehicles import CALL_UP_S
from railloop.simulation.world import World
from railloop.tms.strategies.places import closed_stops, fork_to, is_for, slots_at, stations_around
from railloop.tms.strategies.tracking import is_cut_off, queue_length

_CANCEL_AHEAD_S = 600
_WAIT_FOR_A_SLOT_S = 60  # a vehicle that turns on the way is in the way
_LOOK_S = 20


class StrategyDispatcher:
    """The reduced timetable holds while any blockage lasts, and the return for a while after the last."""

    kinds = msg.TrainCreated, msg.TrainArrival

    def __init__(self, strategy: Strategy, world: World) -> None:
        self._strategy, self._timetable = strategy, world.scenario.timetable
        self._coming = sorted(world.blockages, key=lambda each: each.start_s)
        self._begun: list[Incident] = []  # since the service last ran to its timetable
        self.wake_s = min((each.start_s for each in self._coming), default=math.inf)
        self._under_way: set[str] = set()
        self._left_s: dict[tuple[str, str], float] = {}  # the last departure on each hop, made or allowed
        self._considered: set[tuple[Measure, Slot]] = set()
        self._counts: Counter[tuple[Measure, str]] = Counter()
        self._slots: dict[tuple[str, str | None], list[tuple[float, Slot]]] = {}

    @property
    def _open_s(self) -> float:
        return max((each.end_s for each in self._begun), default=-math.inf)

    def decide(self, state: State) -> Iterator[act.Action]:
        tracker, now_s = state.tracker, state.time_s
        stopped = self._follow(state)
        if now_s >= self._open_s + self._strategy.return_s:
            self._begun = []
        while self._coming and self._coming[0].start_s <= now_s:
            self._begun.append(blockage := self._coming.pop(0))
            self._under_way, stopped = set(tracker.positions), list(tracker.positions)
            for station in closed_stops(self._strategy, self._timetable, blockage):
                yield act.CloseStop(station=station, until_s=blockage.end_s, reason="no train will serve it")
        self.wake_s = min((each.start_s for each in self._coming), default=math.inf)
        if not self._begun:
            return
        start_s = self._begun[0].start_s
        self.wake_s = min(self.wake_s, start_s + _LOOK_S * (1 + (now_s - start_s) // _LOOK_S))
        for name in stopped:
            position = tracker.positions.get(name)
            if position and position.is_standing and not tracker.has_ended(name):
                yield from self._at_stop(state, tracker.operating_plan.courses[name], position.call)
        for measure in self._phase(None, now_s):
            if measure.do in ("cancel", "reinsert") and self._is_met(measure, tracker):
                yield from (self._cancel if measure.do == "cancel" else self._reinsert)(state, measure)

    def _follow(self, state: State) -> list[str]:
        """Notes the departures, and returns the trains that have come to a stop."""
        for entry in state.news:
            if isinstance(entry, msg.TrainDeparture):
                hop = (
                    entry.station,
                    state.tracker.operating_plan.courses[entry.course].calls[entry.call + 1].station,
                )
                self._left_s[hop] = max(entry.time_s, self._left_s.get(hop, -math.inf))
        return [entry.course for entry in state.news if isinstance(entry, self.kinds)]

    def _phase(self, course: str | None, now_s: float) -> tuple[Measure, ...]:
        strategy = self._strategy
        if now_s >= self._open_s:
            return strategy.return_
        return (*strategy.change_over, *strategy.reduced) if course in self._under_way else strategy.reduced

    def _is_met(self, measure: Measure, tracker: Tracker, late_s: float = math.inf) -> bool:
        when = measure.when
        return (
            tracker.time_s >= self._begun[0].start_s + when.after_s
            and (when.late_s is None or late_s >= when.late_s)
            and (when.queue_at is None or queue_length(tracker, when.queue_at) > when.longer_than)
        )

    def _slots_at(self, station: str, toward: str | None = None) -> list[tuple[float, Slot]]:
        if (station, toward) not in self._slots:
            self._slots[station, toward] = slots_at(self._timetable, station, toward)
        return self._slots[station, toward]

    # A train at a stop

    def _at_stop(self, state: State, course: Course, call: int) -> Iterator[act.Action]:
        now_s, due_s = state.time_s, course.calls[call].due_s if call else course.start_s
        measures = [
            each
            for each in self._phase(course.id, now_s)
            if is_for(each, course)
            and self._is_met(each, state.tracker, 0 if due_s is None else now_s - due_s)
        ]
        held_s = 0.0
        if found := self._fate(state, course, call, measures):
            fate, blockage, end = found
            if end == call:
                yield act.TurnShort(course.id, call=call, reason=_reason(fate))
                yield from self._next_work(state, fate, blockage, course, call)
                return
            if fate.do == "hold":
                held_s = blockage.end_s
                yield act.Hold(course.id, call=call, until_s=held_s, reason=_reason(fate))
        yield from _skips(course, call, measures)
        hop = course.calls[call].station, course.calls[call + 1].station
        if meters := [each for each in measures if each.do == "meter" and hop[0] in each.at]:
            meter = max(meters, key=lambda each: each.headway_s)
            until_s = round(max(now_s, self._left_s.get(hop, -math.inf) + meter.headway_s), 1)
            self._left_s[hop] = max(until_s, held_s, course.calls[call].departure_s or 0)
            yield act.Hold(course.id, call=call, until_s=until_s, reason=_reason(meter))

    def _fate(
        self, state: State, course: Course, call: int, measures: Sequence[Measure]
    ) -> tuple[Measure, Incident, int | None] | None:
        """For the first blockage in its way: the first measure that the train can still follow, and where that ends it."""
        leaves_s = course.calls[call].time_s or 0
        in_the_way = [
            (blocked, blockage)
            for blockage in self._begun
            if (blocked := blockage.call_before(course, call)) is not None
            and max(state.time_s, leaves_s) + (course.calls[blocked].time_s or 0) - leaves_s < blockage.end_s
        ]
        if not in_the_way:
            return None
        blocked, blockage = min(in_the_way, key=itemgetter(0))
        ahead = range(call if state.allows(act.TurnShort(course.id, call=call)) else call + 1, blocked + 1)
        for measure in (each for each in measures if each.do in FATES):
            if measure.do in ("hold", "run-on"):
                return measure, blockage, None
            for end in filter(course.stops_at, reversed(ahead)):
                if course.calls[end].station in measure.at or self._fork(measure, blockage, course, end):
                    return measure, blockage, end
        return None

    def _fork(self, measure: Measure, blockage: Incident, course: Course, call: int) -> Slot | None:
        if measure.to_line is None:
            return None
        return fork_to(measure.to_line, stations_around(course, call), self._timetable, blockage)

    def _next_work(
        self, state: State, fate: Measure, blockage: Incident, course: Course, call: int
    ) -> list[act.Form]:
        """A turned vehicle takes the last slot the other way that is cut off, or else runs as an extra."""
        options = []
        if onward := self._fork(fate, blockage, course, call):
            options = [(onward, True)]
        elif fate.do == "short-turn":
            back = self._slots_at(course.calls[call].station, course.calls[call - 1].station)
            ready_s, patience_s = (
                state.time_s + state.vehicles.settings.turn_s,
                state.vehicles.settings.cancel_after_s,
            )
            options = [
                (slot, False)
                for time_s, slot in reversed(back)
                if -patience_s <= time_s - ready_s <= _WAIT_FOR_A_SLOT_S
                and is_cut_off(state.tracker, slot, self._begun)
            ]
            options += ((slot, True) for _, slot in sorted(back, key=lambda each: abs(each[0] - ready_s)))
        reasons = {False: _reason(fate), True: f"{_reason(fate)}, as an extra that runs like this course"}
        forms = (
            act.Form(
                slot.course, call=slot.call, vehicle=course.id, is_extra=is_extra, reason=reasons[is_extra]
            )
            for slot, is_extra in options
        )
        return next(([each] for each in forms if state.allows(each)), [])

    # Slots

    def _is_new(self, measure: Measure, slot: Slot, time_s: float, now_s: float) -> bool:
        """Each slot of a measure's phase is considered once."""
        until_s = self._open_s if now_s < self._open_s else self._open_s + self._strategy.return_s
        if (
            time_s >= until_s
            or not is_for(measure, self._timetable.course[slot.course])
            or (measure, slot) in self._considered
        ):
            return False
        self._considered.add((measure, slot))
        return True

    def _cancel(self, state: State, measure: Measure) -> Iterator[act.Action]:
        soon = (each for each in self._timetable.courses if each.start_s <= state.time_s + _CANCEL_AHEAD_S)
        for course in sorted(soon, key=lambda each: each.start_s):
            station, cancel = course.calls[0].station, act.Cancel(course.id, call=0, reason=_reason(measure))
            is_here = station in measure.at or not measure.at
            if (
                is_here
                and self._is_new(measure, Slot(course.id, 0), course.start_s, state.time_s)
                and state.allows(cancel)
            ):
                self._counts[measure, station] += 1
                if not self._counts[measure, station] % measure.every:
                    yield cancel

    def _reinsert(self, state: State, measure: Measure) -> Iterator[act.Action]:
        """Parked vehicles take over the departures that no train is coming for."""
        now_s = state.time_s
        for station in measure.at:
            slots = self._slots_at(station)
            first = bisect_left(slots, now_s, key=itemgetter(0))
            for time_s, slot in slots[first : bisect_right(slots, now_s + CALL_UP_S, key=itemgetter(0))]:
                form = act.Form(slot.course, call=slot.call, reason=_reason(measure))
                is_wanted = (
                    self._is_new(measure, slot, time_s, now_s)
                    and self._counts[measure, station] != measure.vehicles
                )
                if is_wanted and is_cut_off(state.tracker, slot, self._begun) and state.allows(form):
                    self._counts[measure, station] += 1
                    yield form


def _reason(measure: Measure) -> str:
    return f"the strategy's measure {measure.do}"


def _skips(course: Course, call: int, measures: Sequence[Measure]) -> Iterator[act.Action]:
    skipping = {station: each for each in measures if each.do == "skip" for station in each.at}
    for later in filter(course.stops_at, range(call + 1, len(course.calls) - 1)):
        if (measure := skipping.get(course.calls[later].station)) is None:
            return
        yield act.SkipStop(course.id, call=later, reason=_reason(measure))
