"""Results are whole, wherever their writer is killed."""

import itertools
import shutil
from pathlib import Path

import pytest

from railloop import InputError
from railloop.orchestrator.result_folder import ResultFolder

FILES = ("a/calls.csv", "b/calls.csv", "c/calls.csv", "report.html")


def write(out, text, names):
    with ResultFolder(out, "run", FILES, []).replacing(
        {"format": 1, "command": "run", "warnings": [text]}
    ) as draft:
        for name in names:
            (draft / name).parent.mkdir(exist_ok=True)
            (draft / name).write_text(text)


def contents(out):
    return {each.relative_to(out): each.is_file() and each.read_text() for each in out.rglob("*")}


def states_during(action, out, monkeypatch):
    """Copies of the folder before and after each move: all that a kill could leave."""
    copies, real, numbers = [], Path.replace, itertools.count()

    def replace(source, target):
        copies.append(shutil.copytree(out, f"{out}-{next(numbers)}"))
        real(source, target)
        copies.append(shutil.copytree(out, f"{out}-{next(numbers)}"))

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", replace)
        action(out)
    return [Path(each) for each in copies]


def reopen(out):
    ResultFolder(out, "run", FILES, [])


def test_a_kill_while_moving_in_or_while_putting_back_leaves_one_whole_set(tmp_path, monkeypatch):
    out = tmp_path / "out"
    write(out, "old", ["a/calls.csv", "b/calls.csv", "report.html"])
    (out / "a" / "notes.txt").write_text("mine")
    old = contents(out)
    *cut_short, done = states_during(
        lambda out: write(out, "new", ["a/calls.csv", "c/calls.csv"]), out, monkeypatch
    )
    assert len(cut_short) == 17
    for state in cut_short:
        for again in states_during(reopen, state, monkeypatch):
            reopen(again)
            assert contents(again) == old
        assert contents(state) == old
    reopen(done)
    assert contents(done) == contents(out) != old


def test_a_kill_while_the_first_results_move_in_does_not_bar_the_folder(tmp_path, monkeypatch):
    for state in states_during(lambda out: write(out, "new", FILES), tmp_path / "out", monkeypatch):
        write(state, "new", FILES)
        assert contents(state) == contents(tmp_path / "out")


def test_the_results_of_a_later_railloop_are_not_written_over(tmp_path):
    (tmp_path / "summary.json").write_text('{"format": 2, "command": "run"}')
    with pytest.raises(InputError, match=r"has format 2.*upgrade railloop"):
        reopen(tmp_path)
