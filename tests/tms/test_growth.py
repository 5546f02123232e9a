"""The work for many trains against that for few. It is counted in function calls, which repeat exactly."""

import cProfile
import pstats
from dataclasses import replace
from functools import cache
from itertools import pairwise

import pytest

from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.commands import Divert
from railloop.schemas.scenario import Disturbance
from railloop.schemas.timetable import Connection
from railloop.settings.layout import Layout
from railloop.simulation.unhindered import UnhinderedRuns
from railloop.tms.decisions import actions_of
from railloop.tms.network import Network
from railloop.tms.problem_builder import Prices, ProblemBuilder
from railloop.tms.traffic_state import TrafficState
from tests.railway import SIGNALLING, STOCK, course, run, scenario, started, timetable, tracks, under_actions


def railway(lines, trains):
    """Single lines with two loops each. Every other train out is late, and waits for one that came in."""
    stations, sections, courses, connections, late = [], [], [], [], []
    for line in range(lines):
        way = [f"{line}{letter}" for letter in "ABCD"]
        stations += [{"id": name, "length_m": 200, **tracks("1", "2", "3")} for name in way]
        sections += [
            {"from": one, "to": other, "length_m": 2000, "speed_kmh": 72, "blocks": 2, "tracks": ["both"]}
            for one, other in pairwise(way)
        ]
        for train in range(trains):
            for side, stops in (("out", way), ("in", way[::-1])):
                calls = ((stop, 900 * train + 120 * number) for number, stop in enumerate(stops))
                courses.append(course(f"{line} {side} {train}", *calls))
            if train % 2:
                connections.append(Connection(f"{line} in {train - 1}", 3, f"{line} out {train}", 0, 60))
                late.append(Disturbance(f"{line} out {train}", 0, 100))
    track = {"signalling": SIGNALLING, "stock": [STOCK], "station": stations, "section": sections}
    return scenario(Layout.model_validate(track), timetable(*courses, connections=tuple(connections)), *late)


def counted(work):
    profile = cProfile.Profile()
    return profile.runcall(work), pstats.Stats(profile).total_calls


@cache
def calls_for_each_train(lines, trains):
    case, unhindered, simulator = (
        railway(lines, trains),
        UnhinderedRuns(BuiltinSimulator()),
        BuiltinSimulator(),
    )
    calls = {}
    record, calls["running"] = counted(lambda: run(case))

    simulator.start(case)
    diversions = [Divert(name, each[-1].id) for name, each in case.infrastructure.diversions.items()]
    _, calls["diverting"] = counted(lambda: simulator.advance(diversions, case.opening_s))

    running = {name: unhindered.running(case, name) for name in record}
    undisturbed = run(replace(case, disturbances=()))
    traffic = TrafficState(case, running, undisturbed, record, -100, lambda name, diversion: running[name])
    _, calls["offering"] = counted(lambda: [traffic.offered(name) for name in record])
    built, calls["building"] = counted(
        lambda: ProblemBuilder(replace(traffic, diverted=None), {}, (), Prices())
    )

    network = Network(built.problem)
    plan = actions_of(built, network.plan(network.following(built.hint)), may_fail=True)
    timed = [(traffic.now_s, action) for action in plan]
    _, calls["steering"] = counted(lambda: under_actions(started(case), *timed))
    return {name: count / len(record) for name, count in calls.items()}


@pytest.mark.parametrize(("lines", "trains"), [(10, 4), (1, 40)], ids=["more lines", "a longer day"])
def test_ten_times_the_trains_take_little_more_work_for_each(lines, trains):
    few, many = calls_for_each_train(1, 4), calls_for_each_train(lines, trains)
    assert {name: ratio for name in few if (ratio := many[name] / few[name]) > 1.3} == {}
