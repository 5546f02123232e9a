"""Small periodic networks, written in minutes as TimPassLib's files are, and an evaluator that takes no short cut."""

import heapq
import random
from itertools import pairwise, permutations

import numpy as np

from railloop.connectors.timpasslib import read_instance
from railloop.timetabling.problem import PeriodicProblem
from railloop.timetabling.router import Weights

THESIS = Weights(wait=2.5, transfer=2.5, transfer_penalty_s=600)

# A feeder from stop 1 reaches stop 2 at minute 10, and a train to stop 3 leaves there at 14.
# Each run has a minute to spare, and so has the change. Their events are 1, 2 and 3, 4.
FEEDER = [[(1, 0), (2, 10)], [(2, 14), (3, 24)]]


def write_instance(folder, lines, trips, period=30, more=()):
    """A line is its stops, each with its time, or its arrival and departure. `more` are further activities.

    A run may take a minute less or three more, a stop takes 1 to 5 minutes, and a change 3 or more.
    """
    events, activities = [], []
    for line, stops in enumerate(lines, start=1):
        own = [
            (kind, stop, line, time)
            for stop, *times in stops
            for kind, time in (("arrival", times[0]), ("departure", times[-1]))
        ][1:-1]
        for tail, ((kind, *_, start), (*_, end)) in enumerate(pairwise(own), start=len(events) + 1):
            bounds = (end - start - 1, end - start + 3) if kind == "departure" else (1, 5)
            activities.append(("drive" if kind == "departure" else "wait", tail, tail + 1, *bounds))
        events += own
    for (tail, one), (head, other) in permutations(enumerate(events, start=1), 2):
        if (one[0], other[0]) == ("arrival", "departure") and one[1] == other[1] and one[2] != other[2]:
            activities.append(("change", tail, head, 3, period + 2))
    tables = {
        "Config": [("period_length", period), ("ean_change_penalty", 5)],
        "Events": [(number, *event[:3], ">", 1) for number, event in enumerate(events, start=1)],
        "Activities": [(number, *each) for number, each in enumerate([*activities, *more], start=1)],
        "OD": [(*pair, count) for pair, count in trips.items()],
        "Timetable": [(number, event[3] % period) for number, event in enumerate(events, start=1)],
    }
    folder.mkdir(exist_ok=True)
    for name, rows in tables.items():
        (folder / f"{name}.csv").write_text("".join("; ".join(map(str, row)) + "\n" for row in rows))
    return folder


def problem_of(folder, timetable=None, **changes):
    """By default one group a period, for one period, and shifts of up to a minute."""
    instance = read_instance(folder, timetable)
    settings = {"weights": THESIS, "group_s": instance.network.period_s, "periods": 1, "warm_up": 1}
    settings |= {"shift_s": 60, "step_s": 60, "holds_evenly": False}
    return PeriodicProblem(instance.network, instance.trips, **(settings | changes))


def random_problem(folder, seed, lines=5, most_stops=4, **changes):
    """Lines among five stops, with headways and turns that the original keeps."""
    rng, period, made, times = random.Random(seed), 20, [], []
    for _ in range(lines):
        time, stops = rng.randrange(period), []
        for stop in rng.sample(range(1, 6), rng.randint(2, most_stops)):
            stops.append((stop, time, time + rng.randint(1, 3)))
            time = stops[-1][2] + rng.randint(2, 12)
        made.append(stops)
        times.append([time for _, *own in stops for time in own][1:-1])
    ends = np.cumsum([len(own) for own in times]).tolist()
    minute = [None, *(time for own in times for time in own)]
    more = [("turnaround", rng.choice(ends), rng.choice([0, *ends[:-1]]) + 1, 4, period + 3)]
    for _ in range(2 * lines):
        tail, head = rng.sample(range(1, len(minute)), 2)
        if 2 <= (minute[head] - minute[tail]) % period <= period - 2:
            more.append(("headway", tail, head, 2, period - 2))
    trips = {pair: rng.randint(1, 9) for pair in permutations(range(1, 6), 2)}
    return problem_of(write_instance(folder, made, trips, period, more), **changes)


def slow_times(problem, shifts_s, primary_s, periods):
    """The time of each event in each period, by raising times until every activity is long enough."""
    network, period_s = problem.network, problem.network.period_s
    phase_s = [event.time_s % period_s for event in network.events]
    nodes = [(period, event) for period in periods for event in range(len(phase_s))]
    time_s = {
        (period, event): period * period_s + phase_s[event] + shifts_s[event] for period, event in nodes
    }
    struck_s = dict(zip(nodes, primary_s, strict=True))
    waits = [(event, event, period_s, 1, False) for event in range(len(phase_s))]
    for each in network.activities:
        if each.kind not in ("change", "sync"):
            waits.append((each.tail, each.head, each.duration_s, each.lower_s, each.kind == "run"))
        if each.kind == "headway" and each.upper_s:
            waits.append((each.head, each.tail, period_s - each.duration_s, period_s - each.upper_s, False))
    before = None
    while time_s != before:
        before = dict(time_s)
        for period in periods:
            for tail, head, duration_s, least_s, is_run in waits:
                if (node := (period + (phase_s[tail] + duration_s) // period_s, head)) in time_s:
                    time_s[node] = max(time_s[node], time_s[period, tail] + least_s + is_run * struck_s[node])
    return time_s


def slow_journeys(problem, time_s, origin, start_s):
    """One group's least generalised time to each station, by Dijkstra's search over every train of every period."""
    network, weights, period_s = problem.network, problem.weights, problem.network.period_s
    periods = sorted({period for period, _ in time_s})
    queue = [
        (weights.wait * (at_s - start_s), node)
        for node, at_s in time_s.items()
        if network.events[node[1]].boards and network.events[node[1]].station == origin and at_s >= start_s
    ]
    heapq.heapify(queue)
    found, seen = {}, set()
    while queue:
        cost_s, node = heapq.heappop(queue)
        if node in seen:
            continue
        seen.add(node)
        event = network.events[node[1]]
        if event.alights:
            found.setdefault(event.station, cost_s)
        for each in (each for each in network.activities if each.tail == node[1]):
            if each.is_aboard:
                onward = node[0] + (event.time_s % period_s + each.duration_s) // period_s, each.head
                if onward in time_s:
                    heapq.heappush(queue, (cost_s + time_s[onward] - time_s[node], onward))
            for period in periods if each.kind == "change" else ():
                if (gap_s := time_s[period, each.head] - time_s[node]) >= each.lower_s:
                    changed_s = cost_s + weights.transfer * gap_s + weights.transfer_penalty_s
                    heapq.heappush(queue, (changed_s, (period, each.head)))
    return found
