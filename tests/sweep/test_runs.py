"""What a sweep runs, keeps and writes."""

import json
import re
import sqlite3
from contextlib import closing

import pandas as pd
import pytest

import railloop
from railloop.studies.sweep.backlog import Backlog, CaseRun
from railloop.studies.sweep.experiment import run_sweep
from railloop.studies.sweep.job import Findings, Outcome
from railloop.studies.sweep.ledger import Ledger
from tests.sweep.studies import GRID, cases_of

pytestmark = pytest.mark.usefixtures("inline")


@pytest.mark.slow
def test_each_row_has_the_figures_of_that_run_on_its_own(study, command):
    assert command(*study.arguments)[0] == 0
    rows = study.rows()
    assert [(row["case"], row["replication"]) for row in rows] == [(c, r) for c in "1234" for r in "01"]
    for row in rows:
        overrides = {
            "replication": int(row["replication"]),
            "disturbance.delay_s": int(row["disturbance.delay_s"]),
            "tms.objectives": ["passenger"] * (row["control"] == "people"),
            "tms.train_weight": 0.1,
        }
        alone = railloop.run(study.file, overrides=overrides).comparison.stack()
        assert {key: float(row[".".join(key)]) for key in alone.index} == alone.to_dict()
    assert len({row["uncontrolled.passenger_delay_s.total"] for row in rows}) > 1
    timings = pd.read_csv(study.out / "results.csv")
    assert (timings["wall_optimising_s"] > 0).tolist() == (timings["control"] == "people").tolist()
    assert (timings["wall_optimising_s"] < timings["wall_s"]).all()


@pytest.mark.slow
@pytest.mark.parametrize("workers", [1, 2, 5])
def test_shared_simulations_are_done_once_in_each_replication(study, command, workers):
    """For each delay, that leaves the uncontrolled run and one plan."""
    assert command(*study.arguments, "--workers", workers)[0] == 0
    assert study.tally() == sorted([0, 290, 290, 400, 400] * 2)


def test_the_backlog_opens_no_more_replications_than_the_workers_need(study):
    cases, opened = cases_of(study.file), []
    backlog = Backlog(
        ([CaseRun(c, opened.append(r) or r) for c in cases] for r in range(50)), keeps_files=False
    )
    jobs, done = [], 0
    while True:
        while len(jobs) < 3 and (job := backlog.take(in_haste=False)):
            jobs.append(job)
        if not jobs:
            break
        backlog.settle(jobs.pop(0), Outcome(Findings(), {"undisturbed": b""}))
        done += 1
        assert len(opened) - done <= 3 * len(cases)
    assert done == 200


def test_a_failed_run_is_recorded_and_tried_again_alone(study, command):
    (study.notes / "fail 400").touch()
    status, shown, errors = command(*study.arguments)
    assert status == 3
    assert [row["status"] for row in study.rows()] == ["ok"] * 4 + ["failed"] * 4
    assert all("points failure" in text for text in (study.rows()[-1]["error"], errors))
    assert "4 of 8 runs failed" in (study.out / "report.html").read_text(encoding="utf-8")
    assert "failed" in shown
    (study.notes / "fail 400").unlink()
    study.tally()
    assert command(*study.arguments)[0] == 0
    assert set(study.tally()) == {0, 400}
    assert {row["status"] for row in study.rows()} == {"ok"}


def test_a_sweep_whose_runs_all_fail_says_why(study, command):
    status, _, errors = command(*study.arguments, "--set", "disturbance.course=frist")
    assert status == 2
    assert "unknown course 'frist'" in study.rows()[0]["error"]
    assert "did you mean 'first'" in errors


def test_only_runs_with_the_same_settings_and_inputs_are_kept(study, command):
    def simulated(*options):
        assert command(*study.arguments, *options)[0] == 0
        return study.tally()

    study.write('[[sweep.axis]]\nkey = "tms.objectives"\nvalues = [[]]')
    assert simulated() == [0, 100]
    assert simulated("--set", "title=Other", "--set", 'sweep.figures=["stranded"]') == []
    assert simulated("--set", "sweep.replications=2") == [0, 100]
    assert simulated("--set", "seed=1") == [0, 100]
    assert simulated("--restart") == [0, 100]
    study.demand.write_text(study.demand.read_text().replace("40", "41"))
    assert simulated() == [0, 100]
    assert study.rows()[0]["uncontrolled.passengers"] == "91"


def test_an_input_that_changes_under_way_stops_the_sweep(study):
    def edit(step):
        if step.startswith("Run 1 "):
            study.demand.write_text(study.demand.read_text().replace("40", "41"))

    with pytest.raises(railloop.InputError, match=r"demand\.csv otherwise than it was"):
        run_sweep(study.file, study.out, {}, edit)


def test_files_are_written_only_when_asked_for(study, command):
    study.write("")
    command(*study.arguments)
    assert [each.name for each in study.out.iterdir() if each.is_dir()] == []
    assert command(*study.arguments, "--set", "sweep.keep_files=true")[0] == 0
    (row,) = study.rows()
    summary = json.loads((study.out / row["files"] / "summary.json").read_text())
    assert summary["variants"]["train"]["train_delay_s"]["total"] == float(row["train.train_delay_s.total"])


@pytest.mark.usefixtures("inline")
def test_a_repeated_run_keeps_a_copy_of_its_folder_if_the_user_has_added_to_it(study):
    study.write("")
    run_sweep(study.file, study.out, {"sweep.keep_files": True}, lambda step: None)
    folder = study.out / study.rows()[0]["files"]
    (folder / "notes.txt").write_text("mine")
    with pytest.warns(UserWarning, match="was kept as"):
        run_sweep(study.file, study.out, {"sweep.keep_files": True}, lambda step: None, resume=False)
    assert folder.with_name(f"{folder.name}.kept-1").joinpath("notes.txt").read_text() == "mine"


def test_other_peoples_files_and_a_sweep_under_way_are_left_alone(study, command):
    study.out.mkdir()
    for name, words in (("results.csv", "would be lost"), ("runs.sqlite", "not from railloop sweep")):
        (study.out / name).write_text("mine")
        status, _, errors = command(*study.arguments)
        assert (status, words in errors, (study.out / name).read_text()) == (2, True, "mine")
        (study.out / name).unlink()
    with Ledger.opened(study.out / "runs.sqlite"):
        assert "in use by another sweep" in command(*study.arguments)[2]


def test_names_stay_text_and_the_report_can_be_written_again(study, command):
    study.write(GRID.replace("choices.none", 'choices."=<b>none"').replace('"control"', '"@<i>"'))
    status, shown, errors = command(*study.arguments, "--set", 'sweep.figures=["stranded", "strandid"]')
    assert (status, "=<b>none" in shown, "not significant" in shown) == (0, True, True)
    assert "No run has 'strandid' of sweep.figures; did you mean 'stranded'?" in errors
    assert study.rows()[0]["'@<i>"] == study.rows("comparisons")[0]["against"] == "'=<b>none"
    report = study.out / "report.html"
    page = report.read_text(encoding="utf-8")
    assert ">=&lt;b&gt;none<" in page
    assert "<b>none" not in page
    report.unlink()
    assert command("report", study.out)[0] == 0
    assert report.read_text(encoding="utf-8") == page
    (study.out / "cases.csv").write_text("a,b\n")
    assert command("report", study.out)[0] == 2


def test_a_narrow_terminal_gets_every_figure_whole(study, command, monkeypatch):
    wide = command(*study.arguments)[1]
    monkeypatch.setenv("TTY_COMPATIBLE", "1")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("COLUMNS", "60")
    narrow = re.sub(r"\x1b\[[\d;?]*\w", "", command(*study.arguments)[1])
    cells = r"[\d,.]+ ± [\d,.]+"
    assert sorted(re.findall(cells, narrow)) == sorted(re.findall(cells, wide))
    longest = [
        max(len(line) for line in text.splitlines() if re.match(r"\d.*±", line)) for text in (narrow, wide)
    ]
    assert longest[0] <= 60 < longest[1]


def test_the_runs_of_a_later_railloop_are_not_taken_for_damage(study, command):
    study.out.mkdir()
    with Ledger.opened(study.out / "runs.sqlite"):
        pass
    with closing(sqlite3.connect(study.out / "runs.sqlite")) as database:
        database.execute("PRAGMA user_version = 2")
    status, _, errors = command(*study.arguments)
    assert (status, "upgrade railloop" in errors) == (2, True)
