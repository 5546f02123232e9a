"""The file of calibrated dwell and running times."""

from pathlib import Path
from typing import Any

from railloop.connectors.toml_file import TomlFile
from railloop.connectors.toml_writer import key_lines, write_lines
from railloop.schemas.fields import Locator
from railloop.settings.dwell import ParameterFile


def read_parameters(path: Path) -> tuple[ParameterFile, Locator]:
    file = TomlFile(path)
    return file.check(ParameterFile), file.locate


def write_parameters(parameters: ParameterFile, path: Path) -> None:
    """Writes only the keys that were set, since those are the ones that override more general ones."""
    data = parameters.model_dump(by_alias=True, exclude_unset=True)
    dwell = data.get("dwell", {})
    local = dwell.pop("at", ())
    lines = [f"format = {parameters.format}", *_model_lines("dwell", dwell)]
    for entry in local:
        place = {key: entry.pop(key) for key in ("station", "stock") if key in entry}
        lines += ["", "[[dwell.at]]", *key_lines(place), *_model_lines("dwell.at", entry)]
    for entry in data.get("running", ()):
        lines += ["", "[[running]]", *key_lines(entry)]
    write_lines(lines, path)


def _model_lines(within: str, tables: dict[str, Any]) -> list[str]:
    return [
        line for model, table in tables.items() for line in ("", f"[{within}.{model}]", *key_lines(table))
    ]
