"""Writes results so that a failed run leaves earlier ones whole, and nobody else's files are lost."""

import json
import re
import shutil
import tempfile
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd

from railloop.connectors.file_record import (
    digest,
    is_inside,
    keep_copy,
    read_record,
    record_file,
    write_record,
)
from railloop.connectors.folder_lock import locked
from railloop.connectors.table_writer import write_table
from railloop.connectors.writing import writing
from railloop.schemas.errors import Place, refusal, some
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

    Only files that the command wrote, and that are unchanged since, are replaced or removed.
    A `reusable` file may be an input as well, when the user has corrected it. It is then kept as it is.
    `corrections` are inputs that the new files take up, so those are replaced, and a copy is kept.
    Release 0.1.0 kept no record of its files. Its results are taken to be the `unrecorded`, by default all `files`.
    What the same command left when it was killed is cleared away, and the results before it are put back.
    So the folder must be `locked`, which `opened` sees to.
    """

    def __init__(
        self,
        path: Path,
        command: str,
        files: Sequence[str],
        inputs: Collection[Path],
        reusable: Collection[str] = (),
        corrections: Collection[Path] = (),
        unrecorded: Sequence[str] | None = None,
    ) -> None:
        self._path, self._command, self._reusable = path, command, reusable
        self._summary, self._record = summary_file(command), record_file(command)
        self._sources = {each.resolve() for each in inputs}
        self._corrections = {each.resolve() for each in corrections}
        self._unrecorded = files if unrecorded is None else unrecorded
        self._files = []
        for name in (*files, self._summary):
            if (path / name).resolve() not in self._sources:
                self._files.append(name)
            elif name not in reusable:
                raise refusal(Place(str(path)), f"{name} there is an input; name another folder")
        self._draft_prefix = f".draft-{command}-"
        with writing(self._path):
            for draft in sorted(path.glob(f"{self._draft_prefix}*")):
                self._clear(draft)
            self._require_nothing_lost()

    @classmethod
    @contextmanager
    def opened(
        cls,
        path: Path,
        command: str,
        files: Sequence[str],
        inputs: Collection[Path],
        reusable: Collection[str] = (),
        corrections: Collection[Path] = (),
    ) -> Iterator["ResultFolder"]:
        """Keeps any other railloop out of the folder until the block ends."""
        with locked(path):
            yield cls(path, command, files, inputs, reusable, corrections)

    def _require_nothing_lost(self) -> None:
        place, holds_results, written = Place(str(self._path)), self._holds_results(), self._written()
        changed = []
        for name in self._files:
            file = self._path / name
            if not (file.exists() or file.parent.is_file()) or file.resolve() in self._corrections:
                continue
            if name not in written or not file.is_file() or (name == self._summary and not holds_results):
                raise refusal(
                    place,
                    f"{name} there is not from railloop {self._command}, and would be lost; "
                    "move it, or name another folder",
                )
            if written[name] is not None and written[name] != digest(file):
                changed.append(name)
        if changed:
            raise refusal(
                place,
                f"changes were made to {some(changed)} after railloop wrote there, and would be lost; "
                "move or delete what was changed, or name another folder",
            )

    def _written(self) -> dict[str, str | None]:
        """The digests of the earlier results, where they are known."""
        record = read_record(self._path, self._command)
        if record is None and self._holds_results():
            return dict.fromkeys([*self._unrecorded, self._summary])
        return record or {}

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
        """Sets the earlier files aside first, and lists the new ones, so that `_clear` can undo any part.

        The summary goes first and comes last, so that a folder with a summary is a whole one.
        """
        new = {name: digest(draft / name) for name in self._files if (draft / name).exists()}
        written = self._written()
        reused = {
            name: each for name, each in written.items() if (self._path / name).resolve() in self._sources
        }
        write_record(draft, self._command, {name: each for name, each in reused.items() if each} | new)
        going = [
            name
            for name in dict.fromkeys([self._summary, *written, *new])
            if name not in reused and (self._path / name).exists() and self._gives_way(name, written, new)
        ]
        coming = [self._record, *new]
        write_json(coming, draft / _MOVING)
        for name in (*going, self._record):
            if (self._path / name).exists():
                _move(self._path / name, draft / _EARLIER / name)
        for name in coming:
            _move(draft / name, self._path / name)

    def _gives_way(self, name: str, written: Mapping[str, str | None], new: Mapping[str, str | None]) -> bool:
        """Whether a file of the folder is to go. It is too late to refuse, so one of the user's is copied first."""
        file = self._path / name
        found = digest(file)
        if found is not None and found in (written.get(name), new.get(name)):
            return True
        is_for_correcting = name in self._reusable or file.resolve() in self._corrections
        if found is not None and name in written and written[name] is None and not is_for_correcting:
            return True
        if name in new:
            keep_copy(file)
        else:
            warnings.warn(
                f"{file} may hold your own work, and was kept. It is no part of the new results.",
                stacklevel=1,
            )
        return name in new

    def _clear(self, draft: Path) -> None:
        """Removes a draft, and undoes its moves unless the last was made. It may itself be cut short."""
        try:
            new = [*filter(is_inside, json.loads((draft / _MOVING).read_bytes()))]
        except (FileNotFoundError, NotADirectoryError, ValueError):  # nothing was moved
            new = []
        aside = draft / _EARLIER
        earlier = [file.relative_to(aside).as_posix() for file in aside.rglob("*") if file.is_file()]
        if new and (draft / self._summary).exists():
            for name in new:
                if not (draft / name).exists() and (self._path / name).exists():
                    _move(self._path / name, draft / name)
            for name in sorted(earlier, key=lambda name: (name == self._summary, name)):
                if not (self._path / name).exists():
                    _move(aside / name, self._path / name)
        if new:
            for folder in {(self._path / name).parent for name in (*new, *earlier)} - {self._path}:
                if folder.is_dir() and not folder.is_symlink() and not any(folder.iterdir()):
                    folder.rmdir()
            # First, because with half of the draft gone the list would tell of moves that were never made.
            (draft / _MOVING).unlink()
        shutil.rmtree(draft, ignore_errors=True)


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    source.replace(target)
