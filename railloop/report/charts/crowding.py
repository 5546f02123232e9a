"""Time aboard, by how crowded the train was."""

from itertools import pairwise

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.folder import NothingToChartError, Source, opened


def crowding(folder: Source) -> go.Figure:
    """Passengers' hours in each row of the crowding table, and those spent standing, for every variant."""
    folder = opened(folder)
    traces = []
    for name in folder.figures:
        table = folder.table(name, "crowding")
        if table.empty:
            raise NothingToChartError(folder, "crowding")
        shares = table["load_over_seats"].tolist()
        levels = [f"Seated,<br>load {low:.0%} to {high:.0%}" for low, high in pairwise(shares)]
        traces.append(
            {
                "type": "bar",
                "name": name,
                "x": [*levels, f"Seated,<br>load over {shares[-1]:.0%}", "Standing"],
                "y": [*table["seated_h"], table["standing_h"].sum()],
                "marker": {"color": look.variant_colour(name, folder.figures)},
                "hovertemplate": name + ": %{y:,.0f} h<extra></extra>",
            }
        )
    return look.figure(traces, {"title": "Load as a share of the seats"}, {"title": "Time aboard (h)"})
