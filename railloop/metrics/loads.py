"""How full the trains are."""

import numpy as np
import pandas as pd

from railloop.schemas.demand import Floats, Ints
from railloop.schemas.journeys import Journeys
from railloop.schemas.stock import Stock


class Loads:
    """Arrays over all calls of the timetable, course by course. `passengers` is by journey."""

    def __init__(self, journeys: Journeys, stock: dict[str, Stock], passengers: Ints) -> None:
        courses, rides = journeys.timetable.courses, journeys.rides
        self.lengths = [len(course.calls) for course in courses]
        first = np.cumsum([0, *self.lengths])
        self.board, self.alight = first[rides.course] + rides.board, first[rides.course] + rides.alight
        self.boarding, self.alighting = (
            np.bincount(calls, passengers[rides.journey], first[-1]).astype(np.int64)
            for calls in (self.board, self.alight)
        )
        self.leaving: Ints = np.cumsum(self.boarding - self.alighting)
        self.seats = np.repeat([stock[course.id].seats for course in courses], self.lengths)


def loads_table(journeys: Journeys, stock: dict[str, Stock]) -> pd.DataFrame:
    """For each call: who gets off and on, and the load as the train leaves."""
    courses, loads = journeys.timetable.courses, Loads(journeys, stock, journeys.passengers)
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


def weighted_delays(
    load: Ints, alighting: Ints, arrival_late_s: Floats, departure_late_s: Floats
) -> dict[str, np.ndarray]:
    """The delay on leaving times the load, and the delay on arriving times those who alight."""
    return {
        "cross_sectional_delay_s": (np.fmax(0, departure_late_s) * load).round(1),
        "arrival_delay_s": (np.fmax(0, arrival_late_s) * alighting).round(1),
    }


def weighted_loads(journeys: Journeys, stock: dict[str, Stock], late_s: Floats) -> pd.DataFrame:
    """The loads table with the weighted delays of the counted passengers. `late_s` has arrivals and departures."""
    counted = Loads(journeys, stock, journeys.counted)
    return loads_table(journeys, stock).assign(**weighted_delays(counted.leaving, counted.alighting, *late_s))


def times_s(journeys: Journeys) -> Floats:
    """Arrivals and departures of every call of the timetable that the journeys were made in."""
    calls = [
        (call.arrival_s, call.departure_s) for course in journeys.timetable.courses for call in course.calls
    ]
    return np.array(calls, dtype=np.float64).T


def standing_s(journeys: Journeys, stock: dict[str, Stock]) -> Floats:
    """Each journey's expected time without a seat, if all aboard have the same chance of one."""
    loads = Loads(journeys, stock, journeys.passengers)

    share = np.maximum(0, loads.leaving - loads.seats) / np.maximum(1, loads.leaving)
    stood_s = np.cumsum([0, *np.nan_to_num(share[:-1] * np.diff(np.fmin(*times_s(journeys))))])
    each_s = stood_s[loads.alight] - stood_s[loads.board]
    return np.bincount(journeys.rides.journey, each_s, len(journeys)).astype(np.float64)
