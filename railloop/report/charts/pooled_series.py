"""A series of a sweep's runs, pooled over their replications."""

from collections.abc import Mapping
from itertools import cycle, product
from typing import Any

import pandas as pd
import plotly.graph_objects as go

from railloop.report import look
from railloop.report.sweep.folder import SweepFolder

_COLOURS = (look.BLUE, look.ORANGE, look.GREEN, look.VERMILION, look.SKY, look.PURPLE)
_DASHES = ("solid", "dash", "dot", "dashdot")


def pooled_series(
    folder: SweepFolder, name: str, figure: str, lines: Mapping[str, tuple[int, str]]
) -> go.Figure:
    """`lines` are cases and variants by label. Each is a mean, in a band from the least value to the most."""
    table, key_column = folder.series, folder.summary["series"][name]
    table = table[(table["series"] == name) & (table["figure"] == figure)]
    numbers = pd.to_numeric(table["key"], errors="coerce")
    x: dict[str, Any] = {"title": look.plain(key_column)}
    if key_column.endswith("_s") and numbers.notna().all():
        table = table.assign(key=numbers).sort_values("key")
        if key_column.endswith("time_s"):
            table, x = table.assign(key=pd.Series(look.moments(table["key"]), table.index)), look.clock_axis()
    else:
        table, x = (
            table.assign(key=table["key"].map(look.plain)),
            x | {"type": "category", "tickangle": -45},
        )
    traces: list[dict[str, Any]] = []
    for (label, (case, variant)), (dash, colour) in zip(lines.items(), cycle(product(_DASHES, _COLOURS))):
        own = table[(table["case"] == case) & (table["variant"] == variant)]
        keys, shared = own["key"].tolist(), {"legendgroup": label, "name": look.label(label, look.LONG_LABEL)}
        if (own["min"] < own["max"]).any():
            traces.append(
                {"x": keys + keys[::-1], "y": own["max"].tolist() + own["min"].tolist()[::-1], "mode": "none"}
                | {"fill": "toself", "fillcolor": colour, "opacity": 0.15}
                | {"showlegend": False, "hoverinfo": "skip", **shared}
            )
        traces.append(
            {"x": keys, "y": own["mean"].tolist(), "mode": "lines+markers", "marker": {"size": 5}, **shared}
            | {"line": {"color": colour, "dash": dash}, "customdata": own["runs"].tolist()}
            | {"hovertemplate": "%{x}<br>%{y:,.4r}, over %{customdata} runs"}
        )
    return look.figure(traces, x, {"title": look.plain(figure), "rangemode": "tozero"})
