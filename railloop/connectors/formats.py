"""Recognises a file by its content."""

import re
from pathlib import Path
from typing import Literal

from railloop.connectors.gtfs import read_gtfs
from railloop.connectors.opentrack.timetable_xml import read_timetable_xml
from railloop.connectors.text import decode, read_bytes
from railloop.schemas.errors import Place, refusal
from railloop.schemas.experiment import TimetableSettings
from railloop.schemas.settings import Locator, nowhere
from railloop.schemas.timetable import Timetable

Format = Literal["gtfs", "opentrack", "layout", "experiment", "table"]

_ZIP_MARK = b"PK"
_EXPERIMENT = re.compile(r"^\s*(\[timetable\]|timetable\s*[.=])", re.MULTILINE)
_LAYOUT = re.compile(
    r"^\s*(\[\[?(stock|station|section|signalling)\]|(stock|station|section)\s*=)", re.MULTILINE
)


def detect(path: Path) -> Format:
    if path.is_dir():
        return "gtfs"
    data = read_bytes(path)
    if data.startswith(_ZIP_MARK) and data[2:3] < b" ":
        return "gtfs"
    text = decode(data, str(path)).content.lstrip()
    if not text:
        raise refusal(Place(str(path)), "is empty")
    if text.startswith("<"):
        return "opentrack"
    if _EXPERIMENT.search(text):
        return "experiment"
    return "layout" if _LAYOUT.search(text) else "table"


def read_timetable(
    settings: TimetableSettings, locate: Locator = nowhere, *, all_days: bool = False
) -> Timetable:
    """The timetable in any format that railloop reads. `locate` places the settings."""
    match detect(settings.file):
        case "gtfs":
            return read_gtfs(settings.file, settings.date, settings.modes, locate, all_days=all_days)
        case "opentrack":
            if settings.date is not None:
                raise refusal(locate(("timetable", "date")), "date applies to GTFS feeds only; remove it")
            return read_timetable_xml(settings.file)
        case _:
            raise refusal(
                Place(str(settings.file), 1),
                "is not a timetable; name a GTFS zip or folder, or an OpenTrack timetable XML",
            )
