"""Days on a small metro in the built-in simulator, and an operator's imperfect records of them.

A main line runs from A to G, with a wait for the timetable at F. A few trains run on a branch from D to Z.
"""

import csv
import math
from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
import tomli_w

from railloop.passengers.model import BuiltinPassengers
from railloop.schemas.scenario import Disturbance
from railloop.settings.distributions import Draws
from railloop.settings.experiment import PassengerSettings
from railloop.simulation.world import Travel
from tests import railway

STOCK = railway.STOCK | {"cars": 1, "doors": 3}
START_S, HEADWAY_S, TRAINS = 7 * 3600, 300, 30
RUN_S, PLANNED_DWELL_S, TIMING_STOP_S = 120, 15, 300


def _course(name, stations, time_s):
    calls = [(stations[0], None, time_s)]
    for station in stations[1:]:
        arrival_s = time_s + RUN_S
        time_s = arrival_s + (TIMING_STOP_S if station == "F" else PLANNED_DWELL_S)
        calls.append((station, arrival_s, None if station == stations[-1] else time_s))
    return railway.course(name, *calls)


TIMETABLE = railway.timetable(
    *(_course(f"M{n}", "ABCDEFG", START_S + n * HEADWAY_S) for n in range(TRAINS)),
    *(_course(f"B{n}", "DYZ", START_S + (n + 1) * 5000) for n in range(2)),
)
LAYOUT = railway.layout(
    "ABCDEFG",
    "DYZ",
    stock=(STOCK,),
    stations={
        "D": {
            "tracks": [{"id": "main", "from": ["C"], "to": ["E"]}, {"id": "bay", "from": ["Y"], "to": ["Y"]}]
        },
        "F": railway.tracks("1", "2", "3"),
    },
)


def trips(rng):
    """Origin, destination and time on the platform. They come in waves, as from buses, so that loads vary."""
    found, busy = [], rng.uniform(0.1, 1.2)
    for start_s in range(START_S - HEADWAY_S, START_S + (TRAINS - 1) * HEADWAY_S, HEADWAY_S):
        for index, origin in enumerate("ABCDEF"):
            onward = [*"ABCDEFG"[index + 1 :]]
            count = rng.poisson(busy * rng.gamma(1.5, 40 if origin == "A" else 14))
            destinations = rng.choice(onward, count, p=rng.dirichlet([0.4] * len(onward))).tolist()
            destinations += ["Z"] * (origin == "B")
            times_s = rng.integers(0, HEADWAY_S, len(destinations)) + start_s + index * 150
            found += [(origin, *each) for each in zip(destinations, times_s.tolist(), strict=True)]
    return sorted(found, key=lambda trip: trip[2])


def live_run(case, model, demand):
    if model.model == "subprocess":  # it counts no passengers, and boarding them takes most of the time
        return railway.started(case, dwell=model).finish().record
    capacities = dict.fromkeys(case.stock, STOCK["capacity"])
    passengers = BuiltinPassengers(PassengerSettings(transfer_s=60), capacities)
    travel = Travel(passengers, passengers.plan(case.timetable, demand, 0), stranded_s=3600, patience_s=0)
    return railway.started(case, dwell=model, passengers=travel).finish().record


def simulated_days(model, days, seed):
    """For each day, the record of the run and the trips."""
    plain = railway.scenario(LAYOUT, TIMETABLE)
    for day in range(days):
        rng = np.random.default_rng([seed, day])
        late = tuple(Disturbance(course.id, 0, float(rng.integers(90))) for course in TIMETABLE.courses)
        case, own = replace(plain, disturbances=late), trips(rng)
        demand = railway.demand(*((*trip, 1) for trip in own))
        yield live_run(case, model.with_draws(Draws(seed, day)), demand), own


def write_records(folder, model, days, seed=0):
    """Times are measured to the second, with an error, and one stop in eight is spoilt. Returns the TOML file."""
    rng = np.random.default_rng(seed)
    movements, rides = [], []
    for day, (record, own) in enumerate(simulated_days(model, days, seed)):
        midnight = datetime(2024, 3, 1) + timedelta(day)

        def stamp(time_s, midnight=midnight):
            return "" if time_s is None or math.isnan(time_s) else str(midnight + timedelta(0, round(time_s)))

        for course in TIMETABLE.courses:
            times = zip(course.calls, record[course.id].arrival_s, record[course.id].departure_s, strict=True)
            for call, *true_s in times:
                for times_s in _spoilt(*rng.normal(true_s, 0.5), rng):
                    movements.append(
                        [course.id, call.station, *map(stamp, (call.arrival_s, call.departure_s, *times_s))]
                    )
        rides += [[origin, destination, stamp(time_s - 60)] for origin, destination, time_s in own]
        rides += [["C", "", stamp(START_S)], ["C", "C", stamp(START_S)]] * 5
    rng.shuffle(movements)
    header = ["train", "station", "planned_arrival", "planned_departure", "arrival", "departure"]
    for name, rows in (
        ("movements", [header, *movements]),
        ("rides", [["In_station", "Out_station", "In_time"], *rides]),
    ):
        with (folder / f"{name}.csv").open("w", newline="") as file:
            csv.writer(file).writerows(rows)
    (folder / "stock.toml").write_text(tomli_w.dumps({"stock": [STOCK]}))
    tables = {
        "movements": {"files": "movements.csv"},
        "demand": {"files": "rides.csv"},
        "layout": {"file": "stock.toml"},
    }
    (folder / "calibration.toml").write_text(tomli_w.dumps(tables))
    return folder / "calibration.toml"


def _spoilt(arrival_s, departure_s, rng):
    """The rows that a stop gets."""
    faults = [
        [(None, departure_s)],
        [(arrival_s, None)],
        [(departure_s, arrival_s)],
        [(arrival_s, arrival_s + 2)],
        [(arrival_s, departure_s + 3600)],
        [(arrival_s - rng.uniform(20, 100), departure_s)],
        [(arrival_s, departure_s + rng.uniform(20, 100))],
        [(arrival_s, departure_s)] * 2,
    ]
    return faults[rng.integers(len(faults))] if rng.random() < 1 / 8 else [(arrival_s, departure_s)]


def rate_per_s(history, station, time_s):
    slices = (each for each in history.platform if each.station == station)
    return sum(each.rate_per_s for each in slices if 0 <= time_s - each.from_s < history.slice_s)
