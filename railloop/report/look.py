"""What all charts share: colours, axes, and the way in for users' text."""

import html
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

import numpy as np
import plotly.graph_objects as go

# Okabe and Ito's palette, whose colours stay apart with each common form of colour blindness.
BLUE, ORANGE, GREEN, VERMILION, SKY, PURPLE = "#0072b2", "#e69f00", "#009e73", "#d55e00", "#56b4e9", "#cc79a7"
BLACK, GREY, PALE = "#1a1a1a", "#777777", "#e6e6e6"
SHORT_LABEL, LONG_LABEL = 20, 40

_VARIANT_COLOURS = {
    "undisturbed": GREY,
    "uncontrolled": ORANGE,
    "train": SKY,
    "passenger": BLUE,
    "retiming": GREEN,
}
_STRATEGY_COLOURS = BLUE, GREEN, PURPLE, SKY, VERMILION, BLACK
_ROW_PX = 26


def variant_colour(variant: str, among: Iterable[str] = ()) -> str:
    """A strategy gets the next colour `among` those of its run."""
    strategies = [each for each in among if each not in _VARIANT_COLOURS]
    if variant in strategies:
        return _STRATEGY_COLOURS[strategies.index(variant) % len(_STRATEGY_COLOURS)]
    return _VARIANT_COLOURS.get(variant, GREEN)


@cache
def plain(text: str) -> str:
    """Text that plotly shows as it is. It would read tags, `$` as TeX and `%{` as a template."""
    return html.escape(text, quote=False).replace("$", "&#36;").replace("%", "&#37;")


def label(text: str, longest: int = SHORT_LABEL) -> str:
    """Plain text that leaves room for the chart, by default on a telephone. Hovering gives the whole."""
    return plain(text if len(text) <= longest else text[: longest - 1].rstrip() + "…")


def moments(times_s: Iterable[float]) -> list[str | None]:
    """Times for a clock axis; NaN makes a gap. Plotly would shift bare numbers by the reader's time zone."""
    ms = np.round(np.fromiter(times_s, float) * 1000)
    texts = np.datetime_as_string(np.nan_to_num(ms).astype(np.int64).astype("datetime64[ms]"))
    return [None if is_gap else text for text, is_gap in zip(texts.tolist(), np.isnan(ms), strict=True)]


def clock_axis() -> dict[str, Any]:
    return {
        "title": "Time of day",
        "type": "date",
        "tickformat": "%H:%M",
        "tickformatstops": [{"dtickrange": [None, 59_999], "value": "%H:%M:%S"}],
    }


def rows_axis(labels: Sequence[str]) -> dict[str, Any]:
    """Rows from the top down. They are numbered, since two labels may read alike."""
    return {
        "tickvals": list(range(len(labels))),
        "ticktext": list(labels),
        "range": [len(labels) - 0.5, -0.5],
        "showgrid": False,
    }


def rows_height_px(rows: int, lines_each: float = 1) -> int:
    return 130 + round(_ROW_PX * lines_each * rows)


def figure(
    traces: Sequence[dict[str, Any]],
    x: dict[str, Any],
    y: dict[str, Any],
    height_px: int = 380,
    **layout: Any,
) -> go.Figure:
    axis = {"automargin": True, "gridcolor": PALE, "zeroline": False, "exponentformat": "none"}
    axis |= {"separatethousands": True, "ticklabelstandoff": 4}
    shared = {
        "template": "none",
        "height": height_px,
        "font": {"family": "Helvetica, Arial, sans-serif", "size": 12, "color": BLACK},
        "margin": {"l": 10, "r": 16, "t": 10, "b": 10},
        "showlegend": True,
        "legend": {"orientation": "h", "traceorder": "normal", "x": 0, "y": 1.01, "yanchor": "bottom"},
        "hovermode": "closest",
        "hoverlabel": {"align": "left", "bgcolor": "white", "font": {"color": BLACK, "size": 12}},
        "xaxis": axis | {"tickangle": 0} | x,
        "yaxis": axis | y | {"title": {"text": y.get("title", ""), "standoff": 10}},
    }
    return go.Figure(list(traces), shared | layout)
