"""Where on the network a measure can be taken."""

from collections.abc import Mapping

from railloop.operations.operating_plan import Slot
from railloop.schemas.scenario import Incident
from railloop.schemas.timetable import Course, Timetable
from railloop.settings.strategy import Measure, Strategy


def slots_at(timetable: Timetable, station: str, toward: str | None = None) -> list[tuple[float, Slot]]:
    """The published departures from a station, in order of time."""
    return sorted(
        (call.departure_s, Slot(course.id, number))
        for course in timetable.courses
        for number, call in enumerate(course.calls[:-1])
        if call.station == station
        and call.departure_s is not None
        and course.stops_at(number)
        and toward in (None, course.calls[number + 1].station)
    )


def is_for(measure: Measure, course: Course) -> bool:
    return not measure.lines or course.line in measure.lines


def stations_around(course: Course, call: int) -> tuple[str, ...]:
    """That of a call, with the one before and the one after."""
    return tuple(each.station for each in course.calls[call - 1 : call + 2])


def fork_to(line: str, around: tuple[str, ...], timetable: Timetable, blockage: Incident) -> Slot | None:
    """A departure of the line that comes the same way to a call, and there parts from the blocked way."""
    before, station, after = around
    for _, slot in slots_at(timetable, station):
        other = timetable.course[slot.course]
        comes_along = slot.call > 0 and other.calls[slot.call - 1].station == before
        parts = other.calls[slot.call + 1].station != after and blockage.call_before(other, slot.call) is None
        if other.line == line and comes_along and parts:
            return slot
    return None


def approaches(timetable: Timetable, blockage: Incident) -> Mapping[Course, int]:
    """One course for each line and way that leads into the blockage, with its last call before it."""
    patterns = {
        (course.line, *(call.station for call in course.calls)): course for course in timetable.courses
    }
    return {
        course: call for course in patterns.values() if (call := blockage.call_before(course)) is not None
    }


def places_for(
    measure: Measure, course: Course, blocked: int, timetable: Timetable, blockage: Incident
) -> list[int]:
    """The calls before the blockage at which a measure can end the course."""
    if not is_for(measure, course):
        return []
    return [
        call
        for call in range(1, blocked + 1)
        if course.stops_at(call)
        and (
            course.calls[call].station in measure.at
            if measure.to_line is None
            else fork_to(measure.to_line, stations_around(course, call), timetable, blockage)
        )
    ]


def closed_stops(strategy: Strategy, timetable: Timetable, blockage: Incident) -> list[str]:
    """Those that the strategy names, and those that it leaves without a train."""
    served = {
        c.station
        for course in timetable.courses
        if blockage.call_before(course) is None
        for c in course.calls
    }
    given_up: set[str] = set()
    for course, blocked in approaches(timetable, blockage).items():
        end = _end(strategy, course, blocked, timetable, blockage)
        served.update(call.station for call in course.calls[: end + 1])
        given_up.update(call.station for call in course.calls[end + 1 : blocked + 1])
    return sorted((given_up - served).union(strategy.closed))


def _end(strategy: Strategy, course: Course, blocked: int, timetable: Timetable, blockage: Incident) -> int:
    """The call at which the reduced timetable is sure to end the course, or else the last before the blockage."""
    for measure in strategy.reduced:
        if measure.do in ("hold", "run-on") and is_for(measure, course):
            break
        ends = measure.do in ("short-turn", "divert", "park") and not measure.when.model_fields_set
        if ends and (places := places_for(measure, course, blocked, timetable, blockage)):
            return places[-1]
    return blocked
