"""The child process that holds SUMO, and the pipes to it. No socket is opened."""

import contextlib
import json
import math
import os
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import NamedTuple, TypeVar

from pydantic import TypeAdapter, ValidationError

from railloop.connectors.process import failure
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import SimulatorError

Answer = TypeVar("Answer")

_PROGRAM = Path(__file__).with_name("child.py")
_POLL_S = 0.1
_LAST_WORDS_S = 1


class Report(NamedTuple):
    """`is_near` says that it is time to ask for the route beyond the watched signal."""

    vehicle: str
    at_m: float
    speed_ms: float
    is_near: bool
    has_halted: bool


class Stepped(NamedTuple):
    steps: int
    reports: list[Report]
    collided: list[str]


_STEPPED = TypeAdapter(Stepped)
_NOTHING: TypeAdapter[None] = TypeAdapter(None)


class Channel:
    """The child also ends by itself when its input closes, and so does not outlive a killed parent."""

    def __init__(self, timeout_s: float) -> None:
        self.timeout_s = timeout_s
        self._folder = tempfile.TemporaryDirectory(prefix="railloop-sumo-", ignore_cleanup_errors=True)
        self.folder = Path(self._folder.name)
        self._log = self.folder / "sumo.log"
        self._calls: list[tuple[object, ...]] = []
        self._deadline_s = math.inf
        self._is_overdue = False
        self._closed = threading.Event()
        try:
            with self._log.open("wb") as log:
                self.process = subprocess.Popen(
                    [sys.executable, "-P", str(_PROGRAM)],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=log,
                    env=os.environ | {"LIBSUMO_AS_TRACI": "quiet"},
                )
        except OSError as error:
            self._folder.cleanup()
            raise SimulatorError(f"SUMO could not be started: {error.strerror}") from None
        threading.Thread(target=self._guard, name="SUMO deadline", daemon=True).start()

    @property
    def is_closed(self) -> bool:
        return self._closed.is_set()

    def tell(self, method: str, *arguments: object) -> None:
        """Queues a call, which travels with the next step."""
        self._calls.append((method, *arguments))

    def load(self, options: list[str], lead_s: float, now_s: float) -> None:
        self._calls = [("load", options, lead_s)]
        self._ask(_NOTHING, now_s)

    def step(self, most: int, now_s: float) -> Stepped:
        self.tell("step", most)
        return self._ask(_STEPPED, now_s)

    def close(self) -> None:
        self._closed.set()
        self.process.kill()
        self.process.wait()
        for pipe in filter(None, (self.process.stdin, self.process.stdout)):
            with contextlib.suppress(OSError):
                pipe.close()
        self._folder.cleanup()

    def _guard(self) -> None:
        """A pipe has no timeout on every system, but ending the child ends a read and a write alike."""
        while not self._closed.wait(_POLL_S):
            if time.monotonic() > self._deadline_s:
                self._is_overdue = True
                self.process.kill()

    def _ask(self, answer: TypeAdapter[Answer], now_s: float) -> Answer:
        assert self.process.stdin
        assert self.process.stdout
        calls, self._calls, line = self._calls, [], b""
        self._deadline_s = time.monotonic() + self.timeout_s
        try:
            with contextlib.suppress(OSError):
                self.process.stdin.write(json.dumps(calls).encode() + b"\n")
                self.process.stdin.flush()
                line = self.process.stdout.readline()
        finally:
            self._deadline_s = math.inf
        with contextlib.suppress(ValidationError):
            return answer.validate_json(line)
        request = f"the request {calls[-1][0]!r} at simulation time {format_clock(now_s)}"
        if self._is_overdue:
            what = f"SUMO did not answer {request} within {self.timeout_s:g} s"
        elif line:
            what = f"SUMO answered {request} with {line[:80]!r}, which makes no sense"
        else:
            with contextlib.suppress(subprocess.TimeoutExpired):
                self.process.wait(_LAST_WORDS_S)
            what = f"SUMO ended with status {self.process.returncode} before it answered {request}"
        error = failure(what, self._log)
        self.close()
        raise error
