"""Where a robust timetable has put the supplements."""

import pandas as pd
import plotly.graph_objects as go

from railloop.report import look
from railloop.report.robust.folder import COLOURS, RobustFolder

_MOST_PLACES = 14


def supplements(folder: RobustFolder) -> go.Figure:
    """The runs and stops whose supplement the passenger-centric timetable changes most, from gain to loss."""
    means_s = {}
    for name in COLOURS:
        rows = folder.table(name, "activities").query("kind in ('run', 'dwell')")
        by_place = (rows["duration_s"] - rows["lower_s"]).groupby([rows["from_station"], rows["to_station"]])
        means_s[name] = by_place.mean()
    table = pd.DataFrame(means_s)
    gains_s = table["passenger"] - table["original"]
    places = (
        (gains_s * by_place.size()).abs().sort_values(ascending=False, kind="stable").head(_MOST_PLACES).index
    )
    table = table.loc[gains_s.loc[places].sort_values(ascending=False, kind="stable").index]
    labels = [
        f"stop at {look.label(start)}" if start == end else f"{look.label(start)}<br>to {look.label(end)}"
        for start, end in (map(folder.station_name, place) for place in table.index)
    ]
    traces = [
        {
            "type": "bar",
            "orientation": "h",
            "name": name,
            "x": table[name].tolist(),
            "marker": {"color": colour},
        }
        | {"hoverinfo": "text", "hovertext": [f"{name}: {time_s:,.0f} s" for time_s in table[name]]}
        for name, colour in COLOURS.items()
    ]
    x = {"title": "Mean supplement of a train (s)"}
    return look.figure(traces, x, look.rows_axis(labels), look.rows_height_px(len(labels), 1.5))
