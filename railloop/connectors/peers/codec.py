"""Between schemas and the types of JSON, led by the schemas' annotations.

None is left out, a mapping is a list of keys and values so that it keeps its order, and a list inside a list is
wrapped, as protocol buffers need it.
"""

import dataclasses
import sys
from collections.abc import Callable
from functools import cache
from types import ModuleType, NoneType
from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

import numpy as np
from pydantic import BaseModel

from railloop.schemas import commands, messages
from railloop.schemas.demand import Demand, Flags, Floats, Ints
from railloop.schemas.infrastructure import Infrastructure
from railloop.schemas.stock import Stock
from railloop.schemas.timetable import Call, Course, Station, Timetable

_NOT_SENT: dict[type, set[str]] = {
    Call: {"unread"},
    Course: {"unread"},
    Station: {"plane_m"},
    Timetable: {"unread", "notes", "vehicle_types", "couplings"},
    Infrastructure: {"spare_routes", "starts"},
    Stock: {"courses", "lines", "modes", "vehicle_types", "cars", "doors"},
    Demand: {"agents", "counted"},
}
# By annotation: the column's type, and the kinds of NumPy's that may stand for it.
_COLUMNS: dict[Any, tuple[type, str]] = {
    Ints: (np.int64, "i"),
    Floats: (np.float64, "if"),
    Flags: (np.bool_, "b"),
}


class Codec(NamedTuple):
    """`decode` raises a ValueError that says what is wrong."""

    encode: Callable[[Any], Any]
    decode: Callable[[Any], Any]


def kind_name(kind: type) -> str:
    return kind.__name__[0].lower() + kind.__name__[1:]


def kinds_of(module: ModuleType, base: type) -> dict[str, Any]:
    classes = [each for each in vars(module).values() if isinstance(each, type) and issubclass(each, base)]
    parents = {parent for each in classes for parent in each.__bases__}
    return {kind_name(each): each for each in classes if each not in parents}


MESSAGES, COMMANDS = kinds_of(messages, messages.Message), kinds_of(commands, commands.Command)


@cache
def codec(annotation: Any) -> Codec:
    origin, arguments = (
        get_origin(annotation),
        [each for each in get_args(annotation) if each is not NoneType],
    )
    if annotation in _COLUMNS:
        return _column(*_COLUMNS[annotation])
    if annotation in (int, float, str, bool):
        return _scalar(annotation)
    if annotation in (messages.Message, commands.Command):
        return _tagged(MESSAGES if annotation is messages.Message else COMMANDS)
    if origin in (tuple, frozenset):
        return _list(origin, codec(arguments[0]), is_nested=get_origin(arguments[0]) is tuple)
    if origin is dict:
        return _mapping(codec(arguments[1]))
    return codec(arguments[0]) if origin else _record(annotation)


def _expected(what: str, value: object) -> ValueError:
    return ValueError(f"{value!r:.40} is not {what}")


def _scalar(kind: type) -> Codec:
    def decode(value: Any) -> Any:
        if kind is float and type(value) in (int, float) and abs(value) <= sys.float_info.max:
            return float(value)
        if kind is float or type(value) is not kind:
            raise _expected(f"of type {kind.__name__}", value)
        return value

    return Codec(kind, decode)


def _column(dtype: type, kinds: str) -> Codec:
    def decode(values: Any) -> Any:
        column = np.asarray(values)
        if (
            column.ndim != 1
            or (len(column) and column.dtype.kind not in kinds)
            or not np.isfinite(column).all()
        ):
            raise _expected(f"a list of {np.dtype(dtype).name}", values)
        return column.astype(dtype)

    return Codec(lambda column: np.asarray(column, dtype).tolist(), decode)


def _list(collection: Any, item: Codec, *, is_nested: bool) -> Codec:
    def encode(values: Any) -> Any:
        items = map(item.encode, sorted(values) if collection is frozenset else values)
        return [{"items": each} for each in items] if is_nested else list(items)

    def decode(values: Any) -> Any:
        if type(values) is not list:
            raise _expected("a list", values)
        return collection(map(item.decode, (each["items"] for each in values) if is_nested else values))

    return Codec(encode, decode)


def _mapping(value: Codec) -> Codec:
    return Codec(
        lambda mapping: [{"key": key, "value": value.encode(each)} for key, each in mapping.items()],
        lambda entries: {str(entry["key"]): value.decode(entry["value"]) for entry in entries},
    )


def _tagged(kinds: dict[str, Any]) -> Codec:
    by_name = {name: _record(kind) for name, kind in kinds.items()}
    names = {kind: name for name, kind in kinds.items()}

    def encode(item: Any) -> Any:
        name = names[type(item)]
        return {"kind": name, **by_name[name].encode(item)}

    def decode(plain: Any) -> Any:
        if plain["kind"] not in by_name:
            raise _expected("a known kind", plain["kind"])
        return by_name[plain["kind"]].decode(plain)

    return Codec(encode, decode)


def _record(kind: Any) -> Codec:
    """Unknown fields are passed over, so that a later version may add some."""
    hints = get_type_hints(kind)
    names = (
        kind.model_fields
        if issubclass(kind, BaseModel)
        else [each.name for each in dataclasses.fields(kind)]
        if dataclasses.is_dataclass(kind)
        else kind._fields
    )
    fields = [(name, *codec(hints[name])) for name in names if name not in _NOT_SENT.get(kind, ())]
    absent = {name: None for name, _, _ in fields if NoneType in get_args(hints[name])}

    def encode(item: Any) -> Any:
        return {name: write(value) for name, write, _ in fields if (value := getattr(item, name)) is not None}

    def decode(plain: Any) -> Any:
        if type(plain) is not dict:
            raise _expected("an object", plain)
        values = absent.copy()
        for name, _, read in fields:
            if (value := plain.get(name)) is not None:
                try:
                    values[name] = read(value)
                except (ValueError, TypeError, KeyError) as error:
                    raise ValueError(f"{name}: {'no ' * isinstance(error, KeyError)}{error}") from None
        try:
            return kind(**values)
        except TypeError as error:
            raise ValueError(str(error).replace(".__init__()", "").replace(".__new__()", "")) from None

    return Codec(encode, decode)
