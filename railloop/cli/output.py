"""What commands print. Results go to standard output, and all else to standard error."""

import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.text import Text


def console(*, stderr: bool = False) -> Console:
    """Users' text is never read as markup, and a narrow terminal wraps lines rather than cuts them."""
    stream = sys.stderr if stderr else sys.stdout
    if hasattr(stream, "reconfigure"):
        stream.reconfigure(errors="backslashreplace")
    return Console(file=stream, markup=False, highlight=False, emoji=False, soft_wrap=True)


def printable(text: str) -> str:
    """Spells out control characters, which could otherwise steer the terminal."""
    return "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in text)


def complain(text: str, *, with_traceback: bool) -> None:
    if with_traceback:
        traceback.print_exc()
    for line in printable(text).split("\n"):
        console(stderr=True).print(Text.assemble(("error: ", "bold red"), line))


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """A spinner in a terminal, and a line for each step anywhere else."""
    errors = console(stderr=True)
    if errors.is_terminal:
        with errors.status("Starting") as status:
            yield lambda step: status.update(Text(step))
    else:
        yield errors.print
