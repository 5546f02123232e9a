"""Checks a plan against its problem, by the definitions. It shares no code with the solvers."""

from collections import defaultdict
from collections.abc import Sequence

from railloop.schemas.errors import SolverError
from railloop.schemas.interfaces import Optimiser
from railloop.schemas.problem import Event, Operation, Plan, Precedence, Problem, Solution, Step


def checked_solution(optimiser: Optimiser, problem: Problem, hint: Sequence[Step] = ()) -> Solution:
    solution = optimiser.solve(problem, hint)
    if broken := violations(problem, solution.plan):
        raise SolverError(f"the optimiser's plan breaks {len(broken)} rules, the first: {broken[0]}")
    return solution


def violations(problem: Problem, plan: Plan) -> list[str]:
    """Every rule that the plan breaks, its stated cost included. Empty for a good plan."""
    found = [f"{event} names no operation" for event in plan.events if not _exists(problem, event)]
    found = found or [*_route_violations(problem, plan), *_resource_violations(problem, plan)]
    if found:
        return found
    start_s = {Step(event.train, event.operation): event.time_s for event in plan.events}
    kept = [each for index, each in enumerate(problem.transfers) if index not in plan.dropped_transfers]
    found = [f"{each} is not met" for each in (*problem.precedences, *kept) if not _is_met(each, start_s)]
    if (cost := _cost(problem, plan, start_s)) != plan.cost:
        found.append(f"the plan costs {cost}, and not {plan.cost} as it states")
    return found


def _exists(problem: Problem, event: Event) -> bool:
    return 0 <= event.train < len(problem.trains) and 0 <= event.operation < len(problem.trains[event.train])


def _route_violations(problem: Problem, plan: Plan) -> list[str]:
    found = []
    current: dict[int, Event] = {}
    for position, event in enumerate(plan.events):
        operations = problem.trains[event.train]
        operation = operations[event.operation]
        if position and event.time_s < plan.events[position - 1].time_s:
            found.append(f"{event} is listed after a later event")
        if event.time_s < operation.earliest_s or (
            operation.latest_s is not None and event.time_s > operation.latest_s
        ):
            found.append(f"{event} lies outside its bounds")
        if previous := current.get(event.train):
            if event.operation not in operations[previous.operation].successors:
                found.append(f"{event} is no successor of operation {previous.operation}")
            if event.time_s < previous.time_s + operations[previous.operation].min_duration_s:
                found.append(f"{event} cuts operation {previous.operation} short")
        elif event.operation != 0:
            found.append(f"{event} is not the train's entry")
        current[event.train] = event
    for train, operations in enumerate(problem.trains):
        if train not in current or current[train].operation != len(operations) - 1:
            found.append(f"train {train} does not reach its exit")
    return found


def _resource_violations(problem: Problem, plan: Plan) -> list[str]:
    found = []
    doing: dict[int, Operation] = {}
    holder: dict[str, int] = {}
    free_s: defaultdict[str, dict[int, int]] = defaultdict(dict)  # by the train that has left it
    for event in plan.events:
        for resource, release_s in doing[event.train].uses if event.train in doing else ():
            holder.pop(resource, None)
            free_s[resource][event.train] = max(
                free_s[resource].get(event.train, 0), event.time_s + release_s
            )
        doing[event.train] = problem.trains[event.train][event.operation]
        for resource, _ in doing[event.train].uses:
            free_s[resource] = {train: t for train, t in free_s[resource].items() if t > event.time_s}
            others = {holder.get(resource, event.train), *free_s[resource]} - {event.train}
            found += [f"{event} takes {resource!r} before train {other} has released it" for other in others]
            holder[resource] = event.train
    return found


def _is_met(precedence: Precedence, start_s: dict[Step, int]) -> bool:
    """A precedence between steps that are not both taken is void."""
    if precedence.before not in start_s or precedence.after not in start_s:
        return True
    return start_s[precedence.after] >= start_s[precedence.before] + precedence.gap_s


def _cost(problem: Problem, plan: Plan, start_s: dict[Step, int]) -> int:
    total = 0
    for cost in problem.costs:
        if cost.step in start_s and start_s[cost.step] >= cost.threshold_s:
            total += cost.increment + cost.per_second * (start_s[cost.step] - cost.threshold_s)
    worst_s = 0
    for group in problem.groups:
        if group.step in start_s:
            missed_s = [each_s for transfer, each_s in group.transfers if transfer in plan.dropped_transfers]
            delay_s = max(0, start_s[group.step] - group.threshold_s, *missed_s)
            total += group.weight * delay_s
            worst_s = max(worst_s, delay_s)
    total += sum(each.price for each in problem.preferences if not _is_met(each.precedence, start_s))
    return total + problem.worst_weight * max(0, worst_s - problem.tolerated_s)
