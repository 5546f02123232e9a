"""The message log as a file: gzipped JSON lines. docs/results.md gives the format."""

import gzip
import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import TypeAdapter

from railloop.connectors.peers.codec import codec
from railloop.connectors.text import read_bytes
from railloop.operations.operating_plan import OperatingPlan
from railloop.schemas.errors import Place, refusal
from railloop.schemas.journeys import Exchange
from railloop.schemas.messages import Message, TrainArrival, TrainDeparture
from railloop.schemas.scenario import Scenario
from railloop.schemas.stored import LOG_FORMAT, require_format
from railloop.schemas.timetable import Timetable
from railloop.settings.layout import Layout
from railloop.simulation.log import Entry, Log, entry_of, line_of

_UNREAD: Any = {
    "timetable": {"unread": True, "courses": {"__all__": {"unread": True, "calls": {"__all__": {"unread"}}}}}
}
_LINES_AT_ONCE = 10_000
_ARRIVING = "alighted", ("load", "alighting", "waiting", "ready")
_LEAVING = "boarded", ("boarding", "left_behind")

Exchanges = Mapping[tuple[str, int], Exchange]


def write_log(
    log: Log, operating_plan: OperatingPlan, layout: Layout, path: Path, exchanges: Exchanges, variant: str
) -> None:
    """The first line holds all that is needed to read the others. A boarding follows the train's message."""
    scenario, published = operating_plan.scenario, operating_plan.published.timetable
    opening = {
        "format": LOG_FORMAT,
        "scenario": TypeAdapter(Scenario).dump_python(
            scenario, mode="json", exclude_defaults=True, exclude=_UNREAD
        ),
        "seed": scenario.seed,
        "variant": variant,
        "layout": layout.model_dump(mode="json", by_alias=True, exclude_defaults=True),
    }
    if scenario.timetable != published:
        opening["published"] = TypeAdapter(Timetable).dump_python(
            published, mode="json", exclude_defaults=True, exclude=_UNREAD["timetable"]
        )
    encode = json.JSONEncoder(separators=(",", ":")).encode
    # With no name or time in its header, the same log is the same file.
    with path.open("wb") as raw, gzip.GzipFile("", "wb", 3, raw, mtime=0) as file:
        file.write(f"{encode(opening)}\n".encode())
        for start in range(0, len(log), _LINES_AT_ONCE):
            lines = (
                line for entry in log[start : start + _LINES_AT_ONCE] for line in _lines_of(entry, exchanges)
            )
            file.write("".join(f"{encode(line)}\n" for line in lines).encode())


def _lines_of(entry: Entry, exchanges: Exchanges) -> Iterator[dict[str, object]]:
    yield line_of(entry)
    if isinstance(entry, TrainArrival | TrainDeparture) and (
        exchange := exchanges.get((entry.course, entry.call))
    ):
        kind, counts = _ARRIVING if isinstance(entry, TrainArrival) else _LEAVING
        where = {"course": entry.course, "station": entry.station, "call": entry.call}
        yield {
            "passengers": kind,
            "time_s": entry.time_s,
            **where,
            **{name: getattr(exchange, name) for name in counts},
        }


class StoredLog(NamedTuple):
    """`scenario` is as the run left it. Boardings are left out, since they follow from the rest."""

    scenario: Scenario
    variant: str
    entries: Log


def read_stored_log(path: Path) -> StoredLog:
    opening, *rows = read_bytes(path).splitlines()
    found, line, decode = [], 1, codec(Message).decode
    try:
        header = json.loads(opening)
        require_format(header["format"], LOG_FORMAT, Place(str(path), 1))
        scenario = TypeAdapter(Scenario).validate_python(header["scenario"])
        _require_track(scenario)
        for line, row in enumerate(rows, start=2):  # noqa: B007 - an error names the line
            entry = json.loads(row)
            if "message" in entry:
                found.append(decode(entry | {"kind": entry["message"]}))
            elif "passengers" not in entry:
                found.append(entry_of(entry))
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError) as error:
        reason = str(error).splitlines()[0]
        raise refusal(
            Place(str(path), line), f"is not a line of a railloop log ({reason}); copy the file again"
        ) from None
    return StoredLog(scenario, str(header.get("variant", "")), found)


def _require_track(scenario: Scenario) -> None:
    infrastructure = scenario.infrastructure
    for course in scenario.timetable.courses:
        itinerary = infrastructure.itineraries.get(course.id)
        if (
            itinerary is None
            or course.id not in scenario.stock
            or not all(route in infrastructure.routes for route in itinerary.routes)
        ):
            raise ValueError(f"course {course.id!r} lacks its stock, its itinerary or one of its routes")
