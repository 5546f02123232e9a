"""Passengers who wait during a run. They know the published timetable, and nothing of the future.

Each wants one ride of that timetable. One whose train has gone looks up the best journey from there.
"""

from collections import defaultdict

import numpy as np

from railloop.passengers.router import Router
from railloop.passengers.stops import INSTANT_S, NONE
from railloop.passengers.travellers import Travellers
from railloop.schemas.boarding import BoardingRules
from railloop.schemas.demand import Floats, Ints
from railloop.schemas.journeys import Journeys

_NOBODY = np.empty(0, dtype=np.int64)


class Platforms:
    """Stations are numbers and rides are rows, both of the router's stops."""

    def __init__(self, plans: Journeys, router: Router, rules: BoardingRules) -> None:
        self._router, self._stops = router, router.stops
        stops, rides, demand = router.stops, plans.rides, plans.demand
        station_of = stops.stations(demand.stations)
        self.travellers = Travellers(plans, station_of)
        self._planned_board, self._planned_alight = (
            stops.rows(rides.course, at) for at in (rides.board, rides.alight)
        )
        self._is_last_ride = np.diff(rides.journey, append=NONE) != 0
        self._gone_s = np.full(len(stops) + 1, np.inf)  # the last is what NONE reads
        self._waiting: defaultdict[int, Ints] = defaultdict(lambda: _NOBODY)
        self._closures = defaultdict(list)
        for closure in (each for each in rules.closures if each.start_s < each.end_s):
            self._closures[int(stops.stations((closure.station,))[0])].append(closure)

        table, who = self.travellers.table, rides.journey[self._is_last_ride]
        ride, group = table["next_ride"][who], plans.group[who]
        origin, station = station_of[demand.origin[group]], stops.station[self._planned_board[ride]]
        appear_s = (demand.time_s if rules.appear_s is None else rules.appear_s)[group]
        table["ready_s"][who] = appear_s + np.where(origin == station, 0, stops.walking_s(origin, station))
        table["wanted_board"][who], table["wanted_alight"][who] = (
            self._planned_board[ride],
            self._planned_alight[ride],
        )
        table["arrival_s"][who] = np.inf
        order = np.lexsort((table["ready_s"][who], station))
        parts = np.split(who[order], np.searchsorted(station[order], np.arange(1, len(stops.walk_to))))
        self._coming = [(part, table["ready_s"][part]) for part in parts]

    def is_gone(self, row: int, time_s: float) -> None:
        """Notes that a published departure has been made, or will not be."""
        if row != NONE:
            self._gone_s[row] = min(time_s, self._gone_s[row])

    def at(self, station: int, now_s: float) -> Ints:
        """Those who are on the station's platforms."""
        coming, times_s = self._coming[station]
        count = int(np.searchsorted(times_s, now_s + INSTANT_S / 2, side="right"))
        self._coming[station] = coming[count:], times_s[count:]
        table, waiting = self.travellers.table, np.concatenate([self._waiting[station], coming[:count]])
        for closure in self._closures.get(station, ()):
            gives_up = (table["ready_s"][waiting] < min(closure.end_s, now_s)) & (closure.start_s <= now_s)
            table["gave_up"][waiting[gives_up]] = True
            waiting = waiting[~gives_up]
        learnt_s = np.maximum(table["ready_s"][waiting], self._gone_s[table["wanted_board"][waiting]])
        missed = learnt_s <= now_s
        self._waiting[station] = waiting[~missed]
        if missed.any():
            who = waiting[missed]
            table["broken"][who] |= (
                (table["last_ride"][who] != NONE)
                & (table["next_ride"][who] != NONE)
                & (table["ready_s"][who] > self._gone_s[table["wanted_board"][who]])
            )
            self._replan(who, station, learnt_s[missed] + INSTANT_S)
        waiting = self._waiting[station]
        here: Ints = waiting[table["ready_s"][waiting] <= now_s + INSTANT_S / 2]
        return here

    def leave(self, station: int, who: Ints) -> None:
        waiting = self._waiting[station]
        self._waiting[station] = waiting[~np.isin(waiting, who)]

    def _replan(self, who: Ints, station: int, time_s: Floats) -> None:
        """With no journey left in the timetable, they hope for a late train to where they were going."""
        table, router, here = self.travellers.table, self._router, np.full(len(who), station)
        destination = table["destination"][who]
        board = router.board(here, time_s, destination)
        on_foot_s = np.where(board == NONE, router.finish_s(here, time_s, destination), np.inf)
        table["arrival_s"][who], table["wanted_board"][who] = on_foot_s, board
        self._waiting[station] = np.concatenate(
            [self._waiting[station], who[(board == NONE) & np.isinf(on_foot_s)]]
        )
        who, board, time_s = who[board != NONE], board[board != NONE], time_s[board != NONE]
        table["next_ride"][who] = NONE
        table["wanted_alight"][who] = router.alight(board, table["destination"][who])
        there = self._stops.station[board]
        walk_s = self._stops.walking_s(np.full(len(who), station), there)
        table["ready_s"][who] = np.where(there == station, table["ready_s"][who], time_s + walk_s)
        self._join(who)

    def _join(self, who: Ints) -> None:
        there = self._stops.station[self.travellers.table["wanted_board"][who]]
        for station in set(there.tolist()):
            self._waiting[station] = np.concatenate([self._waiting[station], who[there == station]])

    def receive(self, who: Ints, station: int, time_s: float) -> None:
        """Takes those who have left a train: they have arrived, change trains, or were put off."""
        table, stops = self.travellers.table, self._stops
        is_short = stops.station[table["wanted_alight"][who]] != station
        if is_short.any():
            table["put_off"][who[is_short]], table["ready_s"][who[is_short]] = True, time_s
            self._replan(who[is_short], station, np.full(is_short.sum(), time_s))
            who = who[~is_short]
        ride, off, destination = (
            table["next_ride"][who],
            table["wanted_alight"][who],
            table["destination"][who],
        )
        is_free, goes_on = ride == NONE, (ride != NONE) & ~self._is_last_ride[ride]
        board, alight = np.full((2, len(who)), NONE)
        table["next_ride"][who[goes_on]] += 1
        board[goes_on], alight[goes_on] = (
            self._planned_board[ride[goes_on] + 1],
            self._planned_alight[ride[goes_on] + 1],
        )
        if is_free.any():
            board[is_free] = self._router.transfer(off[is_free], destination[is_free])
            alight[is_free] = self._router.alight(board[is_free], destination[is_free])
        ends = board == NONE
        table["arrival_s"][who[ends]] = self._router.finish_s(
            np.full(ends.sum(), station), np.full(ends.sum(), time_s), destination[ends]
        )
        if not ends.all():
            who, off, board, alight = who[~ends], off[~ends], board[~ends], alight[~ends]
            table["wanted_board"][who], table["wanted_alight"][who] = board, alight
            table["ready_s"][who] = time_s + stops.transfer_s(off, board)
            self._join(who)

    def close(self) -> None:
        """Settles, at the end of a run, who gave up."""
        for station, closures in self._closures.items():
            self.at(station, max(closure.end_s for closure in closures))
