"""How far each train of a robust timetable has moved."""

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.robust.folder import RobustFolder
from railloop.schemas.clock import format_clock

_MOST_LABELS = 60


def shifts(folder: RobustFolder, timetable: str) -> go.Figure:
    """A column for each course: its first departure, its last arrival, and the range of all between."""
    by_course = folder.table(timetable, "events").groupby("course", sort=True)
    least_s, most_s = by_course["shift_s"].min(), by_course["shift_s"].max()
    columns = list(range(len(least_s)))
    traces = [
        {"type": "bar", "name": "range along the train", "x": columns, "width": 0.6, "hoverinfo": "skip"}
        | {
            "base": least_s.tolist(),
            "y": (most_s - least_s).tolist(),
            "marker": {"color": look.SKY, "opacity": 0.5},
        }
    ]
    for name, rows, symbol, colour in (
        ("first departure", by_course.first(), "triangle-right", look.BLUE),
        ("last arrival", by_course.last(), "circle-open", look.VERMILION),
    ):
        texts = [
            f"{look.plain(str(course))}<br>{name}, {look.plain(folder.station_name(row['station']))}"
            f"<br>{format_clock(row['time_s'])} ({row['shift_s']:+.0f} s)"
            for course, row in rows.iterrows()
        ]
        marker = {"symbol": symbol, "color": colour, "size": 11 if len(columns) <= _MOST_LABELS else 6}
        traces.append(
            {"type": "scatter", "mode": "markers", "name": name, "x": columns, "y": rows["shift_s"].tolist()}
            | {"marker": marker, "hoverinfo": "text", "hovertext": texts}
        )
    every = -(-len(columns) // _MOST_LABELS)
    x = {
        "tickvals": columns[::every],
        "ticktext": [*map(look.label, least_s.index[::every])],
        "tickangle": -60,
    }
    reach_s = 1.1 * max(folder.summary["shift_s"], 1)
    y = {"title": "Shift (s); later is up", "range": [-reach_s, reach_s], "zeroline": True}
    return look.figure(traces, x | {"range": [-0.7, len(columns) - 0.3]}, y, 440)
