"""One way of running the trains, as data frames."""

import math
from functools import cached_property

import numpy as np
import pandas as pd

from railloop.metrics.agent_delays import AgentDelays
from railloop.metrics.cost import hours_by_crowding
from railloop.metrics.loads import times_s, weighted_loads
from railloop.metrics.log import Occupation, occupations
from railloop.metrics.passengers import Comparison, delay_by_pair
from railloop.metrics.ridership import Ridership
from railloop.metrics.rides import loaded_calls
from railloop.metrics.service import Service
from railloop.metrics.trains import calls_table
from railloop.orchestrator.study import Study
from railloop.schemas.clock import HOUR_S
from railloop.schemas.demand import Floats
from railloop.schemas.journeys import Journeys
from railloop.simulation.log import line_of
from railloop.simulation.run import Run

WEIGHTED_DELAYS = ["cross_sectional_delay_s", "arrival_delay_s"]

# Without a demand there are no rows, and a script should find its columns all the same.
_JOURNEY_COLUMNS = (
    "group origin destination passengers start_s trains arrival_s undisturbed_arrival_s delay_s status "
    "informed broken_transfer denied_boardings standing_s"
)
_LOAD_COLUMNS = "course station call alighting boarding load seats capacity"


class Variant:
    """One way of running the trains. Each table is built when asked for; docs/results.md has the columns.

    The passengers' tables are empty without a demand.
    """

    def __init__(self, run: Run, study: Study) -> None:
        self._run, self._undisturbed, self._study = run, run.reference, study
        self._reference = run.reference.journeys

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
            return pd.DataFrame(columns=_JOURNEY_COLUMNS.split())
        stranded_s = self._study.experiment.passengers.stranded_s
        return Comparison(self._run.journeys, self._reference, stranded_s).table(self._run.scenario.stock)

    @property
    def od_pairs(self) -> pd.DataFrame:
        return delay_by_pair(self.journeys)

    @property
    def loads(self) -> pd.DataFrame:
        journeys = self._run.journeys
        if journeys is None or self._reference is None:
            return pd.DataFrame(columns=[*_LOAD_COLUMNS.split(), *WEIGHTED_DELAYS])
        late_s = self._late_s(journeys, self._reference)
        return weighted_loads(journeys, self._run.scenario.stock, late_s)

    @property
    def actions(self) -> pd.DataFrame:
        columns = ["time_s", "action", "course", "station", "author", "reason", "other"]
        rows = pd.DataFrame(
            map(line_of, self._run.actions), columns=[*columns, "feeder", "vehicle"], dtype=object
        )
        rows["other"] = rows["other"].fillna(rows["feeder"]).fillna(rows["vehicle"]).fillna("")
        return rows[columns].astype({"time_s": float}).round(1)

    def _agent_tables(self) -> dict[str, pd.DataFrame]:
        """With MATSim as the passenger model: the delays of all its agents, and what they did."""
        own, reference = (each and each.executed for each in (self._run.journeys, self._reference))
        if not own or not reference:
            return {}
        experiment = self._study.experiment
        scale = experiment.demand.scale if experiment.demand else 1
        delays = AgentDelays(own, reference, experiment.passengers.stranded_s, scale)
        tables = {"stages": delays.stages(), "trips": delays.trips, "days": delays.days(self._study.scoring)}
        return tables | Ridership(own).chains(self._run.journeys.courses if self._run.journeys else {})

    @cached_property
    def other_tables(self) -> dict[str, pd.DataFrame]:
        """The tables that only some experiments have, by the names of their files without `.csv`."""
        tables, run, settings = self._agent_tables(), self._run, self._study.experiment.cost
        if run.journeys is not None:
            tables["crowding"] = hours_by_crowding(
                loaded_calls(run.journeys, run.scenario.stock, settings), settings
            )
        if self._study.shapes_the_service:
            service = Service(run.operating_plan, run.record)
            end_s = max((each.end_s for each in self._study.world.incidents), default=None)
            tables["regularity"] = service.regularity(
                *((-math.inf, math.inf) if end_s is None else (end_s, end_s + HOUR_S))
            )
            tables |= {
                "slots": service.slots(),
                "half_hours": service.by_half_hour(),
                "queues": service.queues(),
            }
        return tables

    def _late_s(self, journeys: Journeys, reference: Journeys) -> Floats:
        """A call counts from the same slot in the reference, or if that has none, from its own timetable."""
        has_same_courses = journeys.timetable.course.keys() == reference.timetable.course.keys()
        if has_same_courses and not self._study.shapes_the_service:
            return times_s(journeys) - times_s(reference)
        undisturbed_s = {
            self._undisturbed.operating_plan.slot(course.id, number): (call.arrival_s, call.departure_s)
            for course in reference.timetable.courses
            for number, call in enumerate(course.calls)
        }
        due_s = [
            undisturbed_s.get(
                self._run.operating_plan.slot(course.id, number), (call.arrival_s, call.departure_s)
            )
            for course in self._run.scenario.timetable.courses
            for number, call in enumerate(course.calls)
        ]
        return times_s(journeys) - np.array(due_s, dtype=np.float64).T
