"""Reads the results of a run or a replay back. The report knows nothing else of a run."""

import gzip
import json
import os
import zlib
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd
from pydantic import TypeAdapter

from railloop.report.stored import Columns, StoredFolder
from railloop.schemas.errors import Fault, InputError, Place, did_you_mean, refusal
from railloop.schemas.scenario import Scenario
from railloop.schemas.stored import LOG_FILE, LOG_FORMAT, require_format

_ALWAYS_RUN = ("undisturbed", "uncontrolled")

_COLUMNS = {
    "calls": Columns(
        "course station", "call planned_arrival_s planned_departure_s arrival_s departure_s", "ready_s"
    ),
    "occupations": Columns("course resource", "start_s end_s"),
    "journeys": Columns("trains status", "passengers delay_s"),
    "loads": Columns("course", "call load seats capacity"),
    "od_pairs": Columns("origin destination", "passengers mean_delay_s max_delay_s"),
    "crowding": Columns("", "load_over_seats seated_h standing_h"),
    "regularity": Columns("station toward", "departures regularity"),
    "slots": Columns("slot station", "call planned_s delay_s"),
    "half_hours": Columns("", "time_s published made"),
    "queues": Columns("station from", "trains wait_s longest_wait_s longest_queue"),
    "conflicts": Columns("first second resource", "time_s overlap_s"),
    "legs": Columns("person mode", "departure_s arrival_s"),
    "activities": Columns("person type", "start_s end_s"),
    "rides": Columns("person course mode", "board_s alight_s"),
}
_ALWAYS_THERE = ("calls", "occupations")
_OF_PASSENGERS = ("journeys", "loads", "od_pairs")


class NothingToChartError(InputError):
    """The folder is sound, and holds nothing for this chart. The page leaves the chart out."""

    def __init__(self, folder: "Folder", lacking: str) -> None:
        super().__init__(Fault(Place(str(folder.path)), f"has no {lacking} to chart"))


class Folder(StoredFolder):
    def __init__(self, path: Path) -> None:
        super().__init__(path, "run", "replay")
        self.is_replay = self.summary["command"] == "replay"
        with self.trusting_the_summary():
            variants = self.summary["variants"]
            names = ["replay"] if self.is_replay else [*_ALWAYS_RUN, *variants]
            self.figures: dict[str, dict[str, Any]] = {name: {**variants[name]} for name in names}
        self._scenarios: dict[str, Scenario] = {}

    @property
    def disturbed(self) -> list[str]:
        """Every variant but the reference."""
        return [name for name in self.figures if name != "undisturbed"]

    @property
    def objectives(self) -> list[str]:
        return [name for name, figures in self.figures.items() if "control" in figures]

    @property
    def incidents(self) -> list[dict[str, Any]]:
        return list(self.summary.get("incidents", ()))

    @property
    def has_passengers(self) -> bool:
        return bool(self.figures[self.variant(None)].get("passengers"))

    @property
    def has_timetable(self) -> bool:
        """A replayed log may have no planned times."""
        return bool(self.table(self.variant(None), "calls")["planned_arrival_s"].notna().any())

    def variant(self, name: str | None) -> str:
        """The variant of this name, or else the one that shows what the disturbance does."""
        if name is not None and name not in self.figures:
            raise refusal(Place(str(self.path)), f"has no variant {name!r}{did_you_mean(name, self.figures)}")
        return name or self.disturbed[0]

    def table(self, variant: str, name: str) -> pd.DataFrame:
        """A variant's table, or without a variant the folder's own."""
        has_no_demand = self.is_replay and not self.has_passengers
        is_optional = has_no_demand if name in _OF_PASSENGERS else name not in _ALWAYS_THERE
        file = f"{variant}/{name}.csv" if variant and not self.is_replay else f"{name}.csv"
        table = self._table(file, _COLUMNS[name], is_optional=is_optional)
        if name == "calls" and table.empty:
            raise self.damaged(self.path / file, "has no calls")
        return table

    def scenario(self, variant: str | None = None) -> Scenario | None:
        """What a variant's log opens with. A replay has no log."""
        if self.is_replay:
            return None
        variant = self.variant(variant)
        if variant not in self._scenarios:
            path = self.path / variant / LOG_FILE
            try:
                opening = json.loads(next(self._log(variant), b""))
                require_format(opening["format"], LOG_FORMAT, Place(str(path), 1))
                self._scenarios[variant] = TypeAdapter(Scenario).validate_python(opening["scenario"])
            except (ValueError, TypeError, KeyError, RecursionError):
                raise self.damaged(path, "does not open with a scenario", 1) from None
        return self._scenarios[variant]

    def logged(self, variant: str, word: str) -> list[dict[str, Any]]:
        """The lines of a variant's log that are each a `command`, or an `action`."""
        start = f'{{"{word}"'.encode()
        return [json.loads(line) for line in self._log(variant) if line.startswith(start)]

    def _log(self, variant: str) -> Iterator[bytes]:
        path = self.path / variant / LOG_FILE
        try:
            with gzip.open(path) as file:
                while lines := file.readlines(1 << 16):
                    yield from lines
        except (OSError, EOFError, zlib.error):
            raise self.damaged(path, "is missing or damaged") from None

    def station_name(self, station: str) -> str:
        return self._station_names.get(station) or station

    @cached_property
    def _station_names(self) -> dict[str, str]:
        scenario = self.scenario()
        return {station.id: station.name for station in scenario.timetable.stations} if scenario else {}


Source = str | os.PathLike[str] | Folder


def opened(folder: Source) -> Folder:
    return folder if isinstance(folder, Folder) else Folder(Path(folder))
