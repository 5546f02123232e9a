"""The simulations that a run takes over from other runs, and those that it hands on."""

import json
import operator
import zlib
from collections.abc import Iterable, Mapping
from typing import Any

from railloop.orchestrator.journal import Line
from railloop.orchestrator.unhindered import is_alone

Stages = dict[str, bytes]
"""Finished stages by name, packed for the way between workers."""

UNCONTROLLED = "uncontrolled"


class NothingMoreToShareError(Exception):
    """The run has come to the first stage that is its own."""


class SharedStages:
    """A `StageStore` that holds the `given` stages, and gathers in `new` those that other runs can use."""

    def __init__(self, given: Mapping[str, bytes], *, hands_on: bool, stops_early: bool) -> None:
        self._given, self._hands_on, self._stops_early = given, hands_on, stops_early
        self._lines: list[Line] | None = None
        self.new: Stages = {}

    @property
    def endings(self) -> list[Line]:
        return [json.loads(stage.partition(b"\n")[0]) for stage in self._given.values()]

    def kept(self, name: str) -> tuple[list[dict[str, Any]], Line] | None:
        if name in self._given:
            ending, _, lines = self._given[name].partition(b"\n")
            return json.loads(zlib.decompress(lines)), json.loads(ending)
        is_shared = name in ("undisturbed", UNCONTROLLED) or is_alone(name)
        if self._stops_early and not is_shared:
            raise NothingMoreToShareError
        self._lines = [] if is_shared and self._hands_on else None
        return None

    def append(self, lines: Iterable[Line]) -> None:
        if self._lines is not None:
            self._lines += lines

    def finish(self, name: str, **facts: object) -> None:
        if self._lines is not None:
            lines = json.dumps(self._lines, default=operator.index).encode()  # NumPy's integers
            self.new[name] = json.dumps(facts).encode() + b"\n" + zlib.compress(lines, 1)
