"""The trains of earlier days that are still on their way after midnight."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date

from railloop.schemas.clock import DAY_S
from railloop.schemas.errors import some
from railloop.schemas.timetable import Course, Timetable


def with_night_trains(timetable_on: Callable[[date], Timetable], day: date, latest_s: float) -> Timetable:
    """The day's timetable, and what is left of earlier ones, in none of which a time is after `latest_s`.

    A course of an earlier day begins at its first stop after midnight, and has that day in its id.
    """
    timetable = timetable_on(day)
    names: list[str] = []
    for days in range(1, min(int(latest_s // DAY_S) + 1, day.toordinal())):
        earlier = date.fromordinal(day.toordinal() - days)
        night = _after(timetable_on(earlier), days * DAY_S, f"@{earlier}")
        names += night.course
        timetable = replace(
            timetable,
            courses=timetable.courses + night.courses,
            connections=timetable.connections + night.connections,
            turns=timetable.turns + night.turns,
            vehicle_types=tuple(dict.fromkeys(timetable.vehicle_types + night.vehicle_types)),
        )
    if not names:
        return timetable
    note = f"{len(names)} trains of the day before run from their first stop after midnight ({some(names)})."
    return replace(timetable, notes=(*timetable.notes, note))


def _after(timetable: Timetable, midnight_s: float, suffix: str) -> Timetable:
    """What runs from then on, with times counted from then."""
    firsts = {c.id: stop for c in timetable.courses if (stop := _first_stop(c, midnight_s)) is not None}
    kept = timetable.only(firsts)
    courses = (rest for course in kept.courses if (rest := rest_of(course, midnight_s, suffix)))
    connections = (
        replace(
            each,
            feeder=each.feeder + suffix,
            feeder_call=each.feeder_call - firsts[each.feeder],
            course=each.course + suffix,
            call=each.call - firsts[each.course],
        )
        for each in kept.connections
        if each.feeder_call > firsts[each.feeder] and each.call >= firsts[each.course]
    )
    turns = (replace(t, arriving=t.arriving + suffix, leaving=t.leaving + suffix) for t in kept.turns)
    return replace(kept, courses=tuple(courses), connections=tuple(connections), turns=tuple(turns))


def rest_of(course: Course, midnight_s: float, suffix: str) -> Course | None:
    """From its first stop after midnight, if it leaves from any."""
    if (stop := _first_stop(course, midnight_s)) is None:
        return None
    first, *others = (call.shifted(-midnight_s) for call in course.calls[stop:])
    first = replace(first, arrival_s=None, departure_s=first.time_s, distance_m=None)
    return replace(course, id=course.id + suffix, calls=(first, *others))


def _first_stop(course: Course, from_s: float) -> int | None:
    for index, call in enumerate(course.calls[:-1]):
        if course.stops_at(index) and call.time_s is not None and call.time_s >= from_s:
            return index
    return None
