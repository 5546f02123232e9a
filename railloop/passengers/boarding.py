"""The passenger engine. It follows the trains in order of time, whether they come live or from a finished run.

Passengers get off as a train arrives, and on as it leaves. At one moment arrivals come first, then notices, then
departures, so that the outcome does not depend on the order in which a simulator reports them.
"""

import heapq
import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from railloop.passengers.information import UPDATE_S, Information
from railloop.passengers.platforms import Platforms
from railloop.passengers.router import Router
from railloop.passengers.stops import INSTANT_S, NONE
from railloop.schemas.demand import Flags, Floats, Ints
from railloop.schemas.interfaces import Capacities
from railloop.schemas.journeys import Exchange, Journeys
from railloop.schemas.messages import TrainArrival, TrainDeparture
from railloop.schemas.notices import Notice, NoticeKind
from railloop.schemas.timetable import Course, Timetable

Sighting = TrainArrival | Notice | TrainDeparture
_RANKS = {TrainArrival: 0, Notice: 1, TrainDeparture: 2}


class HeadCounts(NamedTuple):
    """What an operator can see. `aboard` is by course, with the last call that it has left."""

    platforms: dict[str, int]
    aboard: dict[tuple[str, int], int]


@dataclass
class _Train:
    """The arrays are by call. `rows` are those of the published stops that it runs like, and `due_s` its times.

    A ride can end where the train `alights`: where it `sets_down`, or where carriages go on as another course.
    """

    number: int
    capacity: int
    is_extra: bool
    stations: Ints
    boards: Flags
    sets_down: Flags
    alights: Flags
    rows: Ints
    due_s: Floats
    aboard: Ints = field(default_factory=lambda: np.empty(0, dtype=np.int64))
    call: int = 0  # the last stop that it has reached
    has_left: bool = False

    @property
    def row(self) -> int:
        """That of its stop, if it fills a published slot."""
        return NONE if self.is_extra else int(self.rows[self.call])


class Boarding:
    """One run's passengers. `exchanges` is by course and call, for the stops reached so far.

    The informed hear of the trains from `informed_s` on. `appear_s` is when each group of the demand comes to
    the platform, if not at the time that it planned for.
    """

    def __init__(
        self,
        plans: Journeys,
        router: Router,
        capacities: Capacities,
        *,
        waits_for_planned_train: bool = False,
        informed_s: float = math.inf,
        appear_s: Floats | None = None,
    ) -> None:
        self.exchanges: dict[tuple[str, int], Exchange] = {}
        self._plans, self._router, self._capacities = plans, router, capacities
        self._waits_for_planned_train = waits_for_planned_train
        self._update_s = informed_s if plans.informed.any() else math.inf
        self._published = {course.id: number for number, course in enumerate(plans.timetable.courses)}
        self._information = Information(plans.timetable, router)
        self._platforms = Platforms(
            plans, router, self._information, plans.demand.time_s if appear_s is None else appear_s
        )
        self._travellers = self._platforms.travellers
        self._trains: dict[str, _Train] = {}
        self._queue: list[tuple[float, int, str, int, Sighting]] = []
        self._notices = 0

    def follow(self, entry: Sighting) -> None:
        """It counts once the engine has caught up with its time."""
        self._notices += isinstance(entry, Notice)
        tie = ("", self._notices) if isinstance(entry, Notice) else (entry.course, entry.call)
        heapq.heappush(self._queue, (entry.time_s, _RANKS[type(entry)], *tie, entry))

    def catch_up(self, now_s: float) -> None:
        """With all that was before this moment, and with its arrivals."""
        while self._queue and self._queue[0][:2] <= (now_s, _RANKS[TrainArrival]):
            time_s, rank, *_, entry = self._queue[0]
            if (self._update_s, _RANKS[Notice]) < (time_s, rank):
                self._inform(self._update_s)
                self._update_s += UPDATE_S
                continue
            heapq.heappop(self._queue)
            if isinstance(entry, TrainDeparture):
                self._depart(entry)
            elif isinstance(entry, TrainArrival):
                self._arrive(entry)
            else:
                self._announce(entry)

    def head_counts(self, now_s: float) -> HeadCounts:
        self.catch_up(round(now_s, 1))
        count, stations = self._travellers.count, self._plans.timetable.stations
        platforms = {each.id: count(self._platforms.present(n, now_s)) for n, each in enumerate(stations)}
        aboard = {(name, t.call - (not t.has_left)): count(t.aboard) for name, t in self._trains.items()}
        return HeadCounts({k: n for k, n in platforms.items() if n}, {k: n for k, n in aboard.items() if n})

    def journeys(self, as_run: Timetable) -> Journeys:
        """Once the run is over."""
        self.catch_up(math.inf)
        self._platforms.finish()
        number = {course.id: index for index, course in enumerate(as_run.courses)}
        numbers = np.array([number.get(name, NONE) for name in self._trains], dtype=np.int64)
        return self._travellers.journeys(as_run, numbers)

    # Trains

    def add(self, name: str, course: Course, first: int = 0, *, is_extra: bool = False) -> _Train:
        """A train that runs like a course from a call on. One that nobody has planned by is an extra."""
        stops, calls = self._router.stops, np.arange(first, len(course.calls))
        stops_at = np.array([course.stops_at(call) or call == first for call in calls.tolist()])
        sets_down = stops_at & [call.alighting for call in course.calls[first:]]
        like = NONE if name == course.id and is_extra else self._published[course.id]
        rows = stops.rows(np.full(len(calls), like), calls)
        self._trains[name] = _Train(
            self._trains[name].number if name in self._trains else len(self._trains),
            self._capacities[course.id],
            is_extra,
            stops.stations(tuple(call.station for call in course.calls[first:])),
            np.array([call.boarding for call in course.calls[first:]]),
            sets_down,
            sets_down | stops.runs_on[rows],
            rows,
            np.array([(call.due_s, call.time_s) for call in course.calls[first:]], dtype=np.float64),
        )
        return self._trains[name]

    def _train(self, name: str) -> _Train:
        return self._trains.get(name) or self.add(name, self._plans.timetable.course[name])

    def _room(self, train: _Train) -> int:
        return train.capacity - self._travellers.count(train.aboard)

    def _calls_ahead(self, train: _Train) -> Ints:
        """By station: the train's next call there at which passengers can get off."""
        ahead = np.full(len(self._router.stops.walk_to), NONE)
        onward = train.call + 1 + np.flatnonzero(train.alights[train.call + 1 :])[::-1]
        ahead[train.stations[onward]] = onward
        return ahead

    def _wanting(self, train: _Train, waiting: Ints, now_s: float) -> tuple[Ints, Ints]:
        """Those of the waiting who would take the train now, and the calls at which they would get off.

        They do if it is the train that they want, or is expected no later than that at the end of their ride or
        of their journey.
        """
        stops, table = self._router.stops, self._travellers.table
        if not train.boards[train.call]:
            waiting = waiting[table["stays_aboard"][waiting]]
        if (
            self._plans.timetable.transfer_rules and train.row != NONE
        ):  # this train may be further than the wanted one
            needed_s = stops.ruled_s(
                table["alighted"][waiting], np.full(len(waiting), train.row), np.zeros(len(waiting))
            )
            is_in_time = table["alighted_s"][waiting] + needed_s <= now_s + INSTANT_S
            waiting = waiting[is_in_time | table["stays_aboard"][waiting]]
        if not len(waiting):
            return waiting, waiting
        ahead, wanted = self._calls_ahead(train), table["wanted_alight"][waiting]
        to_stop, to_end = ahead[stops.station[wanted]], ahead[table["destination"][waiting]]
        to_stop[~train.sets_down[to_stop] & (train.rows[to_stop] != wanted)] = NONE
        to_end[~train.sets_down[to_end]] = NONE
        is_served = (to_stop != NONE) | (to_end != NONE)
        waiting, to_stop, to_end = waiting[is_served], to_stop[is_served], to_end[is_served]
        own, information = table[waiting], self._information
        board, alight, has_plan = own["wanted_board"], own["wanted_alight"], own["next_ride"] != NONE
        is_wanted = (board == train.row) & (board != NONE) & (to_stop != NONE)
        if is_wanted.all():
            return waiting, to_stop
        calls = np.stack([to_stop, to_end])
        offered_s = now_s + train.due_s[calls, 0] - train.due_s[train.call, 1]
        late_s = np.where(information.gone_s[board] <= now_s, np.inf, information.lateness_s(board, now_s))
        if information.version:
            expected_s = information.forecast.stops.arrival_s
            late_s = np.where(
                own["informed"], np.maximum(late_s, expected_s[alight] - stops.arrival_s[alight]), late_s
            )
            if not train.is_extra:
                offered_s = np.where(
                    own["informed"], np.maximum(offered_s, expected_s[train.rows[calls]]), offered_s
                )
        ride_s = stops.arrival_s[alight]
        due_s = np.stack([ride_s, np.where(has_plan, self._plans.arrival_s[own["plan"]], ride_s)])
        is_free = ~(own["stays_aboard"] | (has_plan & self._waits_for_planned_train)) | (board == NONE)
        by_stop, by_end = (
            (calls != NONE) & is_free & ((board == NONE) | (offered_s <= due_s + late_s + INSTANT_S))
        )
        goes_direct = by_end & ~is_wanted
        takes = is_wanted | by_stop | goes_direct
        return waiting[takes], np.where(goes_direct, to_end, to_stop)[takes]

    def _arrive(self, message: TrainArrival) -> None:
        train = self._train(message.course)
        train.call, train.has_left = message.call, False
        if train.row != NONE:
            self._information.see_arrival(train.row, message.time_s)
        load = self._travellers.count(train.aboard)
        exchange = Exchange(message.course, message.station, message.call, message.time_s, load)
        self.exchanges[message.course, message.call] = exchange
        self._let_off(message.course, train, message.time_s)
        waiting = self._platforms.present(int(train.stations[train.call]), message.time_s)
        wanting, _ = self._wanting(train, waiting, message.time_s)
        exchange.waiting = self._travellers.count(waiting)
        exchange.ready = min(self._room(train), self._travellers.count(wanting))

    def exchange_at(self, arrival: TrainArrival) -> Exchange:
        """Catches up with an arrival, as a dwell model needs it."""
        self.catch_up(arrival.time_s)
        return self.exchanges[arrival.course, arrival.call]

    def _let_off(self, name: str, train: _Train, time_s: float) -> None:
        travellers = self._travellers
        is_off = travellers.table["alight"][train.aboard] <= train.call
        if train.sets_down[train.call]:
            is_off |= travellers.table["destination"][train.aboard] == train.stations[train.call]
        if is_off.any():
            off, train.aboard = train.aboard[is_off], train.aboard[~is_off]
            self.exchanges[name, train.call].alighting += travellers.count(off)
            travellers.note_ride(off, train.number, travellers.table["board"][off], train.call)
            self._platforms.receive(off, int(train.stations[train.call]), time_s)

    def _depart(self, message: TrainDeparture) -> None:
        name, call, time_s, travellers = message.course, message.call, message.time_s, self._travellers
        train = self._train(name)
        train.call, train.has_left = call, True
        station = int(train.stations[call])
        wanting, calls = self._wanting(train, self._platforms.settle(station, time_s), time_s)
        travellers.table["alight"][wanting] = calls
        who, left = travellers.admit(wanting, self._room(train))
        if len(who):
            travellers.table["board"][who], travellers.table["stays_aboard"][who] = call, False
            train.aboard = np.concatenate([train.aboard, who])
            self._platforms.leave(station, who)
        if train.row != NONE:
            self._information.see_departure(train.row, time_s)
        if len(left):  # at once, since some may walk to another station
            self._platforms.settle(station, time_s)
        exchange = self.exchanges.setdefault((name, call), Exchange(name, message.station, call, time_s))
        exchange.boarding, exchange.left_behind = travellers.count(who), travellers.count(left)

    # News

    def _announce(self, notice: Notice) -> None:
        information, stops = self._information, self._router.stops
        match notice.kind:
            case NoticeKind.CANCELLED | NoticeKind.ENDS | NoticeKind.SKIPS:
                self._withdraw(notice)
            case NoticeKind.TAKES_OVER | NoticeKind.EXTRA:
                like, is_extra = self._plans.timetable.course[notice.other], notice.kind == NoticeKind.EXTRA
                rows = self.add(notice.course, like, notice.call, is_extra=is_extra).rows
                if not is_extra and (rows != NONE).any():
                    information.restore(rows[rows != NONE])
            case NoticeKind.HELD:
                # A train that is held where it passes is expected to wait at the stop before.
                calls = np.arange(notice.call + 1)
                rows = stops.rows(np.full(len(calls), self._published[notice.course]), calls)
                published_s = self._plans.timetable.course[notice.course].calls[notice.call].time_s or 0
                row = rows[rows != NONE][-1:]
                information.hold(row, notice.until_s - published_s + stops.departure_s[row].sum())
            case NoticeKind.BLOCKED:
                information.block(notice.station, notice.other, notice.until_s)
            case NoticeKind.CLOSED:
                station = int(stops.stations((notice.station,))[0])
                information.close(station, notice.until_s)
                self._platforms.close(station, notice.time_s, notice.until_s)

    def _withdraw(self, notice: Notice) -> None:
        """Those whose stop is no longer served get off at the last one before it."""
        train, information, call = self._train(notice.course), self._information, notice.call
        if notice.kind == NoticeKind.SKIPS:
            train.boards[call] = False
            train.alights[call], rows, flags = False, train.rows[call : call + 1], information.skipped
        else:
            train.alights[call + 1 :], rows, flags = False, train.rows[call:], information.withdrawn
        if not train.is_extra:
            flags[rows[rows != NONE]] = True
            information.call_off(rows[rows != NONE], notice.time_s)
        served, alight = (
            np.union1d(np.flatnonzero(train.alights), [train.call]),
            self._travellers.table["alight"],
        )
        alight[train.aboard] = served[np.searchsorted(served, alight[train.aboard], side="right") - 1]
        if not train.has_left:
            self._let_off(notice.course, train, notice.time_s)

    def _inform(self, now_s: float) -> None:
        """With news, the informed aboard each train think again about where to get off."""
        if not self._information.update(now_s):
            return
        table, forecast = self._travellers.table, self._information.forecast
        for name, train in self._trains.items():
            who = train.aboard[table["informed"][train.aboard]]
            left = train.rows[: train.call + train.has_left]
            if train.is_extra or not len(who) or (left == NONE).all():
                continue
            best = forecast.alight(np.full(len(who), left.max()), table["destination"][who])
            call = forecast.stops.call[best] - (forecast.stops.call[left.max()] - left.argmax())
            can_do = (best != NONE) & train.alights[np.clip(call, 0, len(train.alights) - 1)]
            who, best = who[can_do], best[can_do]
            table["alight"][who], table["wanted_alight"][who], table["next_ride"][who] = (
                call[can_do],
                best,
                NONE,
            )
            table["heard"][who] = self._information.version
            if not train.has_left:
                self._let_off(name, train, now_s)
