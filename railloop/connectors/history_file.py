"""The file of historical arrival rates and destination shares."""

from pathlib import Path

from railloop.connectors.toml_file import TomlFile
from railloop.connectors.toml_writer import key_lines, write_lines
from railloop.settings.history import DemandHistory

_DECIMALS = 6


def read_history(path: Path) -> DemandHistory:
    return TomlFile(path).check(DemandHistory)


def write_history(history: DemandHistory, path: Path) -> None:
    lines = key_lines(history.model_dump(exclude={"platform", "aboard"}))
    for kind, slices in (("platform", history.platform), ("aboard", history.aboard)):
        for each in slices:
            shares = {station: round(share, _DECIMALS) for station, share in each.shares.items()}
            lines += ["", f"[[{kind}]]", *key_lines(each.model_dump(exclude={"shares"}) | {"shares": shares})]
    write_lines(lines, path)
