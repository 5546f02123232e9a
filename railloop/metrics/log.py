"""Reads what happened out of a message log. Every result starts here."""

import math
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from railloop.schemas import messages as msg
from railloop.schemas.errors import SimulatorError
from railloop.schemas.record import CourseRecord, Record
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Timetable


class _Course:
    """Matches one course's route messages to its itinerary, which may use a route twice."""

    def __init__(self, scenario: Scenario, course: str) -> None:
        infrastructure = scenario.infrastructure
        self._routes = [infrastructure.routes[route] for route in infrastructure.itineraries[course].routes]
        calls = [math.nan] * len(scenario.timetable.course[course].calls)
        self.record = CourseRecord(calls, calls.copy(), [], [], [])
        self._open: defaultdict[str, deque[range]] = defaultdict(deque)

    def take(self, message: msg.TrainMessage) -> None:
        record, time_s = self.record, message.time_s
        if isinstance(message, msg.RouteReserved):
            route = self._routes[len(record.reserved_s)]
            if route.id != message.route:
                raise LookupError
            record.reserved_s.append(time_s)
            first = len(record.released_s)
            self._open[route.id].append(range(first, first + len(route.parts)))
            record.released_s += [math.inf] * len(route.parts)
        elif isinstance(message, msg.RouteEntry):
            record.entered_s.append(time_s)
        elif isinstance(message, msg.RouteReleased):
            for claim in self._open[message.route].popleft():
                record.released_s[claim] = min(record.released_s[claim], time_s)
        elif isinstance(message, msg.RoutePartReleased):
            record.released_s[self._open[message.route][0][message.part]] = time_s
        elif isinstance(message, msg.CallMessage):
            if not isinstance(message, msg.TrainDeparture):
                record.arrival_s[message.call] = time_s
            if not isinstance(message, msg.TrainArrival):
                record.departure_s[message.call] = time_s

    @property
    def is_whole(self) -> bool:
        record = self.record
        times_s = (*record.arrival_s[1:], *record.departure_s[:-1], *record.released_s)
        return all(map(math.isfinite, times_s)) and len(record.entered_s) == len(self._routes)


def read_log(scenario: Scenario, messages: Iterable[object]) -> Record:
    """Each course's times. A log in which a course does not finish is the simulator's fault."""
    courses = {course.id: _Course(scenario, course.id) for course in scenario.timetable.courses}
    for message in messages:
        if isinstance(message, msg.TrainMessage):
            try:
                courses[message.course].take(message)
            except LookupError:
                raise SimulatorError(
                    f"the simulator sent {message}, which does not fit the scenario"
                ) from None
    for name, course in courses.items():
        if not course.is_whole:
            raise SimulatorError(f"the simulator stopped before course {name!r} had finished")
    return {name: course.record for name, course in courses.items()}


def as_run(timetable: Timetable, record: Record) -> Timetable:
    """The timetable with the times that the trains kept."""
    courses = []
    for course in timetable.courses:
        times = zip(course.calls, record[course.id].arrival_s, record[course.id].departure_s, strict=True)
        calls = (replace(call, arrival_s=_known(a), departure_s=_known(d)) for call, a, d in times)
        courses.append(replace(course, calls=tuple(calls)))
    return replace(timetable, courses=tuple(courses))


def _known(time_s: float) -> float | None:
    return None if math.isnan(time_s) else time_s


class Occupation(NamedTuple):
    course: str
    resource: str
    start_s: float
    end_s: float


def occupations(scenario: Scenario, record: Record) -> Iterator[Occupation]:
    """Each use of a resource from reservation to release, course by course."""
    infrastructure = scenario.infrastructure
    for course, times in record.items():
        found: list[Occupation] = []
        last: dict[str, int] = {}
        released_s = iter(times.released_s)
        for route, start_s in zip(infrastructure.itineraries[course].routes, times.reserved_s, strict=True):
            for part, end_s in zip(infrastructure.routes[route].parts, released_s, strict=False):
                for resource in part.resources:
                    if resource in last and found[last[resource]].end_s >= start_s:
                        found[last[resource]] = found[last[resource]]._replace(end_s=end_s)
                    else:
                        last[resource] = len(found)
                        found.append(Occupation(course, resource, start_s, end_s))
        yield from found
