"""A figure's mean in each case of a sweep."""

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.charts.intervals import Interval, intervals
from railloop.report.sweep.folder import SweepFolder


def case_means(folder: SweepFolder, figure: str) -> go.Figure:
    rows = []
    for case, variant in folder.entries():
        if mean := folder.means.get((case["case"], variant, figure)):
            label = " · ".join([*case["labels"].values(), *[variant] * folder.names_variants])
            rows.append(Interval(label, "mean", mean["mean"], mean["low"], mean["high"]))
    chart = intervals(rows, {"mean": {"color": look.BLUE}}, {"title": look.plain(figure)})
    return chart.update_layout(showlegend=False)
