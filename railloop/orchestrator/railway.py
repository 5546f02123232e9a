"""Reads the timetable and the layout that an experiment names, and puts the one on the other."""

from dataclasses import replace
from typing import NamedTuple

from railloop.connectors.formats import read_timetable
from railloop.connectors.layout_file import read_layout
from railloop.orchestrator.references import resolve, resolve_fleet
from railloop.orchestrator.track import on_track
from railloop.schemas.fields import Locator, nowhere
from railloop.schemas.progress import Progress
from railloop.schemas.scenario import Disturbance, Scenario
from railloop.schemas.timetable import Call, Timetable
from railloop.settings.experiment import Experiment
from railloop.settings.layout import Layout
from railloop.settings.strategy import FleetSettings


class Railway(NamedTuple):
    """`whole` is undisturbed, and has every train. `layout` has all that was filled in."""

    whole: Scenario
    disturbances: tuple[Disturbance, ...]
    fleet: FleetSettings | None
    layout: Layout
    is_derived: bool


def read_railway(experiment: Experiment, locate: Locator, notes: list[str], progress: Progress) -> Railway:
    """Adds what was assumed to the notes."""
    progress("Reading the timetable")
    timetable = _with_least_dwells(
        read_timetable(experiment.timetable, locate),
        experiment.timetable.min_dwell_s,
    )
    file = experiment.layout.file
    layout, locate_in_layout = read_layout(file) if file else (Layout(), nowhere)
    timetable, disturbances = resolve(experiment, _with_names(timetable, layout), locate)
    fleet = experiment.fleet and resolve_fleet(experiment.fleet, timetable, locate)
    notes += timetable.notes
    progress("Laying the track")
    whole, filled = on_track(timetable, layout, locate_in_layout, notes, fleet)
    return Railway(
        whole, disturbances, fleet, filled, is_derived=not layout.section and layout.trafit is None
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
