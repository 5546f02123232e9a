"""Cuts a study to the passengers who set out in a window, and the trains that they may need."""

import numpy as np

from railloop.passengers.groups import next_best_arrivals_s
from railloop.passengers.model import BuiltinPassengers
from railloop.schemas.clock import format_clock
from railloop.schemas.demand import Demand
from railloop.schemas.errors import Faults, refusal
from railloop.schemas.fields import Locator
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import Experiment

_FEEDERS_WITHIN_S = 1800


def in_window(
    experiment: Experiment, scenario: Scenario, demand: Demand | None, locate: Locator, notes: list[str]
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
    if demand is not None:
        demand = demand.select((start_s <= demand.time_s) & (demand.time_s < end_s))
        if not len(demand):
            raise refusal(place, f"no passenger sets out {span}; widen the window")
        end_s = max(end_s, _last_need_s(experiment, scenario, demand))
    start_s = min(
        [start_s, *(each.start for each in experiment.incident)]
    )  # its queue may last into the window
    cut = scenario.only(_with_feeders(_running(timetable, start_s, end_s), timetable, start_s))
    with Faults() as faults:
        for index, disturbance in enumerate(scenario.disturbances):
            if disturbance.course not in cut.stock:
                text = f"course {disturbance.course!r} does not run {span}; widen the window"
                faults.add(locate(("disturbance", index, "course")), text)
    notes.append(
        f"For the window, only trains that run from {format_clock(start_s)} to {format_clock(end_s)} were kept."
    )
    return cut, demand


def _running(timetable: Timetable, start_s: float, end_s: float) -> set[str]:
    return {course.id for course in timetable.courses if course.end_s >= start_s and course.start_s < end_s}


def _last_need_s(experiment: Experiment, scenario: Scenario, demand: Demand) -> float:
    """The last arrival of anyone who misses one train, and time beyond that for the delays and for more."""
    model = BuiltinPassengers(experiment.passengers, {})
    plans = model.plan(scenario.timetable, demand, experiment.seed)
    delay_s = max(
        [
            0,
            *(each.delay_s for each in scenario.disturbances),
            *(each.duration_s for each in experiment.incident),
        ]
    )
    router = model.router(scenario.timetable)
    arrivals_s = np.concatenate(
        [plans.arrival_s, *(next_best_arrivals_s(plans, router, s) for s in {0, delay_s})]
    )
    return (
        float(arrivals_s.max(where=np.isfinite(arrivals_s), initial=0))
        + delay_s
        + experiment.passengers.stranded_s
    )


def _with_feeders(courses: set[str], timetable: Timetable, start_s: float) -> set[str]:
    """Adds the trains that these wait for, and whose lateness could so reach into the window."""
    waits = [(turn.leaving, turn.arriving) for turn in timetable.turns]
    waits += [(connection.course, connection.feeder) for connection in timetable.connections]
    recent = [pair for pair in waits if timetable.course[pair[1]].end_s >= start_s - _FEEDERS_WITHIN_S]
    while more := {feeder for course, feeder in recent if course in courses} - courses:
        courses = courses | more
    return courses
