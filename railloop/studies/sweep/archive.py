"""Files as bytes, for workers that share no disk with the client."""

import io
import zipfile
from collections.abc import Mapping
from pathlib import Path


def pack(files: Mapping[str, Path]) -> bytes:
    """The files, each under its name."""
    content = io.BytesIO()
    with zipfile.ZipFile(
        content, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False
    ) as zipped:
        for name, file in files.items():
            zipped.write(file, name)
    return content.getvalue()


def unpack(content: bytes, folder: Path) -> None:
    """Nothing lands outside the folder, whatever the names. A program stays one."""
    with zipfile.ZipFile(io.BytesIO(content)) as zipped:
        for member in zipped.infolist():
            file = Path(zipped.extract(member, folder))
            file.chmod(file.stat().st_mode | (member.external_attr >> 16) & 0o111)
