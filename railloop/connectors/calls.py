"""Checks that every timetable reader makes on a course's calls."""

from collections.abc import Sequence

from railloop.schemas.clock import format_clock
from railloop.schemas.errors import Faults, Place
from railloop.schemas.timetable import Call


def has_usable_times(course: str, calls: Sequence[Call], places: Sequence[Place], faults: Faults) -> bool:
    """Whether the course has a start and its times never fall. If not, the fault is added."""
    if calls[0].departure_s is None:
        faults.add(places[0], f"course {course!r} has no time at its first station; give it a departure")
        return False
    latest_s = 0.0
    for index, (call, place) in enumerate(zip(calls, places, strict=True)):
        # The first arrival and the last departure lie outside the run, and files fill them carelessly.
        times = (call.arrival_s if index else None, call.departure_s if index < len(calls) - 1 else None)
        for time_s in times:
            if time_s is not None and time_s < latest_s:
                faults.add(
                    place,
                    f"course {course!r} is at {call.station!r} at {format_clock(time_s)}, before its "
                    f"previous time {format_clock(latest_s)}; correct one of the two",
                )
                return False
            latest_s = latest_s if time_s is None else time_s
    return True


def some(names: Sequence[str], most: int = 3) -> str:
    """A few of the names, for a note about all of them."""
    return ", ".join(names[:most]) + (", ..." if len(names) > most else "")
