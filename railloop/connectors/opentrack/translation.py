"""Between OpenTrack's status messages and ours."""

from collections import deque
from collections.abc import Iterator

from railloop.connectors.opentrack import status
from railloop.connectors.opentrack.soap import Item, Status
from railloop.schemas import messages as msg
from railloop.schemas.errors import SimulatorError
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Course, Timetable

SIGNAL_TO_ENTRY_S = 1

_ROUTE_STATUS = {
    msg.RouteReserved: status.RouteReserved,
    msg.RouteEntry: status.RouteEntry,
    msg.RouteExit: status.RouteExit,
    msg.RouteReleased: status.RouteReleased,
}


def statuses_of(message: msg.Message, timetable: Timetable) -> Iterator[Status]:
    """What OpenTrack sends for an event, with its habits: a signal at each entry, a pass after each stop."""
    time = message.time_s
    if isinstance(message, msg.CallMessage):
        call = timetable.course[message.course].calls[message.call]
        planned_s = call.time_s if isinstance(message, msg.TrainDeparture) else call.due_s
        delay = 0.0 if planned_s is None else round(time - planned_s, 1)
        kind = Status.kinds[f"train{type(message).__name__.removeprefix('Train')}"]
        yield kind(train_id=message.course, station_id=message.station, time=time, delay=delay)
        if kind is status.TrainDeparture and message.call:
            yield status.TrainPass(
                train_id=message.course, station_id=message.station, time=time + 1, delay=delay
            )
    elif isinstance(message, msg.RoutePartReleased):
        yield status.RoutePartReleased(
            route_id=message.route, part_id=message.part + 1, train_id=message.course, time=time
        )
    elif isinstance(message, msg.RouteMessage):
        yield _ROUTE_STATUS[type(message)](route_id=message.route, train_id=message.course, time=time)
        if isinstance(message, msg.RouteEntry):
            signal = {"signal_id": message.route, "signal_type": "Main/Distant", "route_id": message.route}
            yield status.SignalPassed(train_id=message.course, **signal, time=time)
    elif isinstance(message, msg.TrainCreated):
        yield status.TrainCreated(train_id=message.course, time=time)
    elif isinstance(message, msg.TrainDeleted):
        yield status.TrainDeleted(train_id=message.course, time=time)
    else:
        yield (status.SimStarted if isinstance(message, msg.SimStarted) else status.SimStopped)(time=time)


class _FollowedTrain:
    """Follows one course, and makes up the route messages that went missing."""

    def __init__(self, course: Course, scenario: Scenario) -> None:
        self._course = course
        self._routes = scenario.infrastructure.routes
        self.itinerary = scenario.infrastructure.itineraries[course.id].routes
        self._release_s = scenario.infrastructure.signalling.release_s
        self._call, self._has_left = 0, False
        self._reserved = self._entered = 0
        self._open: deque[str] = deque()
        self._signal: status.SignalPassed | None = None
        self._exits_s: dict[str, float] = {}
        self.deleted_s: float | None = None
        self.made_up: set[str] = set()

    @property
    def has_arrived(self) -> bool:
        return self._call == len(self._course.calls) - 1

    @property
    def is_released(self) -> bool:
        return not self._open

    def at_station(self, report: status.StationStatus) -> Iterator[msg.Message]:
        calls, name = self._course.calls, self._course.id
        is_here = calls[self._call].station == report.station_id
        if isinstance(report, status.TrainDeparture):
            if is_here and not self._has_left and not self.has_arrived:
                self._has_left = True
                yield msg.TrainDeparture(report.time, name, report.station_id, self._call)
        elif not is_here:
            # A station that the timetable does not list is passed over, as is the pass that follows a stop.
            ahead = next(
                (n for n in range(self._call + 1, len(calls)) if calls[n].station == report.station_id), None
            )
            if ahead is not None:
                self._call, self._has_left = ahead, isinstance(report, status.TrainPass)
                yield (msg.TrainPass if self._has_left else msg.TrainArrival)(
                    report.time, name, report.station_id, ahead
                )
        elif isinstance(report, status.TrainPass) and self._call == 0 and not self._has_left:
            self._has_left = True  # a course that enters at speed
            yield msg.TrainDeparture(report.time, name, report.station_id, 0)

    def on_route(self, report: status.RouteStatus | status.RoutePartReleased) -> Iterator[msg.Message]:
        name, route, time_s = self._course.id, report.route_id, report.time
        if isinstance(report, status.RouteReserved):
            yield from self._reserve_through(self._place(route, self._reserved), time_s, is_reported=True)
        elif isinstance(report, status.RouteEntry):
            yield from self._enter_through(self._place(route, self._entered), time_s, is_reported=True)
        elif route in self._open or route in self.itinerary[self._reserved :]:
            if route not in self._open or self.itinerary[self._entered : self._entered + 1] == (route,):
                yield from self._enter_through(self._place(route, self._entered), time_s)
            if isinstance(report, status.RouteExit):
                self._exits_s[route] = time_s
                yield msg.RouteExit(time_s, name, route)
            elif isinstance(report, status.RouteReleased):
                while self._open[0] != route:
                    yield self._made_up_release(time_s)
                yield msg.RouteReleased(time_s, name, self._open.popleft())
            elif isinstance(report, status.RoutePartReleased) and report.part_id < len(
                self._routes[route].parts
            ):
                yield msg.RoutePartReleased(time_s, name, route, report.part_id - 1)

    def at_signal(self, report: status.SignalPassed) -> Iterator[msg.Message]:
        """The entry may come before or after its signal, so it is only missed once the next is passed."""
        if self._signal is not None and self._signal.route_id != report.route_id:
            yield from self._enter_at_signal()
        self._signal = report

    def _enter_at_signal(self) -> Iterator[msg.Message]:
        signal, self._signal = self._signal, None
        if signal is not None and self.itinerary[self._entered : self._entered + 1] == (signal.route_id,):
            yield from self._enter_through(self._entered, signal.time + SIGNAL_TO_ENTRY_S)

    def _place(self, route: str, start: int) -> int:
        """The route's next place in the itinerary. Those before its first station and after its last are -1."""
        if route in self.itinerary[start:]:
            return self.itinerary.index(route, start)
        if route in self._routes and (route in self.itinerary or start in (0, len(self.itinerary))):
            return -1
        raise SimulatorError(
            f"OpenTrack runs {self._course.id!r} over the route {route!r}, which is not in its itinerary here; "
            "name this project's trafIT exports in the layout file"
        )

    def _reserve_through(
        self, place: int, time_s: float, *, is_reported: bool = False
    ) -> Iterator[msg.Message]:
        while self._reserved <= place:
            if self._reserved < place or not is_reported:
                self.made_up.add("routeReserved")
            self._open.append(self.itinerary[self._reserved])
            self._reserved += 1
            yield msg.RouteReserved(time_s, self._course.id, self._open[-1])

    def _enter_through(
        self, place: int, time_s: float, *, is_reported: bool = False
    ) -> Iterator[msg.Message]:
        if not is_reported or (self._signal is not None and self._signal.route_id != self.itinerary[place]):
            yield from self._enter_at_signal()
        yield from self._reserve_through(place, time_s)
        while self._entered <= place:
            if self._entered < place or not is_reported:
                self.made_up.add("routeEntry")
            self._entered += 1
            yield msg.RouteEntry(time_s, self._course.id, self.itinerary[self._entered - 1])

    def _made_up_release(self, latest_s: float) -> msg.Message:
        self.made_up.add("routeReleased")
        route = self._open.popleft()
        return msg.RouteReleased(
            min(latest_s, self._exits_s.get(route, latest_s) + self._release_s), self._course.id, route
        )

    def finish(self, time_s: float) -> Iterator[msg.Message]:
        gone_s = time_s if self.deleted_s is None else self.deleted_s
        yield from self._enter_through(len(self.itinerary) - 1, gone_s)
        while self._open:
            yield self._made_up_release(gone_s + self._release_s)


class Translator:
    """Turns the status messages of one run into ours. They stay in the order in which they came."""

    def __init__(self, scenario: Scenario) -> None:
        self._trains = {course.id: _FollowedTrain(course, scenario) for course in scenario.timetable.courses}
        self.strangers: set[str] = set()

    @property
    def unfinished(self) -> list[str]:
        return [name for name, train in self._trains.items() if not train.has_arrived]

    @property
    def made_up(self) -> list[str]:
        return sorted(set().union(*(train.made_up for train in self._trains.values())))

    def divert(self, course: str, routes: tuple[str, ...]) -> None:
        self._trains[course].itinerary = routes

    def is_over(self, now_s: float, patience_s: float) -> bool:
        """Releases come after a train's deletion, and may not come at all."""
        return all(
            train.deleted_s is not None and (train.is_released or now_s > train.deleted_s + patience_s)
            for train in self._trains.values()
        )

    def take(self, report: Item) -> list[msg.Message]:
        name = getattr(report, "train_id", None)
        if name is None:
            return []
        if name not in self._trains:
            self.strangers.add(name)
            return []
        train = self._trains[name]
        if isinstance(report, status.StationStatus):
            return list(train.at_station(report))
        if isinstance(report, status.RouteStatus | status.RoutePartReleased):
            return list(train.on_route(report))
        if isinstance(report, status.SignalPassed):
            return list(train.at_signal(report))
        if isinstance(report, status.TrainDeleted):
            train.deleted_s = report.time
            return [msg.TrainDeleted(report.time, name)]
        return [msg.TrainCreated(report.time, name)] if isinstance(report, status.TrainCreated) else []

    def finish(self, time_s: float) -> list[msg.Message]:
        return [
            *(message for train in self._trains.values() for message in train.finish(time_s)),
            msg.SimStopped(time_s),
        ]
