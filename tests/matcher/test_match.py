import csv
import json
from dataclasses import replace

import pytest

from railloop.connectors.matsim.schedule import read_schedule
from railloop.connectors.opentrack.timetable_xml import read_timetable_xml
from railloop.matcher import match
from railloop.matcher.modes import across_modes
from railloop.orchestrator.examples import experiment_of
from railloop.schemas.schedule import Corrections
from railloop.schemas.timetable import Station
from tests.matcher.pairs import city, disguised
from tests.railway import course, passing, timetable


def train(name, stations, start_s):
    return course(name, *((station, start_s + 300 * number) for number, station in enumerate(stations)))


# Courses that agree exactly, and so show that the two timetables are not shifted.
ANCHORS = [train(f"a{number}", "XYZ", 9000 * number) for number in range(1, 9)]


def partners(found):
    return {name: each.other for name, each in found.courses.items()}


def assert_good(matched, truth):
    right = sum(other in truth[name] for name, other in matched.items())
    assert right >= 0.98 * sum(map(bool, truth.values()))
    assert len(matched) - right <= 0.005 * len(matched)


def test_the_assignment_is_not_greedy():
    """The nearest departure to the first course is the only one that the second can have."""
    own = timetable(train("1", "ABC", 1000), train("2", "ABC", 1100), *ANCHORS)
    other = timetable(train("x", "ABC", 940), train("y", "ABC", 1040), *ANCHORS)
    assert partners(match(own, other)).items() >= {("1", "x"), ("2", "y")}


def test_each_course_without_a_match_has_its_reason():
    own = timetable(
        train("1", "ABC", 1000), train("twin", "ABC", 1010), train("late", "ABC", 1500), train("back", "CBA", 1000),
        train("far", "PQ", 40_000), train("mine", "ABC", 9000), *ANCHORS,
    )  # fmt: skip
    found = match(own, timetable(train("x", "ABC", 1000), *ANCHORS), Corrections(courses={"mine": None}))
    assert (partners(found)["1"], found.courses["1"].score) == ("x", 1)
    assert found.reasons == {
        "twin": "the nearest departure, x, went to course 1",
        "late": "the nearest departure, x, runs 500 s earlier",
        "back": "no departure serves two of its stations in this order within 1200 s",
        "far": "fewer than two of its stations are matched",
        "mine": "left unmatched by the user",
    }


def test_stations_are_found_by_code_name_position_and_sequence():
    mine = [Station("b", "FLUEELEN"), Station("c", latitude=47, longitude=8)]
    theirs = [
        Station("1", codes=("a",)),
        Station("2", "Flüelen"),
        Station("3", "Carn", latitude=47.001, longitude=8),
    ]
    line = course("T", ("a", 0), passing("j", 100), ("b", 300), ("c", 600), ("d", 900))
    found = match(timetable(line, stations=mine), timetable(train("x", "1234", 0), stations=theirs))
    assert found.stations == {"a": ("1",), "b": ("2",), "c": ("3",), "d": ("4",)}
    assert found.found_by == {"a": "code", "b": "name", "c": "position", "d": "sequence"}


def test_a_station_may_be_several_stops_and_a_loop_is_aligned_by_time():
    own = timetable(train("out", "ABC", 0), train("back", "CBA", 2000), train("ring", "BC", 5900))
    other = timetable(train("1", "ABC", 0), train("2", "CbA", 2000), train("3", "BCABC", 5000))
    found = match(own, other)
    assert found.stations["B"] == ("B", "b")
    assert found.courses["ring"].calls == ((0, 3), (1, 4))


@pytest.mark.parametrize("names", [True, False])
def test_the_known_pair_is_matched(command, real_data, tmp_path, names):
    files = real_data / "matcher/timetable.xml", real_data / "matsim/mobi50/output_transitSchedule.xml.gz"
    assert (
        command(
            "match", *files, "--out", tmp_path, *["--stations", real_data / "matcher/stations.csv"] * names
        )[0]
        == 0
    )
    truth = json.loads((real_data / "matcher/truth.json").read_text())
    with (tmp_path / "courses.csv").open() as file:
        rows = list(csv.reader(file))[1:]
    assert len(rows) == len(truth)
    assert_good({row[0]: row[1:4] for row in rows if row[1]}, truth)


DISGUISES = [
    {}, {"shift_s": 240, "named": 0.5}, {"shift_s": -420, "spread_s": 15}, {"numbered": True},
    {"spread_s": 90, "named": 1}, {"shift_s": 100, "most": 40},
]  # fmt: skip


@pytest.mark.parametrize("disguise", DISGUISES, ids=str)
@pytest.mark.parametrize("source", ["corridor", pytest.param("mobi50", marks=pytest.mark.slow)])
def test_generated_pairs_are_matched(request, source, disguise):
    if source == "corridor":
        other = read_timetable_xml(experiment_of("corridor").parent / "timetable.xml")
        other = timetable(*(course(c.id, *(k for k in c.calls if k.stops)) for c in other.courses))
    else:
        other = read_schedule(
            request.getfixturevalue("real_data") / "matsim/mobi50/output_transitSchedule.xml.gz"
        ).timetable
    own, truth = disguised(other, DISGUISES.index(disguise), **disguise)
    assert_good(partners(match(own, other)), truth)


def only(source, mode):
    return replace(source, courses=tuple(each for each in source.courses if each.mode == mode))


@pytest.mark.parametrize("disguise", DISGUISES, ids=str)
def test_trams_and_buses_that_shadow_the_trains_are_not_taken_for_them(disguise):
    other = city(seed := DISGUISES.index(disguise))
    own, truth = disguised(only(other, "rail"), seed, **disguise)
    assert_good(partners(match(own, other)), truth)


def test_trams_of_a_timetable_without_modes_are_found_beside_buses():
    other = city(1, shadow_modes=["bus"], mode="tram")
    own, truth = disguised(only(other, "tram"), 1, named=1)
    found = match(own, other)
    assert_good(partners(found), truth)
    [warning] = across_modes(own, other, found)
    assert "mode rail were matched to departures of mode tram" in warning


def test_another_mode_is_admitted_on_its_own_line_but_not_for_a_train_that_is_missing():
    extra, metro = train("extra", "XYZ", 4000), [train(f"m{n}", "KLM", 7000 * n) for n in (1, 2)]
    others = [replace(extra, mode="bus"), *(replace(each, mode="metro") for each in metro)]
    found = match(timetable(*ANCHORS, extra, *metro), timetable(*ANCHORS, *others))
    assert partners(found) == {each.id: each.id for each in (*ANCHORS, *metro)}


def test_the_users_match_stands_whatever_its_mode():
    own, other = timetable(*ANCHORS), timetable(*ANCHORS[1:], replace(train("b", "XYZ", 9000), mode="bus"))
    assert partners(match(own, other, Corrections(courses={"a1": "b"})))["a1"] == "b"


def test_the_command_keeps_to_the_modes_given(command, commuters, tmp_path):
    words = (
        "match",
        commuters.with_name("timetable.xml"),
        commuters.with_name("schedule.xml"),
        "--out",
        tmp_path,
    )
    assert command(*words, "--mode", "rail")[0] == 0
    assert "S101,Stopping" in (tmp_path / "courses.csv").read_text()
    assert command(*words, "--mode", "bus")[0] == 0
    assert "S101,Stopping" not in (tmp_path / "courses.csv").read_text()
    assert "has no ferry; give --mode one of its own (bus, rail)" in command(*words, "--mode", "ferry")[2]
    assert "did you mean 'tram'" in command(*words, "--mode", "trm")[2]


def test_corrected_tables_are_accepted_back_and_win(command, commuters, tmp_path):
    files = commuters.parent / "timetable.xml", commuters.parent / "schedule.xml"
    courses, stations = tmp_path / "courses.csv", tmp_path / "stations.csv"
    assert command("match", *files, "--out", tmp_path)[0] == 0
    assert "S101,Stopping,1,d001,d001,0.99" in courses.read_text()
    assert "PS,8106,sequence" in stations.read_text()
    courses.write_text("course,line,route,departure\nS101,Stopping,1,d009\nX103,,,\n")
    stations.write_text(stations.read_text().replace("PS,8106", "PS,"))
    assert command("match", *files, "--out", tmp_path, "--courses", courses, "--stations", stations)[0] == 0
    lines = courses.read_text().splitlines()
    assert {"S101,Stopping,1,d009,d009,1.0,", "X103,,,,,,left unmatched by the user"} <= set(lines)
    assert sum("d009,d009" in line for line in lines) == 1
    assert "PS,," in stations.read_text()
    courses.write_text("course,line,route,departure\nS101,Stopping,1,d9\n")
    assert (
        "courses.csv:2: unknown departure"
        in command("match", *files, "--out", tmp_path, "--courses", courses)[2]
    )


@pytest.mark.parametrize("stations", ["PQRS", "AQRS"])
def test_a_few_courses_that_fit_by_times_alone_are_no_match(stations):
    own = timetable(*(train(f"{n}", stations, 9000 * n) for n in range(1, 9)))
    other = timetable(*(train(f"x{n}", "ABCD", 9000 * n) for n in range(1, 5)))
    found = match(own, other)
    assert not found.courses
    assert "sequence" not in found.found_by.values()
    assert "only 4 of 8 courses fit, which may be chance" in found.reasons["1"]
    assert len(match(own, other, Corrections(stations={"Q": ("B",)})).courses) == 4


def test_an_unrelated_railway_is_not_matched(command, commuters, real_data, tmp_path):
    files = commuters.parent / "timetable.xml", real_data / "matsim/mobi50/output_transitSchedule.xml.gz"
    assert "No course was matched: no station agrees" in command("match", *files, "--out", tmp_path)[2]
