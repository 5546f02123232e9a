"""Passengers' waiting time as a function of the trains' times, near those of a simulated run."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
import pandas as pd

from railloop.schemas.demand import Floats, Ints
from railloop.tms.retiming.traffic_state import RetimingState, SimulatedStop

_SMOOTHING_S = 150


@dataclass
class Waiting:
    """Seconds of waiting for each second by which an arrival or a departure is later, by row.

    `rates` are passengers a second who come between two departures and take the second. They wait half the
    square of that gap times the rate. `transfers` are the feeders and the trains that passengers change between.
    """

    by_arrival: defaultdict[int, float] = field(default_factory=lambda: defaultdict(float))
    by_departure: defaultdict[int, float] = field(default_factory=lambda: defaultdict(float))
    rates: defaultdict[tuple[int, int], float] = field(default_factory=lambda: defaultdict(float))
    transfers: set[tuple[int, int]] = field(default_factory=set)


def linear_waiting(state: RetimingState, stops: Mapping[int, SimulatedStop]) -> Waiting:
    """The form of Pardini Susacasa (2020, 3.29): between two arrivals at a platform, the mean of those whom the
    first left there and those whom the second found."""
    waiting, rides = Waiting(), state.rides
    left_s = state.calls["departure_s"].to_numpy()[rides["board"]]
    boarding = rides.groupby("board").indices
    for platform in state.platforms([stop for stop in stops.values() if stop.onward is not None]):
        own = np.concatenate([np.empty(0, int), *(boarding[s.row] for s in platform if s.row in boarding)])
        passengers, since_s = (rides[name].to_numpy()[own] for name in ("passengers", "since_s"))
        come, gone = _Tally(since_s, passengers), _Tally(left_s[own], passengers)
        for before, stop in zip([None, *platform], platform, strict=False):
            found = come.until(stop.arrival_s if stop.call else stop.departure_s) - gone.until(
                stop.departure_s - 0.01
            )
            left = come.until(before.departure_s) - gone.until(before.departure_s) if before else 0
            for each, sign in ((stop, 1), (before, -1)):
                if each is not None:
                    (waiting.by_arrival if each.call else waiting.by_departure)[each.row] += (
                        sign * (found + left) / 2
                    )
    return waiting


class _Tally:
    def __init__(self, times_s: Floats, passengers: Ints) -> None:
        order = np.argsort(times_s, kind="stable")
        self._times_s, self._totals = times_s[order], np.concatenate([[0], np.cumsum(passengers[order])])

    def until(self, time_s: float) -> int:
        return int(self._totals[np.searchsorted(self._times_s, time_s, side="right")])


def convex_waiting(state: RetimingState, stops: Mapping[int, SimulatedStop]) -> Waiting:
    """Every passenger of the run is priced until they board, and by the trains that go their way."""
    waiting, calls, rides = Waiting(), state.calls, state.rides
    transferring = rides[rides["feeder"] >= 0].groupby(["feeder", "board"])["passengers"].sum()
    for (feeder, board), passengers in zip(transferring.index, transferring.tolist(), strict=True):
        waiting.by_arrival[feeder] -= passengers
        waiting.by_departure[board] += passengers
        waiting.transfers.add((feeder, board))
    station, first = calls["station"].to_numpy(), rides[rides["feeder"] < 0]
    serving = _serving(stops)
    is_full = (calls["load"] >= calls["capacity"]).to_numpy()
    for ends, own in first.groupby([station[first["board"]], station[first["alight"]]]):
        _add_flow(waiting, own, serving[ends], is_full)
    return waiting


def _serving(stops: Mapping[int, SimulatedStop]) -> Mapping[object, list[SimulatedStop]]:
    """By two stations: the departures from the first that stop at the second, in order."""
    found: defaultdict[object, list[SimulatedStop]] = defaultdict(list)
    for stop in sorted(
        (each for each in stops.values() if each.onward is not None), key=lambda each: each.departure_s
    ):
        for station in dict.fromkeys(_stations_ahead(stop)):
            found[stop.course.calls[stop.call].station, station].append(stop)
    return found


def _stations_ahead(stop: SimulatedStop) -> Iterator[str]:
    course = stop.course
    return (
        course.calls[call].station
        for call in range(stop.call + 1, len(course.calls))
        if course.stops_at(call)
    )


def _add_flow(
    waiting: Waiting, rides: pd.DataFrame, trains: list[SimulatedStop], is_full: np.ndarray
) -> None:
    """Those of one ride wait for the first train that makes it, and some of them on until a later one."""
    since_s, passengers = rides["since_s"].to_numpy(), rides["passengers"].to_numpy()
    come, departures_s = _Tally(since_s, passengers), [stop.departure_s for stop in trains]
    first = np.minimum(np.searchsorted(departures_s, since_s - 0.01), len(trains) - 1)
    fresh = np.bincount(first, passengers, len(trains)).tolist()
    for board, count in rides.groupby("board")["passengers"].sum().items():
        waiting.by_departure[board] += count  # type: ignore[index]  # pandas does not know the labels' type
    span_s = since_s.min(), since_s.max()
    cleared_s = departures_s[-1]
    for place, (before, stop) in reversed(list(enumerate(pairwise(trains), start=1))):
        cleared_s = cleared_s if is_full[stop.row] else stop.departure_s
        if is_full[before.row] or stop.departure_s < span_s[0] or before.departure_s > span_s[1]:
            continue  # holding a full train lets nobody on
        start_s, end_s = before.departure_s - _SMOOTHING_S, stop.departure_s + _SMOOTHING_S
        rate = (come.until(end_s) - come.until(start_s)) / (end_s - start_s)
        waiting.rates[before.row, stop.row] += rate
        waiting.by_departure[stop.row] -= fresh[place]
        # Each who takes the earlier train makes room for one who had to wait until the queue had cleared.
        waiting.by_departure[before.row] -= rate * (cleared_s - stop.departure_s)
