"""The one way in for the bytes and the text of a user's file."""

import codecs
import gzip
import unicodedata
import zlib
from dataclasses import dataclass
from pathlib import Path

from railloop.schemas.errors import Place, did_you_mean, refusal

_GZIP_MARK = b"\x1f\x8b"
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
    """A decoded file. `name` is what errors call it, and `notes` say what was assumed about it."""

    name: str
    content: str
    notes: tuple[str, ...] = ()


def require_file(path: Path, named_at: Place | None = None) -> None:
    """Refuses a path that does not exist, and names the nearest that does."""
    if not path.exists():
        neighbours = [other.name for other in path.parent.glob("*")]
        raise refusal(named_at, f"there is no file {str(path)!r}{did_you_mean(path.name, neighbours)}")


def read_bytes(path: Path) -> bytes:
    """The file's content, unpacked if it is gzip."""
    require_file(path)
    try:
        data = path.read_bytes()
        return gzip.decompress(data) if data.startswith(_GZIP_MARK) else data
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise refusal(Place(str(path)), f"the gzip data is damaged ({error}); copy the file again") from None
    except OSError as error:
        raise refusal(Place(str(path)), f"cannot be read: {error.strerror}") from None


def read_text(path: Path) -> Text:
    return decode(read_bytes(path), str(path))


def decode(data: bytes, name: str) -> Text:
    """Decodes by byte-order mark, else as UTF-8, else as Windows-1252. Lines end in LF afterwards."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    notes: tuple[str, ...] = ()
    try:
        content = data.decode(marked or _unmarked_encoding(data))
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
