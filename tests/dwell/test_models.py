"""Each dwell formula on a case worked by hand, and how its parameters are found."""

from dataclasses import replace

import numpy as np
import pytest

from railloop.orchestrator.dwell_model import read_dwell_model
from railloop.passengers.dwell import DwellModel
from railloop.schemas.dwell import Stop
from railloop.schemas.errors import InputError, SimulatorError
from railloop.schemas.fields import nowhere
from railloop.schemas.timetable import Station
from railloop.settings.distributions import Draws
from railloop.settings.dwell import DwellSettings
from tests import railway

# Two cars of 7 doors and 270 places. At each door 5 board, 3 alight, and 27 were aboard.
STOP = Stop("1", "B", 1, "standard", 70, 42, 378, doors=14, cars=2, capacity=540, seats=208, arrival_s=1000)
PARTS = {"opening_s": 3, "exchange_s": 10, "guard_s": 2, "closing_s": 6, "moving_off_s": 18}


def model(name, draws=None, **tables):
    return DwellModel(name, (DwellSettings.model_validate(tables),), draws)


def read(folder, **tables):
    times = railway.timetable(
        railway.course("1", ("A", 0), ("B", 200), ("C", 400)), stations=[Station("B", "Bridge")]
    )
    notes = []
    case = railway.scenario(railway.layout("ABC"), times)
    return read_dwell_model(DwellSettings.model_validate(tables), case, folder, nowhere, notes), notes


def test_scheduled_takes_the_least_dwell_and_waits_for_its_time():
    stop = replace(STOP, min_dwell_s=20)
    assert model("scheduled").departure_s(stop) == 1020
    assert model("scheduled").departure_s(replace(stop, planned_departure_s=1060)) == 1060


def test_linear_by_hand():
    """12.5 + 0.22 * 70 + 0.13 * 42."""
    assert model("linear", Draws(), linear={"scatter": 0}).dwell_s(STOP) == pytest.approx(33.36)


def test_scatter_is_lognormal_around_the_formula():
    scattered = model("linear", Draws(), linear={"scatter": 0.3})
    dwells_s = np.array([scattered.dwell_s(replace(STOP, call=call)) for call in range(4000)])
    assert dwells_s.mean() == pytest.approx(33.36, rel=0.015)
    assert dwells_s.std() == pytest.approx(0.3 * 33.36, rel=0.04)
    assert np.median(dwells_s) == pytest.approx(33.36 / 1.09**0.5, rel=0.015)
    assert scattered.with_draws(None).dwell_s(STOP) == pytest.approx(33.36)


def test_a_stop_has_the_same_luck_whenever_the_train_comes_and_whoever_boards():
    scattered, other = model("linear", Draws(4)), replace(STOP, boarding=0, alighting=0, arrival_s=5)
    assert scattered.dwell_s(STOP) / 33.36 == pytest.approx(scattered.dwell_s(other) / 12.5)
    assert scattered.dwell_s(STOP) != scattered.with_draws(Draws(4, 1)).dwell_s(STOP)


def test_crowding_by_hand():
    """Boarding: (1 + 27 * (24 + 2.5) / 270) * 5 = 18.25. Alighting: (2 + 54 * (27 - 1.5) / 270) * 3 = 21.3."""
    table = {
        "fixed_s": 10,
        "boarding_s": 1,
        "boarding_crowding_s": 27,
        "alighting_s": 2,
        "alighting_crowding_s": 54,
    }
    assert model("crowding", Draws(), crowding=table).dwell_s(STOP) == pytest.approx(49.55)


def test_crowding_needs_a_capacity():
    with pytest.raises(InputError, match="capacity above 0"):
        model("crowding").dwell_s(replace(STOP, capacity=0))


def test_subprocesses_add_up():
    """39 s, and half a second for each of the 8 passengers at a door."""
    assert model("subprocess", Draws(), subprocess=PARTS | {"passenger_s": 0.5}).dwell_s(STOP) == 43


@pytest.mark.parametrize(
    ("planned_s", "departure_s"), [(900, 1039), (1038, 1039), (1100, 1104), (None, 1039)]
)
def test_only_a_train_that_waited_for_its_time_leaves_imprecisely(planned_s, departure_s):
    parts = model("subprocess", Draws(), subprocess=PARTS | {"impreciseness_s": 4})
    assert parts.departure_s(replace(STOP, planned_departure_s=planned_s)) == departure_s


def test_subprocesses_are_drawn_apart():
    """Two parts of variance 12 give 24 if they are independent, and 48 if they share a draw."""
    wide = {"kind": "uniform", "min": 0, "max": 12}
    parts = model("subprocess", Draws(), subprocess=PARTS | {"opening_s": wide, "closing_s": wide})
    assert np.var([parts.dwell_s(replace(STOP, call=n)) for n in range(2000)]) == pytest.approx(24, rel=0.1)


def test_the_more_particular_parameter_wins_key_by_key():
    local = model(
        "linear",
        linear={"fixed_s": 1, "boarding_s": 1, "alighting_s": 0},
        at=[
            {"station": "B", "stock": "long", "linear": {"fixed_s": 4}},
            {"station": "B", "linear": {"fixed_s": 3}},
            {"stock": "long", "linear": {"fixed_s": 2, "boarding_s": 2}},
            {"stock": "short", "linear": {"fixed_s": 9}},
        ],
    )
    places = [("A", "standard"), ("A", "long"), ("B", "short"), ("B", "long")]
    assert [local.dwell_s(replace(STOP, station=s, stock=k)) for s, k in places] == [71, 142, 73, 144]


def test_the_experiment_overrides_its_file_and_stations_go_by_name(tmp_path):
    file = tmp_path / "fitted.toml"
    file.write_text(
        '[[dwell.at]]\nstation = "Bridge"\nlinear = {fixed_s = 30, boarding_s = 1, scatter = 0.5}\n'
        '[[dwell.at]]\nstation = "Elsewhere"\n'
    )
    found, notes = read(tmp_path, model="linear", file=file, linear={"scatter": 0})
    assert found.dwell_s(STOP) == pytest.approx(30 + 70 + 0.13 * 42)
    assert "'Elsewhere'" in notes[0]
    assert notes[1].endswith("defaults for alighting_s.")


def test_a_misspelt_station_or_stock_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"(?s)mean 'Bridge'.*mean 'standard'"):
        read(tmp_path, at=[{"station": "Brige"}, {"stock": "standart"}])


def test_doors_that_were_assumed_are_listed(tmp_path):
    assert "5 cars and 15 doors" in read(tmp_path, model="crowding")[1][-1]


def test_a_users_function_gets_the_stop_and_its_luck(tmp_path):
    (tmp_path / "own_dwell.py").write_text("def slow(stop):\n    return stop.boarding + stop.luck\n")
    found, _ = read(tmp_path, model="own_dwell:slow")
    assert found.dwell_s(STOP) == 70 + Draws().uniform("dwell", "scatter", "1", 1)
    with pytest.raises(InputError, match="cannot be loaded"):
        read(tmp_path, model="own_dwell:fast")


@pytest.mark.parametrize("function", [lambda _: None, lambda _: -1, lambda _: np.nan, lambda _: 1 / 0])
def test_a_users_function_must_give_seconds(function):
    with pytest.raises(SimulatorError, match="course '1' at 'B'"):
        DwellModel(function).dwell_s(STOP)
