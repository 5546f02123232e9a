"""How a frequent service fared: regularity, slots, queues and recovery, after Steensma (2022)."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

import numpy as np
import pandas as pd

from railloop.operations.operating_plan import OperatingPlan, Slot
from railloop.schemas.record import Record

_HALF_HOUR_S = 1800
_LATE_S = 180
_HELD_UP_S = 30


def regularity(gaps_s: Sequence[float]) -> float:
    """1 if all gaps are equal. NaN for fewer than two."""
    total_s = math.fsum(gaps_s)
    if len(gaps_s) < 2 or not total_s:
        return math.nan
    return 1 - math.fsum(abs(gap_s - total_s / len(gaps_s)) for gap_s in gaps_s) / total_s


class Service:
    """`departures` has a row for each hop that was run from a stop."""

    def __init__(self, operating_plan: OperatingPlan, record: Record) -> None:
        self._operating_plan = operating_plan
        rows = []
        for name, course in operating_plan.courses.items():
            times, model = record[name], operating_plan.models[name]
            published = operating_plan.published.timetable.course[model.course].calls[model.call :]
            stops = [number for number in range(len(course.calls)) if course.stops_at(number)]
            for one, other in pairwise(stops):
                here, there = course.calls[one], course.calls[other]
                is_timing = published[one].waits_for_departure_time or not model.call + one
                places = here.station, course.calls[one + 1].station, there.station
                times_s = here.departure_s, there.due_s, times.departure_s[one], times.arrival_s[other]
                rows.append(
                    (
                        *operating_plan.slot(name, one),
                        name in operating_plan.extras,
                        is_timing,
                        *places,
                        *times_s,
                    )
                )
        names = "slot call is_extra is_timing station toward next_stop planned_s due_s departure_s arrival_s"
        table = pd.DataFrame(rows, columns=names.split()).astype({"planned_s": float, "due_s": float})
        self.departures = table.sort_values("departure_s", kind="stable", ignore_index=True)

    def regularity(self, start_s: float, end_s: float) -> pd.DataFrame:
        """For each stop and direction, over the departures in a span of time."""
        within = self.departures[self.departures["departure_s"].between(start_s, end_s)]
        rows = [
            (
                *hop,
                bool(own["is_timing"].any()),
                len(own),
                round(regularity(np.diff(own["departure_s"]).tolist()), 4),
            )
            for hop, own in within.groupby(["station", "toward"])
        ]
        return pd.DataFrame(rows, columns=["station", "toward", "timing_stop", "departures", "regularity"])

    def slots(self) -> pd.DataFrame:
        """Every published departure from a stop, with the delay of the first train that made it, if any did."""
        rows = [
            (*Slot(course.id, number), call.station, call.departure_s)
            for course in self._operating_plan.published.timetable.courses
            for number, call in enumerate(course.calls[:-1])
            if course.stops_at(number)
        ]
        table = pd.DataFrame(rows, columns=["slot", "call", "station", "planned_s"]).astype(
            {"planned_s": float}
        )
        made = self.departures.drop_duplicates(["slot", "call"])[["slot", "call", "departure_s"]]
        table = table.merge(made, how="left", on=["slot", "call"])
        return table.assign(delay_s=(table["departure_s"] - table["planned_s"]).round(1))

    def by_half_hour(self) -> pd.DataFrame:
        """Departures from all stops, as published and as made."""
        times_s = {"published": self.slots()["planned_s"].dropna(), "made": self.departures["departure_s"]}
        counts = pd.DataFrame({name: (each // _HALF_HOUR_S).value_counts() for name, each in times_s.items()})
        counts = counts.sort_index().fillna(0).astype(int)
        return counts.set_axis(pd.Index(counts.index * _HALF_HOUR_S, name="time_s")).reset_index()

    def queues(self) -> pd.DataFrame:
        """A train waits outside a station for as long as its hop takes beyond the timetable, from 30 s on."""
        hops = self.departures.assign(
            wait_s=lambda rows: (
                (rows["arrival_s"] - rows["departure_s"]) - (rows["due_s"] - rows["planned_s"])
            )
        )
        rows = []
        for (station, before), own in hops[hops["wait_s"] >= _HELD_UP_S].groupby(["next_stop", "station"]):
            changes = sorted(
                [*((t, 1) for t in own["arrival_s"] - own["wait_s"]), *((t, -1) for t in own["arrival_s"])]
            )
            longest = max(accumulate(change for _, change in changes))
            rows.append(
                (
                    station,
                    before,
                    len(own),
                    round(own["wait_s"].sum(), 1),
                    round(own["wait_s"].max(), 1),
                    longest,
                )
            )
        return pd.DataFrame(
            rows, columns=["station", "from", "trains", "wait_s", "longest_wait_s", "longest_queue"]
        )

    def recovered_s(self, undisturbed: "Service") -> float:
        """When the last departure was that was extra, cancelled or over 3 minutes late, and is not so in `undisturbed`."""
        slots, usual = self.slots(), undisturbed.slots()
        is_late = slots["delay_s"] > usual["delay_s"].fillna(0).clip(lower=0) + _LATE_S
        is_cancelled = slots["departure_s"].isna() & usual["departure_s"].notna()
        extras, usual_extras = (each.departures[each.departures["is_extra"]] for each in (self, undisturbed))
        extras = extras[~extras["departure_s"].isin(usual_extras["departure_s"])]
        times_s = [
            *slots["departure_s"][is_late],
            *slots["planned_s"][is_cancelled].dropna(),
            *extras["departure_s"],
        ]
        return float(max(times_s, default=-math.inf))
