"""The built-in `PassengerModel`."""

import math

import numpy as np

from railloop.passengers.live import LiveBoarding
from railloop.passengers.router import Router
from railloop.passengers.stops import NONE, Stops
from railloop.passengers.travel import Travel
from railloop.schemas.boarding import BoardingRules
from railloop.schemas.demand import Demand
from railloop.schemas.interfaces import Capacities
from railloop.schemas.journeys import Journeys, Rides
from railloop.schemas.scenario import Scenario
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
        stops = router.stops
        # Rounding each group at random keeps the share right, however small the groups are.
        draws = np.random.default_rng(seed).random(len(demand))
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

    def board(self, plans: Journeys, scenario: Scenario, rules: BoardingRules) -> LiveBoarding:
        if self._planned is None or self._planned[0] is not plans.timetable:  # many runs share one
            self._planned = plans.timetable, self.router(plans.timetable)
        return LiveBoarding(plans, scenario, self._planned[1], rules)

    def execute(self, plans: Journeys, as_run: Timetable, informed_s: float = math.inf) -> Journeys:
        informed_s = informed_s if plans.informed.any() else math.inf
        return Travel(plans, as_run, self.router(as_run), self._capacities, informed_s).run()
