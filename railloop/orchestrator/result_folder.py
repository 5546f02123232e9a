"""Writes results so that a failed run leaves earlier ones whole, and nobody else's files are lost."""

import json
import shutil
import tempfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import get_args

from railloop.schemas.errors import Place, refusal
from railloop.schemas.experiment import Objective

SUMMARY = "summary.json"
LAYOUT = "derived_layout.toml"

_VARIANTS = ("undisturbed", "uncontrolled", *get_args(Objective))
_VARIANT_FILES = (
    "calls.csv",
    "occupations.csv",
    "journeys.csv",
    "loads.csv",
    "timetable.xml",
    "messages.jsonl.gz",
)
# The summary is last, so that a folder with a summary is a whole one.
_FILES = (
    *(f"{variant}/{name}" for variant in _VARIANTS for name in _VARIANT_FILES),
    *(LAYOUT, "conflicts.csv", "timings.json", SUMMARY),
)


class ResultFolder:
    """Refuses a folder that cannot take the results, before the work begins."""

    def __init__(self, path: Path, inputs: Collection[Path]) -> None:
        self._path = path
        self._inputs = {each.resolve() for each in inputs}
        place = Place(str(path))
        existing = next(folder for folder in (path, *path.absolute().parents) if folder.exists())
        if not existing.is_dir():
            raise refusal(place, f"{str(existing)!r} is a file; name a folder for the results")
        for name in _FILES:
            if (path / name).resolve() in self._inputs and name != LAYOUT:
                raise refusal(place, f"{name} there is an input of this experiment; name another folder")
            taken = (path / name).exists() and (path / name).resolve() not in self._inputs
            if (taken and not self._holds_results()) or (path / name).parent.is_file():
                raise refusal(
                    place, f"{name} there is not railloop's, and would be lost; name another folder"
                )

    def _holds_results(self) -> bool:
        try:
            return {"format", "variants"}.issubset(json.loads((self._path / SUMMARY).read_bytes()))
        except (OSError, ValueError, TypeError):
            return False

    @contextmanager
    def replacing(self) -> Iterator[Path]:
        """Gives an empty folder to write into, and moves its files into place if all goes well."""
        try:
            self._path.mkdir(parents=True, exist_ok=True)
            draft = Path(tempfile.mkdtemp(prefix=".draft-", dir=self._path))
            try:
                yield draft
                self._move_in(draft)
            finally:
                shutil.rmtree(draft, ignore_errors=True)
        except OSError as error:
            raise refusal(
                Place(str(error.filename or self._path)),
                f"cannot be written ({error.strerror}); close it if it is open, or name another folder",
            ) from None

    def _move_in(self, draft: Path) -> None:
        """Sets the earlier files aside first, so that they can be put back if one of them is locked."""
        earlier = [
            n
            for n in reversed(_FILES)
            if (self._path / n).exists() and (self._path / n).resolve() not in self._inputs
        ]
        moves = [(self._path / name, draft / ".earlier" / name) for name in earlier]
        moves += [(draft / name, self._path / name) for name in _FILES if (draft / name).exists()]
        done = []
        try:
            for source, target in moves:
                target.parent.mkdir(parents=True, exist_ok=True)
                source.replace(target)
                done.append((source, target))
        except BaseException:
            for source, target in reversed(done):
                target.replace(source)
            raise
        for variant in (self._path / name for name in _VARIANTS):
            if variant.is_dir() and not any(variant.iterdir()):
                variant.rmdir()
