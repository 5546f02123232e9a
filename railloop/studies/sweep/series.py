"""The small tables of a run that a sweep pools over its replications, and charts."""

import pandas as pd

from railloop.orchestrator.variant import Variant

_QUARTER_HOUR_S, _HALF_HOUR_S = 900, 1800


def series_of(variant: Variant) -> dict[str, pd.DataFrame]:
    """By name. Each has a key, unique in its first column, and then columns of numbers.

    A key whose name ends in `time_s` is a time of day. Each figure is pooled over the replications that have
    it, so a count must list its zeros.
    """
    calls = variant.calls.dropna(subset="delay_s")
    quarter_s = (calls["planned_arrival_s"] // _QUARTER_HOUR_S * _QUARTER_HOUR_S).rename("planned_time_s")
    late_s = calls["delay_s"].clip(lower=0).groupby(quarter_s).mean()
    series = {"delay_by_quarter_hour": late_s.rename("mean_delay_s").reset_index()}
    if "slots" in (tables := variant.other_tables):
        slots = tables["slots"].dropna(subset="planned_s")
        begins_s = slots.groupby("slot")["planned_s"].transform("first").rename("slot_time_s")
        slots = slots.assign(late_s=slots["delay_s"].clip(lower=0), cancelled=slots["departure_s"].isna())
        by_slot = slots.groupby(begins_s).agg(
            mean_delay_s=("late_s", "mean"), cancelled_share=("cancelled", "mean")
        )
        series["delay_by_slot"] = by_slot.reset_index()
        series["departures_by_half_hour"] = _on_fixed_half_hours(tables["half_hours"])
        timing = tables["regularity"].query("timing_stop")
        stops = (timing["station"] + " to " + timing["toward"]).rename("timing_stop")
        series["regularity_by_stop"] = pd.concat([stops, timing["regularity"]], axis=1)
    return series


def _on_fixed_half_hours(table: pd.DataFrame) -> pd.DataFrame:
    """Every replication lists the same ones: those of the timetable, and one more for all that comes later."""
    published_s = table["time_s"][table["published"] > 0]
    first_s, after_s = int(published_s.min()), int(published_s.max()) + _HALF_HOUR_S
    made = table["made"].groupby(table["time_s"].clip(first_s, after_s).astype(int)).sum()
    return made.reindex(
        pd.Index(range(first_s, after_s + 1, _HALF_HOUR_S), name="time_s"), fill_value=0
    ).reset_index()
