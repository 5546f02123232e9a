"""The paired differences along one axis of a sweep."""

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.charts.intervals import Interval, intervals
from railloop.report.sweep.folder import SweepFolder

_MARKERS = {
    "lower": {"color": look.BLUE, "symbol": "triangle-left"},
    "higher": {"color": look.VERMILION, "symbol": "triangle-right"},
    "not significant": {"color": look.GREY, "symbol": "circle-open"},
    "not tested": {"color": look.GREY, "symbol": "circle"},
}


def differences(folder: SweepFolder, axis: str, figure: str) -> go.Figure:
    table, rows = folder.comparisons, []
    for row in table[(table["axis"] == axis) & (table["figure"] == figure)].to_dict("records"):
        where = [part.partition(": ")[2] or part for part in row["where"].split("; ") if part]
        label = " · ".join([*where, f"{row['choice']} against {row['against']}"])
        rows.append(Interval(label, row["verdict"], row["difference"], row["low"], row["high"]))
    x = {"title": f"Difference in {look.plain(figure)}", "zeroline": True, "rangemode": "tozero"}
    return intervals(rows, _MARKERS, x)
