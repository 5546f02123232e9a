"""Runs an experiment from its file to its results."""

import hashlib
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from railloop.connectors.displib import write_problem
from railloop.connectors.folder_lock import locked
from railloop.connectors.layout_file import write_layout
from railloop.connectors.opentrack.timetable_xml import write_timetable_xml
from railloop.connectors.table_writer import write_table
from railloop.orchestrator.coupling import coupled
from railloop.orchestrator.journal import JOURNAL, Journal
from railloop.orchestrator.loop import Loop
from railloop.orchestrator.message_log import write_log
from railloop.orchestrator.provenance import PROVENANCE, provenance_of
from railloop.orchestrator.result_folder import REPORT_FILES, ResultFolder, earlier_variants, write_json
from railloop.orchestrator.results import Results
from railloop.orchestrator.resuming import require_own_journal, require_unchanged
from railloop.orchestrator.stopwatch import Stopwatch
from railloop.orchestrator.study import Study, read_study
from railloop.orchestrator.summary import summed_up
from railloop.report import write_report
from railloop.schemas.errors import refusal
from railloop.schemas.progress import Progress
from railloop.schemas.stored import LOG_FILE
from railloop.settings.experiment import VARIANTS, RailSettings
from railloop.simulation.run import Run
from railloop.simulation.store import CacheFolder, Shelf
from railloop.tms.export import as_plain
from railloop.tms.planning.decision_point import Control

_LAYOUT = "derived_layout.toml"
_PROBLEM = "problem.json.gz"
_TABLES = ("calls", "occupations", "journeys", "od_pairs", "loads", "actions")
_AGENT_TABLES = ("stages", "trips", "days", "activities", "legs", "rides")
_VARIANT_FILES = (
    *(
        f"{table}.csv"
        for table in (*_TABLES, *_AGENT_TABLES, "crowding", "regularity", "slots", "half_hours", "queues")
    ),
    "timetable.xml",
    LOG_FILE,
    _PROBLEM,
)


class Finished(NamedTuple):
    results: Results
    runs: dict[str, Run]
    controls: dict[str, Control]


def _files(variants: Iterable[str], *, with_layout: bool = True) -> list[str]:
    own = [f"{variant}/{name}" for variant in dict.fromkeys(variants) for name in _VARIANT_FILES]
    layout = [_LAYOUT] if with_layout else []
    return [*own, *layout, "conflicts.csv", "timings.json", PROVENANCE, *REPORT_FILES]


def run(
    experiment: str | os.PathLike[str],
    out: str | os.PathLike[str] | None = None,
    *,
    overrides: Mapping[str, object] | None = None,
    progress: Progress | None = None,
    resume: bool = False,
) -> Results:
    """Does what `railloop run` does, and returns the results.

    `out` is the folder for the result files; without it, nothing is written. `overrides` maps dotted
    keys to values, as `--set` does. `progress` is called with a few words as each long step begins.
    `resume` keeps the stages that a stopped run in `out` had finished, and refuses if anything has changed.
    Raises InputError if the input is at fault, and another RailloopError if a simulator or solver fails.
    """
    steps = Stopwatch(progress or (lambda step: None))
    if out is None:
        if resume:
            raise refusal(None, "there is nothing to resume without a folder; give the stopped run's as out")
        study = read_study(Path(experiment), overrides or {}, steps)
        return run_study(study, Path(experiment), steps, None).results
    with locked(Path(out)):
        return _run_into(Path(out), Path(experiment), overrides or {}, steps, resume=resume)


def _run_into(
    out: Path, experiment: Path, overrides: Mapping[str, object], steps: Stopwatch, *, resume: bool
) -> Results:
    # Before the study is read, since that can take a whole run of MATSim.
    earlier = earlier_variants(out)
    written = [out / name for name in (*_files([*VARIANTS, *earlier]), "summary.json", JOURNAL)]
    provenance = provenance_of(experiment, overrides, written)
    require_own_journal(out)
    if resume:
        require_unchanged(out, provenance)
    study = read_study(experiment, overrides, steps)
    variants = [
        "undisturbed",
        "uncontrolled",
        *study.experiment.objectives,
        *(each.name for each in study.strategies),
    ]
    files = _files(variants, with_layout=study.layout_is_derived)
    folder = ResultFolder(out, "run", files, study.inputs, reusable=[_LAYOUT], unrecorded=_files(earlier))
    with Journal.opened(out / JOURNAL, provenance, resume=resume) as journal:
        if journal.found:
            steps(f"Resuming; stages already finished: {len(journal.found)}")
        finished = run_study(study, experiment, steps, journal)
        steps("Writing the results")
        with folder.replacing(finished.results.summary) as draft:
            _write(study, finished, draft)
            steps("Writing the report")
            write_report(draft)
            write_json(provenance, draft / PROVENANCE)
            write_json({"wall_s": steps.finish()}, draft / "timings.json")
    return finished.results


def run_study(study: Study, experiment: Path, steps: Progress, shelf: Shelf | None) -> Finished:
    """Runs every variant of a study, and writes nothing but its stages."""
    cache = _cache_folder(study.experiment.rail, experiment.parent)
    with coupled(study) as (study, simulator, optimiser):
        loop = Loop(study, simulator, optimiser, steps, cache, shelf)
        controls: dict[str, Control] = {
            objective: loop.control(objective) for objective in study.experiment.objectives
        }
        runs = {"undisturbed": loop.undisturbed, "uncontrolled": loop.uncontrolled}
        runs.update((objective, control.run) for objective, control in controls.items())
        runs.update((strategy.name, loop.under(strategy)) for strategy in study.strategies)
        steps("Summing up")
        return Finished(summed_up(loop, runs, controls), runs, controls)


def _cache_folder(rail: RailSettings, home: Path) -> CacheFolder | None:
    """One for each simulator, so that a mock's runs are never taken for the real program's."""
    name = hashlib.sha256(rail.model_dump_json().encode()).hexdigest()[:16]
    return CacheFolder(home / rail.cache / name) if rail.cache else None


def _write(study: Study, finished: Finished, folder: Path) -> None:
    results, runs, controls = finished
    for name, variant in results.variants.items():
        own, run = folder / name, runs[name]
        own.mkdir()
        for table, rows in (
            {table: getattr(variant, table) for table in _TABLES} | variant.other_tables
        ).items():
            write_table(rows, own / f"{table}.csv")
        write_timetable_xml(run.timetable, own / "timetable.xml")
        write_log(run.log, run.operating_plan, study.layout, own / LOG_FILE, run.exchanges, name)
        if study.experiment.tms.export and name in controls and (problem := controls[name].problem):
            write_problem(as_plain(problem)[0], own / _PROBLEM)
    if study.layout_is_derived:
        write_layout(study.layout, folder / _LAYOUT)
    write_table(results.conflicts, folder / "conflicts.csv")
