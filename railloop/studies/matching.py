"""The tables of `railloop match`."""

from datetime import date
from pathlib import Path
from typing import Any

from railloop.connectors.formats import detect, read_timetable
from railloop.connectors.match_tables import courses_table, read_corrections, stations_table
from railloop.connectors.matsim.schedule import read_schedule
from railloop.matcher import match
from railloop.matcher.match import common_reason
from railloop.orchestrator.result_folder import ResultFolder
from railloop.schemas.modes import MODES
from railloop.schemas.progress import Progress
from railloop.schemas.schedule import Schedule
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import TimetableSettings

_FILES = ("courses.csv", "stations.csv")


def write_match_tables(
    timetable_file: Path, other_file: Path, out: Path, progress: Progress, *,
    stations: Path | None = None, courses: Path | None = None, day: date | None = None,
) -> dict[str, Any]:  # fmt: skip
    """Trips of every mode take part. `day` is for whichever side is a GTFS feed."""
    corrected = [file for file in (stations, courses) if file]
    with ResultFolder.opened(
        out, "match", _FILES, [timetable_file, other_file], corrections=corrected
    ) as folder:
        progress("Reading both timetables")
        own = _read(timetable_file, day)
        other: Schedule | Timetable = (
            read_schedule(other_file) if detect(other_file) == "matsim" else _read(other_file, day)
        )
        progress("Matching")
        corrections = read_corrections(own, other, stations, courses)
        found = match(own, other.timetable if isinstance(other, Schedule) else other, corrections)
        summary = {
            **found.coverage(own),
            "warnings": [f"No course was matched: {common_reason(found) or 'courses.csv says why'}."]
            * (not found.courses),
        }
        return folder.write(
            {"courses": courses_table(own, other, found), "stations": stations_table(own, other, found)},
            summary,
        )


def _read(file: Path, day: date | None) -> Timetable:
    return read_timetable(
        TimetableSettings(file=file, date=day if detect(file) == "gtfs" else None, modes=MODES)
    )
