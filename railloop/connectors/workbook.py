"""An Excel workbook as the text of a table, so that every reader of tables takes one."""

import csv
import datetime
import io
import re
import warnings
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from railloop.connectors.archives import is_zip, opened_zip
from railloop.schemas.clock import HOUR_S
from railloop.schemas.errors import Faults, InputError, Place, refusal, some

DELIMITER = ";"
"""As in any table cut by this, a text such as `1.250` or `1,250` is then refused: it could be either."""

_MOST_CELLS = 50_000_000
_DIGITS = 15  # that a spreadsheet keeps
# A time past 24:00 that is shown as h:mm is stored as one of the calendar's first days.
_LONGEST_TIME = datetime.timedelta(days=31)
_MERGED = re.compile(rb"mergeCell ref=[\"']([A-Z]+(\d+):[A-Z]+(\d+))")
_NOTES = re.compile(
    r"notes?|read ?me|info(rmation)?|about|cover|contents|legend|metadata|hinweise?|notizen", re.IGNORECASE
)
_SAMPLED_ROWS = 200
_WORDS_OF_PROSE = 5


class Sheet(NamedTuple):
    """`content` has a line for each row. `fractions` are its cells that are stored as such, and never as text.

    `which` tells the sheet from the others, if there are any.
    """

    content: str = ""
    fractions: frozenset[str] = frozenset()
    notes: tuple[str, ...] = ()
    which: str = ""


def is_workbook(data: bytes) -> bool:
    """The start of the file is enough."""
    return is_zip(data) and b"xl/work" in data


def read_sheet(data: bytes, name: str, least_columns: int = 1) -> Sheet:
    """The first sheet that is shown and holds a table of so many columns, or else anything."""
    import openpyxl

    opened_zip(data, name)
    try:
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions that it does not know
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only)
                for only in (True, False)
            )
            for sheet in (*values.worksheets, *formulas.worksheets):
                sheet.reset_dimensions()  # some programs declare them wrongly
            filled = [
                each
                for each in values.worksheets
                if each.sheet_state == "visible" and _is_filled(formulas[each.title])
            ]
            if not filled:
                return Sheet()
            chosen = next(
                (each for each in filled if _is_table(formulas[each.title], least_columns)), filled[0]
            )
            which = "first sheet" if chosen is filled[0] else f"sheet {chosen.title!r}"
            content, fractions = _text_of(chosen, formulas[chosen.title], name)
            return Sheet(
                content,
                fractions,
                _notes(filled, chosen, which, Path(name).name),
                which if filled[1:] else "",
            )
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        raise refusal(
            Place(name), f"is not a sound workbook ({type(error).__name__}); save it again, or as CSV"
        ) from None


def _is_table(sheet: Any, least_columns: int) -> bool:
    """Notes show themselves by the sheet's name, or as a single column with a sentence in it."""
    top = islice(sheet.iter_rows(values_only=True), _SAMPLED_ROWS)
    rows = [[str(value) for value in row if value is not None] for row in top]
    width = max(map(len, rows), default=0)
    cells = [cell for row in rows for cell in row]
    is_prose = width == 1 and (
        _NOTES.fullmatch(cells[0]) or any(len(cell.split()) >= _WORDS_OF_PROSE for cell in cells)
    )
    return width >= least_columns and not is_prose and not _NOTES.fullmatch(sheet.title.strip())


def _notes(sheets: list[Any], chosen: Any, which: str, name: str) -> tuple[str, ...]:
    notes = []
    if others := [repr(each.title) for each in sheets if each is not chosen]:
        notes.append(f"Only the {which} of {name} was read, and not {', '.join(others)}.")
    if merged := _merged_over_rows(chosen):
        notes.append(
            f"Cells of {name} that are merged over several rows count in the first only ({some(merged)})."
        )
    return tuple(notes)


def _merged_over_rows(sheet: Any) -> list[str]:
    """From the sheet's XML, as openpyxl does not give the merged cells of a sheet that it streams."""
    with sheet._get_source() as source:
        return [cells.decode() for cells, top, bottom in _MERGED.findall(source.read()) if top != bottom]


def _is_filled(sheet: Any) -> bool:
    return any(value is not None for row in sheet.iter_rows(values_only=True) for value in row)


def _text_of(values: Any, formulas: Any, name: str) -> tuple[str, frozenset[str]]:
    rows, count = [], 0
    fractions: set[str] = set()
    texts: set[str] = set()
    with Faults() as faults:
        for line, (row, written) in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
            place = Place(name, line)
            if (count := count + len(row) + 1) > _MOST_CELLS:
                raise refusal(place, f"has over {_MOST_CELLS:,} cells; remove the empty rows and columns")
            rows.append([_cell_text(cell.value, cell.number_format, values.parent.epoch) for cell in row])
            for cell, formula, text in zip(row, written, rows[-1], strict=True):
                if cell.value is None and formula.data_type == "f" and cell.data_type != "str":
                    remedy = "open the workbook in a spreadsheet, and save it"
                    faults.add(place, f"the formula in {formula.coordinate} has no value; {remedy}")
                elif "." in text:
                    (fractions if isinstance(cell.value, float) else texts).add(text.strip())
    width, out = max(map(len, rows), default=0), io.StringIO()
    csv.writer(out, delimiter=DELIMITER, lineterminator="\n").writerows(
        row + [""] * (width - len(row)) for row in rows
    )
    return out.getvalue(), frozenset(fractions - texts)


def _cell_text(value: object, number_format: str | None, epoch: datetime.datetime) -> str:
    """As the sheet shows it where that matters: a time as a time, and an id with its leading zeros."""
    if isinstance(value, datetime.datetime) and value - epoch < _LONGEST_TIME:
        from openpyxl.utils.datetime import to_excel

        value = datetime.timedelta(days=to_excel(value, epoch))  # type: ignore[no-untyped-call]
    if isinstance(value, datetime.datetime):
        return (
            (value + datetime.timedelta(milliseconds=0.5)).isoformat(" ", "milliseconds").removesuffix(".000")
        )
    if isinstance(value, datetime.time):
        value = datetime.datetime.combine(datetime.date.min, value) - datetime.datetime.min
    if isinstance(value, datetime.timedelta):
        hours, rest_s = divmod(round(value.total_seconds(), 3), HOUR_S)
        return f"{hours:02.0f}:{rest_s // 60:02.0f}:{rest_s % 60:06.3f}".removesuffix(".000")
    if isinstance(value, int | float) and not isinstance(value, bool):
        is_padded = re.fullmatch("00+", number_format or "") and value == int(value)
        return f"{int(value):0{len(number_format or '')}}" if is_padded else f"{value:.{_DIGITS}g}"
    return "" if value is None else " ".join(str(value).splitlines())
