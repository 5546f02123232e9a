"""A fitted distribution beside the measurements."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import plotly.graph_objects as go

from railloop.report import look
from railloop.report.dwell.folder import DwellFolder
from railloop.report.dwell.overview import QUANTITIES
from railloop.settings.distributions import Distribution

_MEASURED = {"dwell": "dwell_s", "impreciseness": "impreciseness_s", "running_time": "running_s"}
_PLACE_COLUMNS = {"station": "station", "stock": "stock", "from": "station", "to": "next_station"}
_PER_CENT = np.arange(1, 100)


def fitted_distribution(folder: DwellFolder, quantity: str, entry: Mapping[str, Any]) -> go.Figure:
    """Cumulative, so that no choice of bins hides a misfit. The measurements include the outliers."""
    stops = folder.stops
    for key, column in _PLACE_COLUMNS.items():
        if entry.get(key) is not None:
            stops = stops[stops[column] == entry[key]]
    if quantity == "dwell":
        stops = stops[stops["removed_by"].isin(["", "without_rides", "unexplained"])]
    measured_s = np.percentile(stops[_MEASURED[quantity]].dropna(), _PER_CENT)
    distribution = Distribution.model_validate(entry["distribution"])
    fitted_s = np.array([distribution.quantile(share) for share in _PER_CENT / 100])
    traces = [
        {"name": name, "mode": "lines", "x": times_s.round(2).tolist(), "y": _PER_CENT.tolist(), "line": line}
        for name, times_s, line in (
            ("measured", measured_s, {"color": look.SKY, "width": 5}),
            (f"fitted, {distribution.kind}", fitted_s, {"color": look.BLACK, "width": 1.5}),
        )
    ]
    y = {"title": "Share that took no longer (%)", "range": [0, 100]}
    margin_s = max(1, np.ptp(fitted_s) / 4)  # outliers run off the chart, or they would squeeze the rest
    x = {"title": f"{QUANTITIES[quantity]} (s)", "range": [fitted_s[0] - margin_s, fitted_s[-1] + margin_s]}
    return look.figure(traces, x, y, 320)
