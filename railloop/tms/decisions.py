"""What a plan decides, in the railway's terms: routes, orders and connections."""

from dataclasses import dataclass, field

from railloop.schemas.infrastructure import Diversion
from railloop.schemas.journeys import Transfer
from railloop.schemas.problem import Plan, Step
from railloop.tms.problem_builder import ProblemBuilder

_SAFE_SLACK_S = 120  # a transfer with more to spare needs no watching

Passage = tuple[str, int]
"""A course, and the place of a route in the itinerary that it is to take."""


@dataclass(frozen=True, slots=True)
class Decisions:
    """`after` has the passages that each must let go first. `held` changes are kept with little to spare, and
    `dropped` ones are connections of the timetable. `routes` and `planned_s` follow from these."""

    diversions: tuple[tuple[str, Diversion], ...]
    after: dict[Passage, tuple[Passage, ...]]
    held: tuple[Transfer, ...]
    dropped: tuple[Transfer, ...]
    routes: dict[str, list[str]] = field(compare=False, repr=False)
    planned_s: dict[Passage, int] = field(compare=False)


def decisions_of(built: ProblemBuilder, plan: Plan) -> Decisions:
    traffic, start_s = built.traffic, {Step(e.train, e.operation): e.time_s for e in plan.events}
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
    diversions = tuple(
        (course, diversion)
        for course, each in built.courses.items()
        for step, diversion in each.diverting.items()
        if step in start_s
    )
    return Decisions(
        diversions,
        _orders(built, routes, list(planned_s)),
        *_connections(built, plan, start_s),
        routes,
        planned_s,
    )


def _orders(
    built: ProblemBuilder, routes: dict[str, list[str]], passages: list[Passage]
) -> dict[Passage, tuple[Passage, ...]]:
    """For each passage, those planned just before it, unless the track enforces that order anyway."""
    route_of = built.traffic.scenario.infrastructure.routes
    last: dict[str, Passage] = {}
    followed: dict[Passage, Passage | None] = {}  # over the last part of the route
    orders = {}
    for passage in passages:
        course, index = passage
        resources = [
            resource for part in route_of[routes[course][index]].parts for resource in part.resources
        ]
        leaders = dict.fromkeys(last[r] for r in resources if r in last and last[r][0] != course)
        # A train cannot give up the end of a route before it has reserved the next.
        if before := followed.get((course, index - 1)):
            leaders.pop((before[0], before[1] + 1), None)
        if leaders:
            orders[passage] = tuple(leaders)
        ahead = last.get(resources[-1])
        ends_alike = ahead and resources[-1] in route_of[routes[ahead[0]][ahead[1]]].parts[-1].resources
        followed[passage] = ahead if ends_alike else None
        last.update(dict.fromkeys(resources, passage))
    return orders


def _connections(
    built: ProblemBuilder, plan: Plan, start_s: dict[Step, int]
) -> tuple[tuple[Transfer, ...], tuple[Transfer, ...]]:
    scheduled = {
        Transfer(c.feeder, c.feeder_call, c.course, c.call, c.transfer_s)
        for c in built.traffic.scenario.timetable.connections
    }
    held, dropped = [], []
    for transfer, indices in built.transfers.items():
        for index in indices:
            precedence = built.problem.transfers[index]
            if precedence.before not in start_s or precedence.after not in start_s:
                continue
            if index in plan.dropped_transfers:
                dropped += [transfer] * (transfer in scheduled)
            elif start_s[precedence.after] - start_s[precedence.before] - precedence.gap_s < _SAFE_SLACK_S:
                held.append(transfer)
    return tuple(held), tuple(dropped)
