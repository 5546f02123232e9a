"""Dwell against the passengers at a door, with the stops that were left out for being inexplicable."""

import numpy as np
import plotly.graph_objects as go

from railloop.report import look
from railloop.report.dwell.folder import DwellFolder, thinned

_COLOURS = {"used": look.BLUE, "outlier": look.ORANGE, "over the ceiling": look.VERMILION}


def dwell_by_passengers(folder: DwellFolder) -> go.Figure:
    stops = thinned(folder.stops[folder.stops["removed_by"].isin(["", "unexplained"])])
    at_a_door = ((stops["boarding"] + stops["alighting"]) / stops["doors"]).round(2)
    kinds = np.select([stops["removed_by"] != "", stops["crowding_outlier"] == "True"], [2, 1])
    traces = [
        {
            "name": name,
            "mode": "markers",
            "x": at_a_door[kinds == kind].tolist(),
            "y": stops["dwell_s"][kinds == kind].tolist(),
            "marker": {"color": colour, "size": 4, "opacity": 0.6},
            "hoverinfo": "text+x+y",
            "hovertext": [*map(look.plain, stops["station"][kinds == kind])],
        }
        for kind, (name, colour) in enumerate(_COLOURS.items())
    ]
    filters, ends = folder.summary["settings"]["filters"], [0, at_a_door.max()]
    ceiling_s = [filters["ceiling_s"] + filters["ceiling_passenger_s"] * end for end in ends]
    line = {"color": look.GREY, "width": 1, "dash": "dash"}
    traces.append({"name": "ceiling", "mode": "lines", "x": ends, "y": ceiling_s, "line": line})
    y = {"title": "Measured dwell (s)", "rangemode": "tozero"}
    return look.figure(traces, {"title": "Boarding and alighting at a door"}, y)
