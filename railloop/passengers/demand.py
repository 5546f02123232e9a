"""From the flows of a demand file to groups of whole passengers with a time."""

from dataclasses import replace

import numpy as np

from railloop.schemas.clock import DAY_S, HOUR_S
from railloop.schemas.demand import Demand, Floats, Flows, Ints
from railloop.schemas.timetable import Timetable

# Per cent of a working day's journeys that begin in each hour from midnight, up to 01:00 of the next day.
WEEKDAY_PROFILE = (
    0, 0, 0, 0, 0.5, 2, 5, 10, 11.5, 6.5, 3.5, 3, 3.5, 3.5, 4, 5.5, 9, 12, 8.5, 4.5, 2.5, 2.2, 1.7, 0.9, 0.2,
)  # fmt: skip
MINUTE_S = 60
MOST_PASSENGERS = 10**15  # a float counts no further in whole numbers
MOST_POISSON_PASSENGERS = 5_000_000  # each is a group of one, and so takes memory


def demand_of(
    flows: Flows, timetable: Timetable, profile: tuple[float, ...] | None, scale: float, seed: int
) -> tuple[Demand, list[str]]:
    """The demand, and what was assumed for it. Flows without times are spread over the profile."""
    notes = [f"The demand was multiplied by {scale:g}."] * (scale != 1)
    scaled = flows.passengers * scale
    # Carrying the remainder from one flow to the next keeps the total.
    passengers = np.diff(np.floor(np.cumsum(scaled) + 0.5), prepend=0).astype(np.int64)
    if not np.allclose(passengers, scaled):
        notes.append("Fractions of passengers were rounded to whole ones, keeping the total.")
    if flows.time_s is not None:
        time_s = _in_service_day(flows.time_s, timetable, notes)
        demand = Demand(flows.stations, flows.origin, flows.destination, time_s, passengers, flows.agents)
        return demand.select(passengers > 0), notes
    weights = np.repeat(profile or WEEKDAY_PROFILE, HOUR_S // MINUTE_S).astype(float)
    if profile is None:
        weights = _within_service(weights, timetable)
        notes.append(
            "The OD matrix has no times. It was spread over the hours of service by an assumed weekday "
            "profile with two peaks, the same for every pair of stations (demand.profile)."
        )
    flow, minute, size = _spread(passengers, weights, np.random.default_rng([seed, 1]))
    time_s = (minute + 0.5) * MINUTE_S
    return Demand(flows.stations, flows.origin[flow], flows.destination[flow], time_s, size), notes


def poisson_arrivals(demand: Demand, slice_s: float, seed: int, replication: int) -> Demand:
    """Each group becomes a Poisson number of passengers, who come one by one within `slice_s` of its time."""
    rng = np.random.default_rng([seed, 2, replication])
    groups = np.repeat(np.arange(len(demand)), rng.poisson(demand.passengers))
    drawn = demand.select(groups)
    time_s = (drawn.time_s + slice_s * rng.random(len(groups))).round(1)
    return replace(drawn, time_s=time_s, passengers=np.ones(len(groups), dtype=np.int64))


def _in_service_day(time_s: Floats, timetable: Timetable, notes: list[str]) -> Floats:
    """00:15 is 24:15 if trains still run then, and none starts within the hour."""
    first_s, last_s = min(c.start_s for c in timetable.courses), max(c.end_s for c in timetable.courses)
    is_night = (time_s < first_s - HOUR_S) & (time_s + DAY_S < last_s)
    if is_night.any():
        notes.append(
            f"{is_night.sum()} times of the demand in the small hours were taken as the end of the day."
        )
    return time_s + DAY_S * is_night


def _within_service(weights: Floats, timetable: Timetable) -> Floats:
    """Cuts the weights of the minutes to the time from the first start of a train to the last."""
    starts = [int(course.start_s // MINUTE_S) for course in timetable.courses]
    first = max(0, min(starts) - 1)
    last = max(first + 1, max(starts))
    cut = np.zeros(last)
    cut[first : len(weights)] = weights[first:last]
    if not cut.any():
        cut[first:] = 1
    return cut


def _spread(passengers: Ints, weights: Floats, rng: np.random.Generator) -> tuple[Ints, Ints, Ints]:
    """Flow, minute and size of each group. A flow's passengers are evenly spaced, from a random start."""
    shares = np.cumsum(weights) / np.cumsum(weights)[-1]
    found = [np.empty((3, 0), dtype=np.int64)]
    for flow, (count, offset) in enumerate(
        zip(passengers.tolist(), rng.random(len(passengers)), strict=True)
    ):
        sizes = np.diff(np.floor(shares * count + offset), prepend=0).astype(np.int64)
        minutes = np.flatnonzero(sizes)
        found.append(np.array([np.full(len(minutes), flow), minutes, sizes[minutes]]))
    flow_of, minute, size = np.concatenate(found, axis=1)
    return flow_of, minute, size
