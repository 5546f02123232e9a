"""The message log as a file: gzipped JSON lines. docs/results.md gives the format."""

import gzip
import json
from dataclasses import fields
from functools import cache
from pathlib import Path

from pydantic import TypeAdapter

from railloop.orchestrator.simulate import Log, Sent
from railloop.schemas.commands import Command
from railloop.schemas.layout import Layout
from railloop.schemas.messages import Message
from railloop.schemas.scenario import Scenario

LOG_FORMAT = 1

_LINES_AT_ONCE = 10_000


def write_log(log: Log, scenario: Scenario, layout: Layout, path: Path) -> None:
    """The first line holds all that is needed to read the others."""
    opening = {
        "format": LOG_FORMAT,
        "scenario": TypeAdapter(Scenario).dump_python(scenario, mode="json", exclude_defaults=True),
        "seed": scenario.seed,
        "layout": layout.model_dump(mode="json", by_alias=True, exclude_defaults=True),
    }
    encode = json.JSONEncoder(separators=(",", ":")).encode
    # With no name or time in its header, the same log is the same file.
    with path.open("wb") as raw, gzip.GzipFile("", "wb", 3, raw, mtime=0) as file:
        file.write(f"{encode(opening)}\n".encode())
        for start in range(0, len(log), _LINES_AT_ONCE):
            file.write(
                "".join(f"{encode(_line(entry))}\n" for entry in log[start : start + _LINES_AT_ONCE]).encode()
            )


@cache
def _shape(kind: type[Message | Command]) -> tuple[str, tuple[str, ...]]:
    return kind.__name__[0].lower() + kind.__name__[1:], tuple(field.name for field in fields(kind))


def _line(entry: Message | Sent) -> dict[str, object]:
    item = entry.command if isinstance(entry, Sent) else entry
    name, keys = _shape(type(item))  # type: ignore[arg-type]  # mypy takes a dataclass type for unhashable
    line: dict[str, object] = {
        "command" if isinstance(entry, Sent) else "message": name,
        "time_s": entry.time_s,
    }
    for key in keys:
        line[key] = getattr(item, key)
    return line
