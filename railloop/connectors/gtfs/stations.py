"""Groups a feed's stops into stations."""

import re
from collections.abc import Collection
from dataclasses import replace

from railloop.connectors.calls import some
from railloop.connectors.gtfs.feed import Feed, number
from railloop.schemas.geography import beeline_m
from railloop.schemas.timetable import Station

_SAME_STATION_M = 250
_PLATFORM_SUFFIX = re.compile(
    r"[\s,(-]+((north|south|east|west|in|out)bound(\s+platform)?|[nsew]b"
    r"|(platform|track|gleis|voie|binario|spoor)\s*\w{1,3})\)?$",
    re.IGNORECASE,
)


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
        """The stations, and the station of each stop.

        Stops belong to their `parent_station`. Of those without one, the `used` are one station where
        they share a name, a platform suffix aside, and lie close together.
        """
        station_of = {stop: parent or stop for stop, parent in self._parent.items()}
        namesakes: dict[str, list[Station]] = {}
        joined = []
        for stop in sorted((stop for stop in used if not self._parent[stop]), key=lambda s: (len(s), s)):
            here = self.by_id[stop]
            others = namesakes.setdefault(_PLATFORM_SUFFIX.sub("", here.name).casefold() or stop, [])
            near = next((other for other in others if _are_close(here, other)), None)
            if near is None:
                others.append(here)
            else:
                station_of[stop] = near.id
                joined.append(f"{stop} with {near.id}")
        if joined:
            self._feed.notes.append(
                f"{len(joined)} stops were joined to a station of the same name and place ({some(joined)})."
            )
        stations: dict[str, Station] = {}
        for stop, name in station_of.items():
            member = self.by_id[stop]
            station = stations.get(name) or replace(self.by_id.get(name, member), id=name)
            if stop != name:
                station = replace(station, codes=(*station.codes, stop, *member.codes))
                if not self._parent[stop]:
                    station = replace(station, name=_PLATFORM_SUFFIX.sub("", station.name))
            if station.latitude is None:
                station = replace(station, latitude=member.latitude, longitude=member.longitude)
            stations[name] = station
        return tuple(stations.values()), station_of


def _are_close(one: Station, other: Station) -> bool:
    distance_m = beeline_m(one, other)
    return distance_m is None or distance_m <= _SAME_STATION_M
