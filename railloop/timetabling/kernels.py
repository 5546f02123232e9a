"""The compiled loops. The innermost run over scenarios or destinations, which the processor does several at once.

They keep to plain indexing, which compiles far sooner than array expressions do.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from railloop.schemas.compiled import compiled
from railloop.schemas.demand import Floats, Ints
from railloop.timetabling.scenarios import Times
from railloop.timetabling.unrolled import Arcs, Onward

Labels = NDArray[np.float32]

_NEVER_S = 2**30


class BestJourneys(NamedTuple):
    """The best journeys on one set of times. The node after the last stands for no train at all.

    The departures of a station form a list in order of time, from `earliest[station]` along `later`. Someone who
    comes to it at time t, and whose first departure is a node, needs `from_station[node, destination]` less t
    times the weight of waiting. `from_train` and `queue` are working space.
    """

    time_s: Times
    earliest: Ints
    later: Ints
    from_station: Labels
    from_train: Labels
    queue: Ints


def empty_routes(nodes: int, stations: int) -> BestJourneys:
    return BestJourneys(
        np.full(nodes + 1, _NEVER_S, dtype=np.int32),
        np.zeros(stations, dtype=np.int64),
        np.full(nodes + 1, nodes, dtype=np.int64),
        np.full((nodes + 1, stations), _NEVER_S, dtype=np.float32),
        np.full((nodes + 1, stations), _NEVER_S, dtype=np.float32),
        np.zeros((3, nodes + 1), dtype=np.int64),
    )


@compiled()
def spread(arcs: Arcs, planned_s: Times, primary_s: Times, run_s: Times) -> None:
    """Fills in the times as run, by node and scenario: each as soon as its plan and all its arcs allow."""
    order, first, back, lower_s, is_run = arcs
    scenarios = run_s.shape[1]
    for base in range(0, len(planned_s), len(order)):
        for event in order:
            node = base + event
            due_s = planned_s[node]
            for scenario in range(scenarios):
                run_s[node, scenario] = due_s
            for arc in range(first[event], first[event + 1]):
                tail, least_s, struck = node - back[arc], np.int32(lower_s[arc]), np.int32(is_run[arc])
                if tail >= 0:
                    for scenario in range(scenarios):
                        ready_s = np.int32(
                            run_s[tail, scenario] + least_s + struck * primary_s[node, scenario]
                        )
                        run_s[node, scenario] = max(run_s[node, scenario], ready_s)


@compiled()
def _sort(ways: Onward, time_s: Times, queue: Ints) -> int:
    """Puts the nodes that passengers can use into `queue[0]`, by time and arrivals first, and counts them.

    Nobody sets out before time 0, so earlier nodes are left out.
    Times are spread evenly, so buckets leave little for the insertion sort to do.
    """
    boards, alights = ways.boards, ways.alights
    events, nodes = len(boards), len(time_s) - 1
    largest = 0
    for base in range(0, nodes, events):
        for event in range(events):
            key = 2 * time_s[base + event] + boards[event] if boards[event] or alights[event] else -1
            queue[1, base + event], queue[2, base + event] = key, 0
            largest = max(largest, key)
    bits = 0
    while largest >> bits >= nodes:
        bits += 1
    for node in range(nodes):
        if queue[1, node] >= 0:
            queue[2, queue[1, node] >> bits] += 1
    count = 0
    for bucket in range(nodes):
        count, queue[2, bucket] = count + queue[2, bucket], count
    for node in range(nodes):
        if queue[1, node] >= 0:
            bucket = queue[1, node] >> bits
            queue[0, queue[2, bucket]] = node
            queue[2, bucket] += 1
    for place in range(1, count):
        node = queue[0, place]
        while place and queue[1, queue[0, place - 1]] > queue[1, node]:
            queue[0, place] = queue[0, place - 1]
            place -= 1
        queue[0, place] = node
    return count


@compiled()
def route(ways: Onward, weights: Floats, routes: BestJourneys) -> None:
    """Finds the best journeys on `routes.time_s` to all stations at once, from the last node to the first.

    `weights` are those of waiting and changing, and the penalty. Each label has its node's time added, so that
    riding leaves it as it is. A departure's `from_train` is for those who change to it or to a later twin.
    """
    boards, _, station, ride, first, change, lower_s = ways
    time_s, earliest, later, from_station, from_train, queue = routes
    events, nodes, stations = len(boards), len(time_s) - 1, len(earliest)
    for here in range(stations):
        earliest[here] = nodes
    for place in range(_sort(ways, time_s, queue) - 1, -1, -1):
        node = queue[0, place]
        event = node % events
        now_s, here, stop = time_s[node], station[event], min(node + ride[event], nodes)
        if boards[event]:
            twin, following = min(node + events, nodes), earliest[here]
            later[node], earliest[here] = following, node
            waited_s, changed_s = np.float32((weights[0] - 1) * now_s), np.float32((weights[1] - 1) * now_s)
            for to in range(stations):
                from_station[node, to] = min(from_train[stop, to] + waited_s, from_station[following, to])
            for to in range(stations):
                from_train[node, to] = min(from_train[stop, to] + changed_s, from_train[twin, to])
            continue
        for to in range(stations):
            from_train[node, to] = from_train[stop, to]
        changing_s = np.float32(weights[2] - (weights[1] - 1) * now_s)
        for way in range(first[event], first[event + 1]):
            caught, ready_s = node + change[way], now_s + lower_s[way]
            while caught >= events and time_s[min(caught - events, nodes)] >= ready_s:
                caught -= events
            while caught < nodes and time_s[caught] < ready_s:
                caught += events
            if caught < nodes:
                for to in range(stations):
                    from_train[node, to] = min(from_train[node, to], from_train[caught, to] + changing_s)
        from_train[node, here] = now_s


@compiled()
def journeys(
    routes: BestJourneys, wait: float, group_s: int, groups: int, total_s: Floats, longest_s: Floats
) -> None:
    """Fills in the sum and the greatest of the groups' generalised times, by origin and destination."""
    time_s, earliest, later, from_station, _, _ = routes
    stations = len(earliest)
    for origin in range(stations):
        for to in range(stations):
            total_s[origin, to] = longest_s[origin, to] = 0
        node, done = earliest[origin], 0
        while done < groups:
            count = min(groups, time_s[node] // group_s + 1) - done
            if count > 0:
                first_s, mean_s = wait * group_s * done, wait * group_s * (done + (count - 1) / 2)
                for to in range(stations):
                    total_s[origin, to] += count * (from_station[node, to] - mean_s)
                    longest_s[origin, to] = max(longest_s[origin, to], from_station[node, to] - first_s)
                done += count
            node = later[node]


@compiled()
def passenger_delays(
    ways: Onward,
    weights: Floats,
    run_s: Times,
    planned: BestJourneys,
    as_run: BestJourneys,
    shares: Floats,
    sizes: Ints,
    by_pair_s: Floats,
    means_s: Floats,
) -> None:
    """Reroutes all groups in each scenario, and fills in their mean delay.

    `sizes` are the time between groups, their number, and the most that a delay counts. `by_pair_s` holds one
    scenario's sum, the sum over all, and the worst; the last two are added to. Groups between the same two
    departures, both as planned and as run, have the same delay, so the work does not grow with their number.
    """
    group_s, groups, most_s = sizes[0], sizes[1], np.float32(sizes[2])
    time_s, earliest, later, from_station, _, _ = as_run
    due_s, earliest_due, later_due, from_station_due, _, _ = planned
    stations = len(earliest)
    for scenario in range(run_s.shape[1]):
        for node in range(len(run_s)):
            time_s[node] = run_s[node, scenario]
        route(ways, weights, as_run)
        total_s = 0.0
        for origin in range(stations):
            node, due, done = earliest[origin], earliest_due[origin], 0
            while done < groups:
                count = min(groups, min(time_s[node], due_s[due]) // group_s + 1) - done
                if count > 0:
                    for to in range(stations):
                        late_s = min(
                            max(from_station[node, to] - from_station_due[due, to], np.float32(0)), most_s
                        )
                        by_pair_s[0, origin, to] += count * np.float64(late_s)
                        by_pair_s[2, origin, to] = max(by_pair_s[2, origin, to], late_s)
                    done += count
                if time_s[node] < due_s[due]:
                    node = later[node]
                else:
                    due = later_due[due]
            for to in range(stations):
                total_s += shares[origin, to] * by_pair_s[0, origin, to]
                by_pair_s[1, origin, to] += by_pair_s[0, origin, to]
                by_pair_s[0, origin, to] = 0
        means_s[scenario] = total_s / groups


@compiled()
def fixed_path_delay(
    planned_s: Times, run_s: Times, nodes: Ints, weights: Floats, changes: Ints, prices: Floats
) -> float:
    """The sum over scenarios of the nodes' lateness by their weights, and of what the changes cost.

    A change is its two nodes and its least time. Its prices are for each second more of waiting, and for missing it.
    """
    scenarios, total = run_s.shape[1], 0.0
    for index in range(len(nodes)):
        node, late_s = nodes[index], 0
        for scenario in range(scenarios):
            late_s += run_s[node, scenario]
        total += weights[index] * (late_s - scenarios * planned_s[node])
    for index in range(len(changes)):
        tail, head, least_s = changes[index, 0], changes[index, 1], changes[index, 2]
        due_s, longer_s, missed = planned_s[head] - planned_s[tail], 0, 0
        for scenario in range(scenarios):
            gap_s = run_s[head, scenario] - run_s[tail, scenario]
            longer_s += max(gap_s - due_s, 0)
            missed += gap_s < least_s
        total += prices[index, 0] * longer_s + prices[index, 1] * missed
    return total


@compiled()
def push(shifts_s: Ints, tails: Ints, heads: Ints, least_s: Ints) -> None:
    """Raises shifts as little as it can, until each head's is at least `least_s` above its tail's."""
    has_moved = True
    while has_moved:
        has_moved = False
        for rule in range(len(tails)):
            if shifts_s[heads[rule]] < shifts_s[tails[rule]] + least_s[rule]:
                shifts_s[heads[rule]] = shifts_s[tails[rule]] + least_s[rule]
                has_moved = True
