"""A problem reduced to what DISPLIB's format holds: trains, resources and the prices of delay."""

from collections import Counter
from dataclasses import replace

from railloop.schemas.problem import DelayCost, Problem, Step


def as_plain(problem: Problem) -> tuple[Problem, list[str]]:
    """The plain problem, and what it lacks.

    Groups become prices of delay. Those on one step are joined into one, as DISPLIB's checker counts no
    more, and then start from their mean threshold. No threshold is below 0.
    """
    weights: Counter[Step] = Counter()
    weighted_s: Counter[Step] = Counter()
    increments: Counter[Step] = Counter()
    thresholds_s: dict[Step, set[int]] = {}
    for cost in (*problem.costs, *(DelayCost(g.step, g.threshold_s, g.weight) for g in problem.groups)):
        weights[cost.step] += cost.per_second
        weighted_s[cost.step] += cost.per_second * cost.threshold_s
        increments[cost.step] += cost.increment
        thresholds_s.setdefault(cost.step, set()).add(cost.threshold_s)
    costs = tuple(
        DelayCost(
            step,
            max(0, round(weighted_s[step] / weight) if weight else min(thresholds_s[step])),
            weight,
            increments[step],
        )
        for step, weight in weights.items()
    )
    counts = {
        "waits for a turn, a connection or a fixed order are left out": len(problem.precedences),
        "transfers are left out": len(problem.transfers),
        "penalties for a changed order are left out": len(problem.preferences),
        "price of the worst delay is left out": bool(problem.worst_weight),
        "operations have one price in place of several": sum(len(each) > 1 for each in thresholds_s.values()),
    }
    trains = tuple(
        tuple(replace(op, earliest_s=max(0, op.earliest_s)) for op in train) for train in problem.trains
    )
    return Problem(trains, costs), [f"{count:d} {what}" for what, count in counts.items() if count]
