"""Delay along each train."""

import math
from typing import Any

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.causes import added_delay
from railloop.report.folder import Source, opened
from railloop.report.wording import timed


def train_delay(folder: Source, variant: str | None = None) -> go.Figure:
    """A stroke for each train that the disturbance made later, with the primary part shaded."""
    folder = opened(folder)
    calls = added_delay(folder, folder.variant(variant))
    strokes: dict[bool, list[tuple[float, float, str]]] = {False: [], True: []}
    shades = []
    for course, own in calls.groupby("course", sort=False):
        is_disturbed = bool(own["primary_s"].any())
        for row in own.to_dict("records"):
            text = f"<b>{look.plain(str(course))}</b><br>{look.plain(folder.station_name(row['station']))}"
            text += f"<br>{timed(row['arrival_s'], row['planned_arrival_s'])}"
            if not folder.is_replay:
                text += f"<br>{row['primary_s']:,.0f} s primary, {row['knock_on_s']:,.0f} s knock-on"
            strokes[is_disturbed].append((row["arrival_s"], row["added_s"], text))
        strokes[is_disturbed].append((math.nan, math.nan, ""))
        if is_disturbed:
            times_s = own["arrival_s"].tolist()
            shades += [(times_s[0], 0), *zip(times_s, own["primary_s"], strict=True), (times_s[-1], 0)]
            shades.append((math.nan, math.nan))
    traces: list[dict[str, Any]] = []
    if shades:
        traces.append(
            {"name": "Primary", "x": look.moments(x for x, _ in shades), "y": [y for _, y in shades]}
            | {"mode": "none", "fill": "toself", "fillcolor": "rgba(213,94,0,0.25)", "hoverinfo": "skip"}
        )
    others = "Late trains" if folder.is_replay else "Other trains: knock-on"
    for is_disturbed, name, colour in ((True, "Disturbed train", look.BLACK), (False, others, look.BLUE)):
        if strokes[is_disturbed]:
            x, y, texts = zip(*strokes[is_disturbed], strict=True)
            traces.append(
                {"name": name, "x": look.moments(x), "y": y, "hovertext": texts, "hoverinfo": "text"}
                | {"mode": "lines+markers", "marker": {"size": 4}, "line": {"color": colour, "width": 1.5}}
            )
    title = "Delay (s)" if folder.is_replay else "Delay added (s)"
    return look.figure(traces, look.clock_axis(), {"title": title, "rangemode": "tozero"})
