"""Predicted against simulated cost, by iteration."""

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.folder import NothingToChartError, Source, opened


def iterations(folder: Source, variant: str | None = None) -> go.Figure:
    """An objective's value as the optimiser predicted it and as it was simulated. By default the last objective."""
    folder = opened(folder)
    control = folder.figures[folder.variant(variant or next(reversed(folder.objectives), None))].get(
        "control"
    )
    if not control or not control["iterations"]:
        raise NothingToChartError(folder, "iterations")
    numbers = list(range(1, len(control["iterations"]) + 1))
    traces = [
        {
            "name": "Uncontrolled",
            "mode": "lines",
            "x": [0.5, len(numbers) + 0.5],
            "y": [control["uncontrolled_s"]] * 2,
            "line": {"color": look.ORANGE},
            "hovertemplate": "Uncontrolled: %{y:,.0f} s<extra></extra>",
        }
    ]
    for name, colour, dash, symbol in (
        ("Predicted", look.GREY, "dot", "diamond-open"),
        ("Simulated", look.BLUE, "solid", "circle"),
    ):
        traces.append(
            {
                "name": name,
                "mode": "lines+markers",
                "x": numbers,
                "y": [each[f"{name.lower()}_s"] for each in control["iterations"]],
                "line": {"color": colour, "dash": dash},
                "marker": {"symbol": symbol, "size": 10},
                "hovertemplate": name + ": %{y:,.0f} s<extra></extra>",
            }
        )
    labels = [
        f"{number} (kept)" if number == control["chosen_iteration"] else str(number) for number in numbers
    ]
    x = {"title": "Iteration", "tickvals": numbers, "ticktext": labels}
    return look.figure(traces, x, {"title": "Value of the objective (s)"}, 320)
