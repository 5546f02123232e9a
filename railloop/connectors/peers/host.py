"""The peer's side: takes requests to Python models. It knows nothing of transports."""

import inspect
import math
import threading
import traceback
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from railloop.connectors.peers import protocol
from railloop.connectors.peers.codec import MESSAGES, codec, kind_name
from railloop.connectors.peers.protocol import BODIES, VERSION, Failure, JourneyColumns, Plain, Role
from railloop.schemas.errors import NoSolutionError, RailloopError
from railloop.schemas.scenario import Scenario

Maker = Callable[..., Any]
"""Makes a model for a session. It is given `capacities` if it has a parameter of that name."""

METHODS: dict[Role, tuple[str, ...]] = {
    "rail": ("start", "advance"),
    "passengers": ("plan", "execute"),
    "optimiser": ("solve",),
}
_MOST_SESSIONS = 16  # a client that was killed never says goodbye


class _RefusedError(RailloopError):
    """The request breaks the protocol."""


@dataclass
class _Session:
    model: Any
    number: int
    reply: Plain


class Host:
    """Keeps each session's last reply, so that a request that comes again is not applied again."""

    def __init__(self, makers: Mapping[Role, Maker]) -> None:
        self._makers = {str(role): maker for role, maker in makers.items()}
        self._sessions: dict[str, _Session] = {}
        self._lock = threading.Lock()

    def answer(self, request: Any) -> Plain:
        if (
            type(request) is not dict
            or type(request.get("number")) is not int
            or type(request.get("session")) is not str
        ):
            return _failed(0, _RefusedError("a request is an object with a session and a number"))
        number, name = request["number"], next((name for name in BODIES if name in request), None)
        with self._lock:
            session = self._sessions.pop(request["session"], None)
            if session is not None:
                self._sessions[request["session"]] = session  # the least recently used goes first
                if number == session.number:
                    return session.reply
            if (
                name is None
                or number != (session.number + 1 if session else 1)
                or (name == "hello") != (number == 1)
            ):
                return _failed(
                    number, _RefusedError("the request is unknown or out of turn, or its session is lost")
                )
            session = session or _Session(None, 0, {})
            try:
                result = self._apply(session, codec(BODIES[name][0]).decode(request[name]))
                reply = {"number": number, name: codec(BODIES[name][1]).encode(result)}
            except Exception as error:  # whatever a user's model raises is the client's to report
                reply = _failed(number, error)
            session.number, session.reply = number, reply
            if session.model is not None:
                self._sessions[request["session"]] = session
                if len(self._sessions) > _MOST_SESSIONS:
                    del self._sessions[next(iter(self._sessions))]
            return reply

    def _apply(self, session: _Session, body: Any) -> object:
        model = session.model
        match body:
            case protocol.Advance():
                kinds = [MESSAGES[name] for name in body.until_kinds]
                messages = model.advance(body.commands, _or_never(body.until_s), kinds)
                return protocol.Batch(messages, getattr(model, "warnings", ()))
            case protocol.Hello():
                return self._welcome(session, body)
            case Scenario():
                model.start(body)
                return protocol.Started()
            case protocol.Planning():
                return JourneyColumns.of(model.plan(body.timetable, body.demand, body.seed))
            case protocol.Execution():
                plans = body.plans.joined(body.timetable, body.demand)
                return JourneyColumns.of(model.execute(plans, body.as_run, _or_never(body.informed_s)))
        return model.solve(body.problem, body.hint)

    def _welcome(self, session: _Session, hello: protocol.Hello) -> protocol.Welcome:
        if hello.version != VERSION:
            raise _RefusedError(
                f"this peer speaks version {VERSION}, and not {hello.version}; upgrade the older side"
            )
        if hello.role not in self._makers:
            raise _RefusedError(f"this peer serves as {' or '.join(self._makers)}, and not as {hello.role}")
        maker = self._makers[hello.role]
        wants_capacities = "capacities" in inspect.signature(maker).parameters
        model = session.model = maker(capacities=hello.capacities) if wants_capacities else maker()
        commands = tuple(map(kind_name, getattr(model, "commands", ())))
        return protocol.Welcome(VERSION, hello.role, type(model).__name__, commands)


def _or_never(time_s: float | None) -> float:
    return math.inf if time_s is None else time_s


def _failed(number: int, error: Exception) -> Plain:
    text = str(error)
    if not isinstance(error, RailloopError):
        frame = traceback.extract_tb(error.__traceback__)[-1]
        text = f"{type(error).__name__}: {error} ({Path(frame.filename).name}:{frame.lineno})"
    return {
        "number": number,
        "failure": codec(Failure).encode(Failure(text, isinstance(error, NoSolutionError))),
    }
