"""The two one-way HTTP channels. OpenTrack's use of HTTP is too loose for the usual libraries.

It may send a request and hang up, or never answer one. Each message has a connection of its own, so only
the order of accepting them is the order of the messages.
"""

import contextlib
import logging
import re
import selectors
import socket
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from railloop.schemas.errors import SimulatorError

LOOPBACK = "127.0.0.1"
MOST_REQUEST_BYTES = 64 * 1024

_MOST_CONNECTIONS = 256
_TURN_S = 1.0  # how long a connection that has not finished its request keeps later ones waiting
_IDLE_S = 30.0
_LENGTH = re.compile(rb"^content-length:[ \t]*(\d{1,9})[ \t]*\r?$", re.IGNORECASE | re.MULTILINE)
_HEAD_END = re.compile(rb"\r?\n\r?\n")
_REPLY = "HTTP/1.1 {}\r\nContent-Type: text/xml\r\nContent-Length: 0\r\nServer: railloop\r\n\r\n"
_REQUEST = (
    "POST /otd HTTP/1.1\r\nHost: {}\r\nSOAPAction:\r\nConnection: close\r\n"
    "Content-Type: text/xml; charset=us-ascii\r\nContent-Length: {}\r\n\r\n"
)
_ATTEMPTS = 9
_FIRST_RETRY_S = 0.01
_REPLY_S, _HURRIED_REPLY_S = 1.0, 0.02
_SILENCES_TO_HURRY = 3

_log = logging.getLogger(__name__)


class Address(NamedTuple):
    host: str
    port: int

    def __str__(self) -> str:
        return f"{self.host}:{self.port}"


@dataclass(eq=False)
class _Connection:
    socket: socket.socket
    since_s: float
    data: bytearray = field(default_factory=bytearray)
    has_spoken: bool = False
    has_hung_up: bool = False


class Listener:
    """Hands each request's body to `take`, in the order of accepting. A ValueError there is answered 400.

    `closes_for_s` is asked after each request, and makes the port refuse connections for so long.
    """

    def __init__(
        self,
        address: Address,
        take: Callable[[bytes], None],
        *,
        replies: bool = True,
        closes_for_s: Callable[[], float] = lambda: 0,
    ) -> None:
        self._take, self._replies, self._closes_for_s = take, replies, closes_for_s
        self._selector = selectors.DefaultSelector()
        self._connections: list[_Connection] = []
        self._is_closing = threading.Event()
        self.address = address
        try:
            self._server = self._open()
        except OSError as error:
            self._selector.close()
            raise SimulatorError(
                f"cannot listen on {address}: {error.strerror}; choose another port"
            ) from None
        self.address = Address(address.host, self._server.getsockname()[1])
        self._thread = threading.Thread(target=self._serve, name="railloop listener", daemon=True)
        self._thread.start()

    def _open(self) -> socket.socket:
        family = socket.AF_INET6 if ":" in self.address.host else socket.AF_INET
        server = socket.create_server(self.address, family=family, backlog=1024)
        server.setblocking(False)
        self._selector.register(server, selectors.EVENT_READ)
        return server

    def close(self) -> None:
        self._is_closing.set()
        self._thread.join()

    def _serve(self) -> None:
        try:
            while not self._is_closing.is_set():
                for key, _ in self._selector.select(0.05):
                    self._accept() if key.data is None else self._receive(key.data)
                self._deliver()
        finally:
            for connection in list(self._connections):
                self._drop(connection)
            self._server.close()
            self._selector.close()

    def _accept(self) -> None:
        with contextlib.suppress(OSError):
            if len(self._connections) >= _MOST_CONNECTIONS:
                if time.monotonic() - self._connections[0].since_s < _TURN_S:
                    return time.sleep(0.01)
                self._drop(self._connections[0])
            connection = _Connection(self._server.accept()[0], time.monotonic())
            connection.socket.setblocking(False)
            self._connections.append(connection)
            self._selector.register(connection.socket, selectors.EVENT_READ, connection)
        return None

    def _receive(self, connection: _Connection) -> None:
        if connection not in self._connections:
            return
        try:
            data = connection.socket.recv(MOST_REQUEST_BYTES)
        except BlockingIOError:
            return
        except OSError:
            data = b""
        connection.data += data
        if not data or len(connection.data) > 64 * MOST_REQUEST_BYTES:
            connection.has_hung_up = True
            self._selector.unregister(connection.socket)

    def _deliver(self) -> None:
        for connection in list(self._connections):
            is_open = self._answer(connection)
            waited_s = time.monotonic() - connection.since_s
            is_unfinished = bool(connection.data) or not connection.has_spoken
            if not is_open or connection.has_hung_up or (is_unfinished and waited_s > _IDLE_S):
                self._drop(connection)
            elif is_unfinished and waited_s < _TURN_S:
                return

    def _answer(self, connection: _Connection) -> bool:
        """Takes the whole requests that a connection has sent. False if it is to be closed."""
        data = connection.data
        while head := _HEAD_END.search(data, 0, MOST_REQUEST_BYTES):
            length = _LENGTH.search(data, 0, head.end())
            if length is None or not data.lstrip().startswith(b"POST "):
                return self._reply(connection, "400 Bad Request")
            end = head.end() + int(length[1])
            if end > MOST_REQUEST_BYTES:
                return self._reply(connection, "413 Content Too Large")
            if len(data) < end:
                return True
            wants_closing = b"connection: close" in data[: head.end()].lower()
            body = bytes(data[head.end() : end])
            del data[:end]
            connection.has_spoken, connection.since_s = True, time.monotonic()
            try:
                self._take(body)
            except ValueError as error:
                _log.warning("a request was passed over: %s", error)
                return self._reply(connection, "400 Bad Request")
            self._refuse_for_a_while(connection)
            if connection not in self._connections or not self._reply(connection, "200 OK") or wants_closing:
                return False
        return len(data) < MOST_REQUEST_BYTES or self._reply(connection, "413 Content Too Large")

    def _reply(self, connection: _Connection, status: str) -> bool:
        if self._replies:
            with contextlib.suppress(OSError):
                connection.socket.send(_REPLY.format(status).encode())
        return self._replies and status.startswith("200")

    def _refuse_for_a_while(self, connection: _Connection) -> None:
        """The port closes before this sender is let go, so that its next request is refused and not lost."""
        if closed_s := self._closes_for_s():
            self._selector.unregister(self._server)
            self._server.close()
            self._reply(connection, "200 OK")
            self._drop(connection)
            time.sleep(closed_s)
            self._server = self._open()

    def _drop(self, connection: _Connection) -> None:
        if connection in self._connections:
            self._connections.remove(connection)
            if not connection.has_hung_up:
                self._selector.unregister(connection.socket)
            connection.socket.close()


class Sender:
    """Posts one request at a time. Only connecting is tried again, so that nothing is applied twice."""

    def __init__(self, address: Address, timeout_s: float, *, awaits_reply: bool) -> None:
        self.address, self._timeout_s, self._awaits_reply = address, timeout_s, awaits_reply
        self._silences = 0

    def _connect(self) -> socket.socket:
        for attempt in range(_ATTEMPTS - 1):
            try:
                return socket.create_connection(self.address, self._timeout_s)
            except (ConnectionRefusedError, ConnectionResetError):
                time.sleep(_FIRST_RETRY_S * 2**attempt)
        return socket.create_connection(self.address, self._timeout_s)

    def post(self, body: bytes) -> None:
        """Raises an OSError if the request could not be sent, or was answered with an error."""
        with self._connect() as connection:
            connection.sendall(_REQUEST.format(self.address.host, len(body)).encode() + body)
            if not self._awaits_reply:
                return
            # Some installations act on a command and never answer it.
            connection.settimeout(_REPLY_S if self._silences < _SILENCES_TO_HURRY else _HURRIED_REPLY_S)
            try:
                reply = connection.recv(1024)
            except (TimeoutError, ConnectionResetError):
                self._silences += 1
                return
        self._silences = 0
        if reply and not re.match(rb"HTTP/1\.\d 2", reply):
            raise ConnectionError(f"it answered {reply.splitlines()[0][:60].decode(errors='replace')!r}")
