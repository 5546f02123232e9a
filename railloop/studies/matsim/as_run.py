"""A user's timetable as run, and what it changes in a MATSim schedule."""

from dataclasses import dataclass, replace
from pathlib import Path

from railloop.connectors.formats import DATED_FORMATS, detect, read_timetable
from railloop.connectors.observed import read_observed_xml
from railloop.connectors.opentrack.timetable_xml import read_actual_times
from railloop.matcher.alignment import align
from railloop.matcher.replacements import replacements
from railloop.metrics.observed import Placed
from railloop.orchestrator.matsim.link import ScheduleLink
from railloop.schemas.errors import some
from railloop.schemas.schedule import Replacement, Schedule
from railloop.schemas.timetable import Call, Course, Timetable
from railloop.settings.experiment import TimetableSettings


@dataclass(frozen=True, slots=True)
class Published:
    """The timetable that one as run departs from, and the user's corrections to its match.

    A course that is missing from the timetable as run is left alone, unless `cancel_missing`.
    """

    timetable: TimetableSettings
    stations: Path | None = None
    courses: Path | None = None
    cancel_missing: bool = False

    @property
    def files(self) -> list[Path]:
        return [file for file in (self.timetable.file, self.stations, self.courses) if file]


@dataclass(frozen=True, slots=True)
class Changes:
    """The same departures of the schedule, replaced once by the published times and once by those as run."""

    schedule: Schedule
    as_published: list[Replacement]
    as_run: list[Replacement]
    notes: list[str]


def read_changes(as_run_file: Path, published: Published, schedule_file: Path) -> Changes:
    timetable = read_timetable(published.timetable)
    as_run, notes = _read_as_run(as_run_file, published.timetable)
    link = ScheduleLink.read(timetable, schedule_file, published.stations, published.courses)
    notes += link.notes
    missing = [course for course in link.found.courses if course not in as_run.course]
    if missing and not published.cancel_missing:
        timetable = timetable.only(as_run.course)
        notes.append(
            f"{len(missing)} courses are not in the timetable as run, and were left as they are; see --cancel-missing."
        )
    replaced, unplaced = replacements(timetable, as_run, link.schedule, link.found)
    if unplaced:
        notes.append(f"{len(unplaced)} added courses have fewer than two matched stops ({some(unplaced)}).")
    ran = (course for course in as_run.courses if course.id in link.found.courses)
    if moved := [each.id for each in ran if _changes_platform(timetable.course[each.id], each)]:
        notes.append(
            f"{len(moved)} courses changed platform ({some(moved)}). "
            "They keep the schedule's stop facilities, since agents wait at those."
        )
    unchanged, _ = replacements(timetable, timetable, link.schedule, link.found)
    return Changes(link.schedule, unchanged, replaced, notes)


def _changes_platform(course: Course, ran: Course) -> bool:
    pairs = align(course, ran, {call.station: (call.station,) for call in course.calls})
    return any(
        len({course.calls[i].track, ran.calls[k].track} - {None}) > 1 for i, k in pairs if ran.stops_at(k)
    )


def _read_as_run(file: Path, published: TimetableSettings) -> tuple[Timetable, list[str]]:
    """Actual times stand in for the planned ones, where the file has any."""
    kind = detect(file)
    timetable = read_timetable(
        TimetableSettings(file=file, date=published.date if kind in DATED_FORMATS else None)
    )
    if kind != "opentrack" or all(call.actual.time_s is None for _, call in read_actual_times(file)[0]):
        return timetable, []
    observation = read_observed_xml(file)
    placed = Placed(observation, timetable)
    courses = []
    for planned, filled in zip(timetable.courses, placed.as_run(timetable).courses, strict=True):
        seen = (call.actual for call in observation.calls[planned.id])
        courses.append(replace(filled, calls=tuple(map(_as_given, filled.calls, planned.calls, seen))))
    return replace(timetable, courses=tuple(courses)), placed.assumptions(timetable)


def _as_given(filled: Call, planned: Call, actual: Call) -> Call:
    """A time that was neither planned nor seen stays open, or a guess at it would count as delay."""
    return replace(
        filled,
        arrival_s=None if planned.arrival_s is None and actual.arrival_s is None else filled.arrival_s,
        departure_s=None
        if planned.departure_s is None and actual.departure_s is None
        else filled.departure_s,
    )
