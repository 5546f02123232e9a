"""The trains of a railML 2 file, on whatever days they run."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise

from railloop.connectors.faulty_courses import FaultyCourses
from railloop.connectors.gathering import noting
from railloop.connectors.railml.document import RailmlValues
from railloop.connectors.railml.parts import PartReader, TrainPart, days_before
from railloop.connectors.railml.remarks import Remarks
from railloop.connectors.xml import Element
from railloop.schemas.clock import DAY_S
from railloop.schemas.errors import Faults

_Reference = tuple[str, str | None]
"""The id of a part, and the category that its train has there."""


@dataclass(frozen=True, slots=True)
class OperationalTrain:
    """What runs as one train. Each of its `stretches` has the parts that are coupled there, if they run."""

    element: Element
    number: str
    stretches: tuple[tuple[TrainPart, ...], ...]

    @property
    def id(self) -> str:
        return self.element.get("id", "")

    @property
    def parts(self) -> Iterator[TrainPart]:
        return (part for stretch in self.stretches for part in stretch)


class RailmlTrains:
    """`operational` has a train also for each part that no operational train names.

    `through` pairs the parts that follow each other in a commercial train, so that passengers stay aboard.
    `parts_of` gives the ids of the parts of a train of either type.
    """

    def __init__(
        self,
        root: Element,
        read: RailmlValues,
        reader: PartReader,
        faults: Faults,
        faulty: FaultyCourses,
        remarks: Remarks,
    ) -> None:
        self._read, self._reader, self._remarks = read, reader, remarks
        self.operational: list[OperationalTrain] = []
        self.through: list[tuple[str, str]] = []
        self.parts_of: dict[str, list[str]] = {}
        trains = root.findall("{*}timetable/{*}trains/{*}train")
        commercial = [each for each in trains if not _is_operational(each)]
        operational = read.by_id(filter(_is_operational, trains), "train", faults)
        self._withdrawn = self._read_commercial(commercial, faults)
        named = {
            each.get("ref") for train in operational.values() for each in train.iterfind(".//{*}trainPartRef")
        }
        for name, train in operational.items():
            self.parts_of[name] = [each.get("ref", "") for each in train.iterfind(".//{*}trainPartRef")]
            with faulty.reading(train.get("trainNumber") or name):
                self._add(train, self._references(train))
        for name, part in reader.elements.items():
            if name not in named:
                with faulty.reading(part.get("trainNumber") or name):
                    self._add(part, [[(name, None)]])

    def _read_commercial(self, trains: list[Element], faults: Faults) -> set[str]:
        """Gives the parts that only cancelled commercial trains have."""
        cancelled: set[str] = set()
        offered: set[str] = set()
        for train in trains:
            with noting(faults):
                stretches = [[each.get("ref", "") for each in refs] for _, refs in self._sequences(train)]
                names = self.parts_of[train.get("id", "")] = [name for each in stretches for name in each]
                (cancelled if self._read.flag(train, "cancellation") else offered).update(names)
                for before, after in pairwise(stretches):
                    self.through += [(one, other) for one in before for other in after]
        return cancelled - offered

    def _sequences(self, train: Element) -> list[tuple[str | None, list[Element]]]:
        """The category and the references of each stretch. Sequences with one number are one stretch."""
        sequences = self._read.in_order(train.findall("{*}trainPartSequence"), "sequence")
        stretches = []
        for _, group in groupby(sequences, key=lambda each: each.get("sequence") or id(each)):
            same = list(group)
            references = [reference for each in same for reference in each.iterfind("{*}trainPartRef")]
            if references:
                stretches.append((same[0].get("categoryRef"), self._read.in_order(references, "position")))
        return stretches

    def _references(self, train: Element) -> list[list[_Reference]]:
        return [
            [(self._read.known(each, "ref", self._reader.elements), category) for each in references]
            for category, references in self._sequences(train)
        ]

    def _add(self, train: Element, references: list[list[_Reference]]) -> None:
        if not references:
            return
        number = train.get("trainNumber") or self._reader.elements[references[0][0][0]].get("trainNumber", "")
        name = number or train.get("id", "")
        is_cancelled = self._read.flag(train, "cancellation")
        running = [
            [each for each in own if not (is_cancelled or self._is_cancelled(each[0]))] for own in references
        ]
        if not any(running):
            self._remarks.add("trains are cancelled, and were left out", name)
            return
        if running != references:
            self._remarks.add("trains run without their cancelled parts", name)
        stretches: list[list[TrainPart]] = [[] for _ in running]
        with Faults() as faults:
            for stretch, own in zip(stretches, running, strict=True):
                for reference in own:
                    with noting(faults):
                        stretch.append(self._reader.part(*reference))
        stretches = _on_one_clock(stretches)
        times_s = [time_s for stretch in stretches for part in stretch for time_s in part.times_s]
        if lead := days_before(min(times_s, default=0)):
            remark = "trains have a negative departureDay, and count from the day on which they set out"
            self._remarks.add(remark, name)
        shifted = tuple(tuple(part.shifted(lead, lead) for part in stretch) for stretch in stretches)
        self.operational.append(OperationalTrain(train, number, shifted))

    def _is_cancelled(self, part: str) -> bool:
        return part in self._withdrawn or self._read.flag(self._reader.elements[part], "cancellation")


def _is_operational(train: Element) -> bool:
    return train.get("type", "operational") == "operational"


def _on_one_clock(stretches: list[list[TrainPart]]) -> list[list[TrainPart]]:
    """A part after midnight may count from 0 again. If it has days of its own, they are then a day later too."""
    aligned: list[list[TrainPart]] = []
    before: TrainPart | None = None
    for stretch in stretches:
        aligned.append([])
        for part in stretch:
            if before is None or not part.times_s:
                aligned[-1].append(part)
                continue
            days = max(0, math.ceil((before.times_s[-1] - part.times_s[0]) / DAY_S - 0.5))
            aligned[-1].append(part.shifted(days, before.later_days if part.days == before.days else days))
        before = next((part for part in aligned[-1] if part.times_s), before)
    return aligned
