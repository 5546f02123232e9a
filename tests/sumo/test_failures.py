"""SUMO's process is killed, frozen, garbled or missing."""

import signal
import sys
import time

import pytest

from railloop.connectors.sumo import channel
from railloop.orchestrator.examples import experiment_of
from railloop.schemas.errors import SimulatorError
from tests.railway import course, layout, scenario, simulate, timetable
from tests.sumo.peer import real_sumo

CASE = scenario(layout("AB"), timetable(course("T", ("A", 100), ("B", 220))))


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize(("name", "words"), [("SIGKILL", "ended with status -9"), ("SIGSTOP", "within 1 s")])
def test_a_killed_or_frozen_child_is_named_in_time_and_replaced_for_the_next_run(name, words):
    with real_sumo() as sumo:
        sumo.start(CASE)
        sumo.advance(until_s=150)
        child = sumo._channel
        child.timeout_s = 1
        child.process.send_signal(getattr(signal, name))
        started_s = time.monotonic()
        with pytest.raises(SimulatorError, match=r"SUMO .* 'step' at simulation time 00:02:30") as error:
            sumo.advance()
        assert words in str(error.value)
        assert time.monotonic() - started_s < 10
        assert child.process.poll() is not None
        assert simulate(sumo, CASE)


@pytest.mark.slow
def test_closing_leaves_no_process_and_no_files():
    with real_sumo() as sumo:
        sumo.start(CASE)
    assert sumo._channel.process.poll() is not None
    assert not sumo._channel.folder.exists()


@pytest.mark.slow
def test_the_child_ends_when_its_parent_is_gone():
    with real_sumo() as sumo:
        sumo.start(CASE)
        sumo._channel.process.stdin.close()
        assert sumo._channel.process.wait(30) == 0


@pytest.mark.parametrize(
    ("program", "words"),
    [
        ("input(); print('{', flush=True); input()", "SUMO answered the request 'load' .* makes no sense"),
        ("raise ImportError('libGL.so.1')", "(?s)SUMO ended with status 1 .*libGL.so.1"),
    ],
)
def test_a_child_that_garbles_or_cannot_start_is_an_error(monkeypatch, tmp_path, program, words):
    (tmp_path / "child.py").write_text(program)
    monkeypatch.setattr(channel, "_PROGRAM", tmp_path / "child.py")
    child = channel.Channel(timeout_s=30)
    with pytest.raises(SimulatorError, match=words):
        child.load([], 0, 0)
    assert child.process.poll() is not None


def test_without_the_extra_the_experiment_is_refused(command, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "libsumo", None)
    status, _, errors = command(
        "run", experiment_of("corridor"), "--out", tmp_path, "--set", "rail.simulator=sumo"
    )
    assert status == 2
    assert "railloop[sumo]" in errors
