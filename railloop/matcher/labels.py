"""Stations that go by the same code or name, or lie in the same place."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping

from rapidfuzz import fuzz, process

from railloop.schemas.geography import beeline_m
from railloop.schemas.timetable import Station, Timetable

Stations = dict[str, dict[str, str]]
"""For each station: its counterparts, each with how it was found."""

_SIMILAR = 88
_SAME_PLACE_M = 300
_TOO_FAR_M = 3000


def by_label(own: Timetable, other: Timetable, names: Mapping[str, str]) -> Stations:
    """Each rule sees only the stations that the rules before it have left. `names` overrule the own ones."""
    mine = [station for station in own.stations if station.id in own.served]
    theirs = [station for station in other.stations if station.id in other.served]
    found: Stations = {}

    def name_of(station: Station) -> str:
        return _folded(names.get(station.id) or station.name or station.id)

    def apply(how: str, rule: Callable[[Station, list[Station]], Iterable[Station]]) -> None:
        taken = {name for counterparts in found.values() for name in counterparts}
        free = [station for station in theirs if station.id not in taken]
        for station in (station for station in mine if station.id not in found):
            if plausible := [
                each.id for each in rule(station, free) if each.id not in taken and _may_be(station, each)
            ]:
                found[station.id] = dict.fromkeys(plausible, how)

    by_code, by_name = defaultdict(list), defaultdict(list)
    for station in theirs:
        for code in {station.id, *station.codes}:
            by_code[code].append(station)
        by_name[_folded(station.name or station.id)].append(station)
    apply(
        "code",
        lambda station, _: (each for code in (station.id, *station.codes) for each in by_code.get(code, ())),
    )
    apply("name", lambda station, _: by_name.get(name_of(station), ()))
    apply("position", _nearest)
    apply("name", lambda station, _: _similar(name_of(station), by_name))
    return found


def _folded(name: str) -> str:
    """Flüelen, FLUEELEN and Fluelen all come out alike."""
    letters = unicodedata.normalize("NFKD", name.casefold())
    words = re.findall(r"[^\W_]+", "".join(letter for letter in letters if not unicodedata.combining(letter)))
    return re.sub(r"(?<=[aou])e+", "", " ".join(words))


def _similar(name: str, by_name: Mapping[str, list[Station]]) -> list[Station]:
    """Only a name that is clearly the nearest, and has the same numbers in it."""
    best = process.extract(name, by_name.keys(), scorer=fuzz.token_sort_ratio, limit=2, score_cutoff=_SIMILAR)
    is_clear = len(best) == 1 and re.findall(r"\d+", name) == re.findall(r"\d+", best[0][0])
    return by_name[best[0][0]] if is_clear else []


def _nearest(station: Station, others: list[Station]) -> list[Station]:
    if station.latitude is None and station.plane_m is None:
        return []
    near = [
        (d_m, each.id, each)
        for each in others
        if (d_m := beeline_m(station, each)) is not None and d_m <= _SAME_PLACE_M
    ]
    return [min(near)[2]] if near else []


def _may_be(one: Station, other: Station) -> bool:
    """Only degrees can say no: two planes may have different origins."""
    return one.latitude is None or (beeline_m(one, other) or 0) <= _TOO_FAR_M
