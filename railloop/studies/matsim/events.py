"""The tables of `railloop events`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from railloop.connectors.matsim.events import read_events
from railloop.connectors.matsim.executed_plans import executed_plans_of
from railloop.connectors.matsim.schedule import read_schedule
from railloop.connectors.tables import Table
from railloop.connectors.text import read_text_and_warn
from railloop.metrics.area import Area
from railloop.metrics.ridership import Ridership
from railloop.orchestrator.result_folder import ResultFolder
from railloop.schemas.errors import Faults, Place, did_you_mean, refusal
from railloop.schemas.progress import Progress
from railloop.schemas.schedule import Schedule
from railloop.schemas.timetable import StationFinder

_TABLES = ("rides", "boardings", "loads", "vehicles", "activities", "trips", "passengers", "groups")


def write_event_tables(
    events_file: Path, schedule_file: Path, out: Path, progress: Progress, *,
    area: Path | None = None, modes: Sequence[str] = (), scale: float = 1, partial: bool = False,
) -> dict[str, Any]:  # fmt: skip
    """Returns the summary. The area and the modes limit only the optimiser's table and its groups."""
    inputs = [events_file, schedule_file, *filter(None, [area])]
    with ResultFolder.opened(out, "events", [f"{name}.csv" for name in _TABLES], inputs) as folder:
        progress("Reading the schedule")
        schedule = read_schedule(schedule_file)
        known_modes = {departure.profile.mode for departure in schedule.departures}
        for mode in set(modes) - known_modes:
            raise refusal(
                Place("--mode"), f"the schedule has no mode {mode!r}{did_you_mean(mode, known_modes)}"
            )
        stations = None if area is None else _read_area(area, schedule)
        progress("Reading the events")
        events = read_events(events_file, partial=partial)
        total = events.total
        executed = executed_plans_of(events, schedule, Place(str(events_file)))
        del events
        progress("Writing the tables")
        ridership = Ridership(executed, scale)
        rides = ridership.rides()
        inside = Area(ridership, stations, modes or None)
        tables = (
            rides,
            ridership.boardings(),
            ridership.loads(),
            ridership.stops,
            ridership.activities(),
            ridership.trips(),
        )
        boardings = rides[~rides["stayed_aboard"]].groupby("mode", observed=True)["passengers"].sum()
        summary = {
            "events": total,
            "agents": len(executed.persons),
            "scale": scale,
            "boardings": sum(boardings.tolist()),
            "boardings_by_mode": dict(zip(boardings.index, boardings.tolist(), strict=True)),
            "never_alight": sum(rides.loc[rides["to_stop"].isna(), "passengers"].tolist()),
            "warnings": list(executed.notes),
        }
        return folder.write(
            dict(zip(_TABLES, (*tables, inside.passengers(), inside.groups()), strict=True)), summary
        )


def _read_area(path: Path, schedule: Schedule) -> set[str]:
    """The column `stop`, as `railloop match` writes it, or else `station`."""
    table, finder = Table(read_text_and_warn(path)), StationFinder(schedule.timetable)
    stations = set()
    with Faults() as faults:
        for line, (word,) in table.records(
            ["stop" if "stop" in table.header(["stop", "station"])[1] else "station"]
        ):
            try:
                stations |= {finder.find(word)} if word else set()
            except ValueError as error:
                faults.add(table.place(line), str(error))
    return stations
