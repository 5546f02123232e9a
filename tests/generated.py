"""Random railways: trees with single track, loops, flat crossings and timetables full of conflicts."""

import random
import string
from itertools import pairwise

from railloop.rail.track.graph import shortest_path
from railloop.schemas.scenario import Disturbance
from railloop.schemas.timetable import Call, Connection, Course, Turn
from tests.railway import STOCK, demand, layout, scenario, timetable, tracks


def random_layout(rng):
    names = string.ascii_uppercase[: rng.randint(3, 9)]
    lines = [
        rng.choice([names[index - 1], rng.choice(names[:index])]) + names[index]
        for index in range(1, len(names))
    ]
    single_share = rng.choice([0, 0.5, 1])
    sections = {
        line: {
            "length_m": rng.randint(700, 4000),
            "speed_kmh": rng.choice([50, 80, 120]),
            "gradient_permille": rng.choice([0, 0, 12, -20]),
            "blocks": rng.randint(1, 3),
            "tracks": ["both"] if rng.random() < single_share else ["forward", "backward"],
        }
        for line in lines
    }
    stations = {}
    for name in names:
        neighbours = [line.replace(name, "") for line in lines if name in line]
        stations[name] = rng.choice([{}, tracks("1"), tracks("1", "2"), tracks("1", "2", "3")])
        if len(neighbours) > 1 and rng.random() < 0.4:
            one, other = rng.sample(neighbours, 2)
            stations[name] = {**stations[name], "crossings": [{"from": [one], "to": [other]}]}
    long_train = {
        **STOCK,
        "id": "long",
        "courses": ["L*"],
        "length_m": 320,
        "acceleration_ms2": 0.4,
        "speed_kmh": 120,
    }
    return layout(*lines, stock=[long_train, {**STOCK, "capacity": 60}], stations=stations, sections=sections)


def random_course(rng, name, graph, start, start_s):
    way = shortest_path(graph, start, rng.choice([station for station in graph if station != start]))
    if rng.random() < 0.1:  # out and back, reversing at the far end
        way += way[-2::-1]
    time_s = start_s
    calls = [Call(way[0], None, time_s, min_dwell_s=20)]
    for before, station in pairwise(way):
        time_s += round(graph[before][station] / rng.uniform(10, 25)) + 30
        stops = rng.random() < 0.7 or way.count(station) == 1 < way.count(way[0])
        dwell_s = rng.choice([5, 30, 200]) * stops
        calls.append(Call(station, time_s, time_s + dwell_s, stops, min(dwell_s, 20)))
        time_s += dwell_s
    return Course(name, tuple(calls))


def random_timetable(rng, track):
    graph = {station.id: {} for station in track.station}
    for section in track.section:
        graph[section.from_][section.to] = graph[section.to][section.from_] = section.length_m
    courses, turns = [], []
    for number in range(rng.randint(2, 12)):
        name = f"{rng.choice('SSL')}{number}"
        if courses and rng.random() < 0.25:
            last = courses[-1]
            start, start_s = last.calls[-1].station, last.end_s + rng.choice([0, 200, 2000])
            turns.append(Turn(last.id, name, rng.choice([0, 120])))
        else:
            start, start_s = rng.choice(list(graph)), rng.randint(1000, 4000)
        courses.append(random_course(rng, name, graph, start, start_s))
    meetings = [
        Connection(feeder.id, arrival, course.id, call, 60, rng.choice([120, 400]))
        for feeder in courses
        for course in courses
        for arrival, there in enumerate(feeder.calls)
        for call, here in enumerate(course.calls[:-1])
        if arrival and feeder is not course and there.station == here.station
        if feeder.stops_at(arrival)
        and course.stops_at(call)
        and 60 <= here.departure_s - there.arrival_s < 600
    ]
    return timetable(
        *courses, turns=tuple(turns), connections=tuple(rng.sample(meetings, min(2, len(meetings))))
    )


def random_case(seed):
    """A layout, a disturbed scenario on it, and a demand that fills some trains."""
    rng = random.Random(seed)
    track = random_layout(rng)
    times = random_timetable(rng, track)
    disturbances = [
        Disturbance(late.id, rng.randrange(len(late.calls) - 1), rng.randint(30, 1500))
        for late in rng.sample(times.courses, rng.randint(1, 2))
    ]
    names = [station.id for station in track.station]
    rows = [
        (rng.choice(names), rng.choice(names), rng.randint(500, 4000), rng.randint(1, 50)) for _ in range(40)
    ]
    return track, scenario(track, times, *disturbances), demand(*rows)
