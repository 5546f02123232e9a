"""No command destroys what the user made, or what another is writing."""

import json
import shutil
import subprocess
import sys

import pytest

import railloop
from railloop import InputError
from railloop.connectors.file_record import record_file
from railloop.connectors.folder_lock import LOCK, locked
from railloop.orchestrator.examples import copy_example
from railloop.orchestrator.result_folder import ResultFolder
from tests.orchestrator.test_result_folder import write
from tests.orchestrator.test_resume import contents, small_study

QUICK = {"tms.objectives": []}
DERIVED = QUICK | {"layout": {}}


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    folder = tmp_path_factory.mktemp("first")
    railloop.run(small_study(folder / "study"), folder / "out", overrides=DERIVED)
    return folder


@pytest.fixture
def experiment(first):
    return first / "study/experiment.toml"


@pytest.fixture
def out(first, tmp_path):
    return shutil.copytree(first / "out", tmp_path / "out")


def correct(file):
    file.write_text(text := file.read_text(encoding="utf-8") + "# mine\n", encoding="utf-8")
    return text


def test_a_corrected_layout_is_not_written_over(experiment, out):
    correct(out / "derived_layout.toml")
    before = contents(out)
    with pytest.raises(InputError, match=r"changes were made to derived_layout\.toml .* would be lost"):
        railloop.run(experiment, out, overrides=DERIVED)
    assert contents(out) == before


def test_a_corrected_layout_stays_when_the_run_has_another(experiment, out):
    text = correct(out / "derived_layout.toml")
    with pytest.warns(UserWarning, match=r"derived_layout\.toml may hold your own work"):
        railloop.run(experiment, out, overrides=QUICK)
    assert (out / "derived_layout.toml").read_text(encoding="utf-8") == text


@pytest.mark.parametrize("has_record", [True, False])
def test_the_users_file_under_a_variants_name_is_left_or_refused(experiment, out, has_record):
    if not has_record:
        (out / record_file("run")).unlink()
    (out / "passenger").mkdir()
    (out / "passenger/loads.csv").write_text("mine")
    with pytest.raises(InputError, match=r"passenger/loads\.csv there is not from railloop run"):
        railloop.run(experiment, out)
    railloop.run(experiment, out, overrides=DERIVED)
    assert (out / "passenger/loads.csv").read_text() == "mine"


def test_without_a_record_a_layout_that_differs_is_copied(experiment, out):
    (out / record_file("run")).unlink()
    text = correct(out / "derived_layout.toml")
    with pytest.warns(UserWarning, match=r"kept as derived_layout\.kept-1\.toml"):
        railloop.run(experiment, out, overrides=DERIVED)
    assert (out / "derived_layout.kept-1.toml").read_text(encoding="utf-8") == text


def test_a_file_that_is_changed_during_the_work_is_copied(tmp_path):
    write(tmp_path, "old", ["report.html"])
    folder = ResultFolder(tmp_path, "run", ["report.html"], [])
    (tmp_path / "report.html").write_text("mine")
    with pytest.warns(UserWarning, match="kept as"):
        folder.write({}, {}, then=lambda draft: (draft / "report.html").write_text("new"))
    assert [(tmp_path / name).read_text() for name in ("report.html", "report.kept-1.html")] == [
        "new",
        "mine",
    ]


def test_a_record_reaches_nothing_outside_its_folder(tmp_path):
    write(tmp_path / "out", "old", [])
    (tmp_path / "timings.json").write_text("mine")
    record = tmp_path / "out" / record_file("run")
    files = json.loads(record.read_text())["files"] | {"../timings.json": ""}
    record.write_text(json.dumps({"format": 1, "files": files}))
    write(tmp_path / "out", "new", [])
    assert (tmp_path / "timings.json").exists()


def test_a_report_keeps_the_users_changes_and_does_not_bar_the_next_run(
    command, experiment, out, monkeypatch
):
    text = correct(out / "decisions.csv")
    with monkeypatch.context() as patch:
        patch.setattr("railloop.report.page.get_plotlyjs", lambda: "another version")
        status, _, errors = command("report", out)
    assert (status, "kept as decisions.kept-1.csv" in errors) == (0, True)
    railloop.run(experiment, out, overrides=DERIVED)
    assert [file.read_text(encoding="utf-8") for file in out.glob("*.kept-*")] == [text]


def test_a_matchers_table_is_replaced_only_when_given_back_and_a_copy_stays(command, commuters, tmp_path):
    words = (
        "match",
        commuters.with_name("timetable.xml"),
        commuters.with_name("schedule.xml"),
        "--out",
        tmp_path,
    )
    assert command(*words)[0] == 0
    (tmp_path / "courses.csv").write_text(text := "course,line,route,departure\nX103,,,\n")
    assert command(*words)[0] == 2
    assert command(*words, "--courses", tmp_path / "courses.csv")[0] == 0
    assert (tmp_path / "courses.kept-1.csv").read_text() == text


@pytest.mark.parametrize("name", ["stops.txt", "pathways.txt"])
def test_convert_writes_no_table_into_the_feed_that_it_reads(command, tmp_path, name):
    feed = copy_example("metro", tmp_path / "metro").with_name("feed")
    before = contents(feed)
    status, _, errors = command("convert", feed, feed / name, "--to", "opentrack", "--date", "2027-01-05")
    assert (status, "would overwrite an input" in errors, contents(feed)) == (2, True, before)


def test_convert_keeps_a_file_of_the_users_beside_the_one_named(command, experiment, tmp_path):
    (tmp_path / "s_network.xml").write_text("mine")
    for _ in range(2):
        assert (
            command("convert", experiment.with_name("timetable.xml"), tmp_path / "s.xml", "--to", "matsim")[0]
            == 0
        )
    assert [file.read_text() for file in tmp_path.glob("*.kept-*")] == ["mine"]


def test_a_second_run_is_refused_at_every_step_of_the_first(experiment, first, tmp_path):
    def second(step):
        with pytest.raises(InputError, match="is in use by another railloop"):
            railloop.run(experiment, tmp_path, overrides=DERIVED)

    railloop.run(experiment, tmp_path, overrides=DERIVED, progress=second)
    assert contents(tmp_path) == contents(first / "out")


def test_a_lock_does_not_outlive_a_killed_process(tmp_path):
    holder = (
        "import pathlib, sys\nfrom railloop.connectors.folder_lock import locked\n"
        "with locked(pathlib.Path(sys.argv[1])):\n print(flush=True)\n input()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", holder, tmp_path], **pipes) as process:
        process.stdout.readline()
        with pytest.raises(InputError, match="in use"), ResultFolder.opened(tmp_path, "match", [], []):
            pass
        process.kill()
    assert (tmp_path / LOCK).exists()
    with locked(tmp_path):
        pass
    assert contents(tmp_path) == {}


@pytest.mark.parametrize(
    ("overrides", "said"),
    [
        # The demand has 5 + 50 + 9 passengers.
        (
            {"demand.scale": 1e6, "random.arrivals": "poisson"},
            "64,000,000 passengers, and the limit .* 5,000,000",
        ),
        ({"fleet.depots": {"A": 10**9}}, "fleet.depots.A = 1000000000 should be less than or equal to 10000"),
    ],
)
def test_what_would_exhaust_the_memory_is_refused(experiment, tmp_path, overrides, said):
    with pytest.raises(InputError, match=said):
        railloop.run(experiment, tmp_path / "new" / "out", overrides=overrides)
    assert contents(tmp_path) == {}
