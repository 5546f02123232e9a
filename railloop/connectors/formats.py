"""Recognises a file by its content."""

import re
from pathlib import Path
from typing import Literal

from railloop.connectors.archives import is_zip
from railloop.connectors.gtfs import read_gtfs
from railloop.connectors.matsim.schedule import read_schedule, timetable_of
from railloop.connectors.matsim.vehicles import read_vehicles
from railloop.connectors.opentrack.text_output import is_opentrack_text
from railloop.connectors.opentrack.timetable_xml import read_timetable_xml
from railloop.connectors.railml import read_railml
from railloop.connectors.station_table import with_station_table
from railloop.connectors.stray_stations import without_stray_positions
from railloop.connectors.tables import Table
from railloop.connectors.text import decode, read_head, read_text
from railloop.connectors.timetable_table import names_calls, read_timetable_table
from railloop.connectors.timpasslib import is_instance
from railloop.connectors.workbook import is_workbook
from railloop.schemas.errors import Place, did_you_mean, refusal
from railloop.schemas.fields import Locator, nowhere
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import TimetableSettings

Format = Literal[
    "gtfs",
    "opentrack",
    "opentrack-status",
    "opentrack-text",
    "opentrack-distributions",
    "trafit",
    "railml",
    "railloop-log",
    "matsim",
    "matsim-events",
    "matsim-plans",
    "matsim-network",
    "matsim-vehicles",
    "matsim-config",
    "layout",
    "experiment",
    "robust-experiment",
    "timpasslib",
    "table",
]

DATED_FORMATS: tuple[Format, ...] = ("gtfs", "railml", "table")
"""Those that can hold several days."""

_APPLIES_TO: dict[str, tuple[tuple[Format, ...], str]] = {
    "date": (DATED_FORMATS, "GTFS feeds, railML and tables"),
    "vehicles": (("matsim",), "MATSim schedules"),
    "stations": (("table", "railml", "opentrack"), "tables, railML and OpenTrack timetables"),
}
_HEAD_BYTES = 1 << 18
_STATUS = re.compile(
    r'<[\w-]+:Envelope|"attrs"\s*:|^\s*<(sim[A-Z]|train[A-Z]|route[A-Z])\w+ [^>]*time="', re.MULTILINE
)
_XML_ROOT = re.compile(r"<!--.*?-->|<[?!][^>]*>|<(?:\w+:)?([\w.-]+)", re.DOTALL)
_ROOTS: dict[str, Format] = {
    "timetable": "opentrack",
    "opentrack": "opentrack-distributions",
    "trafIT": "trafit",
    "railml": "railml",
    "railML": "railml",
    "transitSchedule": "matsim",
    "events": "matsim-events",
    "population": "matsim-plans",
    "plans": "matsim-plans",
    "network": "matsim-network",
    "vehicleDefinitions": "matsim-vehicles",
    "config": "matsim-config",
}
_EXPERIMENT = re.compile(r"^\s*(\[timetable\]|timetable\s*[.=])", re.MULTILINE)
_ROBUST_EXPERIMENT = re.compile(r"^\s*(\[(period|timpasslib)\]|(period|timpasslib)\s*[.=])", re.MULTILINE)
_LAYOUT = re.compile(
    r"^\s*(\[\[?(stock|station|section|signalling|trafit)\]|(stock|station|section)\s*=)", re.MULTILINE
)


def detect(path: Path) -> Format:
    if path.is_dir():
        return "timpasslib" if is_instance(path) else "gtfs"
    data = read_head(path, _HEAD_BYTES)
    if is_zip(data):
        return "table" if is_workbook(data) else "gtfs"
    text = decode(data, str(path), is_whole=len(data) < _HEAD_BYTES).content.lstrip()
    if not text:
        raise refusal(Place(str(path)), "is empty")
    if _STATUS.search(text) and not text.startswith('{"format"'):
        return "opentrack-status"
    if text.startswith("<"):
        root = next((match[1] for match in _XML_ROOT.finditer(text) if match[1]), "")
        if root not in _ROOTS:
            raise refusal(
                Place(str(path), 1),
                f"<{root}> is not the root of a file that railloop reads{did_you_mean(root, _ROOTS)}",
            )
        return _ROOTS[root]
    if text.startswith("{"):
        return "railloop-log" if text.startswith('{"format"') else "matsim-events"
    if is_opentrack_text(text):
        return "opentrack-text"
    if _ROBUST_EXPERIMENT.search(text):
        return "robust-experiment"
    if _EXPERIMENT.search(text):
        return "experiment"
    return "layout" if _LAYOUT.search(text) else "table"


def read_timetable(
    settings: TimetableSettings, locate: Locator = nowhere, *, all_days: bool = False
) -> Timetable:
    """The timetable in any format that railloop reads. `locate` places the settings."""
    found = detect(settings.file)
    for key, (formats, names) in _APPLIES_TO.items():
        if getattr(settings, key) is not None and found not in formats:
            raise refusal(locate(("timetable", key)), f"{key} applies to {names} only; remove it")
    timetable = _read_as(found, settings, locate, all_days=all_days)
    if settings.stations is not None:
        timetable = with_station_table(timetable, settings.stations)
    return without_stray_positions(timetable)


def _read_as(found: Format, settings: TimetableSettings, locate: Locator, *, all_days: bool) -> Timetable:
    skip = settings.skip_faulty_trips
    match found:
        case "gtfs":
            return read_gtfs(
                settings.file, settings.date, settings.modes, locate, all_days=all_days, skip_faulty=skip
            )
        case "opentrack":
            return read_timetable_xml(settings.file, skip_faulty=skip)
        case "railml":
            return read_railml(settings.file, settings.date, locate, all_days=all_days, skip_faulty=skip)
        case "matsim" if skip:
            raise refusal(
                locate(("timetable", "skip_faulty_trips")), "a MATSim schedule is read whole; remove it"
            )
        case "matsim":
            vehicles = read_vehicles(settings.vehicles) if settings.vehicles else {}
            return timetable_of(
                read_schedule(settings.file), settings.modes, vehicles, locate(("timetable", "modes"))
            )
        case "table" if names_calls(table := Table(read_text(settings.file))):
            return read_timetable_table(table, settings.date, locate, all_days=all_days, skip_faulty=skip)
        case _:
            raise refusal(
                Place(str(settings.file), 1),
                "is not a timetable; name a GTFS zip or folder, an OpenTrack timetable, railML, a MATSim schedule, "
                "or a table with the columns course, station, planned_arrival and planned_departure",
            )
