"""The file that `railloop dwell` reads."""

import os
import re
from collections.abc import Mapping
from glob import glob
from pathlib import Path
from typing import TypeVar

from railloop.connectors.text import nearest_file
from railloop.connectors.toml_file import TomlFile, portable
from railloop.schemas.errors import Faults, Place, refusal
from railloop.schemas.fields import Locator
from railloop.settings.calibration import Calibration, MovementSettings, RideSettings

_Table = TypeVar("_Table", MovementSettings, RideSettings)


def read_calibration(path: Path, overrides: Mapping[str, object]) -> tuple[Calibration, Locator]:
    """Its paths count from its own folder, and its patterns are replaced by the files that they fit."""
    if {suffix.casefold() for suffix in path.suffixes} & {".csv", ".tsv"}:
        raise refusal(Place(str(path)), f'is a table; give a TOML file with movements.files = "{path.name}"')
    file = TomlFile(path, overrides)
    calibration = file.check(Calibration)
    with Faults() as faults:

        def found(name: str, table: _Table) -> _Table:
            place = file.locate((name, "files"))
            files = (
                each for pattern in table.files for each in _fitting(pattern, path.parent, place, faults)
            )
            return file.anchored(name, table, faults).model_copy(
                update={"files": tuple(dict.fromkeys(files))}
            )

        tables = {
            "movements": found("movements", calibration.movements),
            "demand": calibration.demand and found("demand", calibration.demand),
            "layout": file.anchored("layout", calibration.layout, faults),
        }
    return calibration.model_copy(update=tables), file.locate


def _fitting(pattern: str, folder: Path, place: Place, faults: Faults) -> list[str]:
    """In the order of their names, with numbers by their size."""
    own = portable(pattern)
    if os.path.isfile(folder / own):  # noqa: PTH113 - Path's raises on a name that is too long
        return [str(folder / own)]
    names = glob(str(own), root_dir=folder)  # noqa: PTH207 - Path's takes no absolute pattern
    files = [str(folder / name) for name in names if (folder / name).is_file()]
    if not files:
        faults.add(place, f"no file fits {pattern!r}{nearest_file(folder / own)}")
    return sorted(files, key=lambda name: re.sub(r"\d+", lambda digits: digits[0].zfill(20), name))
