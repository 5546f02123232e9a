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


def with_weighted_delays(
    loads: pd.DataFrame, arrival_late_s: Floats, departure_late_s: Floats
) -> pd.DataFrame:
    """Adds the delay on leaving times the load, and the delay on arriving times those who alight."""
    return loads.assign(
        cross_sectional_delay_s=(loads["load"] * np.fmax(0, departure_late_s)).round(1),
        arrival_delay_s=(loads["alighting"] * np.fmax(0, arrival_late_s)).round(1),
    )


def times_s(journeys: Journeys) -> Floats:
    """Arrivals and departures of every call of the timetable that the journeys were made in."""
    calls = [
        (call.arrival_s, call.departure_s) for course in journeys.timetable.courses for call in course.calls
    ]
    return np.array(calls, dtype=np.float64).T


def standing_s(journeys: Journeys, stock: dict[str, Stock]) -> Floats:
    """Each journey's expected time without a seat, if all aboard have the same chance of one."""
    loads = _Loads(journeys, stock)

    share = np.maximum(0, loads.leaving - loads.seats) / np.maximum(1, loads.leaving)
    stood_s = np.cumsum([0, *np.nan_to_num(share[:-1] * np.diff(np.fmin(*times_s(journeys))))])
    each_s = stood_s[loads.alight] - stood_s[loads.board]
    return np.bincount(journeys.rides.journey, each_s, len(journeys)).astype(np.float64)
