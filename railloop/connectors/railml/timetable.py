"""Turns a railML 2 file into the timetable of one day."""

from collections import Counter
from collections.abc import Container
from dataclasses import replace
from datetime import date
from pathlib import Path

from railloop.connectors.calls import checked_calls
from railloop.connectors.earlier_days import with_night_trains
from railloop.connectors.faulty_courses import FaultyCourses
from railloop.connectors.gathering import noting
from railloop.connectors.railml.connections import ConnectionReader
from railloop.connectors.railml.document import RailmlValues, read_root
from railloop.connectors.railml.operating_days import OperatingPeriods
from railloop.connectors.railml.parts import PartReader
from railloop.connectors.railml.points import ControlPoints
from railloop.connectors.railml.remarks import Remarks, unread_notes
from railloop.connectors.railml.rolling_stock import coupled
from railloop.connectors.railml.stretches import CoupledStretch, chains_on
from railloop.connectors.railml.trains import RailmlTrains
from railloop.connectors.turns import turns_of
from railloop.connectors.xml import Element
from railloop.schemas.errors import Faults, refusal, some
from railloop.schemas.fields import Locator, nowhere
from railloop.schemas.timetable import Course, Timetable, Turn, VehicleType


def read_railml(
    path: Path,
    day: date | None = None,
    locate: Locator = nowhere,
    *,
    all_days: bool = False,
    skip_faulty: bool = False,
) -> Timetable:
    """The trains of one day. `locate` gives the place where the day was set.

    Without a day, there must be one on which every train runs, unless `all_days` asks for all together.
    """
    root, notes = read_root(path)
    read = RailmlValues(path)
    with Faults() as faults:
        reader = _RailmlReader(root, read, faults, FaultyCourses(faults, skip=skip_faulty))
        timetable = reader.timetable(day)
    if day is None and not all_days and (busy := reader.day_to_choose()):
        remedy = f"choose a day with a line such as date = {busy}"
        raise refusal(locate(("timetable",)), f"the trains of {path} run on different days; {remedy}")
    if day and (nearest := reader.nearest_day(day)) not in (day, None):
        text = f"no train of {path} runs on {day}; the nearest day with one is {nearest}"
        raise refusal(locate(("timetable", "date")), text)
    own = (*timetable.notes, *reader.notes(day))
    if not timetable.courses:
        raise refusal(read.place(root), " ".join(["there is no train with two stations and a time.", *own]))
    return replace(timetable, notes=(*notes, *unread_notes(root), *own))


class _RailmlReader:
    def __init__(self, root: Element, read: RailmlValues, faults: Faults, faulty: FaultyCourses) -> None:
        self._read, self._faults, self._faulty = read, faults, faulty
        self._remarks = Remarks()
        self._points = ControlPoints(root, read, faults)
        self._periods = OperatingPeriods(root, read, faults)
        reader = PartReader(root, read, self._points, self._periods, faults)
        self._formations = tuple(reader.formations.values())
        self._trains = RailmlTrains(root, read, reader, faults, faulty, self._remarks)
        parts = [part for train in self._trains.operational for part in train.parts]
        self._latest_s = max((time_s for part in parts for time_s in part.times_s), default=0)
        # One part stands for all that run on the same days.
        self._counts = Counter((part.days, part.later_days) for part in parts)
        self._examples = {(part.days, part.later_days): part for part in parts}

    def notes(self, day: date | None) -> list[str]:
        notes = [*self._points.notes, *self._remarks.notes, *self._faulty.notes]
        if undated := list(self._periods.undated):
            notes.append(
                f"{len(undated)} operating periods give no dates, and their trains run every day ({some(undated)})."
            )
        elif day and all(part.days.is_daily for part in self._examples.values()):
            notes.append("The file has no operating days, so every train runs on any date.")
        if day is None and len(self._counts) > 1 and not undated:
            notes.append("No date was chosen, so the trains of all operating periods run together.")
        return notes

    def day_to_choose(self) -> date | None:
        """The first day with the most trains, unless all can run on one day."""
        if len({days for days, _ in self._counts}) < 2:
            return None
        busy = max(self._periods.days_to_search(), key=self._parts_on)
        return busy if self._parts_on(busy) < self._counts.total() else None

    def nearest_day(self, day: date) -> date | None:
        if self._parts_on(day):
            return day
        days = filter(self._parts_on, self._periods.days_to_search(day))
        return min(days, key=lambda other: abs(other - day), default=None)

    def _parts_on(self, day: date) -> int:
        return sum(self._counts[key] for key, part in self._examples.items() if part.runs(day))

    def timetable(self, day: date | None) -> Timetable:
        if day is None:
            return self._timetable_on(None)
        return with_night_trains(self._timetable_on, day, self._latest_s)

    def _timetable_on(self, day: date | None) -> Timetable:
        remarks = Remarks()
        chains, links = chains_on(day, self._trains, self._read, self._faults)
        courses: dict[str, Course] = {}
        course_of: dict[CoupledStretch, Course] = {}
        kinds = dict.fromkeys(self._formations)
        trains = {chain[0].train for chain in chains}
        for chain in chains:
            name = _course_id(chain[0], courses, trains)
            with self._faulty.reading(name):
                kind = _formation(name, chain, remarks)
                if course := self._course(name, chain, kind, remarks):
                    courses[name] = course
                    course_of |= dict.fromkeys(chain, course)
                    kinds |= {kind: None} if kind else {}
        of_part = {part.id: course for stretch, course in course_of.items() for part in stretch.parts}
        bound = ConnectionReader(
            self._read, self._points, self._periods, self._trains.parts_of, of_part, remarks
        )
        for part in (part for stretch in course_of for part in stretch.parts):
            with noting(self._faults):
                bound.add(part, day)
        pairs = [
            (course_of[one], course_of[other]) for one, other in links if {one, other} <= course_of.keys()
        ]
        turns, notes = turns_of([], pairs + bound.pairs)
        return Timetable(
            self._points.stations,
            tuple(courses.values()),
            connections=tuple(bound.connections.values()),
            turns=tuple(_with_least_dwell(turn, courses) for turn in turns),
            notes=(*remarks.notes, *notes),
            vehicle_types=tuple(kinds),
        )

    def _course(
        self, name: str, chain: list[CoupledStretch], kind: VehicleType | None, remarks: Remarks
    ) -> Course | None:
        calls = [
            call if stretch.carries_passengers else replace(call, boarding=False, alighting=False)
            for stretch in chain
            for call in stretch.lead.calls
        ]
        if len({call.station for call in calls}) < 2 or all(call.time_s is None for call in calls):
            remarks.add("trains with one station or no time were left out", name)
            return None
        if not all(stretch.carries_passengers for stretch in chain):
            remarks.add("trains carry nobody where they are goods trains or run empty", name)
        places = [self._read.place(entry) for stretch in chain for entry in stretch.lead.entries]
        line = chain[0].lead.element.get("line", "")
        return Course(name, checked_calls(name, calls, places), line, vehicle_type=kind.id if kind else "")


def _course_id(first: CoupledStretch, courses: Container[str], trains: Container[str]) -> str:
    """The first course of a train has its name. A later one adds the station at which it begins."""
    name = first.train
    while name in courses or (name != first.train and name in trains):
        name += f"/{first.lead.calls[0].station}"
    return name


def _formation(name: str, chain: list[CoupledStretch], remarks: Remarks) -> VehicleType | None:
    """A course has one vehicle type from end to end."""
    kinds = [coupled([part.formation for part in stretch.parts if part.formation]) for stretch in chain]
    if len(set(kinds) - {None}) > 1 or len({len(stretch.parts) for stretch in chain}) > 1:
        remarks.add("trains change their formation on the way, and keep the first", name)
    parts = [part for stretch in chain for part in stretch.parts if part.formation is None]
    if parts and (any(kinds) or any(part.element.find("{*}formationTT") is not None for part in parts)):
        remarks.add("trains have a part whose formation is not known", name)
    return next(filter(None, kinds), None)


def _with_least_dwell(turn: Turn, courses: dict[str, Course]) -> Turn:
    """Where a train divides or joins, its least dwell is the time that this takes."""
    ends = courses[turn.arriving].calls[-1], courses[turn.leaving].calls[0]
    return replace(turn, turn_s=max(turn.turn_s, *(call.min_dwell_s or 0 for call in ends)))
