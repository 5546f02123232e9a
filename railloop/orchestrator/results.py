"""The results of an experiment, as figures and data frames."""

from collections.abc import Mapping
from dataclasses import asdict
from functools import cached_property
from typing import Any

import pandas as pd

from railloop.metrics.loads import loads_table
from railloop.metrics.log import Occupation, occupations
from railloop.metrics.passengers import Comparison, PassengerFigures
from railloop.metrics.trains import calls_table, conflicts_table, share_within
from railloop.orchestrator.loop import Control, Loop, Run
from railloop.schemas.journeys import Journeys

SUMMARY_FORMAT = 1

_FIT_TOLERANCE_S = 120
_GOOD_FIT = 0.95
_MANY_UNSERVED = 0.05

_JOURNEY_COLUMNS = ["origin", "destination", "passengers", "trains", "arrival_s", "delay_s"]


class Variant:
    """One way of running the trains. Each table is built when asked for; docs/results.md has the columns."""

    def __init__(self, run: Run, reference: Journeys | None, stranded_s: float) -> None:
        self._run = run
        self._reference = reference
        self._stranded_s = stranded_s

    @property
    def calls(self) -> pd.DataFrame:
        return calls_table(self._run.scenario.timetable, self._run.record)

    @property
    def occupations(self) -> pd.DataFrame:
        return pd.DataFrame(occupations(self._run.scenario, self._run.record), columns=Occupation._fields)

    @property
    def journeys(self) -> pd.DataFrame:
        """Empty without a demand."""
        if self._run.journeys is None or self._reference is None:
            return pd.DataFrame(columns=_JOURNEY_COLUMNS)
        return Comparison(self._run.journeys, self._reference, self._stranded_s).table(
            self._run.scenario.stock
        )

    @property
    def loads(self) -> pd.DataFrame:
        """Empty without a demand."""
        if self._run.journeys is None:
            return pd.DataFrame(columns=["course", "station", "load"])
        return loads_table(self._run.journeys, self._run.scenario.stock)


class Results:
    """`summary` is what summary.json holds. `conflicts` are the published timetable's own."""

    def __init__(self, loop: Loop, runs: Mapping[str, Run], controls: Mapping[str, Control]) -> None:
        study, scenario = loop.study, loop.undisturbed.scenario
        stranded_s = study.experiment.passengers.stranded_s
        self.variants = {
            name: Variant(run, loop.undisturbed.journeys, stranded_s) for name, run in runs.items()
        }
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
            "variants": {name: _figures(run, controls.get(name)) for name, run in runs.items()},
            "assumptions": [*study.assumptions, *_settings_assumed(loop)],
            "warnings": _warnings(fit, loop.undisturbed.passengers),
        }

    @cached_property
    def comparison(self) -> pd.DataFrame:
        """A row of the main figures for each variant."""
        rows = [
            {k: v for k, v in figures.items() if k != "control"}
            for figures in self.summary["variants"].values()
        ]
        return pd.json_normalize(rows).set_axis(pd.Index(self.variants, name="variant"))


def _figures(run: Run, control: Control | None) -> dict[str, Any]:
    figures = {"train_delay_s": asdict(run.train_delay_s), **asdict(run.passengers)}
    if control is not None:
        figures["control"] = {
            "beats_uncontrolled": control.chosen > 0,
            "chosen_iteration": control.chosen,
            "uncontrolled_s": control.uncontrolled_s,
            "iterations": [asdict(iteration) for iteration in control.iterations],
        }
    return figures


def _warnings(fit: float, undisturbed: PassengerFigures) -> list[str]:
    """Signs that the model is not the railway, so that its figures should not be published as they are."""
    warnings = []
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
    if loop.study.demand is not None:
        notes.append(
            f"Passengers need {passengers.transfer_s:g} s to change unless the timetable says otherwise, "
            f"{passengers.informed_share:.0%} of them are informed, and one who never arrives counts as "
            f"{passengers.stranded_s:g} s late."
        )
    if len(loop.objectives) < len(experiment.tms.objectives):
        notes.append("There is no demand, so the passenger objective was left out.")
    if len(experiment.disturbance) > 1 and loop.objectives:
        notes.append("The dispatcher knows of every disturbance from the moment of the first.")
    if experiment.tms.time_limit_s is not None:
        notes.append(
            f"The optimiser had a wall-clock limit of {experiment.tms.time_limit_s:g} s: reruns may differ."
        )
    return notes
