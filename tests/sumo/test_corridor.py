"""The loop on the bundled example, with real SUMO."""

import json
from itertools import pairwise

import pytest

from railloop.orchestrator.examples import experiment_of
from railloop.orchestrator.loop import Loop
from railloop.orchestrator.study import read_study
from railloop.rail.simulator import BuiltinSimulator
from railloop.simulation.unhindered import UnhinderedRuns
from railloop.tms.fast import FastOptimiser
from tests.orchestrator.loops import first_problem, planned_users, under_plan, users_after
from tests.railway import double_bookings

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("sumo")]


@pytest.fixture(scope="module")
def study():
    return read_study(experiment_of("corridor"), {}, lambda step: None)


def test_control_lowers_delay(command, tmp_path):
    settings = "--set", "rail.simulator=sumo", "--set", "tms.iterations=1"
    assert command("run", experiment_of("corridor"), "--out", tmp_path, *settings)[0] == 0
    variants = json.loads((tmp_path / "summary.json").read_text())["variants"]
    for objective in ("train", "passenger"):
        measure = f"{objective}_delay_s"
        assert variants[objective][measure]["total"] < variants["uncontrolled"][measure]["total"]


def test_the_planned_orders_are_kept(study, sumo):
    loop, from_s = Loop(study, sumo, FastOptimiser(), lambda step: None), study.world.disturbed_from_s
    built = first_problem(loop, "train")
    plan = FastOptimiser().solve(built.problem, built.hint).plan
    run = under_plan(loop, built, plan)
    assert users_after(run, from_s) == planned_users(built, plan) != users_after(loop.uncontrolled, from_s)
    assert double_bookings(run.scenario, run.record) == []
    assert run.train_delay_s.total < loop.uncontrolled.train_delay_s.total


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
