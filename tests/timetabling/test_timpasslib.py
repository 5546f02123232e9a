"""TimPassLib's files."""

import pytest

from railloop.connectors.timpasslib import read_instance, write_times
from railloop.schemas.errors import InputError
from tests.timetabling.networks import FEEDER, write_instance


@pytest.fixture
def folder(tmp_path):
    return write_instance(tmp_path, FEEDER, {(1, 3): 7})


def test_a_course_runs_on_past_the_end_of_the_period(tmp_path):
    instance = read_instance(write_instance(tmp_path, [[(1, 25), (2, 29, 31), (3, 70)]], {(1, 3): 7}))
    assert [event.time_s / 60 for event in instance.network.events] == [25, 29, 31, 70]
    assert (instance.trips, instance.change_penalty_s) == ({("1", "3"): 7}, 300)


def test_written_times_lie_within_the_period_and_read_back(folder):
    write_times(read_instance(folder).network, [-60, -60, 0, 120], 60, folder / "new.csv")
    events = read_instance(folder, folder / "new.csv").network.events
    assert [event.time_s / 60 for event in events] == [29, 39, 14, 26]


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        ("Config", "period_length", "period", "gives no period"),
        ("Events", "2; arrival", "2; arival", ":2: .*did you mean 'arrival'"),
        ("Events", "2; arrival", "1; arrival", ":2: event 1 is there twice"),
        ("Activities", "drive; 1; 2", "drive; 1; 9", ":1: .*unknown event 9"),
        ("Activities", "drive; 1; 2", "drive; 2; 1", ":1: .*must lead from departure to arrival"),
        ("Activities", "drive; 3; 4", "drive; 1; 4", ":2: .*splits or joins"),
        ("Activities", "2; 9; 13", "2; 13; 9", ":1: .*swap them"),
        ("Activities", "2; 9; 13", "2; 9.5; 13", ":1: '9.5' is not a whole number"),
        ("Activities", "2; 9; 13", "2; 9", ":1: .*should be id; type"),
        ("Timetable", "4; 24", "4; 30", ":4: time 30 is not within the period"),
        ("Timetable", "4; 24", "", "event 4 has no time"),
        ("OD", "7", "-7", ":1: '-7' is not a number of passengers"),
    ],
)
def test_a_fault_is_refused_with_its_place(folder, name, old, new, words):
    path = folder / f"{name}.csv"
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(InputError, match=f"{name}.csv.*{words}"):
        read_instance(folder)


def test_a_missing_file_is_named(folder):
    (folder / "OD.csv").unlink()
    with pytest.raises(InputError, match=r"has no OD\.csv"):
        read_instance(folder)
