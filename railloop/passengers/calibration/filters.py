"""Which stops tell how long passengers need (Pardini Susacasa 2020, 4.1.2 and 4.2.1; Longo and Medeossi, 3.1).

Whether the timetable or a signal may have held a train is judged by its arrival alone. Judging by its departure
would keep the slow ones among such trains and drop the quick ones, and so make every dwell look longer.
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from railloop.settings.calibration import FilterSettings

FILTERS = (
    "incomplete",
    "early",
    "due_to_wait",
    "signal",
    "end_of_course",
    "too_short",
    "too_long",
    "out_of_order",
    "outside_window",
    "without_rides",
    "unexplained",
)
"""In the order in which they are counted. The last two bear only on the fits to passengers."""

_ABOUT_TIMETABLE, _ABOUT_RIDES = ["early", "due_to_wait"], ["without_rides", "unexplained"]
_QUICK, _SLOW = 0.05, 0.95
_EARLY_DEPARTURE_S = 5  # more than an error of measurement, so the train did not wait for its time


class Sieve:
    """Judges `stops`, which need their `dwell_s`, `next_station` and `in_order`, and if known, their passengers."""

    def __init__(
        self, stops: pd.DataFrame, settings: FilterSettings, min_records: int, *, infer_holds: bool
    ) -> None:
        self._stops, self._settings, self._min_records = stops, settings, min_records
        self._slack_s = stops["planned_departure_s"] - stops["arrival_s"]
        self._caught = pd.DataFrame(self._plain_filters(infer_holds))
        self._is_sound = ~self._caught.drop(columns=["early", *_ABOUT_RIDES], errors="ignore").any(axis=1)
        quick_s = self._needed_s(_QUICK).fillna(settings.min_dwell_s)
        self._caught["due_to_wait"] = self._slack_s > quick_s
        self._caught = self._caught[[name for name in FILTERS if name in self._caught]]

    @property
    def removed_by(self) -> pd.Series:
        """The first filter that catches each stop, or nothing."""
        return self._caught.idxmax(axis=1).where(self._caught.any(axis=1), "")

    @property
    def counts(self) -> dict[str, int]:
        found = self.removed_by.value_counts()
        return {name: int(found.get(name, 0)) for name in self._caught.columns}

    @property
    def is_late(self) -> pd.Series:
        """The stops whose dwell is what the train needed."""
        return ~self._caught.drop(columns=_ABOUT_RIDES, errors="ignore").any(axis=1)

    @property
    def impreciseness_s(self) -> pd.Series:
        """How late each train left that came in time for even a slow dwell. NaN for all others."""
        late_s = self._stops["departure_s"] - self._stops["planned_departure_s"]
        others = self._caught.drop(columns=[*_ABOUT_TIMETABLE, *_ABOUT_RIDES, "too_long"], errors="ignore")
        waited = ~others.any(axis=1) & (self._slack_s > self._needed_s(_SLOW))
        waited &= late_s.between(-_EARLY_DEPARTURE_S, self._settings.max_impreciseness_s)
        return late_s.clip(lower=0).where(waited)

    @property
    def running_s(self) -> pd.Series:
        """To the next stop. NaN where a time is missing or out of order."""
        stops = self._stops
        running_s = stops["arrival_s"].shift(-1) - stops["departure_s"]
        is_sound = (
            stops["next_station"].notna() & stops["in_order"] & stops["in_order"].shift(-1, fill_value=False)
        )
        return running_s.where(is_sound & (running_s > 0) & ~self._caught["outside_window"])

    def _plain_filters(self, infer_holds: bool) -> Mapping[str, pd.Series]:
        stops, settings = self._stops, self._settings
        is_first, is_last = stops["call"] == 0, stops["next_station"].isna()
        from_s, to_s = settings.window or (-np.inf, np.inf)
        caught = {
            "incomplete": (stops["arrival_s"].isna() & ~is_first) | (stops["departure_s"].isna() & ~is_last),
            "early": stops["arrival_s"] < stops["planned_arrival_s"],
            "signal": _follows_closely(stops, settings.headway_s) if infer_holds else stops["held"],
            "end_of_course": is_first | is_last,
            "too_short": stops["dwell_s"] < settings.min_dwell_s,
            "too_long": stops["dwell_s"] > settings.max_dwell_s,
            "out_of_order": ~stops["in_order"],
            "outside_window": ~stops["arrival_s"].fillna(stops["departure_s"]).between(from_s, to_s),
        }
        if "boarding" in stops:
            at_a_door = (stops["boarding"] + stops["alighting"]) / stops["doors"]
            caught["without_rides"] = at_a_door.isna()
            caught["unexplained"] = (
                stops["dwell_s"] > settings.ceiling_s + settings.ceiling_passenger_s * at_a_door
            )
        return caught

    def _needed_s(self, share: float) -> pd.Series:
        """For each stop, a quantile of the dwells at its station of trains that came after they were due out."""
        dwells_s = self._stops["dwell_s"].where(self._is_sound & ~(self._slack_s > 0))
        at_station = dwells_s.groupby(self._stops["station"])
        own_s = at_station.transform("quantile", share).where(
            at_station.transform("count") >= self._min_records
        )
        return own_s.fillna(dwells_s.quantile(share) if dwells_s.count() >= self._min_records else np.nan)


def _follows_closely(stops: pd.DataFrame, headway_s: float) -> pd.Series:
    """Whether the train came so soon after another had left the same way that it may have found its signal red."""
    ordered = stops.sort_values("mended_arrival_s", kind="stable")
    ahead_left_s = ordered.groupby(["day", "station", "next_station"])["mended_departure_s"].shift()
    return stops["arrival_s"] - ahead_left_s.reindex(stops.index) < headway_s
