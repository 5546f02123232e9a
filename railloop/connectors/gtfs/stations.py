"""A feed's stops."""

from collections.abc import Collection

from railloop.connectors.gathering import define
from railloop.connectors.gtfs.feed import Feed, number
from railloop.connectors.stations import group_stops, shortest_first
from railloop.schemas.errors import Faults, InputError, Place
from railloop.schemas.timetable import Station


class FeedStops:
    """stops.txt: each stop as a station of its own, and its parent."""

    def __init__(self, feed: Feed) -> None:
        self._feed = feed
        self.by_id: dict[str, Station] = {}
        self._parent: dict[str, str] = {}
        self._errors: list[tuple[str, InputError]] = []
        optional = ("stop_name", "stop_code", "stop_lat", "stop_lon", "parent_station")
        rows = feed.rows("stops.txt", ["stop_id"], optional)
        for place, (stop, name, code, north, east, parent) in rows:
            try:
                station = Station(stop, name, (code,) if code else (), *_position(north, east, place))
                define(self._parent, stop, parent, "stop", place)
                define(self.by_id, stop, station, "stop", place)
            except InputError as error:
                self.by_id.setdefault(stop, Station(stop, name))
                self._parent.setdefault(stop, parent)
                self._errors.append((stop, error))

    def platform_of(self, stop: str) -> str:
        """The stop itself, unless it is a boarding area: only those have a parent that has one too."""
        return self._parent[stop] if self._parent.get(self._parent[stop]) else stop

    def grouped(self, used: Collection[str], faults: Faults) -> tuple[tuple[Station, ...], dict[str, str]]:
        """The stations, and the station of each stop. A fault in a stop that is not used, such as a bus's, is none."""
        needed = {*used, *(self._parent[stop] for stop in used)}
        for stop, error in self._errors:
            if stop in needed:
                faults.note(error)
        stations, station_of, notes = group_stops(self.by_id, self._parent, sorted(used, key=shortest_first))
        self._feed.notes += notes
        return stations, station_of


def _position(north: str, east: str, place: Place) -> tuple[float | None, float | None]:
    latitude = number(north, "stop_lat", place, 90) if north else None
    longitude = number(east, "stop_lon", place, 360) if east else None
    return (latitude, longitude) if latitude or longitude else (None, None)  # feeds write 0, 0 for unknown
