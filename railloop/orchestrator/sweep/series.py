"""The small tables of a run that a sweep pools over its replications, and charts."""

import pandas as pd

from railloop.orchestrator.results import Variant

_QUARTER_HOUR_S = 900


def series_of(variant: Variant) -> dict[str, pd.DataFrame]:
    """By name. Each has a key, unique in its first column, and then columns of numbers.

    A key whose name ends in `time_s` is a time of day. Each figure is pooled over the replications that have
    it, so a count must list its zeros.
    """
    calls = variant.calls.dropna(subset="delay_s")
    quarter_s = (calls["planned_arrival_s"] // _QUARTER_HOUR_S * _QUARTER_HOUR_S).rename("planned_time_s")
    late_s = calls["delay_s"].clip(lower=0).groupby(quarter_s).mean()
    return {"delay_by_quarter_hour": late_s.rename("mean_delay_s").reset_index()}
