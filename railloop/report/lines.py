"""The lines of a network that a time-distance diagram can follow."""

from collections import Counter
from dataclasses import dataclass, replace
from itertools import pairwise

from railloop.report.folder import Folder

Hop = tuple[str, str]

# A hop whose length differs by more from the distance along a line goes another way, as round a ring.
_DETOUR_SHARE = 0.3
_DETOUR_KM = 1


@dataclass(frozen=True, slots=True)
class Line:
    """Stations in order, with their kilometres; or with their numbers if distances are unknown.

    `hops` are the pairs of stations between which some course runs along it.
    """

    name: str
    places: dict[str, float]
    hops: tuple[Hop, ...]
    is_measured: bool


def lines(folder: Folder) -> list[Line]:
    """The ways that courses take, the longest first, without those that are part of another."""
    scenario = folder.scenario()
    ways: dict[tuple[str, ...], list[float]] = {}
    for course, calls in folder.table(folder.variant(None), "calls").groupby("course", sort=False)["station"]:
        places_km = [float(number) for number in range(len(calls))]
        if scenario:
            places_km = [at_m / 1000 for at_m in scenario.infrastructure.itineraries[str(course)].calls_m]
        ways.setdefault(tuple(calls), places_km)
    lengths_km = {
        hop: end - start
        for stations, places_km in ways.items()
        for hop, (start, end) in zip(pairwise(stations), pairwise(places_km), strict=True)
    }
    stretches = [stretch for way in ways.items() for stretch in _without_repeats(*way)]
    found: list[Line] = []
    for places in sorted(stretches, key=len, reverse=True):
        own = set(pairwise(places))
        if own and not any(own.issubset(line.hops) for line in found):
            hops = tuple(
                (start, end)
                for (start, end), length_km in lengths_km.items()
                if start in places
                and end in places
                and (not scenario or _is_near(abs(places[end] - places[start]), length_km))
            )
            first, *_, last = map(folder.station_name, places)
            hops = tuple(dict.fromkeys((*pairwise(places), *hops)))
            found.append(Line(f"{first} to {last}", places, hops, scenario is not None))
    return _named_apart(found)


def _is_near(along_km: float, length_km: float) -> bool:
    return abs(along_km - length_km) <= max(_DETOUR_KM, _DETOUR_SHARE * length_km)


def _without_repeats(stations: tuple[str, ...], places_km: list[float]) -> list[dict[str, float]]:
    """Cuts a way where it comes back to a station, since an axis has one place for each."""
    stretches: list[dict[str, float]] = [{}]
    for station, place_km in zip(stations, places_km, strict=True):
        if station in stretches[-1]:
            stretches.append(dict([[*stretches[-1].items()][-1]]))
        stretches[-1].setdefault(station, place_km)
    return [{s: round(km - min(each.values()), 3) for s, km in each.items()} for each in stretches]


def _named_apart(found: list[Line]) -> list[Line]:
    seen: Counter[str] = Counter()
    named = []
    for line in found:
        seen[line.name] += 1
        named.append(replace(line, name=f"{line.name} ({seen[line.name]})") if seen[line.name] > 1 else line)
    return named
