"""`railloop robust`, from its files to its results."""

import json
import re
import shutil

import pandas as pd
import pytest
from scipy import stats

from railloop.connectors.formats import read_timetable
from railloop.orchestrator.examples import command_for, experiment_of
from railloop.orchestrator.stopwatch import Stopwatch
from railloop.schemas.fields import Settings
from railloop.settings import robust
from railloop.settings.experiment import TimetableSettings
from railloop.studies.robust import experiment as running
from railloop.timetabling.evaluator import outcomes
from tests.docs.pages import examples, page

TIMETABLES = ("original", "operator", "passenger")


def summary_in(folder):
    return json.loads((folder / "summary.json").read_bytes())


def times_in(path):
    """By course and station: the arrival and the departure at each stop."""
    return {
        course.id: {call.station: (call.arrival_s, call.departure_s) for call in course.calls if call.stops}
        for course in read_timetable(TimetableSettings(file=path)).courses
    }


def test_the_example_has_the_size_of_the_thesiss_case(results):
    summary = summary_in(results)
    assert [summary[key] for key in ("stations", "courses", "period_s", "groups")] == [7, 16, 1800, 420]
    assert summary["scenarios"] == {"optimising": 200, "judging": 1000}


def test_each_new_timetable_is_best_at_its_own_aim_on_fresh_scenarios(results):
    summary = summary_in(results)
    original, operator, passenger = summary["timetables"].values()
    for other in ("original", "operator"):
        assert summary["differences"][f"passenger_less_{other}"]["passenger_delay_ci_s"][1] < 0
    assert operator["train_delay_s"] < min(original["train_delay_s"], passenger["train_delay_s"])
    for figures in (operator, passenger):
        assert figures["undisturbed_generalised_s"] <= original["undisturbed_generalised_s"]
        assert figures["simulation"]["conflicts"] == 0


def test_the_interval_of_a_difference_is_that_of_a_paired_test(results):
    new, old = (pd.read_csv(results / name / "scenarios.csv") for name in ("passenger", "original"))
    interval = stats.ttest_rel(new["passenger_delay_s"], old["passenger_delay_s"]).confidence_interval()
    found = summary_in(results)["differences"]["passenger_less_original"]["passenger_delay_ci_s"]
    assert found == pytest.approx(interval, abs=0.002)


@pytest.mark.parametrize("name", TIMETABLES)
def test_the_written_day_is_the_published_one_within_the_limits(results, name):
    published = times_in(experiment_of("periodic").with_name("timetable.xml"))
    opentrack, matsim = (times_in(results / name / file) for file in ("timetable.xml", "schedule.xml"))
    assert len(opentrack) == 4 * 16
    moved_s = set()
    for course, stops in opentrack.items():
        own, clock = course.split("_")
        periods_s = 3600 * (int(clock[:2]) - int(own[-4:-2])) + 60 * (int(clock[2:]) - int(own[-2:]))
        shifts_s = [
            new_s - old_s - periods_s
            for station, times_s in stops.items()
            for new_s, old_s in zip(times_s, published[own][station], strict=True)
            if old_s is not None
        ]
        assert shifts_s[-1] <= shifts_s[0]
        moved_s.update(map(abs, shifts_s))
    assert max(moved_s) == 0 if name == "original" else 0 < max(moved_s) <= 180

    def departures(day):
        return sorted(
            [(station, times_s[1]) for station, times_s in stops.items()][:-1] for stops in day.values()
        )

    assert departures(matsim) == departures(opentrack)


def test_the_report_can_be_written_again_from_the_folder(command, results, tmp_path):
    copy = shutil.copytree(results, tmp_path / "copy")
    (copy / "report.html").unlink()
    assert command("report", copy)[0] == 0
    assert (copy / "report.html").read_bytes() == (results / "report.html").read_bytes()
    (copy / "operator" / "events.csv").unlink()
    assert command("report", copy)[0] == 2


def test_a_timpasslib_timetable_that_is_written_keeps_every_bound_of_its_files(command, real_data, tmp_path):
    folder = real_data / "periodic" / "regional"
    (tmp_path / "e.toml").write_text('search.work_limit = 2\nscenarios.judging = 64\nday.last = "06:00"')
    status, *_ = command(
        "robust", tmp_path / "e.toml", "--out", tmp_path / "out", "--set", f"timpasslib.folder={folder}"
    )
    assert status == 0

    def table(path):
        return pd.read_csv(path, sep=";", comment="#", header=None, index_col=0)

    _, tail, head, lower, upper = table(folder / "Activities.csv.gz").T.to_numpy()
    old = table(folder / "Timetable.csv.gz")[1]
    for name in TIMETABLES[1:]:
        new = table(tmp_path / "out" / name / "Timetable.csv")[1]
        assert (lower + (new[head].to_numpy() - new[tail].to_numpy() - lower) % 60 <= upper).all()
        assert 0 < ((new - old + 30) % 60 - 30).abs().max() <= 3
    assert summary_in(tmp_path / "out")["timetables"]["original"]["timpasslib_objective"] == 1_964_868


def test_the_same_inputs_give_the_same_files(command, small, tmp_path):
    def files(out):
        assert command("robust", small, "--out", out)[0] == 0
        return {p.relative_to(out): p.read_bytes() for p in out.rglob("*.*") if p.name != "timings.json"}

    assert files(tmp_path / "one") == files(tmp_path / "other")
    assert summary_in(tmp_path / "one")["unserved"] == 2


def test_the_milp_can_be_chosen(command, small, tmp_path):
    sets = "search.solver=milp search.time_limit_s=600 scenarios.optimising=2 scenarios.frequency=0.5"
    sets += " passengers.group_s=900 limits.even_arrivals=false"
    assert command("robust", small, "--out", tmp_path / "out", *(f"--set={s}" for s in sets.split()))[0] == 0
    found = summary_in(tmp_path / "out")["timetables"]["passenger"]
    assert found["search"]["is_optimal"]
    assert found["search"]["bound_s"] == pytest.approx(found["optimising"]["passenger_delay_s"], abs=0.002)


def test_a_time_limit_too_short_for_anything_gives_the_original_and_says_so(command, small, tmp_path):
    status, _, said = command("robust", small, "--out", tmp_path / "out", "--set", "search.time_limit_s=1e-6")
    assert status == 0
    for words in (
        "room for 32 of the scenarios",
        "No better passenger timetable",
        "overran search.time_limit_s",
    ):
        assert words in said


def test_judging_makes_up_for_a_machine_that_slows_after_the_search(command, small, tmp_path, monkeypatch):
    """On a made-up clock, 32 scenarios take 10 s. So 19 rounds of three fit in 600 s, after the 10 s of loading."""
    monkeypatch.setattr(Stopwatch, "elapsed_s", 0)

    def slowly(*arguments):
        for outcome in outcomes(*arguments):
            Stopwatch.elapsed_s += 10
            yield outcome

    monkeypatch.setattr(running, "outcomes", slowly)
    status, _, said = command("robust", small, "--out", tmp_path / "out", "--set", "search.time_limit_s=600")
    assert (status, Stopwatch.elapsed_s) == (0, 580)
    assert "room for 608 of the scenarios" in said
    assert "overran" not in said
    assert {len(pd.read_csv(tmp_path / "out" / name / "scenarios.csv")) for name in TIMETABLES} == {608}


def test_a_list_of_scenarios_is_split_so_that_judging_is_fresh(command, small, tmp_path):
    rows = (f"day {day},1-f-1,2,{60 * day}" for day in range(7))
    (tmp_path / "days.csv").write_text(
        "\n".join(("scenario,course,station,delay_s", *rows)).replace(",2,", ",1,")
    )
    arguments = "robust", small, "--out", tmp_path / "out", "--set", "scenarios.file=days.csv"
    assert "also among" not in command(*arguments)[2]
    assert summary_in(tmp_path / "out")["scenarios"] == {"optimising": 3, "judging": 4}
    assert (
        "6 of the 7 scenarios for judging are also"
        in command(*arguments, "--set=scenarios.judging_file=days.csv")[2]
    )


def test_an_original_that_breaks_its_bounds_exits_2_and_names_the_activities(command, small, tmp_path):
    (tmp_path / "network" / "Timetable.csv").write_text("1; 0\n2; 15\n3; 14\n4; 16\n")
    status, _, said = command("robust", small, "--out", tmp_path / "out")
    assert status == 2
    assert re.findall(r"Activities.csv:(\d): run (\d)", said) == [("1", "1"), ("2", "2")]
    assert not (tmp_path / "out").exists()


def test_a_timetable_that_fails_the_check_is_never_written(command, small, tmp_path, monkeypatch):
    monkeypatch.setattr(running, "passenger_centric", lambda problem, *_: problem.original + 240)
    status, _, said = command("robust", small, "--out", tmp_path / "out")
    assert (status, "fails its check" in said, (tmp_path / "out").exists()) == (3, True, False)


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("period.start=12:00", "no train starts from 12:00:00"),
        ('period.courses=["IC9*"]', "no course of the period fits"),
        ("passengers.group_s=420", "does not divide the period"),
        ("limits.shift_s=1000", "over half of the period"),
        ("search.solver=milp", "set search.time_limit_s"),
        ("scenarios.file=demand.csv", "none is drawn"),
        ("scenarios.warm_up_periods=0", "warm_up_periods"),
        ("timpasslib.folder=.", "brings its own network"),
        ("day.last=05:10", "shorter than a period"),
    ],
)
def test_a_setting_that_cannot_work_exits_2(command, periodic, tmp_path, setting, words):
    status, _, said = command("robust", periodic, "--out", tmp_path / "out", "--set", setting)
    assert status == 2
    assert words in said


def test_a_run_does_not_overwrite_these_results(command, corridor, results):
    status, _, said = command("run", corridor, "--out", results)
    assert (status, "would be lost" in said) == (2, True)


def test_inspect_knows_an_experiment_and_a_network(command, small):
    for path, name in ((small, "robust-experiment"), (small.with_name("network"), "timpasslib")):
        facts = json.loads(command("inspect", path, "--json")[1])
        assert (facts["format"], facts["activities"]) == (name, {"run": 2, "change": 1})


def test_each_example_knows_its_command():
    assert [command_for(experiment_of(name)) for name in ("corridor", "periodic")] == ["run", "robust"]


def test_the_manuals_list_of_delays_fits_the_example(command, periodic):
    periodic.with_name("delays.csv").write_text(examples("docs/robust.md", "csv")[0])
    periodic.write_text(
        re.sub(r"\[scenarios\][^[]*", '[scenarios]\nfile = "delays.csv"\n', periodic.read_text())
    )
    assert "2 of the listed scenarios" in command("inspect", periodic)[1]


def test_every_key_is_in_the_manual():
    models = [each for each in vars(robust).values() if isinstance(each, type) and issubclass(each, Settings)]
    keys = {key for model in models if model.__module__ == robust.__name__ for key in model.model_fields}
    assert [key for key in keys if not re.search(rf"[`\[.]{key}[`\].]", page("docs/robust.md"))] == []
