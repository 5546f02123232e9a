"""Checks a timetable against the rules as they are stated. It shares nothing with the optimisers' limits or evaluator."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import combinations

from railloop.schemas.demand import Ints
from railloop.schemas.errors import Fault
from railloop.schemas.periodic import PeriodicActivity, PeriodicNetwork
from railloop.timetabling.problem import PeriodicProblem

_TOLERANCE_S = 0.005  # the evaluator's labels are single precision


def broken_bound(network: PeriodicNetwork, activity: PeriodicActivity, duration_s: int) -> Fault | None:
    if duration_s < activity.lower_s:
        bound = f"below its least of {activity.lower_s} s"
    elif activity.upper_s is not None and duration_s > activity.upper_s:
        bound = f"outside its bounds of {activity.lower_s} to {activity.upper_s} s"
    else:
        return None
    return Fault(activity.place, f"{network.describe(activity)} takes {duration_s} s, {bound}")


def broken_bounds(network: PeriodicNetwork) -> list[Fault]:
    """Those that the original breaks."""
    return [fault for each in network.activities if (fault := broken_bound(network, each, each.duration_s))]


def violations(problem: PeriodicProblem, shifts_s: Ints) -> list[str]:
    """Everything that is wrong with a timetable, in words."""
    network, shifts = problem.network, shifts_s.tolist()
    found = [
        f"event {event.id} is shifted by {shift_s} s"
        for event, shift_s in zip(network.events, shifts, strict=True)
        if abs(shift_s) > problem.shift_s or shift_s % problem.step_s
    ]
    grown_s: Counter[str] = Counter()
    for each in network.activities:
        longer_s = shifts[each.head] - shifts[each.tail]
        if each.binds and (fault := broken_bound(network, each, each.duration_s + longer_s)):
            found.append(fault.text)
        if each.is_aboard:
            grown_s[network.events[each.tail].course] += longer_s
    found += [f"the supplement of {course} grows by {by_s} s" for course, by_s in grown_s.items() if by_s > 0]
    found += _changes_of_order(network, shifts)
    for group_s in () if found else problem.spacings_s:
        rise_s = problem.undisturbed_s(shifts_s, group_s) - problem.undisturbed_s(problem.original, group_s)
        if rise_s > _TOLERANCE_S:
            found.append(
                f"undisturbed generalised time rises by {rise_s:.2f} s, with groups {group_s} s apart"
            )
    return found


def _changes_of_order(network: PeriodicNetwork, shifts_s: list[int]) -> Iterator[str]:
    events, period_s = network.events, network.period_s
    runs = defaultdict(list)
    for each in network.activities:
        if each.kind == "run":
            runs[events[each.tail].station, events[each.head].station].append((each.tail, each.head))
    for own in runs.values():
        for one, other in (ends for pair in combinations(own, 2) for ends in zip(*pair, strict=True)):
            gap_s = (events[other].time_s - events[one].time_s) % period_s
            if gap_s and not 0 < gap_s + shifts_s[other] - shifts_s[one] < period_s:
                yield f"{events[one].course} and {events[other].course} change order at {events[one].station}"
