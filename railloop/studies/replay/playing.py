"""Plays a log to a listener as OpenTrack would have sent it."""

import time
from pathlib import Path

from railloop.connectors.formats import detect
from railloop.connectors.opentrack.channel import LOOPBACK, Address, Sender
from railloop.connectors.opentrack.soap import Item, Status
from railloop.connectors.opentrack.translation import statuses_of
from railloop.orchestrator.message_log import read_stored_log
from railloop.schemas.errors import Place, SimulatorError, refusal
from railloop.schemas.messages import Message
from railloop.studies.replay.sources import captured_runs, chosen_run

_TIMEOUT_S = 10


def play_log(path: Path, run: int | None, to: str, speed: float) -> int:
    """Returns how many messages were sent. With a speed of 0 they go as fast as they can."""
    host, _, port = to.rpartition(":")
    if not port.isdecimal() or not 0 < int(port) < 65_536:
        raise refusal(Place("--play"), f"{to!r} is not an address; write it like {LOOPBACK}:9004")
    sender = Sender(Address(host.strip("[]") or LOOPBACK, int(port)), _TIMEOUT_S, awaits_reply=False)
    reports = _statuses(path, run)
    times_s = [getattr(report, "time", None) if isinstance(report, Status) else None for report in reports]
    first_s, started_s = next((time_s for time_s in times_s if time_s is not None), 0), time.monotonic()
    for count, (report, time_s) in enumerate(zip(reports, times_s, strict=True)):
        if speed and time_s is not None:
            time.sleep(max(0, started_s + (time_s - first_s) / speed - time.monotonic()))
        try:
            sender.post(report.encode())
        except OSError as error:
            raise SimulatorError(
                f"the listener at {sender.address} failed after {count:,} messages ({error.strerror or error})"
            ) from None
    return len(reports)


def _statuses(path: Path, run: int | None) -> list[Item]:
    if detect(path) == "railloop-log":
        scenario, _, entries = read_stored_log(path)
        messages = (entry for entry in entries if isinstance(entry, Message))
        return [report for message in messages for report in statuses_of(message, scenario.timetable)]
    runs = captured_runs(path)
    if runs is None:
        raise refusal(
            Place(str(path), 1),
            "holds no messages to play; name a message log or OpenTrack's status messages",
        )
    return [report for report, _ in runs[chosen_run([len(each) for each in runs], run, path)[0]]]
