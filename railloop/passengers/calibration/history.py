"""Arrival rates and destination shares, from the journeys of past days."""

from collections import Counter, defaultdict

import numpy as np
import pandas as pd

from railloop.passengers.calibration.rides import call_table, ride_table
from railloop.schemas.journeys import Journeys
from railloop.settings.history import AboardSlice, DemandHistory, PlatformSlice

_Counts = defaultdict[tuple[str, str, float], Counter[str]]
"""Passengers by destination, for a station, a terminus if they are aboard, and the start of a slice."""


class HistoryTally:
    """Takes one day at a time, so that none has to be kept. `transfer_s` is the time to change trains."""

    def __init__(self, slice_s: float, transfer_s: float) -> None:
        self._slice_s, self._transfer_s = slice_s, transfer_s
        self._days = 0
        self._platform: _Counts = defaultdict(Counter)
        self._aboard: _Counts = defaultdict(Counter)

    def add(self, journeys: Journeys) -> None:
        self._days += 1
        calls = call_table(journeys.timetable)
        rides = ride_table(journeys, calls, self._transfer_s)
        station = calls["station"].to_numpy()
        ends = {"station": station[rides["board"]], "destination": station[rides["alight"]]}
        self._count(self._platform, rides.assign(terminus="", time_s=rides["ready_s"], **ends))

        alike = rides.groupby(["board", "alight"], as_index=False)[["passengers"]].sum()
        hops = alike.loc[alike.index.repeat(alike["alight"] - alike["board"])]
        left = calls.iloc[hops["board"] + hops.groupby(level=0).cumcount().to_numpy()]
        aboard = left.assign(
            time_s=left["departure_s"],
            destination=station[hops["alight"]],
            passengers=hops["passengers"].to_numpy(),
        )
        self._count(self._aboard, aboard[aboard["stops"]])

    def history(self) -> DemandHistory:
        span_s = self._days * self._slice_s
        platform = tuple(
            PlatformSlice(
                station=station, from_s=from_s, shares=_shares(own), rate_per_s=own.total() / span_s
            )
            for (station, _, from_s), own in sorted(self._platform.items())
        )
        aboard = tuple(
            AboardSlice(station=station, terminus=terminus, from_s=from_s, shares=_shares(own))
            for (station, terminus, from_s), own in sorted(self._aboard.items())
        )
        return DemandHistory(days=self._days, slice_s=self._slice_s, platform=platform, aboard=aboard)

    def _count(self, counts: _Counts, rows: pd.DataFrame) -> None:
        rows = rows.assign(from_s=np.maximum(rows["time_s"], 0) // self._slice_s * self._slice_s)
        sums = rows.groupby(["station", "terminus", "from_s", "destination"], as_index=False)[
            ["passengers"]
        ].sum()
        for station, terminus, from_s, destination, passengers in sums.itertuples(index=False):
            counts[station, terminus, from_s][destination] += passengers


def _shares(counts: Counter[str]) -> dict[str, float]:
    total = counts.total()
    return {station: count / total for station, count in sorted(counts.items())}
