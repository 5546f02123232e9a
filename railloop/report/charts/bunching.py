"""Headways against the published ones, with bunched trains marked."""

import plotly.graph_objects as go

from railloop.report import look
from railloop.report.folder import NothingToChartError, Source, opened
from railloop.report.hops import hops

_BUNCHED_SHARE = 0.5
_FREQUENT_S = 600


def bunching(folder: Source, variant: str | None = None) -> go.Figure:
    """A train is bunched where it leaves within half of the usual headway after the one before it.

    Only lines with a train every ten minutes or more count. Each train is shown where its gap is least.
    """
    folder = opened(folder)
    rows = hops(folder, folder.variant(variant)).dropna(subset=["departure_s", "planned_departure_s"])
    ways = ["station", "next_station"]
    planned_gap_s = rows.sort_values("planned_departure_s").groupby(ways)["planned_departure_s"].diff()
    rows = rows.assign(planned_gap_s=planned_gap_s).sort_values("departure_s")
    rows["gap_s"] = rows.groupby(ways)["departure_s"].diff()
    rows["usual_s"] = (
        rows.groupby(ways)["planned_gap_s"].transform("median").clip(upper=rows["planned_gap_s"])
    )
    rows = rows[rows["usual_s"].between(1, _FREQUENT_S)].assign(
        share=lambda each: each["gap_s"] / each["usual_s"]
    )
    rows = rows.dropna(subset="share").sort_values("share", kind="stable").drop_duplicates("course")
    if rows.empty:
        raise NothingToChartError(folder, "frequent service")
    traces = [
        {
            "name": name,
            "mode": "markers",
            "x": look.moments(own["departure_s"]),
            "y": (100 * own["share"]).round(),
            "marker": {"color": colour, "symbol": symbol, "size": 8},
            "hoverinfo": "text",
            "hovertext": [
                f"<b>{look.plain(row['course'])}</b><br>{look.plain(folder.station_name(row['station']))}"
                f"<br>{row['gap_s']:,.0f} s after the train before; usually {row['usual_s']:,.0f} s"
                for row in own.to_dict("records")
            ],
        }
        for name, colour, symbol, own in (
            ("Train", look.BLUE, "circle-open", rows[rows["share"] >= _BUNCHED_SHARE]),
            ("Bunched train", look.VERMILION, "diamond", rows[rows["share"] < _BUNCHED_SHARE]),
        )
    ]
    return look.figure(
        traces, look.clock_axis(), {"title": "Least headway (% of the usual)", "rangemode": "tozero"}
    )
