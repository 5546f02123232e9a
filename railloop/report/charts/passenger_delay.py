"""The distribution of passenger delay."""

from itertools import pairwise

import numpy as np
import plotly.graph_objects as go

from railloop.report import look
from railloop.report.folder import NothingToChartError, Source, opened

_BOUNDS_MIN = (0, 1, 2, 5, 10, 20, 30)


def passenger_delay(folder: Source) -> go.Figure:
    """Late passengers by how late they are. A band includes its upper bound, and the stranded have their own."""
    folder = opened(folder)
    bands = [f"{low} to {high}" for low, high in pairwise(_BOUNDS_MIN)] + [
        f"over {_BOUNDS_MIN[-1]}",
        "stranded",
    ]
    traces, most = [], 0
    for name in folder.disturbed:
        journeys = folder.table(name, "journeys").dropna(subset=["delay_s"])
        band = np.searchsorted(60 * np.array(_BOUNDS_MIN), journeys["delay_s"])
        band[(journeys["status"] == "stranded").to_numpy()] = len(bands)
        on_time, *counts = np.bincount(band, journeys["passengers"], len(bands) + 1).astype(int).tolist()
        most = max(most, *counts)
        traces.append(
            {
                "type": "bar",
                "orientation": "h",
                "name": f"{look.plain(name)} ({on_time:,} not late)",
                "x": counts,
                "text": [f"{count:,}" for count in counts],
                "textposition": "outside",
                "constraintext": "none",
                "textfont": {"size": 10},
                "cliponaxis": False,
                "marker": {"color": look.variant_colour(name, folder.figures)},
                "hoverinfo": "skip",
            }
        )
    if not most:
        raise NothingToChartError(folder, "late passengers")
    y = look.rows_axis(bands) | {"title": "Delay at the destination (min)"}
    x = {"title": "Passengers", "range": [0, 1.2 * most]}  # room for the number after the longest bar
    return look.figure(traces, x, y, look.rows_height_px(len(bands), 1.8))
