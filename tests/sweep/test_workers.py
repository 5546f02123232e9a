"""The results do not depend on who did the runs, nor on what happened to them."""

import shutil
import sys

import pytest

from railloop.studies.sweep import cluster
from railloop.studies.sweep.experiment import run_sweep
from railloop.studies.sweep.worker import perform
from tests.conftest import missing
from tests.sweep.studies import Study, cases_of

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def with_one_worker(tmp_path_factory):
    study = Study(tmp_path_factory.mktemp("one"))
    assert run_sweep(study.file, study.out, {}, lambda step: None)["failed"] == 0
    return study.tables()


@pytest.fixture
def scheduler(tmp_path):
    """With two worker processes, which are started again when they die."""
    try:
        from distributed import LocalCluster
    except ImportError:
        missing("no Dask; install the extra 'cluster'")
    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        local_directory=tmp_path / "dask",
    ) as local:
        yield local.scheduler_address


def test_two_workers_of_which_one_dies(study, command, with_one_worker):
    (study.notes / "die 400").touch()
    assert command(*study.arguments, "--workers", 2)[0] == 0
    assert not (study.notes / "die 400").exists()
    assert study.tables() == with_one_worker


def test_a_cluster_that_cannot_see_the_inputs_and_loses_a_worker(study, scheduler, with_one_worker):
    def hide_inputs(step):
        if step.startswith("Runs to do"):
            shutil.rmtree(study.file.parent)
            shutil.rmtree(study.demand.parent)

    (study.notes / "die 400").touch()
    run_sweep(study.file, study.out, {}, hide_inputs, scheduler=scheduler)
    assert not study.file.exists()
    assert not (study.notes / "die 400").exists()
    assert study.tables() == with_one_worker


def test_an_interrupted_sweep_goes_on_where_it_stopped(study, command, with_one_worker, request):
    def interrupt(step):
        if step.startswith("Run 5 "):
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_sweep(study.file, study.out, {}, interrupt)
    request.getfixturevalue("inline")
    assert "runs already finished: 5 of 8" in (errors := command(*study.arguments)[2])
    assert errors.count(" done: ") == 3
    assert study.tables() == with_one_worker


def test_a_run_that_kills_every_worker_fails_alone(study, command, monkeypatch):
    monkeypatch.setattr("railloop.studies.sweep.processes._ATTEMPTS", 2)
    study.write('[[sweep.axis]]\nkey = "disturbance.delay_s"\nvalues = [290, 400]')
    (study.notes / "always die 400").touch()
    assert command(*study.arguments)[0] == 3
    assert [(row["status"], "died" in row["error"]) for row in study.rows()] == [
        ("ok", False),
        ("failed", True),
    ]
    assert study.tally().count(400) == 2


def test_a_worker_with_other_code_does_no_run(study, command, inline, monkeypatch):
    def elsewhere(job, experiment):
        job.versions["numpy"] = "1.0"
        return perform(job, experiment)

    monkeypatch.setattr("tests.sweep.conftest.perform", elsewhere)
    status, _, errors = command(*study.arguments)
    assert (status, "not 1.0; install the same everywhere" in errors, study.tally()) == (2, True, [])


def test_a_cluster_worker_does_not_run_a_users_class_as_it_was_before_an_edit(
    study, command, inline, monkeypatch
):
    def on_a_copy(job, experiment):
        return cluster._perform_on_copy(job, *cluster._inputs(experiment, cases_of(experiment)))

    study.write("")
    monkeypatch.setattr("tests.sweep.conftest.perform", on_a_copy)
    assert command(*study.arguments)[0] == 0
    assert study.tally() == [0, 100, 100, 100]
    module = study.file.with_name("tallying.py")
    module.write_text(module.read_text().replace("delay_s = sum(", "delay_s = 7 + sum("))
    assert command(*study.arguments)[0] == 0
    assert study.tally() == [7, 107, 107, 107]


def test_a_cluster_that_cannot_be_used_costs_no_finished_run(study, command, inline, monkeypatch):
    study.write("")
    command(*study.arguments)
    study.tally()
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, _, errors = command(*study.arguments, "--restart", "--scheduler", "tcp://127.0.0.1:0")
    assert (status, "railloop[cluster]" in errors) == (2, True)
    assert (command(*study.arguments)[0], study.tally()) == (0, [])
