"""A timetable as a plain table, and the table of its stations."""

from datetime import date, datetime, time

import openpyxl
import pytest

from railloop.connectors.formats import read_timetable
from railloop.schemas.errors import InputError
from railloop.schemas.timetable import Turn
from railloop.settings.experiment import TimetableSettings
from railloop.studies.inspection import inspect
from tests.connectors.test_railml import noted, times

HEADER = "course,station,planned_arrival,planned_departure"
OUT = f"{HEADER}\nup,K,,10:00\nup,L,10:10,10:11\nup,M,10:20,\n"
TWO_DAYS = f"""date,{HEADER}
2030-05-06,owl,K,,23:50
2030-05-06,owl,L,24:05,24:06
2030-05-06,owl,M,24:20,
2030-05-07,owl,K,,23:52
2030-05-07,owl,M,24:22,
"""


@pytest.fixture
def read(tmp_path):
    def reading(text, positions=None, **settings):
        (file := tmp_path / "calls.csv").write_text(text)
        if positions:
            settings["stations"] = tmp_path / "stations.csv"
            settings["stations"].write_text(positions)
        return read_timetable(TimetableSettings(file=file, **settings))

    return reading


def test_one_planned_time_is_enough(read):
    course = read("course,station,planned_arrival\n007,K,10:00\n007,L,10:10\n").course["007"]
    assert times(course) == [("K", 36000, 36000), ("L", 36600, None)]


def test_a_workbook_with_cells_of_dates_and_times(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Date", "Course", "Station", "Planned departure"])
    book.active.append([datetime(2030, 5, 6), 12, "K", time(10)])
    book.active.append([datetime(2030, 5, 6), 12, "L", time(10, 10)])
    book.save(file := tmp_path / "calls.xlsx")
    timetable = read_timetable(TimetableSettings(file=file, date=date(2030, 5, 6)))
    assert times(timetable.course["12"]) == [("K", None, 36000), ("L", None, 36600)]


def test_a_vehicle_gives_turns(read):
    rows = "up,K,,10:00,v,S1,\ndown,L,,10:12,v,S1,3\nup,L,10:10,,v,S1,\ndown,K,10:22,,v,S1,\n"
    timetable = read(f"{HEADER},vehicle,line,track\n{rows}")
    assert timetable.turns == (Turn("up", "down", 120),)
    assert (timetable.course["down"].line, timetable.course["down"].calls[0].track) == ("S1", "3")


def test_what_is_cancelled_or_has_no_plan_is_left_out_and_noted(read):
    rows = "a,K,,23:55,yes\na,L,0:05,0:06,\na,M,0:20,,no\nb,K,,11:00,yes\nb,L,11:10,,yes\nc,K,,,\nc,L,,,\n"
    timetable = read(f"{HEADER},cancelled\n{rows}")
    assert [times(course) for course in timetable.courses] == [[("L", 86700, 86760), ("M", 87600, None)]]
    assert all(noted(timetable, f"({name})") for name in "abc")


@pytest.mark.parametrize(
    "text",
    [
        TWO_DAYS,
        TWO_DAYS.replace("24:", "00:"),
        TWO_DAYS.replace("07,owl,M,24", "08,owl,M,00")
        .replace("06,owl,M", "07,owl,M")
        .replace("24:2", "00:2"),
        f"{HEADER}\nowl,K,,2030-05-06 23:50\nowl,L,2030-05-07 00:05,2030-05-07 00:06\nowl,M,2030-05-07 00:20,\n"
        "owl,K,,2030-05-07 23:52\nowl,M,2030-05-08 00:22,\n",
    ],
)
def test_a_day_has_its_own_runs_and_the_night_train_of_the_day_before(read, text):
    assert {course.id: times(course) for course in read(text, date=date(2030, 5, 7)).courses} == {
        "owl": [("K", None, 85920), ("M", 87720, None)],
        "owl@2030-05-06": [("L", None, 360), ("M", 1200, None)],
    }


@pytest.mark.parametrize(
    ("text", "settings", "message"),
    [
        (TWO_DAYS, {}, "has 2 days; choose a day with a line such as date = 2030-05-06"),
        (TWO_DAYS, {"date": date(2030, 6, 1)}, "nearest day that it has is 2030-05-07"),
        (TWO_DAYS.replace("2030-05-06", "06/05/2030"), {}, "only one way"),
        (OUT.replace("planned_arrival", "planed_arrival"), {}, "did you mean 'planned_arrival'"),
        (OUT.replace("planned_", ""), {}, "has no planned times"),
        (OUT.replace("up,L", "#REF!,L"), {}, "the course is a spreadsheet's error"),
        (OUT.replace("10:11", "1011"), {}, r"calls.csv:3: '1011' could be seconds"),
        (OUT, {"positions": "station,lat,lon\nK,146,8\n"}, r"stations.csv:2: lat '146' is not between"),
        (OUT, {"positions": "station,lat,lon\nX,46,8\n"}, "names no station of the timetable"),
    ],
)
def test_a_refusal_names_the_cause(read, text, settings, message):
    with pytest.raises(InputError, match=message):
        read(text, **settings)


@pytest.mark.parametrize("arrival", ["10:50", "soon"])
def test_a_faulty_course_is_refused_or_left_out(read, arrival):
    text = f"{OUT}down,M,,11:00\ndown,K,{arrival},\n"
    with pytest.raises(InputError, match=r"calls.csv:6: .*skip_faulty_trips = true"):
        read(text)
    timetable = read(text, skip_faulty_trips=True)
    assert list(timetable.course) == ["up"]
    assert noted(timetable, "faulty courses were left out (down)")


def test_spaces_do_not_make_two_stations_and_capitals_that_do_are_noted(read):
    timetable = read(OUT.replace("M", "New M") + "down,New  M,,11:00\ndown,k,11:20,\n")
    assert timetable.served == {"K", "L", "New M", "k"}
    assert noted(timetable, "differ only in their capitals, and were kept apart (K, k)")


def test_stations_get_their_positions_and_names(read):
    timetable = read(OUT, "station;name;lat;lon\nK;Kirk;46,125;8.250\nL;;;\nX;;1;1\n")
    first = timetable.stations[0]
    assert (first.name, first.latitude, first.longitude) == ("Kirk", 46.125, 8.25)
    assert noted(timetable, "2 stations have no position in stations.csv (L, M)")


def test_inspect_counts_all_days_or_one(tmp_path):
    (file := tmp_path / "calls.csv").write_text(TWO_DAYS)
    every, first = (inspect(file, day, (), lambda _: None) for day in (None, date(2030, 5, 6)))
    assert (every["format"], every["courses"], every["calls"]) == ("timetable-table", 2, 5)
    assert (first["courses"], first["calls"]) == (1, 3)
