"""Runs the variants of a study: each is a fork of one simulation, with its own dispatcher."""

import math
from dataclasses import replace
from functools import cached_property

from railloop.metrics.log import as_run
from railloop.orchestrator.abilities import needed_commands, require_commands
from railloop.orchestrator.study import Study
from railloop.schemas.interfaces import Optimiser, RailSimulator
from railloop.schemas.progress import Progress
from railloop.schemas.record import Record
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import Objective
from railloop.settings.strategy import Strategy
from railloop.simulation.rail_link import RailLink
from railloop.simulation.run import Run
from railloop.simulation.simulation import Simulation
from railloop.simulation.store import Shelf, Store
from railloop.simulation.unhindered import UnhinderedRuns
from railloop.simulation.world import Travel, World
from railloop.tms.planning.decision_point import Control, Planning
from railloop.tms.planning.horizon import Horizon, history_of
from railloop.tms.planning.planner import Planner
from railloop.tms.strategies.measures import StrategyDispatcher


class Loop:
    """The stages of one study. Each is run when it is first asked for, unless the `shelf` has it."""

    def __init__(
        self,
        study: Study,
        simulator: RailSimulator,
        optimiser: Optimiser,
        progress: Progress,
        cache: Shelf | None = None,
        shelf: Shelf | None = None,
    ) -> None:
        require_commands(study.experiment, simulator.commands)
        self.study, self._optimiser, self._progress = study, optimiser, progress
        self.rail = RailLink(simulator)
        self._store = Store(self.rail, shelf, cache)
        self._unhindered = UnhinderedRuns(self._store)

    @cached_property
    def _world(self) -> World:
        """With its passengers' plans, and without its reference."""
        study, world = self.study, self.study.world
        if world.random_delays and world.random_delays.slows:
            self._unhindered.measure_running_times(world)
        if study.demand is None:
            return world
        published, experiment = world.scenario.timetable, study.experiment
        if any(call.time_s is None for course in published.courses for call in course.calls):
            published = planning_timetable(published, as_run(published, self.unhindered))
        plans = study.passengers.plan(published, study.demand, world.scenario.seed)
        travel = Travel(
            study.passengers, plans, experiment.passengers.stranded_s, experiment.strategies.patience_s
        )
        return replace(world, passengers=travel)

    @cached_property
    def world(self) -> World:
        return replace(self._world, reference=self.undisturbed)

    @cached_property
    def _undisturbed_start(self) -> Simulation:
        return Simulation(self._world.undisturbed(), self.rail)

    @cached_property
    def _start(self) -> Simulation:
        return Simulation(self.world, self.rail)

    def simulation(self) -> Simulation:
        """The disturbed run before its first train, with no dispatcher."""
        return self._start.fork()

    @cached_property
    def undisturbed(self) -> Run:
        self._progress("Running undisturbed")
        run = self._store.run(
            "undisturbed", self._world.undisturbed(), lambda: self._undisturbed_start.fork().finish()
        )
        return _with_passengers(run)

    @cached_property
    def uncontrolled(self) -> Run:
        if self.world.disturbed_from_s == math.inf:
            return self.undisturbed
        self._progress("Running disturbed, first come first served")
        return _with_passengers(
            self._store.run("uncontrolled", self.world, lambda: self.simulation().finish())
        )

    @cached_property
    def unhindered(self) -> Record:
        """Each course alone and undisturbed: the timetable as the track would have to carry it."""
        return self._unhindered.timed(self.study.world.undisturbed().scenario)

    def planning(self, objective: Objective) -> Planning:
        return Planning(
            objective, self.study.experiment, self._optimiser, self._unhindered, self._store, self._progress
        )

    def control(self, objective: Objective) -> Control:
        experiment, planning = self.study.experiment, self.planning(objective)
        planner = Planner(planning, self.uncontrolled)
        # A simulator may find out only in a run that it cannot be steered. It then warns of that itself.
        is_steerable = set(needed_commands(experiment, objective)) <= self.rail.commands
        if not is_steerable or (self.world.disturbed_from_s == math.inf and objective != "retiming"):
            return planner.control
        if experiment.horizon is None:
            if self.rail.copies:
                decides_s = planner.wake_s
                self.simulation().add(objective, planner).advance(decides_s)
            else:  # each fork repeats the past in any case
                planner.decide(self.simulation().state)
            return planner.control
        history, journeys = self.study.history, self.undisturbed.journeys
        if history is None and journeys is not None:
            history = history_of(journeys, experiment.passengers.transfer_s)
        horizon = Horizon(planning, experiment.horizon, self._undisturbed_start.fork(), history)
        # The real run stands, even if hindsight shows that doing nothing was better.
        run = self.simulation().add(objective, horizon).finish()
        uncontrolled_s = planner.control.uncontrolled_s
        return Control(
            run, planning.cost_s(run), uncontrolled_s, reviews=tuple(horizon.reviews), problem=horizon.problem
        )

    def under(self, strategy: Strategy) -> Run:
        _ = self.uncontrolled  # so that stages come in one order
        self._progress(f"Running the strategy {strategy.name}")
        dispatcher = StrategyDispatcher(strategy, self.world)
        run = self._store.run(
            f"strategy {strategy.name}",
            self.world,
            lambda: self.simulation().add(strategy.name, dispatcher).finish(),
        )
        return _with_passengers(run)


def _with_passengers(run: Run) -> Run:
    """Follows them now, so that the time counts for the step that is announced."""
    _ = run.passengers
    return run


def planning_timetable(published: Timetable, unhindered: Timetable) -> Timetable:
    """The timetable that passengers plan by: a stop with no published time has that of an unhindered train."""
    courses = []
    for course, ran in zip(published.courses, unhindered.courses, strict=True):
        pairs = zip(course.calls, ran.calls, strict=True)
        calls = (actual if call.time_s is None else call for call, actual in pairs)
        courses.append(replace(course, calls=tuple(calls)))
    return replace(published, courses=tuple(courses))
