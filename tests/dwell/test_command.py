"""`railloop dwell` on small files: what each filter takes, the forms of input, and what is refused."""

import json
import re
import tomllib

import pandas as pd
import pytest

from railloop.connectors.movements import read_movements
from railloop.connectors.parameter_file import read_parameters
from railloop.passengers.dwell import DwellModel
from railloop.schemas.fields import Settings
from railloop.settings import calibration, distributions, dwell, history
from tests.docs.pages import examples, page
from tests.dwell.test_models import STOP

HEADER = "course,station,planned_arrival_s,planned_departure_s,arrival_s,departure_s,held\n"
STOCK = """[[stock]]
id = "unit"
length_m = 100
speed_kmh = 80
acceleration_ms2 = 1
braking_ms2 = 0.5
seats = 50
capacity = 200
cars = 1
doors = 2
"""


def train(number, late_s=50, dwell_s=30, planned_dwell_s=20, held=""):
    """From A by B to C, with 100 s for each hop. A dwell of None has no departure."""
    start_s = 25_200 + 1000 * number
    arrival_s = start_s + 100 + late_s
    return (
        f"{number},A,,{start_s},,{start_s + late_s},\n"
        f"{number},B,{start_s + 100},{start_s + 100 + planned_dwell_s},{arrival_s},"
        f"{'' if dwell_s is None else arrival_s + dwell_s},{held}\n"
        f"{number},C,{start_s + 200 + planned_dwell_s},,{arrival_s + (dwell_s or 0) + 100},,\n"
    )


# With n boarding, they stand for 20 + n seconds.
USUAL = "".join(train(n, dwell_s=20 + n) for n in range(12))
RIDES = "origin,destination,time,passengers\nA,C,6:00,1\nA,C,20:00,1\n" + "".join(
    f"B,C,{25_200 + 1000 * n},{n}\n" for n in range(12)
)


@pytest.fixture
def calibrate(command, tmp_path):
    """Gives the summary, or the error if the input was refused."""

    def run(movements=HEADER + USUAL, rides=None, more="", *settings):
        (tmp_path / "m.csv").write_text(movements)
        (tmp_path / "r.csv").write_text(rides or "")
        (tmp_path / "stock.toml").write_text(STOCK)
        (tmp_path / "c.toml").write_text(
            'movements.files = "m*.csv"\nlayout.file = "stock.toml"\nfit.min_records = 10\n'
            + 'demand.files = "r*.csv"\n' * bool(rides)
            + more
        )
        status, _, errors = command("dwell", tmp_path / "c.toml", "--out", tmp_path / "out", *settings)
        assert status in (0, 2), errors
        return errors if status else json.loads((tmp_path / "out" / "dwell.json").read_text())

    return run


def moved(tmp_path, *texts):
    for number, text in enumerate(texts):
        (tmp_path / f"{number}.csv").write_text(text)
    return read_movements([tmp_path / f"{number}.csv" for number in range(len(texts))], 4 * 3600)


def test_each_filter_takes_its_stop_and_the_rest_give_the_formula(calibrate, tmp_path):
    spoilt = {
        "incomplete": train(20, dwell_s=None),
        "early": train(21, late_s=-1),
        "due_to_wait": train(22, late_s=10, dwell_s=84, planned_dwell_s=90),
        "signal": train(23, held="yes"),
        "too_short": train(24, dwell_s=9),
        "too_long": train(25, dwell_s=301),
        "unexplained": train(26, dwell_s=42),  # 3 board at 2 doors, which explains 41 s
        "without_rides": train(48),
        "outside_window": train(60),
    }
    rides = RIDES + f"B,C,{25_200 + 26_000},3\n"
    summary = calibrate(
        HEADER + USUAL + "".join(spoilt.values()), rides, 'filters.window = ["6:00", "23:00"]'
    )
    stops = pd.read_csv(tmp_path / "out" / "stops.csv").query("station == 'B' and course >= 20")
    assert stops["removed_by"].tolist() == list(spoilt)
    assert {name: summary["removed"][name] for name in spoilt} == dict.fromkeys(spoilt, 1)
    assert (summary["removed"]["end_of_course"], summary["kept"]) == (42, 12)
    assert summary["models"]["linear"]["fits"][0]["parameters"] == {
        "fixed_s": 20,
        "boarding_s": 1,
        "alighting_s": 0,
    }
    assert stops["impreciseness_s"].dropna().tolist() == [4]
    assert any("alighting_s" in warning for warning in summary["warnings"])
    assert any("No day was held out" in warning for warning in summary["warnings"])


def test_without_marks_a_train_close_behind_another_may_have_been_held(calibrate):
    """Train 11 leaves B at 36,381 s."""
    behind = "x,A,,0,,36300,\nx,B,0,0,{},36470,\nx,C,0,,36600,,\n"
    held = [
        calibrate(HEADER + USUAL + behind.format(time_s))["removed"]["signal"] for time_s in (36_440, 36_441)
    ]
    assert held == [1, 0]


def test_door_times_are_taken_off_by_stock(calibrate, tmp_path):
    calibrate(more='[[doors]]\nstock = "unit"\nopening_s = 1\nclosing_s = 2\nmoving_off_s = 3\n')
    unit, station = read_parameters(tmp_path / "out" / "parameters.toml")[0].dwell.at
    assert (unit.stock, unit.subprocess.moving_off_s.mean) == ("unit", 3)
    assert (station.station, station.subprocess.exchange_s.mean) == ("B", 25.5 - 6)


def test_occupations_of_track_circuits_give_dwells(calibrate):
    """Towards C, braking takes 20 s and clearing 16 s."""
    occupations = HEADER.replace(",arrival_s,departure_s", ",occupied_s,cleared_s")
    occupations += "".join(train(n, dwell_s=60 + n) for n in range(12))
    circuits = [{"station": name, "length_m": 150, "beyond_m": 10} for name in "ABC"]
    circuits.append({"station": "B", "towards": "C", "length_m": 128, "beyond_m": 28})
    tables = ["[[circuit]]\n" + "".join(f"{key} = {value!r}\n" for key, value in c.items()) for c in circuits]
    assert calibrate(occupations, more="".join(tables))["distributions"]["dwell"][0]["mean_s"] == 65.5 - 36
    assert "times at 'A' are of a track circuit" in calibrate(occupations, more="".join(tables[1:]))


def test_the_formula_is_found_behind_a_least_dwell(calibrate):
    rides = RIDES + "".join(f"B,C,{25_200 + 1000 * n},{n}\n" for n in range(12, 24))
    summary = calibrate(HEADER + "".join(train(n, dwell_s=max(28, 20 + n)) for n in range(24)), rides)
    assert any("under 28 s" in each for each in summary["assumptions"])
    found = summary["models"]["linear"]["fits"][0]["parameters"]
    assert found == pytest.approx({"fixed_s": 20, "boarding_s": 1, "alighting_s": 0}, rel=0.01)


def test_dwells_above_a_common_least_one_are_no_outliers(calibrate):
    dwells_s = [20] * 9 + [25, 30, 35, 40, 290]
    summary = calibrate(HEADER + "".join(train(n, dwell_s=each) for n, each in enumerate(dwells_s)))
    pooled = summary["distributions"]["dwell"][0]
    assert (pooled["outliers"], pooled["mean_s"]) == (1, pytest.approx(310 / 13, rel=0.03))


def test_files_without_dates_are_a_day_each_in_the_order_of_their_numbers(calibrate, tmp_path):
    for number, slower_s in ((9, 0), (10, 3)):
        (tmp_path / f"m{number}.csv").write_text(
            HEADER + "".join(train(n, dwell_s=20 + n + slower_s) for n in range(12))
        )
        (tmp_path / f"r{number}.csv").write_text(RIDES)
    held_out = calibrate(rides=RIDES)["held_out"]
    assert (held_out["days"], held_out["errors"]["linear"]) == (
        ["day 3"],
        {"rmse_s": 3, "mae_s": 3, "bias_s": -3},
    )


@pytest.mark.parametrize(
    ("movements", "rides", "more", "said"),
    [
        (HEADER + train(1), None, "", "1 stops pass the filters.*end_of_course 2"),
        (HEADER, None, "", "has no stop"),
        ("course,station,time\n1,A,7:00\n", None, "", "m.csv:1: needs the columns"),
        (HEADER.replace("_s", "") + USUAL, None, "", "m.csv:2: '25200' could be seconds"),
        (HEADER + USUAL + train(20, held="maybe"), None, "", "m.csv:39: 'maybe' is neither"),
        (HEADER + USUAL + "".join(train(n, 70) for n in range(12)), None, "", "add a column date"),
        (HEADER + USUAL, RIDES + "Bb,C,7:00,1\n", "", "r.csv:16: unknown station 'Bb'; did you mean 'B'"),
        (HEADER + USUAL, "In_station,Out_station,In_time\nA,C,22:00\n", "", "100% of the passengers find no"),
        (HEADER + USUAL, "In_station,Out_station,In_time\n", "", "rides are of 0 days"),
        (HEADER + USUAL, "In_station,Out_station,In_tme\nA,C,7:00\n", "", "misspelt as 'in_tme'"),
        (HEADER + USUAL, "In_station,Out_station,In_time\nA,C,45352.296\n", "", "spreadsheet's days"),
        (HEADER + USUAL, None, '[[doors]]\nstock = "units"', "c.toml:5: .*did you mean 'unit'"),
        (HEADER + USUAL, None, 'demand.files = "rides.csv"', "c.toml:4: no file fits 'rides.csv'"),
        (HEADER + USUAL, None, "filters.min_dwell_s = 400", "not below max_dwell_s"),
    ],
    ids=lambda value: str(value)[-12:],
)
def test_bad_input_is_refused_with_its_place(calibrate, tmp_path, movements, rides, more, said):
    assert re.search(said, calibrate(movements, rides, more))
    assert not (tmp_path / "out").exists()


def test_a_few_unreadable_cells_are_missing_times_and_are_told_of(calibrate):
    summary = calibrate(HEADER + USUAL + train(20).replace("45350", "4535O"))
    assert summary["removed"]["incomplete"] == 1
    assert "m.csv:39: '4535O' is not a time" in summary["warnings"][0]


def test_the_small_hours_belong_to_the_day_before_with_dates_in_any_place(tmp_path):
    texts = [
        "train,station,arrival,departure\n1,B,2024-03-02 00:01,NULL\n1,A,,2024-03-01 23:59\n",
        "date,train,station,arrival,departure\n20240301,1,B,00:01,\n01.03.2024,1,A,-,23:59\n",
    ]
    for text in texts:
        stops = moved(tmp_path, text).stops.fillna(0)[["day", "station", "arrival_s", "departure_s"]]
        assert stops.to_numpy().tolist() == [["2024-03-01", "A", 0, 86_340], ["2024-03-01", "B", 86_460, 0]]


def test_rows_of_one_stop_are_merged_and_passes_dropped(tmp_path):
    rows = "1,A,0,,10,\n1,P,1,50,50,false\n1,B,2,100,,\n1,B,2,,130,\n,B,2,1,2,\n"
    rows += "".join(f"1,{name},{n},{n}00,{n}30,\n" for n, name in enumerate("CDEF", 3)) + "1,F,6,600,640,\n"
    movements = moved(tmp_path, "course,station,call,arrival_s,departure_s,stops\n" + rows)
    assert movements.dropped == {"unnamed": 1, "passing": 1, "repeated": 2}
    assert movements.stops["departure_s"].fillna(0).tolist() == [10, 130, 330, 430, 530, 0]


@pytest.mark.parametrize("module", [calibration, distributions, dwell, history])
def test_every_key_is_documented(module):
    models = [each for each in vars(module).values() if isinstance(each, type) and issubclass(each, Settings)]
    models = [model for model in models if model.__module__ == module.__name__]
    keys = {field.alias or key for model in models for key, field in model.model_fields.items()}
    assert [key for key in keys if not re.search(rf"[`.\[\n]{key}[`.\] ]", page("docs/dwell.md"))] == []


def test_the_manuals_examples_read(tmp_path):
    experiment, fitting = map(tomllib.loads, examples("docs/dwell.md", "toml"))
    assert dwell.DwellSettings.model_validate(experiment["dwell"]).at
    assert calibration.Calibration.model_validate(fitting).circuit
    assert moved(tmp_path, examples("docs/dwell.md", "csv")[0]).stops["held"].tolist() == [False, True]
    names = {}
    exec(examples("docs/dwell.md", "python")[0], names)
    assert DwellModel(names["dwell_s"]).dwell_s(STOP) == 15 + 2 * 8 + 5
