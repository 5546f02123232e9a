"""Spells out the axes of a sweep as a list of cells, each with its labels and its settings."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from railloop.connectors.tables import column_name
from railloop.schemas.errors import Faults, Place, did_you_mean
from railloop.schemas.fields import Locator
from railloop.settings.sweep import AxisSettings

# The result tables have these columns beside one for each axis.
_TAKEN_NAMES = (
    "case replication status error files variant figure runs mean low high "
    "courses timetable_conflicts undisturbed_punctuality"
)


class Override(NamedTuple):
    """A setting as `--set` takes it, and where it was written."""

    key: str
    value: object
    place: Place | None


@dataclass(frozen=True, slots=True)
class Cell:
    """`labels` holds the name of the choice on each axis that applies. Later changes refine earlier ones."""

    labels: dict[str, str] = field(default_factory=dict)
    changes: tuple[Override, ...] = ()


def cells(axes: Sequence[AxisSettings], overrides: Mapping[str, object], locate: Locator) -> list[Cell]:
    """The last axis varies fastest. Every cell begins with the `overrides`."""
    found = [Cell({}, tuple(Override(key, value, Place(f"--set {key}")) for key, value in overrides.items()))]
    for number, axis in enumerate(axes):
        place = locate(("sweep", "axis", number))
        name, choices = str(axis.name or axis.key), list(_choices(axis, place))
        applies = [axis.within.items() <= cell.labels.items() for cell in found]
        with Faults() as faults:
            for text in _faults(name, choices, axis.within, found, applies):
                faults.add(place, text)
        found = [
            new
            for cell, is_split in zip(found, applies, strict=True)
            for new in (_split(cell, name, choices) if is_split else [cell])
        ]
    return found


_Choice = tuple[str, tuple[Override, ...]]


def _choices(axis: AxisSettings, place: Place | None) -> Iterator[_Choice]:
    if axis.key is None:
        for label, table in axis.choices.items():
            yield label, tuple(Override(key, value, place) for key, value in dotted(table))
    else:
        values = axis.values
        for label, value in values.items() if isinstance(values, dict) else ((_label(v), v) for v in values):
            yield label, (Override(axis.key, value, place),)


def dotted(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """The values of nested tables, by their dotted keys."""
    for key, value in table.items():
        if isinstance(value, dict):
            yield from dotted(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def _label(value: object) -> str:
    if isinstance(value, list | tuple):
        return ", ".join(map(_label, value)) or "none"
    if isinstance(value, dict):
        return ", ".join(f"{key} = {_label(inner)}" for key, inner in dotted(value)) or "none"
    return json.dumps(value) if isinstance(value, bool) else str(value)


def _split(cell: Cell, name: str, choices: Sequence[_Choice]) -> list[Cell]:
    return [Cell(cell.labels | {name: label}, cell.changes + changes) for label, changes in choices]


def _faults(
    name: str,
    choices: Sequence[_Choice],
    within: Mapping[str, str],
    earlier: Sequence[Cell],
    applies: Sequence[bool],
) -> Iterator[str]:
    labels, keys = [label for label, _ in choices], [c.key for _, changes in choices for c in changes]
    for key in keys:
        if _steps(key)[:1] in (["sweep"], ["replication"]):
            yield f"{key} cannot be swept; for several replications, set sweep.replications"
            return
    if column_name(name) in _TAKEN_NAMES.split() or name.startswith("wall_"):
        yield f"{name!r} is the name of a column of the results; give the axis another"
    for label in labels:
        if labels.count(label) > 1:
            yield f"{label!r} is there twice; remove one"
    if not any(applies):
        options = {f"{axis} = {label}" for cell in earlier for axis, label in cell.labels.items()}
        wanted = _label(dict(within))
        yield f"no case of the axes above has {wanted}{did_you_mean(wanted, options)}"
    for cell in (cell for cell, is_split in zip(earlier, applies, strict=True) if is_split):
        if name in cell.labels:
            yield f"there is an axis {name!r} already; give this one another name"
            continue
        for before in cell.changes:
            for key in dict.fromkeys(keys):
                if _steps(before.key)[: len(_steps(key))] == _steps(key):
                    yield f"this axis sets {key}, so {before.key} ({before.place}) would do nothing; remove one"


def _steps(key: str) -> list[str]:
    """`disturbance.0.delay_s` and `disturbance.delay_s` are one setting."""
    words = [word for word in re.split(r"[.\[\]]", key) if word]
    return [word for word in words[:-1] if word != "0"] + words[-1:]
