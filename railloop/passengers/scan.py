"""The router's scan of the departures, compiled: its work is the stops times the destinations."""

from typing import NamedTuple

import numpy as np

from railloop.passengers.stops import NONE, Onward, Stops
from railloop.schemas.compiled import compiled
from railloop.schemas.demand import Flags, Floats, Ints


class Choices(NamedTuple):
    """By row and destination. The extra last row is what NONE reads: no way on."""

    alight: Ints  # where to leave the train that departs at this row
    transfer: Ints  # what to board after alighting at this row
    board: Ints  # the best of this and the later departures from the station
    board_cost_s: Floats  # its generalised time, with the wait counted from midnight


class _Rows(NamedTuple):
    """The columns of `Stops` that the scan reads, in a form that numba takes."""

    by_time: Ints
    station: Ints
    arrival_s: Floats
    departure_s: Floats
    boarding: Flags
    alighting: Flags
    through: Ints
    next_at_station: Ints


def scan(
    stops: Stops, onward: Onward, finish_s: Floats, wait_weight: float, penalty_s: float, tie_s: float
) -> Choices:
    """`finish_s` has a column for each destination."""
    shape = len(stops) + 1, finish_s.shape[1]
    alight, transfer, board = (np.full(shape, NONE, dtype=np.int32) for _ in range(3))
    choices = Choices(alight, transfer, board, np.full(shape, np.inf))  # type: ignore[arg-type]  # halves the memory
    # Another layout or type of any argument would be compiled anew.
    rows = _Rows(*(np.ascontiguousarray(getattr(stops, name)) for name in _Rows._fields))
    _fill(
        choices, np.full(shape, np.inf), rows, onward, finish_s, float(wait_weight), float(penalty_s), tie_s
    )
    return choices


@compiled(nogil=True)
def _fill(
    choices: Choices, aboard_cost_s: Floats, rows: _Rows, onward: Onward, finish_s: Floats,
    wait_weight: float, penalty_s: float, tie_s: float,
) -> None:  # fmt: skip
    alight, transfer, board, board_cost_s = choices
    arrival_s, departure_s = rows.arrival_s, rows.departure_s
    for row in rows.by_time[::-1]:
        end, later = row + 1, rows.next_at_station[row]
        for to in range(finish_s.shape[1]):
            cost_s = aboard_cost_s[end, to] + (departure_s[end] - arrival_s[end])
            alight[row, to] = alight[end, to]
            off_s = finish_s[rows.station[end], to] if rows.alighting[end] else np.inf
            for portion in range(rows.through.shape[1]):
                through = rows.through[end, portion]
                option_s = aboard_cost_s[through, to] + departure_s[through] - arrival_s[end]
                if option_s < off_s - tie_s:
                    off_s, transfer[end, to] = option_s, through
            if rows.alighting[end]:
                for place in range(onward.starts[end], onward.starts[end + 1]):
                    allowed = onward.allowed[place]
                    wait_s = departure_s[allowed] - arrival_s[end]
                    option_s = aboard_cost_s[allowed, to] + penalty_s + wait_weight * wait_s
                    if option_s < off_s - tie_s:
                        off_s, transfer[end, to] = option_s, allowed
                for walk in range(onward.first.shape[1]):
                    first = onward.first[end, walk]
                    option_s = board_cost_s[first, to] + (penalty_s - wait_weight * arrival_s[end])
                    if option_s < off_s - tie_s:
                        off_s, transfer[end, to] = option_s, board[first, to]
            # One who would only meet the next train further on, and ride back in it, waits for it here.
            onto = transfer[end, to]
            turns_back = onto > 0 and cost_s < np.inf and rows.station[onto - 1] == rows.station[end + 1]
            if off_s < cost_s + (tie_s if turns_back else -tie_s):
                alight[row, to] = end
            cost_s = min(cost_s, off_s)
            aboard_cost_s[row, to] = cost_s + (arrival_s[end] - departure_s[row])
            own_s = aboard_cost_s[row, to] + wait_weight * departure_s[row]
            if rows.boarding[row] and own_s <= board_cost_s[later, to] + tie_s and own_s < np.inf:
                board[row, to], board_cost_s[row, to] = row, own_s
            else:
                board[row, to], board_cost_s[row, to] = board[later, to], board_cost_s[later, to]
