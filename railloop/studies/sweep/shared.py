"""The simulations that a run takes over from other runs, and those that it hands on."""

import zlib
from collections.abc import Callable, Mapping

from railloop.simulation.store import UNHINDERED

Stages = dict[str, bytes]
"""Finished stages by name, compressed for the way between workers."""

UNCONTROLLED = "uncontrolled"


class NothingMoreToShareError(Exception):
    """The run has come to the first stage that is its own."""


class SharedStages:
    """A `Shelf` that holds the `given` stages, and gathers in `new` those that other runs can use."""

    def __init__(self, given: Mapping[str, bytes], *, hands_on: bool, stops_early: bool) -> None:
        self._given, self._hands_on, self._stops_early = given, hands_on, stops_early
        self.new: Stages = {}

    def get(self, name: str) -> bytes | None:
        if self._stops_early and not _is_shared(name):
            raise NothingMoreToShareError
        return zlib.decompress(self._given[name]) if name in self._given else None

    def put(self, name: str, stage: Callable[[], bytes]) -> None:
        if self._hands_on and _is_shared(name):
            self.new[name] = zlib.compress(stage(), 1)


def _is_shared(name: str) -> bool:
    return name.split()[0] in ("undisturbed", UNCONTROLLED, UNHINDERED)
