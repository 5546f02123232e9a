"""The runs in a file that railloop did not write."""

from collections.abc import Sequence
from pathlib import Path

from railloop.connectors.formats import detect
from railloop.connectors.observed import (
    is_observed_table,
    read_observed_table,
    read_observed_xml,
)
from railloop.connectors.opentrack.capture import (
    Captured,
    is_status_table,
    observation_of,
    read_statuses,
    runs_of,
)
from railloop.connectors.opentrack.text_output import read_opentrack_text
from railloop.connectors.tables import Table
from railloop.connectors.text import read_text
from railloop.schemas.errors import Place, refusal
from railloop.schemas.observation import Observation


def is_observation(table_file: Path) -> bool:
    table = Table(read_text(table_file))
    return is_status_table(table) or is_observed_table(table)


def captured_runs(path: Path) -> list[Captured] | None:
    """None if the file does not hold status messages."""
    found = detect(path)
    if found == "opentrack-status" or (found == "table" and is_status_table(Table(read_text(path)))):
        return runs_of(read_statuses(read_text(path)))
    return None


def read_observations(path: Path) -> list[Observation]:
    if (runs := captured_runs(path)) is not None:
        return [observation_of(run) for run in runs]
    match detect(path):
        case "opentrack":
            return [read_observed_xml(path)]
        case "opentrack-text":
            return read_opentrack_text(read_text(path))
        case "table" if is_observation(path):
            return [read_observed_table(Table(read_text(path)))]
    raise refusal(
        Place(str(path), 1),
        "cannot be replayed; name a message log, OpenTrack's status messages, text output or timetable with "
        "actual times, or a table with the columns course, station, arrival and departure",
    )


def chosen_run(sizes: Sequence[int], wanted: int | None, path: Path) -> tuple[int, list[str]]:
    """The index of the run that is wanted, or else of the first of the fullest, and a warning if that was a choice."""
    if not any(sizes):
        raise refusal(Place(str(path)), "shows no train at a station; turn on OpenTrack's Timetable Messages")
    if wanted is not None and wanted > len(sizes):
        raise refusal(Place("--run"), f"{path} holds {len(sizes)} runs, and no run {wanted}")
    index = sizes.index(max(sizes)) if wanted is None else wanted - 1
    return index, [f"The file holds {len(sizes)} runs. This is run {index + 1}; see --run."] * (
        wanted is None and len(sizes) > 1
    )
