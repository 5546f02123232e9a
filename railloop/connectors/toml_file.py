"""Hand-written TOML files, checked against a model, with faults traced to their lines."""

import copy
import os
import re
import tomllib
import warnings
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, Literal, TypeVar, get_args, get_origin

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from railloop.connectors.gathering import noting
from railloop.connectors.text import read_text_and_warn, require_file
from railloop.connectors.written_times import doubts_about_times, leading_zero_advice
from railloop.schemas.errors import Fault, Faults, InputError, Place, did_you_mean, refusal
from railloop.schemas.fields import Key, Settings

Model = TypeVar("Model", bound=Settings)

_HEADER = re.compile(r"\s*(\[\[?)\s*([\w.\-\"' ]+?)\s*\]\]?\s*(#.*)?$")
_ASSIGNMENT = re.compile(r"\s*([\w.\-\"' ]+?)\s*=")
_SYNTAX_ERROR = re.compile(r"(.*) \(at (?:line (\d+), column \d+|end of document)\)")


class TomlFile:
    """A parsed file. `overrides` are by dotted key."""

    def __init__(self, path: Path, overrides: Mapping[str, object] | None = None) -> None:
        text = read_text_and_warn(path)
        self._name = text.name
        lines = text.content.split("\n")
        try:
            self._data = tomllib.loads(text.content)
        except RecursionError:
            raise refusal(
                Place(self._name), "has lists or tables nested hundreds deep; remove them"
            ) from None
        except ValueError as error:  # a number of thousands of digits is no TOMLDecodeError
            match = _SYNTAX_ERROR.fullmatch(str(error))
            line = int(match[2]) if match and match[2] else len(text.content.rstrip().split("\n"))
            advice = (
                leading_zero_advice(lines[line - 1])
                or "text goes in quotes, and a path with backslashes in single quotes"
            )
            raise refusal(
                Place(self._name, line),
                f"{lines[line - 1].strip()!r} is not valid TOML ({match[1] if match else error}); {advice}",
            ) from None
        self._places = {key: Place(self._name, line) for key, line in reversed([*_key_lines(lines)])}
        for key, value in (overrides or {}).items():
            self._override(key, value)

    def locate(self, key: Key) -> Place:
        """Where the key, or else the nearest table around it, was written."""
        while key and key not in self._places:
            key = key[:-1]
        return self._places.get(key, Place(self._name))

    def _override(self, dotted: str, value: object) -> None:
        """Sets a key such as `disturbance.0.delay_s`. The index may be left out of a list of one.

        The value is copied, since a later key may reach into it.
        """
        place = Place(f"--set {dotted}")
        words = [word for word in re.split(r"[.\[\]]", dotted) if word] or [dotted]
        key: Key = ()
        node: Any = self._data
        while True:
            step: str | int = words.pop(0)
            if isinstance(node, list):
                if not str(step).isdecimal() and len(node) == 1:
                    words.insert(0, str(step))
                    step = "0"
                if not str(step).isdecimal() or int(step) > len(node):
                    raise refusal(place, f"{_dotted(key)} is a list; pick an entry from 0 to {len(node)}")
                step = int(step)
                is_new = step == len(node)
                node.extend([None] * is_new)
            elif isinstance(node, dict):
                is_new = step not in node
            else:
                raise refusal(place, f"{_dotted(key)} is a value, and has no key {step!r}")
            key = (*key, step)
            if is_new or not words:
                self._places = {old: at for old, at in self._places.items() if old[: len(key)] != key}
                self._places[key] = place
                node[step] = copy.deepcopy(value) if not words else [] if words[0].isdecimal() else {}
            if not words:
                return
            node = node[step]

    def anchored(self, name: str, table: Model, faults: Faults) -> Model:
        """A table with its paths counted from this file's folder. One that does not exist is a fault."""
        folder = Path(self._name).parent
        paths = {key: folder / portable(value) for key, value in table if isinstance(value, Path)}
        for key, path in paths.items():
            with noting(faults):
                require_file(path, self.locate((name, key)))
        return table.model_copy(update=paths)

    def check(self, model: type[Model]) -> Model:
        """The file as a model. An InputError holds all its faults, and a doubtful time gives a warning."""
        try:
            settings = model.model_validate(self._data, by_name=False)
        except ValidationError as error:
            faults = [Fault(self.locate(e["loc"]), _explained(e, model)) for e in _distinct(error, model)]
            raise InputError(*faults) from None
        except ArithmeticError:  # from a check that computes, such as a distribution's
            raise refusal(
                Place(self._name), "has a number too large or small to compute with; correct it"
            ) from None
        for key, doubt in doubts_about_times(settings, self._data):
            warnings.warn(f"{self.locate(key)}: {_dotted(key)}: {doubt}", stacklevel=1)
        return settings


def portable(path: Path | str) -> Path:
    """A file written on Windows works elsewhere too."""
    return Path(os.path.expanduser(str(path).replace("\\", "/")))  # noqa: PTH111 - Path's raises on ~name


def _key_lines(lines: list[str]) -> Iterator[tuple[Key, int]]:
    """Each table and key with its line, which tomllib does not keep."""
    entries: Counter[Key] = Counter()
    table: Key = ()
    last_key: Key = ()
    for number, line in enumerate(lines, start=1):
        if header := _HEADER.match(line):
            table = ()
            words = _words(header[2])
            for depth, word in enumerate(words, start=1):
                table = (*table, word)
                yield table, number
                entries[table] += header[1] == "[[" and depth == len(words)
                if entries[table]:
                    table = (*table, entries[table] - 1)
            yield table, number
        elif assignment := _ASSIGNMENT.match(line):
            last_key = table
            for word in _words(assignment[1]):
                last_key = (*last_key, word)
                yield last_key, number
            entries[last_key] = line.count("{")
        elif line.lstrip().startswith("{"):
            for _ in range(len(re.findall(r"(?:^\s*|},\s*){", line))):
                yield (*last_key, entries[last_key]), number
                entries[last_key] += 1


def _words(dotted: str) -> list[str]:
    return [word.strip(" \"'") for word in dotted.split(".")]


def _dotted(key: Key) -> str:
    return ".".join(map(str, key))


def _inner_types(annotation: object) -> Iterator[object]:
    yield annotation
    if get_origin(annotation) is not Literal:
        for argument in get_args(annotation):
            yield from _inner_types(argument)


def _keys_of(annotation: object) -> Mapping[str, object]:
    for inner in _inner_types(annotation):
        if isinstance(inner, type) and issubclass(inner, Settings):
            return {field.alias or name: field.annotation for name, field in inner.model_fields.items()}
    return {}


def _type_at(model: type[Settings], key: Key) -> object:
    annotation: object = model
    for step in key:
        if isinstance(step, str):
            annotation = _keys_of(annotation).get(step)
    return annotation


def _distinct(error: ValidationError, model: type[Settings]) -> list[ErrorDetails]:
    """Leaves out errors that only follow from another: a misspelt key is also a missing one."""
    errors = error.errors()
    misspelt = {
        (e["loc"][:-1], did_you_mean(str(e["loc"][-1]), _keys_of(_type_at(model, e["loc"][:-1]))))
        for e in errors
        if e["type"] == "extra_forbidden"
    }
    holding_faults = {e["loc"][:-1] for e in errors}
    return [
        e
        for e in errors
        if not (e["type"] == "missing" and (e["loc"][:-1], did_you_mean("", [str(e["loc"][-1])])) in misspelt)
        and not (e["type"] == "too_short" and e["loc"] in holding_faults)
    ]


def _explained(error: ErrorDetails, model: type[Settings]) -> str:
    key, value = error["loc"], error["input"]
    name = _dotted(key)
    match error["type"]:
        case "extra_forbidden":
            return f"unknown key {name!r}{did_you_mean(str(key[-1]), _keys_of(_type_at(model, key[:-1])))}"
        case "missing":
            return f"{name} is missing; add it"
        case "literal_error" if key == ("format",):
            return f"format = {value!r} is not one that this railloop reads; correct it, or upgrade railloop"
        case "literal_error":
            literals = [t for t in _inner_types(_type_at(model, key)) if get_origin(t) is Literal]
            choices = [str(choice) for literal in literals for choice in get_args(literal)]
            return f"{name} = {value!r} is not one of {', '.join(choices)}{did_you_mean(str(value), choices)}"
        case "value_error":
            return f"{name}: {error['msg'].removeprefix('Value error, ')}".removeprefix(": ")
        case "tuple_type" if isinstance(value, dict):
            return f"{name} is a list of tables; write [[{name}]], or set {name}.0"
        case "tuple_type":
            return f"{name} = {value!r} should be a list in square brackets"
        case "model_type":
            return f"{name} = {value!r} should be a table; write [{name}] above its keys"
        case "path_type":
            return f"{name} = {value!r} should be a file name in quotes"
        case _:
            return f"{name} = {value!r} {error['msg'].removeprefix('Input ').replace('Tuple ', '')}"


def parse_value(text: str) -> object:
    """A value from the command line: TOML if it is that, else a string."""
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except (ValueError, RecursionError):
        return text
