"""Keeps finished stages by name, so that none is worked out twice: whole runs, unhindered runs and solves.

A stage is JSON lines, and an ending with their checksum. It is the same on every shelf: a run's journal, the cache
of unhindered runs, or the memory that a sweep's runs share. One that is cut short or damaged is worked out again.
"""

import contextlib
import hashlib
import json
import operator
import zlib
from collections.abc import Callable, Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any, Protocol, TypeVar

from railloop.connectors.writing import writing
from railloop.schemas.problem import Event, Plan, Solution
from railloop.schemas.record import CourseRecord
from railloop.simulation.forking import Shared
from railloop.simulation.log import entry_of, line_of
from railloop.simulation.rail_link import RailLink
from railloop.simulation.run import Run
from railloop.simulation.world import World

UNHINDERED = "unhindered"
"""What the names of unhindered runs begin with."""

_Result = TypeVar("_Result")
_encode = json.JSONEncoder(separators=(",", ":"), default=operator.index).encode  # NumPy's integers


def rows_of(lines: Iterable[object]) -> bytes:
    return "".join(f"{_encode(line)}\n" for line in lines).encode()


def ending_of(stage: bytes) -> dict[str, Any] | None:
    """None unless the stage is whole."""
    start = stage.rfind(b"\n", 0, -1) + 1
    with contextlib.suppress(ValueError, TypeError, KeyError):
        ending: dict[str, Any] = json.loads(stage[start:])
        if stage.endswith(b"\n") and ending["crc32"] == zlib.crc32(memoryview(stage)[:start]):
            return ending
    return None


def stage_name(words: str, *given: object) -> str:
    """With a hash of what the stage is given. So if an earlier one answers otherwise, this one is run again."""
    return f"{words} {hashlib.sha256(repr(given).encode()).hexdigest()[:32]}"


class Shelf(Protocol):
    def get(self, name: str) -> bytes | None: ...

    def put(self, name: str, stage: Callable[[], bytes]) -> None:
        """It need not keep the stage, and then does not ask for its bytes."""


class CacheFolder:
    """A `Shelf` with a file for each stage, which many runs may use at once."""

    def __init__(self, path: Path) -> None:
        self._path = path

    def get(self, name: str) -> bytes | None:
        with contextlib.suppress(OSError):
            return (self._path / f"{name}.jsonl").read_bytes()
        return None

    def put(self, name: str, stage: Callable[[], bytes]) -> None:
        with writing(self._path, "change rail.cache"):
            self._path.mkdir(parents=True, exist_ok=True)
            (self._path / f"{name}.jsonl").write_bytes(stage())


class Store(Shared):
    """Unhindered runs go into the `cache` if there is one, and all else on the `shelf`."""

    def __init__(self, rail: RailLink, shelf: Shelf | None = None, cache: Shelf | None = None) -> None:
        self.rail, self._shelf, self._cache = rail, shelf, cache

    def run(self, name: str, world: World, simulate: Callable[[], Run], *given: object) -> Run:
        return self._stage(
            name,
            given,
            simulate,
            lambda run: map(line_of, run.log),
            lambda lines: Run.from_log(world, map(entry_of, lines)),
        )

    def unhindered(self, measure: Callable[[], CourseRecord], *given: object) -> CourseRecord:
        return self._stage(
            UNHINDERED,
            given,
            measure,
            lambda record: [asdict(record)],
            lambda lines: CourseRecord(**lines[0]),
        )

    def solution(self, name: str, solve: Callable[[], Solution], *given: object) -> Solution:
        return self._stage(f"solve {name}", given, solve, _lines_of_solution, _solution_of)

    def _stage(
        self,
        words: str,
        given: tuple[object, ...],
        work: Callable[[], _Result],
        write: Callable[[_Result], Iterable[object]],
        read: Callable[[list[Any]], _Result],
    ) -> _Result:
        shelf = (self._cache if words == UNHINDERED else None) or self._shelf
        if shelf is None:
            return work()
        name = stage_name(words, *given) if given else words
        if (stage := shelf.get(name)) and (ending := ending_of(stage)):
            if shelf is self._shelf:  # what a simulator found out on another day need not hold now
                self.rail.recall(ending["warnings"], ending["withdrawn"])
            return read([json.loads(row) for row in stage.splitlines()[:-1]])
        result = work()

        def packed() -> bytes:
            rows, findings = (
                rows_of(write(result)),
                {"warnings": self.rail.warnings, "withdrawn": self.rail.withdrawn},
            )
            return rows + rows_of([{"finished": name, "crc32": zlib.crc32(rows), **findings}])

        shelf.put(name, packed)
        return result


def _lines_of_solution(solution: Solution) -> list[object]:
    plan = solution.plan
    return [
        {
            "events": plan.events,
            "cost": plan.cost,
            "dropped": sorted(plan.dropped_transfers),
            "bound": solution.bound,
        }
    ]


def _solution_of(lines: list[Any]) -> Solution:
    (line,) = lines
    events = tuple(Event(*event) for event in line["events"])
    return Solution(Plan(events, line["cost"], frozenset(line["dropped"])), line["bound"])
