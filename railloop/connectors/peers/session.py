"""The client's side: numbered requests, one retry, and errors that say who failed at what."""

import secrets
from collections.abc import Callable
from typing import Any, Protocol

from railloop.connectors.limits import TooLargeError
from railloop.connectors.peers.codec import codec
from railloop.connectors.peers.protocol import BODIES, VERSION, Failure, Hello, Plain, Role, Welcome
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import NoSolutionError, RailloopError, SimulatorError, SolverError
from railloop.schemas.interfaces import Capacities
from railloop.settings.experiment import PeerSettings

_TITLES = {"rail": "rail simulator", "passengers": "passenger model", "optimiser": "optimiser"}


class PeerLink(Protocol):
    """A transport's connection to one peer."""

    def connect(self, timeout_s: float) -> bool:
        """Connects anew, and tells whether the peer was reached in that time."""

    def exchange(self, request: Plain, deadline_s: float) -> Any:
        """Raises a ConnectionError if the heartbeat stops, and a ValueError for garbage.

        Its limits raise a TimeoutError or a TooLargeError.
        """

    def close(self) -> None: ...


class DirectLink:
    """To a host in this process, which then gets the same checks as any other peer."""

    def __init__(self, answer: Callable[[Plain], Plain]) -> None:
        self._answer = answer

    def connect(self, timeout_s: float) -> bool:
        return True

    def exchange(self, request: Plain, deadline_s: float) -> Any:
        return self._answer(request)

    def close(self) -> None:
        """There is nothing to close."""


class Session:
    """Says hello over a connected link. `time_s` is the simulation time that errors name."""

    def __init__(
        self,
        link: PeerLink,
        where: str,
        role: Role,
        settings: PeerSettings,
        capacities: Capacities | None = None,
    ) -> None:
        self._link, self._role, self._settings = link, role, settings
        self._title = f"the {_TITLES[role]} at {where}"
        self._id, self._number, self._name = secrets.token_hex(8), 0, ""
        self.time_s: float | None = None
        self.welcome: Welcome = self.call("hello", Hello(VERSION, role, dict(capacities or {})))
        if (self.welcome.version, self.welcome.role) != (VERSION, role):
            answer = f"version {self.welcome.version} and role {self.welcome.role!r}"
            raise self.failure(f"answered with {answer}, not {VERSION} and {role!r}")
        self._title = f"the {_TITLES[role]} {self.welcome.name!r} at {where}"

    def call(self, name: str, body: object) -> Any:
        self._number, self._name = self._number + 1, name
        asked, answered = BODIES[name]
        request = {"session": self._id, "number": self._number, name: codec(asked).encode(body)}
        try:
            reply = self._exchange(request)
            if type(reply) is not dict or reply.get("number") != self._number:
                raise ValueError("it is no object with the request's number")
            if reply.get("failure") is None:
                return codec(answered).decode(reply.get(name))
            failure: Failure = codec(Failure).decode(reply["failure"])
        except ValueError as error:
            raise self.wrong_reply(error) from None
        except TooLargeError as error:
            raise self.failure(f"cannot be sent so much ({error}); shorten timetable.window") from None
        except TimeoutError:
            raise self.failure(
                f"gave no reply within peers.request_timeout_s = {self._settings.request_timeout_s:g} s"
            ) from None
        except ConnectionError:
            silence = f"peers.heartbeat_s = {self._settings.heartbeat_s:g} s"
            raise self.failure(f"has ended, or has been silent for {silence}") from None
        error_of_peer = self.failure(f"failed: {failure.text}")
        raise NoSolutionError(str(error_of_peer)) if failure.has_no_solution else error_of_peer

    def _exchange(self, request: Plain) -> Any:
        try:
            return self._link.exchange(request, self._settings.request_timeout_s)
        except ConnectionError:
            if not self._link.connect(self._settings.heartbeat_s):
                raise
            return self._link.exchange(request, self._settings.request_timeout_s)

    def wrong_reply(self, reason: object) -> RailloopError:
        return self.failure(f"sent a wrong reply ({reason}); try it with railloop check-peer")

    def failure(self, what: str) -> RailloopError:
        when = "" if self.time_s is None else f" at {format_clock(self.time_s)}"
        kind = SolverError if self._role == "optimiser" else SimulatorError
        return kind(f"in request {self._number} ({self._name}){when}, {self._title} {what}")
