"""Loads what an experiment names as `module:name`."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import Any

from railloop.schemas.errors import Place, refusal


@contextmanager
def importing_from(folder: Path) -> Iterator[None]:
    sys.path.insert(0, str(folder))
    try:
        yield
    finally:
        sys.path.remove(str(folder))


def imported(choice: str, place: Place | None) -> Any:
    module, _, name = choice.partition(":")
    try:
        return getattr(import_module(module), name)
    except Exception as error:  # importing runs the user's code
        raise refusal(
            place,
            f"{choice!r} cannot be loaded ({type(error).__name__}: {error}); put it beside this file, or install it",
        ) from None
