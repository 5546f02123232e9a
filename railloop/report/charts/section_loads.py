"""Section loads against capacity."""

from typing import Any

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.folder import NothingToChartError, Source, opened
from railloop.report.hops import hops

_MOST_SECTIONS = 12


def section_loads(folder: Source, variant: str | None = None) -> go.Figure:
    """The sections, by direction, where a train came nearest to its capacity; with that train's load."""
    folder = opened(folder)
    rows = hops(folder, folder.variant(variant))
    rows = rows[rows["load"] > 0]
    if rows.empty:
        raise NothingToChartError(folder, "loads")
    fullest = (
        rows.assign(share=rows["load"] / rows["capacity"])
        .sort_values("share", ascending=False, kind="stable")
        .drop_duplicates(["station", "next_station"])
        .head(_MOST_SECTIONS)
    )
    labels, texts = [], []
    for row in fullest.to_dict("records"):
        start, end = folder.station_name(row["station"]), folder.station_name(row["next_station"])
        labels.append(f"{look.label(start)}<br>to {look.label(end)}")
        texts.append(
            f"<b>{look.plain(row['course'])}</b><br>{look.plain(start)}<br>to {look.plain(end)}"
            f"<br>{row['load']:,.0f} aboard; {row['seats']:,.0f} seats, room for {row['capacity']:,.0f}"
        )
    shared: dict[str, Any] = {"y": list(range(len(fullest))), "hoverinfo": "text", "hovertext": texts}
    traces: list[dict[str, Any]] = [
        shared
        | {"type": "bar", "orientation": "h", "name": "Fullest train", "x": fullest["load"].tolist()}
        | {"marker": {"color": look.SKY}},
        *(
            shared | {"name": name, "mode": "markers", "x": fullest[name.lower()].tolist(), "marker": marker}
            for name, marker in (
                ("Seats", {"symbol": "diamond", "size": 9, "color": look.BLACK}),
                (
                    "Capacity",
                    {"symbol": "line-ns", "size": 16, "line": {"color": look.VERMILION, "width": 3}},
                ),
            )
        ),
    ]
    return look.figure(
        traces, {"title": "Passengers"}, look.rows_axis(labels), look.rows_height_px(len(labels), 1.4)
    )
