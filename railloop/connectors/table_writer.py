"""The one way out for tables."""

import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from railloop.connectors.tables import guarded
from railloop.schemas.demand import Labels

_Column = tuple[np.typing.NDArray[np.integer[Any]], Labels]

_ROWS_AT_ONCE = 200_000
_NEEDS_QUOTES = re.compile(r'[",\r\n]')


def write_table(table: pd.DataFrame, path: Path) -> None:
    """Writes UTF-8 CSV. Each distinct value is spelt once, which is several times faster than pandas.

    Text that a spreadsheet would take for a formula is guarded by an apostrophe.
    """
    columns: list[_Column] = []
    for name in table.columns:
        column = _spelt(table[name])
        columns += _fused(columns.pop(), column) if columns else [column]
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(",".join(map(_quoted, table.columns)) + "\n")
        for start in range(0, len(table), _ROWS_AT_ONCE):
            cells = (words[codes[start : start + _ROWS_AT_ONCE]].tolist() for codes, words in columns)
            file.write("\n".join(map(",".join, zip(*cells, strict=True))) + "\n")


def _spelt(column: pd.Series) -> _Column:
    """Codes into a list of cells. A missing value has the code -1, and so the empty cell at the end."""
    if isinstance(column.dtype, pd.CategoricalDtype):
        codes, values = column.cat.codes.to_numpy(), column.cat.categories
    else:
        codes, values = pd.factorize(column)
    spell = str if pd.api.types.is_numeric_dtype(column) else _quoted
    return codes, np.array([*map(spell, values.tolist()), ""], dtype=object)


def _fused(left: _Column, right: _Column) -> list[_Column]:
    """Neighbours that seldom change from row to row become one column, so that fewer cells are joined."""
    changes = (np.diff(left[0], prepend=-2) != 0) | (np.diff(right[0], prepend=-2) != 0)
    if 8 * np.count_nonzero(changes) >= len(changes):
        return [left, right]
    return [(np.cumsum(changes) - 1, left[1][left[0][changes]] + "," + right[1][right[0][changes]])]


def _quoted(value: object) -> str:
    text = guarded(value) if isinstance(value, str) else str(value)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
