"""Keeps a second railloop out of a folder that one is writing into."""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from railloop.connectors.writing import writing
from railloop.schemas.errors import Place, refusal

LOCK = ".railloop.lock"


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Makes the folder, and refuses it if it is in use. A new folder that stays empty is removed again.

    The lock is the operating system's, so it ends with the process. The file that a kill leaves bars nobody.
    """
    with ExitStack() as stack:
        with writing(folder):
            chain = (folder, *folder.absolute().parents)
            existing = next(each for each in chain if each.exists())
            if not existing.is_dir():
                raise refusal(
                    Place(str(folder)), f"{str(existing)!r} is a file; name a folder for the results"
                )
            stack.callback(_remove_if_empty, chain[: chain.index(existing)])
            stack.callback(_release, _acquire(folder / LOCK), folder / LOCK)
        yield


def _remove_if_empty(folders: tuple[Path, ...]) -> None:
    with suppress(OSError):
        for folder in folders:
            folder.rmdir()


def _acquire(path: Path) -> BinaryIO:
    while True:
        path.parent.mkdir(parents=True, exist_ok=True)
        file = path.open("ab")
        if _is_taken(file):
            file.close()
            raise refusal(
                Place(str(path.parent)), "is in use by another railloop; wait for it, or name another folder"
            )
        # The last holder may have removed the file since it was opened here, and a lock on that guards nothing.
        with suppress(FileNotFoundError):
            if os.path.samestat(os.fstat(file.fileno()), path.stat()):
                return file
        file.close()


def _is_taken(file: BinaryIO) -> bool:
    """Takes the lock if it is free. Some network drives have no locks, and must still take results."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        return error.errno in (errno.EAGAIN, errno.EACCES)
    return False


def _release(file: BinaryIO, path: Path) -> None:
    """Windows removes no file that is open. Elsewhere it must go while it is locked, lest it be another's by then."""
    if sys.platform == "win32":
        file.close()
    with suppress(OSError):
        path.unlink()
    file.close()
