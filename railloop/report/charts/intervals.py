"""Rows of dots with whiskers, as the charts of a sweep's means and differences have them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import plotly.graph_objects as go

from railloop.report import look


class Interval(NamedTuple):
    """`kind` names its entry in the legend. Without an interval, `low` and `high` are NaN."""

    label: str
    kind: str
    mean: float
    low: float
    high: float


def intervals(rows: Sequence[Interval], markers: dict[str, dict[str, Any]], x: dict[str, Any]) -> go.Figure:
    """`markers` has the look of each kind."""
    traces = []
    for kind, marker in markers.items():
        if own := {number: row for number, row in enumerate(rows) if row.kind == kind}:
            whiskers = {"array": [row.high - row.mean for row in own.values()], "color": marker["color"]}
            traces.append(
                {"name": kind, "mode": "markers", "x": [row.mean for row in own.values()], "y": list(own)}
                | {"marker": marker | {"size": 9}, "error_x": whiskers | {"thickness": 1.5, "width": 4}}
                | {"hoverinfo": "text", "hovertext": [*map(_hover, own.values())]}
            )
    y = look.rows_axis([look.label(row.label, look.LONG_LABEL + look.SHORT_LABEL) for row in rows])
    return look.figure(traces, x, y | {"showgrid": True}, look.rows_height_px(len(rows), 0.8))


def _hover(row: Interval) -> str:
    interval = f" ({row.low:,.6g} to {row.high:,.6g})" if row.low <= row.high else ""
    return f"{look.plain(row.label)}<br>{row.mean:,.6g}{interval}"
