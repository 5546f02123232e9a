"""The built-in `PassengerModel`."""

import math

import numpy as np
import pandas as pd

from railloop.passengers.boarding import Boarding
from railloop.passengers.given_times import follow_times
from railloop.passengers.router import Router
from railloop.passengers.stops import NONE, Stops
from railloop.schemas.demand import Demand, Floats
from railloop.schemas.interfaces import Capacities
from railloop.schemas.journeys import Journeys, Rides
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import PassengerSettings


class BuiltinPassengers:
    """Routes by generalised time, and boards by capacity."""

    def __init__(self, settings: PassengerSettings, capacities: Capacities) -> None:
        self._settings = settings
        self._capacities = capacities
        self._planned: tuple[Timetable, Router] | None = None

    def router(self, timetable: Timetable) -> Router:
        return Router(Stops(timetable, self._settings.transfer_s), self._settings)

    def plan(self, timetable: Timetable, demand: Demand, seed: int) -> Journeys:
        router = self.router(timetable)
        self._planned = timetable, router
        stops = router.stops
        # Rounding each group at random keeps the share right, however small the groups are.
        draws = _draws(demand, seed) if 0 < self._settings.informed_share < 1 else 0
        informed = np.floor(demand.passengers * self._settings.informed_share + draws).astype(np.int64)
        sizes = np.column_stack([demand.passengers - informed, informed])
        group, is_informed = np.nonzero(sizes)
        number = stops.stations(demand.stations)
        origin, destination = number[demand.origin[group]], number[demand.destination[group]]
        time_s = demand.time_s[group]
        legs, arrival_s = router.trace(origin, time_s, destination, router.board(origin, time_s, destination))
        arrival_s[origin == destination] = np.inf
        journey, board, alight = np.concatenate([np.full((3, 0), NONE), *map(np.array, legs)], axis=1)
        order = np.argsort(journey, kind="stable")
        board, alight = board[order], alight[order]
        return Journeys(
            timetable=timetable,
            demand=demand,
            group=group,
            passengers=sizes[group, is_informed],
            informed=is_informed.astype(bool),
            arrival_s=arrival_s,
            broken=np.zeros(len(group), dtype=bool),
            denied=np.zeros(len(group), dtype=np.int64),
            rides=Rides(journey[order], stops.course[board], stops.call[board], stops.call[alight]),
        )

    def board(
        self, plans: Journeys, informed_s: float = math.inf, appear_s: Floats | None = None
    ) -> Boarding:
        """The engine, before the first train."""
        if self._planned is None or self._planned[0] is not plans.timetable:  # many runs share one
            self._planned = plans.timetable, self.router(plans.timetable)
        waits = self._settings.wait_for_planned_train
        return Boarding(
            plans,
            self._planned[1],
            self._capacities,
            waits_for_planned_train=waits,
            informed_s=informed_s,
            appear_s=appear_s,
        )

    def execute(self, plans: Journeys, as_run: Timetable, informed_s: float = math.inf) -> Journeys:
        boarding = self.board(plans, informed_s)
        follow_times(boarding, plans.timetable, as_run)
        return boarding.journeys(as_run)


def _draws(demand: Demand, seed: int) -> Floats:
    """One between 0 and 1 for each group, which does not depend on the others, and so not on a study's window."""
    keys = pd.DataFrame({"origin": demand.origin, "destination": demand.destination, "time_s": demand.time_s})
    keys = keys.assign(repeat=keys.groupby([*keys.columns]).cumcount(), seed=seed % 2**63)
    return np.asarray(pd.util.hash_pandas_object(keys, index=False).to_numpy() / 2.0**64)
