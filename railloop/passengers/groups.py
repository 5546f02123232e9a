"""Sums journeys up into the groups that an optimiser weighs."""

from collections.abc import Iterator

import numpy as np

from railloop.passengers.router import Router
from railloop.passengers.stops import INSTANT_S, NONE, Stops
from railloop.schemas.demand import Floats, Ints
from railloop.schemas.journeys import Journeys, PassengerGroup, Transfer


def passenger_groups(reference: Journeys, router: Router, stranded_s: float) -> list[PassengerGroup]:
    """The journeys of the undisturbed run, with the price of each missed transfer.

    A price is the delay of the next best journey in the router's timetable, which is that of the latest
    run: the passenger gets off the feeder as it arrives there, and finds the planned train gone.
    """
    stops, courses = router.stops, reference.timetable.courses
    table, sizes = _alike(reference, stops)
    call_of = [
        (courses[course], call)
        for course, call in zip(stops.course.tolist(), stops.call.tolist(), strict=True)
    ]
    transfers: list[list[tuple[Transfer, float]]] = [[] for _ in sizes]
    for group, off, on, transfer_s, missed_s in _transfers(table, reference, router, stranded_s):
        (feeder, feeder_call), (course, call) = call_of[off], call_of[on]
        transfers[group].append((Transfer(feeder.id, feeder_call, course.id, call, transfer_s), missed_s))
    found = []
    for size, rows, priced in zip(sizes.tolist(), table.tolist(), transfers, strict=True):
        course, call = call_of[rows[2 * len(priced) + 1]]
        due_s = course.calls[call].arrival_s or 0
        found.append(
            PassengerGroup(
                size, course.id, call, due_s, tuple(c for c, _ in priced), tuple(p for _, p in priced)
            )
        )
    return found


def _alike(reference: Journeys, stops: Stops) -> tuple[Ints, Ints]:
    """A row for each group: its destination, then its alighting and boarding rows in turn. And their sizes."""
    rides = reference.rides
    board, alight = stops.rows(rides.course, rides.board), stops.rows(rides.course, rides.alight)
    leg = np.arange(len(board)) - np.searchsorted(rides.journey, rides.journey)
    table = np.full((len(reference), 2 * (leg.max(initial=0) + 1)), NONE)
    table[rides.journey, 2 * leg], table[rides.journey, 2 * leg + 1] = board, alight
    table[:, 0] = stops.stations(reference.demand.stations)[reference.demand.destination[reference.group]]
    counted = np.isfinite(reference.arrival_s) & (table[:, 1] != NONE) & (reference.counted > 0)
    order = np.flatnonzero(counted)[np.lexsort(table[counted].T)]
    firsts = np.flatnonzero(np.diff(table[order], axis=0, prepend=NONE).any(axis=1))
    return table[order[firsts]], np.add.reduceat(reference.passengers[order], firsts)


def _transfers(
    table: Ints, reference: Journeys, router: Router, stranded_s: float
) -> Iterator[tuple[int, int, int, float, float]]:
    """Each with its group, the rows at its two ends, the time that it needs, and the price of missing it."""
    stops, undisturbed = router.stops, Stops(reference.timetable, 0)
    # Journeys of another model may end far from the railway, so prices count from the last train.
    last = table[np.arange(len(table)), (table != NONE).sum(axis=1) - 1]
    arrival_s = router.finish_s(stops.station[last], undisturbed.arrival_s[last], table[:, 0])

    group, transfer = np.nonzero(table[:, 2::2] != NONE)
    off, on, destination = table[group, 2 * transfer + 1], table[group, 2 * transfer + 2], table[group, 0]
    station, time_s = stops.station[off], stops.arrival_s[off]
    instead = router.board(station, time_s, destination, stops.departure_s[on] + INSTANT_S, transferring=True)
    late_s = router.trace(station, time_s, destination, instead).arrival_s - arrival_s[group]
    missed_s = np.where(np.isfinite(late_s), np.maximum(late_s, 0), stranded_s)
    had_s = undisturbed.departure_s[on] - undisturbed.arrival_s[off]  # it was enough, by whatever means
    columns = group, off, on, np.minimum(stops.transfer_s(off, on), had_s), missed_s
    return zip(*(column.tolist() for column in columns), strict=True)


def next_best_arrivals_s(plans: Journeys, router: Router, late_s: float) -> Floats:
    """For each ride: when its passengers would arrive if they came this much too late for that train."""
    stops, rides, demand = router.stops, plans.rides, plans.demand
    destination = stops.stations(demand.stations)[demand.destination[plans.group[rides.journey]]]
    board = stops.rows(rides.course, rides.board)
    station, time_s = stops.station[board], stops.departure_s[board] + late_s + INSTANT_S
    return router.trace(station, time_s, destination, router.board(station, time_s, destination)).arrival_s
