"""The iterations of the objectives `train` and `passenger`: pose, solve, simulate, learn."""

from collections.abc import Iterator
from functools import cached_property, partial

from railloop.orchestrator.control.outcome import Attempt, Iteration, Outset, cost_s
from railloop.orchestrator.runs import Directive, Run, until
from railloop.orchestrator.stages import stage_name
from railloop.passengers.groups import passenger_groups
from railloop.passengers.model import BuiltinPassengers
from railloop.schemas.commands import Divert
from railloop.schemas.interfaces import Controller, Optimiser
from railloop.schemas.progress import Progress
from railloop.settings.experiment import Objective
from railloop.tms.checker import checked_solution
from railloop.tms.decisions import Decisions, decisions_of
from railloop.tms.execution import PlanController
from railloop.tms.learning import learn
from railloop.tms.operations import Releases
from railloop.tms.problem_builder import Prices, ProblemBuilder
from railloop.tms.together import Revocable
from railloop.tms.traffic_state import TrafficState


class Dispatching:
    def __init__(self, outset: Outset, optimiser: Optimiser, progress: Progress) -> None:
        self._outset, self._optimiser, self._progress = outset, optimiser, progress
        self._runner, self._experiment = outset.runner, outset.runner.study.experiment

    @cached_property
    def _traffic(self) -> TrafficState:
        may_divert = self._experiment.tms.reroute and Divert in self._runner.simulator.commands
        return self._outset.traffic(may_divert=may_divert)

    def attempts(self, objective: Objective) -> Iterator[Attempt]:
        """Ends at the limit, after an iteration that gains nothing, or when the optimiser has nothing new."""
        outset, run = self._outset, self._outset.expected
        releases: Releases = {}
        tried: list[Decisions] = []
        best_s = float("inf")
        for number in range(1, self._experiment.tms.iterations + 1):
            self._progress(f"Objective {objective}, iteration {number}: optimising")
            built = self.pose(objective, run, releases)
            given = built.problem, built.hint, outset.directives
            name = stage_name(f"{objective} {number}", *given) if self._runner.simulator.keeps_stages else ""
            solve = partial(checked_solution, self._optimiser, built.problem, built.hint)
            solution = self._runner.simulator.solved(f"solve {name}", solve)
            if (decisions := decisions_of(built, solution.plan)) in tried:
                return
            tried.append(decisions)
            self._progress(f"Objective {objective}, iteration {number}: simulating the plan")
            directive = Directive(outset.now_s, decisions, partial(self._controller, decisions))
            run = self._runner.disturbed(f"simulate {name}", [*outset.directives, directive])
            fees_s, whole_s = built.fees_s(solution.plan), built.in_seconds(solution.plan.cost)
            simulated_s, gap_s = (
                cost_s(run, objective, self._experiment),
                whole_s - built.in_seconds(solution.bound),
            )
            iteration = Iteration(
                round(whole_s - fees_s, 1), simulated_s, solution.status, round(gap_s, 1), round(fees_s, 1)
            )
            yield Attempt(iteration, run, directive, built.problem)
            if simulated_s + fees_s >= best_s:
                return
            best_s = simulated_s + fees_s
            releases = learn(built, run.record, releases, {course for course, _ in decisions.diversions})

    def _controller(self, decisions: Decisions, end_s: float) -> Controller:
        """A plan that rests on a forecast is given up where reality leaves it far behind."""
        controller = PlanController(self._runner.study.scenario.timetable, decisions, self._outset.now_s)
        if self._outset.is_forecast:
            return Revocable(controller, min(end_s, controller.overdue_s), controller.has_failed)
        return until(controller, end_s)

    def pose(self, objective: Objective, latest: Run, releases: Releases) -> ProblemBuilder:
        """The problem for an objective. Missed changes are priced on the latest run."""
        tms, settings, reference = (
            self._experiment.tms,
            self._experiment.passengers,
            self._runner.undisturbed.journeys,
        )
        if objective == "train" or reference is None:
            prices = Prices(diversion_fee_s=tms.diversion_fee_s, change_fee_s=tms.change_fee_s)
            return ProblemBuilder(self._traffic, releases, (), prices)
        router = BuiltinPassengers(settings, {}).router(latest.timetable)
        penalty_s = tms.penalty_s if tms.broken_journey == "penalty" else None
        prices = Prices(
            tms.train_weight,
            penalty_s,
            tms.worst_weight,
            tms.tolerated_s,
            tms.diversion_fee_s,
            tms.change_fee_s,
        )
        return ProblemBuilder(
            self._traffic, releases, passenger_groups(reference, router, settings.stranded_s), prices
        )
