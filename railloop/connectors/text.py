"""The one way in for the bytes and the text of a user's file."""

import codecs
import os
import re
import sys
import unicodedata
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from railloop.connectors.compression import DamagedError, unpacked_chunks
from railloop.connectors.limits import require_room_for
from railloop.connectors.workbook import DELIMITER, is_workbook, read_sheet
from railloop.schemas.errors import Place, did_you_mean, refusal

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_UTF8 = "{} is not UTF-8, and was read as Windows-1252."
_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*>")
_CONTROLS = bytes([*range(0x01, 0x09), 0x0B, 0x0C, *range(0x0E, 0x20)]).decode()


@dataclass(frozen=True, slots=True)
class Text:
    """A decoded file. `name` is what errors call it, and `notes` say what was assumed about it.

    `delimiter` is given where it is known what cuts the cells. In `fractions`, the point is known to be decimal.
    """

    name: str
    content: str
    notes: tuple[str, ...] = ()
    delimiter: str | None = None
    fractions: frozenset[str] = frozenset()


def require_file(path: Path, named_at: Place | None = None) -> None:
    """Refuses a path that does not exist, and names the nearest that does."""
    if not os.path.exists(path):  # noqa: PTH110 - Path's raises on a name that is too long
        raise refusal(named_at, f"there is no file {str(path)!r}{nearest_file(path)}")


def nearest_file(path: Path) -> str:
    """The end of a message about a path that does not exist."""
    try:
        return did_you_mean(path.name, [other.name for other in path.parent.iterdir()])
    except (OSError, ValueError):
        return ""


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


def read_text(path: Path, least_columns: int = 1) -> Text:
    """A workbook gives the text of its first sheet with a table of so many columns."""
    data = read_bytes(path)
    if not is_workbook(data):
        return decode(data, str(path))
    sheet = read_sheet(data, str(path), least_columns)
    name = f"{path} ({sheet.which})" if sheet.which else str(path)
    return Text(name, unicodedata.normalize("NFC", sheet.content), sheet.notes, DELIMITER, sheet.fractions)


def read_text_and_warn(path: Path) -> Text:
    """For a file whose notes have no way into the results."""
    text = read_text(path)
    for note in text.notes:
        warnings.warn(note, stacklevel=1)
    return text


def decode(data: bytes, name: str, *, is_whole: bool = True) -> Text:
    """Decodes by byte-order mark, else as UTF-8, else as Windows-1252. Lines end in LF afterwards."""
    marked = _marked_encoding(data)
    notes: tuple[str, ...] = ()
    try:
        content = codecs.getincrementaldecoder(marked or _unmarked_encoding(data))().decode(data, is_whole)
    except UnicodeDecodeError as error:
        if marked:
            place = Place(name, data.count(b"\n", 0, error.start) + 1)
            raise refusal(place, f"is not valid {marked}; save it again as UTF-8") from None
        content = data.decode("cp1252", errors="replace")
        notes = (_NOT_UTF8.format(Path(name).name),)
    if "\0" in content:
        raise refusal(Place(name), "is not a text file; save it as UTF-8 text")
    content = content.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    if controls := [each for each in _CONTROLS if each in content]:  # no XML that we write could hold them
        content = content.translate(dict.fromkeys(map(ord, controls), " "))
        notes += (f"{Path(name).name} holds control characters, which were read as spaces.",)
    return Text(name, unicodedata.normalize("NFC", content), notes)


def streamed_text(path: Path) -> Iterator[bytes]:
    """Pieces of a file that is too large to hold: UTF-8, or XML in the encoding that it declares.

    The first piece decides. Raises a DamagedError where the data breaks off.
    """
    chunks = unpacked_chunks(path)
    head = next(chunks, b"")
    encoding = _marked_encoding(head) or _unmarked_encoding(head)
    if encoding == "utf-8" and not re.match(rb"\s*<\?xml[^>]*encoding", head) and not _is_utf8(head):
        encoding = "cp1252"
        warnings.warn(_NOT_UTF8.format(path.name), stacklevel=1)
    if encoding.startswith("utf-8"):
        yield from chain([head], chunks)
        return
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        yield _DECLARATION.sub("", decoder.decode(head)).encode()
        yield from (decoder.decode(chunk).encode() for chunk in chunks)
    except UnicodeDecodeError:
        raise DamagedError(f"the text is not valid {encoding}") from None


def _is_utf8(head: bytes) -> bool:
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head)
    except UnicodeDecodeError:
        return False
    return True


def _marked_encoding(data: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)


def _unmarked_encoding(data: bytes) -> str:
    """UTF-16 shows itself by a zero in every other byte of plain letters."""
    even, odd = data[0:16:2], data[1:16:2]
    if odd and not any(odd) and all(even):
        return "utf-16-le"
    if even and not any(even) and all(odd):
        return "utf-16-be"
    return "utf-8"
