"""The iterations of the objectives `train` and `passenger`: build the problem, solve, simulate, learn."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from railloop.passengers.groups import passenger_groups
from railloop.passengers.model import BuiltinPassengers
from railloop.schemas.actions import Action
from railloop.schemas.commands import Divert
from railloop.schemas.timetable import Timetable
from railloop.simulation.run import Run
from railloop.tms.checker import checked_solution
from railloop.tms.decisions import actions_of
from railloop.tms.learning import learn
from railloop.tms.network import Network
from railloop.tms.operations import Releases
from railloop.tms.planning.decision_point import Attempt, DecisionPoint, Iteration, Planning
from railloop.tms.problem_builder import Prices, ProblemBuilder
from railloop.tms.traffic_state import TrafficState


def optimised(point: DecisionPoint) -> Iterator[Attempt]:
    """Ends at the limit, after an iteration that gains nothing, or when the optimiser has nothing new."""
    planning, run = point.planning, point.expected
    objective, settings = planning.objective, planning.experiment.tms
    planning.progress(f"Objective {objective}, iteration 1: optimising")
    traffic = point.traffic(may_divert=settings.reroute and Divert in planning.store.rail.commands)
    releases: Releases = {}
    tried: list[list[Action]] = []
    best_s = math.inf
    for number in range(1, settings.iterations + 1):
        if number > 1:
            planning.progress(f"Objective {objective}, iteration {number}: optimising")
        built = problem_for(planning, traffic, run, releases, as_travelled=number > 1)
        solve = partial(checked_solution, planning.optimiser, built.problem, built.hint)
        solution = planning.store.solution(objective, solve, number, built.problem, built.hint)
        # A forecast may be wrong, and a fleet may give a course another vehicle than the plan expects.
        may_fail = point.is_forecast or run.world.fleet is not None
        plan = point.with_reasons(actions_of(built, solution.plan, may_fail=may_fail))
        if plan in tried:
            return
        tried.append(plan)
        planning.progress(f"Objective {objective}, iteration {number}: simulating the plan")
        run = point.tried(plan)
        penalties_s, whole_s = built.penalties_s(solution.plan), built.in_seconds(solution.plan.cost)
        simulated_s, gap_s = planning.cost_s(run), whole_s - built.in_seconds(solution.bound)
        predicted_s = round(whole_s - penalties_s - (_overstated_s(point, built) if number == 1 else 0), 1)
        iteration = Iteration(
            predicted_s, simulated_s, solution.status, round(gap_s, 1), round(penalties_s, 1)
        )
        yield Attempt(iteration, run, plan, built.problem)
        if simulated_s + penalties_s >= best_s:
            return
        best_s = simulated_s + penalties_s
        itineraries = run.scenario.infrastructure.itineraries
        elsewhere = {
            name
            for name, each in traffic.scenario.infrastructure.itineraries.items()
            if itineraries.get(name) != each
        }
        releases = learn(built, run.record, releases, elsewhere)


def _takes_other_trains(planning: Planning) -> bool:
    settings = planning.experiment.passengers
    return (
        planning.objective == "passenger"
        and settings.model != "matsim"
        and not settings.wait_for_planned_train
    )


def _overstated_s(point: DecisionPoint, built: ProblemBuilder) -> float:
    """The first problem keeps passengers on their planned trains, and so overstates even the run without a plan."""
    run, reference = point.expected, point.expected.reference
    if not _takes_other_trains(point.planning) or run.journeys is None or reference.journeys is None:
        return 0
    if np.array_equal(run.journeys.rides.course, reference.journeys.rides.course):
        return 0
    network = Network(built.problem)
    if (order := network.following(built.hint)) is None:
        return 0
    return max(0, built.in_seconds(network.plan(order).cost) - point.planning.cost_s(run))


def problem_for(
    planning: Planning, traffic: TrafficState, latest: Run, releases: Releases, *, as_travelled: bool = False
) -> ProblemBuilder:
    """Missed transfers are priced on the latest run. `as_travelled` counts passengers on its trains too."""
    tms, settings = planning.experiment.tms, planning.experiment.passengers
    prices = Prices(diversion_penalty_s=tms.diversion_fee_s, order_penalty_s=tms.change_fee_s)
    if planning.objective == "train" or (reference := latest.reference.journeys) is None:
        return ProblemBuilder(traffic, releases, (), prices)
    router = BuiltinPassengers(settings, {}).router(_with_times_of(latest.timetable, reference.timetable))
    prices = replace(
        prices,
        train_weight=tms.train_weight,
        penalty_s=tms.penalty_s if tms.broken_journey == "penalty" else None,
        worst_weight=tms.worst_weight,
        tolerated_s=tms.tolerated_s,
    )
    takes_others = as_travelled and _takes_other_trains(planning)
    groups = passenger_groups(
        reference, router, settings.stranded_s, latest.journeys if takes_others else None
    )
    return ProblemBuilder(traffic, releases, groups, prices)


def _with_times_of(latest: Timetable, reference: Timetable) -> Timetable:
    """The reference's courses, since its rides name them. A course that was cancelled or changed keeps its old times."""
    courses = []
    for course in reference.courses:
        ran = latest.course.get(course.id, course)
        is_alike = [(c.station, c.stops) for c in ran.calls] == [(c.station, c.stops) for c in course.calls]
        courses.append(ran if is_alike else course)
    return replace(reference, courses=tuple(courses))
