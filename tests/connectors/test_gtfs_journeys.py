"""What a feed's links, rules and platforms mean for its trains and passengers.

Trains take 10 minutes from stop to stop. Mead has the platforms M1, M2 and M3.
"""

import math

import pytest
import tomli_w

from railloop.schemas.clock import format_clock, parse_clock
from tests import railway
from tests.frequent import loop_from
from tests.simulation.invariants import check_run

STOPS = """stop_id,stop_name,stop_lat,stop_lon,parent_station
W,West,47,7.9,
M,Mead,47,8,
M1,Mead,47,8,M
M2,Mead,47,8,M
M3,Mead,47,8,M
M2a,,47,8,M2
M4,Mead,47.0001,8,
U,Mead Underground,47.0009,8,
Y,Mead Yard,47.005,8,
E,East,47,8.1,
F,Far East,47,8.2,
G,Furthest East,47,8.3,
N,North,47.07,8,
S,South,46.93,8,
"""
TRANSFERS = "from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_trip_id,to_trip_id,from_route_id,to_route_id"


def feed_loop(
    folder, trips, transfers=(), *, rides=("W E 9:00",), late=None, files=None, stops=STOPS, **settings
):
    """A trip is its first time and its stops; `M1!` is a stop that nobody may use. Each has a route of its name."""
    times = ["trip_id,stop_sequence,stop_id,arrival_time,departure_time,pickup_type,drop_off_type"]
    for name, text in trips.items():
        start, *way = text.split()
        for call, stop in enumerate(way):
            time, shut = format_clock(parse_clock(start) + 600 * call), int("!" in stop)
            times.append(f"{name},{call},{stop.strip('!')},{time},{time},{shut},{shut}")
    tables = {
        "stops": [stops],
        "stop_times": times,
        "routes": ["route_id,route_short_name,route_type", *(f"{name},RB,2" for name in trips)],
        "trips": ["trip_id,route_id,service_id", *(f"{name},{name},daily" for name in trips)],
        "calendar_dates": ["service_id,date,exception_type", "daily,20270104,1", "daily,20270105,1"],
        "transfers": [TRANSFERS, *transfers],
        **(files or {}),
    }
    (folder / "feed").mkdir()
    for name, rows in tables.items():
        (folder / "feed" / f"{name}.txt").write_text("\n".join(rows))
    (folder / "demand.csv").write_text(
        "origin,destination,time,passengers\n" + "".join(f"{ride.replace(' ', ',')},4\n" for ride in rides)
    )
    experiment = {
        "timetable": {"file": "feed", "date": "2027-01-05"},
        "demand": {"file": "demand.csv"},
        **settings,
    }
    (folder / "experiment.toml").write_text(
        tomli_w.dumps(experiment | {"disturbance": [late] if late else []})
    )
    return loop_from(folder / "experiment.toml")


def arrivals(run):
    """To the minute."""
    return [
        format_clock(60 * round(each / 60))[:5] if each < math.inf else None
        for each in run.journeys.arrival_s
    ]


TO_EAST = {
    "in": "9:00 W M1",
    "tight": "9:11 M2 E",
    "easy": "9:15 M2 E",
    "other": "9:30 M3 E",
    "last": "9:50 M2 E",
}


@pytest.mark.parametrize(
    ("rows", "arrival"),
    [
        ([], "09:25"),
        (["M1,M2,2,60"], "09:21"),
        (["M1,M3,2,0"], "09:25"),
        (["M2,M1,2,0"], "09:25"),
        (["M1,M2,2,60", "M,M,2,900"], "09:21"),
        (["M1,M2,3"], "09:40"),
        (["M,M,3"], None),
        (["M,M,1,,in,tight"], "09:21"),
        (["M,M,2,30,,,in,tight", "M1,M2,3"], "09:21"),
        (["M,M,3,,in,tight", "M,M,2,30,,,in,tight"], "09:25"),
        (["M,M,2,1500,,,in,"], "10:00"),
    ],
)
def test_a_transfer_takes_the_time_of_the_most_particular_rule_that_names_it(tmp_path, rows, arrival):
    assert arrivals(feed_loop(tmp_path, TO_EAST, rows).undisturbed) == [arrival]


def test_pathways_add_up_and_lead_to_boarding_areas(tmp_path):
    """200 s, and 144 m at 1.2 m/s, miss the train of 9:15 by 20 s."""
    pathways = [
        "from_stop_id,to_stop_id,is_bidirectional,traversal_time,length",
        "M3,M1,1,200,",
        "M3,M2a,0,,144",
    ]
    loop = feed_loop(tmp_path, TO_EAST, files={"pathways": pathways})
    assert arrivals(loop.undisturbed) == ["09:40"]
    assert "M2a" not in {station.id for station in loop.study.scenario.timetable.stations}


@pytest.mark.parametrize(
    ("stop", "rows", "arrival"),
    [("M4", [], "09:23"), ("U", [], "09:25"), ("Y", [], None), ("Y", ["M,Y,0"], "09:40")],
)
def test_a_namesake_is_the_same_station_and_one_close_by_is_a_walk(tmp_path, stop, rows, arrival):
    """The underground is 100 m away, which takes 203 s, and the yard 556 m, which takes 583 s."""
    trips = {"in": "9:00 W M1"} | {time: f"9:{time} {stop} E" for time in ("13", "15", "30")}
    assert arrivals(feed_loop(tmp_path, trips, rows).undisturbed) == [arrival]


def test_a_timed_transfer_holds_another_route_of_the_same_name(tmp_path):
    loop = feed_loop(
        tmp_path, {"in": "9:00 W M1", "on": "9:11 M2 E"}, ["M,M,1"], late={"course": "in", "delay_s": 170}
    )
    assert (
        loop.uncontrolled.record["on"].departure_s[0]
        == loop.uncontrolled.record["in"].arrival_s[1]
        > 9 * 3600 + 660
    )


@pytest.mark.parametrize(
    ("end", "start", "kind", "arrival"),
    [("M1!", "M1!", 4, "09:21"), ("M1", "Y", 4, "09:21"), ("M1", "M1", 5, "10:00")],
)
def test_riders_stay_aboard_where_the_feed_says_so(tmp_path, end, start, kind, arrival):
    trips = {"in": f"9:00 W {end}", "on": f"9:11 {start} E", "last": "9:50 M2 E"}
    assert arrivals(feed_loop(tmp_path, trips, [f",,{kind},,in,on"]).undisturbed) == [arrival]


def test_nobody_ends_a_journey_where_riders_may_only_stay_aboard(tmp_path):
    trips = {"in": "9:00 W M1!", "on": "9:11 M1! E", "later": "9:20 W M2"}
    assert arrivals(feed_loop(tmp_path, trips, [",,4,,in,on"], rides=["W M 9:00"]).undisturbed) == ["09:30"]


@pytest.mark.parametrize(
    ("trips", "rows", "late", "rides"),
    [
        (
            {"a": "9:00 W M1", "b": "9:11 M1 E", "c": "9:11 M1 N"},
            [",,4,,a,b", ",,4,,a,c"],
            "a",
            ["W E", "W N"],
        ),
        (
            {"a": "9:00 W M1", "b": "9:00 S M2", "c": "9:11 M1 E"},
            [",,4,,a,c", ",,4,,b,c"],
            "b",
            ["W E", "S E"],
        ),
        ({"a": "9:00 W M1 E", "b": "9:11 M2 N"}, ["M,M,4,,a,b"], "a", ["W E", "W N"]),
        ({"a": "9:01 W M1 E", "b": "9:00 S M2"}, ["M,M,4,,b,a"], "b", ["W E", "S E"]),
        ({"a": "8:50 F E M1 W", "b": "8:50 F E M1 N"}, [], "b", ["F W", "F N"]),
        ({"a": "9:00 W M1 E F", "b": "9:00 S M1 E F"}, [], "b", ["W F", "S F"]),
        ({"a": "9:00 W M1 E F G", "b": "9:00 S M1 E F N"}, [], "b", ["W N", "S G"]),
    ],
    ids=[
        "divide",
        "join",
        "divide on the way",
        "join on the way",
        "coupled at first",
        "coupled at last",
        "coupled between",
    ],
)
def test_all_portions_share_a_delay_and_no_dispatcher_parts_them(tmp_path, trips, rows, late, rides):
    loop = feed_loop(
        tmp_path,
        trips,
        rows,
        rides=[f"{ride} 8:45" for ride in rides],
        late={"course": late, "delay_s": 1500},
        passengers={"transfer_s": 900},
        tms={"iterations": 1, "work_limit": 0.02},
    )
    assert loop.undisturbed.train_delay_s.max < 10
    for run in (loop.uncontrolled, loop.control("train").run):
        check_run(run)
        late_s = run.journeys.arrival_s - loop.undisturbed.journeys.arrival_s
        assert ((late_s > 600) & (late_s <= 1560)).all()


def test_via_rails_coupled_trains_are_late_together(real_data, tmp_path):
    (tmp_path / "experiment.toml").write_text(
        f'timetable = {{ file = "{(real_data / "gtfs/via-rail/via.zip").as_posix()}", date = 2022-06-17 }}\n'
        'disturbance = [{ course = "449", delay_s = 1200 }]\n'
    )
    case = loop_from(tmp_path / "experiment.toml").study.scenario.only(["449", "477"])
    assert railway.run(case)["477"].departure_s[0] > case.timetable.course["477"].start_s + 60


def test_trains_on_two_platforms_are_not_coupled(tmp_path):
    assert (
        feed_loop(tmp_path, {"a": "9:00 W M1 E", "b": "9:00 W M2 E"}).study.scenario.timetable.couplings == ()
    )


@pytest.mark.parametrize(
    ("first", "course", "arrival"), [("0:40", "night@2027-01-04", "00:15"), ("5:00", "night", "24:15")]
)
def test_the_night_before_is_there_if_the_service_runs_through_it(tmp_path, first, course, arrival):
    run = feed_loop(
        tmp_path, {"night": "23:55 W M1 E", "first": f"{first} W M1 E"}, rides=["M E 0:02"]
    ).undisturbed
    assert (run.timetable.courses[run.journeys.rides.course[0]].id, arrivals(run)) == (course, [arrival])


@pytest.mark.parametrize("name", ["West", "East"])
def test_a_stop_that_no_train_could_reach_in_its_time_is_named_and_costs_nothing(tmp_path, name):
    stops = STOPS.replace(f",{name},47,", f",{name},4.7,")
    loop = feed_loop(tmp_path, {"a": "9:00 W M1 E F"}, stops=stops)
    assert [note[:16] for note in loop.study.assumptions if "too far" in note] == [f"The station {name}"]
    assert loop.undisturbed.train_delay_s.max < 10
