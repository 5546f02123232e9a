"""The files of `railloop write-back`."""

from collections import Counter
from pathlib import Path
from typing import Any

from railloop.connectors.calls import some
from railloop.connectors.formats import read_timetable
from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.write_back import TransitFiles, write_back
from railloop.matcher.replacements import replacements
from railloop.orchestrator.matsim.link import Link
from railloop.orchestrator.result_folder import SUMMARY_FORMAT, ResultFolder
from railloop.schemas.experiment import TimetableSettings
from railloop.schemas.progress import Progress

_FILES = ("transitSchedule.xml.gz", "network.xml.gz", "transitVehicles.xml.gz")


def write_changed_scenario(
    as_run_file: Path, published: TimetableSettings, config_file: Path, out: Path, progress: Progress, *,
    stations: Path | None = None, courses: Path | None = None, cancel_missing: bool = False,
) -> dict[str, Any]:  # fmt: skip
    """A published course that is missing from the timetable as run is left alone, unless told otherwise."""
    sources = Config(config_file).transit_files()
    inputs = [as_run_file, published.file, config_file, sources.schedule, sources.network, sources.vehicles]
    folder = ResultFolder(out, "write-back", _FILES, inputs)
    progress("Matching the timetable")
    timetable, as_run = read_timetable(published), read_timetable(TimetableSettings(file=as_run_file))
    link = Link.read(timetable, sources.schedule, stations, courses)
    missing = [course for course in link.found.courses if course not in as_run.course]
    replaced, unplaced = replacements(
        timetable if cancel_missing else timetable.only(as_run.course), as_run, link.schedule, link.found
    )
    warnings = link.notes + [
        f"{len(unplaced)} added courses have fewer than two matched stops ({some(unplaced)})."
    ] * bool(unplaced)
    if missing and not cancel_missing:
        warnings.append(
            f"{len(missing)} courses are not in the timetable as run, and were left as they are; see --cancel-missing."
        )
    kinds = Counter("added" if each.added else "replaced" if each.runs else "cancelled" for each in replaced)
    summary = {
        "format": SUMMARY_FORMAT,
        **{kind: kinds[kind] for kind in ("replaced", "added", "cancelled")},
        "warnings": warnings,
    }
    progress("Writing the scenario")
    with folder.replacing(summary) as draft:
        write_back(link.schedule, replaced, sources, TransitFiles(*(draft / name for name in _FILES)))
    return summary
