"""Groups stops, which are often single platforms, into stations."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from railloop.schemas.errors import some
from railloop.schemas.geography import beeline_m
from railloop.schemas.timetable import Station

_NAMESAKES_WITHIN_M = 250
_NAMELESS_WITHIN_M = 50
_PLATFORM_SUFFIX = re.compile(
    r"[\s,(-]+((north|south|east|west|in|out)bound(\s+platform)?|[nsew]b"
    r"|(platform|track|gleis|voie|binario|spoor)\s*\w{1,3})\)?$",
    re.IGNORECASE,
)


def shortest_first(stop: str) -> tuple[int, str]:
    return len(stop), stop


def group_stops(
    stops: Mapping[str, Station], parents: Mapping[str, str], used: Sequence[str]
) -> tuple[tuple[Station, ...], dict[str, str], list[str]]:
    """The stations, the station of each stop, and a note on the stops that were joined.

    A stop belongs to its parent, or to that one's. A `used` stop without one joins another that has its name, a
    platform suffix aside, and lies close by. Where none of them has a parent, the first gives the station its id.
    """
    station_of = {stop: parents.get(parents.get(stop, "")) or parents.get(stop) or stop for stop in stops}
    namesakes: dict[object, list[Station]] = {}
    joined = []
    for stop in filter(parents.get, used):
        namesakes.setdefault(_keys(stops[stop])[0], []).append(stops[stop])
    has_stops = set(map(parents.get, used))
    for stop in (stop for stop in used if not parents.get(stop) and stop not in has_stops):
        here = stops[stop]
        own, *around = _keys(here)
        others = (other for key in (own, *around) for other in namesakes.get(key, ()))
        near = next((other for other in others if _are_close(here, other)), None)
        if near is None:
            namesakes.setdefault(own, []).append(here)
        else:
            station_of[stop] = station_of[near.id]
            joined.append(f"{stop} with {near.id}")
    stations: dict[str, Station] = {}
    for stop, name in station_of.items():
        member = stops[stop]
        station = stations.get(name) or replace(stops.get(name, member), id=name)
        if stop != name:
            codes = tuple(dict.fromkeys((*station.codes, stop, *member.codes)))
            station = replace(station, codes=codes, name=_PLATFORM_SUFFIX.sub("", station.name))
        if station.latitude is None:
            station = replace(station, latitude=member.latitude, longitude=member.longitude)
        stations[name] = station
    note = f"{len(joined)} stops were joined to a station of the same name and place ({some(joined)})."
    return tuple(stations.values()), station_of, [note] * bool(joined)


def _keys(stop: Station) -> list[object]:
    """Where to file a stop, and then where else to look: by name, or without one, by square of the plane."""
    if name := _PLATFORM_SUFFIX.sub("", stop.name).casefold():
        return [name]
    if stop.plane_m is None:
        return [(stop.id,)]
    column, row = (int(at_m // _NAMELESS_WITHIN_M) for at_m in stop.plane_m)
    return [(column + right, row + up) for right in (0, -1, 1) for up in (0, -1, 1)]


def _are_close(one: Station, other: Station) -> bool:
    distance_m = beeline_m(one, other)
    return distance_m is None or distance_m <= (_NAMESAKES_WITHIN_M if one.name else _NAMELESS_WITHIN_M)
