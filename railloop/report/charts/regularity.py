"""Regularity at each stop."""

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.folder import NothingToChartError, Source, opened


def regularity(folder: Source) -> go.Figure:
    """A point for each stop and direction, in a row for each variant."""
    folder = opened(folder)
    tables = {name: folder.table(name, "regularity").dropna() for name in folder.figures}
    if all(table.empty for table in tables.values()):
        raise NothingToChartError(folder, "regularity")
    traces = [
        {
            "mode": "markers",
            "x": table["regularity"].tolist(),
            "y": [row] * len(table),
            "marker": {"color": look.variant_colour(name, tables), "symbol": "line-ns-open", "size": 16},
            "hoverinfo": "text",
            "hovertext": [
                f"{look.plain(folder.station_name(each['station']))} to {look.plain(folder.station_name(each['toward']))}"
                f"<br>{each['regularity']:.2f} over {each['departures']:.0f} departures"
                for each in table.to_dict("records")
            ],
        }
        for row, (name, table) in enumerate(tables.items())
    ]
    height_px = look.rows_height_px(len(tables), 1.4)
    return look.figure(
        traces, {"title": "Regularity"}, look.rows_axis(list(tables)), height_px, showlegend=False
    )
