"""Runs a robust experiment from its file to its results."""

import math
import shutil
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from railloop.connectors.layout_file import write_layout
from railloop.connectors.table_writer import write_table
from railloop.connectors.timpasslib import write_times
from railloop.orchestrator.result_folder import ResultFolder, write_json
from railloop.orchestrator.stopwatch import Stopwatch
from railloop.report import write_report
from railloop.schemas.demand import Ints
from railloop.schemas.errors import NoSolutionError, SolverError
from railloop.schemas.progress import Progress
from railloop.studies.robust.day import DAY_FILES, SimulatedDay, simulate_day, write_day
from railloop.studies.robust.results import TABLES, TIMETABLES, Judged, summary_of, tables
from railloop.studies.robust.study import RobustStudy, read_robust_study
from railloop.timetabling.budget import WorkBudget
from railloop.timetabling.checker import violations
from railloop.timetabling.evaluator import Evaluation, evaluate, outcomes
from railloop.timetabling.optimisers import by_milp, operator_centric, passenger_centric
from railloop.timetabling.rollout import rolled_out

_LAYOUT, _TIMES = "derived_layout.toml", "Timetable.csv"
_OWN_FILES = (*(f"{table}.csv" for table in TABLES), *DAY_FILES, _TIMES)
_FILES = (
    *(f"{name}/{file}" for name in TIMETABLES for file in _OWN_FILES),
    *(_LAYOUT, "report.html", "timings.json"),
)
_DEFAULT_WORK = 60
_OPERATOR_SHARE = 0.45
_JUDGING_SHARE = 0.4  # the most of a time limit that the search leaves for judging
_RESERVE = 3.0  # times what the original took to prepare: for two more timetables, and the search's last step
_CLOSING_S = 5  # for the tables and the report, and for Python's own start and end


def run_robust(
    experiment: Path, out: Path, overrides: Mapping[str, object], progress: Progress
) -> dict[str, Any]:
    """Does what `railloop robust` does, and returns the summary."""
    clock = Stopwatch(progress)
    study = read_robust_study(experiment, overrides, clock)
    with ResultFolder.opened(out, "robust", _FILES, study.inputs, reusable=[_LAYOUT]) as folder:
        with tempfile.TemporaryDirectory() as scratch:
            run = _Run(study, Path(scratch), clock)
            # The original comes first, to learn how much of a time limit the other two will need at the end.
            run.prepare("original", study.problem.original)
            budget = run.budget()
            operator_s = run.operator(budget.part(_OPERATOR_SHARE))
            passenger_s = run.passenger(operator_s, budget)
            run.prepare("operator", operator_s)
            run.prepare("passenger", passenger_s)
            judged = run.judge()
            clock("Writing the results")
            summary = summary_of(study, judged, run.searches, run.notes, run.warnings)
            if clock.elapsed_s > run.limit_s:
                summary["warnings"].append(
                    f"Steps that cannot be cut short overran search.time_limit_s: {clock.elapsed_s:.0f} s. Raise it."
                )
            with folder.replacing(summary) as draft:
                for name in TIMETABLES:
                    shutil.copytree(Path(scratch, name), draft / name)
                    for table, rows in tables(study, judged[name]).items():
                        write_table(rows, draft / name / f"{table}.csv")
                if study.track and study.track.derived_layout:
                    write_layout(study.track.derived_layout, draft / _LAYOUT)
                write_report(draft)
                write_json({"wall_s": clock.finish()}, draft / "timings.json")
        return summary


class _Prepared(NamedTuple):
    shifts_s: Ints
    seen: Evaluation
    simulation: SimulatedDay | None


class _Run:
    """The stages of a run. Each timetable's files wait in `scratch` until all three are done."""

    def __init__(self, study: RobustStudy, scratch: Path, clock: Stopwatch) -> None:
        self._study, self._scratch, self._clock = study, scratch, clock
        self.limit_s = study.experiment.search.time_limit_s or math.inf
        self.searches: dict[str, dict[str, Any]] = {}
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self._prepared: dict[str, _Prepared] = {}
        self._preparing_s = self._scenario_s = 0.0
        clock("Loading the evaluator")  # which is compiled on first use, and must not be taken for slow
        next(outcomes(study.problem, study.problem.original, study.optimising))

    def budget(self) -> WorkBudget:
        """What the searches may use, once one timetable is prepared."""
        judging_s = len(TIMETABLES) * len(self._study.judging) * self._scenario_s
        reserve_s = _RESERVE * self._preparing_s + min(judging_s, _JUDGING_SHARE * self.limit_s) + _CLOSING_S
        work = self._study.experiment.search.work_limit or (
            _DEFAULT_WORK if self.limit_s == math.inf else math.inf
        )
        time_s = self.limit_s - self._clock.elapsed_s - reserve_s
        budget: WorkBudget = WorkBudget(work, time_s, lambda: self._clock.tick(budget.used, "the limit"))
        return budget

    def operator(self, budget: WorkBudget) -> Ints:
        study = self._study
        if not budget.left:
            return study.problem.original
        found = operator_centric(study.problem, study.optimising, budget, study.experiment.seed, self._clock)
        delay_s = found.lp_delay_s and round(found.lp_delay_s, 3)
        self.searches["operator"] = {"lp_scenarios": found.lp_scenarios, "lp_train_delay_s": delay_s}
        if not found.lp_scenarios:
            self.warnings.append(
                "The limit left no room for the LP, so the operator timetable comes from search alone."
            )
        return found.shifts_s

    def passenger(self, start_s: Ints, budget: WorkBudget) -> Ints:
        study, solver = self._study, self._study.experiment.search.solver
        self.searches["passenger"] = {"solver": solver}
        if solver == "fast":
            if not budget.left:
                return start_s
            return passenger_centric(
                study.problem, study.optimising, start_s, budget, study.experiment.seed, self._clock
            )
        self._clock("Passenger-centric: solving the MILP")
        found = by_milp(study.problem, study.optimising, budget)
        if found.shifts_s is None:
            raise NoSolutionError('the MILP found no timetable in the time; set search.solver = "fast"')
        self.searches["passenger"] |= {"is_optimal": found.is_optimal, "bound_s": round(found.bound_s, 3)}
        if not found.is_optimal:
            self.warnings.append(
                "The MILP stopped at its time limit; a better timetable may exist (search.time_limit_s)."
            )
        return found.shifts_s

    def prepare(self, name: str, shifts_s: Ints) -> None:
        """Checks a timetable, measures it on the scenarios for optimising, and simulates and writes its day."""
        study, problem = self._study, self._study.problem
        if faults := violations(problem, shifts_s):
            raise SolverError(
                f"the {name} timetable fails its check, so nothing was written: {'; '.join(faults[:5])}"
            )
        self._clock(f"Checking the {name} timetable")
        started_s = self._clock.elapsed_s
        seen = evaluate(problem, shifts_s, study.optimising)
        self._scenario_s = (self._clock.elapsed_s - started_s) / len(study.optimising)
        self._clock(f"Rolling the {name} timetable out over the day")
        timetable = rolled_out(problem.network, shifts_s.tolist(), study.day)
        simulation = simulate_day(study, study.track, timetable) if study.track else None
        self._prepared[name] = _Prepared(shifts_s, seen, simulation)
        folder = self._scratch / name
        folder.mkdir()
        self.notes += write_day(study, timetable, folder)
        if source := study.experiment.timpasslib:
            write_times(problem.network, shifts_s.tolist(), source.unit_s, folder / _TIMES)
        self._preparing_s = self._clock.elapsed_s - started_s

    def judge(self) -> dict[str, Judged]:
        """All timetables side by side on the fresh scenarios, for as long as the time limit lets it.

        This comes last because it can stop anywhere, and so makes up for any step that took longer than foreseen.
        """
        study, clock, wanted = self._study, self._clock, len(self._study.judging)
        clock("Judging the timetables")
        since_s = clock.elapsed_s
        streams = [outcomes(study.problem, each.shifts_s, study.judging) for each in self._prepared.values()]
        for fresh in zip(*streams, strict=True):
            done, block_s, since_s = len(fresh[0].train_delays_s), clock.elapsed_s - since_s, clock.elapsed_s
            clock.tick(done / wanted, "the scenarios")
            if done < wanted and since_s + block_s + _CLOSING_S > self.limit_s:
                self.warnings.append(f"The time limit left room for {done:,} of the scenarios for judging.")
                break
        return {
            name: Judged(each.shifts_s, outcome, each.seen, each.simulation)
            for (name, each), outcome in zip(self._prepared.items(), fresh, strict=True)
        }
