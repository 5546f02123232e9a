"""The file of calibrated dwell and running times."""

from pathlib import Path

from railloop.connectors.toml_file import TomlFile
from railloop.schemas.dwell import ParameterFile
from railloop.schemas.settings import Locator


def read_parameters(path: Path) -> tuple[ParameterFile, Locator]:
    file = TomlFile(path)
    return file.check(ParameterFile), file.locate
