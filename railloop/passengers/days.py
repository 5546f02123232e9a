"""Follows agents through their whole day on a schedule, by MATSim's rule for transit.

An agent takes the first vehicle of the planned line that will reach the planned stop, and is stuck if
there is none. Every other leg takes its planned time. Full vehicles are the built-in model's business.
"""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from railloop.passengers.model import BuiltinPassengers
from railloop.schemas.agents import STAGE_SUFFIX, Activity, AgentPlans, ExecutedPlans, Leg
from railloop.schemas.demand import Demand
from railloop.schemas.journeys import Journeys, Rides
from railloop.schemas.schedule import Schedule
from railloop.settings.experiment import PassengerSettings

_MOST_ROUNDS = 20
_NO_TRANSFERS = PassengerSettings(transfer_s=1_000_000, wait_for_planned_train=True)

_Ride = tuple[int, int, int]
"""A departure's number, and the calls at which to board and alight."""
_Wait = tuple[int, int, float]
"""An agent, the place of a leg in the plan, and since when the agent has been at its stop."""


@dataclass
class _Day:
    """The rows of the executed plans' tables."""

    activities: list[tuple[object, ...]] = field(default_factory=list)
    legs: list[tuple[object, ...]] = field(default_factory=list)
    rides: list[tuple[object, ...]] = field(default_factory=list)
    stuck: list[bool] = field(default_factory=list)
    wanted: dict[_Wait, _Ride] = field(default_factory=dict)


def follow(agent_plans: AgentPlans, schedule: Schedule, capacities: Mapping[str, int]) -> ExecutedPlans:
    """`capacities` are by vehicle; one that is not listed has room for all.

    Being left behind delays an agent's later legs, and so changes who else finds room. So the day is
    followed again until the same agents wait at the same times.
    """
    follower = _Follower(schedule, capacities)
    boarded: dict[_Wait, _Ride | None] = {}
    notes = []
    for _ in range(_MOST_ROUNDS):
        day = follower.day(agent_plans, boarded)
        settled = follower.board(day.wanted) if capacities and day.wanted else {}
        if all(boarded.get(wait, day.wanted[wait]) == ride for wait, ride in settled.items()):
            break
        boarded = settled
    else:
        notes.append(
            f"Who finds room had not settled after {_MOST_ROUNDS} rounds of the day, so some vehicles may be over capacity."
        )
    if lost := sum(day.stuck):
        notes.append(f"{lost} agents found no departure of their planned line, and did not finish their day.")
    stops: list[tuple[object, ...]] = [
        (number, call, departure.vehicle or departure.course, *follower.times_s(number, call))
        for number, departure in enumerate(schedule.departures)
        for call in range(len(departure.profile.calls))
    ]
    return ExecutedPlans(
        schedule,
        np.array(list(agent_plans), dtype=object),
        _table(day.activities, "person trip", "type", "start_s end_s"),
        _table(day.legs, "person trip", "mode", "departure_s arrival_s distance_m"),
        _table(day.rides, "person trip departure board alight", "", "waiting_s board_s alight_s").assign(
            stayed_aboard=False
        ),
        _table(stops, "departure call", "vehicle", "arrival_s departure_s"),
        pd.DataFrame({"stuck": np.array(day.stuck, dtype=bool), "money": 0.0}),
        tuple(notes),
    )


def _table(rows: list[tuple[object, ...]], whole: str, text: str, real: str) -> pd.DataFrame:
    kinds = {
        name: kind
        for names, kind in ((whole, "int64"), (text, "object"), (real, "float64"))
        for name in names.split()
    }
    return pd.DataFrame(rows, columns=list(kinds)).astype(kinds)


def _end_s(activity: Activity, start_s: float) -> float:
    if activity.end_s is not None:
        return activity.end_s
    return math.inf if activity.duration_s is None else start_s + activity.duration_s


class _Follower:
    def __init__(self, schedule: Schedule, capacities: Mapping[str, int]) -> None:
        self._schedule, self._capacities = schedule, capacities
        self._of_line = defaultdict(list)
        for number, departure in enumerate(schedule.departures):
            self._of_line[departure.profile.line].append(number)
        self._services: dict[tuple[str | None, ...], list[tuple[float, _Ride]]] = {}

    def times_s(self, number: int, call: int) -> tuple[float, float]:
        """A call without a time has that of the one before."""
        departure = self._schedule.departures[number]
        at = next(each for each in departure.profile.calls[call::-1] if each.time_s is not None)
        return departure.time_s + (at.due_s or 0), departure.time_s + (at.time_s or 0)

    def _first_ride(self, leg: Leg, time_s: float) -> _Ride | None:
        key = leg.line, leg.access, leg.egress
        if key not in self._services:
            found = []
            for number in self._of_line.get(leg.line or "", ()):
                calls = self._schedule.departures[number].profile.calls
                for board in (
                    n for n, call in enumerate(calls) if call.track == leg.access and call.boarding
                ):
                    ends = (
                        n
                        for n, call in enumerate(calls)
                        if n > board and call.track == leg.egress and call.alighting
                    )
                    if (alight := next(ends, None)) is not None:
                        found.append((self.times_s(number, board)[1], (number, board, alight)))
            self._services[key] = sorted(found)
        index = bisect_left(self._services[key], (time_s, ()))
        return self._services[key][index][1] if index < len(self._services[key]) else None

    def day(self, agent_plans: AgentPlans, boarded: Mapping[_Wait, _Ride | None]) -> _Day:
        day = _Day()
        for person, agent_plan in enumerate(agent_plans.values()):
            day.stuck.append(not self._finishes(person, agent_plan, boarded, day))
        return day

    def _finishes(
        self, person: int, agent_plan: list[Activity | Leg], boarded: Mapping[_Wait, _Ride | None], day: _Day
    ) -> bool:
        now_s, trip = 0.0, 0
        for place, step in enumerate(agent_plan):
            if isinstance(step, Activity):
                end_s = max(now_s, _end_s(step, now_s))
                is_last = end_s == math.inf or place == len(agent_plan) - 1
                times_s = now_s if place else math.nan, math.nan if is_last else end_s
                day.activities.append((person, trip, step.type, *times_s))
                if is_last:
                    break
                now_s, trip = end_s, trip + (not step.type.endswith(STAGE_SUFFIX))
                continue
            arrival_s = now_s + (step.duration_s or 0)
            if step.line is not None:
                if ride := self._first_ride(step, now_s):
                    day.wanted[person, place, now_s] = ride
                ride = boarded.get((person, place, now_s), ride)
                if ride is None:
                    day.legs.append((person, trip, step.mode, now_s, math.nan, math.nan))
                    return False
                arrival_s = self.times_s(ride[0], ride[2])[0]
                day.rides.append(
                    (person, trip, *ride, now_s, max(now_s, self.times_s(*ride[:2])[0]), arrival_s)
                )
            day.legs.append((person, trip, step.mode, now_s, arrival_s, math.nan))
            now_s = arrival_s
        return True

    def board(self, wanted: Mapping[_Wait, _Ride]) -> dict[_Wait, _Ride | None]:
        """The ride that each gets, when those whom a full vehicle leaves take the next that goes their way."""
        schedule, plans = self._schedule, self._plans(wanted)
        room = {each.course: self._capacities.get(each.vehicle, len(wanted)) for each in schedule.departures}
        rides = BuiltinPassengers(_NO_TRANSFERS, room).execute(plans, plans.timetable).rides
        waits, numbers = list(wanted), [schedule.number[course.id] for course in plans.timetable.courses]
        made = np.column_stack([rides.journey, rides.course, rides.board, rides.alight]).tolist()
        return dict.fromkeys(waits) | {waits[j]: (numbers[c], a, b) for j, c, a, b in made}

    def _plans(self, wanted: Mapping[_Wait, _Ride]) -> Journeys:
        """Each wait as a passenger of its own, in a timetable of the lines that are wanted."""
        whole, departures = self._schedule.timetable, self._schedule.departures
        lines = {departures[number].profile.line for number, _, _ in wanted.values()}
        timetable = replace(
            whole.only(c.id for c in whole.courses if c.line in lines), transfer_times=(), transfer_rules=()
        )
        course_of = {course.id: index for index, course in enumerate(timetable.courses)}
        station_of = {station.id: index for index, station in enumerate(timetable.stations)}
        rows = []
        for number, *calls in wanted.values():
            stations = (station_of[departures[number].profile.calls[call].station] for call in calls)
            rows.append((course_of[departures[number].course], *calls, *stations))
        course, board, alight, origin, destination = np.array(rows, dtype=np.int64).T
        each, time_s = np.arange(len(rows)), np.array([time_s for _, _, time_s in wanted])
        ones, no = np.ones_like(each), np.zeros(len(rows), dtype=bool)
        demand = Demand(tuple(station_of), origin, destination, time_s, ones)
        return Journeys(
            timetable, demand, each, ones, no, time_s, no, 0 * ones, Rides(each, course, board, alight)
        )
