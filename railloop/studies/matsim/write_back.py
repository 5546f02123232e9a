"""The files of `railloop write-back`."""

from collections import Counter
from pathlib import Path
from typing import Any

from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.write_back import TransitFiles, write_back
from railloop.orchestrator.result_folder import ResultFolder
from railloop.schemas.progress import Progress
from railloop.schemas.stored import signature
from railloop.studies.matsim.as_run import Published, read_changes

_FILES = ("transitSchedule.xml.gz", "network.xml.gz", "transitVehicles.xml.gz")


def write_changed_scenario(
    as_run_file: Path, published: Published, config_file: Path, out: Path, progress: Progress
) -> dict[str, Any]:
    sources = Config(config_file).transit_files()
    inputs = [as_run_file, *published.files, config_file, sources.schedule, sources.network, sources.vehicles]
    with ResultFolder.opened(out, "write-back", _FILES, inputs) as folder:
        progress("Matching the timetable")
        changes = read_changes(as_run_file, published, sources.schedule)
        replaced = changes.as_run
        kinds = Counter(
            "added" if each.added else "replaced" if each.runs else "cancelled" for each in replaced
        )
        summary = {
            **signature("write-back"),
            **{kind: kinds[kind] for kind in ("replaced", "added", "cancelled")},
            "warnings": changes.notes,
        }
        progress("Writing the scenario")
        with folder.replacing(summary) as draft:
            write_back(changes.schedule, replaced, sources, TransitFiles(*(draft / name for name in _FILES)))
        return summary
