"""The experiment file."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TypeVar

from railloop.connectors.text import require_file
from railloop.connectors.toml_file import TomlFile
from railloop.schemas.errors import Faults, InputError
from railloop.schemas.experiment import Experiment
from railloop.schemas.settings import Locator, Settings

_Table = TypeVar("_Table", bound=Settings)


def read_experiment(path: Path, overrides: Mapping[str, object]) -> tuple[Experiment, Locator]:
    """The experiment with its dotted overrides. Its paths count from its own folder, and must exist."""
    file = TomlFile(path)
    for key, value in overrides.items():
        file.override(key, value)
    experiment = file.check(Experiment)
    with Faults() as faults:

        def anchored(name: str, table: _Table) -> _Table:
            paths = {key: path.parent / _portable(value) for key, value in table if isinstance(value, Path)}
            for key, named in paths.items():
                try:
                    require_file(named, file.locate((name, key)))
                except InputError as error:
                    faults.add(error.faults[0].place, error.faults[0].text)
            return table.model_copy(update=paths)

        tables = {name: anchored(name, table) for name, table in experiment if isinstance(table, Settings)}
    # A program runs in another folder, so the files that its command names must be found from here.
    command = [
        str((path.parent / w).resolve()) if _is_file(path.parent, w) else w for w in experiment.matsim.command
    ]
    tables["matsim"] = tables["matsim"].model_copy(update={"command": tuple(command)})
    return experiment.model_copy(update=tables), file.locate


def _is_file(folder: Path, word: str) -> bool:
    return not Path(word).is_absolute() and os.path.isfile(folder / word)  # noqa: PTH113 - Path's raises on a long word


def _portable(path: Path) -> Path:
    """A file written on Windows works elsewhere too."""
    return Path(str(path).replace("\\", "/")).expanduser()
