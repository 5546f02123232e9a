"""Reads everything that an experiment names, and fills in what it leaves open."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from railloop.connectors.experiment_file import read_experiment
from railloop.connectors.history_file import read_history
from railloop.orchestrator.abilities import require_able_parts
from railloop.orchestrator.demand import read_passengers
from railloop.orchestrator.dwell_model import read_dwell_model
from railloop.orchestrator.incidents import read_incidents
from railloop.orchestrator.railway import read_railway
from railloop.orchestrator.randomness import read_random_delays
from railloop.orchestrator.strategies import read_strategies
from railloop.orchestrator.window import in_window
from railloop.schemas.agents import Scoring
from railloop.schemas.demand import Demand
from railloop.schemas.errors import refusal
from railloop.schemas.fields import Locator, paths_in
from railloop.schemas.interfaces import PassengerModel
from railloop.schemas.progress import Progress
from railloop.schemas.scenario import Scenario
from railloop.settings.distributions import Draws
from railloop.settings.experiment import Experiment, HorizonSettings
from railloop.settings.history import DemandHistory
from railloop.settings.layout import Layout
from railloop.settings.strategy import Strategy
from railloop.simulation.running_times import RunningTimes
from railloop.simulation.world import World


@dataclass(frozen=True, slots=True)
class Study:
    """An experiment, ready to run. `inputs` are the files that it was read from.

    The `world` lacks its passengers, since their model may have yet to be started. `whole` is the scenario before
    the window was cut, and undisturbed. `matcher` is its coverage, if it ran.
    """

    experiment: Experiment
    world: World
    layout: Layout
    layout_is_derived: bool
    demand: Demand | None
    assumptions: tuple[str, ...]
    inputs: tuple[Path, ...]
    passengers: PassengerModel
    whole: Scenario
    scoring: Scoring | None = None
    matcher: dict[str, int] | None = None
    strategies: tuple[Strategy, ...] = ()
    history: DemandHistory | None = None

    @property
    def scenario(self) -> Scenario:
        return self.world.scenario

    @property
    def shapes_the_service(self) -> bool:
        """Whether trains may be cancelled, added or queued, so that a run is judged slot by slot too."""
        return bool(self.world.fleet or self.world.incidents or self.strategies)


def read_study(path: Path, overrides: Mapping[str, object], progress: Progress) -> Study:
    experiment, locate = read_experiment(path, overrides)
    require_able_parts(experiment, locate)
    notes: list[str] = []
    railway = read_railway(experiment, locate, notes, progress)
    whole = railway.whole
    scenario = replace(
        whole,
        disturbances=railway.disturbances,
        performance=experiment.rail.performance,
        seed=experiment.seed,
    )
    incidents = read_incidents(experiment, whole, locate, notes)
    history = _read_history(experiment.horizon, whole, locate)
    dwell = read_dwell_model(experiment.dwell, whole, path.parent, locate, notes)
    random_delays = read_random_delays(experiment, whole.timetable, locate, notes)
    side = read_passengers(experiment, scenario, locate, notes, progress)
    # The track is laid before this cut, so that it does not depend on the window.
    scenario, demand = in_window(experiment, scenario, incidents, side.demand, locate, notes)
    world = World(
        scenario,
        incidents,
        railway.fleet,
        None
        if dwell.model == "scheduled"
        else dwell.with_draws(Draws(experiment.seed, experiment.replication)),
        random_delays,
        RunningTimes(scenario.performance),
    )
    return Study(
        experiment=experiment,
        world=world,
        layout=railway.layout,
        layout_is_derived=railway.is_derived,
        demand=demand,
        assumptions=tuple(dict.fromkeys(notes)),
        inputs=(path, *paths_in(experiment).values(), *paths_in(railway.layout).values()),
        passengers=side.model,
        whole=whole,
        scoring=side.scoring,
        matcher=side.matcher,
        strategies=read_strategies(experiment, world, locate),
        history=history,
    )


def _read_history(horizon: HorizonSettings | None, whole: Scenario, locate: Locator) -> DemandHistory | None:
    if horizon and horizon.interval_s is None and horizon.delay_s is None:
        raise refusal(
            locate(("horizon",)), "nothing would trigger a decision; give interval_s, delay_s or both"
        )
    history = read_history(horizon.history) if horizon and horizon.history else None
    if history and whole.timetable.served.isdisjoint(each.station for each in history.platform):
        raise refusal(
            locate(("horizon", "history")), "the history has none of the timetable's stations; name its own"
        )
    return history
