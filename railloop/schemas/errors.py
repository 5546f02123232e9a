"""Errors, sorted by who must act. Each carries the exit status of the command line."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

_MOST_FAULTS_SHOWN = 20


class RailloopError(Exception):
    """Base of every error that railloop raises on purpose."""

    exit_status = 3


@dataclass(frozen=True, slots=True)
class Place:
    """Where something stands in the user's input."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True, slots=True)
class Fault:
    """One thing that is wrong in the input: the place, the value and the way out."""

    place: Place | None
    text: str

    def __str__(self) -> str:
        return self.text if self.place is None else f"{self.place}: {self.text}"


class InputError(RailloopError):
    """The input is at fault."""

    exit_status = 2

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        lines = [str(fault) for fault in self.faults[:_MOST_FAULTS_SHOWN]]
        if len(self.faults) > len(lines):
            lines.append(f"... and {len(self.faults) - len(lines)} more")
        return "\n".join(lines)


def refusal(place: Place | None, text: str) -> InputError:
    """The error for a single fault."""
    return InputError(Fault(place, text))


class Faults:
    """Gathers the faults of an input, and raises them together on leaving a `with` block."""

    def __init__(self) -> None:
        self._found: dict[Fault, None] = {}

    def add(self, place: Place | None, text: str) -> None:
        self._found[Fault(place, text)] = None

    def note(self, error: InputError) -> None:
        self._found.update(dict.fromkeys(error.faults))

    def __enter__(self) -> "Faults":
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, InputError):
            self.note(error)
        elif error is not None:
            return
        if self._found:
            raise InputError(*self._found) from None


class SimulatorError(RailloopError):
    """A rail simulator or a passenger model failed."""


@dataclass(frozen=True, slots=True)
class Wait:
    """A train that cannot go on: what it needs, and the train that it depends on for that."""

    course: str
    needs: str
    other: str | None

    def __str__(self) -> str:
        return f"{self.course} waits for {self.needs}" + (f" ({self.other})" if self.other else "")


class DeadlockError(SimulatorError):
    """Trains wait for each other for good."""

    def __init__(self, since: str, waits: Sequence[Wait]) -> None:
        super().__init__(since, waits)
        self.since = since
        self.waits = tuple(waits)

    def __str__(self) -> str:
        return (
            f"deadlock at {self.since}: {'; '.join(map(str, self.waits))}. "
            "Add a track where these trains meet, or give their connections a max_wait_s."
        )


class ActionError(RailloopError):
    """An action cannot be carried out. The run is as it was."""


class SolverError(RailloopError):
    """An optimiser failed, or returned a plan that the checker rejects."""


class NoSolutionError(RailloopError):
    """The problem has no solution, or none was found within the limit."""

    exit_status = 4


def did_you_mean(value: str, valid: Iterable[str]) -> str:
    """The end of a message that names the valid value nearest to a wrong one.

    A code of a letter or two is like too many things by chance, so it must begin as its guess does.
    """
    from rapidfuzz import fuzz

    if len(value) <= 2:
        valid = [
            option for option in valid if option[: len(value)].casefold() == value[: len(option)].casefold()
        ]

    def likeness(option: str) -> tuple[float, float]:
        pair = value.casefold(), option.casefold()
        return fuzz.ratio(*pair) + 100 * pair[1].startswith(pair[0]), fuzz.partial_ratio(*pair)

    nearest = max(sorted(valid), key=likeness, default=None)
    return "" if nearest is None else f"; did you mean {nearest!r}?"


def some(names: Sequence[str], most: int = 3) -> str:
    """A few of the names, for a note about all of them."""
    return ", ".join(names[:most]) + (", ..." if len(names) > most else "")
