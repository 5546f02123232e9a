"""Generalised cost: waiting, crowded time aboard, and deviation from the timetable (Pardini Susacasa 2020)."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from railloop.schemas.clock import HOUR_S
from railloop.settings.experiment import CostSettings


@dataclass(frozen=True, slots=True)
class CostParts:
    """Hours before their weights. `in_vehicle_h` has its crowding multipliers."""

    waiting_h: float
    in_vehicle_h: float
    departure_deviation_h: float
    terminal_deviation_h: float
    stranded_h: float

    def total_h(self, weights: CostSettings) -> float:
        return (
            weights.waiting * self.waiting_h
            + weights.in_vehicle * self.in_vehicle_h
            + weights.departure * self.departure_deviation_h
            + weights.terminal * self.terminal_deviation_h
            + self.stranded_h
        )


def cost_parts(
    timed: pd.DataFrame, loaded: pd.DataFrame, rides: pd.DataFrame, stranded_s: float
) -> CostParts:
    """`timed` and `loaded` have the same calls. Waiting, walking included, lasts until the train leaves.

    `stranded_s` is the price of all who never arrive.
    """
    arrival_s, departure_s = loaded["arrival_s"].to_numpy(), loaded["departure_s"].to_numpy()
    waiting_s = rides["passengers"] * (departure_s[rides["board"]] - rides["since_s"])
    running_s, dwell_s = _spans_s(loaded)
    aboard_s = loaded["felt_load"] * running_s + loaded["felt_through"] * dwell_s
    is_last = ~timed["course"].duplicated(keep="last")
    parts_s = (
        waiting_s.sum(),
        aboard_s.sum(),
        np.abs(departure_s - timed["planned_departure_s"])[timed["stops"]].sum(),
        np.abs(arrival_s - timed["planned_arrival_s"])[is_last].sum(),
        stranded_s,
    )
    return CostParts(*(round(float(each_s) / HOUR_S, 4) for each_s in parts_s))


def _spans_s(loaded: pd.DataFrame) -> tuple[pd.Series, pd.Series]:
    """The time from each call to the next, and the time at each."""
    running_s = loaded["arrival_s"].shift(-1) - loaded["departure_s"]
    return running_s.fillna(0), (loaded["departure_s"] - loaded["arrival_s"]).fillna(0)


def hours_by_crowding(loaded: pd.DataFrame, settings: CostSettings) -> pd.DataFrame:
    """Passengers' real hours aboard, seated and standing, for each row of the crowding table."""
    running_s, dwell_s = _spans_s(loaded)
    load = loaded["load"].to_numpy()
    hours = (loaded["counted"] * running_s + loaded["counted_through"] * dwell_s) / HOUR_S
    standing = np.maximum(0, load - loaded["seats"]) / np.maximum(1, load)
    levels = len(settings.crowding)
    return pd.DataFrame(
        {
            "load_over_seats": [share for share, _, _ in settings.crowding],
            "seated_h": np.bincount(loaded["level"], hours * (1 - standing), levels).round(2),
            "standing_h": np.bincount(loaded["level"], hours * standing, levels).round(2),
        }
    )
