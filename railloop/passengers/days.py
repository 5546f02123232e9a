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
from railloop.schemas.demand import Demand
from railloop.schemas.diaries import STAGE_SUFFIX, Activity, Agendas, Diaries, Leg
from railloop.schemas.experiment import PassengerSettings
from railloop.schemas.journeys import Journeys, Rides
from railloop.schemas.schedule import Schedule

_MOST_ROUNDS = 20
_NO_CHANGES = PassengerSettings(transfer_s=1_000_000)

_Ride = tuple[int, int, int]
"""A departure's number, and the calls at which to board and alight."""
_Wait = tuple[int, int, float]
"""An agent, the place of a leg in the agenda, and since when the agent has been at its stop."""


@dataclass
class _Day:
    """The rows of the diaries' tables."""

    activities: list[tuple[object, ...]] = field(default_factory=list)
    legs: list[tuple[object, ...]] = field(default_factory=list)
    rides: list[tuple[object, ...]] = field(default_factory=list)
    stuck: list[bool] = field(default_factory=list)
    wanted: dict[_Wait, _Ride] = field(default_factory=dict)


def follow(agendas: Agendas, schedule: Schedule, capacities: Mapping[str, int]) -> Diaries:
    """`capacities` are by vehicle; one that is not listed has room for all.

    Being left behind delays an agent's later legs, and so changes who else finds room. So the day is
    followed again until the same agents wait at the same times.
    """
    follower = _Follower(schedule, capacities)
    boarded: dict[_Wait, _Ride | None] = {}
    for _ in range(_MOST_ROUNDS):
        day = follower.day(agendas, boarded)
        settled = follower.board(day.wanted) if capacities and day.wanted else {}
        if all(boarded.get(wait, day.wanted[wait]) == ride for wait, ride in settled.items()):
            break
        boarded = settled
    stops: list[tuple[object, ...]] = [
        (number, call, departure.vehicle or departure.course, *follower.times_s(number, call))
        for number, departure in enumerate(schedule.departures)
        for call in range(len(departure.profile.calls))
    ]
    lost = sum(day.stuck)
    return Diaries(
        schedule,
        np.array(list(agendas), dtype=object),
        _table(day.activities, "person trip", "type", "start_s end_s"),
        _table(day.legs, "person trip", "mode", "departure_s arrival_s distance_m"),
        _table(day.rides, "person trip departure board alight", "", "waiting_s board_s alight_s").assign(
            stayed_aboard=False
        ),
        _table(stops, "departure call", "vehicle", "arrival_s departure_s"),
        pd.DataFrame({"stuck": np.array(day.stuck, dtype=bool), "money": 0.0}),
        (f"{lost} agents found no departure of their planned line, and did not finish their day.",)
        * bool(lost),
    )


def _table(rows: list[tuple[object, ...]], whole: str, text: str, real: str) -> pd.DataFrame:
    kinds = {
        name: kind
        for names, kind in ((whole, "int64"), (text, "object"), (real, "float64"))
        for name in names.split()
    }
    return pd.DataFrame(rows, columns=list(kinds)).astype(kinds)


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

    def day(self, agendas: Agendas, boarded: Mapping[_Wait, _Ride | None]) -> _Day:
        day = _Day()
        for person, agenda in enumerate(agendas.values()):
            day.stuck.append(not self._finishes(person, agenda, boarded, day))
        return day

    def _finishes(
        self, person: int, agenda: list[Activity | Leg], boarded: Mapping[_Wait, _Ride | None], day: _Day
    ) -> bool:
        now_s, trip = 0.0, 0
        for place, step in enumerate(agenda):
            if isinstance(step, Activity):
                end_s = (
                    now_s + (math.inf if step.duration_s is None else step.duration_s)
                    if step.end_s is None
                    else step.end_s
                )
                is_last = end_s == math.inf or place == len(agenda) - 1
                day.activities.append(
                    (
                        person,
                        trip,
                        step.type,
                        now_s if place else math.nan,
                        math.nan if is_last else max(now_s, end_s),
                    )
                )
                if is_last:
                    break
                now_s, trip = max(now_s, end_s), trip + (not step.type.endswith(STAGE_SUFFIX))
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
        schedule = self._schedule
        departures = schedule.departures
        lines = {departures[number].profile.line for number, _, _ in wanted.values()}
        timetable = replace(
            schedule.timetable.only(c.id for c in schedule.timetable.courses if c.line in lines),
            transfer_times=(),
        )
        course_of = {course.id: index for index, course in enumerate(timetable.courses)}
        station_of = {station.id: index for index, station in enumerate(timetable.stations)}
        rows = [
            (
                course_of[departures[n].course],
                a,
                b,
                *(station_of[departures[n].profile.calls[c].station] for c in (a, b)),
            )
            for n, a, b in wanted.values()
        ]
        course, board, alight, origin, destination = np.array(rows, dtype=np.int64).T
        each, ones, no = (
            np.arange(len(rows)),
            np.ones(len(rows), dtype=np.int64),
            np.zeros(len(rows), dtype=bool),
        )
        demand = Demand(
            tuple(station_of), origin, destination, np.array([time_s for _, _, time_s in wanted]), ones
        )
        plans = Journeys(
            timetable, demand, each, ones, no, demand.time_s, no, 0 * ones, Rides(each, course, board, alight)
        )
        room = {each.course: self._capacities.get(each.vehicle, len(rows)) for each in departures}
        rides = BuiltinPassengers(_NO_CHANGES, room).execute(plans, timetable).rides
        waits = list(wanted)
        made = zip(
            rides.journey.tolist(),
            rides.course.tolist(),
            rides.board.tolist(),
            rides.alight.tolist(),
            strict=True,
        )
        return dict.fromkeys(waits) | {
            waits[j]: (schedule.number[timetable.courses[c].id], a, b) for j, c, a, b in made
        }


def agendas_of(diaries: Diaries) -> Agendas:
    """What the agents did, as what they would do again. A day ends before its first unfinished leg."""
    steps: list[list[tuple[float, int, Activity | Leg]]] = [[] for _ in diaries.persons]
    rides = defaultdict(list)
    for person, number, board, alight, alight_s in diaries.rides[
        ["person", "departure", "board", "alight", "alight_s"]
    ].itertuples(index=False):
        rides[person].append((alight_s, diaries.schedule.departures[number].profile, board, alight))
    for person, kind, end_s in diaries.activities[["person", "type", "end_s"]].itertuples(index=False):
        is_stage = kind.endswith(STAGE_SUFFIX)
        activity = Activity(kind, None if is_stage or math.isnan(end_s) else end_s, 0 if is_stage else None)
        steps[person].append((len(steps[person]), 0, activity))
    legs = diaries.legs.assign(place=diaries.legs.groupby("person").cumcount()).dropna(subset="arrival_s")
    for person, place, mode, start_s, end_s in legs[
        ["person", "place", "mode", "departure_s", "arrival_s"]
    ].itertuples(index=False):
        taken = [
            Leg(mode, None, p.line, p.calls[a].track, p.calls[b].track)
            for off_s, p, a, b in rides[person]
            if start_s < off_s <= end_s
        ]
        steps[person] += [(place, 1, leg) for leg in taken or [Leg(mode, end_s - start_s)]]
    return {
        name: [step for *_, step in sorted(own, key=lambda each: each[:2])]
        for name, own in zip(diaries.persons, steps, strict=True)
    }
