"""Reads everything that an experiment names, and fills in what it leaves open."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from railloop.connectors.experiment_file import read_experiment
from railloop.connectors.formats import read_timetable
from railloop.connectors.layout_file import read_layout
from railloop.orchestrator.demand import read_passengers
from railloop.orchestrator.references import resolve
from railloop.orchestrator.track import on_track
from railloop.orchestrator.window import in_window
from railloop.schemas.demand import Demand
from railloop.schemas.diaries import Scoring
from railloop.schemas.experiment import Experiment
from railloop.schemas.interfaces import PassengerModel
from railloop.schemas.layout import Layout
from railloop.schemas.progress import Progress
from railloop.schemas.scenario import Scenario
from railloop.schemas.settings import Settings, nowhere
from railloop.schemas.timetable import Call, Timetable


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


def read_study(path: Path, overrides: Mapping[str, object], progress: Progress) -> Study:
    experiment, locate = read_experiment(path, overrides)
    progress("Reading the timetable")
    timetable = _with_least_dwells(
        read_timetable(experiment.timetable, locate), experiment.timetable.min_dwell_s
    )
    layout, locate_in_layout = (
        read_layout(experiment.layout.file) if experiment.layout.file else (Layout(), nowhere)
    )
    timetable, disturbances = resolve(experiment, _with_names(timetable, layout), locate)
    notes = list(timetable.notes)
    progress("Laying the track")
    is_derived = not layout.section and layout.trafit is None
    scenario, layout = on_track(timetable, layout, locate_in_layout, notes)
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
    return Study(
        experiment,
        scenario,
        layout,
        is_derived,
        demand,
        tuple(dict.fromkeys(notes)),
        inputs,
        model,
        whole,
        side.scoring,
        side.matcher,
    )


def _with_least_dwells(timetable: Timetable, default_s: float) -> Timetable:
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


def _with_names(timetable: Timetable, layout: Layout) -> Timetable:
    names = {station.id: station.name for station in layout.station}
    stations = tuple(replace(each, name=each.name or names.get(each.id, "")) for each in timetable.stations)
    return replace(timetable, stations=stations)
