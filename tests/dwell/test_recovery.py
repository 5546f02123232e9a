"""`railloop dwell` finds the parameters with which the simulator ran, through noise and bad records."""

import json
import shutil

import pandas as pd
import pytest

from railloop.connectors.history_file import read_history
from railloop.connectors.opentrack.distributions import read_distributions
from railloop.connectors.parameter_file import read_parameters
from railloop.orchestrator.dwell_model import read_dwell_model
from railloop.passengers.dwell import DwellModel
from railloop.schemas.fields import nowhere
from railloop.settings.dwell import DwellSettings
from railloop.studies.calibration.command import calibrate
from tests import railway
from tests.dwell import records
from tests.dwell.records import rate_per_s

pytestmark = pytest.mark.slow

CROWDING = {
    "fixed_s": 14,
    "boarding_s": 1,
    "boarding_crowding_s": 4,
    "alighting_s": 0.7,
    "alighting_crowding_s": 3,
}
LINEAR = {"fixed_s": 16, "boarding_s": 0.5, "alighting_s": 0.3}
LINEAR_AT_C = {"fixed_s": 24, "boarding_s": 0.8, "alighting_s": 0.3}


def calibrated(folder, name, days, seed=0, **tables):
    """The summary, and the model that an experiment gets from the results."""
    file = records.write_records(
        folder, DwellModel(name, (DwellSettings.model_validate(tables),)), days, seed
    )
    summary = calibrate(file, folder / "out", {}, lambda _: None)
    settings = DwellSettings(model=name, file=folder / "out" / "parameters.toml")
    notes = []
    model = read_dwell_model(
        settings, railway.scenario(records.LAYOUT, records.TIMETABLE), folder, nowhere, notes
    )
    assert notes == []
    return summary, model


def at(model, station):
    return getattr(model.parameters(station, "standard"), model.model)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("crowding")


@pytest.fixture(scope="module")
def crowding(folder):
    return calibrated(folder, "crowding", 40, crowding=CROWDING | {"scatter": 0.04})


def test_the_crowding_model_is_recovered_within_5_per_cent(crowding):
    assert at(crowding[1], "anywhere").model_dump(exclude={"scatter"}) == pytest.approx(CROWDING, rel=0.05)


def test_the_true_model_forecasts_the_held_out_days_best(crowding):
    held_out = crowding[0]["held_out"]
    errors_s = [held_out["errors"][name]["mae_s"] for name in ("crowding", "linear", "station_mean")]
    assert errors_s == sorted(errors_s)
    assert held_out["days"] == [f"2024-04-{day:02}" for day in range(2, 10)]


def test_a_station_with_few_stops_falls_back_to_the_pooled_fit_and_says_so(crowding):
    summary, model = crowding
    assert at(model, "Y") == at(model, "anywhere") != at(model, "C")
    assert "Y" in [each["station"] for each in summary["pooled_at"]]
    assert any("pooled fit" in warning and "Y has" in warning for warning in summary["warnings"])


def test_every_record_is_counted_once(crowding, folder):
    summary, stops = crowding[0], pd.read_csv(folder / "out" / "stops.csv")
    assert summary["records"] == len(pd.read_csv(folder / "movements.csv"))
    assert len(stops) == 40 * sum(len(course.calls) for course in records.TIMETABLE.courses)
    assert stops["removed_by"].isna().sum() == summary["kept"]
    assert summary["passengers"]["incomplete"] == 40 * 5


def test_running_times_are_recovered_despite_false_times(crowding, folder):
    """The train needs 120 s, and two errors of 0.5 s and two roundings make a deviation of 0.82 s."""
    first = read_parameters(folder / "out" / "parameters.toml")[0].running[0]
    assert (first.from_station, first.to_station) == ("A", "B")
    assert (first.time_s.mean, first.time_s.sd) == (pytest.approx(120, abs=0.2), pytest.approx(0.82, rel=0.1))
    assert crowding[0]["distributions"]["running_time"][0]["outliers"] > 10


def test_the_history_has_the_rate_at_which_passengers_tapped_in(crowding, folder):
    taps = pd.read_csv(folder / "rides.csv").query("In_station == 'A'")
    count = taps["In_time"].str[11:].between("07:29:00", "07:58:59").sum()
    history = read_history(folder / "out" / "history.toml")
    assert rate_per_s(history, "A", 7.6 * 3600) == pytest.approx(count / 40 / 1800)


def test_opentrack_gets_the_same_distributions(crowding, folder):
    exported = {
        each.name: each.mean_s for each in read_distributions(folder / "out" / "opentrack_distributions.xml")
    }
    fitted_s = crowding[1].parameters("C", "standard").subprocess.exchange_s.expected
    assert exported["boarding time: C"] == pytest.approx(fitted_s, rel=0.01)
    assert exported["running time: A to B"] == pytest.approx(120, abs=0.2)


def test_the_report_can_be_written_again_and_damage_is_refused(crowding, folder, command, tmp_path):
    copy = shutil.copytree(folder / "out", tmp_path / "copy")
    (copy / "report.html").unlink()
    assert command("report", copy)[0] == 0
    assert (copy / "report.html").read_bytes() == (folder / "out" / "report.html").read_bytes()
    (copy / "dwell.json").write_text(json.dumps({"format": 1}))
    assert command("report", copy)[0] == 2


def test_the_linear_model_is_recovered_at_each_station_within_5_per_cent(tmp_path):
    local = [{"station": "C", "linear": LINEAR_AT_C}]
    _, model = calibrated(tmp_path, "linear", 40, linear=LINEAR | {"scatter": 0.1}, at=local)
    for station, true in (("C", LINEAR_AT_C), ("D", LINEAR), ("E", LINEAR)):
        assert at(model, station).model_dump(exclude={"scatter"}) == pytest.approx(true, rel=0.05)
        assert at(model, station).scatter == pytest.approx(0.1, rel=0.1)


def test_boarding_time_and_impreciseness_are_recovered_within_5_per_cent(tmp_path):
    true = {
        "exchange_s": {"kind": "lognormal", "mean": 16, "sd": 4},
        "impreciseness_s": {"kind": "gamma", "mean": 8, "sd": 4},
    }
    _, model = calibrated(tmp_path, "subprocess", 30, subprocess=true)
    found = at(model, "anywhere")
    assert (found.exchange_s.mean, found.exchange_s.sd) == pytest.approx((16, 4), rel=0.05)
    assert at(model, "F").impreciseness_s.expected == pytest.approx(8, rel=0.05)
