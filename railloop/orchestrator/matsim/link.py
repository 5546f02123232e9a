"""Ties an experiment's timetable to a MATSim schedule, and finds the agents' trips on its trains."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from railloop.connectors.match_tables import read_corrections
from railloop.connectors.matsim.schedule import read_schedule
from railloop.matcher import match
from railloop.matcher.alignment import Pairs, align
from railloop.matcher.match import common_reason
from railloop.matcher.modes import across_modes
from railloop.metrics.area import cut_rides
from railloop.metrics.ridership import call_keys
from railloop.schemas.agents import ExecutedPlans
from railloop.schemas.demand import Flows
from railloop.schemas.errors import Place, refusal, some
from railloop.schemas.schedule import Correspondence, Match, Schedule
from railloop.schemas.timetable import Timetable

_BOARDS_BEFORE_S = 60


@dataclass(frozen=True, slots=True)
class ScheduleLink:
    timetable: Timetable
    schedule: Schedule
    found: Correspondence

    @classmethod
    def read(
        cls, timetable: Timetable, schedule_file: Path, stations: Path | None, courses: Path | None
    ) -> "ScheduleLink":
        """A timetable that is the schedule itself needs no matcher."""
        schedule = read_schedule(schedule_file)
        other = schedule.timetable
        is_same = all(
            (twin := other.course.get(course.id))
            and twin.calls[0].station == course.calls[0].station
            and twin.end_s == course.end_s
            for course in timetable.courses
        )
        if is_same and not stations and not courses:
            same: dict[str, tuple[str, ...]] = {station: (station,) for station in timetable.served}
            matches = {c.id: Match(c.id, 1, align(c, other.course[c.id], same)) for c in timetable.courses}
            return cls(timetable, schedule, Correspondence(same, dict.fromkeys(same, "code"), matches, {}))
        found = match(timetable, other, read_corrections(timetable, schedule, stations, courses))
        if not found.courses:
            why = f": {reason}" if (reason := common_reason(found)) else "; see why with railloop match"
            raise refusal(
                Place(str(schedule_file)),
                f"no departure matches a course of the timetable{why}",
            )
        return cls(timetable, schedule, found)

    @property
    def notes(self) -> list[str]:
        unmatched = list(self.found.reasons)
        note = f"{len(unmatched)} of {len(self.timetable.courses)} courses match no MATSim departure, and carry no agents"
        shift = f"The timetable's times are about {self.found.shift_s:+.0f} s from the schedule's."
        return [
            *([f"{note} ({some(unmatched)})."] if unmatched else []),
            *([shift] if abs(self.found.shift_s) >= _BOARDS_BEFORE_S else []),
            *across_modes(self.timetable, self.schedule.timetable, self.found),
        ]

    def rides(self, executed: ExecutedPlans) -> pd.DataFrame:
        """For executed plans of the schedule as it was read."""
        shared = {
            self.schedule.number[each.other]: (course, each.calls)
            for course, each in self.found.courses.items()
        }
        return rides_on(executed, shared, self.timetable)

    def flows(self, rides: pd.DataFrame, executed: ExecutedPlans, *, whole_trips: bool) -> Flows:
        """A flow of one agent for each trip or, for a model of trains alone, each unbroken run of rides."""
        opens = ~rides.duplicated(["person", "trip"]) if whole_trips else ~rides["follows_on"]
        first, last = rides[opens], rides[np.roll(opens, -1)]
        stations = {station.id: number for number, station in enumerate(self.timetable.stations)}
        boards, alights = (
            [
                self.timetable.courses[course].calls[call]
                for course, call in zip(ends["course"], ends[end], strict=True)
            ]
            for ends, end in ((first, "board"), (last, "alight"))
        )
        origin, destination = (
            np.array([stations[call.station] for call in calls], dtype=np.int64)
            for calls in (boards, alights)
        )
        # They must not miss the train that they took, because it left late in MATSim or is timed otherwise here.
        departure_s = np.array([call.time_s for call in boards], dtype=np.float64)
        time_s = np.fmin(
            np.where(first["was_cut"], departure_s - _BOARDS_BEFORE_S, first["waiting_s"]), departure_s
        )
        agents = np.column_stack([executed.persons[first["person"]], first["trip"].to_numpy(dtype=object)])
        unfinished = int((executed.rides["alight"] < 0).sum())
        notes = [*executed.notes, "Trips were cut to their first and last station on the timetable's trains."]
        notes += [f"{unfinished} rides that never end were left out."] * bool(unfinished)
        time_s = np.where(np.isnan(time_s), first["waiting_s"], time_s)
        return Flows(tuple(stations), origin, destination, time_s, np.ones(len(first)), tuple(notes), agents)


def rides_on(
    executed: ExecutedPlans, shared: Mapping[int, tuple[str, Pairs]], timetable: Timetable
) -> pd.DataFrame:
    """The rides as `course`, `board` and `alight` of the timetable, given the calls that each departure shares."""
    number = {course.id: index for index, course in enumerate(timetable.courses)}
    calls = sorted(
        (departure, theirs, number[course], own)
        for departure, (course, pairs) in shared.items()
        for own, theirs in pairs
        if timetable.course[course].stops_at(own)
    )
    departure, their_call, course, own_call = np.array(calls, dtype=np.int64).reshape(-1, 4).T
    rides = cut_rides(executed.rides, call_keys(departure, their_call))
    return rides.assign(
        course=course[rides["first"]], board=own_call[rides["first"]], alight=own_call[rides["last"]]
    )
