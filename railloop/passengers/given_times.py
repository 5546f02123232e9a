"""A timetable as run, as what passengers saw and were told."""

from collections.abc import Iterator

from railloop.passengers.boarding import Boarding, Sighting
from railloop.passengers.stops import INSTANT_S
from railloop.schemas.messages import TrainArrival, TrainDeparture
from railloop.schemas.notices import Notice, NoticeKind
from railloop.schemas.timetable import Course, Timetable

_CHANGES = NoticeKind.CANCELLED, NoticeKind.ENDS, NoticeKind.SKIPS, NoticeKind.TAKES_OVER, NoticeKind.EXTRA


def follow_times(boarding: Boarding, published: Timetable, as_run: Timetable) -> None:
    """A change that no notice tells of shows at the last moment: as the train fails to come, or at the stop before."""
    told = {notice.course for notice in as_run.notices if notice.kind in _CHANGES}
    entries: list[Sighting] = [*as_run.notices]
    for course in as_run.courses:
        seen = list(_sightings(course))
        entries += seen
        if course.id in told:
            continue
        planned = published.course.get(course.id)
        if planned is None or any(
            a.station != b.station for a, b in zip(course.calls, planned.calls, strict=False)
        ):
            boarding.add(course.id, course, is_extra=True)
        else:
            entries += _changes(planned, course, seen)
    entries += (
        Notice(course.start_s, NoticeKind.CANCELLED, course.id)
        for course in published.courses
        if course.id not in as_run.course and course.id not in told
    )
    for entry in entries:
        boarding.follow(entry)


def _sightings(course: Course) -> Iterator[TrainArrival | TrainDeparture]:
    left_s = -float("inf")
    for number, call in enumerate(course.calls):
        if call.due_s is not None and call.time_s is not None and course.stops_at(number):
            arrival_s = max(call.due_s if number else call.time_s, left_s + INSTANT_S)
            left_s = max(call.time_s, arrival_s)
            if number:
                yield TrainArrival(arrival_s, course.id, call.station, number)
            if number < len(course.calls) - 1:
                yield TrainDeparture(left_s, course.id, call.station, number)


def _changes(planned: Course, ran: Course, seen: list[TrainArrival | TrainDeparture]) -> Iterator[Notice]:
    reached_s = {each.call: each.time_s for each in reversed(seen)}
    time_s = reached_s.get(0, ran.start_s)
    for number, (meant, made) in enumerate(zip(planned.calls, ran.calls, strict=False)):
        is_shut = (meant.boarding and not made.boarding) or (meant.alighting and not made.alighting)
        if planned.stops_at(number) and (is_shut or number not in reached_s):
            yield Notice(time_s, NoticeKind.SKIPS, ran.id, number)
        else:
            time_s = reached_s.get(number, time_s)
    if len(ran.calls) < len(planned.calls):
        yield Notice(time_s, NoticeKind.ENDS, ran.id, len(ran.calls) - 1)
