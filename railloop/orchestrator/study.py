"""Reads everything that an experiment names, and fills in what it leaves open."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from railloop.connectors.experiment_file import read_experiment
from railloop.connectors.formats import read_timetable
from railloop.connectors.history_file import read_history
from railloop.connectors.layout_file import read_layout
from railloop.orchestrator.demand import read_passengers
from railloop.orchestrator.disruptions import Disruptions, for_a_fleet, read_disruptions
from railloop.orchestrator.dwell_model import read_dwell_model
from railloop.orchestrator.randomness import read_luck
from railloop.orchestrator.references import resolve
from railloop.orchestrator.track import on_track
from railloop.orchestrator.window import in_window
from railloop.passengers.dwell import DwellModel
from railloop.schemas.demand import Demand
from railloop.schemas.diaries import Scoring
from railloop.schemas.distributions import Draws
from railloop.schemas.errors import Faults
from railloop.schemas.experiment import Experiment
from railloop.schemas.history import DemandHistory
from railloop.schemas.interfaces import PassengerModel
from railloop.schemas.layout import Layout
from railloop.schemas.progress import Progress
from railloop.schemas.scenario import Scenario
from railloop.schemas.settings import Locator, Settings, nowhere
from railloop.schemas.timetable import Call, Timetable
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
    progress("Reading the timetable")
    timetable = with_least_dwells(
        read_timetable(experiment.timetable, locate), experiment.timetable.min_dwell_s
    )
    layout, locate_in_layout = (
        read_layout(experiment.layout.file) if experiment.layout.file else (Layout(), nowhere)
    )
    timetable, disturbances = resolve(experiment, with_names(timetable, layout), locate)
    timetable = for_a_fleet(timetable, locate) if experiment.fleet else timetable
    notes = list(timetable.notes)
    progress("Laying the track")
    is_derived = not layout.section and layout.trafit is None
    scenario, layout = on_track(
        timetable, layout, locate_in_layout, notes, has_fleet=experiment.fleet is not None
    )
    whole = scenario
    scenario = replace(
        scenario, disturbances=disturbances, performance=experiment.rail.performance, seed=experiment.seed
    )
    side = read_passengers(experiment, scenario, locate, notes, progress)
    model, demand = side.model, side.demand
    # The track is laid before this cut, so that it does not depend on the window.
    scenario, demand = in_window(experiment, scenario, demand, locate, notes)
    tables = [table for _, table in experiment if isinstance(table, Settings)]
    inputs = (path, *(value for table in tables for _, value in table if isinstance(value, Path)))
    dwell = read_dwell_model(experiment.dwell, whole, path.parent, locate, notes)
    study = Study(
        experiment,
        scenario,
        layout,
        is_derived,
        demand,
        (),
        inputs,
        model,
        whole,
        side.scoring,
        side.matcher,
        read_disruptions(experiment, scenario, locate),
        None
        if dwell.model == "scheduled"
        else dwell.with_draws(Draws(experiment.seed, experiment.replication)),
        read_luck(experiment, whole.timetable, locate, notes),
        read_history(experiment.horizon.history)
        if experiment.horizon and experiment.horizon.history
        else None,
    )
    _require_fitting_parts(study, locate)
    return replace(study, assumptions=tuple(dict.fromkeys(notes)))


def _require_fitting_parts(study: Study, locate: Locator) -> None:
    experiment = study.experiment
    with Faults() as faults:
        if study.is_live and experiment.passengers.informed_share:
            text = "passengers who board during a run cannot know how it will go on; remove informed_share"
            faults.add(locate(("passengers", "informed_share")), text)
        if experiment.fleet and experiment.tms.objectives and "objectives" in experiment.tms.model_fields_set:
            faults.add(
                locate(("tms", "objectives")),
                "the optimisers cannot steer a [fleet]; use strategies, or remove it",
            )
        if experiment.fleet and experiment.horizon:
            faults.add(
                locate(("horizon",)),
                "a rolling horizon is for optimisers, which cannot steer a [fleet]; remove one",
            )
        if (
            experiment.horizon
            and experiment.horizon.interval_s is None
            and experiment.horizon.delay_s is None
        ):
            faults.add(
                locate(("horizon",)), "nothing would trigger a decision; give interval_s, delay_s or both"
            )
        if (
            study.history
            and not {each.station for each in study.history.platform} & study.scenario.timetable.served
        ):
            faults.add(
                locate(("horizon", "history")),
                "the history has none of the timetable's stations; name its own",
            )


def with_least_dwells(timetable: Timetable, default_s: float) -> Timetable:
    """A published dwell that is shorter is believed, unless rounding may have made it so."""

    def least_s(call: Call) -> float:
        if call.arrival_s is None or call.departure_s is None or call.departure_s <= call.arrival_s:
            return default_s
        return min(default_s, call.departure_s - call.arrival_s)

    def filled(call: Call) -> Call:
        return call if call.min_dwell_s is not None else replace(call, min_dwell_s=least_s(call) * call.stops)

    notes = timetable.notes
    if any(call.stops and call.min_dwell_s is None for course in timetable.courses for call in course.calls):
        notes += (
            f"A stop without a least dwell time takes at least {default_s:g} s (timetable.min_dwell_s).",
        )
    courses = tuple(replace(course, calls=tuple(map(filled, course.calls))) for course in timetable.courses)
    return replace(timetable, courses=courses, notes=notes)


def with_names(timetable: Timetable, layout: Layout) -> Timetable:
    names = {station.id: station.name for station in layout.station}
    stations = tuple(replace(each, name=each.name or names.get(each.id, "")) for each in timetable.stations)
    return replace(timetable, stations=stations)
