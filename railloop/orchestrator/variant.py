"""One way of running the trains, as figures and data frames."""

import math
from dataclasses import asdict
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from railloop.metrics.cost import hours_by_crowding
from railloop.metrics.diary_delays import DiaryDelays
from railloop.metrics.loads import loads_table, times_s, with_weighted_delays
from railloop.metrics.log import Occupation, occupations
from railloop.metrics.passengers import Comparison, delay_by_pair
from railloop.metrics.ridership import Ridership
from railloop.metrics.rides import loaded_calls
from railloop.metrics.service import Service
from railloop.metrics.trains import calls_table
from railloop.orchestrator.control.outcome import Control, generalised_cost
from railloop.orchestrator.runs import Run
from railloop.orchestrator.study import Study
from railloop.schemas.clock import HOUR_S
from railloop.schemas.demand import Flags, Floats
from railloop.schemas.journeys import Journeys
from railloop.schemas.problem import Problem
from railloop.schemas.timetable import Timetable
from railloop.tms.export import as_plain

_WEIGHTED_DELAYS = ["cross_sectional_delay_s", "arrival_delay_s"]
_JOURNEY_COLUMNS = ["origin", "destination", "passengers", "trains", "arrival_s", "delay_s"]


class Variant:
    """One way of running the trains. Each table is built when asked for; docs/results.md has the columns.

    The passengers' tables are empty without a demand.
    """

    def __init__(self, run: Run, calm: Run, study: Study, control: Control | None = None) -> None:
        self._run, self._calm, self._study, self._control = run, calm, study, control
        self._reference = calm.journeys
        self.passengers = run.passengers

    @property
    def calls(self) -> pd.DataFrame:
        calls, ready_s = calls_table(self._run.scenario.timetable, self._run.record), self._run.ready_s
        if ready_s:
            calls["ready_s"] = [
                ready_s.get(key, math.nan) for key in zip(calls["course"], calls["call"], strict=True)
            ]
        return calls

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
        late_s = self._late_s(journeys, self._reference)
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

    @cached_property
    def further(self) -> dict[str, pd.DataFrame]:
        """The tables that only some experiments have, by the names of their files."""
        tables, run, settings = dict(self.agents), self._run, self._study.experiment.cost
        if run.journeys is not None:
            tables["crowding"] = hours_by_crowding(
                loaded_calls(run.journeys, run.scenario.stock, settings), settings
            )
        if service := self._service:
            end_s = max((each.end_s for each in self._study.disruptions.incidents), default=None)
            tables["regularity"] = service.regularity(
                *((-math.inf, math.inf) if end_s is None else (end_s, end_s + HOUR_S))
            )
            tables |= {
                "slots": service.slots(),
                "half_hours": service.by_half_hour(),
                "queues": service.queues(),
            }
        return tables

    @cached_property
    def _service(self) -> Service | None:
        disruptions = self._study.disruptions
        return (
            Service(self._run.revision, self._run.record)
            if disruptions.fleet or disruptions.incidents
            else None
        )

    @cached_property
    def _exported(self) -> tuple[Problem, list[str]] | None:
        posed = self._control and self._control.problem
        return as_plain(posed) if posed and self._study.experiment.tms.export else None

    @property
    def problem(self) -> Problem | None:
        """With `tms.export`: the problem of the kept plan, as far as DISPLIB's format holds it."""
        return self._exported[0] if self._exported else None

    def _late_s(self, journeys: Journeys, reference: Journeys) -> Floats:
        """A call counts from the same slot in the reference, or if that has none, from its own timetable."""
        if journeys.timetable.course.keys() == reference.timetable.course.keys() and not self._service:
            return times_s(journeys) - times_s(reference)
        calm_s = {
            self._calm.revision.slot(course.id, number): (call.arrival_s, call.departure_s)
            for course in reference.timetable.courses
            for number, call in enumerate(course.calls)
        }
        due_s = [
            calm_s.get(self._run.revision.slot(course.id, number), (call.arrival_s, call.departure_s))
            for course in self._run.scenario.timetable.courses
            for number, call in enumerate(course.calls)
        ]
        return times_s(journeys) - np.array(due_s, dtype=np.float64).T

    # Figures

    def figures(self) -> dict[str, Any]:
        """What summary.json holds of it."""
        run = self._run
        figures: dict[Any, Any] = {"train_delay_s": asdict(run.train_delay_s), **asdict(run.passengers)}
        figures |= {
            name: round(float(total_s), 1) for name, total_s in self.loads[_WEIGHTED_DELAYS].sum().items()
        }
        if run.journeys is not None:
            parts = generalised_cost(run, self._study.experiment)
            figures["generalised_cost_h"] = round(parts.total_h(self._study.experiment.cost), 2)
            figures |= {name: round(part_h, 2) for name, part_h in asdict(parts).items()}
        if self._service:
            figures["service"] = self._service_figures(self._service)
        if self._control:
            figures["control"] = self._control_figures(self._control)
        return figures

    def _service_figures(self, service: Service) -> dict[str, Any]:
        tables, run = self.further, self._run
        timing = tables["regularity"].query("timing_stop")["regularity"].dropna()
        slots, queues = tables["slots"], tables["queues"]
        is_cancelled = slots["departure_s"].isna()
        figures: dict[str, Any] = {
            "regularity_mean": round(float(timing.mean()), 4) if len(timing) else None,
            "regularity_min": float(timing.min()) if len(timing) else None,
            "cancelled_courses": int(is_cancelled.groupby(slots["slot"]).all().sum()),
            "cancelled_departures": int(is_cancelled.sum()),
            "extra_courses": len(run.revision.extras),
            "wait_outside_s": round(float(queues["wait_s"].sum()), 1),
            "longest_queue": int(max(queues["longest_queue"], default=0)),
        }
        if journeys := run.journeys:
            figures |= {
                "put_off": _heads(journeys, journeys.put_off),
                "gave_up": _heads(journeys, journeys.gave_up),
            }
        if incidents := self._study.disruptions.incidents:
            last_s = service.recovered_s(Service(self._calm.revision, self._calm.record))
            figures["recovery_s"] = round(max(0, last_s - max(each.end_s for each in incidents)), 1)
            figures["has_recovered"] = last_s < _last_start_s(self._study.scenario.timetable)
        return figures

    def _control_figures(self, control: Control) -> dict[str, Any]:
        figures: dict[str, Any] = {
            "beats_uncontrolled": control.cost_s < control.uncontrolled_s,
            "chosen_iteration": control.chosen if control.reviews is None else None,
            "uncontrolled_s": control.uncontrolled_s,
            "simulated_s": control.cost_s,
            "iterations": [asdict(iteration) for iteration in control.iterations],
        }
        if control.reviews is not None:
            figures["horizon"] = [asdict(review) for review in control.reviews]
        if self._exported:
            figures["not_exported"] = self._exported[1]
        return figures


def _heads(journeys: Journeys, flags: Flags | None) -> int:
    return 0 if flags is None else int(journeys.passengers[flags].sum())


def _last_start_s(timetable: Timetable) -> float:
    """When the service begins to end: the earliest of the last departures from the stations where courses begin."""
    return min(
        {
            course.calls[0].station: course.start_s
            for course in sorted(timetable.courses, key=lambda c: c.start_s)
        }.values()
    )
