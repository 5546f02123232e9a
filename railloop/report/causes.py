"""Splits the lateness that a disturbance adds into primary and knock-on delay."""

import numpy as np
import pandas as pd

from railloop.report.folder import Folder, NothingToChartError

_NOTICEABLE_S = 1


def added_delay(folder: Folder, variant: str) -> pd.DataFrame:
    """The timed arrivals and passes of each course that is later somewhere than it is undisturbed.

    `added_s` is the lateness beyond that of the undisturbed run. `primary_s` is what is left of a course's
    own disturbance: at most its size, at most what any variant added there, and it never grows again.
    `knock_on_s` is the rest. A replay has neither a reference nor disturbances, so all its lateness is
    `added_s`, and the split means nothing.
    """
    reference_s = _lateness_s(folder, "undisturbed") if "undisturbed" in folder.figures else None
    added_s = pd.DataFrame(
        {
            name: _beyond(_lateness_s(folder, name), reference_s).clip(lower=0).round(1)
            for name in folder.figures
        }
    )
    both_s = pd.DataFrame({"added_s": added_s[variant], "least_s": added_s[folder.disturbed].min(axis=1)})
    calls = folder.table(variant, "calls").join(both_s, on=["course", "call"]).dropna(subset=["added_s"])
    calls = calls[calls.groupby("course")["added_s"].transform("max") >= _NOTICEABLE_S]
    if calls.empty:
        raise NothingToChartError(folder, "late trains")
    scenario = folder.scenario(variant)
    primary_s = np.zeros(len(calls))
    for disturbance in scenario.disturbances if scenario else ():
        after = ((calls["course"] == disturbance.course) & (calls["call"] > disturbance.call)).to_numpy()
        left_s = calls["least_s"][after].clip(upper=disturbance.delay_s).cummin()
        primary_s[after] = np.maximum(primary_s[after], left_s)
    return calls.assign(primary_s=primary_s, knock_on_s=calls["added_s"] - primary_s)


def _beyond(late_s: pd.Series, reference_s: pd.Series | None) -> pd.Series:
    """A course that was added in a run has no undisturbed lateness."""
    return late_s if reference_s is None else late_s - reference_s.reindex(late_s.index, fill_value=0)


def _lateness_s(folder: Folder, variant: str) -> pd.Series:
    calls = folder.table(variant, "calls").set_index(["course", "call"])
    return (calls["arrival_s"] - calls["planned_arrival_s"]).clip(lower=0)
