"""The results of an experiment, as figures and data frames."""

from collections.abc import Mapping
from dataclasses import asdict
from functools import cached_property
from typing import Any

import pandas as pd

from railloop.metrics.diary_delays import DiaryDelays
from railloop.metrics.loads import loads_table, times_s, with_weighted_delays
from railloop.metrics.log import Occupation, occupations
from railloop.metrics.passengers import Comparison, delay_by_pair
from railloop.metrics.ridership import Ridership
from railloop.metrics.trains import calls_table, conflicts_table, share_within
from railloop.orchestrator.loop import Control, Loop, Run
from railloop.orchestrator.result_folder import SUMMARY_FORMAT
from railloop.orchestrator.study import Study
from railloop.schemas.clock import HOUR_S, format_clock
from railloop.schemas.journeys import Journeys

_FIT_TOLERANCE_S = 120
_GOOD_FIT = 0.95
_MANY_UNSERVED = 0.05
_LONG_WAIT_S = 2 * HOUR_S

_WEIGHTED_DELAYS = ["cross_sectional_delay_s", "arrival_delay_s"]
_JOURNEY_COLUMNS = ["origin", "destination", "passengers", "trains", "arrival_s", "delay_s"]


class Variant:
    """One way of running the trains. Each table is built when asked for; docs/results.md has the columns.

    The passengers' tables are empty without a demand.
    """

    def __init__(self, run: Run, reference: Journeys | None, study: Study) -> None:
        self._run = run
        self._reference = reference
        self._study = study

    @property
    def calls(self) -> pd.DataFrame:
        return calls_table(self._run.scenario.timetable, self._run.record)

    @property
    def occupations(self) -> pd.DataFrame:
        return pd.DataFrame(occupations(self._run.scenario, self._run.record), columns=Occupation._fields)

    @property
    def journeys(self) -> pd.DataFrame:
        if self._run.journeys is None or self._reference is None:
            return pd.DataFrame(columns=_JOURNEY_COLUMNS)
        stranded_s = self._study.experiment.passengers.stranded_s
        return Comparison(self._run.journeys, self._reference, stranded_s).table(self._run.scenario.stock)

    @property
    def od_pairs(self) -> pd.DataFrame:
        return delay_by_pair(self.journeys)

    @property
    def loads(self) -> pd.DataFrame:
        journeys = self._run.journeys
        if journeys is None or self._reference is None:
            return pd.DataFrame(columns=["course", "station", "load", *_WEIGHTED_DELAYS])
        late_s = times_s(journeys) - times_s(self._reference)
        return with_weighted_delays(loads_table(journeys, self._run.scenario.stock), *late_s)

    @cached_property
    def agents(self) -> dict[str, pd.DataFrame]:
        """With MATSim as the passenger model: the delays of all its agents, and what they did."""
        own, reference = (each and each.diaries for each in (self._run.journeys, self._reference))
        if not own or not reference:
            return {}
        experiment = self._study.experiment
        scale = experiment.demand.scale if experiment.demand else 1
        delays = DiaryDelays(own, reference, experiment.passengers.stranded_s, scale)
        tables = {"stages": delays.stages(), "trips": delays.trips, "days": delays.days(self._study.scoring)}
        return tables | Ridership(own).chains(self._run.journeys.courses if self._run.journeys else {})


class Results:
    """`summary` is what summary.json holds. `conflicts` are the published timetable's own."""

    def __init__(self, loop: Loop, runs: Mapping[str, Run], controls: Mapping[str, Control]) -> None:
        study, scenario = loop.study, loop.undisturbed.scenario
        self.variants = {name: Variant(run, loop.undisturbed.journeys, study) for name, run in runs.items()}
        self.conflicts = conflicts_table(
            occupations(scenario, loop.unhindered), scenario.infrastructure.stays
        )
        fit = share_within(scenario.timetable, loop.undisturbed.record, _FIT_TOLERANCE_S)
        self.summary: dict[str, Any] = {
            "format": SUMMARY_FORMAT,
            "title": study.experiment.title,
            "seed": study.experiment.seed,
            "courses": len(scenario.timetable.courses),
            "timetable_conflicts": len(self.conflicts),
            "undisturbed_within_120_s": round(fit, 4),
            "variants": {
                name: _figures(run, self.variants[name], controls.get(name)) for name, run in runs.items()
            },
            **({"matcher": study.matcher} if study.matcher else {}),
            "assumptions": [*study.assumptions, *_settings_assumed(loop)],
            "warnings": [*loop.simulator.warnings, *_warnings(fit, loop, runs)],
        }

    @cached_property
    def comparison(self) -> pd.DataFrame:
        """A row of the main figures for each variant."""
        rows = [
            {k: v for k, v in figures.items() if k != "control"}
            for figures in self.summary["variants"].values()
        ]
        return pd.json_normalize(rows).set_axis(pd.Index(self.variants, name="variant"))


def _figures(run: Run, variant: Variant, control: Control | None) -> dict[str, Any]:
    figures: dict[Any, Any] = {"train_delay_s": asdict(run.train_delay_s), **asdict(run.passengers)}
    figures |= {
        name: round(float(total_s), 1) for name, total_s in variant.loads[_WEIGHTED_DELAYS].sum().items()
    }
    if control is not None:
        figures["control"] = {
            "beats_uncontrolled": control.chosen > 0,
            "chosen_iteration": control.chosen,
            "uncontrolled_s": control.uncontrolled_s,
            "iterations": [asdict(iteration) for iteration in control.iterations],
        }
    return figures


def _warnings(fit: float, loop: Loop, runs: Mapping[str, Run]) -> list[str]:
    """Signs that the model is not the railway, so that its figures should not be published as they are."""
    warnings = [*dict.fromkeys(note for run in runs.values() if run.journeys for note in run.journeys.notes)]
    undisturbed, demand = loop.undisturbed.passengers, loop.study.demand
    first_s = min(course.start_s for course in loop.study.scenario.timetable.courses)
    if demand is not None and (early := demand.passengers[demand.time_s < first_s - _LONG_WAIT_S].sum()):
        warnings.append(
            f"{early:,} passengers set out hours before the first train, from {format_clock(demand.time_s.min())}. "
            "Check the demand's times: a bare number is seconds from midnight."
        )
    if fit < _GOOD_FIT:
        warnings.append(
            f"Undisturbed, only {fit:.0%} of arrivals are within {_FIT_TOLERANCE_S} s of the timetable. The "
            "track or stock does not fit it: see conflicts.csv and undisturbed/calls.csv, and correct the layout."
        )
    if undisturbed.unserved > _MANY_UNSERVED * undisturbed.passengers:
        warnings.append(
            f"{undisturbed.unserved / undisturbed.passengers:.0%} of passengers have no journey even "
            "undisturbed, and are not priced. Check the demand's times and stations, and the trains' capacity."
        )
    return warnings


def _settings_assumed(loop: Loop) -> list[str]:
    experiment = loop.study.experiment
    passengers, notes = experiment.passengers, []
    if passengers.model == "matsim":
        notes.append(f"A trip that MATSim does not finish counts as {passengers.stranded_s:g} s late.")
    elif loop.study.demand is not None and passengers.model != "builtin" and not passengers.mock:
        notes.append(f"A passenger who never arrives counts as {passengers.stranded_s:g} s late.")
    elif loop.study.demand is not None:
        notes.append(
            f"Passengers need {passengers.transfer_s:g} s to change unless the timetable says otherwise, "
            f"{passengers.informed_share:.0%} of them are informed, and one who never arrives counts as "
            f"{passengers.stranded_s:g} s late."
        )
    if loop.study.demand is None and "passenger" in experiment.tms.objectives:
        notes.append("There is no demand, so the passenger objective was left out.")
    if len(experiment.disturbance) > 1 and loop.objectives:
        notes.append("The dispatcher knows of every disturbance from the moment of the first.")
    if experiment.tms.time_limit_s is not None:
        notes.append(
            f"The optimiser had a wall-clock limit of {experiment.tms.time_limit_s:g} s: reruns may differ."
        )
    return notes
