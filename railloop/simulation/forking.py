"""Copies a run. A copy is a pickle that leaves out what never changes, and takes that from the original."""

import io
import pickle
from typing import Any, TypeVar

from railloop.operations.driver import Drivers
from railloop.operations.train_path import TrainPath, TrainPaths
from railloop.passengers.router import Router
from railloop.passengers.stops import Stops
from railloop.schemas.infrastructure import Diversion, Itinerary, Route
from railloop.schemas.journeys import Journeys
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Course, Timetable

_Copied = TypeVar("_Copied")


class Shared:
    """Marks a class whose objects serve all forks alike: they are frozen, or only remember what can be worked out."""


class History(list[_Copied]):
    """A list whose items never change, so that a fork needs no copies of them."""


_SHARED = (
    *(Shared, Scenario, Timetable, Course, Route, Itinerary, Diversion),
    *(TrainPath, TrainPaths, Drivers, Router, Stops, Journeys),
)


def _original(number: int) -> object:
    """Stands in a fork's pickle for the object of this number. The reader puts its own look-up in its place."""
    raise pickle.UnpicklingError(f"object {number} is left out of this pickle")


class _ForkWriter(pickle.Pickler):
    def __init__(self, file: io.BytesIO) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self.originals: list[object] = []

    def reducer_override(self, thing: object) -> Any:
        if not isinstance(thing, (*_SHARED, History)):
            return NotImplemented
        self.originals.append(History(thing) if isinstance(thing, History) else thing)
        return _original, (len(self.originals) - 1,)


class _ForkReader(pickle.Unpickler):
    originals: list[object]

    def find_class(self, module: str, name: str) -> Any:
        found = super().find_class(module, name)
        return self.originals.__getitem__ if found is _original else found


def forked(thing: _Copied) -> _Copied:
    file = io.BytesIO()
    writer = _ForkWriter(file)
    writer.dump(thing)
    file.seek(0)
    reader = _ForkReader(file)
    reader.originals = writer.originals
    copy: _Copied = reader.load()
    return copy
