"""Schedule-based routing by generalised time.

The generalised time of a journey is its time aboard, plus weighted time waiting and walking, plus a
penalty for each transfer. One scan of the departures from last to first finds the best way on from every
train to a batch of destinations. Ties go to staying aboard, unless that means riding back, and then to the earlier train.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple

import numpy as np

from railloop.passengers.stops import NONE, Onward, Stops
from railloop.schemas.demand import Flags, Floats, Ints
from railloop.settings.experiment import PassengerSettings

if TYPE_CHECKING:
    from railloop.passengers.scan import Choices

_BATCH = 64
_TIE_S = 1e-6


class Trace(NamedTuple):
    """The rides of the best journeys, leg by leg: who takes each, and the rows at both ends."""

    legs: list[tuple[Ints, Ints, Ints]]
    arrival_s: Floats


class Router:
    """Answers for many passengers at once. Destinations are scanned when first asked for."""

    def __init__(self, stops: Stops, settings: PassengerSettings) -> None:
        self.stops, self._settings = stops, settings
        self._wait_weight = settings.wait_weight
        self._penalty_s = settings.transfer_penalty_s
        self._batches: dict[int, Choices] = {}

    def __getstate__(self) -> dict[str, object]:
        """The scans are large, and can be made again."""
        return vars(self) | {"_batches": {}}

    def over(self, stops: Stops) -> "Router":
        """For the same passengers on other trains."""
        return Router(stops, self._settings)

    @cached_property
    def _onward(self) -> Onward:
        return self.stops.onward()

    def _finishes_s(self, destinations: Ints) -> Floats:
        """By station and destination: what remains on alighting if no other train is taken."""
        stops = self.stops
        finish_s = np.full((len(stops.walk_to), len(destinations)), np.inf)
        for column in range(stops.walk_to.shape[1]):
            reaches = stops.walk_to[:, column, None] == destinations
            walk_s = self._wait_weight * stops.walk_s[:, column, None] if column else 0
            finish_s = np.where(reaches, walk_s, finish_s)
        return finish_s

    def _scan(self, batch: int) -> "Choices":
        from railloop.passengers.scan import scan  # which loads numba

        destinations = np.arange(batch * _BATCH, min((batch + 1) * _BATCH, len(self.stops.walk_to)))
        finish_s = self._finishes_s(destinations)
        return scan(self.stops, self._onward, finish_s, self._wait_weight, self._penalty_s, _TIE_S)

    def _batches_of(self, destination: Ints) -> Iterator[tuple["Choices", Flags, Ints]]:
        batch, column = np.divmod(destination, _BATCH)
        for number in np.flatnonzero(np.bincount(batch)).tolist():
            if number not in self._batches:
                self._batches[number] = self._scan(number)
            yield self._batches[number], batch == number, column[batch == number]

    def _choice(self, table: Literal["alight", "transfer", "board"], row: Ints, destination: Ints) -> Ints:
        found = np.empty(len(row), dtype=np.int64)
        for choices, members, column in self._batches_of(destination):
            found[members] = getattr(choices, table)[row[members], column]
        return found

    def alight(self, board: Ints, destination: Ints) -> Ints:
        """Where to get off, for those aboard as a train leaves a row. NONE if it leads nowhere."""
        return self._choice("alight", board, destination)

    def transfer(self, alight: Ints, destination: Ints) -> Ints:
        """What to board after getting off at a row. NONE at the journey's end."""
        return self._choice("transfer", alight, destination)

    def finish_s(self, station: Ints, time_s: Floats, destination: Ints) -> Floats:
        """The arrival without another train: at once, on foot, or never."""
        return time_s + np.where(station == destination, 0, self.stops.walking_s(station, destination))

    def board(
        self, station: Ints, time_s: Floats, destination: Ints, not_before_s: Floats | float = -np.inf, *,
        transferring: bool = False,
    ) -> Ints:  # fmt: skip
        """The train to take from a station. NONE if there is none, or if walking is better.

        Those who are `transferring` have just left a train, and need the transfer time.
        """
        stops = self.stops
        best = np.full(len(station), NONE)
        best_s = self._wait_weight * self.finish_s(station, time_s, destination)
        for option in range(stops.walk_to.shape[1]):
            ready_s = time_s + (stops.walk_s[station, option] if option or transferring else 0)
            first = stops.first_departure(stops.walk_to[station, option], np.maximum(ready_s, not_before_s))
            cost_s = np.empty(len(station))
            for choices, members, column in self._batches_of(destination):
                cost_s[members] = (
                    choices.board_cost_s[first[members], column] + transferring * self._penalty_s
                )
            better = cost_s < best_s - _TIE_S
            best = np.where(better, self._choice("board", first, destination), best)
            best_s = np.minimum(best_s, cost_s)
        return best

    def trace(self, station: Ints, time_s: Floats, destination: Ints, board: Ints) -> Trace:
        """Follows passengers from their first train, or from their station if they take none."""
        arrival_s = self.finish_s(station, time_s, destination)
        legs = []
        who = np.flatnonzero(board != NONE)
        board = board[who]
        while len(who):
            alight = self.alight(board, destination[who])
            legs.append((who, board, alight))
            arrival_s[who] = self.finish_s(
                self.stops.station[alight], self.stops.arrival_s[alight], destination[who]
            )
            board = self.transfer(alight, destination[who])
            who, board = who[board != NONE], board[board != NONE]
        return Trace(legs, arrival_s)
