"""What every timetable reader does with a course's calls."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from railloop.schemas.clock import DAY_S, format_clock
from railloop.schemas.errors import Faults, Place
from railloop.schemas.timetable import Call


def has_usable_times(
    course: str, calls: Sequence[Call], place: Callable[[int], Place], faults: Faults
) -> bool:
    """Whether the course has a start and its times never fall. If not, the fault is added."""
    if calls[0].departure_s is None:
        faults.add(place(0), f"course {course!r} has no time at its first station; give it a departure")
        return False
    latest_s = 0.0
    for index, call in enumerate(calls):
        # The first arrival and the last departure lie outside the run, and files fill them carelessly.
        times = (call.arrival_s if index else None, call.departure_s if index < len(calls) - 1 else None)
        for time_s in times:
            if time_s is not None and time_s < latest_s:
                faults.add(
                    place(index),
                    f"course {course!r} is at {call.station!r} at {format_clock(time_s)}, before its "
                    f"previous time {format_clock(latest_s)}; correct one of the two",
                )
                return False
            latest_s = latest_s if time_s is None else time_s
    return True


def joined_calls(calls: Sequence[Call]) -> list[Call]:
    """Makes one of consecutive calls at a station, as when its arrival and departure are two rows."""
    joined: list[Call] = []
    for call in calls:
        if joined and joined[-1].station == call.station:
            first = joined.pop()
            call = replace(
                first,
                arrival_s=_first_arrival_s(first, call),
                departure_s=first.departure_s if call.departure_s is None else call.departure_s,
                stops=first.stops or call.stops,
                min_dwell_s=max(
                    (c.min_dwell_s for c in (first, call) if c.min_dwell_s is not None), default=None
                ),
                track=first.track or call.track,
                boarding=first.boarding or call.boarding,
                alighting=first.alighting or call.alighting,
            )
        joined.append(call)
    return joined


def _first_arrival_s(first: Call, second: Call) -> float | None:
    if first.arrival_s is not None or second.arrival_s is None:
        return first.arrival_s
    return second.arrival_s if first.departure_s is None else min(second.arrival_s, first.departure_s)


def checked_calls(course: str, calls: Sequence[Call], places: Sequence[Place]) -> tuple[Call, ...]:
    """The joined calls, with a departure at the first. Raises an InputError unless their times are usable."""
    firsts = [place for i, place in enumerate(places) if not i or calls[i - 1].station != calls[i].station]
    first, *others = joined_calls(calls)
    joined = (replace(first, departure_s=first.time_s), *others)
    with Faults() as faults:
        has_usable_times(course, joined, firsts.__getitem__, faults)
    return joined


def past_midnight(calls: list[Call]) -> list[Call]:
    """Takes a fall of over half a day within a course as the next day."""
    latest_s = 0.0

    def unwrapped(time_s: float | None) -> float | None:
        nonlocal latest_s
        if time_s is None:
            return None
        latest_s = time_s + DAY_S * max(0, math.ceil((latest_s - time_s) / DAY_S - 0.5))
        return latest_s

    return [replace(c, arrival_s=unwrapped(c.arrival_s), departure_s=unwrapped(c.departure_s)) for c in calls]
