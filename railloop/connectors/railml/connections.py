"""The connections of a railML 2 file, on one day."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from railloop.connectors.railml.document import RailmlValues
from railloop.connectors.railml.operating_days import OperatingPeriods
from railloop.connectors.railml.parts import TrainPart
from railloop.connectors.railml.points import ControlPoints
from railloop.connectors.railml.remarks import Remarks
from railloop.connectors.xml import Element
from railloop.schemas.timetable import Connection, Course

_USUAL_TRANSFER_S = 120
_WAITS = ("IsWaitingFor", "IsExpectedBy")
_SAME_VEHICLE = ("turnaround", "join", "split")


@dataclass(frozen=True, slots=True)
class _Stop:
    course: Course
    call: int
    time_s: float


class ConnectionReader:
    """Fills `connections`, and `pairs` with the courses that the file gives one vehicle."""

    def __init__(
        self,
        read: RailmlValues,
        points: ControlPoints,
        periods: OperatingPeriods,
        parts_of: Mapping[str, Sequence[str]],
        course_of: Mapping[str, Course],
        remarks: Remarks,
    ) -> None:
        self._read, self._points, self._periods = read, points, periods
        self._parts_of, self._course_of, self._remarks = parts_of, course_of, remarks
        self.connections: dict[tuple[str, int, str, int], Connection] = {}
        self.pairs: list[tuple[Course, Course]] = []

    def add(self, part: TrainPart, day: date | None) -> None:
        for entry, call in zip(part.entries, part.calls, strict=True):
            for element in entry.iterfind("{*}connections/{*}connection"):
                if self._holds(element, day):
                    self._add(element, self._course_of[part.id], call.station, call.time_s)

    def _holds(self, element: Element, day: date | None) -> bool:
        if self._read.flag(element, "nonConnection"):
            return False
        if day is None or not element.get("operatingPeriodRef"):
            return True
        return self._periods.named(element, "operatingPeriodRef").runs(day)

    def _add(self, element: Element, own: Course, station: str, time_s: float | None) -> None:
        name = f"{own.id} at {station}"
        operation = element.get("connOperation")
        named = element.get("trainPartRef")
        parts = [named] if named else self._parts_of.get(element.get("trainRef", ""), ())
        others = [self._course_of[part] for part in parts if self._course_of.get(part, own) is not own]
        if operation not in (*_WAITS, *_SAME_VEHICLE) or self._read.flag(element, "notGuaranteed"):
            self._remarks.add(
                "connections are not guaranteed or do not say who waits, and hold no train", name
            )
        elif not others:
            self._remarks.add("connections are with no train that runs, and were left out", name)
        elif operation in _SAME_VEHICLE:
            self._pair(own, others, station, name)
        else:
            there = self._points.station_of.get(element.get("ocpRef", ""), station)
            is_waiting = operation == "IsWaitingFor"
            here = _stops([own], station, is_arrival=not is_waiting)
            # A course may call at a station twice.
            here = sorted(here, key=lambda stop: abs(stop.time_s - (time_s or 0)))[:1]
            theirs = _stops(others, there, is_arrival=is_waiting)
            self._connect(element, *((theirs, here) if is_waiting else (here, theirs)), name)

    def _pair(self, own: Course, others: list[Course], station: str, name: str) -> None:
        pairs = [
            (arriving, leaving)
            for other in others
            for arriving, leaving in ((own, other), (other, own))
            if arriving.calls[-1].station == station == leaving.calls[0].station
            and arriving.end_s <= leaving.start_s
        ]
        self.pairs += pairs
        if not pairs:
            remark = (
                "connections that turn, join or split are not at the ends of both trains, and were left out"
            )
            self._remarks.add(remark, name)

    def _connect(self, element: Element, arrivals: list[_Stop], departures: list[_Stop], name: str) -> None:
        possible = [(one, other) for one in arrivals for other in departures if one.time_s <= other.time_s]
        if not possible:
            self._remarks.add("connections are not possible at the planned times, and were left out", name)
            return
        feeder, leaving = min(possible, key=lambda pair: pair[1].time_s - pair[0].time_s)
        planned_s = leaving.time_s - feeder.time_s
        least_s, most_s = (self._read.duration_s(element, each) for each in ("minConnTime", "maxConnTime"))
        key = (feeder.course.id, feeder.call, leaving.course.id, leaving.call)
        if least_s is None and key in self.connections:
            return
        if least_s is None:
            least_s = _USUAL_TRANSFER_S
            self._remarks.add(f"connections have no minConnTime, and were given up to {least_s} s", name)
        elif least_s > planned_s:
            self._remarks.add(
                "connections have a minConnTime above the planned time, and were given that", name
            )
        # The longest time counts from the feeder's planned arrival.
        max_wait_s = None if most_s is None else max(0, most_s - planned_s)
        if max_wait_s is None and key in self.connections:
            max_wait_s = self.connections[key].max_wait_s
        self.connections[key] = Connection(*key, min(least_s, planned_s), max_wait_s)


def _stops(courses: list[Course], station: str, *, is_arrival: bool) -> list[_Stop]:
    """Where passengers could leave these courses, or else board them."""
    stops = []
    for course in courses:
        for index in range(1, len(course.calls)) if is_arrival else range(len(course.calls) - 1):
            call = course.calls[index]
            time_s = call.due_s if is_arrival else call.time_s
            if call.station == station and course.stops_at(index) and time_s is not None:
                stops.append(_Stop(course, index, time_s))
    return stops
