"""Departures by half hour."""

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.folder import NothingToChartError, Source, opened

_QUARTER_HOUR_S = 900


def half_hours(folder: Source) -> go.Figure:
    """The departures from all stops that each variant made, beside the published ones."""
    folder = opened(folder)
    tables = {name: folder.table(name, "half_hours") for name in folder.disturbed}
    published = tables[folder.variant(None)]
    if published.empty:
        raise NothingToChartError(folder, "departure slots")
    series = [("published", published, "published", {"color": look.GREY, "dash": "dot"})]
    series += [
        (name, each, "made", {"color": look.variant_colour(name, folder.figures)})
        for name, each in tables.items()
    ]
    traces = [
        {
            "name": name,
            "mode": "lines+markers",
            "line": line,
            "hovertemplate": name + ": %{y:,}<extra></extra>",
        }
        | {"x": look.moments(table["time_s"] + _QUARTER_HOUR_S), "y": table[column].tolist()}
        for name, table, column, line in series
    ]
    return look.figure(
        traces, look.clock_axis(), {"title": "Departures in the half hour", "rangemode": "tozero"}
    )
