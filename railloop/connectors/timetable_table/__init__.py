"""A timetable as a plain table, with a row for each call."""

from railloop.connectors.timetable_table.rows import is_timetable_table, names_calls
from railloop.connectors.timetable_table.timetable import read_timetable_table

__all__ = ["is_timetable_table", "names_calls", "read_timetable_table"]
