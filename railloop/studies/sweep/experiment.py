"""Runs a sweep from its file to its results."""

import json
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

from railloop.connectors.experiment_file import read_experiment
from railloop.connectors.file_record import digest, keep_copy, read_record
from railloop.connectors.table_writer import write_table
from railloop.connectors.writing import writing
from railloop.metrics.intervals import CONFIDENCE
from railloop.orchestrator.result_folder import ResultFolder
from railloop.report import write_report
from railloop.schemas.errors import Place, refusal
from railloop.schemas.progress import Progress
from railloop.schemas.stored import signature
from railloop.settings.experiment import Experiment
from railloop.studies.sweep.archive import unpack
from railloop.studies.sweep.backlog import Backlog, CaseRun
from railloop.studies.sweep.cases import Case, read_cases
from railloop.studies.sweep.comparisons import comparisons
from railloop.studies.sweep.grid import cells
from railloop.studies.sweep.job import Outcome, Workers
from railloop.studies.sweep.ledger import LEDGER, Ledger
from railloop.studies.sweep.pooling import Pool
from railloop.studies.sweep.processes import local_workers
from railloop.studies.sweep.rows import axes_of, write_rows

_FILES = ("results.csv", "cases.csv", "comparisons.csv", "series.csv", "report.html")
_WRITTEN = (*_FILES, "sweep.json", LEDGER, f"{LEDGER}-journal", "runs")


def run_sweep(
    path: Path,
    out: Path,
    overrides: Mapping[str, object],
    progress: Progress,
    *,
    workers: int = 1,
    scheduler: str | None = None,
    resume: bool = True,
) -> dict[str, Any]:
    """Writes the results and returns their summary, also if some runs failed.

    With `resume`, a run that succeeded in `out` before, with the same settings, inputs and code, is kept.
    """
    progress("Checking the cases")
    experiment, locate = read_experiment(path, overrides)
    settings = experiment.sweep
    cases = read_cases(path, cells(settings.axis, overrides, locate), [out / name for name in _WRITTEN])
    replications = range(experiment.replication, experiment.replication + settings.replications)
    if workers > 1 or scheduler:
        _require_own_peers(cases, path)
    inputs = {path.parent / name for case in cases for name in case.inputs}
    with ResultFolder.opened(out, "sweep", _FILES, inputs) as folder, Ledger.opened(out / LEDGER) as ledger:
        sweep = _Sweep(cases, replications, out, ledger, progress, keeps_files=settings.keep_files)
        if not resume or sweep.count_left():
            with _workers(path, cases, workers, scheduler, progress) as pool:
                if not resume:  # only now, so that a mistyped address costs nothing
                    ledger.clear()
                sweep.run(pool)
        progress("Writing the results")
        return _write(experiment, cases, replications, ledger, folder)


def _require_own_peers(cases: Sequence[Case], path: Path) -> None:
    if key := next((case.fixed_peer for case in cases if case.fixed_peer), None):
        raise refusal(
            Place(str(path)), f"all runs would use the one program at {key}; sweep with --workers 1"
        )


def _workers(
    path: Path, cases: Sequence[Case], count: int, scheduler: str | None, progress: Progress
) -> AbstractContextManager[Workers]:
    if scheduler is None:
        return local_workers(path, count)
    from railloop.studies.sweep.cluster import cluster_workers

    return cluster_workers(path, cases, scheduler, progress)


class _Sweep:
    """The runs that the ledger still lacks."""

    def __init__(
        self,
        cases: Sequence[Case],
        replications: range,
        out: Path,
        ledger: Ledger,
        progress: Progress,
        *,
        keeps_files: bool,
    ) -> None:
        self._cases, self._replications, self._out = cases, replications, out
        self._ledger, self._progress, self._keeps_files = ledger, progress, keeps_files
        self._total = len(cases) * len(replications)
        self._left = 0

    def count_left(self) -> int:
        return sum(map(len, self._lacking()))

    def run(self, workers: Workers) -> None:
        self._left = self.count_left()
        if self._left < self._total:
            self._progress(
                f"Resuming; runs already finished: {self._total - self._left:,} of {self._total:,}"
            )
        elif self._ledger.count():
            self._progress("None of the folder's runs succeeded with these settings, inputs and versions")
        self._progress(f"Runs to do: {self._left:,}")
        backlog = Backlog(self._lacking(), keeps_files=self._keeps_files)
        while self._left:
            count = workers.count()
            # Replications share nothing, so with one for each worker, none need stand idle while runs wait.
            in_haste = count > len(self._replications)
            while backlog.under_way < count and (job := backlog.take(in_haste=in_haste)):
                workers.start(job)
            job, outcome = workers.finished()
            if outcome.mismatch:
                raise refusal(None, f"{outcome.mismatch}. Finished runs are kept.")
            self._enter(backlog.settle(job, outcome), outcome)

    def _lacking(self) -> Iterator[list[CaseRun]]:
        """By replication, and looked up as each is opened."""
        for replication in self._replications:
            runs = (CaseRun(case, replication) for case in self._cases)
            yield [run for run in runs if not self._is_done(run)]

    def _is_done(self, run: CaseRun) -> bool:
        return self._ledger.has_succeeded(*run) and (not self._keeps_files or self._folder(run).is_dir())

    def _folder(self, run: CaseRun) -> Path:
        return self._out / f"{run.case.files}-{run.replication}"

    def _enter(self, run: CaseRun, outcome: Outcome) -> None:
        if outcome.findings is None:
            return
        if outcome.files is not None:
            folder = self._folder(run)
            with writing(folder):
                unpack(outcome.files, draft := folder.with_name(f".{folder.name}"))
                if _holds_own_work(folder):
                    keep_copy(folder)
                shutil.rmtree(folder, ignore_errors=True)
                draft.rename(folder)
        self._ledger.enter(*run, outcome.findings)
        self._left -= 1
        state = "failed" if outcome.findings.error is not None else "done"
        self._progress(
            f"Run {self._total - self._left:,} of {self._total:,} {state}: "
            f"case {run.case.number}, replication {run.replication}"
        )


def _holds_own_work(folder: Path) -> bool:
    """Whether the user has changed or added a file in a run's folder. Without a record, that cannot be told."""
    record = read_record(folder, "run")
    return record is not None and any(
        digest(file) != record.get(file.relative_to(folder).as_posix())
        for file in folder.rglob("[!.]*")
        if file.is_file()
    )


def _write(
    experiment: Experiment, cases: Sequence[Case], replications: range, ledger: Ledger, folder: ResultFolder
) -> dict[str, Any]:
    pool = Pool(ledger, cases, replications, experiment.sweep)
    summary = {
        **signature("sweep"),
        "title": experiment.title,
        "replications": len(replications),
        "confidence": CONFIDENCE,
        "axes": axes_of(cases),
        "figures": pool.figures,
        "series": pool.series_keys,
        "cases": [
            {
                "case": s.case.number,
                "labels": s.case.labels,
                "variants": s.shown,
                "set": _plain(s.case.overrides),
            }
            for s in pool.samples
        ],
        "failed": pool.failed,
        "failures": pool.failures,
        "exit_status": pool.exit_status,
        "assumptions": pool.assumptions,
        "warnings": pool.warnings,
        "inputs": {name: content for case in cases for name, content in case.inputs.items()},
        "versions": cases[0].versions,
    }
    with folder.replacing(summary) as draft:
        write_rows(ledger, cases, replications, draft / "results.csv", with_files=experiment.sweep.keep_files)
        write_table(pool.means, draft / "cases.csv")
        write_table(comparisons(pool.samples, pool.figures), draft / "comparisons.csv")
        write_table(pool.series, draft / "series.csv")
        write_report(draft)
    return summary


def _plain(overrides: Mapping[str, object]) -> Any:
    """TOML has dates and times, and JSON has not."""
    return json.loads(json.dumps(overrides, default=str))
