"""Runs the loop on a scenario that came from no file."""

from itertools import groupby

from railloop.orchestrator.loop import Loop
from railloop.orchestrator.study import Study
from railloop.passengers.model import BuiltinPassengers
from railloop.rail.simulator import BuiltinSimulator
from railloop.settings.experiment import Experiment
from railloop.simulation.running_times import RunningTimes
from railloop.simulation.world import World
from railloop.tms.decisions import actions_of
from railloop.tms.fast import FastOptimiser
from railloop.tms.planning.decision_point import DecisionPoint
from railloop.tms.planning.optimising import problem_for


def loop_of(track, case, travellers=None, simulator=None, optimiser=None, world=None, **settings):
    experiment = Experiment.model_validate({"timetable": {"file": "none"}, **settings})
    model = BuiltinPassengers(
        experiment.passengers, {name: stock.capacity for name, stock in case.stock.items()}
    )
    whole = World(case, running_times=RunningTimes(case.performance), **world or {})
    study = Study(experiment, whole, track, False, travellers, (), (), model, case)
    return Loop(study, simulator or BuiltinSimulator(), optimiser or FastOptimiser(), lambda step: None)


def decision_point(loop, objective):
    """As the first disturbance shows."""
    simulation = loop.simulation()
    simulation.advance(loop.world.disturbed_from_s)
    return DecisionPoint(loop.planning(objective), simulation, loop.uncontrolled)


def first_problem(loop, objective):
    point = decision_point(loop, objective)
    traffic = point.traffic(may_divert=loop.study.experiment.tms.reroute)
    return problem_for(point.planning, traffic, loop.uncontrolled, {})


def under_plan(loop, built, plan):
    return decision_point(loop, "train").tried(list(actions_of(built, plan)))


def planned_users(built, plan):
    """For each resource, the courses that the plan gives it to, in order."""
    routes = built.traffic.scenario.infrastructure.routes
    reserving = {
        step: (name, route) for name, own in built.courses.items() for step, route in own.reserving.items()
    }
    steps = ((event.train, event.operation) for event in plan.events)
    return _users(routes, (reserving[step] for step in steps if step in reserving))


def users_after(run, time_s):
    """The same for what a run reserved after a time."""
    infrastructure = run.scenario.infrastructure
    reserved = sorted(
        (reserved_s, place, name, route)
        for name, times in run.record.items()
        for place, (route, reserved_s) in enumerate(
            zip(infrastructure.itineraries[name].routes, times.reserved_s, strict=True)
        )
        if reserved_s > time_s
    )
    return _users(infrastructure.routes, (each[2:] for each in reserved))


def _users(routes, reservations):
    found = {}
    for name, route in reservations:
        for part in routes[route].parts:
            for resource in part.resources:
                found.setdefault(resource, []).append(name)
    return {resource: [name for name, _ in groupby(names)] for resource, names in found.items()}
