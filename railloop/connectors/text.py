"""The one way in for the bytes and the text of a user's file."""

import codecs
import sys
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from railloop.connectors.compression import DamagedError, unpacked_chunks
from railloop.connectors.limits import require_room_for
from railloop.connectors.workbook import is_workbook, sheet_as_text
from railloop.schemas.errors import Place, did_you_mean, refusal

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True, slots=True)
class Text:
    """A decoded file. `name` is what errors call it, and `notes` say what was assumed about it.

    `delimiter` is given where it is known what cuts the cells.
    """

    name: str
    content: str
    notes: tuple[str, ...] = ()
    delimiter: str | None = None


def require_file(path: Path, named_at: Place | None = None) -> None:
    """Refuses a path that does not exist, and names the nearest that does."""
    if not path.exists():
        neighbours = [other.name for other in path.parent.glob("*")]
        raise refusal(named_at, f"there is no file {str(path)!r}{did_you_mean(path.name, neighbours)}")


def read_bytes(path: Path) -> bytes:
    """The file's content, unpacked if it is compressed."""
    if path.is_file():
        require_room_for(str(path), path.stat().st_size)
    return read_head(path, sys.maxsize)


def read_head(path: Path, size: int) -> bytes:
    """Up to so many bytes of the unpacked content."""
    require_file(path)
    data = bytearray()
    try:
        for chunk in unpacked_chunks(path):
            data += chunk
            if len(data) >= size:
                return bytes(data[:size])
            require_room_for(str(path), len(data))
    except DamagedError as error:
        if size == sys.maxsize or not data:
            raise refusal(Place(str(path)), f"{error}; copy the file again") from None
    return bytes(data)


def read_text(path: Path) -> Text:
    """A workbook gives the text of its sheet."""
    data = read_bytes(path)
    if not is_workbook(data):
        return decode(data, str(path))
    content, others = sheet_as_text(data, str(path))
    note = f"Only the first sheet of {path.name} was read, and not {', '.join(map(repr, others))}."
    return Text(str(path), unicodedata.normalize("NFC", content), (note,) * bool(others), ",")


def decode(data: bytes, name: str, *, is_whole: bool = True) -> Text:
    """Decodes by byte-order mark, else as UTF-8, else as Windows-1252. Lines end in LF afterwards."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    notes: tuple[str, ...] = ()
    try:
        content = codecs.getincrementaldecoder(marked or _unmarked_encoding(data))().decode(data, is_whole)
    except UnicodeDecodeError as error:
        if marked:
            place = Place(name, data.count(b"\n", 0, error.start) + 1)
            raise refusal(place, f"is not valid {marked}; save it again as UTF-8") from None
        content = data.decode("cp1252", errors="replace")
        notes = (f"{Path(name).name} is not UTF-8, and was read as Windows-1252.",)
    if "\0" in content:
        raise refusal(Place(name), "is not a text file; save it as UTF-8 text")
    content = content.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    return Text(name, unicodedata.normalize("NFC", content), notes)


def _unmarked_encoding(data: bytes) -> str:
    """UTF-16 shows itself by a zero in every other byte of plain letters."""
    even, odd = data[0:16:2], data[1:16:2]
    if odd and not any(odd) and all(even):
        return "utf-16-le"
    if even and not any(even) and all(odd):
        return "utf-16-be"
    return "utf-8"
