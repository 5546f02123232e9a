"""Reads the results of `railloop dwell` back."""

import json
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from railloop.connectors.tables import Table
from railloop.connectors.text import read_text
from railloop.schemas.errors import InputError, Place, refusal

_SUMMARY, _FORMAT = "dwell.json", 1
_TEXTS = ["station", "next_station", "stock", "removed_by", "held_out", "crowding_outlier"]
_NUMBERS = [
    "doors",
    "dwell_s",
    "impreciseness_s",
    "running_s",
    "boarding",
    "alighting",
    "crowding_s",
    "linear_s",
]


class DwellFolder:
    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            self.summary: dict[str, Any] = json.loads((path / _SUMMARY).read_bytes())
            is_known = self.summary["format"] == _FORMAT
        except (OSError, ValueError, TypeError, KeyError):
            is_known = False
        if not is_known:
            raise self.damaged()

    @classmethod
    def at(cls, path: Path) -> "DwellFolder | None":
        """None if the folder holds anything else."""
        return cls(path) if (path / _SUMMARY).is_file() and not (path / "summary.json").exists() else None

    def damaged(self) -> InputError:
        return refusal(
            Place(str(self.path)), f"{_SUMMARY} or stops.csv is not as written; run railloop dwell again"
        )

    @cached_property
    def stops(self) -> pd.DataFrame:
        """Callers must not change it."""
        table, columns = Table(read_text(self.path / "stops.csv")), [*_TEXTS, *_NUMBERS]
        rows = pd.DataFrame([cells for _, cells in table.records(columns)], columns=columns)
        return rows[_TEXTS].join(rows[_NUMBERS].where(rows[_NUMBERS] != "", np.nan).astype(float))


def thinned(rows: pd.DataFrame, most: int = 3000) -> pd.DataFrame:
    """No more than a chart can show. At random, since every nth stop could be at the same station."""
    return rows.sample(most, random_state=0) if len(rows) > most else rows
