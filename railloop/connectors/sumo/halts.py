"""The places at which SUMO must halt a train."""

from typing import NamedTuple

from railloop.operations.train_path import TrainPath

SAME_PLACE_M = 0.5
"""SUMO halts up to 0.1 m short of a stop, and cannot tell two stops apart that are about as near."""


class Halt(NamedTuple):
    """A stop in SUMO: the signal before the itinerary's `route`, or without one, the stop of a call."""

    at_m: float
    route: int | None = None


def halts_of(path: TrainPath) -> list[Halt]:
    """All beyond the first stop, in order."""
    stops = [Halt(path.calls_m[call]) for call in path.stops]
    # A signal at the very end of a platform holds the train at its stop.
    signals = [
        Halt(at_m, route)
        for route, at_m in enumerate(path.signals_m[:-1], 1)
        if not any(-SAME_PLACE_M / 2 < at_m - stop.at_m < SAME_PLACE_M for stop in stops)
    ]
    return sorted([*stops[1:], *signals], key=lambda halt: halt.at_m)
