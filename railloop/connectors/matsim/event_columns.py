"""The events that matter, as columns of numbers."""

import math
import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from itertools import chain, count

import numpy as np
from numpy.typing import NDArray

from railloop.schemas.demand import Floats, Labels

NO_WORD = -1


class Kind(IntEnum):
    DRIVER_STARTS = 0
    VEHICLE_ARRIVES = 1
    VEHICLE_DEPARTS = 2
    ENTERS = 3
    LEAVES = 4
    CONTINUES = 5
    WAITS = 6
    DEPARTS = 7
    ARRIVES = 8
    TRAVELLED = 9
    ACTIVITY_STARTS = 10
    ACTIVITY_ENDS = 11
    STUCK = 12
    MONEY = 13


KINDS = {
    "TransitDriverStarts": Kind.DRIVER_STARTS,
    "VehicleArrivesAtFacility": Kind.VEHICLE_ARRIVES,
    "VehicleDepartsAtFacility": Kind.VEHICLE_DEPARTS,
    "PersonEntersVehicle": Kind.ENTERS,
    "PersonEntersPtVehicle": Kind.ENTERS,
    "PersonLeavesVehicle": Kind.LEAVES,
    "PersonLeavesPtVehicle": Kind.LEAVES,
    "PersonContinuesInVehicle": Kind.CONTINUES,
    "waitingForPt": Kind.WAITS,
    "departure": Kind.DEPARTS,
    "arrival": Kind.ARRIVES,
    "travelled": Kind.TRAVELLED,
    "actstart": Kind.ACTIVITY_STARTS,
    "actend": Kind.ACTIVITY_ENDS,
    "stuckAndAbort": Kind.STUCK,
    "personMoney": Kind.MONEY,
    "agentMoney": Kind.MONEY,
}


class AttributeColumn(IntEnum):
    """Attributes share a column if no event has both, or has both with one value."""

    PERSON = 0
    VEHICLE = 1
    STOP = 2
    LABEL = 3
    DETAIL = 4
    DEPARTURE = 5


SLOTS = {
    **dict.fromkeys(("person", "agent", "driverId"), AttributeColumn.PERSON),
    **dict.fromkeys(("vehicle", "vehicleId"), AttributeColumn.VEHICLE),
    "facility": AttributeColumn.STOP,
    **dict.fromkeys(("actType", "legMode", "transitLineId", "fromVehicle"), AttributeColumn.LABEL),
    **dict.fromkeys(("transitRouteId", "distance", "amount"), AttributeColumn.DETAIL),
    "departureId": AttributeColumn.DEPARTURE,
}


@dataclass(frozen=True, slots=True, eq=False)
class Events:
    """`slots[s]` indexes `words`, whose last entry is the empty word that NO_WORD reads.

    `total` counts the events of every type. `broke` says where a log that was read in part broke off.
    """

    time_s: Floats
    kind: NDArray[np.int8]
    slots: NDArray[np.int32]
    words: Labels
    total: int
    broke: str | None = None


class EventColumns:
    """Gathers events, one by one or in blocks."""

    def __init__(self) -> None:
        self.total = 0
        self._words: defaultdict[str, int] = defaultdict(count().__next__)
        self._blocks: list[tuple[Floats, NDArray[np.int8], NDArray[np.int32]]] = []
        self._rows: list[list[float]] = []

    @property
    def last_s(self) -> float | None:
        self._close_rows()
        return next((float(times_s[-1]) for times_s, _, _ in reversed(self._blocks) if len(times_s)), None)

    def add(self, attributes: Mapping[str, str]) -> None:
        """Raises a ValueError for an event without a type, or of a kind that matters and without a time."""
        if "type" not in attributes:
            raise ValueError("an event has no type")
        if (kind := KINDS.get(attributes["type"])) is not None:
            row = [_time_s(attributes.get("time", "")), kind, *[NO_WORD] * len(AttributeColumn)]
            for name, value in attributes.items():
                if name in SLOTS:
                    row[2 + SLOTS[name]] = self._words[value]
            self._rows.append(row)
            if len(self._rows) >= 50_000:
                self._close_rows()
        self.total += 1

    def add_block(
        self, times_s: Floats, kinds: NDArray[np.int8], slots: NDArray[np.int32], words: list[str], total: int
    ) -> None:
        """`slots` has a row for each event, and indexes these `words`."""
        self._close_rows()
        codes = np.fromiter(chain(map(self._words.__getitem__, words), [NO_WORD]), np.int32)
        self._blocks.append((times_s, kinds, codes.take(slots.T)))
        self.total += total

    def _close_rows(self) -> None:
        if self._rows or not self._blocks:
            table = np.array(self._rows, dtype=np.float64).reshape(-1, 2 + len(AttributeColumn))
            self._blocks.append(
                (table[:, 0].copy(), table[:, 1].astype(np.int8), table[:, 2:].T.astype(np.int32, "C"))
            )
            self._rows = []

    def finish(self, broke: str | None = None) -> Events:
        """In order of time. Events of one time keep the order of the file, which is that of cause."""
        self._close_rows()
        times_s, kinds, slots = (
            np.concatenate(column, axis=-1) for column in zip(*self._blocks, strict=True)
        )
        if (times_s[1:] < times_s[:-1]).any():
            order = np.argsort(times_s, kind="stable")
            times_s, kinds, slots = times_s[order], kinds[order], slots[:, order]
        words = np.array([*(unicodedata.normalize("NFC", word) for word in self._words), ""], dtype=object)
        return Events(times_s, kinds, slots, words, self.total, broke)


def _time_s(text: str) -> float:
    try:
        time_s = float(text)
    except ValueError:
        time_s = math.nan
    if not math.isfinite(time_s):
        raise ValueError(f"the time {text!r} of an event is not a number")
    return time_s
