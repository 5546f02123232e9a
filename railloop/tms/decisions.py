"""A solver's plan as actions: routes, orders and connections."""

from collections import defaultdict
from collections.abc import Iterator

from railloop.schemas.actions import Action, DropConnection, Order, Reroute, SharedTrack, WaitFor
from railloop.schemas.journeys import Transfer
from railloop.schemas.problem import Plan, Step
from railloop.tms.problem_builder import ProblemBuilder

_SAFE_SLACK_S = 120  # a transfer with more to spare needs no watching
_PATIENCE_S = 300.0

_Passage = tuple[str, int]
"""A course, and the place of a route in the itinerary that it is to take."""


def actions_of(built: ProblemBuilder, plan: Plan, *, may_fail: bool = False) -> Iterator[Action]:
    """If the plan `may_fail`, a train waits for another until 5 minutes after its planned time, and no longer."""
    traffic, start_s = built.traffic, {Step(e.train, e.operation): e.time_s for e in plan.events}
    for course, each in built.courses.items():
        for step, diversion in each.diverting.items():
            if step in start_s:
                call = _call_before(built, (course, diversion.first + len(diversion.routes) - 1))
                yield Reroute(course, call=call, diversion=diversion.id)
    itineraries = traffic.scenario.infrastructure.itineraries
    routes = {course: list(each.routes[: traffic.reserved(course)]) for course, each in itineraries.items()}
    reserving = {
        step: (course, route)
        for course, each in built.courses.items()
        for step, route in each.reserving.items()
    }
    planned_s = {}
    for step in filter(reserving.__contains__, start_s):
        course, route = reserving[step]
        planned_s[course, len(routes[course])] = start_s[step]
        routes[course].append(route)
    tracks: defaultdict[tuple[str, str], list[SharedTrack]] = defaultdict(list)
    calls: dict[tuple[str, str], int] = {}
    changed: set[tuple[str, str]] = set()
    for ahead, behind, is_changed in _orders(built, routes, list(planned_s)):
        pair, (route, other) = (ahead[0], behind[0]), (routes[name][place] for name, place in (ahead, behind))
        visits = routes[ahead[0]][: ahead[1]].count(route), routes[behind[0]][: behind[1]].count(other)
        tracks[pair].append(
            SharedTrack(route, other, *visits, planned_s[behind] + _PATIENCE_S if may_fail else None)
        )
        if pair not in calls or (is_changed and pair not in changed):
            calls[pair] = _call_before(built, ahead)
        if is_changed:
            changed.add(pair)
    for pair, shared in tracks.items():
        reason = f"it would otherwise follow {pair[1]}" if pair in changed else "they keep their order"
        yield Order(pair[0], call=calls[pair], other=pair[1], tracks=tuple(shared), reason=reason)
    yield from _connections(built, plan, start_s, may_fail)


def _call_before(built: ProblemBuilder, passage: _Passage) -> int:
    return max(0, sum(route <= passage[1] for route in built.courses[passage[0]].call_routes) - 1)


def _orders(
    built: ProblemBuilder, routes: dict[str, list[str]], passages: list[_Passage]
) -> Iterator[tuple[_Passage, _Passage, bool]]:
    """Two passages in their planned order, and whether they would otherwise come the other way round.

    It gives every changed pair, and of the others those that follow each other, unless the track enforces that anyway.
    """
    traffic, infrastructure = built.traffic, built.traffic.scenario.infrastructure

    def resources_of(route: str) -> list[str]:
        return [resource for part in infrastructure.routes[route].parts for resource in part.resources]

    expected_s: defaultdict[tuple[str, str], list[float]] = defaultdict(list)
    for course in built.courses:
        times = zip(
            infrastructure.itineraries[course].routes, traffic.expected[course].reserved_s, strict=True
        )
        for route, time_s in (each for each in times if each[1] > traffic.now_s):
            for resource in resources_of(route):
                expected_s[course, resource].append(time_s)
    # Each with the latest expected time so far, and its own.
    users: defaultdict[str, list[tuple[float, float, _Passage]]] = defaultdict(list)
    followed: dict[_Passage, _Passage | None] = {}  # over the last part of the route
    for passage in passages:
        course, index = passage
        resources = resources_of(routes[course][index])
        leaders = {users[r][-1][2]: False for r in resources if users[r]}
        # A train cannot give up the end of a route before it has reserved the next.
        if before := followed.get((course, index - 1)):
            leaders.pop((before[0], before[1] + 1), None)
        ahead = users[resources[-1]][-1][2] if users[resources[-1]] else None
        ends_alike = (
            ahead and resources[-1] in infrastructure.routes[routes[ahead[0]][ahead[1]]].parts[-1].resources
        )
        followed[passage] = ahead if ends_alike else None
        for resource in resources:
            own_s = expected_s[course, resource].pop(0) if expected_s[course, resource] else None
            for latest_s, time_s, other in reversed(users[resource]):
                if own_s is None or latest_s <= own_s:
                    break
                if time_s > own_s:
                    leaders[other] = True
            users[resource].append(
                (max(own_s or 0, users[resource][-1][0] if users[resource] else 0), own_s or 0, passage)
            )
        yield from (
            (leader, passage, is_changed) for leader, is_changed in leaders.items() if leader[0] != course
        )


def _connections(
    built: ProblemBuilder, plan: Plan, start_s: dict[Step, int], may_fail: bool
) -> Iterator[Action]:
    scheduled = {
        Transfer(c.feeder, c.feeder_call, c.course, c.call, c.transfer_s)
        for c in built.traffic.scenario.timetable.connections
    }
    for transfer, indices in built.transfers.items():
        course, call, feeder = transfer.course, transfer.call, transfer.feeder
        for index in indices:
            precedence = built.problem.transfers[index]
            if precedence.before not in start_s or precedence.after not in start_s:
                continue
            if index in plan.dropped_transfers:
                if transfer in scheduled:
                    yield DropConnection(course, call=call, feeder=feeder)
            elif start_s[precedence.after] - start_s[precedence.before] - precedence.gap_s < _SAFE_SLACK_S:
                yield WaitFor(
                    course,
                    call=call,
                    feeder=feeder,
                    feeder_call=transfer.feeder_call,
                    transfer_s=transfer.transfer_s,
                    until_s=start_s[precedence.after] + _PATIENCE_S if may_fail else None,
                )
