"""Splits the lateness that a disturbance adds into primary and knock-on delay."""

import numpy as np
import pandas as pd

from railloop.report.folder import Folder, NothingToChartError

_NOTICEABLE_S = 1


def added_delay(folder: Folder, variant: str) -> pd.DataFrame:
    """The timed arrivals and passes of each course that is later somewhere than it is undisturbed.

    `added_s` is the lateness beyond that of the undisturbed run. `primary_s` is what is left of a course's
    own disturbance: at most its size, and it never grows again. `knock_on_s` is the rest. A replay has
    neither a reference nor disturbances, so all its lateness is `added_s`, and the split means nothing.
    """
    calls = _lateness(folder, variant)
    calls["added_s"] = calls["late_s"]
    if "undisturbed" in folder.figures:
        reference = _lateness(folder, "undisturbed")[["course", "call", "late_s"]]
        calls = calls.merge(reference, on=["course", "call"], suffixes=("", "_undisturbed"))
        calls["added_s"] = (calls["late_s"] - calls["late_s_undisturbed"]).clip(lower=0).round(1)
    calls = calls[calls.groupby("course")["added_s"].transform("max") >= _NOTICEABLE_S]
    if calls.empty:
        raise NothingToChartError(folder, "late trains")
    scenario = folder.scenario(variant)
    primary_s = np.zeros(len(calls))
    for disturbance in scenario.disturbances if scenario else ():
        after = ((calls["course"] == disturbance.course) & (calls["call"] > disturbance.call)).to_numpy()
        left_s = calls["added_s"][after].clip(upper=disturbance.delay_s).cummin()
        primary_s[after] = np.maximum(primary_s[after], left_s)
    return calls.assign(primary_s=primary_s, knock_on_s=calls["added_s"] - primary_s)


def _lateness(folder: Folder, variant: str) -> pd.DataFrame:
    calls = folder.table(variant, "calls")
    late_s = (calls["arrival_s"] - calls["planned_arrival_s"]).clip(lower=0)
    return calls.assign(late_s=late_s).dropna(subset=["late_s"])
