"""TOML that a person can read. tomli-w alone puts every item of a list on its own line."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import tomli_w


def write_lines(lines: Sequence[str], path: Path) -> None:
    path.write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")


def key_lines(entry: Mapping[str, object]) -> list[str]:
    """A line for each key, and for each table in a list."""
    lines = []
    for key, value in entry.items():
        if isinstance(value, tuple) and value and isinstance(value[0], dict):
            lines += [f"{key} = [", *(f"    {_inline(item)}," for item in value), "]"]
        else:
            lines.append(f"{key} = {_inline(value)}")
    return lines


def _inline(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{_key(key)} = {_inline(item)}" for key, item in value.items()) + " }"
    if isinstance(value, tuple):
        return "[" + ", ".join(map(_inline, value)) + "]"
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return tomli_w.dumps({"v": value}).removeprefix("v = ").rstrip("\n")


def _key(key: str) -> str:
    return tomli_w.dumps({key: 0}).removesuffix(" = 0\n")
