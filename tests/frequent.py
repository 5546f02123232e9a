"""A small frequent service with a fork, as files.

    A - B - C - D - E - F - G      line 1 runs to G and line 2 to I, each every 6 minutes
                     \\ H - I

Stops are 600 m apart, which takes 60 s at the least and 65 s in the timetable. The published dwell is 25 s.
"""

import csv
from itertools import pairwise, permutations

import tomli_w

from railloop.orchestrator.loop import Loop
from railloop.orchestrator.study import read_study
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.clock import format_clock
from railloop.tms.fast import FastOptimiser

LINES = {"1": "ABCDEFG", "2": "ABCDEHI"}
START_S = 7 * 3600
STOCK = {"id": "unit", "length_m": 60, "speed_kmh": 54, "acceleration_ms2": 0.75, "braking_ms2": 0.75}


def _write(path, rows):
    with path.open("w", newline="") as file:
        csv.writer(file).writerows(rows)


def _feed(folder, trains, first_s):
    folder.mkdir()
    trips, times = [("route_id", "service_id", "trip_id")], []
    for number, (line, way) in enumerate(LINES.items()):
        for train in range(trains):
            out_s = first_s + 180 * number + 360 * train
            for name, stops, start_s in (("out", way, out_s), ("in", way[::-1], out_s + 845)):
                trips.append((line, "daily", f"{line}-{name}-{train}"))
                for call, stop in enumerate(stops):
                    arrival_s, departure_s = (
                        start_s + 90 * call - 25 * bool(call),
                        start_s + 90 * call - 25 * (call == 6),
                    )
                    times.append(
                        (trips[-1][2], call, stop, format_clock(arrival_s), format_clock(departure_s))
                    )
    _write(folder / "trips.txt", trips)
    _write(
        folder / "stop_times.txt",
        [("trip_id", "stop_sequence", "stop_id", "arrival_time", "departure_time"), *times],
    )
    _write(folder / "stops.txt", [("stop_id", "stop_name"), *((stop, stop) for stop in "ABCDEFGHI")])
    _write(
        folder / "routes.txt",
        [("route_id", "route_short_name", "route_type"), *((line, line, 0) for line in LINES)],
    )
    _write(
        folder / "calendar_dates.txt", [("service_id", "date", "exception_type"), ("daily", "20270105", 1)]
    )


def _layout(on_sight, capacity, single):
    hops = dict.fromkeys(hop for way in LINES.values() for hop in pairwise(way))
    stations = []
    for stop in "ABCDEFGHI":
        before, after = [a for a, b in hops if b == stop], [b for a, b in hops if a == stop]
        sides = (
            [{"from": before, "to": after}, {"from": after, "to": before}] if before and after else [{}, {}]
        )
        tracks = [{"id": str(number), **side} for number, side in enumerate(sides, start=1)]
        light = {"separation_s": 20, "crossover": stop in "BDE"} if on_sight else {}
        stations.append({"id": stop, "length_m": 70, "tracks": tracks, **light})
    signals = {"on_sight": True} if on_sight else {"blocks": 2}
    return {
        "stock": [STOCK | {"seats": capacity // 3, "capacity": capacity, "cars": 2, "doors": 4}],
        "station": stations,
        "section": [
            {"from": a, "to": b, "length_m": 600, "speed_kmh": 54}
            | ({"tracks": ["both"]} if a + b in single else signals)
            for a, b in hops
        ],
    }


def write_experiment(
    folder, *, trains=6, on_sight=False, each_pair=30, capacity=150, first_s=START_S, single=(), **settings
):
    """`each_pair` passengers travel between any two stops, for ten minutes from 18 minutes after the first train.

    `single` names the sections that have one track, such as "CD".
    """
    folder.mkdir(exist_ok=True)
    _feed(folder / "feed", trains, first_s)
    (folder / "layout.toml").write_text(tomli_w.dumps(_layout(on_sight, capacity, single)))
    rows = [
        (a, b, first_s + 1080 + round(600 * (number + index / 72) / each_pair), 1)
        for index, (a, b) in enumerate(permutations("ABCDEFGHI", 2))
        for number in range(each_pair)
    ]
    _write(folder / "demand.csv", [("origin", "destination", "time", "passengers"), *rows])
    experiment = {
        "timetable": {"file": "feed", "min_dwell_s": 15} | settings.pop("timetable", {}),
        "layout": {"file": "layout.toml"},
        **({"demand": {"file": "demand.csv"}} if each_pair else {}),
        **settings,
    }
    (folder / "experiment.toml").write_text(tomli_w.dumps(experiment))
    return folder / "experiment.toml"


def loop_from(experiment, **overrides):
    study = read_study(experiment, overrides, lambda step: None)
    return Loop(study, BuiltinSimulator(), FastOptimiser(), lambda step: None)


def incident(start="C", end="D", after_s=1200, duration_s=600, **more):
    return {"from": start, "to": end, "start": START_S + after_s, "duration_s": duration_s, **more}
