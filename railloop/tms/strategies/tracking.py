"""What a dispatcher makes of where the trains are."""

import math
from collections import Counter
from collections.abc import Iterable

from railloop.operations.operating_plan import Slot
from railloop.schemas.scenario import Incident
from railloop.simulation.tracker import Tracker

_TOO_LATE_S = 180


def queue_length(tracker: Tracker, station: str) -> int:
    """The most trains that stand at the station or have it as their next call, from any one side."""
    sides: Counter[str] = Counter()
    for name, position in tracker.positions.items():
        calls, call = tracker.operating_plan.courses[name].calls, position.next_call
        if call and calls[call].station == station:
            sides[calls[call - 1].station] += 1
    return max(sides.values(), default=0)


def is_cut_off(tracker: Tracker, slot: Slot, blockages: Iterable[Incident]) -> bool:
    """Whether no train will come for a slot on a course's way, or only ones that a blockage makes much too late."""
    operating_plan = tracker.operating_plan
    for name, course in operating_plan.courses.items():
        model = operating_plan.models[name]
        call = slot.call - model.call
        if (
            model.course != slot.course
            or name in operating_plan.extras
            or not 0 <= call < len(course.calls) - 1
        ):
            continue
        next_call = tracker.last_seen[name].next_call if name in tracker.last_seen else 0
        late_s = [
            max(
                each.end_s - (course.calls[blocked].time_s or math.inf),
                tracker.time_s - (course.calls[next_call].time_s or math.inf),
            )
            for each in blockages
            if (blocked := each.call_before(course, next_call)) is not None and blocked < call
        ]
        if max(late_s, default=0) <= _TOO_LATE_S:
            return False
    return slot.call > 0
