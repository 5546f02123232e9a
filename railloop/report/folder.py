"""Reads a result folder back. The report knows nothing else of a run."""

import gzip
import json
import os
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from pydantic import TypeAdapter, ValidationError

from railloop.connectors.tables import unguarded
from railloop.schemas.errors import Fault, InputError, Place, did_you_mean, refusal
from railloop.schemas.scenario import Scenario

_FORMAT = 1
_LOG = "messages.jsonl.gz"
_ALWAYS_RUN = {"undisturbed", "uncontrolled"}
_RUN_AGAIN = "run the experiment again"

# The columns that the report uses: those of text, and those of numbers.
_COLUMNS = {
    "calls": ("course station", "call planned_arrival_s planned_departure_s arrival_s departure_s"),
    "occupations": ("course resource", "start_s end_s"),
    "journeys": ("trains status", "passengers delay_s"),
    "loads": ("course", "call load seats capacity"),
    "od_pairs": ("origin destination", "passengers mean_s max_s"),
    "crowding": ("", "load_over_seats seated_h standing_h"),
    "regularity": ("station toward", "departures regularity"),
    "slots": ("slot station", "call planned_s delay_s"),
    "half_hours": ("", "time_s published made"),
    "queues": ("station from", "trains wait_s longest_wait_s longest_queue"),
    "conflicts": ("first second resource", "time_s overlap_s"),
    "legs": ("person mode", "departure_s arrival_s"),
    "activities": ("person type", "start_s end_s"),
    "rides": ("person course mode", "board_s alight_s"),
}
_OPTIONAL = (
    "conflicts",
    "legs",
    "activities",
    "rides",
    "crowding",
    "regularity",
    "slots",
    "half_hours",
    "queues",
)
_IF_THERE = {"calls": ["ready_s"]}
_OF_PASSENGERS = ("journeys", "loads", "od_pairs")


class NothingToChartError(InputError):
    """The folder is sound, and holds nothing for this chart. The page leaves the chart out."""

    def __init__(self, folder: "Folder", lacking: str) -> None:
        super().__init__(Fault(Place(str(folder.path)), f"has no {lacking} to chart"))


@dataclass(frozen=True, slots=True)
class _Opening:
    format: int
    scenario: Scenario


class Folder:
    """The results of `run` or `replay`. Each file is read once, when it is first asked for."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.summary = _read_summary(path)
        self.figures: dict[str, dict[str, Any]] = self.summary["variants"]
        self.is_replay = self.summary.get("command") == "replay"
        self._tables: dict[tuple[str, str], pd.DataFrame] = {}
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

    def variant(self, name: str | None) -> str:
        """The variant of this name, or else the one that shows what the disturbance does."""
        if name is not None and name not in self.figures:
            raise refusal(Place(str(self.path)), f"has no variant {name!r}{did_you_mean(name, self.figures)}")
        return name or self.disturbed[0]

    def table(self, variant: str, name: str) -> pd.DataFrame:
        """A variant's table, or without a variant the folder's own. Callers must not change it."""
        if (variant, name) not in self._tables:
            path = self.path / ("" if self.is_replay else variant) / f"{name}.csv"
            has_no_demand = self.is_replay and not self.figures[self.variant(None)].get("passengers")
            is_optional = name in _OPTIONAL or (has_no_demand and name in _OF_PASSENGERS)
            self._tables[variant, name] = _read_table(path, name, is_optional=is_optional)
        return self._tables[variant, name]

    def scenario(self, variant: str | None = None) -> Scenario | None:
        """What a variant's log opens with. A replay has no log."""
        if self.is_replay:
            return None
        variant = self.variant(variant)
        if variant not in self._scenarios:
            place = Place(str(self.path / variant / _LOG), 1)
            try:
                opening = TypeAdapter(_Opening).validate_json(next(self._log(variant), b""))
            except ValidationError:
                raise refusal(place, f"does not open with a scenario; {_RUN_AGAIN}") from None
            if opening.format != _FORMAT:
                raise refusal(place, f"has format {opening.format}, not {_FORMAT}; {_RUN_AGAIN}")
            self._scenarios[variant] = opening.scenario
        return self._scenarios[variant]

    def commands(self, variant: str) -> list[dict[str, Any]]:
        return [json.loads(line) for line in self._log(variant) if line.startswith(b'{"command"')]

    def _log(self, variant: str) -> Iterator[bytes]:
        path = self.path / variant / _LOG
        try:
            with gzip.open(path) as file:
                while lines := file.readlines(1 << 16):
                    yield from lines
        except (OSError, EOFError, zlib.error):
            raise refusal(Place(str(path)), f"is missing or damaged; {_RUN_AGAIN}") from None

    def station_name(self, station: str) -> str:
        return self._station_names.get(station) or station

    @cached_property
    def _station_names(self) -> dict[str, str]:
        scenario = self.scenario()
        return {station.id: station.name for station in scenario.timetable.stations} if scenario else {}


Source = str | os.PathLike[str] | Folder


def opened(folder: Source) -> Folder:
    return folder if isinstance(folder, Folder) else Folder(Path(folder))


def _read_summary(folder: Path) -> dict[str, Any]:
    path = folder / "summary.json"
    way_out = "name the --out folder of railloop run or railloop replay"
    if not path.is_file():
        raise refusal(Place(str(folder)), f"is not a result folder, as it has no summary.json; {way_out}")
    try:
        summary: dict[str, Any] = json.loads(path.read_bytes())
        found, variants = summary["format"], summary["variants"]
        is_whole = all(isinstance(figures, dict) for figures in variants.values()) and (
            len(variants) == 1 if summary.get("command") == "replay" else _ALWAYS_RUN.issubset(variants)
        )
    except (OSError, ValueError, TypeError, KeyError, AttributeError):
        is_whole = False
    if not is_whole:
        raise refusal(Place(str(path)), f"is not the summary of a result folder; {way_out}")
    if found != _FORMAT:
        raise refusal(Place(str(path)), f"has format {found!r}, not {_FORMAT}; {_RUN_AGAIN}")
    return summary


def _read_table(path: Path, name: str, *, is_optional: bool) -> pd.DataFrame:
    """Only an empty cell is missing, so that a station may be called NA. Missing text is the empty string."""
    texts, numbers = (columns.split() for columns in _COLUMNS[name])
    types: dict[Any, Any] = dict.fromkeys(texts, object) | dict.fromkeys(numbers, float)
    extra: dict[Any, Any] = dict.fromkeys(_IF_THERE.get(name, ()), float)
    try:
        table = pd.read_csv(
            path,
            usecols=(types | extra).__contains__,
            dtype=types | extra,
            keep_default_na=False,
            na_values={column: [""] for column in (*numbers, *extra)},
        )
    except FileNotFoundError:
        if not is_optional:
            raise refusal(Place(str(path)), f"is missing; {_RUN_AGAIN}") from None
        table = pd.DataFrame()
    except pd.errors.EmptyDataError:
        table = pd.DataFrame()
    except (OSError, ValueError) as error:
        raise refusal(Place(str(path)), f"cannot be read ({error}); {_RUN_AGAIN}") from None
    if table.empty:
        if name == "calls":
            raise refusal(Place(str(path)), f"has no calls; {_RUN_AGAIN}")
        table = pd.DataFrame({column: pd.Series(dtype=kind) for column, kind in types.items()})
    for column in types:
        if column not in table:
            raise refusal(Place(str(path), 1), f"the column {column!r} is missing; {_RUN_AGAIN}")
    for column in texts:
        codes, cells = pd.factorize(table[column])
        words = np.array([*map(unguarded, cells), ""], dtype=object)
        table[column] = pd.Series(words[codes], dtype=object)
    return table
