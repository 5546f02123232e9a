"""Sums journeys up into the groups that an optimiser weighs."""

from collections.abc import Iterator

import numpy as np

from railloop.passengers.router import Router
from railloop.passengers.stops import INSTANT_S, NONE, Stops
from railloop.schemas.demand import Floats, Ints
from railloop.schemas.journeys import Journeys, PassengerGroup, Transfer
from railloop.schemas.timetable import Course


def passenger_groups(
    reference: Journeys, router: Router, stranded_s: float, latest: Journeys | None = None
) -> list[PassengerGroup]:
    """The journeys of the undisturbed run, with the price of each missed transfer.

    Those who took other trains in the `latest` run, and missed no transfer there, are counted on those trains.
    A price is the delay of the next best journey in the router's timetable, which is that of the latest
    run: the passenger gets off the feeder as it arrives there, and finds the planned train gone.
    """
    stops, courses = router.stops, reference.timetable.courses
    table, sizes, due_s = _alike(reference, latest, router)
    call_of = [
        (courses[course], call)
        for course, call in zip(stops.course.tolist(), stops.call.tolist(), strict=True)
    ]
    transfers: list[list[tuple[Transfer, float]]] = [[] for _ in sizes]
    for group, off, on, transfer_s, missed_s in _transfers(table, due_s, reference, router, stranded_s):
        (feeder, feeder_call), (course, call) = call_of[off], call_of[on]
        transfers[group].append((Transfer(feeder.id, feeder_call, course.id, call, transfer_s), missed_s))
    found = []
    for size, rows, own_s, priced in zip(
        sizes.tolist(), table.tolist(), due_s.tolist(), transfers, strict=True
    ):
        course, call = call_of[rows[2 * len(priced) + 1]]
        found.append(
            PassengerGroup(
                size, course.id, call, own_s, tuple(c for c, _ in priced), tuple(p for _, p in priced)
            )
        )
    return found


def _alike(reference: Journeys, latest: Journeys | None, router: Router) -> tuple[Ints, Ints, Floats]:
    """A row for each group, as in `_rows_of`. And their sizes, and when each is due to leave its last train."""
    stops, courses = router.stops, reference.timetable.courses
    legs = max(np.bincount(each.rides.journey).max(initial=1) for each in (reference, latest or reference))
    table = _rows_of(reference, np.arange(len(courses)), stops, legs)
    arrivals_s = np.array(
        [courses[c].calls[n].arrival_s or 0 for c, n in zip(stops.course, stops.call, strict=True)]
    )
    sizes, due_s = reference.passengers, arrivals_s[_last(table)]
    is_kept = np.isfinite(reference.arrival_s) & (table[:, 1] != NONE) & (reference.counted > 0)
    if latest is not None:
        # Only a group of the demand that travelled as one has one time at which it is due.
        groups = len(reference.demand)
        earliest_s, latest_s = np.full(groups, np.inf), np.full(groups, -np.inf)
        np.minimum.at(earliest_s, reference.group, np.where(is_kept, due_s, -np.inf))
        np.maximum.at(latest_s, reference.group, due_s)
        ends_at = np.full(groups, NONE)
        ends_at[reference.group] = stops.station[_last(table)]
        number = {(course.id, *_pattern(course)): index for index, course in enumerate(courses)}
        numbers = np.array([number.get((c.id, *_pattern(c)), NONE) for c in latest.timetable.courses])
        other = _rows_of(latest, numbers, stops, legs)
        is_astray = (
            latest.broken
            | np.isinf(latest.arrival_s)
            | (stops.station[_last(other)] != ends_at[latest.group])
        )
        is_astray[latest.rides.journey[numbers[latest.rides.course] == NONE]] = True
        moves = (earliest_s == latest_s) & (np.bincount(latest.group, is_astray, groups) == 0)
        table, sizes = np.concatenate([table, other]), np.concatenate([sizes, latest.passengers])
        due_s = np.concatenate([due_s, latest_s[latest.group]])
        is_kept = np.concatenate([is_kept & ~moves[reference.group], moves[latest.group]])
    keys = np.column_stack([due_s, table])
    order = np.flatnonzero(is_kept)[np.lexsort(keys[is_kept].T)]
    firsts = np.flatnonzero(np.diff(keys[order], axis=0, prepend=NONE).any(axis=1))
    return table[order[firsts]], np.add.reduceat(sizes[order], firsts), due_s[order[firsts]]


def _rows_of(journeys: Journeys, numbers: Ints, stops: Stops, legs: int) -> Ints:
    """For each journey: its destination, then its alighting and boarding rows in turn.

    `numbers` leads from the journeys' courses to those of the stops.
    """
    rides, demand = journeys.rides, journeys.demand
    board, alight = (stops.rows(numbers[rides.course], call) for call in (rides.board, rides.alight))
    leg = np.arange(len(board)) - np.searchsorted(rides.journey, rides.journey)
    table = np.full((len(journeys), 2 * legs), NONE)
    table[rides.journey, 2 * leg], table[rides.journey, 2 * leg + 1] = board, alight
    table[:, 0] = stops.stations(demand.stations)[demand.destination[journeys.group]]
    return table


def _last(table: Ints) -> Ints:
    """The row at which each leaves its last train."""
    return np.asarray(table[np.arange(len(table)), np.maximum(1, (table != NONE).sum(axis=1) - 1)])


def _pattern(course: Course) -> Iterator[tuple[str, bool]]:
    return ((call.station, call.stops) for call in course.calls)


def _transfers(
    table: Ints, due_s: Floats, reference: Journeys, router: Router, stranded_s: float
) -> Iterator[tuple[int, int, int, float, float]]:
    """Each with its group, the rows at its two ends, the time that it needs, and the price of missing it."""
    stops, undisturbed = router.stops, Stops(reference.timetable, 0)
    # Journeys of another model may end far from the railway, so prices count from the last train.
    arrival_s = router.finish_s(stops.station[_last(table)], due_s, table[:, 0])

    group, transfer = np.nonzero(table[:, 2::2] != NONE)
    off, on, destination = table[group, 2 * transfer + 1], table[group, 2 * transfer + 2], table[group, 0]
    station, time_s = stops.station[off], stops.arrival_s[off]
    instead = router.board(station, time_s, destination, stops.departure_s[on] + INSTANT_S, transferring=True)
    late_s = router.trace(station, time_s, destination, instead).arrival_s - arrival_s[group]
    missed_s = np.where(np.isfinite(late_s), np.maximum(late_s, 0), stranded_s)
    had_s = undisturbed.departure_s[on] - undisturbed.arrival_s[off]  # it was enough, by whatever means
    had_s[had_s < 0] = np.inf  # it is possible only now that trains are late
    columns = group, off, on, np.minimum(stops.transfer_s(off, on), had_s), missed_s
    return zip(*(column.tolist() for column in columns), strict=True)


def next_best_arrivals_s(plans: Journeys, router: Router, late_s: float) -> Floats:
    """For each ride: when its passengers would arrive if they came this much too late for that train."""
    stops, rides, demand = router.stops, plans.rides, plans.demand
    destination = stops.stations(demand.stations)[demand.destination[plans.group[rides.journey]]]
    board = stops.rows(rides.course, rides.board)
    station, time_s = stops.station[board], stops.departure_s[board] + late_s + INSTANT_S
    return router.trace(station, time_s, destination, router.board(station, time_s, destination)).arrival_s
