"""GTFS feeds."""

from railloop.connectors.gtfs.timetable import read_gtfs

__all__ = ["read_gtfs"]
