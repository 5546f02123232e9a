"""Cuts a study to the passengers who set out in a window, the trains that they may need, and all who fill those."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from railloop.orchestrator.demand import builtin_passengers
from railloop.passengers.groups import next_best_arrivals_s
from railloop.passengers.model import BuiltinPassengers
from railloop.passengers.router import Router
from railloop.schemas.clock import format_clock
from railloop.schemas.demand import Demand, Flags
from railloop.schemas.errors import Faults, refusal
from railloop.schemas.fields import Locator
from railloop.schemas.journeys import Journeys
from railloop.schemas.scenario import Incident, Scenario
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import Experiment

_FEEDERS_WITHIN_S = 1800


def in_window(
    experiment: Experiment,
    scenario: Scenario,
    incidents: Sequence[Incident],
    demand: Demand | None,
    locate: Locator,
    notes: list[str],
) -> tuple[Scenario, Demand | None]:
    if experiment.timetable.window is None:
        return scenario, demand
    start_s, end_s = experiment.timetable.window
    span = f"from {format_clock(start_s)} to {format_clock(end_s)}"
    place = locate(("timetable", "window"))
    timetable = scenario.timetable
    if not _running(timetable, start_s, end_s):
        first_s, last_s = min(c.start_s for c in timetable.courses), max(c.end_s for c in timetable.courses)
        raise refusal(
            place,
            f"no train runs {span}; they run between {format_clock(first_s)} and {format_clock(last_s)}",
        )
    # An incident's queue may last into the window, and where a fleet's vehicles are follows from the whole morning.
    first_s = min([start_s, *(each.start_s for each in incidents)])
    if experiment.fleet:
        first_s = min(first_s, *(course.start_s for course in timetable.courses))
    riders_trains: set[str] = set()
    if demand is not None:
        demand = replace(demand, counted=(start_s <= demand.time_s) & (demand.time_s < end_s))
        if demand.counted is None or not demand.counted.any():
            raise refusal(place, f"no passenger sets out {span}; widen the window")
        model = builtin_passengers(experiment, scenario)
        plans = model.plan(timetable, demand, experiment.seed)
        delays_s = [
            *(each.delay_s for each in scenario.disturbances),
            *(each.end_s - each.start_s for each in incidents),
        ]
        last_s = _last_arrival_s(plans, model.router(timetable), max(delays_s, default=0))
        end_s = max(end_s, last_s + experiment.passengers.stranded_s)
        is_kept = demand.counted
        if experiment.passengers.model != "matsim":  # which has all its agents in any case
            first_s = _before_any_denial_s(model, plans, first_s)
            is_kept = is_kept | (
                _on_trains(plans, _running(timetable, first_s, end_s)) & (demand.time_s < last_s)
            )
            rides = plans.rides
            riders_trains = {
                timetable.courses[each].id for each in rides.course[is_kept[plans.group[rides.journey]]]
            }
        demand = demand.select(is_kept)
    kept = _running(timetable, first_s, end_s) | riders_trains
    cut = scenario.only(_with_feeders(kept, timetable, first_s))
    with Faults() as faults:
        for index, disturbance in enumerate(scenario.disturbances):
            if disturbance.course not in cut.stock:
                text = f"course {disturbance.course!r} does not run {span}; widen the window"
                faults.add(locate(("disturbance", index, "course")), text)
    notes.append(
        f"For the window, only trains that run from {format_clock(first_s)} to {format_clock(end_s)} were kept"
        + (", with the earlier and later riders who fill them, and their trains." if riders_trains else ".")
    )
    return cut, demand


def _running(timetable: Timetable, start_s: float, end_s: float) -> set[str]:
    return {course.id for course in timetable.courses if course.end_s >= start_s and course.start_s < end_s}


def _last_arrival_s(plans: Journeys, router: Router, delay_s: float) -> float:
    """That of any counted passenger who misses one train, and is delayed besides."""
    is_counted = plans.counted > 0
    missing_s = (
        next_best_arrivals_s(plans, router, late_s)[is_counted[plans.rides.journey]]
        for late_s in {0, delay_s}
    )
    arrivals_s = np.concatenate([plans.arrival_s[is_counted], *missing_s])
    return float(arrivals_s.max(where=np.isfinite(arrivals_s), initial=0)) + delay_s


def _on_trains(journeys: Journeys, courses: set[str]) -> Flags:
    """For each group of the demand: whether any of it rides one of these."""
    is_named = np.array([course.id in courses for course in journeys.timetable.courses], dtype=bool)
    groups = journeys.group[journeys.rides.journey[is_named[journeys.rides.course]]]
    return np.bincount(groups, minlength=len(journeys.demand)) > 0


def _before_any_denial_s(model: BuiltinPassengers, plans: Journeys, start_s: float) -> float:
    """Those whom a full train left behind fill later ones, so the study begins before their queue did."""
    earlier, time_s = plans.timetable.only(_running(plans.timetable, -np.inf, start_s)), plans.demand.time_s
    made = model.execute(plans, earlier)
    was_denied = np.bincount(made.group, made.denied, len(time_s)) > 0
    still_waits = np.bincount(made.group, np.isinf(made.arrival_s), len(time_s)) > 0
    while True:
        is_carried_over = was_denied & (still_waits | _on_trains(made, _running(earlier, start_s, np.inf)))
        if (earliest_s := float(time_s[is_carried_over].min(initial=start_s))) == start_s:
            return start_s
        start_s = earliest_s


def _with_feeders(courses: set[str], timetable: Timetable, start_s: float) -> set[str]:
    """Adds the trains that these wait for, and whose lateness could so reach into the window."""
    waits = [(turn.leaving, turn.arriving) for turn in timetable.turns]
    waits += [(connection.course, connection.feeder) for connection in timetable.connections]
    recent = [pair for pair in waits if timetable.course[pair[1]].end_s >= start_s - _FEEDERS_WITHIN_S]
    while more := {feeder for course, feeder in recent if course in courses} - courses:
        courses = courses | more
    return courses
