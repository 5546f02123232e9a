"""The retiming LP of Pardini Susacasa (2020), in its plain form and in a convex one.

Both keep the order at each platform and the loads of the last run. The convex form prices waiting by the
square of the headway, lets a dwell grow with the gap before it, keeps passengers' transfers, and takes delay
that it cannot explain as given.
"""

import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import count, pairwise
from typing import Any, NamedTuple

import highspy
import pulp

from railloop.schemas.errors import SolverError
from railloop.settings.experiment import CostSettings, RetimingSettings
from railloop.tms.retiming.traffic_state import TOLERANCE_S, RetimingState, SimulatedStop
from railloop.tms.retiming.waiting import Waiting, convex_waiting, linear_waiting

Expression = Any  # PuLP has no usable type annotations

_PIECES = 0, 0.1, 0.25, 0.5, 1, 2  # of the step, where the square of a headway is exact
_INERTIA = 1e-3  # among equal plans, the one that changes least


class Retimed(NamedTuple):
    """A stop's new times. It runs slowly to arrive at `onward_s`."""

    arrival_s: float | None
    departure_s: float
    is_held: bool
    onward_s: float | None


@dataclass(frozen=True, slots=True)
class Retiming:
    """The stops that are still to be left, by course and call, and the change in cost that the LP expects."""

    stops: dict[tuple[str, int], Retimed]
    early: tuple[tuple[str, int, float | None, float | None], ...]
    change_s: float


def retimed(
    state: RetimingState, settings: RetimingSettings, weights: CostSettings, step_s: float
) -> Retiming:
    return _RetimingLp(state, settings, weights, step_s).solve()


class _RetimingLp:
    """Its variables are the seconds by which events are later than in the run. The run itself is feasible."""

    def __init__(
        self, state: RetimingState, settings: RetimingSettings, weights: CostSettings, step_s: float
    ) -> None:
        self._state, self._settings, self._step_s = state, settings, step_s
        self._is_convex = settings.form == "convex"
        self._now_s = state.traffic.now_s
        self._lp = pulp.LpProblem("retiming", pulp.LpMinimize)
        self._names = (f"x{number}" for number in count())
        self._stops = stops = state.stops()
        self._arrival = {row: self._arrival_shift(stop) for row, stop in stops.items() if stop.call}
        self._departure = {
            row: self._departure_shift(stop) for row, stop in stops.items() if stop.onward is not None
        }
        waiting = (convex_waiting if self._is_convex else linear_waiting)(state, stops)
        self._following = self._trains_keep_their_distance()
        self._needed_s = self._passengers_get_on_and_off(waiting)
        self._least_running_s = self._trains_need_their_running_time()
        self._vehicles_and_passengers_can_change(waiting)
        self._cost = (
            weights.waiting * self._waiting_s(waiting)
            + weights.in_vehicle * self._in_vehicle_s()
            + self._deviations_s(weights)
        )
        shifts = (*self._arrival.values(), *self._departure.values())
        self._lp += self._cost + _INERTIA * pulp.lpSum([self._variable(0, 0), *shifts])

    def _variable(self, low: float | None, high: float | None) -> Expression:
        return self._lp.add_variable(next(self._names), low, high)

    def _at_least(self, expression: Expression, least: float) -> None:
        if not isinstance(expression, int | float):
            self._lp += expression >= min(0, least)

    def _early_s(self, stop: SimulatedStop) -> float:
        has_to_begin = self._state.traffic.reserved(stop.course.id) == 0
        return self._settings.early_s if has_to_begin else 0

    def _arrival_shift(self, stop: SimulatedStop) -> Expression:
        """A driver does not arrive before the timetable, and the train that has left is past steering."""
        if stop.arrival_s <= self._now_s:
            return 0
        aim_s = stop.course.aim_s(stop.call)
        earliest_s = max(self._now_s, -math.inf if aim_s is None else aim_s - self._early_s(stop))
        return self._variable(min(0, earliest_s - stop.arrival_s), None)

    def _departure_shift(self, stop: SimulatedStop) -> Expression:
        if stop.departure_s <= self._now_s:
            return 0
        at = stop.course.calls[stop.call]
        limits_s = [self._now_s, stop.departure_s - self._step_s, self._state.not_before_s(stop)]
        if at.departure_s is not None and (at.waits_for_departure_time or not stop.call):
            limits_s.append(at.departure_s - self._early_s(stop))
        return self._variable(min(0, max(limits_s) - stop.departure_s), self._step_s)

    # Constraints

    def _trains_keep_their_distance(self) -> dict[int, tuple[int, bool]]:
        """Returns for each stop the one ahead of it at its platform, and whether that held it up."""
        stops, following = self._stops, {}
        for ahead, behind, least_s, is_binding in self._state.headways(stops.values()):
            slack_s = stops[behind].arrival_s - stops[ahead].departure_s - least_s
            self._at_least(
                self._arrival[behind] - self._departure[ahead],
                0 if is_binding and self._is_convex else -slack_s,
            )
            following[behind] = ahead, is_binding
        return following

    def _passengers_get_on_and_off(self, waiting: Waiting) -> dict[int, Expression]:
        """Returns each stop's needed dwell."""
        growth: dict[int, list[Expression]] = {row: [] for row in self._departure}
        for (before, row), rate in waiting.rates.items():
            if row in self._arrival:
                growth[row].append(
                    self._stops[row].per_boarder_s * rate * (self._arrival[row] - self._departure[before])
                )
        needed_s = {}
        for row, departure in self._departure.items():
            stop = self._stops[row]
            if not stop.call:
                continue
            at, dwell_s = stop.course.calls[stop.call], stop.departure_s - stop.arrival_s
            scheduled_s = at.min_dwell_s or 0
            if not self._is_convex and at.arrival_s is not None and at.departure_s is not None:
                scheduled_s = max(scheduled_s, min(dwell_s, at.departure_s - at.arrival_s))
            needed_s[row] = max(scheduled_s, stop.needed_s) + pulp.lpSum(growth[row])
            longer = departure - self._arrival[row]
            self._at_least(longer, scheduled_s - dwell_s)
            self._at_least(
                longer - pulp.lpSum(growth[row]) if growth[row] else longer, stop.needed_s - dwell_s
            )
            if self._is_convex and self._is_unexplained(stop):
                # It stood at a signal, most likely behind the train that was ahead of it at the next platform.
                ahead = self._following.get(stop.onward or 0, (None,))[0]
                self._at_least(departure - (0 if ahead is None else self._arrival.get(ahead, 0)), 0)
        return needed_s

    def _is_unexplained(self, stop: SimulatedStop) -> bool:
        at = stop.course.calls[stop.call]
        reasons_s = stop.arrival_s + stop.needed_s, at.departure_s or 0, self._state.not_before_s(stop)
        return (
            stop.departure_s > max(reasons_s) + TOLERANCE_S
            and (stop.course.id, stop.call) not in self._state.held
        )

    def _trains_need_their_running_time(self) -> dict[int, float]:
        state, found = self._state, {}
        for row, departure in self._departure.items():
            stop = self._stops[row]
            assert stop.onward is not None
            onward = self._stops[stop.onward]
            if onward.arrival_s <= self._now_s:
                continue
            took_s, least_s = (
                onward.arrival_s - stop.departure_s,
                state.least_running_s(stop.course.id, stop.call),
            )
            is_explained = (
                (stop.course.id, stop.call) in state.slowed
                or self._following.get(onward.row, (None, False))[1]
                or onward.arrival_s <= (onward.course.aim_s(onward.call) or 0) + TOLERANCE_S
            )
            if state.meets_an_incident(stop, onward.arrival_s) or (self._is_convex and not is_explained):
                least_s = took_s
            found[row] = min(least_s, took_s)
            self._at_least(self._arrival[onward.row] - departure, least_s - took_s)
        return found

    def _vehicles_and_passengers_can_change(self, waiting: Waiting) -> None:
        timetable = self._state.traffic.scenario.timetable
        row = {(stop.course.id, stop.call): number for number, stop in self._stops.items()}
        last = {course.id: len(course.calls) - 1 for course in timetable.courses}
        waits = [(row[t.arriving, last[t.arriving]], row[t.leaving, 0], t.turn_s) for t in timetable.turns]
        waits += [
            (row[c.feeder, c.feeder_call], row[c.course, c.call], c.transfer_s) for c in timetable.connections
        ]
        waits += [(feeder, board, self._state.transfer_s) for feeder, board in sorted(waiting.transfers)]
        for feeder, leaving, least_s in waits:
            had_s = self._stops[leaving].departure_s - self._stops[feeder].arrival_s
            if had_s >= 0:
                self._at_least(self._departure[leaving] - self._arrival[feeder], least_s - had_s)

    # Objective

    def _waiting_s(self, waiting: Waiting) -> Expression:
        terms = [weight * self._arrival[row] for row, weight in waiting.by_arrival.items()]
        terms += [weight * self._departure[row] for row, weight in waiting.by_departure.items()]
        for (before, row), rate in waiting.rates.items():
            if rate and self._stops[row].departure_s > self._now_s:
                gap_s = self._stops[row].departure_s - self._stops[before].departure_s
                pieces = [
                    (sign, self._variable(0, (far - near) * self._step_s), (near + far) / 2 * self._step_s)
                    for sign in (1, -1)
                    for near, far in pairwise(_PIECES)
                ]
                self._lp += self._departure[row] - self._departure[before] == pulp.lpSum(
                    s * x for s, x, _ in pieces
                )
                terms += [rate * (sign * gap_s + middle_s) * piece for sign, piece, middle_s in pieces]
        return pulp.lpSum(terms)

    def _in_vehicle_s(self) -> Expression:
        felt, through = (self._state.calls[name].tolist() for name in ("felt_load", "felt_through"))
        by_arrival: defaultdict[int, float] = defaultdict(float)
        by_departure: defaultdict[int, float] = defaultdict(float)
        for row in self._departure:
            standing = through[row] if self._is_convex else felt[row]
            by_arrival[self._stops[row].onward or 0] += felt[row]
            by_departure[row] += standing * (row in self._arrival) - felt[row]
            by_arrival[row] -= standing
        return pulp.lpSum(
            weight * shifts[row]
            for shifts, weights in ((self._arrival, by_arrival), (self._departure, by_departure))
            for row, weight in weights.items()
            if row in shifts
        )

    def _deviations_s(self, weights: CostSettings) -> Expression:
        terms = []
        for row, stop in self._stops.items():
            at = stop.course.calls[stop.call]
            if stop.onward is None:
                weight, shift, time_s, planned_s = (
                    weights.terminal,
                    self._arrival[row],
                    stop.arrival_s,
                    at.due_s,
                )
            else:
                weight, shift, time_s, planned_s = (
                    weights.departure,
                    self._departure[row],
                    stop.departure_s,
                    at.departure_s,
                )
            if weight and planned_s is not None and time_s > self._now_s:
                deviation = self._variable(0, None)
                self._lp += deviation >= shift + time_s - planned_s
                self._lp += deviation >= planned_s - time_s - shift
                terms.append(weight * (deviation - abs(time_s - planned_s)))
        return pulp.lpSum(terms)

    # Solution

    def solve(self) -> Retiming:
        self._lp.solve(pulp.HiGHS(msg=False))
        if (status := self._lp.solverModel.getModelStatus()) != highspy.HighsModelStatus.kOptimal:
            raise SolverError(f"the retiming LP ended with {status.name}")
        arrival_s = {
            row: round(self._stops[row].arrival_s + pulp.value(x), 1) for row, x in self._arrival.items()
        }
        departure_s = {
            row: round(self._stops[row].departure_s + pulp.value(x), 1) for row, x in self._departure.items()
        }
        stops = {
            (stop.course.id, stop.call): self._retimed(stop, arrival_s, departure_s[row])
            for row, stop in self._stops.items()
            if stop.departure_s > self._now_s
        }
        early = []
        for row, stop in self._stops.items():
            at = stop.course.calls[stop.call]
            pairs = (
                (at.arrival_s, arrival_s.get(row, math.inf)),
                (at.departure_s, departure_s.get(row, math.inf)),
            )
            if self._early_s(stop) and any(old is not None and new < old - TOLERANCE_S for old, new in pairs):
                arrives_s, leaves_s = (None if old is None else min(old, new) for old, new in pairs)
                early.append((stop.course.id, stop.call, arrives_s, leaves_s))
        return Retiming(stops, tuple(early), float(pulp.value(self._cost) or 0))

    def _retimed(self, stop: SimulatedStop, arrival_s: dict[int, float], departure_s: float) -> Retimed:
        """The convex form imposes only what is deliberate, so that a train that is ready sooner can leave."""
        assert stop.onward is not None
        needed_s = round(pulp.value(self._needed_s.get(stop.row, 0)) or 0, 1)
        published_s = (stop.course.calls[stop.call].departure_s or 0) - self._early_s(stop)
        ready_s = max(
            arrival_s.get(stop.row, -math.inf) + needed_s, published_s, self._state.not_before_s(stop)
        )
        onward_s, aim_s = arrival_s[stop.onward], stop.course.aim_s(self._stops[stop.onward].call) or 0
        is_slow = onward_s > max(departure_s + self._least_running_s[stop.row], aim_s) + TOLERANCE_S
        is_held = departure_s > ready_s + TOLERANCE_S or not self._is_convex
        return Retimed(arrival_s.get(stop.row), departure_s, is_held, onward_s if is_slow else None)
