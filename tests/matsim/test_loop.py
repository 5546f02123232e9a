"""MATSim, its mock and its files in the loop."""

import json
import subprocess
import sys
import time

import pandas as pd
import pytest

import railloop
from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.population import read_population
from railloop.connectors.matsim.schedule import read_schedule
from railloop.passengers.days import follow
from railloop.schemas.agents import Activity, Leg
from railloop.schemas.errors import SimulatorError

pytestmark = pytest.mark.slow

NO_CONTROL = {"tms.objectives": []}


def test_the_example_runs_without_java_and_prices_the_missed_bus(commuters, tmp_path):
    results = railloop.run(commuters, tmp_path / "out")
    figures = results.comparison
    assert figures.loc["undisturbed", ["passengers", "unserved", "broken_transfers"]].tolist() == [2400, 0, 0]
    assert figures.loc["uncontrolled", "broken_transfers"] > 0
    trips, days = (pd.read_csv(tmp_path / f"out/uncontrolled/{name}.csv") for name in ("trips", "days"))
    total_s = figures.loc["uncontrolled", "passenger_delay_s.total"]
    assert (
        (trips["delay_s"] * trips["passengers"]).sum()
        == (days["delay_s"] * days["passengers"]).sum()
        == total_s
        > 0
    )
    assert ((days["score_change"] < 0) == (days["delay_s"] > 0)).all()


def test_the_mock_agrees_with_matsim_on_the_example(commuters, real_matsim):
    real = railloop.run(
        commuters, overrides=NO_CONTROL | {"matsim.mock": False, "matsim.command": real_matsim}
    )
    own, theirs = (
        each.variants["uncontrolled"].journeys
        for each in (railloop.run(commuters, overrides=NO_CONTROL), real)
    )
    assert (own["delay_s"] * own["passengers"]).sum() == pytest.approx(
        (theirs["delay_s"] * theirs["passengers"]).sum(), rel=0.03
    )
    assert own["trains"].value_counts().sub(theirs["trains"].value_counts(), fill_value=0).abs().sum() <= 4


def tutorial(real_data, tmp_path, command):
    folder = (real_data / "matsim/pt-tutorial/input").as_posix()
    (tmp_path / "e.toml").write_text(f"""
timetable = {{ file = "{folder}/transitschedule.xml", vehicles = "{folder}/transitVehicles.xml" }}
passengers.model = "matsim"
matsim = {{ config = "{folder}/config.xml", command = {json.dumps(command)} }}
disturbance = [{{ course = "Blue Line/1to3/08", delay_s = 420 }}]
""")
    return tmp_path / "e.toml"


def test_the_loop_runs_with_matsim_and_a_late_train_reaches_those_who_alight(
    real_data, real_matsim, tmp_path
):
    """The train is held at the middle stop, so that for those aboard only arrival times change."""
    overrides = {"disturbance.station": "2a", "tms.objectives": ["passenger"], "tms.iterations": 1}
    results = railloop.run(tutorial(real_data, tmp_path, real_matsim), overrides=overrides)
    figures = results.comparison
    assert figures["passengers"].tolist() == [621] * 3
    assert figures[["unserved", "stranded"]].to_numpy().max() == 0
    late_s = results.variants["uncontrolled"].calls.query("course == 'Blue Line/1to3/08'")["delay_s"].iloc[-1]
    aboard = results.variants["uncontrolled"].journeys.query(
        "trains == 'Blue Line/1to3/08' and destination == '3'"
    )
    assert aboard["delay_s"].max() == pytest.approx(late_s, abs=30)
    assert aboard["delay_s"].median() > 350
    assert results.variants["uncontrolled"].other_tables["days"]["score_change"].sum() < 0
    assert len(results.summary["variants"]["passenger"]["control"]["iterations"]) == 1


def test_further_iterations_let_agents_respond_and_the_run_says_so(real_data, real_matsim, tmp_path):
    results = railloop.run(
        tutorial(real_data, tmp_path, real_matsim),
        overrides=NO_CONTROL | {"matsim.iterations": 2, "disturbance": []},
    )
    assert (results.variants["undisturbed"].journeys["trains"] == "").any()  # some now drive
    assert any("MATSim replanned" in warning for warning in results.summary["warnings"])


@pytest.mark.parametrize("demand", ["output_events.xml.gz", "output_plans.xml.gz"])
@pytest.mark.parametrize("own_ids", [False, True])
def test_the_loop_runs_on_swiss_trains_with_demand_from_matsim(real_data, tmp_path, demand, own_ids):
    folder = (real_data / "matsim/mobi50").as_posix()
    schedule = f"{folder}/output_transitSchedule.xml.gz"
    timetable = (real_data / "matcher/timetable.xml").as_posix() if own_ids else schedule
    (tmp_path / "e.toml").write_text(f"""
timetable.file = "{timetable}"
demand = {{ file = "{folder}/{demand}", scale = 50 }}
matsim.schedule = "{schedule}"
tms = {{ objectives = ["passenger"], iterations = 1 }}
""")
    loads = railloop.run(tmp_path / "e.toml", overrides=NO_CONTROL).variants["undisturbed"].loads
    fullest = {"course": loads.loc[loads["load"].idxmax(), "course"], "delay_s": 900}
    figures = railloop.run(tmp_path / "e.toml", overrides={"disturbance": [fullest]}).comparison
    assert 50 * 100 < figures.loc["undisturbed", "passengers"] <= 50 * 500
    assert figures.loc["undisturbed", "unserved"] <= 0.03 * figures.loc["undisturbed", "passengers"]
    assert (
        0
        < figures.loc["passenger", "passenger_delay_s.total"]
        <= figures.loc["uncontrolled", "passenger_delay_s.total"]
    )


def fake(commuters, script, **settings):
    (commuters.parent / "fake.py").write_text(script)
    overrides = {"matsim.mock": False, "matsim.command": [sys.executable, "fake.py", "--config={config}"]}
    with pytest.raises(SimulatorError) as caught:
        railloop.run(
            commuters, overrides=overrides | {f"matsim.{key}": value for key, value in settings.items()}
        )
    return str(caught.value)


@pytest.mark.parametrize(
    ("script", "message"),
    [
        (
            "import sys; print('Exception: no heap', sys.argv[1][:9]); sys.exit(7)",
            "status 7. Its log ends:\n  Exception: no heap --config=",
        ),
        ("print('done')", "ended without writing output_events where its config says. Its log ends:\n  done"),
    ],
)
def test_a_failure_is_told_with_the_end_of_the_log(commuters, script, message):
    assert message in fake(commuters, script)


@pytest.mark.skipif(sys.platform == "win32", reason="asks for a process by signal 0")
def test_at_its_time_limit_matsim_is_ended_with_its_children(commuters):
    child = "import os, time; open('pid', 'w').write(str(os.getpid())); time.sleep(60)"
    script = f"import subprocess, sys; subprocess.run([sys.executable, '-c', {child!r}])"
    assert "had not finished after its time_limit_s of 2 s" in fake(commuters, script, time_limit_s=2)
    pid = (commuters.parent / "pid").read_text()
    time.sleep(0.2)
    assert subprocess.run(
        ["ps", "-o", "stat=", "-p", pid], capture_output=True, text=True, check=False
    ).stdout.strip()[:1] in ("", "Z")


def test_agents_whom_a_full_vehicle_leaves_take_the_next_and_are_late_for_all_that_follows(commuters):
    schedule = read_schedule(commuters.parent / "schedule.xml")
    day = [
        Activity("home", 22_000),
        Leg("pt", None, "Express", "8101", "8105"),
        Activity("shop", None, 600),
        Leg("walk", 60),
        Activity("home"),
    ]
    executed = follow(
        {"1": day, "2": day, "3": [day[0], Leg("pt", None, "Gone", "8101", "8105"), day[-1]]},
        schedule,
        {"d003": 1},
    )
    first_s, second_s = (schedule.timetable.course[name].calls[1].arrival_s for name in ("d003", "d011"))
    assert executed.legs.query("mode == 'walk'")["arrival_s"].tolist() == [first_s + 660, second_s + 660]
    assert executed.outcomes["stuck"].tolist() == [False, False, True]


def test_plans_of_a_recent_matsim_name_their_lines(real_data):
    legs = [
        step
        for step in read_population(real_data / "matsim/smol/output_plans.xml.gz")["fred"]
        if isinstance(step, Leg)
    ]
    assert Leg("pt", 948, "city_line", "home_stop_out", "work_stop_in") in legs


def test_a_derived_config_uses_the_module_names_of_its_source(tmp_path):
    (tmp_path / "plans.xml").touch()
    (tmp_path / "c.xml").write_text(
        '<config><module name="controller"><param name="lastIteration" value="9"/></module>'
        '<module name="plans"><param name="inputPlansFile" value="plans.xml"/></module></config>'
    )
    (tmp_path / "far").mkdir()
    Config(tmp_path / "c.xml").write_derived({("controller", "lastIteration"): "0"}, tmp_path / "far/c.xml")
    derived = Config(tmp_path / "far/c.xml")
    assert (derived.get("controller", "lastIteration"), derived.file("plans", "inputPlansFile")) == (
        "0",
        tmp_path / "plans.xml",
    )
    assert "controler" not in derived.path.read_text()
