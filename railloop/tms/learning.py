"""What a simulated plan teaches the next problem.

The problem takes a train that has waited for a route to go on at full speed. In fact it has braked and
must restart, and a slow train clears the track late. Wherever one train waited for another, the headway
that the simulator showed becomes the release time of the train in front.
"""

from collections.abc import Collection

from railloop.schemas.record import Record
from railloop.tms.operations import Releases
from railloop.tms.problem_builder import ProblemBuilder

_ROUTES_TO_REGAIN_SPEED = 3
_WORTH_LEARNING_S = 2


def learn(built: ProblemBuilder, record: Record, known: Releases, diverted: Collection[str] = ()) -> Releases:
    """The known release times, with those from a run of the problem's plan laid over them.

    Nothing is learnt from the courses that ran `diverted`, or not at all.
    """
    on_main = [held for held in built.held if held.course not in diverted]
    released = {
        (resource, record[held.course].released_s[held.number]): held
        for held in on_main
        for resource in held.claim.resources
    }
    waited_for = {
        (held.course, held.claim.route): ahead
        for held in on_main
        for resource in held.claim.resources
        if (ahead := released.get((resource, record[held.course].reserved_s[held.claim.route])))
        and ahead.since.train != held.since.train
    }

    def effective_s(course: str, route: int) -> float:
        """When an unhindered train would have reserved the route, to be as far on as this one was."""
        running, times = built.traffic.running[course], record[course]
        if route == running.routes:
            return times.released_s[-1] - 1
        if (course, route) not in waited_for:
            return running.as_reserved_s(times, route)
        expected_s, lost_s = times.reserved_s[route], 0.0
        for later in range(route + 1, min(running.routes, route + 1 + _ROUTES_TO_REGAIN_SPEED)):
            expected_s += running.clock_s(later) - running.clock_s(later - 1)
            if (course, later) in waited_for or expected_s < running.earliest_s(later):
                break
            lost_s = running.as_reserved_s(times, later) - expected_s
        return times.reserved_s[route] + max(0, lost_s)

    releases = dict(known)
    for (course, route), ahead in waited_for.items():
        end_route = max(ahead.claim.route, ahead.claim.last_route + 1)
        headway_s = round(effective_s(course, route) - effective_s(ahead.course, end_route))
        if abs(headway_s - ahead.release_s) >= _WORTH_LEARNING_S:
            releases[ahead.course, ahead.number] = headway_s
    return releases
