"""Passenger delay between two sets of executed plans: by stop, stage, trip and day, and as a change of score."""

from dataclasses import asdict
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from railloop.metrics.loads import weighted_delays
from railloop.metrics.passengers import delay_figures
from railloop.metrics.ridership import Ridership
from railloop.metrics.score import scores
from railloop.schemas.agents import ExecutedPlans, Scoring


class AgentDelays:
    """Only lateness counts. What the reference does not finish is left out, and what only it does is stranded."""

    def __init__(
        self, executed: ExecutedPlans, reference: ExecutedPlans, stranded_s: float, scale: float = 1
    ) -> None:
        self._runs = executed, reference
        self._ridership = Ridership(executed, scale), Ridership(reference, scale)
        self._stranded_s, self._scale = stranded_s, scale

    def _compared(
        self, own: pd.DataFrame, reference: pd.DataFrame, key: list[str], time: str
    ) -> pd.DataFrame:
        own, reference = (table.astype({"person": object}) for table in (own, reference))
        table = (
            reference.dropna(subset=time)
            .rename(columns={time: f"reference_{time}"})
            .merge(own[[*key, time]], how="left", on=key)
        )
        return table.assign(
            delay_s=(table[time] - table[f"reference_{time}"]).clip(lower=0), passengers=self._scale
        )

    def stages(self) -> pd.DataFrame:
        """Each ride, against the same trip's ride to the same stop. Without one, it has no delay."""
        key = ["person", "trip", "to_stop"]
        own, reference = (
            each.rides().astype({"to_stop": object}).drop_duplicates(key, keep="last")
            for each in self._ridership
        )
        return self._compared(
            own,
            reference[["person", "trip", "line", "mode", "from_stop", "to_stop", "alight_s"]],
            key,
            "alight_s",
        )

    @cached_property
    def trips(self) -> pd.DataFrame:
        own, reference = (each.trips() for each in self._ridership)
        table = self._compared(own, reference, ["person", "trip"], "arrival_s")
        return table.assign(stranded=table["delay_s"].isna()).fillna({"delay_s": self._stranded_s})

    def days(self, scoring: Scoring | None) -> pd.DataFrame:
        """The sum over each agent's trips."""
        table = self.trips.groupby("person", sort=False).agg(
            trips=("trip", "size"), delay_s=("delay_s", "sum"), stranded=("stranded", "any")
        )
        if scoring is not None:
            for name, run in zip(("score", "reference_score"), self._runs, strict=True):
                table[name] = pd.Series(scores(run, scoring), run.persons).round(6)
            table["score_change"] = (table["score"] - table["reference_score"]).round(6)
        return table.assign(passengers=self._scale).reset_index()

    def stops(self) -> pd.DataFrame:
        """Each stop of a vehicle, against the same departure's stop in the reference."""
        key = ["line", "family", "departure", "stop", "visit"]
        tables = []
        for ridership, run in zip(self._ridership, self._runs, strict=True):
            table = ridership.stops.assign(
                **ridership.of(run.stops["departure"].to_numpy(), "family")
            ).astype(dict.fromkeys(key[:-1], object))
            tables.append(table.assign(visit=table.groupby(key[:-1]).cumcount()))
        both = tables[0].merge(
            tables[1][[*key, "arrival_s", "departure_s"]], how="left", on=key, suffixes=("", "_before")
        )
        late_s = ((both[name] - both[f"{name}_before"]).to_numpy() for name in ("arrival_s", "departure_s"))
        stops = self._ridership[0].stops
        return stops.assign(
            **weighted_delays(stops["load"].to_numpy(), stops["alighting"].to_numpy(), *late_s)
        )

    def figures(self, scoring: Scoring | None) -> dict[str, Any]:
        """Trips and days count all agents, whatever their mode."""
        days, stops = self.days(scoring), self.stops()
        levels = {"stage": self.stages().dropna(subset="delay_s"), "trip": self.trips, "day": days}
        figures: dict[str, Any] = {
            f"{level}_delay_s": asdict(
                delay_figures(table["delay_s"].to_numpy(), table["passengers"].to_numpy())
            )
            for level, table in levels.items()
        }
        figures |= {
            name: round(float(stops[name].sum()), 1)
            for name in ("cross_sectional_delay_s", "arrival_delay_s")
        }
        figures["stranded_trips"] = float(self.trips["stranded"].sum() * self._scale)
        if scoring is not None:
            figures["score_change"] = round(float(np.nansum(days["score_change"]) * self._scale), 3)
        return figures
