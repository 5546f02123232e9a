"""What the search for a plan works from and what it comes to, and how a run is judged."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from railloop.metrics.cost import CostParts, cost_parts
from railloop.metrics.rides import loaded_calls, rides_table
from railloop.metrics.trains import calls_table
from railloop.orchestrator.runs import Directive, Run, Runner
from railloop.orchestrator.simulate import Sent
from railloop.schemas.clock import HOUR_S
from railloop.schemas.commands import Divert
from railloop.schemas.infrastructure import Diversion
from railloop.schemas.problem import Problem
from railloop.settings.experiment import Experiment, Objective
from railloop.tms.running import Running
from railloop.tms.traffic_state import TrafficState


@dataclass(frozen=True, slots=True)
class Iteration:
    """The objective's value in seconds, as the optimiser predicted it and as it was simulated.

    `fees_s` are for the plan's diversions and changed orders, and count only in the choice between plans.
    """

    predicted_s: float
    simulated_s: float
    status: str
    gap_s: float
    fees_s: float = 0


@dataclass(frozen=True, slots=True)
class Attempt:
    iteration: Iteration
    run: Run
    directive: Directive
    problem: Problem | None = None


@dataclass(frozen=True, slots=True)
class Review:
    """One decision of a rolling horizon: the forecast cost with the plan in force, and with the best one found."""

    time_s: float
    trigger: str
    forecast_s: float
    best_s: float
    is_applied: bool


@dataclass(frozen=True, slots=True)
class Control:
    """The run for an objective. `chosen` counts iterations from 1; 0 is the uncontrolled run."""

    run: Run
    cost_s: float
    uncontrolled_s: float
    iterations: tuple[Iteration, ...] = ()
    chosen: int = 0
    directives: tuple[Directive, ...] = ()
    reviews: tuple[Review, ...] | None = None
    problem: Problem | None = field(default=None, repr=False)


@dataclass(frozen=True, slots=True)
class Outset:
    """A new plan would begin at `now_s`. Under the `directives` so far, trains run as in `expected`."""

    runner: Runner
    expected: Run
    now_s: float
    directives: Sequence[Directive] = ()
    is_forecast: bool = False

    def traffic(self, *, may_divert: bool) -> TrafficState:
        runner, expected = self.runner, self.expected
        scenario = runner.study.scenario
        taken: dict[str, tuple[str, ...]] = dict.fromkeys(expected.record, ())
        for entry in expected.log:
            if isinstance(entry, Sent) and isinstance(entry.command, Divert):
                taken[entry.command.course] += (entry.command.diversion,)

        def diverted(course: str, diversion: Diversion) -> Running:
            return runner.alone.running(scenario, course, (*taken[course], diversion.id))

        calls = {name: course.calls for name, course in scenario.timetable.course.items()}
        return TrafficState(
            expected.scenario,
            {course: runner.alone.running(scenario, course, ids) for course, ids in taken.items()},
            runner.undisturbed.record,
            expected.record,
            self.now_s,
            diverted if may_divert else None,
            runner.study.disruptions.incidents,
            {
                key: dwell_s - (calls[key[0]][key[1]].min_dwell_s or 0)
                for key, dwell_s in needed_dwells_s(runner, expected).items()
            },
        )


def needed_dwells_s(runner: Runner, run: Run) -> dict[tuple[str, int], float]:
    """By course and call, where there is a dwell model. Leaving imprecisely after a wait is no part of it."""
    found = {}
    for (course, call), ready_s in run.ready_s.items():
        at, arrival_s = run.scenario.timetable.course[course].calls[call], run.record[course].arrival_s[call]
        is_imprecise = runner.study.experiment.dwell.model == "subprocess" and arrival_s < (at.arrival_s or 0)
        found[course, call] = (at.min_dwell_s or 0) if is_imprecise else ready_s - arrival_s
    return found


def generalised_cost(run: Run, experiment: Experiment) -> CostParts:
    assert run.journeys is not None
    loaded = loaded_calls(run.journeys, run.scenario.stock, experiment.cost)
    timed = calls_table(run.scenario.timetable, run.record)
    stranded_s = run.passengers.stranded * experiment.passengers.stranded_s
    return cost_parts(timed, loaded, rides_table(run.journeys, loaded), stranded_s)


def cost_s(run: Run, objective: Objective, experiment: Experiment) -> float:
    if objective == "train":
        return round(run.train_delay_s.total, 1)
    if objective == "retiming":
        return round(generalised_cost(run, experiment).total_h(experiment.cost) * HOUR_S, 1)
    tms, passengers = experiment.tms, run.passengers
    delay_s = passengers.passenger_delay_s
    return round(
        delay_s.total
        + tms.penalty_s * passengers.broken_transfers * (tms.broken_journey == "penalty")
        + tms.worst_weight * max(0, delay_s.max - tms.tolerated_s)
        + tms.train_weight * run.train_delay_s.total,
        1,
    )
