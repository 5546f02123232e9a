"""From axes to cases, and what is refused before any run."""

import itertools
import re
from pathlib import Path

import pytest

from railloop.connectors.experiment_file import read_experiment
from railloop.orchestrator.examples import experiment_of
from tests.sweep.studies import cases_of

AXIS = "[[sweep.axis]]\n"
DELAYS = f'{AXIS}key = "disturbance.delay_s"\nvalues = [1, 2]\n'


def settings_of(file):
    return [read_experiment(file, case.overrides)[0] for case in cases_of(file)]


def test_the_corridor_has_the_studys_32_cases_and_is_otherwise_its_experiment():
    plain = experiment_of("corridor")
    found = settings_of(plain.with_name("sweep.toml"))
    controls = [(("train",), 1), *((("passenger",), weight) for weight in (10, 1, 0.1))]
    assert [
        (e.demand.file.name, e.disturbance[0].delay_s, (e.tms.objectives, e.tms.train_weight)) for e in found
    ] == list(itertools.product(["peak.csv", "offpeak.csv"], [600, 700, 800, 900], controls))
    one, other = (read_experiment(file, {})[0] for file in (plain, plain.with_name("sweep.toml")))
    assert one.model_dump(exclude={"title", "sweep"}) == other.model_dump(exclude={"title", "sweep"})


def test_the_manuals_grid_has_six_cases(corridor):
    manual = (Path(__file__).parents[2] / "docs/sweeps.md").read_text(encoding="utf-8")
    corridor.write_text(corridor.read_text() + re.search(r"```toml\n(.*?)```", manual, re.DOTALL)[1])
    assert [" ".join(case.labels.values()) for case in cases_of(corridor)] == [
        f"{delay_s} {rest}" for delay_s in (600, 900) for rest in ("peak trains", "peak people", "quiet")
    ]


def test_a_value_replaces_a_table_and_a_choice_is_merged_into_it(study):
    study.write(f'{AXIS}key = "tms"\nvalues = [{{ train_weight = 5 }}]')
    assert [(e.tms.train_weight, e.tms.iterations) for e in settings_of(study.file)] == [(5, 4)]
    study.write(f'{AXIS}name = "x"\nchoices.a.tms = {{ train_weight = 5 }}')
    assert [(e.tms.train_weight, e.tms.iterations) for e in settings_of(study.file)] == [(5, 1)]


def test_a_later_axis_refines_an_earlier_one_without_touching_other_cases(study):
    study.write(
        f'{AXIS}key = "disturbance"\nvalues.late = [{{ course = "second", delay_s = 7 }}]\n'
        f'{AXIS}name = "by"\nchoices.more = {{ disturbance.delay_s = 9 }}\nchoices.same = {{}}'
    )
    assert [e.disturbance[0].delay_s for e in settings_of(study.file)] == [9, 7]


def test_with_a_window_the_undisturbed_run_depends_on_the_delay(study):
    study.write(DELAYS)
    assert len({case.undisturbed for case in cases_of(study.file)}) == 1
    study.file.write_text('timetable.window = ["0:00", "1:00"]' + study.file.read_text())
    assert len({case.undisturbed for case in cases_of(study.file)}) == 2


@pytest.mark.parametrize(
    ("sweep", "options", "words"),
    [
        (f'{AXIS}key = "tms.train_wait"\nvalues = [1]', [], "toml:11: unknown key 'tms.train_wait'; did you"),
        (f'{AXIS}key = "seed"\nvalues = [1, -1]', [], "toml:11: seed = -1 should be"),
        (f'{AXIS}key = "demand.file"\nvalues = ["gone.csv"]', [], "toml:11: there is no file"),
        (f'{AXIS}key = "seed"\nvalues = 3', [], "toml:13: sweep.axis.0.values: 3 is no list"),
        (f'{AXIS}key = "seed"\nvalues = [3, 3]', [], "'3' is there twice"),
        (f'{AXIS}key = "seed"', [], "needs either key and values, or name and choices"),
        (f'{AXIS}name = "x"\nchoices.a = 3', [], "each choice is a name for a table"),
        (f'{AXIS}key = "replication"\nvalues = [1]', [], "set sweep.replications"),
        (f'{AXIS}name = "status"\nkey = "seed"\nvalues = [1]', [], "the name of a column"),
        (DELAYS * 2, [], "toml:14: there is an axis 'disturbance.delay_s' already"),
        (f'{DELAYS}{AXIS}key = "disturbance"\nvalues = [[]]', [], "would do nothing"),
        (DELAYS, ["--set", "disturbance.0.delay_s=5"], "(--set disturbance.0.delay_s) would do nothing"),
        (f'{DELAYS}within.dya = "x"', [], "no case of the axes above has dya = x"),
        ("replications = 0", [], "toml:11: sweep.replications = 0"),
        ("", ["--workers", "2", "--set", "rail.simulator=opentrack"], "one program at opentrack.port"),
        ("", ["--workers", "2", "--scheduler", "x"], "either --workers or --scheduler"),
    ],
)
def test_a_fault_is_refused_before_any_run(study, command, sweep, options, words):
    study.write(sweep)
    status, _, errors = command(*study.arguments, *options)
    assert (status, study.out.exists()) == (2, False)
    assert words in errors


@pytest.mark.parametrize(("name", "count"), [("blockages.toml", 4 * 2), ("weights.toml", 20)])
def test_the_metros_sweeps_vary_its_experiment(name, count):
    plain = experiment_of("metro")
    found = settings_of(plain.with_name(name))
    assert len({each.model_dump_json() for each in found}) == count
    one, other = (read_experiment(file, {})[0] for file in (plain, plain.with_name(name)))
    assert one.model_dump(exclude={"title", "sweep"}) == other.model_dump(exclude={"title", "sweep"})
