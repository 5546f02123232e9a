"""What is to be optimised: a network, its passengers, and how far its events may move."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from railloop.schemas.demand import Floats, Ints
from railloop.schemas.periodic import PeriodicNetwork, Trips
from railloop.timetabling.router import PeriodicRouter, Weights, durations_s


@dataclass(frozen=True)
class PeriodicProblem:
    """A timetable is given by its shifts: for each event, whole steps of `step_s`, at most `shift_s` either way.

    Each pair's passengers set out in equal groups every `group_s` from the period's start, for `periods`
    periods. `group_s` divides the period. Delays begin `warm_up` periods before them: at least one, since a train
    of the period before may be shifted into theirs.

    Undisturbed generalised time must not rise. Groups that come minutes apart would let trains gain it by leaving
    just after them, which helps nobody real. So with `holds_evenly`, it must not rise for even arrivals either.
    """

    network: PeriodicNetwork
    trips: Trips
    weights: Weights
    group_s: int
    periods: int
    warm_up: int
    shift_s: int
    step_s: int
    holds_evenly: bool = True

    @property
    def even_s(self) -> int:
        """Groups this close together meet a train alike, whatever its shift."""
        return math.gcd(self.step_s, self.network.period_s)

    @property
    def spacings_s(self) -> list[int]:
        """The times between groups at which undisturbed generalised time must not rise."""
        return [self.group_s] + [self.even_s] * (self.holds_evenly and self.even_s % self.group_s != 0)

    @property
    def original(self) -> Ints:
        return np.zeros(len(self.network.events), dtype=np.int64)

    @property
    def groups_each(self) -> int:
        """How many groups each pair of stations has."""
        return self.periods * self.network.period_s // self.group_s

    @cached_property
    def passengers(self) -> Floats:
        """Those of one period who have a journey, by the numbers of their origin and destination."""
        number = self.network.stations
        found = np.zeros((len(number), len(number)))
        for (origin, destination), count in self.trips.items():
            if origin != destination and origin in number and destination in number:
                found[number[origin], number[destination]] = count
        return np.where(np.isfinite(self.router(self.original).without_first_wait_s()), found, 0)

    @cached_property
    def shares(self) -> Floats:
        return self.passengers / float(self.passengers.sum())

    def router(self, shifts_s: Ints) -> PeriodicRouter:
        return PeriodicRouter(self.network, durations_s(self.network, shifts_s), self.weights)

    def undisturbed_s(self, shifts_s: Ints, group_s: int) -> float:
        """The mean generalised time when every train is on time."""
        router, total_s = self.router(shifts_s), 0.0
        for origin in np.flatnonzero(self.shares.any(axis=1)).tolist():
            wanted = self.shares[origin] > 0
            costs_s = router.choices(origin, shifts_s, group_s)[1][wanted]
            total_s += float((self.shares[origin, wanted] * costs_s.mean(axis=1)).sum())
        return total_s

    def travel_time_s(self, durations_s: Ints, change_penalty_s: float) -> float:
        """TimPassLib's objective: all passengers' travel time, with a free first wait and no weights."""
        times_s = PeriodicRouter(
            self.network, durations_s, Weights(0, 1, change_penalty_s)
        ).without_first_wait_s()
        served = self.passengers > 0
        return float((times_s[served] * self.passengers[served]).sum())
