"""The tables of `railloop match`."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from railloop.connectors.formats import DATED_FORMATS, detect
from railloop.connectors.match_tables import courses_table, read_corrections, stations_table
from railloop.connectors.matsim.schedule import read_schedule
from railloop.matcher import match
from railloop.matcher.match import common_reason
from railloop.matcher.modes import across_modes
from railloop.orchestrator.result_folder import ResultFolder
from railloop.schemas.errors import Place, refusal
from railloop.schemas.modes import MODES
from railloop.schemas.progress import Progress
from railloop.schemas.schedule import Schedule
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import TimetableSettings
from railloop.studies.conversion import read_by_options

_FILES = ("courses.csv", "stations.csv")


def write_match_tables(
    timetable_file: Path, other_file: Path, out: Path, progress: Progress, *,
    stations: Path | None = None, courses: Path | None = None, day: date | None = None, modes: Sequence[str] = (),
) -> dict[str, Any]:  # fmt: skip
    """Without `modes`, trips of every mode take part. `day` is for whichever side is a GTFS feed."""
    corrected = [file for file in (stations, courses) if file]
    with ResultFolder.opened(
        out, "match", _FILES, [timetable_file, other_file], corrections=corrected
    ) as folder:
        progress("Reading both timetables")
        own = _read(timetable_file, day, modes)
        other: Schedule | Timetable = (
            _read_schedule(other_file, modes)
            if detect(other_file) == "matsim"
            else _read(other_file, day, modes)
        )
        progress("Matching")
        corrections = read_corrections(own, other, stations, courses)
        theirs = other.timetable if isinstance(other, Schedule) else other
        found = match(own, theirs, corrections)
        warnings = across_modes(own, theirs, found)
        if not found.courses:
            warnings.append(f"No course was matched: {common_reason(found) or 'courses.csv says why'}.")
        summary = {**found.coverage(own), "warnings": warnings}
        return folder.write(
            {"courses": courses_table(own, other, found), "stations": stations_table(own, other, found)},
            summary,
        )


def _read(file: Path, day: date | None, modes: Sequence[str]) -> Timetable:
    return read_by_options(
        TimetableSettings.from_options(file, day if detect(file) in DATED_FORMATS else None, modes or MODES)
    )


def _read_schedule(file: Path, modes: Sequence[str]) -> Schedule:
    schedule = read_schedule(file)
    if not modes:
        return schedule
    departures = tuple(each for each in schedule.departures if each.profile.mode in modes)
    if not departures:
        others = ", ".join(sorted({each.profile.mode for each in schedule.departures})) or "none"
        raise refusal(Place(str(file)), f"has no {' or '.join(modes)}; give --mode one of its own ({others})")
    return replace(schedule, departures=departures)
