"""Brings the project that OpenTrack has loaded into line with a scenario, between runs."""

from collections.abc import Iterator

from railloop.connectors.opentrack import orders
from railloop.connectors.opentrack.soap import OpenTrackCommand
from railloop.schemas.commands import SetTimes
from railloop.schemas.errors import refusal
from railloop.schemas.scenario import Disturbance, Scenario
from railloop.schemas.timetable import Course


def station_of(course: Course, call: int) -> str:
    """The API names a call by its station alone."""
    station = course.calls[call].station
    if sum(each.station == station for each in course.calls) > 1:
        raise refusal(
            None,
            f"course {course.id!r} calls at {station!r} more than once, and OpenTrack's API cannot say which "
            "visit is meant; use another station, or split the course",
        )
    return station


def moves_departure(scenario: Scenario, disturbance: Disturbance) -> bool:
    """Whether a later departure time holds the train. Where it does not, the next route is barred."""
    course, call = scenario.timetable.course[disturbance.course], disturbance.call
    at = course.calls[call]
    return call == 0 or (
        at.stops and at.waits_for_departure_time and None not in (at.arrival_s, at.departure_s)
    )


class Project:
    """Remembers what was changed, so that only differences are sent, and all can be put back."""

    def __init__(self, courses: list[str]) -> None:
        self._courses = courses
        self._is_active: dict[str, bool] = {}
        self._undo: list[OpenTrackCommand] = []

    def prepare(self, scenario: Scenario) -> list[OpenTrackCommand]:
        wanted = scenario.timetable.course
        self._courses += [name for name in wanted if name not in self._courses]
        return [
            *self._undone(),
            *self._activate({name: name in wanted for name in self._courses}),
            *self._changes(scenario),
        ]

    def restore(self) -> list[OpenTrackCommand]:
        return [*self._undone(), *self._activate(dict.fromkeys(self._is_active, True))]

    def retimed(self, course: Course, times: SetTimes) -> list[OpenTrackCommand]:
        published, where = (
            course.calls[times.call],
            {"train_id": course.id, "station_id": station_of(course, times.call)},
        )
        changes: list[OpenTrackCommand] = []
        for kind, old_s, new_s in (
            (orders.SetArrivalTime, published.arrival_s, times.arrival_s),
            (orders.SetDepartureTime, published.departure_s, times.departure_s),
        ):
            if old_s is not None and new_s is not None:
                self.undo_later(kind(**where, time=old_s))
                changes.append(kind(**where, time=new_s))
        return changes

    def undo_later(self, order: OpenTrackCommand) -> None:
        if order not in self._undo:
            self._undo.append(order)

    def _undone(self) -> list[OpenTrackCommand]:
        undo, self._undo = self._undo, []
        return undo

    def _activate(self, wanted: dict[str, bool]) -> Iterator[OpenTrackCommand]:
        for name, is_wanted in wanted.items():
            if self._is_active.get(name) != is_wanted:
                self._is_active[name] = is_wanted
                yield (orders.ActivateTrain if is_wanted else orders.DeactivateTrain)(train_id=name)

    def _changes(self, scenario: Scenario) -> Iterator[OpenTrackCommand]:
        timetable = scenario.timetable
        for disturbance in sorted(scenario.disturbances, key=lambda each: each.delay_s):
            if moves_departure(scenario, disturbance):
                call = {
                    "train_id": disturbance.course,
                    "station_id": station_of(timetable.course[disturbance.course], disturbance.call),
                }
                published_s = scenario.published_s(disturbance)
                self.undo_later(orders.SetDepartureTime(**call, time=published_s))
                yield orders.SetDepartureTime(**call, time=published_s + disturbance.delay_s)
        for each in timetable.connections:
            station_of(timetable.course[each.feeder], each.feeder_call)
            pair = {
                "train_id": each.course,
                "conn_train_id": each.feeder,
                "station_id": station_of(timetable.course[each.course], each.call),
            }
            self.undo_later(orders.CancelConnection(**pair))
            yield orders.SetConnection(
                **pair, connection_time=each.transfer_s, max_connection_time=each.max_wait_s
            )
        for name in timetable.course if scenario.performance != 1 else ():
            factor = scenario.performance
            yield orders.SetPerformance(
                train_id=name, performance_factor_on_time=factor, performance_factor_delayed=factor
            )
