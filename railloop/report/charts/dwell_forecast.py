"""Measured dwells against what a fitted model expects."""

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.dwell.folder import DwellFolder, thinned


def dwell_forecast(folder: DwellFolder, model: str) -> go.Figure:
    """The held-out days are expected by a fit that has not seen them."""
    stops = thinned(folder.stops[folder.stops["removed_by"] == ""])
    is_held_out = stops["held_out"] == "True"
    kinds = (
        ("days fitted", stops[~is_held_out], look.SKY),
        ("days held out", stops[is_held_out], look.VERMILION),
    )
    traces = [
        {
            "name": name,
            "mode": "markers",
            "x": rows[f"{model}_s"].tolist(),
            "y": rows["dwell_s"].tolist(),
            "marker": {"color": colour, "size": 4, "opacity": 0.6},
            "hoverinfo": "text+x+y",
            "hovertext": [*map(look.plain, rows["station"])],
        }
        for name, rows, colour in kinds
        if len(rows)
    ]
    ends_s = [stops[f"{model}_s"].min(), stops[f"{model}_s"].max()]
    traces.append(
        {
            "name": "equal",
            "mode": "lines",
            "x": ends_s,
            "y": ends_s,
            "line": {"color": look.BLACK, "width": 1},
        }
    )
    return look.figure(traces, {"title": "Expected dwell (s)"}, {"title": "Measured dwell (s)"})
