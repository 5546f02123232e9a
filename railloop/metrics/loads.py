"""How full the trains are."""

import numpy as np
import pandas as pd

from railloop.schemas.demand import Floats, Ints
from railloop.schemas.journeys import Journeys
from railloop.schemas.stock import Stock


class _Loads:
    """Arrays over all calls of the timetable, course by course."""

    def __init__(self, journeys: Journeys, stock: dict[str, Stock]) -> None:
        courses, rides = journeys.timetable.courses, journeys.rides
        self.lengths = [len(course.calls) for course in courses]
        first = np.cumsum([0, *self.lengths])
        self.board, self.alight = first[rides.course] + rides.board, first[rides.course] + rides.alight
        self.boarding, self.alighting = (
            np.bincount(calls, journeys.passengers[rides.journey], first[-1]).astype(np.int64)
            for calls in (self.board, self.alight)
        )
        self.leaving: Ints = np.cumsum(self.boarding - self.alighting)
        self.seats = np.repeat([stock[course.id].seats for course in courses], self.lengths)


def loads_table(journeys: Journeys, stock: dict[str, Stock]) -> pd.DataFrame:
    """For each call: who gets off and on, and the load as the train leaves."""
    courses, loads = journeys.timetable.courses, _Loads(journeys, stock)
    return pd.DataFrame(
        {
            "course": [course.id for course in courses for _ in course.calls],
            "station": [call.station for course in courses for call in course.calls],
            "call": [number for length in loads.lengths for number in range(length)],
            "alighting": loads.alighting,
            "boarding": loads.boarding,
            "load": loads.leaving,
            "seats": loads.seats,
            "capacity": np.repeat([stock[course.id].capacity for course in courses], loads.lengths),
        }
    )


def standing_s(journeys: Journeys, stock: dict[str, Stock]) -> Floats:
    """Each journey's expected time without a seat, if all aboard have the same chance of one."""
    loads = _Loads(journeys, stock)
    calls = [call for course in journeys.timetable.courses for call in course.calls]
    times_s = np.array(
        [call.departure_s if call.arrival_s is None else call.arrival_s for call in calls], float
    )
    share = np.maximum(0, loads.leaving - loads.seats) / np.maximum(1, loads.leaving)
    stood_s = np.cumsum([0, *np.nan_to_num(share[:-1] * np.diff(times_s))])
    each_s = stood_s[loads.alight] - stood_s[loads.board]
    return np.bincount(journeys.rides.journey, each_s, len(journeys)).astype(np.float64)
