"""Zip archives. They are read in memory, so no name in one is ever used as a path."""

import io
import lzma
import zipfile
import zlib
from pathlib import PurePosixPath

from railloop.connectors.limits import require_plain_expansion, require_room_for
from railloop.schemas.errors import Place, refusal

ZIP_ERRORS = (
    zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, RuntimeError, NotImplementedError, ValueError,
)  # fmt: skip


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def opened_zip(data: bytes, name: str) -> zipfile.ZipFile:
    """Refuses an archive that would unpack to too much. No member is read beyond the size that it declares."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except ZIP_ERRORS as error:
        raise refusal(Place(name), f"the zip is damaged ({error}); fetch it again") from None
    sizes = [member.file_size for member in archive.infolist()]
    require_plain_expansion(name, len(data), sum(sizes))
    require_room_for(name, max(sizes, default=0))
    return archive


def files_in(archive: zipfile.ZipFile) -> list[str]:
    """Without the folders, and what macOS and Windows leave in them."""
    return [
        name
        for name in archive.namelist()
        if not name.endswith("/")
        and "__MACOSX" not in name
        and PurePosixPath(name).name not in (".DS_Store", "Thumbs.db")
    ]


def member_of(archive: zipfile.ZipFile, member: str, place: Place) -> bytes:
    try:
        return archive.read(member)
    except ZIP_ERRORS as error:
        raise refusal(place, f"cannot be unpacked ({error}); fetch the zip again") from None
