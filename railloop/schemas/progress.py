"""How long work tells what it is doing."""

from typing import Protocol


class Progress(Protocol):
    """Is told of each long step as it begins."""

    def __call__(self, step: str, /) -> None: ...
