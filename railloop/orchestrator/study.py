"""Reads everything that an experiment names, and fills in what it leaves open."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from railloop.connectors.demand import read_demand
from railloop.connectors.demand.stations import DemandStations
from railloop.connectors.experiment_file import read_experiment
from railloop.connectors.formats import read_timetable
from railloop.connectors.layout_file import read_layout
from railloop.connectors.tables import Table
from railloop.connectors.text import read_text
from railloop.orchestrator.references import resolve
from railloop.passengers.demand import demand_of
from railloop.passengers.model import BuiltinPassengers
from railloop.rail.track.build import build_infrastructure
from railloop.rail.track.derive import derive_track
from railloop.rail.track.stock import check_stock, stock_by_course, with_typical_stock
from railloop.schemas.clock import format_clock
from railloop.schemas.demand import Demand
from railloop.schemas.errors import Faults, refusal
from railloop.schemas.experiment import DemandSettings, Experiment
from railloop.schemas.interfaces import Progress
from railloop.schemas.layout import Layout
from railloop.schemas.scenario import Scenario
from railloop.schemas.settings import Locator, nowhere
from railloop.schemas.timetable import Call, StationFinder, Timetable


@dataclass(frozen=True, slots=True)
class Study:
    """An experiment, ready to run. `inputs` are the files that it was read from."""

    experiment: Experiment
    scenario: Scenario
    layout: Layout
    layout_is_derived: bool
    demand: Demand | None
    assumptions: tuple[str, ...]
    inputs: tuple[Path, ...]

    def passenger_model(self) -> BuiltinPassengers:
        capacities = {course: stock.capacity for course, stock in self.scenario.stock.items()}
        return BuiltinPassengers(self.experiment.passengers, capacities)


def read_study(path: Path, overrides: Mapping[str, object], progress: Progress) -> Study:
    experiment, locate = read_experiment(path, overrides)
    progress("Reading the timetable")
    timetable = _with_least_dwells(
        read_timetable(experiment.timetable, locate), experiment.timetable.min_dwell_s
    )
    notes = list(timetable.notes)
    layout, locate_in_layout = (
        read_layout(experiment.layout.file) if experiment.layout.file else (Layout(), nowhere)
    )
    timetable, disturbances = resolve(experiment, _with_names(timetable, layout), locate)
    demand = None
    if experiment.demand is not None:
        progress("Reading the demand")
        demand = _read_demand(experiment.demand, experiment.seed, timetable, locate, notes)
    progress("Laying the track")
    is_derived = not layout.section
    scenario, layout = _on_track(timetable, layout, locate_in_layout, notes)
    scenario = replace(
        scenario, disturbances=disturbances, performance=experiment.rail.performance, seed=experiment.seed
    )
    tables = (experiment.timetable, experiment.layout, experiment.demand or ())
    inputs = (path, *(value for table in tables for _, value in table if isinstance(value, Path)))
    study = Study(experiment, scenario, layout, is_derived, demand, tuple(notes), inputs)
    return _in_window(study, locate)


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


def _read_demand(
    settings: DemandSettings, seed: int, timetable: Timetable, locate: Locator, notes: list[str]
) -> Demand:
    stations = DemandStations(StationFinder(timetable), settings.stations)
    flows = read_demand(Table(read_text(settings.file)), stations, settings.matrix_rows)
    for key in ("profile", "matrix_rows"):
        if flows.time_s is not None and getattr(settings, key) is not None:
            raise refusal(
                locate(("demand", key)), f"{key} is for OD matrices, and this demand has times; remove it"
            )
    demand, assumed = demand_of(flows, timetable, settings.profile, settings.scale, seed)
    if not len(demand):
        raise refusal(
            locate(("demand", "file")),
            f"{settings.file} holds no passenger; for trains only, remove [demand]",
        )
    notes += [*flows.notes, *assumed]
    return demand


def _on_track(
    timetable: Timetable, layout: Layout, locate: Locator, notes: list[str]
) -> tuple[Scenario, Layout]:
    check_stock(layout, timetable, locate)
    layout, assumed = with_typical_stock(layout, timetable)
    notes += assumed
    is_derived = not layout.section
    if is_derived:
        if layout.station:
            raise refusal(
                locate(("station",)), "there are stations but no [[section]]; add the sections between them"
            )
        layout, assumed = derive_track(layout, timetable)
        notes += assumed
    infrastructure, assumed = build_infrastructure(layout, timetable, locate)
    if not is_derived:  # else it is no news that the track has other names than the timetable's
        notes += assumed
    return Scenario(timetable, infrastructure, stock_by_course(layout, timetable)), layout


def _in_window(study: Study, locate: Locator) -> Study:
    """Keeps the passengers who set out in the window, and the trains that they may need.

    The track is laid before this cut, so that it does not depend on the window.
    """
    experiment, scenario, demand = study.experiment, study.scenario, study.demand
    if experiment.timetable.window is None:
        return study
    start_s, end_s = experiment.timetable.window
    span = f"from {format_clock(start_s)} to {format_clock(end_s)}"
    place = locate(("timetable", "window"))
    courses = scenario.timetable.courses
    if not any(course.end_s >= start_s and course.start_s < end_s for course in courses):
        first, last = (
            format_clock(min(c.start_s for c in courses)),
            format_clock(max(c.end_s for c in courses)),
        )
        raise refusal(place, f"no train runs {span}; they run between {first} and {last}")
    if demand is not None:
        demand = demand.select((start_s <= demand.time_s) & (demand.time_s < end_s))
        if not len(demand):
            raise refusal(place, f"no passenger sets out {span}; widen the window")
        arrivals_s = study.passenger_model().plan(scenario.timetable, demand, experiment.seed).arrival_s
        # A train that starts later still would cost a passenger more than being stranded does.
        reserve_s = experiment.passengers.stranded_s + max(
            (d.delay_s for d in scenario.disturbances), default=0
        )
        end_s = float(arrivals_s.max(where=arrivals_s < float("inf"), initial=end_s)) + reserve_s
    cut = scenario.only(course.id for course in courses if course.end_s >= start_s and course.start_s < end_s)
    with Faults() as faults:
        for index, disturbance in enumerate(scenario.disturbances):
            if disturbance.course not in cut.stock:
                text = f"course {disturbance.course!r} does not run {span}; widen the window"
                faults.add(locate(("disturbance", index, "course")), text)
    return replace(study, scenario=cut, demand=demand)
