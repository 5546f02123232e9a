"""Puts a timetable on its track: written by hand, imported from OpenTrack, or derived."""

from dataclasses import replace

from railloop.connectors.opentrack.trafit.graph import Trafit, read_courses
from railloop.connectors.opentrack.trafit.infrastructure import imported_infrastructure
from railloop.connectors.railml import read_formations
from railloop.rail.track.build import build_infrastructure
from railloop.rail.track.derive import derive_track
from railloop.rail.track.stock import check_stock, stock_by_course, with_typical_stock
from railloop.rail.track.visits import stays_at_platform
from railloop.schemas.errors import refusal
from railloop.schemas.fields import Locator
from railloop.schemas.infrastructure import Infrastructure
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Timetable
from railloop.settings.layout import Layout
from railloop.settings.strategy import FleetSettings
from railloop.simulation.slots import with_planned_turns


def on_track(
    timetable: Timetable,
    layout: Layout,
    locate: Locator,
    notes: list[str],
    fleet: FleetSettings | None = None,
) -> tuple[Scenario, Layout]:
    """The scenario, and the layout with all that was filled in. Adds what was assumed to the notes."""
    files = layout.trafit
    if files is not None:
        courses = read_courses(files.courses)
        typed = tuple(
            replace(c, vehicle_type=courses[c.id].train or c.vehicle_type) if c.id in courses else c
            for c in timetable.courses
        )
        formations = read_formations(files.rolling_stock) if files.rolling_stock else timetable.vehicle_types
        timetable = replace(timetable, courses=typed, vehicle_types=formations)
    check_stock(layout, timetable, locate)
    layout, assumed = with_typical_stock(layout, timetable)
    notes += assumed
    has_fleet = fleet is not None
    if fleet is not None:
        timetable = with_planned_turns(timetable, stock_by_course(layout, timetable), fleet)
    if files is not None:
        infrastructure, assumed = imported_infrastructure(
            Trafit(files.infrastructure), courses, layout, files, timetable, locate
        )
        infrastructure = _with_stays(infrastructure, timetable)
    elif layout.section:
        infrastructure, assumed = build_infrastructure(layout, timetable, locate, has_fleet=has_fleet)
    elif layout.station:
        raise refusal(
            locate(("station",)), "there are stations but no [[section]]; add the sections between them"
        )
    else:
        layout, assumed = derive_track(layout, timetable)
        infrastructure, _ = build_infrastructure(layout, timetable, locate, has_fleet=has_fleet)
    notes += assumed
    return Scenario(timetable, infrastructure, stock_by_course(layout, timetable)), layout


def _with_stays(infrastructure: Infrastructure, timetable: Timetable) -> Infrastructure:
    """A vehicle can be handed over only if its next course needs no track that it does not stand on."""

    def needs(course: str, route: int, parts: slice) -> set[str]:
        found = infrastructure.routes[infrastructure.itineraries[course].routes[route]]
        return {resource for part in found.parts[parts] for resource in part.resources}

    pairs = stays_at_platform(timetable).items()
    stays = {
        one: other for one, other in pairs if needs(other, 0, slice(None)) <= needs(one, -1, slice(-1, None))
    }
    diversions = {
        name: tuple(
            d for d in offered if name not in stays or d.end < len(infrastructure.itineraries[name].routes)
        )
        for name, offered in infrastructure.diversions.items()
    }
    return replace(infrastructure, stays=stays, diversions=diversions)
