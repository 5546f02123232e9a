"""Small dispatching problems, and their optimum by trying every order."""

import itertools
import random

from railloop.schemas.problem import DelayCost, Group, Operation, Precedence, Problem, Step, Use


def train(*stages, earliest_s=0):
    """Each stage is (resource, duration, release), between an entry and an exit."""
    middle = [
        Operation(duration_s, (index + 2,), (Use(resource, release_s),), earliest_s)
        for index, (resource, duration_s, release_s) in enumerate(stages)
    ]
    return (Operation(0, (1,)), *middle, Operation(0, ()))


def random_problem(seed):
    """Two to four trains over a line of resources, in both directions, with few enough pairs to enumerate."""
    rng = random.Random(seed)
    releases_s = rng.choice([[0], [0, 0, 7], [3, 12]])
    while True:
        trains = []
        for _ in range(rng.randint(2, 4)):
            first = rng.randrange(4)
            way = "abcde"[first : first + rng.randint(1, 3)][:: rng.choice([1, -1])]
            stages = [(resource, rng.choice([0, 10, 25, 40]), rng.choice(releases_s)) for resource in way]
            trains.append(train(*stages, earliest_s=rng.randint(0, 30)))
        if 0 < len(_pairs(trains)) <= 8:
            break
    steps = [Step(number, index) for number, each in enumerate(trains) for index in range(1, len(each))]

    def precedence():
        before = rng.choice(steps)
        return Precedence(
            before, rng.choice([s for s in steps if s.train != before.train]), rng.randint(1, 30)
        )

    transfers = [precedence() for _ in range(rng.randint(0, 2))]
    return Problem(
        trains=tuple(trains),
        costs=tuple(
            DelayCost(step, rng.randint(0, 80), rng.randint(0, 4), rng.choice([0, 0, 50]))
            for step in rng.sample(steps, 4)
        ),
        precedences=tuple(precedence() for _ in range(rng.randint(0, 1))),
        transfers=tuple(transfers),
        groups=tuple(
            Group(rng.randint(1, 9), rng.choice(steps), rng.randint(0, 80), ((index, rng.randint(0, 90)),))
            for index in range(len(transfers))
        ),
    )


def _pairs(trains):
    uses = [
        (Step(number, index), use)
        for number, each in enumerate(trains)
        for index, operation in enumerate(each)
        for use in operation.uses
    ]
    return [
        (a, b) for a, b in itertools.combinations(uses, 2) if a[0].train != b[0].train and a[1][0] == b[1][0]
    ]


def brute_force(problem):
    """The least cost over every order on every resource and every set of transfers kept."""
    fixed = [(p.before, p.after, p.gap_s) for p in problem.precedences] + [
        (Step(number, index), Step(number, index + 1), operation.min_duration_s)
        for number, each in enumerate(problem.trains)
        for index, operation in enumerate(each[:-1])
    ]
    choices = [
        [(Step(a.train, a.operation + 1), b, use.release_s) for (a, use), (b, _) in (pair, pair[::-1])]
        for pair in _pairs(problem.trains)
    ]
    transfers = [[None, (t.before, t.after, t.gap_s)] for t in problem.transfers]
    costs = []
    for kept, orders in itertools.product(itertools.product(*transfers), itertools.product(*choices)):
        start_s = _earliest(problem, [*fixed, *orders, *filter(None, kept)])
        if start_s is not None:
            costs.append(_cost(problem, start_s, kept))
    return min(costs)


def _earliest(problem, arcs):
    """None if the arcs have a cycle: some step then never has all that comes before it."""
    steps = [Step(number, index) for number, each in enumerate(problem.trains) for index in range(len(each))]
    start_s = {}
    while ready := [s for s in steps if s not in start_s and all(a in start_s for a, b, _ in arcs if b == s)]:
        for step in ready:
            own_s = problem.trains[step.train][step.operation].earliest_s
            start_s[step] = max([own_s, *(start_s[a] + gap_s for a, b, gap_s in arcs if b == step)])
    return start_s if len(start_s) == len(steps) else None


def _cost(problem, start_s, kept):
    late = [(cost, start_s[cost.step] - cost.threshold_s) for cost in problem.costs]
    return sum(cost.increment + cost.per_second * late_s for cost, late_s in late if late_s >= 0) + sum(
        g.weight
        * max([0, start_s[g.step] - g.threshold_s] + [price for t, price in g.transfers if not kept[t]])
        for g in problem.groups
    )
