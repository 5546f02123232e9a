"""What the search for a plan works from, and what it comes to."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from railloop.operations.running import Running
from railloop.schemas import commands as cmd
from railloop.schemas.actions import Action, Reroute, Withdraw
from railloop.schemas.infrastructure import Diversion
from railloop.schemas.interfaces import Optimiser
from railloop.schemas.problem import Problem
from railloop.schemas.progress import Progress
from railloop.schemas.scenario import Scenario
from railloop.settings.experiment import Experiment, Objective
from railloop.simulation.forking import Shared
from railloop.simulation.log import Sent
from railloop.simulation.objectives import cost_s
from railloop.simulation.run import Run
from railloop.simulation.simulation import Simulation, State
from railloop.simulation.store import Store
from railloop.simulation.unhindered import UnhinderedRuns
from railloop.tms.retiming.lp import Retiming
from railloop.tms.traffic_state import TrafficState

_AT_ONCE_S = 0.2


@dataclass(frozen=True, slots=True)
class Iteration:
    """The objective's value in seconds, as the optimiser predicted it and as it was simulated.

    `fees_s` are the penalties for diversions and changed orders, and count only in the choice between plans.
    """

    predicted_s: float
    simulated_s: float
    status: str
    gap_s: float
    fees_s: float = 0


@dataclass(frozen=True, slots=True)
class Attempt:
    """A plan as actions, the run that they gave, and the problem or the retiming that they came from."""

    iteration: Iteration
    run: Run
    actions: Sequence[Action]
    problem: Problem | None = None
    retiming: Retiming | None = None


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
    """The run for an objective. `chosen` counts iterations from 1; 0 is the run without a new plan."""

    run: Run
    cost_s: float
    uncontrolled_s: float
    iterations: tuple[Iteration, ...] = ()
    chosen: int = 0
    reviews: tuple[Review, ...] | None = None
    problem: Problem | None = field(default=None, repr=False)


@dataclass(frozen=True, eq=False)
class Planning(Shared):
    """What a dispatcher plans for, and with."""

    objective: Objective
    experiment: Experiment
    optimiser: Optimiser
    unhindered: UnhinderedRuns
    store: Store
    progress: Progress

    def cost_s(self, run: Run) -> float:
        return cost_s(run, self.objective, self.experiment)


def still_possible(state: State, plan: Sequence[Action]) -> Iterator[Action]:
    """Trains may be further on than a plan expects. If a diversion comes too late, its orders make no sense either."""
    is_in_time = all(state.allows(each) for each in plan if isinstance(each, Reroute))
    return filter(state.allows, plan if is_in_time else (each for each in plan if isinstance(each, Withdraw)))


@dataclass(frozen=True, slots=True)
class DecisionPoint:
    """A new plan would begin where the simulation stands, or at `from_s` if that is later.

    Without one, the trains run as in `expected`.
    """

    planning: Planning
    simulation: Simulation
    expected: Run
    is_forecast: bool = False
    from_s: float = -math.inf

    @property
    def now_s(self) -> float:
        return max(self.from_s, self.simulation.state.time_s)

    def with_reasons(self, actions: Iterable[Action]) -> list[Action]:
        """A whole plan. On a forecast it replaces the one before."""
        reason = f"part of the plan for the objective {self.planning.objective}"
        withdrawal = [Withdraw(reason="a new plan begins")] if self.is_forecast else []
        return [*withdrawal, *(each if each.reason else replace(each, reason=reason) for each in actions)]

    def tried(self, plan: Sequence[Action]) -> Run:
        """The rest of the run under a plan, on a fork."""
        objective = self.planning.objective

        def simulate() -> Run:
            fork = self.simulation.fork(with_dispatchers=False)
            fork.advance(self.now_s)
            for action in still_possible(fork.state, plan):
                fork.apply(action, objective)
            return fork.finish()

        if self.is_forecast:
            return simulate()
        return self.planning.store.run(f"simulate {objective}", self.expected.world, simulate, plan)

    def traffic(self, *, may_divert: bool) -> TrafficState:
        expected, unhindered, published = (
            self.expected,
            self.planning.unhindered,
            self.expected.world.scenario,
        )
        taken: dict[str, tuple[str, ...]] = dict.fromkeys(expected.record, ())
        changed = set()
        for command in (entry.command for entry in expected.log if isinstance(entry, Sent)):
            if isinstance(command, cmd.Divert):
                taken[command.course] += (command.diversion,)
            elif isinstance(command, cmd.AddTrain | cmd.SetStop | cmd.SetTerminalStation):
                changed.add(command.course)

        def running(course: str, diversion: Diversion | None = None) -> Running:
            """An outside simulator knows only the published itinerary, and is diverted by commands."""
            more = (diversion.id,) if diversion else ()
            if course in changed:
                return unhindered.running(expected.scenario, course, more)
            return unhindered.running(published, course, (*taken[course], *more))

        calls = {name: course.calls for name, course in expected.scenario.timetable.course.items()}
        return TrafficState(
            _with_turns_as_run(expected, changed),
            {course: running(course) for course in expected.record},
            expected.reference.record,
            expected.record,
            self.now_s,
            running if may_divert else None,
            expected.world.incidents,
            {
                key: dwell_s - (calls[key[0]][key[1]].min_dwell_s or 0)
                for key, dwell_s in needed_dwells_s(expected).items()
            },
        )


def _with_turns_as_run(run: Run, changed: set[str]) -> Scenario:
    """A turn that was made during the run has the time that it took, up to the fleet's, and may be at the platform.

    A course that is formed during the run gets its itinerary only then, and one that stays must keep its platform.
    """
    scenario, record, fleet = run.scenario, run.record, run.world.fleet
    infrastructure, turns = scenario.infrastructure, []
    stays = dict(infrastructure.stays)
    for turn in scenario.timetable.turns:
        arrived_s, leaving = record[turn.arriving].arrival_s[-1], record[turn.leaving]
        if turn.leaving in changed and not turn.turn_s:
            turns.append(
                replace(turn, turn_s=min(fleet.turn_s if fleet else 0, leaving.departure_s[0] - arrived_s))
            )
            if record[turn.arriving].released_s[-1] == leaving.reserved_s[0] <= arrived_s + _AT_ONCE_S:
                stays[turn.arriving] = turn.leaving
        else:
            turns.append(turn)
    diversions = {
        name: tuple(
            each for each in offered if not fleet or each.end < len(infrastructure.itineraries[name].routes)
        )
        for name, offered in infrastructure.diversions.items()
        if name not in changed
    }
    return replace(
        scenario,
        timetable=replace(scenario.timetable, turns=tuple(turns)),
        infrastructure=replace(infrastructure, stays=stays, diversions=diversions),
    )


def needed_dwells_s(run: Run) -> dict[tuple[str, int], float]:
    """By course and call, where there is a dwell model. Leaving imprecisely after a wait is no part of it."""
    found, model = {}, run.world.dwell
    for (course, call), ready_s in run.ready_s.items():
        at, arrival_s = run.scenario.timetable.course[course].calls[call], run.record[course].arrival_s[call]
        is_imprecise = model and model.model == "subprocess" and arrival_s < (at.arrival_s or 0)
        found[course, call] = (at.min_dwell_s or 0) if is_imprecise else ready_s - arrival_s
    return found
