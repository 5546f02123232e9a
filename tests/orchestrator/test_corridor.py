"""The bundled example, from its file to its results."""

import gzip
import json
import os
import subprocess
import sys

import pandas as pd
import pytest

import railloop
from railloop.connectors.opentrack.timetable_xml import read_timetable_xml
from railloop.orchestrator.examples import experiment_of

pytestmark = pytest.mark.slow

CORRIDOR = experiment_of("corridor")


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    return tmp_path_factory.mktemp("corridor")


@pytest.fixture(scope="module")
def peak(out):
    return railloop.run(CORRIDOR, out)


def orders(variant):
    return variant.occupations.sort_values("start_s").groupby("resource")["course"].apply(list).to_dict()


def test_undisturbed_the_timetable_is_kept(peak):
    calls = peak.variants["undisturbed"].calls
    assert (calls["course"].nunique(), calls["station"].nunique()) == (64, 35)
    assert (calls["delay_s"].dropna().abs() <= 30).mean() >= 0.99
    assert peak.conflicts.empty
    assert peak.summary["warnings"] == []


def test_each_objective_does_best_by_its_own_measure(peak):
    trains, passengers = peak.comparison["train_delay_s.total"], peak.comparison["passenger_delay_s.total"]
    assert trains["train"] < min(trains["uncontrolled"], trains["passenger"])
    assert passengers["passenger"] < passengers["train"] < passengers["uncontrolled"]


def test_the_objectives_choose_different_orders_and_so_do_the_demands(peak):
    off_peak = railloop.run(
        CORRIDOR, overrides={"demand.file": "offpeak.csv", "tms.objectives": ["passenger"]}
    )
    assert (
        orders(peak.variants["train"])
        != orders(peak.variants["passenger"])
        != orders(off_peak.variants["passenger"])
    )


def test_the_optimisers_prediction_is_near_the_simulation(peak):
    for objective in ("train", "passenger"):
        for iteration in peak.summary["variants"][objective]["control"]["iterations"]:
            assert iteration["status"] == "optimal"
            assert iteration["predicted_s"] == pytest.approx(iteration["simulated_s"], rel=0.15)


@pytest.mark.usefixtures("peak")
@pytest.mark.parametrize("variant", ["undisturbed", "uncontrolled", "train", "passenger"])
def test_the_summary_follows_from_the_tables(out, variant):
    figures = json.loads((out / "summary.json").read_text())["variants"][variant]
    calls, journeys = (pd.read_csv(out / variant / f"{name}.csv") for name in ("calls", "journeys"))
    assert list(calls)[:6] == [
        "course",
        "station",
        "planned_arrival_s",
        "planned_departure_s",
        "arrival_s",
        "departure_s",
    ]
    late_s = (calls["arrival_s"] - calls["planned_arrival_s"]).clip(lower=0)
    assert figures["train_delay_s"]["total"] == pytest.approx(late_s.sum())
    assert figures["train_delay_s"]["final_max"] == pytest.approx(
        late_s.groupby(calls["course"]).last().max()
    )
    assert figures["passenger_delay_s"]["total"] == pytest.approx(
        (journeys["delay_s"] * journeys["passengers"]).sum()
    )
    assert figures["passengers"] == journeys["passengers"].sum()
    uses = pd.read_csv(out / variant / "occupations.csv").sort_values("start_s")
    assert not (uses["start_s"] < uses.groupby("resource")["end_s"].shift()).any()


def test_the_rescheduled_timetable_holds_the_times_as_run(out, peak):
    written = read_timetable_xml(out / "passenger" / "timetable.xml")
    departures_s = pd.Series(
        [call.departure_s for course in written.courses for call in course.calls], dtype=float
    )
    assert (departures_s - peak.variants["passenger"].calls["departure_s"]).abs().max() <= 0.5


def test_the_log_opens_with_the_scenario_and_holds_every_arrival_and_command(out, peak):
    with gzip.open(out / "passenger" / "messages.jsonl.gz") as file:
        opening, *lines = map(json.loads, file)
    assert (opening["format"], len(opening["scenario"]["timetable"]["courses"])) == (1, 64)
    arrivals = {
        (m["course"], m["call"]): m["time_s"]
        for m in lines
        if m.get("message") in ("trainArrival", "trainPass")
    }
    assert (
        arrivals
        == peak.variants["passenger"].calls.set_index(["course", "call"])["arrival_s"].dropna().to_dict()
    )
    assert {"setRouteDisallowed", "setRouteAllowed", "setDepartureCommand"} <= {
        line.get("command") for line in lines
    }


@pytest.mark.usefixtures("peak")
def test_a_rerun_in_another_process_gives_the_same_bytes(out, tmp_path):
    arguments = [sys.executable, "-m", "railloop", "demo", "--out", tmp_path]
    subprocess.run(arguments, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": "7"})

    def contents(folder):
        return {
            f.relative_to(folder): f.read_bytes() for f in folder.rglob("*.*") if f.name != "timings.json"
        }

    assert contents(tmp_path) == contents(out)
    assert len(contents(out)) == 4 * 9 + 6
