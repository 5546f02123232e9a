"""A run that is stopped and resumed gives the files of an unbroken one."""

import hashlib
import json
import multiprocessing
import os
import random
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import pytest

import railloop
from railloop.connectors.layout_file import write_layout
from railloop.connectors.opentrack.timetable_xml import write_timetable_xml
from railloop.orchestrator import provenance
from railloop.orchestrator.journal import JOURNAL
from railloop.simulation.simulation import Simulation
from railloop.simulation.unhindered import UnhinderedRuns
from railloop.tms.fast import FastOptimiser
from tests.conftest import HEAR_CTRL_C
from tests.railway import course, layout, timetable

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl-C to one process")


def small_study(folder):
    """A stopping train that leaves late, just ahead of an express that could go first."""
    folder.mkdir(parents=True)
    trains = (
        course("slow", ("A", 25_000), ("B", 25_130, 25_400), ("C", 25_530)),
        course("fast", ("A", 25_500), ("B", 25_630, 25_650), ("C", 25_780)),
        course("last", ("A", 25_900), ("B", 26_030, 26_070), ("C", 26_200)),
    )
    write_timetable_xml(timetable(*trains), folder / "timetable.xml")
    write_layout(layout("ABC"), folder / "layout.toml")
    (folder / "peak.csv").write_text(
        "origin,destination,time,passengers\nA,C,24900,5\nA,C,25400,50\nB,C,25300,9\n"
    )
    (folder / "experiment.toml").write_text(
        'timetable.file = "timetable.xml"\nlayout.file = "layout.toml"\ndemand.file = "peak.csv"\n'
        'disturbance = [{ course = "slow", delay_s = 480 }]\ntms.work_limit = 0.005\n'
    )
    return folder / "experiment.toml"


def contents(folder):
    """Hidden files and empty folders too, so that anything left behind shows."""
    return {
        each.relative_to(folder).as_posix(): each.is_file() and hashlib.sha256(each.read_bytes()).hexdigest()
        for each in folder.rglob("*")
        if each.name != "timings.json"
    }


def finished(out):
    rows = (out / JOURNAL).read_bytes().splitlines(keepends=True) if (out / JOURNAL).exists() else []
    return sum(row.startswith(b'{"finished"') and row.endswith(b"\n") for row in rows)


def counting(patch):
    """A list that gains an entry whenever the simulator or the solver is really set to work."""
    work = []

    def count(owner, name):
        real = getattr(owner, name)
        patch.setattr(owner, name, lambda *arguments: work.append(name) or real(*arguments))

    count(Simulation, "finish")
    count(UnhinderedRuns, "_simulated")
    count(FastOptimiser, "solve")
    return work


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unbroken")
    experiment = small_study(folder / "study")
    with pytest.MonkeyPatch.context() as patch:
        work = counting(patch)
        results = railloop.run(experiment, folder / "out")
    assert results.summary["variants"]["passenger"]["control"]["beats_uncontrolled"]
    return SimpleNamespace(
        experiment=experiment, out=folder / "out", files=contents(folder / "out"), work=work
    )


def stop_at(words, experiment, out, **options):
    def progress(step):
        if words in step:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        railloop.run(experiment, out, progress=progress, **options)


def started(experiment, out, words, *options):
    """railloop in a process of its own, once it has announced a step."""
    arguments = [sys.executable, "-m", "railloop", "run", experiment, "--out", out, *options]
    process = subprocess.Popen(
        arguments,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=HEAR_CTRL_C,
    )
    assert any(words in line for line in process.stderr)
    return process


def run_telling(experiment, out, pipe):
    railloop.run(experiment, out, progress=pipe.send)


def is_killed(experiment, out, step, after_s):
    """False if the run was quicker. Where it can be, each process is a copy of one that has loaded the libraries."""
    context = multiprocessing.get_context("spawn" if sys.platform == "win32" else "forkserver")
    context.set_forkserver_preload([__name__, "railloop.orchestrator.experiment"])
    steps, far_end = context.Pipe(duplex=False)
    process = context.Process(target=run_telling, args=(experiment, out, far_end))
    process.start()
    far_end.close()
    with steps:
        try:
            while steps.recv() != step:
                pass
            time.sleep(after_s)
        finally:
            process.kill()
            process.join()
    return process.exitcode != 0


@pytest.mark.slow
def test_twenty_kills_at_random_moments_lose_no_finished_stage(unbroken, tmp_path, monkeypatch):
    """A moment is a step and a delay within it, so that a slow machine is not always hit as it starts up."""
    work, chance = counting(monkeypatch), random.Random(1)
    railloop.run(unbroken.experiment, tmp_path / "warm")
    steps = list(json.loads((tmp_path / "warm" / "timings.json").read_text())["wall_s"].items())[3:]
    kept_counts = []
    for number in range(40):
        out = tmp_path / str(number)
        if number % 2:
            shutil.copytree(unbroken.out, out)
        step, wall_s = chance.choice(steps)
        if not is_killed(unbroken.experiment, out, step, chance.uniform(0, wall_s)):
            continue
        assert not (out / "summary.json").exists() or unbroken.files.items() <= contents(out).items()
        kept = finished(out)
        work.clear()
        railloop.run(unbroken.experiment, out, resume=True)
        assert contents(out) == unbroken.files, step
        assert work == unbroken.work[kept:], step
        assert kept >= 2 or not step.startswith("Objective"), step
        kept_counts.append(kept)
        if len(kept_counts) == 20:
            break
    assert len(kept_counts) == 20
    assert len(set(kept_counts)) >= 5


def test_a_run_can_be_stopped_again_and_again_and_moved(unbroken, tmp_path, monkeypatch):
    work, out = counting(monkeypatch), tmp_path / "out"
    for words in ("Running disturbed", "simulating the plan", "Objective passenger", "Writing the report"):
        stop_at(words, unbroken.experiment, out, resume=True)
        assert os.listdir(out) == [JOURNAL]  # noqa: PTH208
    railloop.run(small_study(tmp_path / "elsewhere"), out, resume=True)
    assert (contents(out), work) == (unbroken.files, unbroken.work)


def test_resuming_a_finished_run_or_none_gives_the_results(unbroken, command, tmp_path):
    for _ in range(2):
        assert command("run", unbroken.experiment, "--out", tmp_path / "out", "--resume")[0] == 0
        assert contents(tmp_path / "out") == unbroken.files


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[:-1],
        lambda text: text[: len(text) // 2] + b"\0" * 99,
        lambda text: text.replace(b'"time_s":25', b'"time_s":26', 1),
        lambda text: text[:5],
    ],
)
def test_a_damaged_stage_is_run_again(unbroken, tmp_path, damage):
    stop_at("Summing up", unbroken.experiment, tmp_path)
    (tmp_path / JOURNAL).write_bytes(damage((tmp_path / JOURNAL).read_bytes()))
    railloop.run(unbroken.experiment, tmp_path, resume=True)
    assert contents(tmp_path) == unbroken.files


def test_every_change_is_named_and_the_stopped_run_is_left_alone(command, tmp_path, monkeypatch):
    experiment, out = small_study(tmp_path / "study"), tmp_path / "out"
    stop_at("Running disturbed", experiment, out)
    before, versions = contents(out), dict(provenance._versions())
    with (experiment.parent / "peak.csv").open("a") as file:
        file.write("\n")
    monkeypatch.setattr(provenance, "_versions", lambda: versions | {"ortools": "99"})
    status, _, errors = command("run", experiment, "--out", out, "--resume", "--set", "seed=4")
    assert (status, errors.count("error: "), contents(out)) == (2, 3, before)
    assert "the input peak.csv has changed" in errors
    assert "the setting seed was 0, and is now 4" in errors
    assert f'ortools was "{versions["ortools"]}", and is now "99"' in errors
    work = counting(monkeypatch)
    stop_at("Running disturbed", experiment, out)
    assert (work, finished(out)) == (["finish"], 1)


def test_somebody_elses_file_is_not_taken_for_a_journal(unbroken, tmp_path):
    (tmp_path / JOURNAL).write_text("mine")
    with pytest.raises(railloop.InputError, match="would be lost"):
        railloop.run(unbroken.experiment, tmp_path)


def test_a_run_that_a_later_railloop_began_is_not_resumed(unbroken, tmp_path):
    (tmp_path / JOURNAL).write_text('{"format":2}\n')
    with pytest.raises(railloop.InputError, match="upgrade railloop"):
        railloop.run(unbroken.experiment, tmp_path, resume=True)


def test_resuming_needs_a_folder(unbroken):
    with pytest.raises(railloop.InputError, match="without a folder"):
        railloop.run(unbroken.experiment, resume=True)


def test_what_a_simulator_found_out_survives(unbroken, tmp_path):
    """It is found in the first run that this OpenTrack cannot be steered, and the resumed one is never run."""
    rough = {"rail.simulator": "opentrack", "rail.mock": True, "opentrack.rough": ["free_running"]}
    stop_at("Writing the results", unbroken.experiment, tmp_path, overrides=rough)
    summary = railloop.run(unbroken.experiment, tmp_path, overrides=rough, resume=True).summary
    assert sum("did not pause" in warning for warning in summary["warnings"]) == 1
    assert summary["variants"]["train"]["control"]["iterations"] == []


@pytest.mark.slow
@posix_only
def test_ctrl_c_is_a_clean_stop(unbroken, tmp_path):
    out = Path(shutil.copytree(unbroken.out, tmp_path / "out"))
    with started(unbroken.experiment, out, "optimising") as process:
        process.send_signal(signal.SIGINT)
        errors = process.stderr.read()
    assert (process.returncode, "--resume" in errors, "Traceback" in errors) == (130, True, False), errors
    assert finished(out) >= 2
    assert {name: each for name, each in contents(out).items() if name != JOURNAL} == unbroken.files


@posix_only
def test_ctrl_c_ends_a_child_program(commuters, tmp_path):
    pid_file = tmp_path / "pid"
    sleeper = f"import os, time; open({str(pid_file)!r}, 'w').write(str(os.getpid())); time.sleep(60)"
    settings = (
        "--set",
        "matsim.mock=false",
        "--set",
        f"matsim.command={json.dumps([sys.executable, '-c', sleeper])}",
    )
    with started(commuters, tmp_path / "out", "Running MATSim", *settings) as process:
        while process.poll() is None and not (pid_file.exists() and pid_file.read_text()):
            time.sleep(0.02)
        process.send_signal(signal.SIGINT)
        assert process.wait(20) == 130
    with pytest.raises(ProcessLookupError):
        os.kill(int(pid_file.read_text()), 0)
