"""How much of the timetable was found in the passenger model's schedule."""

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.folder import NothingToChartError, Source, opened


def matcher_coverage(folder: Source) -> go.Figure:
    """The shares of courses, and of stations with stops, that were matched."""
    folder = opened(folder)
    found = folder.summary.get("matcher")
    if not found:
        raise NothingToChartError(folder, "matching")
    counts = {
        "Courses": (found["matched_courses"], found["courses"]),
        "Stations with stops": (found["matched_stations"], found["stations_with_stops"]),
    }
    traces = [
        {"type": "bar", "orientation": "h", "name": name, "marker": {"color": colour}}
        | {
            "x": [100 * part / max(1, whole) for part, whole in parts],
            "hovertemplate": "%{x:.1f}%<extra></extra>",
        }
        for name, colour, parts in (
            ("Matched", look.BLUE, list(counts.values())),
            ("Not matched", look.ORANGE, [(whole - part, whole) for part, whole in counts.values()]),
        )
    ]
    y = look.rows_axis([f"{name}<br>{part:,} of {whole:,}" for name, (part, whole) in counts.items()])
    return look.figure(traces, {"title": "Share (%)", "range": [0, 100]}, y, 200, barmode="stack")
