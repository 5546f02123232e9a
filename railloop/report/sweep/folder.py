"""Reads the results of `railloop sweep` back. The single runs are not needed."""

import json
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from railloop.connectors.tables import unguarded
from railloop.schemas.errors import InputError, Place, refusal

SUMMARY = "sweep.json"

_FORMAT = 1


class SweepFolder:
    """Callers must not change its tables."""

    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            self.summary: dict[str, Any] = json.loads((path / SUMMARY).read_bytes())
            found = self.summary["format"]
        except (OSError, ValueError, TypeError, KeyError):
            raise self.damaged(SUMMARY) from None
        if found != _FORMAT:
            raise refusal(Place(str(path / SUMMARY)), f"has format {found!r}, not {_FORMAT}; sweep again")

    def damaged(self, name: str) -> InputError:
        return refusal(Place(str(self.path / name)), "is not as railloop sweep wrote it; sweep again")

    @cached_property
    def means(self) -> dict[tuple[int, str, str], dict[Any, Any]]:
        """The rows of cases.csv by case, variant and figure."""
        rows = self._table("cases.csv", "variant figure", "case runs mean low high").to_dict("records")
        return {(int(row["case"]), row["variant"], row["figure"]): row for row in rows}

    @cached_property
    def comparisons(self) -> pd.DataFrame:
        texts = "axis where choice against figure verdict"
        return self._table("comparisons.csv", texts, "pairs difference low high")

    @cached_property
    def series(self) -> pd.DataFrame:
        return self._table("series.csv", "variant series figure key", "case runs mean low high min max")

    def entries(self) -> list[tuple[dict[str, Any], str]]:
        """Each case, once for each variant that stands for it."""
        return [(case, variant) for case in self.summary["cases"] for variant in case["variants"]]

    @cached_property
    def names_variants(self) -> bool:
        """Whether the labels of a case alone would leave open which variant is meant."""
        return not self.summary["axes"] or any(len(case["variants"]) > 1 for case in self.summary["cases"])

    def _table(self, name: str, texts: str, numbers: str) -> pd.DataFrame:
        try:
            cells = pd.read_csv(self.path / name, dtype=str, keep_default_na=False)
            return pd.DataFrame(
                {column: cells[column].map(unguarded) for column in texts.split()}
                | {column: cells[column].replace("", "nan").astype(float) for column in numbers.split()}
            )
        except (OSError, ValueError, KeyError):
            raise self.damaged(name) from None
