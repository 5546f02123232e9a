"""Reads everything that an experiment names, and fills in what it leaves open."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from railloop.connectors.experiment_file import read_experiment
from railloop.connectors.history_file import read_history
from railloop.orchestrator.demand import read_passengers
from railloop.orchestrator.disruptions import Disruptions, read_disruptions
from railloop.orchestrator.dwell_model import read_dwell_model
from railloop.orchestrator.railway import read_railway
from railloop.orchestrator.randomness import read_luck
from railloop.orchestrator.window import in_window
from railloop.passengers.dwell import DwellModel
from railloop.schemas.agents import Scoring
from railloop.schemas.demand import Demand
from railloop.schemas.errors import Faults
from railloop.schemas.fields import Key, Locator, paths_in
from railloop.schemas.interfaces import PassengerModel
from railloop.schemas.progress import Progress
from railloop.schemas.scenario import Scenario
from railloop.settings.distributions import Draws
from railloop.settings.experiment import Experiment
from railloop.settings.history import DemandHistory
from railloop.settings.layout import Layout
from railloop.tms.luck import Luck


@dataclass(frozen=True, slots=True)
class Study:
    """An experiment, ready to run. `inputs` are the files that it was read from.

    `whole` is the scenario before the window was cut, and undisturbed. `matcher` is its coverage, if it ran.
    """

    experiment: Experiment
    scenario: Scenario
    layout: Layout
    layout_is_derived: bool
    demand: Demand | None
    assumptions: tuple[str, ...]
    inputs: tuple[Path, ...]
    passengers: PassengerModel
    whole: Scenario
    scoring: Scoring | None = None
    matcher: dict[str, int] | None = None
    disruptions: Disruptions = field(default_factory=Disruptions)
    dwell: DwellModel | None = None
    luck: Luck | None = None
    history: DemandHistory | None = None

    @property
    def disturbed_from_s(self) -> float:
        """When the first disturbance or incident shows."""
        return min([self.scenario.disturbed_from_s, *(each.start_s for each in self.disruptions.incidents)])

    @property
    def is_disturbed(self) -> bool:
        return self.disturbed_from_s < math.inf

    @property
    def is_live(self) -> bool:
        """Whether passengers board during a run, and not after it with knowledge of its end."""
        disruptions, experiment = self.disruptions, self.experiment
        is_steered = self.dwell or disruptions.fleet or disruptions.strategies or experiment.horizon
        return bool(
            is_steered or "retiming" in experiment.tms.objectives or not experiment.dwell.capacity_binds
        )


def read_study(path: Path, overrides: Mapping[str, object], progress: Progress) -> Study:
    experiment, locate = read_experiment(path, overrides)
    notes: list[str] = []
    railway = read_railway(experiment, locate, notes, progress)
    whole, horizon = railway.whole, experiment.horizon
    scenario = replace(
        whole,
        disturbances=railway.disturbances,
        performance=experiment.rail.performance,
        seed=experiment.seed,
    )
    side = read_passengers(experiment, scenario, locate, notes, progress)
    # The track is laid before this cut, so that it does not depend on the window.
    scenario, demand = in_window(experiment, scenario, side.demand, locate, notes)
    dwell = read_dwell_model(experiment.dwell, whole, path.parent, locate, notes)
    draws = Draws(experiment.seed, experiment.replication)
    luck = read_luck(experiment, whole.timetable, locate, notes)
    study = Study(
        experiment=experiment,
        scenario=scenario,
        layout=railway.layout,
        layout_is_derived=railway.is_derived,
        demand=demand,
        assumptions=tuple(dict.fromkeys(notes)),
        inputs=(path, *paths_in(experiment).values(), *paths_in(railway.layout).values()),
        passengers=side.model,
        whole=whole,
        scoring=side.scoring,
        matcher=side.matcher,
        disruptions=read_disruptions(experiment, scenario, locate),
        dwell=None if dwell.model == "scheduled" else dwell.with_draws(draws),
        luck=luck,
        history=read_history(horizon.history) if horizon and horizon.history else None,
    )
    _require_fitting_parts(study, locate)
    return study


def _require_fitting_parts(study: Study, locate: Locator) -> None:
    with Faults() as faults:
        for key, text in _misfits(study):
            faults.add(locate(key), text)


def _misfits(study: Study) -> Iterator[tuple[Key, str]]:
    experiment, history = study.experiment, study.history
    horizon, tms = experiment.horizon, experiment.tms
    if study.is_live and experiment.passengers.informed_share:
        text = "passengers who board during a run cannot know how it will go on; remove informed_share"
        yield ("passengers", "informed_share"), text
    if experiment.fleet and tms.objectives and "objectives" in tms.model_fields_set:
        yield ("tms", "objectives"), "the optimisers cannot steer a [fleet]; use strategies, or remove it"
    if experiment.fleet and horizon:
        yield ("horizon",), "a rolling horizon is for optimisers, which cannot steer a [fleet]; remove one"
    if horizon and horizon.interval_s is None and horizon.delay_s is None:
        yield ("horizon",), "nothing would trigger a decision; give interval_s, delay_s or both"
    if history and study.scenario.timetable.served.isdisjoint(each.station for each in history.platform):
        yield ("horizon", "history"), "the history has none of the timetable's stations; name its own"
