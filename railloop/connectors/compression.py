"""Files that may be compressed. Reading goes by content, and writing by the name."""

from collections.abc import Iterator
from pathlib import Path

import zstandard
from isal import igzip, isal_zlib

from railloop.schemas.errors import Place, refusal

_GZIP_MARK = b"\x1f\x8b"
_ZSTD_MARK = b"\x28\xb5\x2f\xfd"
_LZ4_MARK = b"\x04\x22\x4d\x18"
_GZIP_WINDOW = 31
_PLAIN_BYTES = 1 << 22
_PACKED_BYTES = 1 << 17


class DamagedError(Exception):
    """Compressed data breaks off, or is corrupt. All that came before has been given out."""


def unpacked_chunks(path: Path) -> Iterator[bytes]:
    """The content of a plain, gzip or zstd file, piece by piece."""
    try:
        with path.open("rb") as file:
            data = file.read(_PACKED_BYTES)
            if data.startswith(_LZ4_MARK):
                raise refusal(Place(str(path)), "is compressed with lz4; unpack it, or use gzip or zstd")
            if data.startswith((_GZIP_MARK, _ZSTD_MARK)):
                yield from _unpacked(data, iter(lambda: file.read(_PACKED_BYTES), b""))
            else:
                yield data
                yield from iter(lambda: file.read(_PLAIN_BYTES), b"")
    except OSError as error:
        raise refusal(Place(str(path)), f"cannot be read: {error.strerror}") from None


def _unpacked(data: bytes, more: Iterator[bytes]) -> Iterator[bytes]:
    """A file may hold several streams, one after the other."""
    is_gzip = data.startswith(_GZIP_MARK)
    while data:
        stream = (
            isal_zlib.decompressobj(_GZIP_WINDOW) if is_gzip else zstandard.ZstdDecompressor().decompressobj()
        )
        while not stream.eof:
            if not data:
                raise DamagedError("the compressed data breaks off")
            try:
                yield stream.decompress(data)
            except (isal_zlib.error, zstandard.ZstdError) as error:  # type: ignore[misc]  # isal's stub is wrong
                raise DamagedError(f"the compressed data is damaged ({error})") from None
            data = (stream.unused_data if stream.eof else b"") or next(more, b"")


def write_packed(data: bytes, path: Path) -> None:
    if path.suffix == ".gz":
        data = igzip.compress(data, mtime=0)
    elif path.suffix == ".zst":
        data = zstandard.compress(data)
    path.write_bytes(data)
