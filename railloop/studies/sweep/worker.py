"""Does one job, in whichever process it was sent to."""

import math
import os
import tempfile
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from railloop.orchestrator.experiment import run, run_study
from railloop.orchestrator.provenance import provenance_of
from railloop.orchestrator.results import Results
from railloop.orchestrator.stopwatch import Stopwatch
from railloop.orchestrator.study import read_study
from railloop.schemas.errors import RailloopError
from railloop.studies.sweep.archive import pack
from railloop.studies.sweep.grid import dotted
from railloop.studies.sweep.job import Figures, Findings, Job, Outcome
from railloop.studies.sweep.series import series_of
from railloop.studies.sweep.shared import NothingMoreToShareError, SharedStages

_NO_FIGURES = ("format", "seed", "replication", "variants")
_SHAPING_FIGURES = ("railloop source", "numpy", "scipy", "ortools", "highspy")


def perform(job: Job, experiment: Path) -> Outcome:
    """Whatever goes wrong in the run is part of the outcome. `experiment` is an absolute path."""
    shared = SharedStages(job.stages, hands_on=job.hands_on, stops_early=job.stops_early)
    try:
        if mismatch := _mismatch(job, experiment):
            return Outcome(mismatch=mismatch)
        return replace(_run(job, experiment, shared), stages=shared.new)
    except NothingMoreToShareError:
        return Outcome(stages=shared.new)
    except RailloopError as error:
        text, status = str(error), error.exit_status
    except Exception as error:
        text, status = f"railloop failed ({type(error).__name__}: {error})", RailloopError.exit_status
    return Outcome(Findings(_from_home(text, experiment), status), shared.new)


def _mismatch(job: Job, experiment: Path) -> str | None:
    """Runs with other inputs or other code must not be mixed into one table."""
    here = provenance_of(experiment, job.overrides, ())
    for name in _SHAPING_FIGURES:
        if (own := here["versions"].get(name)) != job.versions.get(name):
            return f"a worker has {name} {own}, not {job.versions.get(name)}; install the same everywhere"
    contents = set(here["inputs"].values())
    for name, content in job.inputs.items():
        if content not in contents:
            return f"a worker found {name} otherwise than it was when the sweep began; repeat the command"
    return None


def _run(job: Job, experiment: Path, shared: SharedStages) -> Outcome:
    clock, overrides, files = Stopwatch(lambda step: None), job.overrides, None
    if job.keeps_files:
        with tempfile.TemporaryDirectory(prefix="railloop-run-") as out:
            results = run(experiment, out, overrides=overrides, progress=clock)
            files = pack({p.relative_to(out).as_posix(): p for p in Path(out).rglob("*") if p.is_file()})
    else:
        results = run_study(read_study(experiment, overrides, clock), experiment, clock, shared).results
    return Outcome(_findings(results, clock, experiment), files=files)


def _findings(results: Results, clock: Stopwatch, experiment: Path) -> Findings:
    summary = results.summary
    series: dict[str, Any] = {
        name: {title: table.to_dict("list") for title, table in series_of(variant).items()}
        for name, variant in results.variants.items()
    }
    return Findings(
        figures=_numbers({key: value for key, value in summary.items() if key not in _NO_FIGURES})
        | _timings(clock),
        variants={name: _numbers(figures) for name, figures in summary["variants"].items()},
        series=series,
        assumptions=[_from_home(text, experiment) for text in summary["assumptions"]],
        warnings=[_from_home(text, experiment) for text in summary["warnings"]],
    )


def _numbers(table: Mapping[str, Any]) -> Figures:
    """Yes is 1, so that its mean is a share. Lists are left out, since their length varies by run."""
    numbers = ((key, value) for key, value in dotted(table) if isinstance(value, int | float))
    return {key: int(n) if isinstance(n, bool) else n for key, n in numbers if math.isfinite(n)}


def _from_home(text: str, experiment: Path) -> str:
    """Paths count from the experiment file, since each worker may have it somewhere else."""
    return text.replace(f"{experiment.parent}{os.sep}", "")


def _timings(clock: Stopwatch) -> Figures:
    optimising_s = sum(wall_s for step, wall_s in clock.finish().items() if step.endswith("optimising"))
    return {"wall_s": round(clock.elapsed_s, 3), "wall_optimising_s": round(optimising_s, 3)}
