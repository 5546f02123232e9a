"""Where trains waited outside stations."""

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.folder import NothingToChartError, Source, opened

_MOST_PLACES = 10


def queues(folder: Source, variant: str | None = None) -> go.Figure:
    """The approaches on which trains lost most time."""
    folder = opened(folder)
    table = folder.table(folder.variant(variant), "queues")
    rows = table.sort_values("wait_s", ascending=False, kind="stable").head(_MOST_PLACES).to_dict("records")
    if not rows:
        raise NothingToChartError(folder, "queues")
    labels = [
        f"{look.label(folder.station_name(row['station']))}<br>from {look.label(folder.station_name(row['from']))}"
        for row in rows
    ]
    trace = {
        "type": "bar",
        "orientation": "h",
        "y": list(range(len(rows))),
        "x": [round(row["wait_s"] / 60, 1) for row in rows],
        "marker": {"color": look.SKY},
        "text": [f"queue of {row['longest_queue']:.0f}" for row in rows],
        "hoverinfo": "text",
        "hovertext": [
            f"{row['trains']:,.0f} trains waited, at most {row['longest_wait_s']:,.0f} s" for row in rows
        ],
    }
    height_px = look.rows_height_px(len(rows), 1.4)
    return look.figure(
        [trace], {"title": "Waiting of all trains (min)"}, look.rows_axis(labels), height_px, showlegend=False
    )
