import pytest

from railloop.orchestrator.examples import copy_example, experiment_of
from railloop.studies.robust.experiment import run_robust
from tests.timetabling.networks import FEEDER, write_instance


@pytest.fixture(scope="package")
def results(tmp_path_factory):
    """The example with its 200 and 1,000 scenarios, but a twentieth of its search, and a day of two hours."""
    out = tmp_path_factory.mktemp("robust")
    changes = {"search.work_limit": 3, "day.first": "07:00", "day.last": "09:00"}
    run_robust(experiment_of("periodic"), out, changes, lambda step: None)
    return out


@pytest.fixture
def periodic(tmp_path):
    """The experiment file of a copy of the periodic example."""
    return copy_example("periodic", tmp_path / "periodic")


@pytest.fixture
def small(tmp_path):
    """The experiment file of two trains in TimPassLib's files, which runs in a moment."""
    write_instance(tmp_path / "network", FEEDER, {(1, 3): 10, (1, 2): 5, (3, 1): 2})
    path = tmp_path / "small.toml"
    path.write_text('[timpasslib]\nfolder = "network"\n[search]\nwork_limit = 0.1\n[day]\nlast = "06:00"\n')
    return path
