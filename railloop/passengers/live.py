"""Lets passengers off and on as the trains come.

A passenger takes any train to the end of the wanted ride, unless the wanted train is still to come and would
get there sooner. They get off as the train arrives, and on as it leaves.
"""

import sys
from dataclasses import dataclass, field

import numpy as np

from railloop.operations.operating_plan import REVISING, OperatingPlan
from railloop.passengers.platforms import Platforms
from railloop.passengers.router import Router
from railloop.passengers.stops import NONE
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.boarding import BoardingRules, Exchange, HeadCounts
from railloop.schemas.demand import Flags, Floats, Ints
from railloop.schemas.journeys import Journeys
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Timetable

_AS_GOOD_S = 60  # a train at hand is worth this much


@dataclass
class _Train:
    """The arrays are by call. `rows` are those of the published stops that it makes, and `due_s` their times."""

    number: int
    stations: Ints
    alights: Flags
    rows: Ints
    due_s: Floats
    aboard: Ints = field(default_factory=lambda: np.empty(0, dtype=np.int64))
    call: int = 0  # the last stop that it has reached
    has_left: bool = False


class LiveBoarding:
    """The built-in `Boarding`."""

    def __init__(self, plans: Journeys, scenario: Scenario, router: Router, rules: BoardingRules) -> None:
        self.exchanges: dict[tuple[str, int], Exchange] = {}
        self._operating_plan, self._rules, self._stops = OperatingPlan(scenario), rules, router.stops
        self._stations = [station.id for station in plans.timetable.stations]
        self._published = {course.id: number for number, course in enumerate(plans.timetable.courses)}
        self._platforms = Platforms(plans, router, rules)
        self._travellers = self._platforms.travellers
        self._trains: dict[str, _Train] = {}
        self._now_s = -np.inf

    def follow(self, entry: msg.Message | cmd.Command) -> None:
        if isinstance(entry, msg.TrainArrival):
            self._now_s = entry.time_s
            self._arrive(entry)
        elif isinstance(entry, msg.TrainDeparture):
            self._now_s = entry.time_s
            self._depart(entry)
        elif isinstance(entry, REVISING):
            self._revise(entry)

    def _train(self, name: str) -> _Train:
        if name not in self._trains:
            self._trains[name] = _Train(len(self._trains), *self._calls(name))
        return self._trains[name]

    def _calls(self, name: str) -> tuple[Ints, Flags, Ints, Floats]:
        course, model = self._operating_plan.courses[name], self._operating_plan.models[name]
        numbers = np.arange(len(course.calls))
        rows = self._stops.rows(np.full(len(numbers), self._published[model.course]), model.call + numbers)
        alights = np.array([course.stops_at(n) and call.alighting for n, call in enumerate(course.calls)])
        stations = self._stops.stations(tuple(call.station for call in course.calls))
        is_extra = name in self._operating_plan.extras
        return stations, alights, np.full_like(rows, NONE) if is_extra else rows, self._stops.arrival_s[rows]

    def _room(self, name: str, train: _Train) -> int:
        if not self._rules.capacity_binds:
            return sys.maxsize
        return self._operating_plan.stock[name].capacity - self._travellers.count(train.aboard)

    def _wanting(self, name: str, train: _Train, waiting: Ints) -> tuple[Ints, Ints]:
        """Those of the waiting who would take the train now, and its call at each station further on."""
        stops, table, calls = self._stops, self._travellers.table, self._operating_plan.courses[name].calls
        ahead = np.full(len(stops.walk_to), NONE)
        if calls[train.call].boarding:
            onward = train.call + 1 + np.flatnonzero(train.alights[train.call + 1 :])[::-1]
            ahead[train.stations[onward]] = onward
        board, alight = table["wanted_board"][waiting], table["wanted_alight"][waiting]
        call = ahead[stops.station[alight]]
        takes_s = train.due_s[call] - train.due_s[train.call]
        wanted_s = (
            np.maximum(0, stops.departure_s[board] - self._now_s)
            + stops.arrival_s[alight]
            - stops.arrival_s[board]
        )
        is_good = (board == NONE) | (board == train.rows[train.call]) | (takes_s <= wanted_s + _AS_GOOD_S)
        return waiting[(call != NONE) & is_good], ahead

    def _arrive(self, message: msg.TrainArrival) -> None:
        train = self._train(message.course)
        train.call, train.has_left = message.call, False
        load = self._travellers.count(train.aboard)
        self.exchanges[message.course, message.call] = Exchange(
            message.course, message.station, message.call, message.time_s, load
        )
        self._exchange(message.course, train)

    def _exchange(self, name: str, train: _Train) -> None:
        """Lets off those for this stop, and counts who is ready to get on."""
        travellers, exchange, station = (
            self._travellers,
            self.exchanges[name, train.call],
            int(train.stations[train.call]),
        )
        is_off = travellers.table["alight"][train.aboard] <= train.call
        off, train.aboard = train.aboard[is_off], train.aboard[~is_off]
        if len(off):
            exchange.alighting += travellers.count(off)
            travellers.note_ride(off, train.number, travellers.table["board"][off], train.call)
            self._platforms.receive(off, station, exchange.arrival_s)
        waiting = self._platforms.at(station, exchange.arrival_s)
        exchange.waiting = travellers.count(waiting)
        exchange.ready = min(
            self._room(name, train), travellers.count(self._wanting(name, train, waiting)[0])
        )

    def _depart(self, message: msg.TrainDeparture) -> None:
        name, call, travellers = message.course, message.call, self._travellers
        train = self._train(name)
        train.call, train.has_left = call, True
        station = int(train.stations[call])
        wanting, ahead = self._wanting(name, train, self._platforms.at(station, message.time_s))
        who, left = travellers.admit(wanting, self._room(name, train))
        if len(who):
            table = travellers.table
            table["board"][who], table["alight"][who] = (
                call,
                ahead[self._stops.station[table["wanted_alight"][who]]],
            )
            train.aboard = np.concatenate([train.aboard, who])
            self._platforms.leave(station, who)
        self._platforms.is_gone(train.rows[call], message.time_s)
        exchange = self.exchanges.setdefault(
            (name, call), Exchange(name, message.station, call, message.time_s)
        )
        exchange.boarding, exchange.left_behind = travellers.count(who), travellers.count(left)
        exchange.departure_s = message.time_s

    def _revise(self, command: cmd.Command) -> None:
        """Those whose stop is no longer served get off at the last one before it."""
        name = command.course
        if isinstance(command, cmd.SetStop | cmd.SetTerminalStation | cmd.DeactivateTrain):
            self._withdraw(command)
        self._operating_plan.apply(command)
        if name not in self._trains or not isinstance(command, cmd.SetStop | cmd.SetTerminalStation):
            return
        train, table = self._trains[name], self._travellers.table
        train.stations, train.alights, train.rows, train.due_s = self._calls(name)
        served = np.union1d(np.flatnonzero(train.alights), [train.call])
        table["alight"][train.aboard] = served[
            np.searchsorted(served, table["alight"][train.aboard], side="right") - 1
        ]
        if not train.has_left:
            self._exchange(name, train)

    def _withdraw(self, command: cmd.SetStop | cmd.SetTerminalStation | cmd.DeactivateTrain) -> None:
        """Those who wait for a departure that will not be made find that out at its time."""
        rows = self._calls(command.course)[2]
        if isinstance(command, cmd.SetStop):
            rows = rows[command.call : command.call + (not command.stops)]
        elif isinstance(command, cmd.SetTerminalStation):
            rows = rows[command.call :]
        for row in rows[rows != NONE]:
            self._platforms.is_gone(row, max(self._now_s, self._stops.departure_s[row]))

    def head_counts(self, now_s: float) -> HeadCounts:
        count = self._travellers.count
        platforms = {
            name: count(self._platforms.at(number, now_s)) for number, name in enumerate(self._stations)
        }
        aboard = {
            (name, t.call - (not t.has_left)): count(t.aboard)
            for name, t in self._trains.items()
            if len(t.aboard)
        }
        return HeadCounts({name: heads for name, heads in platforms.items() if heads}, aboard)

    def journeys(self, as_run: Timetable) -> Journeys:
        self._platforms.close()
        number = {course.id: index for index, course in enumerate(as_run.courses)}
        return self._travellers.journeys(
            as_run, np.array([number[name] for name in self._trains], dtype=np.int64)
        )
