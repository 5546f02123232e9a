"""The transfers whose time depends on the two trains or their platforms, and not only on the stations."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from railloop.schemas.demand import Floats, Ints
from railloop.schemas.timetable import Timetable, TransferEnd


class RuledTransfers(NamedTuple):
    """From the rows `arriving`, to which the same rules apply, to all rows of one station, with the time to each."""

    arriving: Ints
    station: int
    leaving: Ints
    transfer_s: Floats


def ruled_transfers(
    timetable: Timetable, course: Ints, call: Ints, station: Ints, usual_s: Callable[[int, int], float]
) -> Iterator[RuledTransfers]:
    """The three arrays are by row. `usual_s` gives the time between two stations where no rule applies."""
    number = {each.id: index for index, each in enumerate(timetable.stations)}

    @cache
    def rows_at(name: str) -> Ints:
        return np.flatnonzero(station == number[name])

    @cache
    def places_of(end: TransferEnd) -> list[int]:
        """Among the rows of its station."""
        rows, named = rows_at(end.station), set(end.courses)
        courses = (timetable.courses[index] for index in course[rows].tolist())
        return [
            place
            for place, (each, at) in enumerate(zip(courses, call[rows].tolist(), strict=True))
            if end.track in (None, each.calls[at].track) and (not named or each.id in named)
        ]

    rules, applying = timetable.transfer_rules, defaultdict(list)
    for index, rule in enumerate(rules):
        for place in places_of(rule.arriving):
            applying[rule.arriving.station, rule.leaving.station, place].append(index)
    alike = defaultdict(list)
    for (start, end, place), indices in applying.items():
        alike[start, end, tuple(indices)].append(place)
    for (start, end, own), places in alike.items():
        transfer_s = np.full(len(rows_at(end)), usual_s(number[start], number[end]))
        for rule in map(rules.__getitem__, own):
            transfer_s[places_of(rule.leaving)] = np.inf if rule.transfer_s is None else rule.transfer_s
        if len(transfer_s):
            yield RuledTransfers(rows_at(start)[places], number[end], rows_at(end), transfer_s)
