import shutil
from xml.sax.saxutils import escape

import pytest

import railloop
from railloop.orchestrator.examples import copy_example
from railloop.report import write_report
from tests.report.folders import LATE, ODD_COURSE, ODD_STATION


@pytest.fixture(scope="session")
def results(tmp_path_factory):
    """The corridor's results and report. Tests that change them take `copy`."""
    folder = tmp_path_factory.mktemp("report")
    railloop.run(copy_example("corridor", folder / "corridor"), folder / "results")
    write_report(folder / "results")
    return folder / "results"


@pytest.fixture
def copy(results, tmp_path):
    return shutil.copytree(results, tmp_path / "copy")


@pytest.fixture(scope="session")
def odd_experiment(tmp_path_factory):
    """The corridor, with markup and formulas for the names of its late train and its junction."""
    experiment = copy_example("corridor", tmp_path_factory.mktemp("odd") / "corridor")
    for path in experiment.parent.iterdir():
        text = path.read_text(encoding="utf-8")
        for old, new in (
            (LATE, escape(ODD_COURSE) if path.suffix == ".xml" else ODD_COURSE),
            ('"S*"', '"S*", "=*"'),
            ("Kingsmere", ODD_STATION),
            ("Corridor:", ODD_STATION),
            ('"KIN"', '"-KIN"'),
            (">KIN<", ">-KIN<"),
            ("KIN,", "-KIN,"),
        ):
            text = text.replace(old, new)
        path.write_text(text, encoding="utf-8")
    return experiment


@pytest.fixture(scope="session")
def odd_results(odd_experiment):
    folder = odd_experiment.parent.parent / "results"
    railloop.run(odd_experiment, folder)
    write_report(folder)
    return folder
