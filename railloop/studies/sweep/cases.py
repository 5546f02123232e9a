"""Checks every case of a sweep before the first run, and works out what each depends on."""

import hashlib
import json
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from railloop.connectors.experiment_file import read_experiment
from railloop.orchestrator.provenance import provenance_of, result_shaping_paths
from railloop.schemas.errors import Faults, InputError, Place
from railloop.settings.experiment import Experiment
from railloop.studies.sweep.grid import Cell

# Cases that differ only in these top-level settings share a simulation. A setting that is not listed is taken
# to matter to every simulation, so leaving one out costs time, and never gives a wrong figure.
_NOT_IN_UNCONTROLLED = ("tms", "retiming", "cost", "strategy")
_NOT_IN_UNDISTURBED = (*_NOT_IN_UNCONTROLLED, "disturbance", "incident")
_NOT_IN_ANY = ("title", "sweep", "replication")


@dataclass(frozen=True, slots=True)
class Case:
    """One cell of the grid, numbered from 1.

    `fingerprint` stands for all that its figures depend on but the replication. Cases with the same
    `undisturbed` have the same undisturbed simulations, and likewise for `uncontrolled`. `inputs` are hashes
    by path, and `paths` are the settings that name files; both count from the experiment file.
    `fixed_peer` names a setting by which every run would reach one and the same program.
    """

    number: int
    labels: dict[str, str]
    overrides: dict[str, object]
    fingerprint: str
    undisturbed: str
    uncontrolled: str
    inputs: dict[str, str | None]
    paths: dict[str, str]
    versions: dict[str, str]
    fixed_peer: str | None

    @property
    def files(self) -> str:
        """The folder for the files of its runs, which stays the same when other cases come or go."""
        return f"runs/{self.fingerprint}"


def read_cases(path: Path, cells: Sequence[Cell], written: Collection[Path]) -> list[Case]:
    """Raises InputError with the faults of all cases. `written` are the sweep's own files."""
    cases = []
    with Faults() as faults:
        for number, cell in enumerate(cells, start=1):
            try:
                cases.append(_case(number, cell, path, written))
            except InputError as error:
                places = {Place(f"--set {change.key}"): change.place for change in cell.changes}
                for fault in error.faults:
                    faults.add(fault.place and places.get(fault.place, fault.place), fault.text)
    return cases


def _case(number: int, cell: Cell, path: Path, written: Collection[Path]) -> Case:
    overrides = {change.key: change.value for change in cell.changes}
    experiment, _ = read_experiment(path, overrides)
    made_from = provenance_of(path, overrides, written)
    inputs, settings, versions = made_from["inputs"], made_from["settings"], made_from["versions"]
    others = {name: content for name, content in inputs.items() if name != path.name}
    # A window keeps more trains for a longer delay.
    has_window = experiment.timetable.window is not None
    return Case(
        number,
        cell.labels,
        overrides,
        _digest(_without(settings, ()), others, versions),
        _digest(_without(settings, _NOT_IN_UNCONTROLLED if has_window else _NOT_IN_UNDISTURBED)),
        _digest(_without(settings, _NOT_IN_UNCONTROLLED)),
        inputs,
        {key: settings[key] for key in result_shaping_paths(experiment)},
        versions,
        _fixed_peer(experiment),
    )


def _without(settings: Mapping[str, Any], tables: Collection[str]) -> dict[str, Any]:
    return {key: value for key, value in settings.items() if key.split(".")[0] not in (*tables, *_NOT_IN_ANY)}


def _digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:16]


def _fixed_peer(experiment: Experiment) -> str | None:
    if experiment.rail.simulator == "opentrack" and not experiment.rail.mock:
        return "opentrack.port"
    parts = {"rail": experiment.rail, "passengers": experiment.passengers, "tms": experiment.tms}
    return next((f"{name}.address" for name, part in parts.items() if part.address), None)
