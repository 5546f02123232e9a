"""Courses that cannot be read: each refuses the file, or is left out if the user asks for that."""

from collections.abc import Iterator
from contextlib import contextmanager

from railloop.schemas.errors import Fault, Faults, InputError

_REMEDY = " (or set timetable.skip_faulty_trips = true to leave the course out)"


class FaultyCourses:
    """Passes the faults of single courses on to those of the file, unless they are to be skipped."""

    def __init__(self, faults: Faults, *, skip: bool) -> None:
        self._faults = faults
        self.skips = skip
        self._skipped: dict[str, Fault] = {}

    @contextmanager
    def reading(self, course: str) -> Iterator[Faults]:
        """A refusal ends only this block. It, and whatever is added to the faults, counts against the course."""
        try:
            with Faults() as own:
                yield own
        except InputError as error:
            if self.skips:
                self._skipped.setdefault(course, error.faults[0])
            else:
                for fault in error.faults:
                    self._faults.add(fault.place, fault.text + _REMEDY)

    @property
    def notes(self) -> list[str]:
        """Every course that was left out, and the fault of the first."""
        if not self._skipped:
            return []
        first = next(iter(self._skipped.values()))
        names = ", ".join(self._skipped)
        return [
            f"{len(self._skipped)} faulty courses were left out ({names}). The first fault is at {first}."
        ]
