"""From a disturbance to a problem, and from its plan back to the simulator."""

import pytest

from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.commands import CancelConnection, SetRouteDisallowed
from railloop.schemas.errors import InputError, SolverError
from railloop.schemas.problem import Solution
from railloop.schemas.scenario import Disturbance
from railloop.schemas.timetable import Connection
from railloop.simulation.log import Sent
from railloop.tms.checker import violations
from railloop.tms.fast import FastOptimiser
from railloop.tms.milp import MilpOptimiser
from tests.generated import random_case
from tests.orchestrator.loops import first_problem, loop_of, planned_users, under_plan, users_after
from tests.railway import (
    STOCK,
    course,
    demand,
    double_bookings,
    layout,
    passing,
    scenario,
    timetable,
    users_by_resource,
)

JUNCTION = layout("AJBC", "DJ", blocks=2)


def merging(delay_s=290):
    """The late stopping train reaches the junction just ahead of an express."""
    times = timetable(
        course("slow", ("A", 1000), ("J", 1120, 1130), ("B", 1250, 1260), ("C", 1380)),
        course("fast", ("D", 1310), passing("J", 1420), passing("B", 1520), ("C", 1630)),
    )
    return scenario(JUNCTION, times, Disturbance("slow", 0, delay_s))


def order_at(resource, result):
    return [use.course for use in users_by_resource(result.scenario, result.record)[resource]]


@pytest.mark.parametrize(("on_slow", "on_fast", "first"), [(90, 1, "slow"), (1, 90, "fast")])
def test_the_passenger_objective_sends_the_full_train_first(on_slow, on_fast, first):
    loop = loop_of(JUNCTION, merging(), demand(("A", "C", 900, on_slow), ("D", "C", 900, on_fast)))
    control = loop.control("passenger")
    assert order_at("J-B:1.1", loop.uncontrolled)[0] == "slow"
    assert order_at("J-B:1.1", control.run)[0] == first
    assert (control.chosen == 0) == (first == "slow")


def connecting(changing, aboard, scheduled=False, **settings):
    times = timetable(
        course("feeder", ("A", 1000), ("J", 1120)),
        course("first", ("D", 1100), ("J", 1220, 1260), ("B", 1380)),
        course("second", ("J", 3060), ("B", 3180)),
        connections=(Connection("feeder", 1, "first", 1, 120),) * scheduled,
    )
    track = layout("AJ", "DJB")
    travellers = demand(("A", "B", 900, changing), ("D", "B", 900, aboard))
    return loop_of(track, scenario(track, times, Disturbance("feeder", 0, 220)), travellers, **settings)


@pytest.mark.parametrize("scheduled", [False, True])
@pytest.mark.parametrize(("changing", "departure_s", "delay_s"), [(20, 1460, 70 * 200), (2, 1260, 2 * 1800)])
def test_a_connection_is_held_for_many_and_dropped_for_few(scheduled, changing, departure_s, delay_s):
    """Holding costs all 200 s. Missing it costs those who change 1,800 s."""
    result = connecting(changing, 50, scheduled).control("passenger").run
    assert result.record["first"].departure_s[1] == departure_s
    assert result.passengers.passenger_delay_s.total == delay_s
    cancelled = [e for e in result.log if isinstance(e, Sent) and isinstance(e.command, CancelConnection)]
    assert len(cancelled) == (scheduled and changing == 2)


def test_under_the_penalty_a_connection_is_held_for_anyone():
    result = connecting(2, 50, tms={"broken_journey": "penalty"}).control("passenger").run
    assert result.passengers.broken_transfers == 0


def test_the_next_iteration_learns_what_restarting_costs():
    """A heavy train loses more by stopping at a signal than the first problem allows for."""
    heavy = STOCK | {"id": "heavy", "courses": ["slow"], "acceleration_ms2": 0.1}
    track = layout("AJBC", "DJ", blocks=2, stock=[heavy, STOCK])
    times = timetable(
        course("slow", ("A", 1000), passing("J", 1200), passing("B", 1300), ("C", 1410)),
        course("fast", ("D", 1400), passing("J", 1510), passing("B", 1610), ("C", 1720)),
    )
    case = scenario(track, times, Disturbance("slow", 0, 300))
    loop = loop_of(track, case, demand(("A", "C", 900, 40), ("D", "C", 900, 60)))
    control = loop.control("passenger")
    first, second = control.iterations[:2]
    assert first.predicted_s < control.uncontrolled_s < first.simulated_s
    assert second.simulated_s < first.simulated_s
    assert second.predicted_s == pytest.approx(second.simulated_s, rel=0.02)


def test_a_plan_that_the_checker_rejects_is_never_simulated():
    class Boaster:
        def solve(self, problem, hint):
            plan = FastOptimiser().solve(problem, hint).plan
            return Solution(type(plan)(plan.events, 0), 0)

    with pytest.raises(SolverError, match="not 0 as it states"):
        loop_of(JUNCTION, merging(), optimiser=Boaster()).control("train")


def test_a_simulator_that_lacks_a_command_is_refused_before_it_runs():
    class Deaf(BuiltinSimulator):
        commands = tuple(set(BuiltinSimulator.commands) - {SetRouteDisallowed})

    with pytest.raises(InputError, match="lacks SetRouteDisallowed"):
        loop_of(JUNCTION, merging(), simulator=Deaf())


def test_a_solver_out_of_work_returns_a_plan_no_worse_than_the_uncontrolled_order():
    track, case, travellers = random_case(4)
    loop = loop_of(track, case, travellers)
    built = first_problem(loop, "passenger")
    hurried = FastOptimiser(work_limit=1e-9).solve(built.problem, built.hint)
    best = FastOptimiser().solve(built.problem, built.hint)
    assert violations(built.problem, hurried.plan) == []
    assert hurried.status == "feasible"
    assert hurried.bound <= best.plan.cost < hurried.plan.cost


@pytest.mark.parametrize("objective", ["train", "passenger"])
def test_both_solvers_agree_on_a_built_problem(objective):
    loop = loop_of(JUNCTION, merging(), demand(("A", "C", 900, 10), ("D", "C", 900, 30)))
    problem = first_problem(loop, objective).problem
    assert FastOptimiser().solve(problem).plan.cost == MilpOptimiser().solve(problem).plan.cost > 0


@pytest.mark.parametrize("seed", range(40))
def test_on_any_railway_the_simulator_keeps_the_planned_routes_and_orders_and_the_past(seed):
    track, case, travellers = random_case(seed)
    loop = loop_of(track, case, travellers, tms={"diversion_fee_s": 0})
    built = first_problem(loop, "passenger")
    plan = FastOptimiser().solve(built.problem, built.hint).plan
    assert violations(built.problem, plan) == []
    run = under_plan(loop, built, plan)
    past = [entry for entry in loop.uncontrolled.log if entry.time_s < case.disturbed_from_s]
    assert run.log[: len(past)] == past
    assert double_bookings(run.scenario, run.record) == []
    assert users_after(run, case.disturbed_from_s) == planned_users(built, plan)


def test_a_connection_that_the_disturbance_does_not_touch_is_not_the_dispatchers_to_drop():
    times = timetable(
        course("late", ("X", 100), ("Y", 220)),
        course("feeder", ("A", 1000), ("J", 1120)),
        course("waiting", ("D", 980), ("J", 1100, 1130), ("B", 1250)),
        connections=(Connection("feeder", 1, "waiting", 1, 60),),
    )
    track = layout("XY", "AJB", "DJ")
    loop = loop_of(track, scenario(track, times, Disturbance("late", 0, 100)))
    control = loop.control("train")
    assert control.run.record["waiting"].departure_s[1] == pytest.approx(1120 + 60, abs=1)
    assert control.iterations[0].predicted_s == pytest.approx(100 + 50, abs=3)
