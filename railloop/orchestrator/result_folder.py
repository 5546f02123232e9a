"""Writes results so that a failed run leaves earlier ones whole, and nobody else's files are lost."""

import json
import re
import shutil
import tempfile
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd

from railloop.connectors.table_writer import write_table
from railloop.connectors.writing import writing
from railloop.schemas.errors import Place, refusal
from railloop.schemas.stored import RESULTS_FORMAT, require_format, signature, summary_file
from railloop.settings.strategy import NAME

REPORT_FILES = ("report.html", "decisions.csv")

_EARLIER = ".earlier"
_MOVING = ".moving.json"


def write_json(data: object, path: Path) -> None:
    path.write_text(json.dumps(data, indent=2, ensure_ascii=False) + "\n", encoding="utf-8", newline="\n")


def earlier_variants(path: Path) -> list[str]:
    """Those of the results in a folder, whose files a new run replaces or removes."""
    try:
        names = json.loads((path / "summary.json").read_bytes())["variants"]
        return [name for name in names if re.fullmatch(NAME, name)]
    except (OSError, ValueError, TypeError, KeyError):
        return []


class ResultFolder:
    """Refuses a folder that cannot take a command's `files` and its summary, before the work begins.

    A `reusable` file may be an input as well, when the user has corrected it. It is then kept as it is.
    What the same command left when it was killed is cleared away, and the results before it are put back.
    """

    def __init__(
        self,
        path: Path,
        command: str,
        files: Sequence[str],
        inputs: Collection[Path],
        reusable: Collection[str] = (),
    ) -> None:
        self._path, self._command = path, command
        self._summary = summary_file(command)
        place = Place(str(path))
        existing = next(folder for folder in (path, *path.absolute().parents) if folder.exists())
        if not existing.is_dir():
            raise refusal(place, f"{str(existing)!r} is a file; name a folder for the results")
        sources = {each.resolve() for each in inputs}
        self._files = []  # the summary is last, so that a folder with a summary is a whole one
        for name in (*files, self._summary):
            if (path / name).resolve() not in sources:
                self._files.append(name)
            elif name not in reusable:
                raise refusal(place, f"{name} there is an input; name another folder")
        self._draft_prefix = f".draft-{command}-"
        with writing(self._path):
            for draft in sorted(path.glob(f"{self._draft_prefix}*")):
                self._clear(draft)
        for name in self._files:
            if ((path / name).exists() and not self._holds_results()) or (path / name).parent.is_file():
                raise refusal(
                    place,
                    f"{name} there is not from railloop {command}, and would be lost; name another folder",
                )

    def _holds_results(self) -> bool:
        """Those of a later railloop are refused, since some of their files would be left among the new."""
        path = self._path / self._summary
        try:
            summary = json.loads(path.read_bytes())
            writer, found = summary["command"], summary["format"]
        except (OSError, ValueError, TypeError, KeyError):
            return False
        if writer == self._command:
            require_format(found, RESULTS_FORMAT, Place(str(path)))
        return bool(writer == self._command)

    def write(
        self,
        tables: Mapping[str, pd.DataFrame],
        figures: Mapping[str, Any],
        then: Callable[[Path], object] | None = None,
    ) -> dict[str, Any]:
        """Writes tables and a summary of these figures, and returns the summary. `then` adds to the draft."""
        summary = {**signature(self._command), **figures}
        with self.replacing(summary) as draft:
            for name, table in tables.items():
                write_table(table, draft / f"{name}.csv")
            if then is not None:
                then(draft)
        return summary

    @contextmanager
    def replacing(self, summary: Mapping[str, Any]) -> Iterator[Path]:
        """Gives a folder with the summary to write into, and moves its files into place if all goes well."""
        with writing(self._path):
            self._path.mkdir(parents=True, exist_ok=True)
            draft = Path(tempfile.mkdtemp(prefix=self._draft_prefix, dir=self._path))
            try:
                write_json(summary, draft / self._summary)
                yield draft
                self._move_in(draft)
            finally:
                self._clear(draft)

    def _move_in(self, draft: Path) -> None:
        """Sets the earlier files aside first, and lists the new ones, so that `_clear` can undo any part."""
        new = [name for name in self._files if (draft / name).exists()]
        write_json(new, draft / _MOVING)
        for name in reversed(self._files):
            if (self._path / name).exists():
                _move(self._path / name, draft / _EARLIER / name)
        for name in new:
            _move(draft / name, self._path / name)

    def _clear(self, draft: Path) -> None:
        """Removes a draft, and undoes its moves unless the last was made. It may itself be cut short."""
        try:
            new = json.loads((draft / _MOVING).read_bytes())
        except (FileNotFoundError, NotADirectoryError, ValueError):  # nothing was moved
            new = []
        if new and (draft / self._summary).exists():
            for name in self._files:
                if name in new and not (draft / name).exists() and (self._path / name).exists():
                    _move(self._path / name, draft / name)
            for name in self._files:
                if (draft / _EARLIER / name).exists() and not (self._path / name).exists():
                    _move(draft / _EARLIER / name, self._path / name)
        if new:
            for folder in {(self._path / name).parent for name in self._files} - {self._path}:
                if folder.is_dir() and not folder.is_symlink() and not any(folder.iterdir()):
                    folder.rmdir()
            # First, because with half of the draft gone the list would tell of moves that were never made.
            (draft / _MOVING).unlink()
        shutil.rmtree(draft, ignore_errors=True)


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    source.replace(target)
