"""From a timetable on its track to a periodic network. The numbers are those of tests/railway.py."""

import pytest

from railloop.connectors.layout_file import write_layout
from railloop.connectors.opentrack.timetable_xml import write_timetable_xml
from railloop.schemas.errors import InputError
from railloop.schemas.timetable import Call
from railloop.studies.robust.day import simulate_day
from railloop.studies.robust.study import read_robust_study
from railloop.timetabling.rollout import rolled_out
from tests.railway import course, layout, timetable

SEVEN = 7 * 3600
EXPERIMENT = """
timetable.file = "timetable.xml"
demand.file = "demand.csv"
period = { start = "07:00", length_s = 1800, margin_s = 0 }
day = { first = "07:00", last = "08:00" }
"""


def train(name, stations, start_s, run_s=130):
    """It stops for 30 s at each station."""
    due_s = [SEVEN + start_s + number * (run_s + 30) for number in range(len(stations))]
    return course(name, *((station, at_s - 30, at_s) for station, at_s in zip(stations, due_s, strict=True)))


@pytest.fixture
def study_of(tmp_path):
    def read(track, *courses, settings=None):
        write_timetable_xml(timetable(*courses), tmp_path / "timetable.xml")
        (tmp_path / "demand.csv").write_text("origin,destination,time,passengers\nA,B,07:10,60\n")
        (tmp_path / "experiment.toml").write_text(EXPERIMENT + 'layout.file = "layout.toml"\n' * bool(track))
        if track:
            write_layout(track, tmp_path / "layout.toml")
        return read_robust_study(tmp_path / "experiment.toml", settings or {}, lambda step: None)

    return read


def activities(study, kind):
    return [each for each in study.problem.network.activities if each.kind == kind]


def conflicts(study, shifts_s):
    day = rolled_out(study.problem.network, shifts_s, study.day)
    return len(simulate_day(study, study.track, day).conflicts)


def test_a_runs_least_time_is_the_simulators_and_the_demand_is_one_periods(study_of):
    study = study_of(layout("AB"), train("one", "AB", 0), train("next", "AB", 1800))
    assert [(run.lower_s, run.duration_s, run.upper_s) for run in activities(study, "run")] == [
        (120, 130, 156)
    ]
    assert study.problem.trips == {("A", "B"): 30}


CROSSING = {"tracks": [{"id": "1", "from": ["A"], "to": ["B"]}, {"id": "2", "from": ["C"], "to": ["D"]}]}


@pytest.mark.parametrize(
    ("track", "one", "other"),
    [
        (layout("AB"), "AB", "AB"),
        (layout("AB", tracks=["both"]), "AB", "BA"),
        (
            layout("AJB", "CJD", stations={"J": CROSSING | {"crossings": [{"from": ["A"], "to": ["D"]}]}}),
            "AJB",
            "CJD",
        ),
    ],
    ids=["following", "single track", "flat junction"],
)
def test_a_headway_ends_where_the_simulator_first_finds_a_conflict(study_of, track, one, other):
    study = study_of(track, train("one", one, 0), train("other", other, 600))
    own = study.problem.network.courses["other"]
    buffer_s = min(
        each.duration_s - each.lower_s for each in activities(study, "headway") if each.head in own
    )
    at, past = ([-by_s * (event in own) for event in range(own.stop)] for by_s in (buffer_s, buffer_s + 2))
    assert conflicts(study, at) == 0 < conflicts(study, past)


def test_pointless_changes_are_left_out(study_of):
    """Those back the way one came, and those to a train with the same stops."""
    lines = {"one": "ABC", "same": "ABC", "back": "CBA", "branch": "BD"}
    study = study_of(layout("ABC", "BD"), *(train(*line, 440 * at) for at, line in enumerate(lines.items())))
    events = study.problem.network.events
    changes = {(events[each.tail].course, events[each.head].course) for each in activities(study, "change")}
    assert changes == {("one", "branch"), ("same", "branch"), ("back", "branch")}


def test_an_original_that_breaks_its_bounds_is_refused_unless_it_is_tolerated(study_of):
    trains = train("hasty", "AB", 1, run_s=110), train("close", "AB", 31)
    with pytest.raises(InputError) as refused:
        study_of(layout("AB"), *trains)
    assert "run 1 (hasty departure at A 07:00:01 to hasty arrival at B 07:01:51) takes 110 s" in str(
        refused.value
    )
    assert "headway" in str(refused.value)
    tolerated = study_of(layout("AB"), *trains, settings={"period.tolerance_s": 600})
    assert "misses least times" in tolerated.warnings[0]


def test_an_arrival_is_brought_forward_to_leave_room_for_the_least_dwell(study_of):
    short = Call("B", SEVEN + 201, SEVEN + 231, min_dwell_s=45)
    study = study_of(None, course("one", ("A", SEVEN), short, ("C", SEVEN + 400)))
    assert [event.time_s for event in study.problem.network.events] == [0, 186, 231, 400]
    assert any("1 arrivals were brought forward" in note for note in study.assumptions)


def test_on_derived_track_a_turn_still_binds(study_of):
    turn = {"arriving": "out", "leaving": "back", "turn_s": 300}
    with pytest.raises(InputError, match=r"turn 3 .* takes 271 s, below its least of 300 s"):
        study_of(None, train("out", "AB", 0), train("back", "BA", 401), settings={"turn": [turn]})


def test_a_turn_into_the_next_period_is_kept_over_the_day(study_of):
    trains = train("out", "AB", 1500), train("back", "BA", 100), train("later", "BA", 1900)
    turn = {"arriving": "out", "leaving": "later", "turn_s": 200}
    study = study_of(layout("AB"), *trains, settings={"turn": [turn]})
    assert [(each.lower_s, each.duration_s) for each in activities(study, "turn")] == [(200, 270)]
    day = rolled_out(study.problem.network, [0] * 4, study.day)
    assert [(each.arriving, each.leaving) for each in day.turns] == [("out_0725", "back_0731")]
