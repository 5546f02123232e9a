"""Records that span several days: which service day a row belongs to, and its times in that day."""

from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache

from railloop.connectors.tables import Table
from railloop.schemas.clock import DAY_S, parse_date_time
from railloop.schemas.errors import Fault, InputError

Moment = tuple[date | None, float]

_NOTHING = frozenset(("", "-", "--", "na", "n/a", "#n/a", "nan", "nat", "null", "none", "\\n"))
_MOST_UNREADABLE = 0.05
_CACHED_CELLS = 2**18


def is_blank(cell: str) -> bool:
    """Empty, or what a database or a spreadsheet writes for empty."""
    return cell.casefold() in _NOTHING


@dataclass(slots=True)
class ServiceDays:
    """Reads the times of one table. A day runs from `starts_s` to the same time of the next.

    Measured data has bad cells, so a few that cannot be read count as empty. `warnings` tells of them.
    """

    table: Table
    starts_s: float
    undated: str
    """What the day is called if the rows have no date."""
    _cells: int = 0
    _unreadable: list[tuple[int, str]] = field(default_factory=list)

    def moment(self, cell: str, line: int, *, may_be_seconds: bool) -> Moment | None:
        if is_blank(cell):
            return None
        self._cells += 1
        try:
            day, time_s = _parsed(cell)
        except ValueError as error:
            self._unreadable.append((line, str(error)))
            return None
        if ":" in cell:
            return day, time_s + DAY_S * (day is None and time_s < self.starts_s)
        if may_be_seconds:
            return day, time_s
        text = f"{cell!r} could be seconds or a spreadsheet's days; write it like 07:05:00"
        self._unreadable.append((line, f"{text}, or end the column's name in _s for seconds"))
        return None

    def in_day(self, cell: str, moments: list[Moment | None], line: int) -> tuple[str, list[float]]:
        """The day in a row's date cell, else that of its first dated time; and its times, NaN for none."""
        day = None
        if not is_blank(cell):
            self._cells += 1
            try:
                day = parse_date(cell)
            except ValueError as error:
                self._unreadable.append((line, str(error)))
        for moment in moments:
            if day is None and moment is not None and moment[0] is not None:
                day = date.fromordinal(max(1, moment[0].toordinal() - (moment[1] < self.starts_s)))
        return self.undated if day is None else day.isoformat(), [_since(day, each) for each in moments]

    def warnings(self) -> list[str]:
        """Raises an InputError if so many cells were unreadable that the format must be at fault."""
        if not self._unreadable:
            return []
        if len(self._unreadable) > _MOST_UNREADABLE * self._cells:
            raise InputError(*(Fault(self.table.place(line), why) for line, why in self._unreadable))
        line, why = self._unreadable[0]
        return [
            f"{len(self._unreadable):,} unreadable cells count as empty, first {self.table.place(line)}: {why}."
        ]


_parsed = lru_cache(_CACHED_CELLS)(parse_date_time)


@lru_cache(_CACHED_CELLS)
def parse_date(cell: str) -> date:
    """A date that can be read in only one way; else a ValueError."""
    try:
        is_compact = len(cell) == len("20240301") and cell.isdecimal()
        day = date.fromisoformat(cell) if is_compact else _parsed(cell if ":" in cell else f"{cell} 0:00")[0]
    except ValueError:
        day = None
    if day is None:
        raise ValueError(f"{cell!r} is not a date that can be read in only one way; write it like 2024-03-01")
    return day


def _since(day: date | None, moment: Moment | None) -> float:
    if moment is None:
        return float("nan")
    return moment[1] + (DAY_S * (moment[0] - day).days if day and moment[0] else 0)
