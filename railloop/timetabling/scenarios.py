"""Delay scenarios: drawn from a seed, or listed by the user."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from railloop.schemas.periodic import PeriodicNetwork, PrimaryDelay

Times = NDArray[np.int32]


class Scenarios(Protocol):
    def __len__(self) -> int: ...

    def primary_s(self, chosen: range, periods: range) -> Times:
        """The primary delay of the run that ends at each event of these periods, with a column for each scenario.

        Rows run period by period. Periods added at the end do not change the earlier ones.
        """


class DrawnScenarios:
    """Each run from one stop to the next is late by `severity_s`, with the probability `frequency`.

    Where it has timed passes, the delay strikes between two of them, so that more passes bring no more delay.
    """

    def __init__(
        self, network: PeriodicNetwork, count: int, frequency: float, severity_s: int, seed: Sequence[int]
    ) -> None:
        self._count, self._severity_s, self._seed = count, severity_s, seed
        self._events = len(network.events)
        least_s = {each.head: each.lower_s for each in network.activities if each.kind == "run"}
        self._heads = np.array(sorted(least_s))
        self._leg = np.cumsum([network.events[head - 1].kind == "departure" for head in self._heads]) - 1
        # One number is drawn for each leg. Its runs share the range below the frequency by their least times.
        spans = np.array([least_s[head] for head in self._heads.tolist()], dtype=float)
        spans *= frequency / np.bincount(self._leg, spans)[self._leg]
        self._to = np.concatenate(
            [np.cumsum(own) for own in np.split(spans, np.flatnonzero(np.diff(self._leg)) + 1)]
        )
        self._from = np.where(np.diff(self._leg, prepend=-1), 0, np.roll(self._to, 1))

    def __len__(self) -> int:
        return self._count

    def primary_s(self, chosen: range, periods: range) -> Times:
        found = np.zeros((len(periods), self._events, len(chosen)), dtype=np.int32)
        for column, scenario in enumerate(chosen):
            rng = np.random.default_rng([*self._seed, scenario])
            draws = rng.random((len(periods), self._leg[-1] + 1))[:, self._leg]
            found[:, self._heads, column] = self._severity_s * ((self._from <= draws) & (draws < self._to))
        return found.reshape(-1, len(chosen))


class ListedScenarios:
    def __init__(self, network: PeriodicNetwork, scenarios: Sequence[Sequence[PrimaryDelay]]) -> None:
        self._network, self._scenarios = network, scenarios

    def __len__(self) -> int:
        return len(self._scenarios)

    def primary_s(self, chosen: range, periods: range) -> Times:
        events = self._network.events
        found = np.zeros((len(periods), len(events), len(chosen)), dtype=np.int32)
        for column, scenario in enumerate(chosen):
            for delay in self._scenarios[scenario]:
                period = delay.period + events[delay.event].time_s // self._network.period_s
                if period in periods:
                    found[period - periods.start, delay.event, column] += delay.delay_s
        return found.reshape(-1, len(chosen))
