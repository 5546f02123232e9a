"""The loop: simulate, assign passengers, optimise, and simulate the plan, until nothing is gained."""

from functools import cached_property
from pathlib import Path

from railloop.orchestrator.control.choosing import best_plan
from railloop.orchestrator.control.horizon import Horizon
from railloop.orchestrator.control.outcome import Control, Outset, cost_s
from railloop.orchestrator.journal import StageStore
from railloop.orchestrator.runs import Run, Runner
from railloop.orchestrator.simulate import require_commands
from railloop.orchestrator.stages import JournalledSimulator
from railloop.orchestrator.study import Study
from railloop.orchestrator.unhindered import UnhinderedRuns
from railloop.schemas.commands import Command, SetTimes
from railloop.schemas.interfaces import Optimiser, RailSimulator
from railloop.schemas.progress import Progress
from railloop.schemas.record import Record
from railloop.settings.experiment import Objective
from railloop.settings.strategy import Strategy
from railloop.tms import execution
from railloop.tms.retiming import execution as retiming_execution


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
        self.study, self._optimiser, self._progress = study, optimiser, progress
        self.simulator = JournalledSimulator(simulator, journal)
        self._runner = Runner(study, self.simulator, UnhinderedRuns(simulator, cache, self.simulator))
        require_commands(simulator, self._runner.commands_needed(), "use another")
        for objective in self.objectives:
            require_commands(simulator, self._commands(objective), "use another, or set tms.objectives = []")

    @property
    def objectives(self) -> list[Objective]:
        study = self.study
        wanted = () if study.disruptions.fleet else study.experiment.tms.objectives
        return [each for each in wanted if each == "train" or study.demand is not None]

    def _commands(self, objective: Objective) -> list[type[Command]]:
        if objective != "retiming":
            return [*execution.COMMANDS]
        return [*retiming_execution.COMMANDS, *[SetTimes] * bool(self.study.experiment.retiming.early_s)]

    @cached_property
    def undisturbed(self) -> Run:
        self._progress("Running undisturbed")
        return self._runner.undisturbed

    @cached_property
    def uncontrolled(self) -> Run:
        undisturbed = self.undisturbed
        if not self.study.is_disturbed:
            return undisturbed
        self._progress("Running disturbed, first come first served")
        return self._runner.disturbed("uncontrolled")

    @cached_property
    def unhindered(self) -> Record:
        """Each course alone and undisturbed: the timetable as the track would have to carry it."""
        return self._runner.alone.timed(self.undisturbed.operating_plan.published)

    @property
    def outset(self) -> Outset:
        """The dispatcher decides as the first disturbance shows, or else before the first train."""
        study = self.study
        return Outset(
            self._runner,
            self.uncontrolled,
            study.disturbed_from_s if study.is_disturbed else study.scenario.opening_s,
        )

    def control(self, objective: Objective) -> Control:
        study, uncontrolled = self.study, self.uncontrolled
        # A simulator may find out only in a run that it cannot be steered. It then warns of that itself.
        is_steerable = set(self._commands(objective)) <= set(self.simulator.commands)
        if not is_steerable or not (study.is_disturbed or objective == "retiming"):
            uncontrolled_s = cost_s(uncontrolled, objective, study.experiment)
            return Control(uncontrolled, uncontrolled_s, uncontrolled_s)
        if settings := study.experiment.horizon:
            return Horizon(self._runner, settings, self._optimiser, self._progress).control(
                objective, uncontrolled
            )
        return best_plan(self.outset, objective, self._optimiser, self._progress)

    def under(self, strategy: Strategy) -> Run:
        _ = self.uncontrolled  # so that stages come in one order
        self._progress(f"Running the strategy {strategy.name}")
        return self._runner.disturbed(f"strategy {strategy.name}", strategy=strategy)
