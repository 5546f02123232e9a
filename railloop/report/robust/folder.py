"""Reads the results of `railloop robust` back."""

import json
from pathlib import Path
from typing import Any

import pandas as pd

from railloop.connectors.tables import Table
from railloop.connectors.text import read_text
from railloop.report import look
from railloop.schemas.errors import Place, refusal

COLOURS = {"original": look.GREY, "operator": look.ORANGE, "passenger": look.BLUE}
NEW_TIMETABLES = ("passenger", "operator")

_FORMAT = 1
_RUN_AGAIN = "run the experiment again"

# The columns that the report uses: those of text, and those of numbers.
_COLUMNS = {
    "events": ("course station kind", "time_s shift_s"),
    "activities": ("kind course from_station to_station", "lower_s duration_s"),
    "od_pairs": ("origin destination", "passengers passenger_delay_s"),
    "conflicts": ("first second resource", "time_s overlap_s"),
}


class RobustFolder:
    def __init__(self, path: Path, summary: dict[str, Any]) -> None:
        if summary.get("format") != _FORMAT:
            place = Place(str(path / "summary.json"))
            raise refusal(place, f"has format {summary.get('format')!r}, not {_FORMAT}; {_RUN_AGAIN}")
        self.path, self.summary = path, summary
        self._tables: dict[tuple[str, str], pd.DataFrame] = {}

    @classmethod
    def at(cls, path: Path) -> "RobustFolder | None":
        """None if the folder holds anything else."""
        try:
            summary = json.loads((path / "summary.json").read_bytes())
            is_robust = summary["command"] == "robust"
        except (OSError, ValueError, TypeError, KeyError):
            return None
        return cls(path, summary) if is_robust else None

    def table(self, timetable: str, name: str) -> pd.DataFrame:
        """Callers must not change it."""
        if (timetable, name) not in self._tables:
            texts, numbers = (columns.split() for columns in _COLUMNS[name])
            table = Table(read_text(self.path / timetable / f"{name}.csv"))
            rows = pd.DataFrame(
                [cells for _, cells in table.records([*texts, *numbers])], columns=[*texts, *numbers]
            )
            try:
                self._tables[timetable, name] = rows.astype(dict.fromkeys(numbers, float))
            except ValueError as error:
                raise refusal(table.place(), f"cannot be read ({error}); {_RUN_AGAIN}") from None
        return self._tables[timetable, name]

    def station_name(self, station: str) -> str:
        return str(self.summary["station_names"].get(station, station))
