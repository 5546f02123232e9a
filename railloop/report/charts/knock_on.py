"""Primary against knock-on delay, train by train."""

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.causes import added_delay
from railloop.report.folder import NothingToChartError, Source, opened

_MOST_TRAINS = 12


def knock_on(folder: Source, variant: str | None = None) -> go.Figure:
    """The trains that lost most, with their added delay summed over arrivals and passes."""
    folder = opened(folder)
    if folder.is_replay:
        raise NothingToChartError(folder, "known disturbance")
    calls = added_delay(folder, folder.variant(variant))
    sums_s = calls.groupby("course")[["added_s", "primary_s", "knock_on_s"]].sum().round(1)
    worst = sums_s.sort_values("added_s", ascending=False, kind="stable").head(_MOST_TRAINS)
    traces = [
        {
            "type": "bar",
            "orientation": "h",
            "name": f"{name}: {sums_s[column].sum():,.0f} s in all",
            "x": worst[column].tolist(),
            "marker": {"color": colour},
            "hoverinfo": "text",
            "hovertext": [f"{look.plain(str(c))}<br>{name}: {s:,.0f} s" for c, s in worst[column].items()],
        }
        for name, column, colour in (
            ("Primary", "primary_s", look.VERMILION),
            ("Knock-on", "knock_on_s", look.BLUE),
        )
    ]
    y = look.rows_axis([look.label(course) for course in worst.index])
    x = {"title": "Sum over calls (s)"}
    return look.figure(traces, x, y, look.rows_height_px(len(worst)), barmode="stack")
