"""The tables and figures of `railloop replay`."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

import pandas as pd

from railloop.metrics.loads import times_s, weighted_loads
from railloop.metrics.log import Occupation
from railloop.metrics.passengers import Comparison, PassengerFigures, delay_by_pair
from railloop.metrics.trains import delay_of_calls
from railloop.orchestrator.coupling import passenger_model
from railloop.orchestrator.loop import planning_timetable
from railloop.orchestrator.result_folder import REPORT_FILES, ResultFolder
from railloop.orchestrator.study import Study, read_study
from railloop.report import write_report
from railloop.schemas.progress import Progress
from railloop.studies.replay.reading import Replayed, read_replayed

_TABLES = ("calls", "occupations", "journeys", "od_pairs", "loads")


def write_replay(
    log: Path, out: Path, experiment: Path | None, run: int | None, progress: Progress
) -> dict[str, Any]:
    study = None if experiment is None else read_study(experiment, {}, progress)
    with ResultFolder.opened(
        out,
        "replay",
        [*(f"{name}.csv" for name in _TABLES), *REPORT_FILES],
        [log, *(study.inputs if study else ())],
    ) as folder:
        progress("Reading the log")
        replayed = read_replayed(log, study, run)
        figures, passenger_tables = _passengers(replayed, study, progress)
        tables = {
            "calls": replayed.calls,
            "occupations": pd.DataFrame(replayed.occupations, columns=Occupation._fields),
            **passenger_tables,
        }
        summary = {
            "title": study.experiment.title if study else log.name,
            "courses": int(replayed.calls["course"].nunique()),
            "occupations_approximate": replayed.is_approximate,
            "variants": {
                "replay": {"train_delay_s": asdict(delay_of_calls(replayed.calls)), **asdict(figures)}
            },
            "assumptions": [*(study.assumptions if study else ()), *replayed.assumptions],
            "warnings": replayed.warnings,
        }
        return folder.write(tables, summary, then=write_report)


def _passengers(
    replayed: Replayed, study: Study | None, progress: Progress
) -> tuple[PassengerFigures, dict[str, pd.DataFrame]]:
    if replayed.own:
        own, figures = replayed.own
        return figures, {"journeys": own.journeys, "od_pairs": own.od_pairs, "loads": own.loads}
    if not (study and study.demand is not None and replayed.as_run and replayed.reference):
        return PassengerFigures(), {}
    progress("Following the passengers")
    stock, published = study.whole.stock, planning_timetable(study.scenario.timetable, replayed.reference)
    with passenger_model(study) as model:
        plans = model.plan(published, study.demand, study.scenario.seed)
        journeys = model.execute(plans, replayed.as_run, replayed.informed_s)
        reference = model.execute(plans, replayed.reference)
    comparison = Comparison(journeys, reference, study.experiment.passengers.stranded_s)
    loads = weighted_loads(journeys, stock, times_s(journeys) - times_s(reference))
    table = comparison.table(stock)
    return comparison.figures(), {"journeys": table, "od_pairs": delay_by_pair(table), "loads": loads}
