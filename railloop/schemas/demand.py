"""Who wants to travel."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Labels = NDArray[np.object_]


@dataclass(frozen=True, slots=True, eq=False)
class Demand:
    """Groups of whole passengers, one to an index. `time_s` is when they reach the platform.

    `origin` and `destination` index `stations`, which may name places that no train serves. Where each group
    is one trip of an agent, `agents` has a row for it: the agent's id, and the trip's number. Groups that are
    not `counted` set out before or after a study's window: they fill the trains, and are in no figure.
    """

    stations: tuple[str, ...]
    origin: Ints
    destination: Ints
    time_s: Floats
    passengers: Ints
    agents: Labels | None = None
    counted: Flags | None = None

    def __len__(self) -> int:
        return len(self.passengers)

    def select(self, groups: Flags | Ints) -> "Demand":
        return replace(
            self,
            origin=self.origin[groups],
            destination=self.destination[groups],
            time_s=self.time_s[groups],
            passengers=self.passengers[groups],
            agents=None if self.agents is None else self.agents[groups],
            counted=None if self.counted is None else self.counted[groups],
        )


@dataclass(frozen=True, slots=True, eq=False)
class Flows:
    """Demand as a file gives it: counts may be fractions, and an OD matrix has no times."""

    stations: tuple[str, ...]
    origin: Ints
    destination: Ints
    time_s: Floats | None
    passengers: Floats
    notes: tuple[str, ...] = ()
    agents: Labels | None = None
