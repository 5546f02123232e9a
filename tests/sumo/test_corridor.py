"""The loop on the bundled example, with real SUMO."""

import json
from itertools import pairwise

import pytest

from railloop.metrics.log import read_log
from railloop.metrics.trains import train_delay
from railloop.orchestrator.examples import experiment_of
from railloop.orchestrator.loop import Loop
from railloop.orchestrator.simulate import simulate
from railloop.orchestrator.study import read_study
from railloop.simulation.unhindered import UnhinderedRuns
from railloop.rail.simulator import BuiltinSimulator
from railloop.tms.decisions import decisions_of
from railloop.tms.execution import PlanController
from railloop.tms.fast import FastOptimiser
from tests.orchestrator.loops import first_problem
from tests.railway import double_bookings

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("sumo")]


@pytest.fixture(scope="module")
def study():
    return read_study(experiment_of("corridor"), {}, lambda step: None)


def orders(scenario, passages):
    """For each resource, the courses that take it, given the courses and routes in order of reservation."""
    infrastructure, found = scenario.infrastructure, {}
    for course, index in passages:
        for part in infrastructure.routes[infrastructure.itineraries[course].routes[index]].parts:
            for resource in part.resources:
                found.setdefault(resource, []).append(course)
    return found


def test_control_lowers_delay(command, tmp_path):
    settings = "--set", "rail.simulator=sumo", "--set", "tms.iterations=1"
    assert command("run", experiment_of("corridor"), "--out", tmp_path, *settings)[0] == 0
    variants = json.loads((tmp_path / "summary.json").read_text())["variants"]
    for objective in ("train", "passenger"):
        measure = f"{objective}_delay_s"
        assert variants[objective][measure]["total"] < variants["uncontrolled"][measure]["total"]


def test_the_planned_orders_are_kept(study, sumo):
    scenario, loop = study.scenario, Loop(study, sumo, FastOptimiser(), lambda step: None)
    built = first_problem(loop, "train")
    decisions = decisions_of(built, FastOptimiser().solve(built.problem, built.hint).plan)
    controller = PlanController(scenario.timetable, decisions, scenario.disturbed_from_s)
    record = read_log(scenario, simulate(sumo, scenario, controller))
    planned = list(decisions.planned_s)

    def as_run(times):
        return orders(scenario, sorted(planned, key=lambda passage: times[passage[0]].reserved_s[passage[1]]))

    assert as_run(record) == orders(scenario, planned) != as_run(loop.uncontrolled.record)
    assert double_bookings(scenario, record) == []
    assert train_delay(scenario.timetable, record).total < loop.uncontrolled.train_delay_s.total


@pytest.mark.parametrize("how", [UnhinderedRuns.fastest, UnhinderedRuns.timed])
def test_unhindered_running_times_agree_within_3_percent_from_stop_to_stop(study, sumo, how):
    def legs_s(simulator):
        record = how(UnhinderedRuns(simulator), study.scenario)
        return [
            record[course.id].arrival_s[to] - record[course.id].departure_s[start]
            for course in study.scenario.timetable.courses
            for start, to in pairwise(filter(course.stops_at, range(len(course.calls))))
        ]

    assert legs_s(sumo) == pytest.approx(legs_s(BuiltinSimulator()), rel=0.03)
