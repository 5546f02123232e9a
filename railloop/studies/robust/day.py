"""A timetable over a day: its files, and its run in the rail simulator."""

from dataclasses import dataclass, replace
from pathlib import Path

import pandas as pd

from railloop.connectors.matsim.conversion import write_transit
from railloop.connectors.matsim.write_back import TransitFiles
from railloop.connectors.opentrack.timetable_xml import write_timetable_xml
from railloop.metrics.log import occupations
from railloop.metrics.trains import TrainDelay, conflicts_table
from railloop.rail.simulator import BuiltinSimulator
from railloop.rail.track.stock import stock_by_course, with_typical_stock
from railloop.schemas.errors import DeadlockError
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Timetable, VehicleType
from railloop.settings.layout import Layout
from railloop.simulation.rail_link import RailLink
from railloop.simulation.simulation import Simulation
from railloop.simulation.unhindered import UnhinderedRuns
from railloop.simulation.world import World
from railloop.studies.robust.period import Track
from railloop.studies.robust.study import RobustStudy

DAY_FILES = ("timetable.xml", "schedule.xml", "schedule_network.xml", "schedule_vehicles.xml")


@dataclass(frozen=True, slots=True)
class SimulatedDay:
    """`conflicts` are those of the trains running alone. Run together, they have a `delay`, or else a `deadlock`."""

    conflicts: pd.DataFrame
    delay: TrainDelay | None
    deadlock: str | None


def simulate_day(study: RobustStudy, track: Track, timetable: Timetable) -> SimulatedDay:
    """Each course takes the track and the stock of its twin in the period."""
    period = track.scenario
    twin = {name: course for (course, _), name in study.day.items()}
    infrastructure = replace(
        period.infrastructure,
        itineraries={name: period.infrastructure.itineraries[course] for name, course in twin.items()},
        stays={turn.arriving: turn.leaving for turn in timetable.turns if twin[turn.arriving] in track.stays},
        diversions={},
    )
    scenario = Scenario(
        timetable, infrastructure, {name: period.stock[course] for name, course in twin.items()}
    )
    unhindered = UnhinderedRuns(BuiltinSimulator()).timed(scenario)
    conflicts = conflicts_table(occupations(scenario, unhindered), infrastructure.stays)
    try:
        run = Simulation(World(scenario), RailLink(BuiltinSimulator())).finish()
    except DeadlockError as error:
        return SimulatedDay(conflicts, None, str(error))
    return SimulatedDay(conflicts, run.train_delay_s, None)


def write_day(study: RobustStudy, timetable: Timetable, folder: Path) -> list[str]:
    """Returns what MATSim's files lose or make up."""
    notes: list[str] = []
    if study.track is None:
        layout, notes = with_typical_stock(Layout(), study.problem.network.timetable)
        stock = stock_by_course(layout, study.problem.network.timetable)
    else:
        stock = study.track.scenario.stock
    vehicles = {
        name: VehicleType(stock[course].id, stock[course].seats, stock[course].capacity)
        for (course, _), name in study.day.items()
    }
    opentrack, *matsim = (folder / name for name in DAY_FILES)
    write_timetable_xml(timetable, opentrack)
    return [
        f"In MATSim's files: {note}"
        for note in (*notes, *write_transit(timetable, vehicles, TransitFiles(*matsim)))
    ]
