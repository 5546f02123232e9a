"""Small railways for tests, with numbers that can be worked by hand.

The standard train is 100 m long, runs at 20 m/s, and accelerates and brakes at 1 m/s2. So a start or a
stop takes 20 s and 200 m, and 2,000 m from stop to stop take 120 s. A route is asked for 10 s before the
train would have to brake, and released 5 s after its tail has left.
"""

from itertools import pairwise

import numpy as np

from railloop.metrics.log import occupations
from railloop.rail.simulator import BuiltinSimulator
from railloop.rail.track.build import build_infrastructure
from railloop.rail.track.stock import stock_by_course
from railloop.schemas.demand import Demand
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Call, Course, Station, Timetable
from railloop.settings.layout import Layout
from railloop.simulation.rail_link import RailLink
from railloop.simulation.simulation import Simulation
from railloop.simulation.world import World

STOCK = {
    "id": "standard",
    "length_m": 100,
    "speed_kmh": 72,
    "acceleration_ms2": 1,
    "braking_ms2": 1,
    "seats": 50,
    "capacity": 100,
}
SIGNALLING = {"setup_s": 4, "sight_s": 6, "release_s": 5}


def course(name, *calls, **more):
    """A call is a Call, (station, time) or (station, arrival, departure). None is no time."""
    made = [c if isinstance(c, Call) else Call(c[0], c[1], c[-1], min_dwell_s=0) for c in calls]
    return Course(name, tuple(made), **more)


def passing(station, time_s=None):
    return Call(station, time_s, time_s, stops=False)


def timetable(*courses, stations=(), **more):
    named = {station.id: station for station in stations}
    ids = dict.fromkeys(call.station for each in courses for call in each.calls)
    return Timetable(tuple(({name: Station(name) for name in ids} | named).values()), courses, **more)


def layout(*lines, stock=(STOCK,), stations=None, sections=None, **section):
    """Each line is a string of one-letter stations, 2,000 m apart. `sections` is by two letters."""
    pairs = dict.fromkeys(one + other for line in lines for one, other in pairwise(line))
    return Layout.model_validate(
        {
            "signalling": SIGNALLING,
            "stock": stock,
            "station": [
                {"id": name, "length_m": 200, **(stations or {}).get(name, {})}
                for name in dict.fromkeys("".join(lines))
            ],
            "section": [
                {"from": one, "to": other, "length_m": 2000, "speed_kmh": 72, **section}
                | (sections or {}).get(one + other, {})
                for one, other in pairs
            ],
        }
    )


def tracks(*names):
    return {"tracks": [{"id": name} for name in names]}


def scenario(track, times, *disturbances, **more):
    infrastructure, _ = build_infrastructure(track, times)
    return Scenario(times, infrastructure, stock_by_course(track, times), disturbances, **more)


def started(case, simulator=None, **world):
    return Simulation(World(case, **world), RailLink(simulator or BuiltinSimulator()))


def simulate(simulator, case):
    return started(case, simulator).finish().log


def run(case):
    return started(case).finish().record


def under_actions(simulation, *timed):
    """The run in which each action is taken at its time. An author may follow the action."""
    for time_s, *action in timed:
        simulation.advance(time_s)
        simulation.apply(*action)
    return simulation.finish()


def demand(*rows):
    """Rows of origin, destination, time and passengers."""
    stations = tuple(dict.fromkeys(name for row in rows for name in row[:2]))
    origin, destination = (np.array([stations.index(row[end]) for row in rows]) for end in (0, 1))
    times_s, passengers = np.array([row[2] for row in rows], float), np.array([row[3] for row in rows])
    return Demand(stations, origin, destination, times_s, passengers)


def users_by_resource(case, record):
    """For each resource, its occupations in order of time."""
    found = {}
    for occupation in sorted(occupations(case, record), key=lambda each: (each.start_s, each.end_s)):
        found.setdefault(occupation.resource, []).append(occupation)
    return found


def double_bookings(case, record):
    return [
        (earlier, later)
        for users in users_by_resource(case, record).values()
        for earlier, later in pairwise(users)
        if later.start_s < earlier.end_s
    ]
