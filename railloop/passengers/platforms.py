"""Passengers who wait during a run.

Each wants one ride of the published timetable. One whose train has gone looks up the best journey from there.
The informed do so whenever there is news, and by the times that are expected.
"""

import numpy as np

from railloop.passengers.information import Information
from railloop.passengers.router import Router
from railloop.passengers.stops import INSTANT_S, NONE
from railloop.passengers.travellers import Travellers
from railloop.schemas.demand import Floats, Ints
from railloop.schemas.journeys import Journeys


class Platforms:
    """Stations are numbers and rides are rows, both of the router's stops.

    `appear_s` is when each group of the demand comes to its station.
    """

    def __init__(self, plans: Journeys, router: Router, information: Information, appear_s: Floats) -> None:
        self._router, self._stops, self._information = router, router.stops, information
        stops, rides, demand = router.stops, plans.rides, plans.demand
        station_of = stops.stations(demand.stations)
        self.travellers = Travellers(plans, station_of)
        self._planned_board = stops.rows(rides.course, rides.board)
        self._planned_alight = stops.rows(rides.course, rides.alight)
        self._is_last_ride = np.diff(rides.journey, append=NONE) != 0
        self._waiting = [np.empty(0, dtype=np.int64) for _ in stops.walk_to]
        self._closed_s: dict[int, float] = {}  # until when, by station

        table, who = self.travellers.table, rides.journey[self._is_last_ride]
        ride, group = table["next_ride"][who], plans.group[who]
        origin, station = station_of[demand.origin[group]], stops.station[self._planned_board[ride]]
        table["ready_s"][who] = appear_s[group] + np.where(
            origin == station, 0, stops.walking_s(origin, station)
        )
        table["wanted_board"][who] = self._planned_board[ride]
        table["wanted_alight"][who] = self._planned_alight[ride]
        table["arrival_s"][who] = np.inf
        order = np.lexsort((table["ready_s"][who], station))
        parts = np.split(who[order], np.searchsorted(station[order], np.arange(1, len(stops.walk_to))))
        self._coming = [(part, table["ready_s"][part]) for part in parts]

    def present(self, station: int, now_s: float) -> Ints:
        """Those on the station's platforms. To look changes nothing."""
        everyone, ready_s = self._expected(station, now_s), self.travellers.table["ready_s"]
        if station in self._closed_s:
            everyone = everyone[ready_s[everyone] >= self._closed_s[station]]
        return everyone[ready_s[everyone] <= now_s + INSTANT_S / 2]

    def _expected(self, station: int, now_s: float) -> Ints:
        """Those who are there, or on their way from another platform."""
        coming, times_s = self._coming[station]
        return np.concatenate(
            [self._waiting[station], coming[: times_s.searchsorted(now_s + INSTANT_S / 2, "right")]]
        )

    def settle(self, station: int, now_s: float) -> Ints:
        """As `present`, once all have made up their minds."""
        table, information = self.travellers.table, self._information
        waiting, (coming, times_s) = self._expected(station, now_s), self._coming[station]
        count = len(waiting) - len(self._waiting[station])
        self._coming[station] = coming[count:], times_s[count:]
        if station in self._closed_s:
            gives_up = table["ready_s"][waiting] < self._closed_s[station]
            table["gave_up"][waiting[gives_up]] = True
            waiting = waiting[~gives_up]
        while True:
            ready_s, gone_s = table["ready_s"][waiting], information.gone_s[table["wanted_board"][waiting]]
            learnt_s = np.maximum(ready_s, gone_s)
            if information.version:
                has_news = table["informed"][waiting] & (table["heard"][waiting] < information.version)
                learnt_s = np.where(has_news, np.maximum(ready_s, information.updated_s), learnt_s)
            thinks = learnt_s <= now_s
            self._waiting[station] = waiting[~thinks]
            if not thinks.any():
                return waiting[ready_s <= now_s + INSTANT_S / 2]
            who = waiting[thinks]
            is_transferring = (table["last_ride"][who] != NONE) & (table["next_ride"][who] != NONE)
            table["broken"][who] |= is_transferring & (ready_s > gone_s)[thinks]
            self._replan(who, station, learnt_s[thinks] + INSTANT_S * (gone_s <= learnt_s)[thinks])
            waiting = self._waiting[station]

    def leave(self, station: int, who: Ints) -> None:
        waiting = self._waiting[station]
        self._waiting[station] = waiting[~np.isin(waiting, who, kind="table")]

    def close(self, station: int, now_s: float, until_s: float) -> None:
        """Those who are at the station from now until then give up."""
        self.settle(station, now_s)
        self._closed_s[station] = max(until_s, self._closed_s.get(station, until_s))

    def finish(self) -> None:
        """Settles who gave up at stations that no train has left since."""
        for station, until_s in self._closed_s.items():
            self.settle(station, until_s)

    def _routers(self, who: Ints) -> list[tuple[Router, Ints]]:
        """Each with the places in `who` of those who plan by it."""
        if not self._information.version:
            return [(self._router, np.arange(len(who)))]
        informed = self.travellers.table["informed"][who]
        return [
            (self._router, np.flatnonzero(~informed)),
            (self._information.forecast, np.flatnonzero(informed)),
        ]

    def _replan(self, who: Ints, station: int, time_s: Floats) -> None:
        """With no journey left in the timetable, they hope for a late train to where they were going."""
        table, here = self.travellers.table, np.full(len(who), station)
        destination, board, alight = table["destination"][who], *np.full((2, len(who)), NONE)
        for router, own in self._routers(who):
            asking, not_before_s = own, time_s[own]
            while len(asking):  # a train may have left before its time
                board[asking] = router.board(here[asking], time_s[asking], destination[asking], not_before_s)
                asking = asking[self._information.gone_s[board[asking]] <= time_s[asking]]
                not_before_s = router.stops.departure_s[board[asking]] + INSTANT_S
            alight[own] = router.alight(board[own], destination[own])
        rides = board != NONE
        arrival_s = np.where(rides, np.inf, self._router.finish_s(here, time_s, destination))
        there = np.where(rides, self._stops.station[board], station)
        table["stays_aboard"][who] &= board == table["wanted_board"][who]
        table["arrival_s"][who], table["wanted_board"][who] = arrival_s, board
        table["heard"][who] = self._information.version
        table["next_ride"][who[rides]], table["wanted_alight"][who[rides]] = NONE, alight[rides]
        walks = there != station
        table["ready_s"][who[walks]] = (time_s + self._stops.walking_s(here, there))[walks]
        self._join(who[np.isinf(arrival_s)], there[np.isinf(arrival_s)])

    def _join(self, who: Ints, stations: Ints) -> None:
        for station in set(stations.tolist()):
            self._waiting[station] = np.concatenate([self._waiting[station], who[stations == station]])

    def receive(self, who: Ints, station: int, time_s: float) -> None:
        """Takes those who have left a train: they have arrived, transfer, or were put off."""
        table, stops = self.travellers.table, self._stops
        is_there = table["destination"][who] == station
        table["arrival_s"][who[is_there]] = time_s
        who = who[~is_there]
        table["alighted"][who] = NONE
        is_short = stops.station[table["wanted_alight"][who]] != station
        if is_short.any():
            table["put_off"][who[is_short]], table["ready_s"][who[is_short]] = True, time_s
            self._replan(who[is_short], station, np.full(is_short.sum(), time_s))
            who = who[~is_short]
        if len(who):
            self._transfer(who, station, time_s)

    def _transfer(self, who: Ints, station: int, time_s: float) -> None:
        table, stops = self.travellers.table, self._stops
        ride, off, destination = (
            table[field][who] for field in ("next_ride", "wanted_alight", "destination")
        )
        board, alight = np.full((2, len(who)), NONE)
        goes_on = (ride != NONE) & ~self._is_last_ride[ride]
        table["next_ride"][who[goes_on]] += 1
        board[goes_on] = self._planned_board[ride[goes_on] + 1]
        alight[goes_on] = self._planned_alight[ride[goes_on] + 1]
        free = np.flatnonzero(ride == NONE)
        for router, places in self._routers(who[free]) if len(free) else ():
            own = free[places]
            board[own] = router.transfer(off[own], destination[own])
            alight[own] = router.alight(board[own], destination[own])
        ends = board == NONE
        if ends.any():
            self._finish_on_foot(who[ends], station, time_s)
        who, off, board = who[~ends], off[~ends], board[~ends]
        table["wanted_board"][who], table["wanted_alight"][who] = board, alight[~ends]
        table["ready_s"][who] = time_s + stops.transfer_s(off, board)
        table["alighted"][who], table["alighted_s"][who] = off, time_s
        table["stays_aboard"][who] = stops.runs_through(off, board)
        self._join(who, stops.station[board])

    def _finish_on_foot(self, who: Ints, station: int, time_s: float) -> None:
        """Those who cannot have lost their journey on the way, and hope for a train that goes there."""
        table, here = self.travellers.table, np.full(len(who), station)
        arrival_s = self._router.finish_s(here, np.full(len(who), time_s), table["destination"][who])
        table["arrival_s"][who], lost = arrival_s, np.isinf(arrival_s)
        table["wanted_board"][who[lost]] = NONE
        table["ready_s"][who[lost]] = time_s + self._stops.walking_s(here, here)[lost]
        self._join(who[lost], here[lost])
