"""Finds stations whose position cannot be right, since no train could get there in its time."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

from railloop.schemas.geography import beeline_m
from railloop.schemas.timetable import Timetable

_FASTEST_MS = 140
_ROUNDING_S = 120


def without_stray_positions(timetable: Timetable) -> Timetable:
    """Such a station loses its position, and a note names it. Of two, the one with fewer sound neighbours is taken."""
    stations = {station.id: station for station in timetable.stations}
    longest_s: defaultdict[tuple[str, str], float] = defaultdict(float)
    for course in timetable.courses:
        for one, other in pairwise(call for call in course.calls if call.time_s is not None):
            hop = min(one.station, other.station), max(one.station, other.station)
            longest_s[hop] = max(longest_s[hop], (other.due_s or 0) - (one.time_s or 0))
    too_far: defaultdict[str, dict[str, float]] = defaultdict(dict)
    sound: defaultdict[str, int] = defaultdict(int)
    for hop, time_s in longest_s.items():
        distance_m = beeline_m(*map(stations.__getitem__, hop)) or 0
        for end, other_end in (hop, hop[::-1]):
            if distance_m > _FASTEST_MS * (time_s + _ROUNDING_S):
                too_far[end][other_end] = distance_m
            else:
                sound[end] += 1
    notes = []
    while any(too_far.values()):
        name = max(too_far, key=lambda each: (len(too_far[each]), -sound[each]))
        neighbours = too_far.pop(name)
        for neighbour in neighbours:
            del too_far[neighbour][name]
        stations[name] = replace(stations[name], latitude=None, longitude=None, plane_m=None)
        nearest = min(neighbours, key=neighbours.__getitem__)
        notes.append(
            f"The station {stations[name].name or name} ({name}) lies {neighbours[nearest] / 1000:,.0f} km from its "
            f"neighbour {nearest}, too far for the trains' times. Its position was not used; check it."
        )
    return (
        replace(timetable, stations=tuple(stations.values()), notes=(*timetable.notes, *notes))
        if notes
        else timetable
    )
