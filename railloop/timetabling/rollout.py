"""A periodic timetable, repeated over a day."""

from collections.abc import Sequence
from dataclasses import replace

from railloop.schemas.clock import format_clock
from railloop.schemas.periodic import PeriodicNetwork
from railloop.schemas.timetable import Course, Timetable, Turn


def courses_of_day(network: PeriodicNetwork, first_s: int, last_s: int) -> dict[tuple[str, int], str]:
    """The id of each course in each period in which the original starts it from `first_s` until before `last_s`.

    It ends in that start, and so is the same in every timetable.
    """
    found = []
    for course, own in network.courses.items():
        start_s = network.start_s + network.events[own[0]].time_s
        for time_s in range(first_s + (start_s - first_s) % network.period_s, last_s, network.period_s):
            clock = format_clock(time_s).replace(":", "")[:-2]
            found.append((time_s, (course, (time_s - start_s) // network.period_s), f"{course}_{clock}"))
    return {key: name for _, key, name in sorted(found)}


def rolled_out(
    network: PeriodicNetwork, shifts_s: Sequence[int], day: dict[tuple[str, int], str]
) -> Timetable:
    events, period_s = network.events, network.period_s
    shifted = {course.id: _shifted(network, course, shifts_s) for course in network.timetable.courses}
    courses = tuple(
        replace(
            shifted[course], id=name, calls=tuple(c.shifted(period * period_s) for c in shifted[course].calls)
        )
        for (course, period), name in day.items()
    )
    turns = []
    for each in (each for each in network.activities if each.kind == "turn"):
        tail, head = events[each.tail], events[each.head]
        ahead = (tail.time_s + each.duration_s - head.time_s) // period_s
        turns += [
            Turn(name, day[head.course, period + ahead], each.lower_s)
            for (course, period), name in day.items()
            if course == tail.course and (head.course, period + ahead) in day
        ]
    return replace(network.timetable, courses=courses, connections=(), turns=tuple(turns), notes=())


def _shifted(network: PeriodicNetwork, course: Course, shifts_s: Sequence[int]) -> Course:
    calls = [replace(call, arrival_s=None, departure_s=None) for call in course.calls]
    for index in network.courses[course.id]:
        event = network.events[index]
        time_s = network.start_s + event.time_s + shifts_s[index]
        if event.kind != "departure":
            calls[event.call] = replace(calls[event.call], arrival_s=time_s)
        if event.kind != "arrival":
            calls[event.call] = replace(calls[event.call], departure_s=time_s)
    return replace(course, calls=tuple(calls))
