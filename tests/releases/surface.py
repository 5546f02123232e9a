"""All that docs/releases.md promises by name: for each command, table, class and function, its words."""

import dataclasses
import inspect
import typing

import typer
from pydantic import BaseModel

import railloop
from railloop import report
from railloop.cli import app
from railloop.schemas import commands, interfaces, messages
from railloop.schemas.errors import NoSolutionError
from railloop.settings.calibration import Calibration
from railloop.settings.experiment import Experiment
from railloop.settings.layout import Layout
from railloop.settings.robust import RobustExperiment

FILES = {"experiment": Experiment, "robust": RobustExperiment, "layout": Layout, "calibration": Calibration}
INTERFACES = interfaces.RailSimulator, interfaces.PassengerModel, interfaces.Optimiser


INTERNAL_FIELDS = "executed", "unread"


def surface():
    found = dict(_commands())
    for name, model in FILES.items():
        found |= _tables(f"keys of {name}", model)
    for module in (railloop, report):
        for name in module.__all__:
            found |= _members(f"{module.__name__}.{name}", getattr(module, name))
    for kind in _vocabulary():
        found |= _members(f"{kind.__module__}.{kind.__name__}", kind)
    return found


def _commands():
    program = typer.main.get_command(app)
    for name, command in {"": program, **program.commands}.items():
        arguments = [each.metavar for each in command.params if each.param_type_name == "argument"]
        flags = [
            word for each in command.params for word in (*each.opts, *each.secondary_opts) if word[0] == "-"
        ]
        yield f"railloop {name}".strip(), [*(f"{at}:{word}" for at, word in enumerate(arguments)), *flags]


def _classes_in(hint):
    if typing.get_origin(hint) is None and isinstance(hint, type):
        yield hint
    for each in typing.get_args(hint):
        yield from _classes_in(each)


def _tables(name, model):
    fields = {field.alias or key: field for key, field in model.model_fields.items()}
    found = {name: list(fields)}
    for key, field in fields.items():
        for kind in _classes_in(field.annotation):
            if issubclass(kind, BaseModel):
                for table, keys in _tables(f"{name}.{key}", kind).items():
                    found[table] = list(dict.fromkeys([*found.get(table, ()), *keys]))
    return found


def _parameters(function):
    """With its place, if it can be passed by that."""
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    return [
        f"{at}:" * (each.kind is not each.KEYWORD_ONLY) + each.name
        for at, each in enumerate(parameters)
        if each.name not in INTERNAL_FIELDS
    ]


def _members(name, thing):
    """The vocabulary promises its fields. Its methods are the project's own conveniences."""
    if not isinstance(thing, type):
        return {name: _parameters(thing)}
    is_vocabulary = name.startswith("railloop.schemas") and thing not in INTERFACES
    if is_vocabulary and not issubclass(thing, Exception):
        return {name: _parameters(thing)}
    own = {key: value for key, value in vars(thing).items() if not key.startswith("_")}
    methods = {f"{name}.{key}": _parameters(value) for key, value in own.items() if inspect.isfunction(value)}
    fields = [each.name for each in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
    return {name: [*fields, *own], **methods}


def _vocabulary():
    """The interfaces, and every type of the project's that they take, give or raise."""
    kinds = [
        each
        for module in (commands, messages)
        for each in vars(module).values()
        if dataclasses.is_dataclass(each)
    ]
    found = [*INTERFACES, NoSolutionError, *kinds]
    for kind in found:
        methods = filter(inspect.isfunction, vars(kind).values()) if kind in INTERFACES else ()
        hints = (item for each in (kind, *methods) for item in typing.get_type_hints(each).items())
        for hint in (hint for field, hint in hints if field not in INTERNAL_FIELDS):
            found += [
                each
                for each in _classes_in(hint)
                if each.__module__.startswith("railloop") and each not in found
            ]
    return found
