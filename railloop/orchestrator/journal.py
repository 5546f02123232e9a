"""The file that a run appends to as it goes, and from which it can be resumed. See docs/results.md."""

import contextlib
import json
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any, BinaryIO

from railloop.connectors.writing import writing
from railloop.simulation.store import ending_of, rows_of

JOURNAL = "unfinished.jsonl"

Line = Mapping[str, Any]

_ENDING = b'{"finished":'


class Journal:
    """A `Shelf` in one file: an opening line, and then the stages one after another.

    A stage counts only if it is whole. So a kill or a power cut can lose work, but cannot pass off half a stage as a
    whole one, and nothing need wait for the disk. `found` has the start and size of those that were there at first.
    """

    def __init__(self, path: Path, file: BinaryIO) -> None:
        self._path, self._file = path, file
        self.found: dict[str, tuple[int, int]] = {}
        self.has_stages = False

    @classmethod
    @contextlib.contextmanager
    def opened(cls, path: Path, opening: Line, *, resume: bool) -> Iterator["Journal"]:
        """Removes the file when the block succeeds, or fails with nothing to keep.

        With `resume`, the stages are kept if the file has this very opening.
        """
        with writing(path):
            if not (resume and read_opening(path) == opening):
                path.unlink(missing_ok=True)
            file = path.open("a+b")
        journal, has_succeeded = cls(path, file), False
        try:
            journal._take_up(opening)
            yield journal
            has_succeeded = True
        finally:
            with contextlib.suppress(OSError):
                file.close()
                if has_succeeded or not journal.has_stages:
                    path.unlink()

    def get(self, name: str) -> bytes | None:
        if name not in self.found:
            return None
        start, size = self.found[name]
        self._file.seek(start)
        return self._file.read(size)

    def put(self, name: str, stage: Callable[[], bytes]) -> None:
        self._append(stage())
        self.has_stages = True

    def _append(self, rows: bytes) -> None:
        with writing(self._path):
            self._file.write(rows)
            self._file.flush()

    def _take_up(self, opening: Line) -> None:
        """Finds the whole stages, and cuts off whatever follows them."""
        self.has_stages = True  # until it is known, lest an interruption here remove them
        self._file.seek(0)
        start, stage = len(self._file.readline()), bytearray()
        for row in self._file:
            stage += row
            if row.startswith(_ENDING):
                if (ending := ending_of(bytes(stage))) is None:
                    break
                self.found[ending["finished"]] = start, len(stage)
                start, stage = start + len(stage), bytearray()
        with writing(self._path):
            self._file.seek(start)
            self._file.truncate()
        if start == 0:
            self._append(rows_of([opening]))
        self.has_stages = bool(self.found)


def read_opening(path: Path) -> Line | None:
    """None if there is no such file, or its first line is not whole."""
    try:
        with path.open("rb") as file:
            return _parsed(file.readline())
    except OSError:
        return None


def _parsed(row: bytes) -> Line | None:
    try:
        line = json.loads(row)
    except ValueError:
        return None
    return line if isinstance(line, dict) and row.endswith(b"\n") else None
