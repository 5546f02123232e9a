"""The experiment file."""

import os
from collections.abc import Mapping
from pathlib import Path

from railloop.connectors.toml_file import Model, TomlFile
from railloop.schemas.errors import Faults
from railloop.schemas.fields import Locator, Settings
from railloop.settings.experiment import Experiment


def read_anchored(path: Path, overrides: Mapping[str, object], model: type[Model]) -> tuple[Model, Locator]:
    """A file of tables with its dotted overrides. Its paths count from its own folder, and must exist."""
    file = TomlFile(path, overrides)
    settings = file.check(model)
    with Faults() as faults:
        tables = {name: file.anchored(name, t, faults) for name, t in settings if isinstance(t, Settings)}
    return settings.model_copy(update=tables), file.locate


def read_experiment(path: Path, overrides: Mapping[str, object]) -> tuple[Experiment, Locator]:
    experiment, locate = read_anchored(path, overrides, Experiment)
    # A program runs in another folder, so the files that its command names must be found from here.
    # Links in the words stay as they are: a virtual environment's Python is one, and is lost if it is followed.
    folder, tables = path.parent.resolve(), {}
    for name, table in (("matsim", experiment.matsim), ("opentrack", experiment.opentrack)):
        words = (str(folder / word) if _is_file(folder, word) else word for word in table.command)
        tables[name] = table.model_copy(update={"command": tuple(words)})
    return experiment.model_copy(update=tables), locate


def _is_file(folder: Path, word: str) -> bool:
    return not Path(word).is_absolute() and os.path.isfile(folder / word)  # noqa: PTH113 - Path's raises on a long word
