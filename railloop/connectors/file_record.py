"""The record of the files that a command wrote into a folder, by which it tells them from the user's."""

import hashlib
import json
import shutil
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import count
from pathlib import Path, PureWindowsPath

from railloop.schemas.errors import Place
from railloop.schemas.stored import require_format

_FORMAT = 1
_TIMINGS = "timings.json"


def record_file(command: str) -> str:
    return f".written-by-{command}"


def digest(file: Path) -> str | None:
    """None for what is no file. Timings count by their name alone, so that equal runs have equal records."""
    if not file.is_file():
        return None
    if file.name == _TIMINGS:
        return ""
    with file.open("rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest()


def read_record(folder: Path, command: str) -> dict[str, str | None] | None:
    """Each file's digest by its name. None if there is no record; a damaged one vouches for no file."""
    path = folder / record_file(command)
    try:
        record = json.loads(path.read_bytes())
        require_format(record["format"], _FORMAT, Place(str(path)))
        return {name: found for name, found in record["files"].items() if is_inside(name)}
    except FileNotFoundError:
        return None
    except (ValueError, TypeError, KeyError, AttributeError):
        return {}


def write_record(folder: Path, command: str, files: Mapping[str, str | None]) -> None:
    text = json.dumps({"format": _FORMAT, "files": files}, indent=2, sort_keys=True)
    (folder / record_file(command)).write_text(text + "\n", encoding="utf-8", newline="\n")


def is_inside(name: str) -> bool:
    """Whether a name stays within its folder, on any system."""
    path = PureWindowsPath(name)
    return bool(path.parts) and not path.anchor and ".." not in path.parts


def keep_copy(path: Path) -> None:
    """Copies a file or a folder that is about to be replaced, and warns of it."""
    names = (path.with_name(f"{path.stem}.kept-{number}{path.suffix}") for number in count(1))
    copy = next(name for name in names if not name.exists())
    if path.is_dir():
        shutil.copytree(path, copy)
    else:
        shutil.copy2(path, copy)
    warnings.warn(f"{path} may hold your own work, and was kept as {copy.name}.", stacklevel=1)


@contextmanager
def rewriting(folder: Path, command: str, names: Sequence[str]) -> Iterator[None]:
    """For files that are written in place. Keeps a copy of each that is not as recorded, and records the new."""
    record = read_record(folder, command) or {}
    for name in names:
        if (folder / name).is_file() and digest(folder / name) != record.get(name):
            keep_copy(folder / name)
    yield
    write_record(folder, command, record | {name: digest(folder / name) for name in names})
