"""The iterations of the objective `retiming`: solve the LP around a run, and simulate its answer."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from railloop.metrics.rides import loaded_calls, rides_table
from railloop.schemas.actions import Action, Hold, Retime, SlowDown
from railloop.simulation.run import Run
from railloop.simulation.tracker import stop_of
from railloop.tms.planning.decision_point import Attempt, DecisionPoint, Iteration, needed_dwells_s
from railloop.tms.retiming.lp import Retiming, retimed
from railloop.tms.retiming.traffic_state import RetimingState

_PATIENCE = 3  # iterations after the last gain
_POOR_SHARE = 0.25  # of the predicted gain


def retiming_attempts(point: DecisionPoint, in_force: Retiming | None) -> Iterator[Attempt]:
    """The paper's form steps on from the last run. The convex one steps from the best, and halves its step
    whenever the simulator finds less than a quarter of the predicted gain."""
    planning, base, plan = point.planning, point.expected, in_force
    experiment, settings = planning.experiment, planning.experiment.retiming
    planning.unhindered.measure_running_times(base.world)
    best_s = base_s = planning.cost_s(base)
    step_s, idle = settings.step_s, 0
    for number in range(1, settings.iterations + 1):
        planning.progress(f"Objective retiming, iteration {number}: optimising")
        found = retimed(_state(replace(point, expected=base), plan), settings, experiment.cost, step_s)
        planning.progress(f"Objective retiming, iteration {number}: simulating the plan")
        actions = point.with_reasons(_actions(found))
        run = point.tried(actions)
        simulated_s = planning.cost_s(run)
        yield Attempt(
            Iteration(round(base_s + found.change_s, 1), simulated_s, "optimal", 0), run, actions, None, found
        )
        idle, best_s = (0, simulated_s) if simulated_s < best_s else (idle + 1, best_s)
        if idle == _PATIENCE:
            return
        if settings.form == "convex" and simulated_s - base_s > _POOR_SHARE * found.change_s:
            step_s /= 2
        if settings.form == "paper" or not idle:
            base, base_s, plan = run, simulated_s, found


def _actions(retiming: Retiming) -> Iterator[Action]:
    for course, call, arrival_s, departure_s in retiming.early:
        yield Retime(course, call=call, arrival_s=arrival_s, departure_s=departure_s)
    for (course, call), stop in retiming.stops.items():
        if stop.is_held:
            yield Hold(course, call=call, until_s=stop.departure_s)
        if stop.onward_s is not None:
            yield SlowDown(course, call=call, departure_s=stop.departure_s, arrival_s=stop.onward_s)


def _state(point: DecisionPoint, plan: Retiming | None) -> RetimingState:
    run, experiment = point.expected, point.planning.experiment
    assert run.journeys is not None
    calls = loaded_calls(run.journeys, run.scenario.stock, experiment.cost)
    keys = [
        (course.id, call) for course in run.scenario.timetable.courses for call in range(len(course.calls))
    ]
    least_s = [call.min_dwell_s or 0 for course in run.scenario.timetable.courses for call in course.calls]
    needed_s = needed_dwells_s(run)
    calls["needed_s"] = [needed_s.get(key, default_s) for key, default_s in zip(keys, least_s, strict=True)]
    calls["per_boarder_s"] = np.array([_per_boarder_s(run, key) for key in keys])
    stops = plan.stops.items() if plan else ()
    return RetimingState(
        point.traffic(may_divert=False),
        calls,
        rides_table(run.journeys, calls),
        lambda course, call: run.world.running_times.least_s(run.operating_plan.like(course, call)),
        experiment.passengers.transfer_s,
        {key for key, stop in stops if stop.is_held},
        {key for key, stop in stops if stop.onward_s is not None},
    )


def _per_boarder_s(run: Run, key: tuple[str, int]) -> float:
    model, exchange = run.world.dwell, run.exchanges.get(key) if key in run.ready_s else None
    if model is None or exchange is None or exchange.left_behind:
        return 0
    stop = stop_of(run.operating_plan, exchange)
    return model.dwell_s(replace(stop, boarding=stop.boarding + 1)) - model.dwell_s(stop)
