"""Compiles the local search. That takes 10 to 25 s, once: numba keeps the result on disk."""

import hashlib
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import numpy as np
from numba.core import event

from railloop.schemas.compiled import compiled
from railloop.schemas.problem import Problem
from railloop.tms.local import moves
from railloop.tms.local.search_state import Records, SearchState, empty_search_state
from railloop.tms.network import Network

Advance = Callable[[SearchState, Records, int, float], int]


def _dispatcher() -> Any:
    here = Path(__file__).parent
    sources = b"".join(path.read_bytes() for path in (*sorted(here.glob("*.py")), here.parent / "ticks.py"))
    # numba would notice a change to this file only, but it keys its cache by a closure's values too.
    version = int(hashlib.sha256(sources).hexdigest()[:15], 16)

    def advance(search: SearchState, missing: Records, until_work: int, temperature: float) -> int:
        return moves.advance(search, missing, until_work, temperature) if version >= 0 else 0

    return compiled(nogil=True, _nrt=False, error_model="numpy")(advance)


_compiled = _dispatcher()
advance: Advance = _compiled


def compile_now() -> None:
    advance(empty_search_state(Network(Problem(()))), np.zeros(0, np.int64), 0, 0.0)


class _NotCachedError(Exception):
    pass


class _Refuser(event.Listener):  # type: ignore[misc]
    def on_start(self, started: Any) -> None:
        if started.data["dispatcher"] is _compiled:
            raise _NotCachedError

    def on_end(self, ended: Any) -> None:
        """There is nothing to undo."""


def is_compiled() -> bool:
    """Loads the compiled search if it is on disk, and does not compile it."""
    with suppress(_NotCachedError), event.install_listener("numba:compile", _Refuser()):
        compile_now()
    return bool(_compiled.signatures)


def compile_aside() -> "subprocess.Popen[bytes]":
    """Compiles in a process of its own. It is left to finish, or short limits would never see it done."""
    home = str(Path(__file__).parents[3])
    code = f"import sys; sys.path.insert(0, sys.argv[1]); from {__name__} import compile_now; compile_now()"
    silent = subprocess.DEVNULL
    return subprocess.Popen(
        [sys.executable, "-P", "-c", code, home], stdin=silent, stdout=silent, stderr=silent
    )


def interpreted(search: SearchState) -> SearchState:
    """The search state as lists of objects, on which `moves.advance` runs uncompiled, a hundred times slower."""

    def plain(array: Records) -> Records:
        names, rows = array.dtype.names, array.tolist()
        return [SimpleNamespace(**dict(zip(names, row, strict=True))) for row in rows] if names else rows

    return SearchState(*map(plain, search))
