"""Delay by departure slot."""

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.folder import NothingToChartError, Source, opened


def slot_delay(folder: Source, variant: str | None = None) -> go.Figure:
    """Each published course at its first departure time: its mean delay, and whether it ran all the way."""
    folder = opened(folder)
    slots = folder.table(folder.variant(variant), "slots")
    if slots.empty:
        raise NothingToChartError(folder, "departure slots")
    rows = (
        slots.assign(late_s=slots["delay_s"].clip(lower=0), made=slots["delay_s"].notna())
        .groupby("slot", as_index=False)
        .agg(time_s=("planned_s", "first"), late_s=("late_s", "mean"), made=("made", "mean"))
    )
    traces = [
        {
            "name": name,
            "mode": "markers",
            "x": look.moments(own["time_s"]),
            "y": own["late_s"].fillna(0).round(),
            "marker": {"color": colour, "symbol": symbol, "size": 8},
            "hoverinfo": "text",
            "hovertext": [
                f"<b>{look.plain(row['slot'])}</b><br>{row['made']:.0%} of its departures made"
                for row in own.to_dict("records")
            ],
        }
        for name, colour, symbol, own in (
            ("Run in full", look.BLUE, "circle-open", rows[rows["made"] == 1]),
            ("Run in part", look.ORANGE, "diamond", rows[rows["made"].between(0, 1, inclusive="neither")]),
            ("Cancelled", look.VERMILION, "x", rows[rows["made"] == 0]),
        )
    ]
    return look.figure(traces, look.clock_axis(), {"title": "Mean delay on leaving (s)"})
