"""The iterations of the objective `retiming`: solve the LP around a run, and simulate its answer."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from railloop.metrics.rides import loaded_calls, rides_table
from railloop.orchestrator.control.outcome import Attempt, Iteration, Outset, cost_s, needed_dwells_s
from railloop.orchestrator.runs import Directive, Run, until
from railloop.orchestrator.stages import stage_name
from railloop.passengers.dwelling import stop_of
from railloop.schemas.interfaces import Controller
from railloop.schemas.progress import Progress
from railloop.tms.retiming.execution import RetimingController
from railloop.tms.retiming.lp import Retiming, retimed
from railloop.tms.retiming.traffic_state import RetimingState
from railloop.tms.traffic_state import TrafficState

_PATIENCE = 3  # iterations after the last gain
_POOR_SHARE = 0.25  # of the predicted gain


def retiming_attempts(outset: Outset, progress: Progress) -> Iterator[Attempt]:
    """The paper's form steps on from the last run. The convex one steps from the best, and halves its step
    whenever the simulator finds less than a quarter of the predicted gain."""
    runner, experiment = outset.runner, outset.runner.study.experiment
    settings, traffic = experiment.retiming, outset.traffic(may_divert=False)
    runner.paces.measure(runner.study.scenario.timetable.courses)
    in_force = outset.directives[-1].content if outset.directives else None
    base, plan = outset.expected, in_force if isinstance(in_force, Retiming) else None
    best_s = base_s = cost_s(base, "retiming", experiment)
    step_s, idle = settings.step_s, 0
    for number in range(1, settings.iterations + 1):
        progress(f"Objective retiming, iteration {number}: optimising")
        found = retimed(_state(outset, traffic, base, plan), settings, experiment.cost, step_s)
        progress(f"Objective retiming, iteration {number}: simulating the plan")
        directive = Directive(outset.now_s, found, partial(_controller, outset, found))
        directives = [*outset.directives, directive]
        run = runner.disturbed(stage_name(f"simulate retiming {number}", directives), directives)
        simulated_s = cost_s(run, "retiming", experiment)
        yield Attempt(Iteration(round(base_s + found.change_s, 1), simulated_s, "optimal", 0), run, directive)
        idle, best_s = (0, simulated_s) if simulated_s < best_s else (idle + 1, best_s)
        if idle == _PATIENCE:
            return
        if settings.form == "convex" and simulated_s - base_s > _POOR_SHARE * found.change_s:
            step_s /= 2
        if settings.form == "paper" or not idle:
            base, base_s, plan = run, simulated_s, found


def _controller(outset: Outset, retiming: Retiming, end_s: float) -> Controller:
    runner = outset.runner
    return until(
        RetimingController(runner.study.scenario.timetable, retiming, runner.paces, outset.now_s), end_s
    )


def _state(outset: Outset, traffic: TrafficState, run: Run, plan: Retiming | None) -> RetimingState:
    runner, study = outset.runner, outset.runner.study
    assert run.journeys is not None
    calls = loaded_calls(run.journeys, run.scenario.stock, study.experiment.cost)
    keys = [
        (course.id, call) for course in run.scenario.timetable.courses for call in range(len(course.calls))
    ]
    least_s = [call.min_dwell_s or 0 for course in run.scenario.timetable.courses for call in course.calls]
    needed_s = needed_dwells_s(runner, run)
    calls["needed_s"] = [needed_s.get(key, default_s) for key, default_s in zip(keys, least_s, strict=True)]
    calls["per_boarder_s"] = np.array([_per_boarder_s(outset, run, key) for key in keys])
    stops = plan.stops.items() if plan else ()
    return RetimingState(
        traffic,
        calls,
        rides_table(run.journeys, calls),
        runner.paces,
        study.experiment.passengers.transfer_s,
        {key for key, stop in stops if stop.is_held},
        {key for key, stop in stops if stop.onward_s is not None},
    )


def _per_boarder_s(outset: Outset, run: Run, key: tuple[str, int]) -> float:
    model, exchange = outset.runner.study.dwell, run.exchanges.get(key)
    if model is None or exchange is None or key not in run.ready_s or exchange.left_behind:
        return 0
    stop = stop_of(run.operating_plan, exchange)
    return model.dwell_s(replace(stop, boarding=stop.boarding + 1)) - model.dwell_s(stop)
