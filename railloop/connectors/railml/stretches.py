"""Which parts run coupled on one day, and where trains divide and join."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

from railloop.connectors.railml.document import RailmlValues
from railloop.connectors.railml.parts import TrainPart
from railloop.connectors.railml.trains import OperationalTrain, RailmlTrains
from railloop.schemas.clock import HOUR_S
from railloop.schemas.errors import Faults


@dataclass(frozen=True, eq=False, slots=True)
class CoupledStretch:
    """Parts that run as one train. `train` is the name of that train."""

    train: str
    parts: tuple[TrainPart, ...]

    @property
    def lead(self) -> TrainPart:
        """The part whose calls count."""
        return max(self.parts, key=lambda part: (len(part.calls), part.carries_passengers))

    @property
    def carries_passengers(self) -> bool:
        return any(part.carries_passengers for part in self.parts)


Link = tuple[CoupledStretch, CoupledStretch]


def chains_on(
    day: date | None, trains: RailmlTrains, read: RailmlValues, faults: Faults
) -> tuple[list[list[CoupledStretch]], list[Link]]:
    """The stretches of each course, and the links from the end of one course to the start of another.

    A train is cut into several courses where it divides or joins, or where a stretch does not run.
    """
    stretches: dict[frozenset[str], CoupledStretch] = {}
    links: dict[Link, None] = {}
    for name, train in _named(day, trains.operational, read, faults).items():
        own: list[CoupledStretch | None] = []
        for listed in train.stretches:
            parts = tuple(part for part in listed if part.calls and part.runs(day))
            # Two trains that name the same parts share that stretch.
            key = frozenset(part.id for part in parts)
            own.append(stretches.setdefault(key, CoupledStretch(name, parts)) if parts else None)
        links |= {(one, other): None for one, other in pairwise(own) if one and other}
    of_part = {part.id: stretch for stretch in stretches.values() for part in stretch.parts}
    for before, after in trains.through or _same_numbers(list(stretches.values())):
        one, other = of_part.get(before), of_part.get(after)
        if one and other and one is not other and one.lead.calls[-1].station == other.lead.calls[0].station:
            links[one, other] = None
    leaving, arriving = (Counter(link[side] for link in links) for side in (0, 1))
    onward = {
        one: other
        for one, other in links
        if one.train == other.train and leaving[one] == arriving[other] == 1
    }
    chains: list[list[CoupledStretch]] = []
    taken: set[CoupledStretch] = set()
    for first in stretches.values():
        stretch: CoupledStretch | None = first
        chain = []
        while stretch is not None and stretch not in taken:
            chain.append(stretch)
            taken.add(stretch)
            stretch = onward.get(stretch)
        if chain:
            chains.append(chain)
    return chains, [(one, other) for one, other in links if onward.get(one) is not other]


def _named(
    day: date | None, trains: list[OperationalTrain], read: RailmlValues, faults: Faults
) -> dict[str, OperationalTrain]:
    """The trains of the day by their numbers, or by their ids where a number is missing or taken."""
    named: dict[str, OperationalTrain] = {}
    for train in (each for each in trains if any(part.runs(day) for part in each.parts)):
        name = train.number if train.number and train.number not in named else train.id
        if named.setdefault(name, train) is not train:
            text = f"{name!r} is both this train's id and another's name; give it a trainNumber of its own"
            faults.add(read.place(train.element), text)
    return named


def _same_numbers(stretches: list[CoupledStretch]) -> list[tuple[str, str]]:
    """Without commercial trains, a coupled part goes on as the part that has its number and leaves soon after."""
    numbered: dict[str, list[tuple[TrainPart, bool]]] = {}
    for stretch in stretches:
        for part in stretch.parts:
            if (number := part.element.get("trainNumber")) and part.times_s:
                numbered.setdefault(number, []).append((part, len(stretch.parts) > 1))
    return [
        (one.id, other.id)
        for same in numbered.values()
        for one, is_coupled in same
        for other, goes_coupled in same
        if (is_coupled or goes_coupled) and 0 <= other.times_s[0] - one.times_s[-1] <= HOUR_S
    ]
