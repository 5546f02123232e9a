"""From agents' executed plans back to plans."""

import math
from collections import defaultdict

from railloop.schemas.agents import STAGE_SUFFIX, Activity, AgentPlans, ExecutedPlans, Leg


def plans_of(executed: ExecutedPlans) -> AgentPlans:
    """What the agents did, as what they would do again. A day ends before its first unfinished leg."""
    steps: list[list[tuple[float, int, Activity | Leg]]] = [[] for _ in executed.persons]
    rides = defaultdict(list)
    for person, number, board, alight, alight_s in executed.rides[
        ["person", "departure", "board", "alight", "alight_s"]
    ].itertuples(index=False):
        rides[person].append((alight_s, executed.schedule.departures[number].profile, board, alight))
    for person, kind, end_s in executed.activities[["person", "type", "end_s"]].itertuples(index=False):
        is_stage = kind.endswith(STAGE_SUFFIX)
        activity = Activity(kind, None if is_stage or math.isnan(end_s) else end_s, 0 if is_stage else None)
        steps[person].append((len(steps[person]), 0, activity))
    legs = executed.legs.assign(place=executed.legs.groupby("person").cumcount()).dropna(subset="arrival_s")
    for person, place, mode, start_s, end_s in legs[
        ["person", "place", "mode", "departure_s", "arrival_s"]
    ].itertuples(index=False):
        taken = [
            Leg(mode, None, p.line, p.calls[a].track, p.calls[b].track)
            for off_s, p, a, b in rides[person]
            if start_s < off_s <= end_s
        ]
        steps[person] += [(place, 1, leg) for leg in taken or [Leg(mode, end_s - start_s)]]
    return {
        name: [step for *_, step in sorted(own, key=lambda each: each[:2])]
        for name, own in zip(executed.persons, steps, strict=True)
    }
