"""The calls and rides of a run as tables, from its journeys."""

import numpy as np
import pandas as pd

from railloop.metrics.loads import loads_table, times_s
from railloop.schemas.journeys import Journeys
from railloop.schemas.stock import Stock
from railloop.settings.experiment import CostSettings


def loaded_calls(journeys: Journeys, stock: dict[str, Stock], settings: CostSettings) -> pd.DataFrame:
    """The loads table with the times as run. `felt_load` is the load with its crowding multipliers."""
    calls = loads_table(journeys, stock)
    calls["arrival_s"], calls["departure_s"] = times_s(journeys)
    shares, seated, standing = np.array(settings.crowding).T
    load, seats = calls["load"].to_numpy(), calls["seats"].to_numpy()
    calls["level"] = level = np.maximum(
        0, np.searchsorted(shares, load / np.maximum(1, seats), side="left") - 1
    )
    calls["felt_load"] = (
        np.minimum(load, seats) * seated[level] + np.maximum(0, load - seats) * standing[level]
    )
    calls["felt_through"] = calls["felt_load"] * (load - calls["boarding"]) / np.maximum(1, load)
    return calls


def rides_table(journeys: Journeys, calls: pd.DataFrame) -> pd.DataFrame:
    """`board`, `alight` and `feeder` are rows of `calls`. A first ride has the feeder -1.

    `since_s` is when its passengers set out or left their feeder.
    """
    rides = journeys.rides
    first = np.flatnonzero(calls["call"] == 0)[rides.course]
    board, alight = first + rides.board, first + rides.alight
    is_first = np.diff(rides.journey, prepend=-1) != 0
    feeder = np.where(is_first, -1, np.roll(alight, 1))
    start_s = journeys.demand.time_s[journeys.group[rides.journey]]
    return pd.DataFrame(
        {
            "journey": rides.journey,
            "passengers": journeys.passengers[rides.journey],
            "board": board,
            "alight": alight,
            "feeder": feeder,
            "since_s": np.where(is_first, start_s, calls["arrival_s"].to_numpy()[feeder]),
        }
    )
