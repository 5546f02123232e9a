"""The mock, told what a user's controller would tell OpenTrack. The railway is that of tests/railway.py."""

import pytest

from railloop.connectors.opentrack import orders
from railloop.connectors.opentrack.soap import OpenTrackCommand
from railloop.connectors.opentrack.status import (
    SimStopped,
    TrainArrival,
    TrainDeleted,
    TrainDeparture,
    TrainPass,
)
from tests.opentrack.wire import driving
from tests.railway import course, layout, scenario, timetable

CASE = scenario(layout("ABC"), timetable(course("T", ("A", 100), ("B", 220, 250), ("C", 370))))
ROUTES = CASE.infrastructure.itineraries["T"].routes
AT_B = {"train_id": "T", "station_id": "B"}


@pytest.fixture
def driver():
    with driving(CASE) as connected:
        yield connected


def test_a_run_has_opentracks_habits(driver):
    driver.run()
    assert [each.tag for each in driver.heard[:3]] == [
        "simServerStarted",
        "simReadyForSimulation",
        "simStarted",
    ]
    assert driver.times(TrainArrival, "T") == pytest.approx({"B": 220, "C": 370}, abs=1)
    assert driver.times(TrainPass, "T") == {"B": driver.times(TrainDeparture, "T")["B"] + 1}


@pytest.mark.parametrize("paused_s", [None, 150], ids=["before", "during"])
@pytest.mark.parametrize(
    ("order", "arrival_s"),
    [
        (orders.SetDepartureTime(**AT_B, time=400), 400 + 120),
        (orders.SetDwellTime(**AT_B, time=100), 220 + 100 + 120),
    ],
    ids=["departure", "dwell"],
)
def test_a_change_to_the_timetable_is_obeyed(driver, paused_s, order, arrival_s):
    if paused_s:
        driver.run(until_s=paused_s)
    assert driver.run(order).times(TrainArrival, "T")["C"] == pytest.approx(arrival_s, abs=1)


def test_a_dropped_stop_becomes_a_pass(driver):
    driver.run(orders.SetStop(**AT_B, stop_flag=False))
    assert (list(driver.times(TrainPass, "T")), list(driver.times(TrainArrival, "T"))) == (["B"], ["C"])


def test_a_change_to_the_past_is_refused_with_a_warning(driver, caplog):
    driver.run(until_s=300).run(orders.SetDepartureTime(**AT_B, time=400))
    assert driver.times(TrainArrival, "T")["C"] == pytest.approx(370, abs=1)
    assert "comes too late" in caplog.text


@pytest.mark.parametrize(
    "order",
    [
        orders.SetRequestedSpeed(train_id="T", speed=36),
        orders.SetPositionSpeed(
            speed=36, start_route_id=ROUTES[0], start_route_offset=0, end_route_id=ROUTES[-1]
        ),
    ],
    ids=["requested", "position"],
)
def test_a_speed_is_obeyed(driver, order):
    assert driver.run(order).times(TrainArrival, "T")["B"] == pytest.approx(100 + 2000 / 10 + 10, abs=1)


def test_an_added_train_runs_to_its_own_timetable(driver):
    driver.run(until_s=150).run(
        orders.AddTimetableEntry(train_id="X", station_id="A", departure_time=1000),
        orders.AddTimetableEntry(train_id="X", station_id="C", arrival_time=1220),
        orders.AddTrain(
            train_id="X",
            rolling_stock_id="standard",
            train_speed_type="any",
            itinerary_name="T",
            performance_factor_on_time=1,
            performance_factor_delayed=1,
        ),
    )
    assert driver.times(TrainArrival, "X") == pytest.approx({"C": 1220}, abs=1)


@pytest.mark.parametrize(
    "order", [orders.RemoveTrain(train_id="T"), orders.EndSimulation()], ids=["remove", "abort"]
)
def test_a_train_is_deleted_where_it_is(driver, order):
    driver.run(until_s=150).run(order)
    assert [each.time for each in driver.heard if isinstance(each, TrainDeleted)] == pytest.approx(
        [150], abs=1
    )
    assert isinstance(driver.heard[-1], SimStopped)
    assert not driver.times(TrainArrival, "T")


def test_what_is_not_modelled_or_not_known_is_warned_of_and_changes_nothing(driver, caplog):
    driver.run(
        OpenTrackCommand.of("newThing", {}), orders.SetDwellTime(train_id="nobody", station_id="B", time=5)
    )
    assert "newThing was not obeyed: it is not modelled" in caplog.text
    assert "there is no train 'nobody'" in caplog.text
    assert driver.times(TrainArrival, "T")["C"] == pytest.approx(370, abs=1)
