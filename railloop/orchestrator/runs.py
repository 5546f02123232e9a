"""One simulation with all that acts on it: the fleet, incidents, luck, passengers and the dispatcher's plans."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

from railloop.metrics.log import as_run, read_log
from railloop.metrics.passengers import Comparison, PassengerFigures
from railloop.metrics.trains import TrainDelay, train_delay
from railloop.operations.operating_plan import OperatingPlan
from railloop.orchestrator.simulate import Log, Sent
from railloop.orchestrator.stages import JournalledSimulator
from railloop.orchestrator.study import Study
from railloop.orchestrator.unhindered import UnhinderedRuns
from railloop.passengers.dwelling import DwellController
from railloop.schemas.boarding import Boarding, BoardingRules, BoardsLive, Closure, Exchange
from railloop.schemas.commands import Command
from railloop.schemas.demand import Floats
from railloop.schemas.errors import refusal
from railloop.schemas.interfaces import Controller
from railloop.schemas.journeys import Journeys
from railloop.schemas.messages import Message, TrainArrival
from railloop.schemas.record import Record
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Timetable
from railloop.settings.strategy import Strategy
from railloop.tms.incidents import IncidentController
from railloop.tms.luck import LuckController
from railloop.tms.paces import Paces
from railloop.tms.strategies.fleet import Fleet
from railloop.tms.strategies.measures import StrategyController
from railloop.tms.strategies.places import closed_stops
from railloop.tms.strategies.tracking import Tracker
from railloop.tms.together import Revocable, Together


@dataclass(frozen=True, slots=True)
class Run:
    """`scenario` is as the run's commands left it. `ready_s` and `exchanges` are by course and call."""

    scenario: Scenario
    operating_plan: OperatingPlan
    log: Log
    record: Record
    timetable: Timetable
    train_delay_s: TrainDelay
    ready_s: Mapping[tuple[str, int], float]
    exchanges: Mapping[tuple[str, int], Exchange]
    journeys: Journeys | None = None
    passengers: PassengerFigures = field(default_factory=PassengerFigures)


@dataclass(frozen=True, slots=True)
class Directive:
    """A dispatcher's plan. It holds from `start_s` until the next one does. Equal `content` means equal commands.

    `controller` is given the time at which the plan ends, and makes a new controller for a run.
    """

    start_s: float
    content: object
    controller: Callable[[float], Controller] = field(compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class Past:
    """What a forecast takes over from the real run: when trains were ready, and when its passengers are there."""

    ready_s: Mapping[tuple[str, int], float] = field(default_factory=dict)
    appear_s: Floats | None = None


class Runner:
    """Runs a study's trains and follows its passengers. The undisturbed run is the reference for all others."""

    def __init__(
        self,
        study: Study,
        simulator: JournalledSimulator,
        alone: UnhinderedRuns,
        past: Past | None = None,
        name: str = "",
    ) -> None:
        self.study, self.simulator, self.alone = study, simulator, alone
        self._past, self._prefix = past or Past(), f"{name} " * bool(name)
        self._undisturbed = replace(study.scenario, disturbances=())
        self.paces = Paces(partial(alone.at_factor, self._undisturbed), study.scenario.performance)
        self._plans: Journeys | None = None
        if study.is_live and study.demand is not None and not isinstance(study.passengers, BoardsLive):
            raise refusal(
                None,
                f"passengers.model = {study.experiment.passengers.model!r} cannot board passengers during a run, "
                "which live dwell, retiming, a fleet, strategies and a rolling horizon need; use the built-in model",
            )

    @cached_property
    def undisturbed(self) -> Run:
        return self._run(
            "undisturbed", _Stage(self, self._undisturbed, Past(), None, is_disturbed=False), None
        )

    def disturbed(
        self, name: str, directives: Sequence[Directive] = (), strategy: Strategy | None = None
    ) -> Run:
        reference = self.undisturbed.journeys
        stage = _Stage(self, self.study.scenario, self._past, strategy, is_disturbed=True)
        ends_s = [*(each.start_s for each in directives[1:]), math.inf]
        stage.members += [each.controller(end_s) for each, end_s in zip(directives, ends_s, strict=False)]
        return self._run(name, stage, reference)

    def boarding_until(self, run: Run, now_s: float) -> Boarding | None:
        """The passengers of a disturbed run as they were at a time."""
        stage = _Stage(self, self.study.scenario, self._past, None, is_disturbed=True)
        stage.follow_all([entry for entry in run.log if entry.time_s <= now_s])
        return stage.boarding

    def commands_needed(self) -> list[type[Command]]:
        """By any run, the dispatcher's plans aside."""
        study = replace(self.study, demand=None)
        runner = Runner(study, self.simulator, self.alone)
        stages = [
            _Stage(runner, study.scenario, Past(), each, is_disturbed=True)
            for each in (None, *study.disruptions.strategies)
        ]
        return [kind for stage in stages for member in stage.members for kind in member.commands]

    def plans(self, undisturbed: Timetable | None = None) -> Journeys:
        """Passengers who board live must plan before any run, so there each course runs alone for them."""
        study = self.study
        if self._plans is None:
            assert study.demand is not None
            published = study.scenario.timetable
            if any(call.time_s is None for course in published.courses for call in course.calls):
                published = planning_timetable(
                    published, undisturbed or as_run(published, self.alone.timed(self._undisturbed))
                )
            self._plans = study.passengers.plan(published, study.demand, study.scenario.seed)
        return self._plans

    def _run(self, name: str, stage: "_Stage", reference: Journeys | None) -> Run:
        if self.study.luck and self.study.luck.slows:
            self.paces.measure(self._undisturbed.timetable.courses)
        together = (
            Together(stage.members, stage.follow, stage.scenario.performance) if stage.members else None
        )
        log = self.simulator.run(self._prefix + name, stage.scenario, together)
        return self._outcome(stage, log, reference)

    def followed(self, log: Log, strategy: Strategy | None, *, is_disturbed: bool) -> Run:
        """A run that was made earlier."""
        stage = _Stage(self, self.study.scenario, self._past, strategy, is_disturbed=is_disturbed)
        return self._outcome(stage, log, self.undisturbed.journeys if is_disturbed else None)

    def _outcome(self, stage: "_Stage", log: Log, reference: Journeys | None) -> Run:
        stage.follow_all(log)
        scenario = stage.operating_plan.scenario
        record = read_log(scenario, log)
        timetable = as_run(scenario.timetable, record)
        exchanges = stage.boarding.exchanges if stage.boarding else {}
        delay_s = train_delay(scenario.timetable, record)
        run = Run(
            scenario, stage.operating_plan, log, record, timetable, delay_s, stage.ready_s(log), exchanges
        )
        if self.study.demand is None:
            return run
        if stage.boarding:
            journeys = stage.boarding.journeys(timetable)
        else:
            informed_s = math.inf if reference is None else self.study.disturbed_from_s
            journeys = self.study.passengers.execute(self.plans(timetable), timetable, informed_s)
        figures = Comparison(
            journeys, reference or journeys, self.study.experiment.passengers.stranded_s
        ).figures()
        return replace(run, journeys=journeys, passengers=figures)


class _Stage:
    """The controllers of one run, in the order in which they react, and what they all follow."""

    def __init__(
        self, runner: Runner, scenario: Scenario, past: Past, strategy: Strategy | None, *, is_disturbed: bool
    ) -> None:
        study, disruptions = runner.study, runner.study.disruptions
        self.scenario, self.operating_plan = scenario, OperatingPlan(scenario)
        self.boarding: Boarding | None = None
        if study.is_live and study.demand is not None and isinstance(study.passengers, BoardsLive):
            closures = _closures(study, strategy) if is_disturbed else []
            rules = BoardingRules(study.experiment.dwell.capacity_binds, closures, past.appear_s)
            self.boarding = study.passengers.board(runner.plans(), scenario, rules)
        self._tracker = Tracker(self.operating_plan) if disruptions.fleet or strategy else None
        self._messages = 0
        self.members: list[Controller] = []
        if self._tracker is not None:
            fleet = (
                Fleet(disruptions.fleet, self.operating_plan, self._tracker) if disruptions.fleet else None
            )
            if strategy is not None:
                self.members.append(
                    StrategyController(
                        strategy, disruptions.blockages[0], self.operating_plan, self._tracker, fleet
                    )
                )
            self.members += [fleet] if fleet else []
        self.members += [
            IncidentController(each, self.operating_plan) for each in disruptions.incidents if is_disturbed
        ]
        if study.luck is not None:
            self.members.append(LuckController(study.luck, self.operating_plan, runner.paces))
        self._dwell = study.dwell and DwellController(
            study.dwell, self.operating_plan, self.boarding, past.ready_s
        )
        self.members += [self._dwell] if self._dwell else []

    def follow(self, entry: Message | Command) -> None:
        if isinstance(entry, Command):
            self.operating_plan.apply(entry)
        else:
            self._messages += 1
            if self._tracker:
                self._tracker.follow(entry)
        if self.boarding:
            self.boarding.follow(entry)

    def follow_all(self, log: Sequence[Message | Sent]) -> None:
        """Catches up: the controllers hear nothing of a run that is kept, nor the last messages of any."""
        if self._messages:
            log = [entry for entry in log if not isinstance(entry, Sent)][self._messages :]
        for entry in log:
            self.follow(entry.command if isinstance(entry, Sent) else entry)

    def ready_s(self, log: Log) -> dict[tuple[str, int], float]:
        dwell = self._dwell
        arrivals = [entry for entry in log if isinstance(entry, TrainArrival)] if dwell else []
        return {
            (a.course, a.call): time_s for a in arrivals if dwell and (time_s := dwell.ready_s(a)) is not None
        }


def _closures(study: Study, strategy: Strategy | None) -> list[Closure]:
    patience_s = study.experiment.strategies.patience_s
    return [
        Closure(station, blockage.start_s, blockage.end_s - patience_s)
        for blockage in study.disruptions.blockages
        for station in closed_stops(strategy, study.scenario.timetable, blockage)
    ]


def until(controller: Controller, end_s: float) -> Controller:
    return controller if end_s == math.inf else Revocable(controller, end_s)


def planning_timetable(published: Timetable, undisturbed: Timetable) -> Timetable:
    """The timetable that passengers plan by: a stop with no published time has its undisturbed one."""
    courses = []
    for course, ran in zip(published.courses, undisturbed.courses, strict=True):
        pairs = zip(course.calls, ran.calls, strict=True)
        calls = (actual if call.time_s is None else call for call, actual in pairs)
        courses.append(replace(course, calls=tuple(calls)))
    return replace(published, courses=tuple(courses))
