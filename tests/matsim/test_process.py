"""Nothing of a program outlives the process that started it."""

import os
import select
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from railloop.connectors.process import run_program, running_program

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such signals")

PARENT = """
import pathlib, signal, sys, tempfile
from railloop.connectors.process import running_program

signal.signal(signal.SIGHUP, signal.SIG_DFL)
with tempfile.TemporaryDirectory() as name:
    folder, sleeper = pathlib.Path(name), [sys.executable, "-c", "import time; time.sleep(30)"]
    with running_program("sleeper", sleeper, folder, folder / "log") as process:
        print(process.pid, folder, flush=True)
        process.wait()
"""
BRIEF = [sys.executable, "-c", ""]


@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_a_signal_ends_the_program_and_removes_its_folder(name):
    number = getattr(signal, name)
    with subprocess.Popen([sys.executable, "-c", PARENT], stdout=subprocess.PIPE, text=True) as parent:
        pid, folder = parent.stdout.readline().strip().split(" ", 1)
        parent.send_signal(number)
        assert parent.wait(20) == 128 + number
    assert not Path(folder).exists()
    with pytest.raises(ProcessLookupError):
        os.kill(int(pid), 0)


def test_the_program_ends_even_if_its_starter_is_killed_outright(tmp_path):
    """The program holds a pipe open, so the pipe's end shows its end."""
    os.mkfifo(pipe := tmp_path / "pipe")
    holder = PARENT.replace("import time; ", f"import time; held = open({str(pipe)!r}, 'w'); ")
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    with subprocess.Popen([sys.executable, "-c", holder], stdout=subprocess.PIPE, env=environment) as parent:
        parent.stdout.readline()
        with pipe.open("rb") as held:
            parent.kill()
            assert select.select([held], [], [], 15)[0] == [held]


def test_handlers_are_restored_and_an_ignored_signal_stays_ignored(tmp_path):
    on_term, on_hangup = signal.getsignal(signal.SIGTERM), signal.signal(signal.SIGHUP, signal.SIG_IGN)
    try:
        with running_program("brief", BRIEF, tmp_path, tmp_path / "log"):
            assert signal.getsignal(signal.SIGHUP) == signal.SIG_IGN
        assert (signal.getsignal(signal.SIGTERM), signal.getsignal(signal.SIGHUP)) == (
            on_term,
            signal.SIG_IGN,
        )
    finally:
        signal.signal(signal.SIGHUP, on_hangup)


def test_a_program_runs_from_another_thread(tmp_path):
    with ThreadPoolExecutor(1) as pool:
        pool.submit(run_program, "brief", BRIEF, tmp_path, tmp_path / "log", 20).result()
