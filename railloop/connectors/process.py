"""Runs someone else's program, and leaves nothing of it running."""

import contextlib
import os
import re
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path
from types import FrameType

from railloop.schemas.errors import SimulatorError

_TAIL_LINES = 25
_TAIL_BYTES = 200_000
_STACK_FRAME = re.compile(r"\s+(at \S+\(|\.\.\. \d+ more)")  # Java's would push the cause out of sight
_WATCHER = "import os, signal, sys; sys.stdin.read(); os.killpg(int(sys.argv[1]), signal.SIGKILL)"
_ENDING_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


class _Termination:
    """Turns the signals that would end this process at once into SystemExit, so that it tidies up first.

    It is raised within `raising`, or else on leaving, so that starting and ending a program are never cut
    short. A signal that is ignored, as under nohup, or that has a handler, is left alone.
    """

    def __init__(self) -> None:
        is_main = threading.current_thread() is threading.main_thread()
        self._signals = [
            each for each in _ENDING_SIGNALS if is_main and signal.getsignal(each) == signal.SIG_DFL
        ]
        self._received: int | None = None
        self._may_raise = False

    def __enter__(self) -> "_Termination":
        for each in self._signals:
            signal.signal(each, self._receive)
        return self

    def __exit__(self, *_: object) -> None:
        for each in self._signals:
            signal.signal(each, signal.SIG_DFL)
        self._raise_if_received()

    @contextlib.contextmanager
    def raising(self) -> Iterator[None]:
        self._may_raise = True
        try:
            self._raise_if_received()
            yield
        finally:
            self._may_raise = False

    def _receive(self, number: int, _: FrameType | None) -> None:
        self._received = number
        if self._may_raise:
            self._raise_if_received()

    def _raise_if_received(self) -> None:
        if self._received is not None:
            self._may_raise = False
            raise SystemExit(128 + self._received)


@contextlib.contextmanager
def running_program(
    name: str, arguments: Sequence[str], folder: Path, log: Path
) -> Iterator["subprocess.Popen[bytes]"]:
    """Runs the arguments in a folder, without a shell, until the block is left. Its output goes to `log`."""
    with _Termination() as termination, log.open("wb") as output:
        try:
            process = subprocess.Popen(
                arguments,
                cwd=folder,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
                start_new_session=True,
            )
        except OSError as error:
            raise SimulatorError(f"{name} could not be started: {arguments[0]!r}: {error.strerror}") from None
        try:
            with _watched(process), termination.raising():
                yield process
        finally:
            _end(process)


@contextlib.contextmanager
def _watched(process: "subprocess.Popen[bytes]") -> Iterator[None]:
    """If this process is killed outright, a watcher finds its pipe closed, and ends the program."""
    if sys.platform == "win32":
        yield
        return
    arguments = [sys.executable, "-IS", "-c", _WATCHER, str(process.pid)]
    with subprocess.Popen(
        arguments,
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as watcher:
        try:
            yield
        finally:
            watcher.kill()


def run_program(name: str, arguments: Sequence[str], folder: Path, log: Path, time_limit_s: float) -> None:
    with running_program(name, arguments, folder, log) as process:
        try:
            status = process.wait(time_limit_s)
        except subprocess.TimeoutExpired:
            raise failure(
                f"{name} had not finished after its time_limit_s of {time_limit_s:g} s", log
            ) from None
    if status:
        raise failure(f"{name} exited with status {status}", log)


def _end(process: "subprocess.Popen[bytes]") -> None:
    """Ends its children too: the program is often a script that starts the real one."""
    if sys.platform == "win32":
        if process.poll() is None:
            subprocess.run(
                ["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True, check=False
            )
    else:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def failure(what: str, log: Path) -> SimulatorError:
    """An error that ends with the program's last words."""
    with log.open("rb") as file:
        file.seek(max(0, log.stat().st_size - _TAIL_BYTES))
        lines = file.read().decode(errors="replace").expandtabs(4).splitlines()
    lines = [f"  {line}" for line in lines if line.strip() and not _STACK_FRAME.match(line)][-_TAIL_LINES:]
    return SimulatorError(
        "\n".join([f"{what}. " + ("Its log ends:" if lines else "It printed nothing."), *lines])
    )
