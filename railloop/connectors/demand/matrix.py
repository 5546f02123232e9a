"""An OD matrix as agencies publish it: perhaps with a title, totals, remarks, and dashes for zero."""

import math
import re
from itertools import islice
from typing import Literal

import numpy as np

from railloop.connectors.demand.stations import DemandStations
from railloop.connectors.demand.totals import TOTALS
from railloop.connectors.tables import HEADER_WITHIN_ROWS, Row, Table
from railloop.schemas.demand import Flows
from railloop.schemas.errors import Faults, refusal

Side = Literal["origins", "destinations"]

_ZEROS = ("", "-", "\u2013", "\u2014")
_WORDS = re.compile(r"[^\d]*[^\W\d]{2}")
_REMARKS = re.compile(r"(remark|note|comment)s?|bemerkung(en)?|kommentare?", re.IGNORECASE)
_SIDES: dict[Side, re.Pattern[str]] = {
    "origins": re.compile(r"\b(origins?|from|entry|entries|boardings?)\b", re.IGNORECASE),
    "destinations": re.compile(r"\b(destinations?|to|exits?|alightings?)\b", re.IGNORECASE),
}


def passenger_count(cell: str, table: Table) -> float:
    """A cell as a number of passengers; else a ValueError."""
    count = table.number(cell)
    if not 0 <= count <= 1e9:
        raise ValueError(f"{cell!r} is not a number of passengers; it must lie between 0 and 1e9")
    return count


def find_header(table: Table) -> tuple[Row, int] | None:
    """The row of column labels, and the column of row labels: the two that share most words."""
    top = list(islice(table.rows(), HEADER_WITHIN_ROWS + 500))
    best, most = None, 0
    for index, (line, cells) in enumerate(top[:HEADER_WITHIN_ROWS]):
        below = [row for _, row in top[index + 1 :]]
        if below:
            column = min(next(at for at, cell in enumerate(row) if cell) for row in below)
            down = {row[column].casefold() for row in below if row[column:]} - {""}
            shared = len(down.intersection(cell.casefold() for cell in cells[column + 1 :]))
            if shared > most:
                best, most = ((line, cells), column), shared
    if best is None:  # origins and destinations may have no station in common, under an empty corner
        return next((((line, cells), 0) for line, cells in top[:1] if not cells[0]), None)
    return best


def read_matrix(table: Table, stations: DemandStations, rows_are: Side | None) -> Flows:
    """Without `rows_are`, the label above the row labels decides; without one, rows are origins."""
    found = find_header(table)
    if found is None:
        raise refusal(table.place(), "has no row of station names above its numbers")
    (header_line, header), first = found
    columns = {at: label for at, label in enumerate(header) if at > first and label}
    above = [cells[first] for line, cells in table.rows() if line <= header_line and cells[first:]]
    body = [(line, cells) for line, cells in table.rows() if line > header_line and any(cells[first + 1 :])]
    remarks = {at: label for at, label in columns.items() if _holds_remarks(label, at, first, body)}
    if len(remarks) == len(columns):  # no matrix at all, and the faults of its cells will show it
        remarks = {}
    columns = {at: label for at, label in columns.items() if at not in remarks}
    totals = [at for at in list(columns)[-1:] if TOTALS.fullmatch(columns[at])]
    body = [
        (line, cells)
        for line, cells in body
        if any(c for at, c in enumerate(cells) if at > first and at not in remarks)
    ]
    if body and TOTALS.fullmatch(body[-1][1][first]):
        body.pop()
    notes = [
        *table.notes,
        *(
            f"The matrix's column {label!r} was taken for remarks, and left out."
            for label in remarks.values()
        ),
    ]
    cells_read: list[tuple[int, int, float]] = []
    with Faults() as faults:
        place = table.place(header_line)
        across = {
            at: stations.number(label, place, faults) for at, label in columns.items() if at not in totals
        }
        # By label too, since several codes may stand for one station.
        labels = [(columns[at].casefold(), station) for at, station in across.items()]
        for number, at in enumerate(across):
            if labels[number] in labels[:number]:
                faults.add(place, f"the column {columns[at]!r} is there twice; remove one, or add them up")
        lines: dict[tuple[str, int], int] = {}
        for line, cells in body:
            down = stations.number(cells[first], table.place(line), faults)
            if cells[first] and (earlier := lines.setdefault((cells[first].casefold(), down), line)) != line:
                faults.add(
                    table.place(line),
                    f"row {cells[first]!r} repeats that of line {earlier}; remove one, or add them up",
                )
            if len(cells) <= max(columns) or any(
                c for at, c in enumerate(cells) if at > first and at not in columns and at not in remarks
            ):
                faults.add(
                    table.place(line), f"row {cells[first]!r} does not have one cell under each station"
                )
                continue
            counts = {}
            for at in columns:
                try:
                    counts[at] = 0 if cells[at] in _ZEROS else passenger_count(cells[at], table)
                except ValueError as error:
                    faults.add(table.place(line), f"{error} (column {columns[at]!r})")
            cells_read += [(down, station, counts[at]) for at, station in across.items() if counts.get(at)]
            total = math.fsum(counts.get(at, 0) for at in across)
            for at in totals:
                if abs(counts.get(at, 0) - total) > len(across) / 2:  # more than rounding can explain
                    notes.append(
                        f"Row {cells[first]} of the matrix adds up to {total:g}, not its {cells[at]}."
                    )
    if rows_are is None:
        rows_are = _side_named(" ".join([*above[-2:][::-1], *(columns[at] for at in totals)]))
        notes.append(f"The rows of the OD matrix were read as {rows_are} (demand.matrix_rows).")
    data = np.array(cells_read).reshape(-1, 3)
    ends = data[:, 0].astype(np.int64), data[:, 1].astype(np.int64)
    origin, destination = ends if rows_are == "origins" else ends[::-1]
    return Flows(stations.ids, origin, destination, None, data[:, 2], (*notes, *stations.notes))


def _holds_remarks(label: str, at: int, first: int, body: list[Row]) -> bool:
    """A column that is no row's station, and is either headed as remarks or holds nothing but words."""
    if any(cells[first].casefold() == label.casefold() for _, cells in body):
        return False
    filled = [cells[at] for _, cells in body if cells[at:] and cells[at] not in _ZEROS]
    return bool(_REMARKS.fullmatch(label) or (filled and all(map(_WORDS.match, filled))))


def _side_named(labels: str) -> Side:
    """The side that the labels name first, as in `from \\ to` or `Exit station`."""
    named = [(match.start(), side) for side, words in _SIDES.items() if (match := words.search(labels))]
    return min(named)[1] if named else "origins"
