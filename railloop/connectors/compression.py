"""Files that may be compressed. Reading goes by content, and writing by the name."""

import bz2
import io
import lzma
import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO

import zstandard
from isal import igzip, isal_zlib

from railloop.connectors.archives import files_in, is_zip, member_of, opened_zip
from railloop.connectors.limits import require_plain_expansion, require_room_for
from railloop.schemas.errors import Place, refusal

_GZIP_MARK = b"\x1f\x8b"
_ZSTD_MARK = b"\x28\xb5\x2f\xfd"
_BZIP2_MARK = re.compile(rb"BZh[1-9]1AY&SY")
_XZ_MARK = b"\xfd7zXZ\0"
_UNKNOWN_MARKS = {b"\x04\x22\x4d\x18": "lz4", b"7z\xbc\xaf": "7-Zip", b"Rar!\x1a": "RAR"}
_GZIP_WINDOW = 31
_PLAIN_BYTES = 1 << 22
# So much packed data is unpacked at once. zstd can make over 30,000 times as much of it, and gzip 1,000 times.
_GZIP_BYTES, _ZSTD_BYTES = 1 << 17, 1 << 11


class DamagedError(Exception):
    """Compressed data breaks off, or is corrupt. All that came before has been given out."""


def unpacked_chunks(path: Path) -> Iterator[bytes]:
    """The content of a plain or compressed file, piece by piece. A zip counts as compression if it holds one file."""
    try:
        with path.open("rb") as file:
            counted, unpacked_bytes = _Counted(file), 0
            for chunk in _chunks(counted, file.peek(16), str(path)):
                unpacked_bytes += len(chunk)
                require_plain_expansion(str(path), counted.count, unpacked_bytes)
                yield chunk
    except OSError as error:
        raise refusal(Place(str(path)), f"cannot be read: {error.strerror}") from None


class _Counted(io.RawIOBase):
    """A file that knows how much of it has been read, which a pipe cannot tell."""

    def __init__(self, file: BinaryIO) -> None:
        self._file, self.count = file, 0

    def read(self, size: int | None = -1) -> bytes:
        data = self._file.read(-1 if size is None else size)
        self.count += len(data)
        return data

    def pieces(self, size: int) -> Iterator[bytes]:
        return iter(lambda: self.read(size), b"")


def _chunks(file: _Counted, head: bytes, name: str) -> Iterator[bytes]:
    if program := next((program for mark, program in _UNKNOWN_MARKS.items() if head.startswith(mark)), None):
        raise refusal(Place(name), f"is compressed with {program}; unpack it, or use gzip or zstd")
    if head.startswith(_GZIP_MARK):
        yield from _streams(partial(isal_zlib.decompressobj, _GZIP_WINDOW), file.pieces(_GZIP_BYTES))
    elif head.startswith(_ZSTD_MARK):
        yield from _streams(zstandard.ZstdDecompressor().decompressobj, file.pieces(_ZSTD_BYTES))
    elif head.startswith(_XZ_MARK) or _BZIP2_MARK.match(head):
        try:
            with lzma.open(file) if head.startswith(_XZ_MARK) else bz2.open(file) as stream:  # type: ignore[call-overload]
                yield from iter(lambda: stream.read(_PLAIN_BYTES), b"")
        except (OSError, EOFError, lzma.LZMAError) as error:
            raise DamagedError(f"the compressed data is damaged ({error})") from None
    elif is_zip(head):
        pieces = []
        for piece in file.pieces(_PLAIN_BYTES):
            pieces.append(piece)
            require_room_for(name, file.count)
        data = b"".join(pieces)
        archive = opened_zip(data, name)
        members = files_in(archive)
        yield member_of(archive, members[0], Place(name)) if len(members) == 1 else data
    else:
        yield from file.pieces(_PLAIN_BYTES)


def _streams(new_stream: Callable[[], Any], pieces: Iterator[bytes]) -> Iterator[bytes]:
    """A file may hold several streams, one after the other."""
    data = next(pieces)
    while data:
        stream = new_stream()
        while not stream.eof:
            if not data:
                raise DamagedError("the compressed data breaks off")
            try:
                if chunk := stream.decompress(data):
                    yield chunk
            except (isal_zlib.error, zstandard.ZstdError) as error:  # type: ignore[misc]  # isal's stub is wrong
                raise DamagedError(f"the compressed data is damaged ({error})") from None
            data = (stream.unused_data if stream.eof else b"") or next(pieces, b"")


def write_packed(data: bytes, path: Path) -> None:
    if path.suffix == ".gz":
        data = igzip.compress(data, mtime=0)
    elif path.suffix == ".zst":
        data = zstandard.compress(data)
    path.write_bytes(data)
