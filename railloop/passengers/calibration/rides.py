"""Journeys as rides, and what those mean for each call."""

from itertools import accumulate

import numpy as np
import pandas as pd

from railloop.schemas.journeys import Journeys
from railloop.schemas.timetable import Timetable


def call_table(as_run: Timetable) -> pd.DataFrame:
    """A row for each call, course by course. Rides name their ends by these rows."""
    rows = [
        (call.station, course.calls[-1].station, course.stops_at(number), call.due_s, call.time_s)
        for course in as_run.courses
        for number, call in enumerate(course.calls)
    ]
    table = pd.DataFrame(rows, columns=["station", "terminus", "stops", "arrival_s", "departure_s"])
    return table.astype({"arrival_s": float, "departure_s": float})


def ride_table(journeys: Journeys, calls: pd.DataFrame, transfer_s: float) -> pd.DataFrame:
    """A journey with changes is several rides. Each later one is `ready_s` once its passengers have changed."""
    rides = journeys.rides
    first_row = np.array([0, *accumulate(len(course.calls) for course in journeys.timetable.courses)])
    board, alight = (first_row[rides.course] + call for call in (rides.board, rides.alight))
    has_changed = np.diff(rides.journey, prepend=-1) == 0
    changed_s = np.roll(calls["arrival_s"].to_numpy()[alight], 1) + transfer_s
    ready_s = np.where(has_changed, changed_s, journeys.demand.time_s[journeys.group[rides.journey]])
    passengers = journeys.passengers[rides.journey]
    return pd.DataFrame(
        {
            "board": board,
            "alight": alight,
            "ready_s": ready_s,
            "has_changed": has_changed,
            "passengers": passengers,
        }
    )


def exchanges(rides: pd.DataFrame, calls: pd.DataFrame) -> pd.DataFrame:
    """`boarding`, `alighting` and the `load` on arrival, for each call.

    `boarding` counts only those who were there when the train came. The others ride too, but a long dwell
    lets more of them on, so counting them would mistake an effect of the dwell for its cause.
    """
    was_waiting = rides["ready_s"].to_numpy() <= calls["arrival_s"].to_numpy()[rides["board"]]

    def count(end: str, weights: pd.Series) -> np.ndarray:
        return np.bincount(rides[end], weights, len(calls))

    alighting = count("alight", rides["passengers"])
    gain = count("board", rides["passengers"]) - alighting
    boarding = count("board", rides["passengers"] * was_waiting)
    return pd.DataFrame({"boarding": boarding, "alighting": alighting, "load": np.cumsum(gain) - gain})
