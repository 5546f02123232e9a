"""What happened in a run, in order: messages, commands and actions. docs/results.md gives their lines."""

from dataclasses import dataclass, fields
from functools import cache
from typing import Any

from pydantic import TypeAdapter

from railloop.connectors.peers.codec import COMMANDS, MESSAGES, kind_name, kinds_of
from railloop.schemas import actions
from railloop.schemas.actions import Action
from railloop.schemas.commands import Command
from railloop.schemas.messages import Message

_ACTIONS = kinds_of(actions, Action)


@dataclass(frozen=True, slots=True)
class Sent:
    """A command, and when it was sent."""

    time_s: float
    command: Command


@dataclass(frozen=True, slots=True)
class Taken:
    """An action, when it was taken, and by whom."""

    time_s: float
    action: Action
    author: str


Entry = Message | Sent | Taken
Log = list[Entry]


@cache
def _shape(kind: Any) -> tuple[str, tuple[str, ...]]:
    return kind_name(kind), tuple(field.name for field in fields(kind))


def line_of(entry: Entry) -> dict[str, object]:
    item: Any = entry
    word, more = "message", {}
    if isinstance(entry, Sent):
        word, item = "command", entry.command
    elif isinstance(entry, Taken):
        word, item, more = "action", entry.action, {"author": entry.author}
    name, keys = _shape(item.__class__)
    return {word: name, "time_s": entry.time_s, **more, **{key: getattr(item, key) for key in keys}}


@cache
def _action_reader(name: str) -> TypeAdapter[Action]:
    return TypeAdapter(_ACTIONS[name])


def action_of(line: dict[str, Any]) -> Action:
    return _action_reader(line["action"]).validate_python(line)


def entry_of(line: dict[str, Any]) -> Entry:
    """The reverse of `line_of`. It takes the line apart."""
    if "command" in line:
        return Sent(float(line.pop("time_s")), COMMANDS[line.pop("command")](**line))
    if "action" in line:
        return Taken(float(line["time_s"]), action_of(line), line["author"])
    message: Message = MESSAGES[line.pop("message")](**line)
    return message
