"""Starts OpenTrack from a run file."""

import socket
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from railloop.connectors.opentrack.channel import Address
from railloop.connectors.process import failure, running_program
from railloop.connectors.text import read_bytes
from railloop.settings.experiment import OpenTrackSettings

_GROUPS = ("Server", "Simulation", "Train", "Timetable", "Route", "Signal")
_POLL_S = 0.2


def derived_run_file(source: bytes, listener: Address, port: int) -> bytes:
    """The user's lines with the API's settings in place of theirs. Bytes, since no encoding is known."""
    lines = source.splitlines()
    settings = {
        "Use OTD-Communication": "1",
        "OTD Server": listener.host,
        "OTD Server Port": str(listener.port),
        "OpenTrack Server Port": str(port),
        **{f"{group} Messages": "1" for group in _GROUPS},
    }
    # It must not run away with the run that it starts by itself, so that pauses at once.
    own = dict(
        line.decode("latin-1").split("#")[:2] for line in lines if b"#" in line and not line.startswith(b"//")
    )
    settings |= {
        f"Break {key}": own[f"Start {key}"] for key in ("Time", "Day Offset") if f"Start {key}" in own
    }
    kept = [line for line in lines if line.split(b"#")[0].decode("latin-1") not in settings]
    return b"\r\n".join(
        [*kept, *(f"{key}#{value}#".encode("latin-1") for key, value in settings.items()), b""]
    )


@contextmanager
def launched(settings: OpenTrackSettings, run_file: Path, listener: Address) -> Iterator[None]:
    """Enters once the command port is open, and ends the program on leaving."""
    with tempfile.TemporaryDirectory(prefix="railloop-opentrack-", ignore_cleanup_errors=True) as name:
        derived, log = Path(name, "railloop.txt"), Path(name, "opentrack.log")
        derived.write_bytes(derived_run_file(read_bytes(run_file), listener, settings.port))
        with running_program(
            "OpenTrack", [*settings.command, "-otd", f"-runfile={derived}"], run_file.parent, log
        ) as process:
            deadline_s = time.monotonic() + settings.timeout_s
            while not _is_open(Address(settings.host, settings.port)):
                if process.poll() is not None:
                    raise failure(
                        f"OpenTrack exited with status {process.returncode} before it opened its port", log
                    )
                if time.monotonic() > deadline_s:
                    waited = f"opentrack.timeout_s = {settings.timeout_s:g} s"
                    raise failure(
                        f"OpenTrack did not open opentrack.port {settings.port} within {waited}; check its API licence",
                        log,
                    )
                time.sleep(_POLL_S)
            yield


def _is_open(address: Address) -> bool:
    try:
        socket.create_connection(address, _POLL_S).close()
    except OSError:
        return False
    return True
