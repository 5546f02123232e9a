"""Small dispatching problems, and their optimum by trying every order."""

import itertools
import random

from railloop.schemas.problem import DelayCost, Group, Operation, Precedence, Preference, Problem, Step, Use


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
        if 0 < len(_pairs(trains, [range(len(each)) for each in trains])) <= 8:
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


def routed_problem(seed):
    """Trains that choose between platforms or skip a stage, with every kind of price."""
    rng = random.Random(seed)
    releases_s = rng.choice([[0], [0, 0, 7], [3, 12]])

    def routed_train():
        layers = [[None]]
        for place in "abc"[rng.randrange(2) :][: rng.randint(1, 2)][:: rng.choice([1, -1])]:
            layers.append([place + track for track in rng.choice(["1", "12", "12"])])
        layers.append([None])
        starts, earliest_s = [0, *itertools.accumulate(map(len, layers))], rng.randint(0, 30)
        operations = []
        for depth, layer in enumerate(layers[:-1]):
            for resource in layer:
                skips = depth + 3 < len(starts) and rng.random() < 0.15
                successors = tuple(range(starts[depth + 1], starts[depth + 2] + skips))
                uses = (Use(resource, rng.choice(releases_s)),) if resource else ()
                operations.append(Operation(rng.choice([0, 10, 25, 40]), successors, uses, earliest_s))
        return (*operations, Operation(0, ()))

    trains = tuple(routed_train() for _ in range(3))
    steps = [Step(number, index) for number, each in enumerate(trains) for index in range(1, len(each))]

    def precedence():
        before = rng.choice(steps)
        return Precedence(
            before, rng.choice([s for s in steps if s.train != before.train]), rng.randint(1, 30)
        )

    return Problem(
        trains=trains,
        costs=tuple(
            DelayCost(step, rng.randint(0, 60), rng.randint(0, 4), rng.choice([0, 0, 50]))
            for step in (*rng.sample(steps, 2), *(Step(n, len(each) - 1) for n, each in enumerate(trains)))
        ),
        precedences=tuple(precedence() for _ in range(rng.randint(0, 1))),
        transfers=(precedence(),),
        groups=tuple(
            Group(rng.randint(1, 9), rng.choice(steps), rng.randint(0, 60), transfers)
            for transfers in ((), ((0, rng.randint(0, 90)),))
        ),
        preferences=tuple(Preference(precedence(), rng.randint(1, 60)) for _ in range(rng.randint(0, 1))),
        worst_weight=rng.choice([0, 5]),
        tolerated_s=rng.randint(0, 30),
    )


def _ways(operations, index=0):
    successors = operations[index].successors
    return [[index, *rest] for each in successors for rest in _ways(operations, each)] or [[index]]


def _pairs(trains, ways):
    """Each two uses of a resource by different trains. A use is its step, the next step and the release."""
    uses = [
        (resource, Step(number, index), Step(number, following), release_s)
        for number, way in enumerate(ways)
        for index, following in itertools.pairwise(way)
        for resource, release_s in trains[number][index].uses
    ]
    pairs = itertools.combinations(uses, 2)
    return [(a[1:], b[1:]) for a, b in pairs if a[0] == b[0] and a[1].train != b[1].train]


def brute_force(problem):
    """The least cost over every route, every order on every resource and every set of waits kept."""
    return min(
        cost for ways in itertools.product(*map(_ways, problem.trains)) for cost in _costs(problem, ways)
    )


def _costs(problem, ways):
    steps = [Step(number, index) for number, way in enumerate(ways) for index in way]
    fixed = [(p.before, p.after, p.gap_s) for p in problem.precedences] + [
        (Step(number, index), Step(number, following), problem.trains[number][index].min_duration_s)
        for number, way in enumerate(ways)
        for index, following in itertools.pairwise(way)
    ]
    choices = [
        [(end, start, release_s) for (_, end, release_s), (start, _, _) in (pair, pair[::-1])]
        for pair in _pairs(problem.trains, ways)
    ]
    waits = (*problem.transfers, *(each.precedence for each in problem.preferences))
    optional = [[None, (each.before, each.after, each.gap_s)] for each in waits]
    for kept, orders in itertools.product(itertools.product(*optional), itertools.product(*choices)):
        arcs = [arc for arc in (*fixed, *orders, *filter(None, kept)) if arc[0] in steps and arc[1] in steps]
        if (start_s := _earliest(problem, steps, arcs)) is not None:
            yield _cost(problem, start_s, kept)


def _earliest(problem, steps, arcs):
    """None if the arcs have a cycle: some step then never has all that comes before it."""
    start_s = {}
    while ready := [s for s in steps if s not in start_s and all(a in start_s for a, b, _ in arcs if b == s)]:
        for step in ready:
            own_s = problem.trains[step.train][step.operation].earliest_s
            start_s[step] = max([own_s, *(start_s[a] + gap_s for a, b, gap_s in arcs if b == step)])
    return start_s if len(start_s) == len(steps) else None


def _cost(problem, start_s, kept):
    late = [(cost, start_s[cost.step] - cost.threshold_s) for cost in problem.costs if cost.step in start_s]
    delays = [
        (g.weight, max([0, start_s[g.step] - g.threshold_s] + [s for t, s in g.transfers if not kept[t]]))
        for g in problem.groups
        if g.step in start_s
    ]
    preferred = zip(problem.preferences, kept[len(problem.transfers) :], strict=True)
    return (
        sum(cost.increment + cost.per_second * late_s for cost, late_s in late if late_s >= 0)
        + sum(weight * delay_s for weight, delay_s in delays)
        + sum(each.price for each, is_kept in preferred if not is_kept)
        + problem.worst_weight * max([0] + [delay_s - problem.tolerated_s for _, delay_s in delays])
    )
