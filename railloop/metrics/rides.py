"""The calls and rides of a run as tables, from its journeys."""

import numpy as np
import pandas as pd

from railloop.metrics.loads import Loads, loads_table, times_s
from railloop.schemas.journeys import Journeys
from railloop.schemas.stock import Stock
from railloop.settings.experiment import CostSettings


def loaded_calls(journeys: Journeys, stock: dict[str, Stock], settings: CostSettings) -> pd.DataFrame:
    """The loads table with the times as run.

    `counted` and `counted_through` are the counted passengers who leave a call, and who stay aboard at it.
    `felt_load` and `felt_through` are those with their crowding multipliers.
    """
    calls = loads_table(journeys, stock)
    calls["arrival_s"], calls["departure_s"] = times_s(journeys)
    shares, seated, standing = np.array(settings.crowding).T
    load, seats = calls["load"].to_numpy(), calls["seats"].to_numpy()
    calls["level"] = level = np.maximum(
        0, np.searchsorted(shares, load / np.maximum(1, seats), side="left") - 1
    )
    felt = (
        np.minimum(load, seats) * seated[level] + np.maximum(0, load - seats) * standing[level]
    ) / np.maximum(1, load)
    counted = Loads(journeys, stock, journeys.counted)
    calls["counted"], calls["counted_through"] = counted.leaving, counted.leaving - counted.boarding
    calls["felt_load"], calls["felt_through"] = felt * calls["counted"], felt * calls["counted_through"]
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
            "passengers": journeys.counted[rides.journey],
            "board": board,
            "alight": alight,
            "feeder": feeder,
            "since_s": np.where(is_first, start_s, calls["arrival_s"].to_numpy()[feeder]),
        }
    )
