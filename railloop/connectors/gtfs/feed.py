"""The files of a feed, in a zip or a folder."""

from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

from railloop.connectors.archives import files_in, member_of, opened_zip
from railloop.connectors.limits import number_within
from railloop.connectors.tables import Table
from railloop.connectors.text import decode, read_bytes
from railloop.schemas.errors import Place, did_you_mean, refusal
from railloop.schemas.fields import MOST_NUMBER

_ANCHOR = "stop_times.txt"


class Feed:
    """Gives the rows of each file. `notes` gathers what was assumed while reading."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.notes: list[str] = []
        self._archive = None if path.is_dir() else opened_zip(read_bytes(path), str(path))
        members = [PurePosixPath(name) for name in self._members()]
        folders = sorted(member.parent for member in members if member.name.lower() == _ANCHOR)
        if len(folders) != 1:
            found = "several feeds" if folders else f"no {_ANCHOR}"
            raise refusal(Place(str(path)), f"holds {found}; name the zip or folder of one GTFS feed")
        self._files = {member.name.lower(): str(member) for member in members if member.parent == folders[0]}

    def _members(self) -> list[str]:
        if self._archive is not None:
            return files_in(self._archive)
        files = [*self.path.glob("*")] if (self.path / _ANCHOR).exists() else [*self.path.glob("*/*")]
        return [file.relative_to(self.path).as_posix() for file in files if "__MACOSX" not in file.parts]

    def __contains__(self, name: str) -> bool:
        return name in self._files

    def place(self, name: str, line: int | None = None) -> Place:
        return Place(str(self.path / self._files.get(name, name)), line)

    def _read(self, name: str) -> bytes:
        if self._archive is None:
            return read_bytes(self.path / self._files[name])
        return member_of(self._archive, self._files[name], self.place(name))

    def rows(
        self, name: str, required: Sequence[str], optional: Sequence[str] = (), *, needed: bool = True
    ) -> Iterator[tuple[Place, list[str]]]:
        """The cells of these columns in each row. A file that is not `needed` may be absent or empty."""
        if name not in self:
            if needed:
                hint = did_you_mean(name, self._files).replace("did you mean", "the nearest is").rstrip("?")
                raise refusal(Place(str(self.path)), f"the feed has no {name}{hint}")
            return
        text = decode(self._read(name), self.place(name).file)
        self.notes += text.notes
        if needed or text.content.strip():
            for line, cells in Table(text).records(required, optional):
                yield Place(text.name, line), cells


def number(cell: str, column: str, place: Place, most: float = MOST_NUMBER) -> float:
    """A number in GTFS's own spelling, no further than `most` from 0."""
    try:
        return number_within(cell, -most, most)
    except ValueError as error:
        raise refusal(place, f"{column} {cell!r} {error}") from None
