"""The loop: simulate, assign passengers, optimise, and simulate the plan, until nothing is gained."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path

from railloop.metrics.log import as_run, read_log
from railloop.metrics.passengers import Comparison, PassengerFigures
from railloop.metrics.trains import TrainDelay, train_delay
from railloop.orchestrator.alone import AloneRuns
from railloop.orchestrator.journal import StageStore
from railloop.orchestrator.simulate import Log, require_commands
from railloop.orchestrator.solving import checked_solution
from railloop.orchestrator.stages import JournalledSimulator, solved, stage_name
from railloop.orchestrator.study import Study
from railloop.passengers.model import BuiltinPassengers
from railloop.passengers.parties import parties
from railloop.schemas.experiment import Objective
from railloop.schemas.interfaces import Controller, Optimiser, RailSimulator
from railloop.schemas.journeys import Journeys
from railloop.schemas.problem import Solution
from railloop.schemas.progress import Progress
from railloop.schemas.record import Record
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Timetable
from railloop.tms.execution import COMMANDS, PlanController
from railloop.tms.learning import learn
from railloop.tms.posing import Posing, Releases, Situation
from railloop.tms.running import Running


@dataclass(frozen=True, slots=True)
class Run:
    """One simulation, with its passengers if there is a demand."""

    scenario: Scenario
    log: Log
    record: Record
    timetable: Timetable
    train_delay_s: TrainDelay
    journeys: Journeys | None
    passengers: PassengerFigures


@dataclass(frozen=True, slots=True)
class Iteration:
    """The objective's value in seconds, as the optimiser predicted it and as it was simulated."""

    predicted_s: float
    simulated_s: float
    status: str
    gap_s: float


@dataclass(frozen=True, slots=True)
class Control:
    """The best run for an objective. `chosen` counts iterations from 1; 0 is the uncontrolled run."""

    run: Run
    uncontrolled_s: float
    iterations: tuple[Iteration, ...]
    chosen: int


class Loop:
    """The stages of one study. Each is run when it is first asked for, unless the journal has it."""

    def __init__(
        self,
        study: Study,
        simulator: RailSimulator,
        optimiser: Optimiser,
        progress: Progress,
        cache: Path | None = None,
        journal: StageStore | None = None,
    ) -> None:
        self.study = study
        self.simulator = JournalledSimulator(simulator, journal)
        self._journal = journal
        self._optimiser = optimiser
        self._progress = progress
        self._passengers = study.passengers
        self._alone = AloneRuns(simulator, cache, self.simulator)
        self._plans: Journeys | None = None
        if self.objectives:
            require_commands(simulator, COMMANDS)

    @property
    def objectives(self) -> list[Objective]:
        wanted = self.study.experiment.tms.objectives
        return [each for each in wanted if each == "train" or self.study.demand is not None]

    @cached_property
    def undisturbed(self) -> Run:
        self._progress("Running undisturbed")
        return self._simulate("undisturbed", replace(self.study.scenario, disturbances=()))

    @cached_property
    def uncontrolled(self) -> Run:
        if not self.study.scenario.disturbances:
            return self.undisturbed
        reference = self.undisturbed.journeys
        self._progress("Running disturbed, first come first served")
        return self._simulate("uncontrolled", self.study.scenario, reference)

    @cached_property
    def unhindered(self) -> Record:
        """Each course alone and undisturbed: the timetable as the track would have to carry it."""
        return self._alone.timed(self.undisturbed.scenario)

    def control(self, objective: Objective) -> Control:
        """Keeps the best simulated iteration. The uncontrolled run is a candidate too."""
        best, chosen = self.uncontrolled, 0
        # A simulator may find out only in a run that it cannot be steered. It then warns of that itself.
        is_open = self.study.scenario.disturbances and set(COMMANDS) <= set(self.simulator.commands)
        iterations: list[Iteration] = []
        for iteration, run in self._iterate(objective) if is_open else ():
            has_gained = all(iteration.simulated_s < earlier.simulated_s for earlier in iterations)
            iterations.append(iteration)
            if iteration.simulated_s < self._cost_s(best, objective):
                best, chosen = run, len(iterations)
            if not has_gained:
                break
        return Control(best, self._cost_s(self.uncontrolled, objective), tuple(iterations), chosen)

    def _iterate(self, objective: Objective) -> Iterator[tuple[Iteration, Run]]:
        """Ends at the limit, or when the optimiser has nothing new to try."""
        run = self.uncontrolled
        releases: Releases = {}
        tried = []
        for number in range(1, self.study.experiment.tms.iterations + 1):
            self._progress(f"Objective {objective}, iteration {number}: optimising")
            posing = self.pose(objective, run, releases)
            name = stage_name(f"{objective} {number}", posing.problem, posing.hint) if self._journal else ""
            solution = solved(f"solve {name}", partial(self._solve, posing), self._journal)
            controller = PlanController(posing, solution.plan)
            if (decisions := (controller.after, controller.held, controller.dropped)) in tried:
                return
            tried.append(decisions)
            self._progress(f"Objective {objective}, iteration {number}: simulating the plan")
            run = self._simulate(
                f"simulate {name}", self.study.scenario, self.undisturbed.journeys, controller
            )
            predicted_s = posing.in_seconds(solution.plan.cost)
            gap_s = predicted_s - posing.in_seconds(solution.bound)
            yield (
                Iteration(
                    round(predicted_s, 1), self._cost_s(run, objective), solution.status, round(gap_s, 1)
                ),
                run,
            )
            releases = learn(posing, run.record, releases)

    def pose(self, objective: Objective, latest: Run, releases: Releases) -> Posing:
        """The problem for an objective. Missed changes are priced on the latest run."""
        reference = self.undisturbed.journeys
        if objective == "train" or reference is None:
            return Posing(self._situation, releases)
        experiment = self.study.experiment
        router = BuiltinPassengers(experiment.passengers, {}).router(latest.timetable)
        groups = parties(reference, router, experiment.passengers.stranded_s)
        penalty_s = experiment.tms.penalty_s if experiment.tms.broken_journey == "penalty" else None
        return Posing(self._situation, releases, groups, experiment.tms.train_weight, penalty_s)

    @cached_property
    def _situation(self) -> Situation:
        scenario = self.study.scenario
        fastest, timed = self._alone.fastest(scenario), self._alone.timed(scenario)
        running = {course: Running(fastest[course], timed[course]) for course in fastest}
        return Situation(
            scenario, running, self.undisturbed.record, self.uncontrolled.record, scenario.disturbed_from_s
        )

    def _solve(self, posing: Posing) -> Solution:
        return checked_solution(self._optimiser, posing.problem, posing.hint)

    def _simulate(
        self,
        name: str,
        scenario: Scenario,
        reference: Journeys | None = None,
        controller: Controller | None = None,
    ) -> Run:
        """The first run is the undisturbed one: passengers make their plans, and it is its own reference."""
        log = self.simulator.run(name, scenario, controller)
        record = read_log(scenario, log)
        timetable = as_run(scenario.timetable, record)
        journeys, figures = None, PassengerFigures()
        if self.study.demand is not None:
            if self._plans is None:
                published = planning_timetable(scenario.timetable, timetable)
                self._plans = self._passengers.plan(published, self.study.demand, scenario.seed)
            journeys = self._passengers.execute(self._plans, timetable, scenario.disturbed_from_s)
            figures = Comparison(
                journeys, reference or journeys, self.study.experiment.passengers.stranded_s
            ).figures()
        return Run(
            scenario, log, record, timetable, train_delay(scenario.timetable, record), journeys, figures
        )

    def _cost_s(self, run: Run, objective: Objective) -> float:
        if objective == "train":
            return round(run.train_delay_s.total, 1)
        tms, passengers = self.study.experiment.tms, run.passengers
        penalties_s = tms.penalty_s * passengers.broken_transfers * (tms.broken_journey == "penalty")
        return round(
            passengers.passenger_delay_s.total + penalties_s + tms.train_weight * run.train_delay_s.total, 1
        )


def planning_timetable(published: Timetable, undisturbed: Timetable) -> Timetable:
    """The timetable that passengers plan by: a stop with no published time has its undisturbed one."""
    courses = []
    for course, ran in zip(published.courses, undisturbed.courses, strict=True):
        pairs = zip(course.calls, ran.calls, strict=True)
        calls = (actual if call.time_s is None else call for call, actual in pairs)
        courses.append(replace(course, calls=tuple(calls)))
    return replace(published, courses=tuple(courses))
