"""A feed's stops."""

from collections.abc import Collection

from railloop.connectors.gtfs.feed import Feed, number
from railloop.connectors.stations import group_stops, shortest_first
from railloop.schemas.timetable import Station


class Stops:
    """stops.txt: each stop as a station of its own, and its parent."""

    def __init__(self, feed: Feed) -> None:
        self._feed = feed
        self.by_id: dict[str, Station] = {}
        self._parent: dict[str, str] = {}
        optional = ("stop_name", "stop_code", "stop_lat", "stop_lon", "parent_station")
        for place, (stop, name, code, north, east, parent) in feed.rows("stops.txt", ["stop_id"], optional):
            latitude = number(north, "stop_lat", place) if north else None
            longitude = number(east, "stop_lon", place) if east else None
            if not latitude and not longitude:  # feeds write 0, 0 for an unknown position
                latitude = longitude = None
            self.by_id[stop] = Station(stop, name, (code,) if code else (), latitude, longitude)
            self._parent[stop] = parent

    def grouped(self, used: Collection[str]) -> tuple[tuple[Station, ...], dict[str, str]]:
        """The stations, and the station of each stop."""
        stations, station_of, notes = group_stops(self.by_id, self._parent, sorted(used, key=shortest_first))
        self._feed.notes += notes
        return stations, station_of
