"""The experiment file."""

import os
from collections.abc import Mapping
from pathlib import Path

from railloop.connectors.toml_file import TomlFile
from railloop.schemas.errors import Faults
from railloop.schemas.experiment import Experiment
from railloop.schemas.settings import Locator, Settings


def read_experiment(path: Path, overrides: Mapping[str, object]) -> tuple[Experiment, Locator]:
    """The experiment with its dotted overrides. Its paths count from its own folder, and must exist."""
    file = TomlFile(path)
    for key, value in overrides.items():
        file.override(key, value)
    experiment = file.check(Experiment)
    with Faults() as faults:
        tables = {
            name: file.anchored(name, table, faults)
            for name, table in experiment
            if isinstance(table, Settings)
        }
    # A program runs in another folder, so the files that its command names must be found from here.
    for name, words in (("matsim", experiment.matsim.command), ("opentrack", experiment.opentrack.command)):
        command = tuple(str((path.parent / w).resolve()) if _is_file(path.parent, w) else w for w in words)
        tables[name] = tables[name].model_copy(update={"command": command})
    return experiment.model_copy(update=tables), file.locate


def _is_file(folder: Path, word: str) -> bool:
    return not Path(word).is_absolute() and os.path.isfile(folder / word)  # noqa: PTH113 - Path's raises on a long word
