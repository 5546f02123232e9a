"""Follows a run's log: where the trains are, what they are to do, and how their passengers fare."""

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from railloop.operations.operating_plan import OperatingPlan
from railloop.passengers.boarding import Boarding
from railloop.passengers.model import BuiltinPassengers
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.actions import CloseStop
from railloop.schemas.dwell import Stop
from railloop.schemas.journeys import Exchange
from railloop.schemas.notices import Notice, NoticeKind
from railloop.schemas.timetable import Turn
from railloop.simulation.forking import History
from railloop.simulation.log import Entry, Sent, Taken
from railloop.simulation.world import World


class Position(NamedTuple):
    """`call` is the last one that the train has reached, which it did at `since_s`."""

    call: int
    is_standing: bool
    since_s: float

    @property
    def next_call(self) -> int:
        """The first that it has not left."""
        return self.call if self.is_standing else self.call + 1


class Tracker:
    """All in it follows from the world and the log, so a stored log gives the same as the run that wrote it.

    `positions` has the trains on the track, and `last_seen` also those that have left it. `reserved` counts routes by
    course, and `visits` by course and route. `ready_s` is when a dwell model lets a train leave, by course and call.
    """

    def __init__(self, world: World) -> None:
        self.world, self.time_s = world, float(world.scenario.opening_s)
        self.log: History[Entry] = History()
        self.operating_plan = OperatingPlan(world.scenario)
        self.positions: dict[str, Position] = {}
        self.last_seen: dict[str, Position] = {}
        self.reserved: Counter[str] = Counter()
        self.visits: Counter[tuple[str, str]] = Counter()
        self.arrived_s: dict[tuple[str, int], float] = {}
        self.ready_s: dict[tuple[str, int], float] = {}
        self.lapsed_turns: list[Turn] = []
        self._boarding: Boarding | None = None
        self._boarded = 0  # entries of the log

    def send(self, command: cmd.Command) -> None:
        """It reaches the rail simulator before the run goes on."""
        self.follow(Sent(self.time_s, command))

    def follow(self, entry: Entry) -> None:
        self.log.append(entry)
        if isinstance(entry, Sent):
            self.lapsed_turns += (
                each for each in self.operating_plan.apply(entry.command) if isinstance(each, Turn)
            )
        elif isinstance(entry, msg.RouteReserved):
            self.reserved[entry.course] += 1
            self.visits[entry.course, entry.route] += 1
        elif isinstance(entry, msg.TrainDeleted):
            self.positions.pop(entry.course, None)
        elif isinstance(entry, msg.TrainCreated | msg.CallMessage):
            call = entry.call if isinstance(entry, msg.CallMessage) else 0
            position = Position(call, isinstance(entry, msg.TrainCreated | msg.TrainArrival), entry.time_s)
            self.positions[entry.course] = self.last_seen[entry.course] = position
            if isinstance(entry, msg.TrainArrival):
                self.arrived_s[entry.course, call] = entry.time_s
                self._time_the_dwell(entry)

    def has_left(self, course: str, call: int) -> bool:
        position = self.last_seen.get(course)
        return position is not None and position.next_call > call

    def has_ended(self, course: str) -> bool:
        """Whether the train has arrived at its last call."""
        running = self.operating_plan.courses.get(course)
        return running is not None and (course, len(running.calls) - 1) in self.arrived_s

    def change_world(self, world: World) -> None:
        """The past of the trains stands. The new world's passengers are taken through it when they are needed."""
        self.world, self._boarding, self._boarded = world, None, 0
        self.operating_plan.published = world.scenario

    # Passengers

    def boarding(self) -> Boarding | None:
        """The built-in passengers, told all that the log holds. They are followed only as far as someone asks."""
        world, travel = self.world, self.world.passengers
        if travel is None or not isinstance(travel.model, BuiltinPassengers):
            return None
        if self._boarding is None:
            self._boarding = travel.model.board(travel.plans, world.informed_s, travel.appear_s)
            for notice in world.notices():
                self._boarding.follow(notice)
        for entry in self.log[self._boarded :]:
            if isinstance(entry, msg.TrainArrival | msg.TrainDeparture):
                self._boarding.follow(entry)
            elif isinstance(entry, Sent | Taken):
                for notice in self.notices_of(entry):
                    self._boarding.follow(notice)
        self._boarded = len(self.log)
        return self._boarding

    def notices_of(self, entry: Sent | Taken) -> list[Notice]:
        time_s = round(entry.time_s, 1)
        match entry.command if isinstance(entry, Sent) else entry.action:
            case cmd.DeactivateTrain(course):
                return [Notice(time_s, NoticeKind.CANCELLED, course)]
            case cmd.SetTerminalStation(course, call):
                return [Notice(time_s, NoticeKind.ENDS, course, call)]
            case cmd.SetStop(course, call, stops=False):
                return [Notice(time_s, NoticeKind.SKIPS, course, call)]
            case cmd.AddTrain(course, like, call, shift_s):
                return [
                    Notice(
                        time_s,
                        NoticeKind.EXTRA if shift_s else NoticeKind.TAKES_OVER,
                        course,
                        call,
                        other=like,
                    )
                ]
            case CloseStop(station=station, until_s=until_s):
                return self.world.closure(time_s, station, until_s)
        return []

    def _time_the_dwell(self, arrival: msg.TrainArrival) -> None:
        model = self.world.dwell
        if model is None or self.has_ended(arrival.course):
            return
        boarding = self.boarding()
        nobody = Exchange(arrival.course, arrival.station, arrival.call, arrival.time_s)
        stop = stop_of(self.operating_plan, boarding.exchange_at(arrival) if boarding else nobody)
        departure_s = model.departure_s(stop)
        # The simulator keeps to the timetable by itself, and a dispatcher may have moved that.
        if departure_s == stop.planned_departure_s:
            departure_s = stop.arrival_s + model.dwell_s(stop)
        self.ready_s[arrival.course, arrival.call] = round(departure_s, 1)


def stop_of(operating_plan: OperatingPlan, exchange: Exchange) -> Stop:
    """It goes by the published course and call, so that a slot has the same draws whichever vehicle fills it."""
    name, call = exchange.course, exchange.call
    counts = {"boarding": exchange.ready, "alighting": exchange.alighting, "load": exchange.load}
    stop = Stop.of(
        operating_plan.courses[name], call, operating_plan.stock[name], exchange.arrival_s, **counts
    )
    slot = operating_plan.slot(name, call)
    return stop if slot == (name, call) else replace(stop, course=slot.course, call=slot.call)
