"""Rides, exchanges, rates and shares on two trains, counted by hand."""

import pytest

from railloop.connectors.history_file import read_history, write_history
from railloop.passengers.calibration.history import HistoryTally
from railloop.passengers.calibration.rides import call_table, exchanges, ride_table
from railloop.passengers.model import BuiltinPassengers
from railloop.schemas.errors import InputError
from railloop.settings.experiment import PassengerSettings
from railloop.settings.history import DemandHistory
from tests import railway
from tests.dwell.records import rate_per_s

AS_RUN = railway.timetable(
    railway.course("main", ("A", 100), ("B", 200, 230), ("C", 400)),
    railway.course("branch", ("B", 700), ("St. Ives", 800)),
)
# The 2 from B come while the train stands there.
TRIPS = [
    ("A", "B", 10, 1),
    ("A", "C", 20, 3),
    ("A", "St. Ives", 30, 4),
    ("B", "C", 150, 6),
    ("B", "C", 210, 2),
]


def journeys(*trips):
    return BuiltinPassengers(PassengerSettings(transfer_s=60), {}).plan(AS_RUN, railway.demand(*trips), 0)


@pytest.fixture
def history():
    tally = HistoryTally(600, 60)
    tally.add(journeys(*TRIPS))
    tally.add(journeys(("A", "B", 10, 4), ("B", "St. Ives", 650, 3)))
    return tally.history()


def test_a_trip_with_a_change_is_two_rides_and_the_second_starts_a_minute_after_the_first_ends():
    rides = ride_table(journeys(TRIPS[2]), call_table(AS_RUN), 60)
    assert rides[["board", "alight", "ready_s"]].to_numpy().tolist() == [[0, 1, 30], [3, 4, 260]]


def test_latecomers_add_to_the_load_but_not_to_those_boarding():
    calls = call_table(AS_RUN)
    assert exchanges(ride_table(journeys(*TRIPS), calls, 60), calls).to_dict("list") == {
        "boarding": [8, 6, 0, 4, 0],
        "alighting": [0, 5, 11, 0, 4],
        "load": [0, 8, 11, 0, 4],
    }


def test_rates_are_means_over_all_days(history):
    rates = [rate_per_s(history, *at) for at in [("A", 0), ("B", 599), ("B", 600), ("B", 1200), ("C", 0)]]
    assert rates == pytest.approx([12 / 1200, 12 / 1200, 3 / 1200, 0, 0])


def test_shares_are_of_rides(history):
    assert history.shares_waiting("A", 0) == pytest.approx({"B": 9 / 12, "C": 3 / 12})
    assert history.shares_waiting("B", 0) == pytest.approx({"C": 8 / 12, "St. Ives": 4 / 12})
    assert history.shares_aboard("A", "C", 100) == pytest.approx({"B": 9 / 12, "C": 3 / 12})
    assert history.shares_aboard("B", "C", 230) == {"C": 1}


def test_outside_its_hours_the_nearest_slice_gives_the_shares(history):
    assert history.shares_waiting("B", 600) == history.shares_waiting("B", 9000) == {"St. Ives": 1}
    assert history.shares_aboard("C", "A", 0) == {}


def test_the_file_reads_back_and_is_checked(history, tmp_path):
    file = tmp_path / "history.toml"
    write_history(history, file)
    read = read_history(file)
    assert read.shares_waiting("B", 0) == pytest.approx(history.shares_waiting("B", 0), abs=1e-6)
    assert (rate_per_s(read, "B", 600), read.aboard) == (3 / 1200, history.aboard)
    file.write_text(file.read_text().replace("B = 0.75", "B = 75", 1))
    with pytest.raises(InputError, match=r"history.toml:9: .* add up to 75.25"):
        read_history(file)


def test_slices_that_would_count_a_passenger_twice_are_refused():
    slices = [
        {"station": "A", "from_s": from_s, "rate_per_s": 1, "shares": {"B": 1}} for from_s in (0, 600, 900)
    ]
    with pytest.raises(ValueError, match="of 'A' from 600 s and 900 s overlap"):
        DemandHistory(slice_s=600, platform=slices)
