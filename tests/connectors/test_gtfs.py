import zipfile
from datetime import date

import pytest

from railloop.connectors.gtfs import read_gtfs
from railloop.schemas.errors import InputError
from railloop.schemas.timetable import Connection, TransferEnd, TransferRule, TransferTime, Turn

MONDAY = date(2024, 1, 8)
STOP_TIMES = "trip_id,arrival_time,departure_time,stop_id,stop_sequence,shape_dist_traveled,pickup_type,drop_off_type\n"
FEED = {
    "stops": """stop_id,stop_name,stop_lat,stop_lon,parent_station
A,Alby,47.00,8,
B,Brook,47.02,8,
B1,Brook 1,47.02,8,B
B2,Brook 2,47.02,8,B
007,Carn Northbound,47.04,8,
007s,Carn Southbound,47.0401,8,
NA,Alby,48,8,
""",
    "routes": "route_id,route_short_name,route_type\nr,R,2\ns,S,109\nb,B,3\n",
    "calendar": """service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
week,1,1,1,1,1,0,0,20240101,20240131
""",
    "calendar_dates": "service_id,date,exception_type\nweek,20240101,2\nfeast,20240101,1\n",
    "trips": "route_id,service_id,trip_id,block_id,shape_id\nr,week,up,x,\ns,week,down,x,\nr,feast,extra,,\nb,week,bus,,\n",
    "stop_times": STOP_TIMES
    + """up,23:50:00,23:50:00,A,1,0,,
up,24:04:00,24:05:00,007,30,5.1,,
up,23:56:00,23:57:00,B1,2,2.5,1,
down,24:07:00,24:07:00,007s,1,,,
down,,,B2,2,,,
down,24:20:00,24:20:00,NA,3,,,
extra,9:00:00,9:00:00,A,1,,,
extra,9:10:00,9:10:00,B1,2,,,
bus,08:00:00,08:00:00,A,1,,,
bus,08:30:00,08:30:00,NA,2,,,
""",
}


@pytest.fixture
def feed(tmp_path):
    def write(**changes):
        for name, text in (FEED | changes).items():
            if text is not None:
                (tmp_path / f"{name}.txt").write_text(text, encoding="utf-8")
        return tmp_path

    return write


def test_calls_are_in_sequence_past_midnight_and_at_grouped_stations(feed):
    times = read_gtfs(feed(), MONDAY)
    up, down = times.courses
    assert [(c.station, c.arrival_s, c.departure_s, c.boarding) for c in up.calls] == [
        ("A", 85800, 85800, True), ("B", 86160, 86220, False), ("007", 86640, 86700, True),
    ]  # fmt: skip
    assert [(c.station, c.arrival_s) for c in down.calls] == [("007", 86820), ("B", None), ("NA", 87600)]
    assert {station.id: station.name for station in times.stations}["007"] == "Carn"


def test_a_trip_that_was_clipped_to_one_stop_is_left_out_and_named(feed):
    rows = [row for row in FEED["stop_times"].splitlines(True) if not row.startswith(("down,,", "down,24:2"))]
    times = read_gtfs(feed(stop_times="".join(rows)), MONDAY)
    assert list(times.course) == ["up"]
    assert "fewer than two stops were left out (down)" in " ".join(times.notes)


def test_a_zip_with_a_folder_inside_reads_like_the_folder(feed, tmp_path):
    with zipfile.ZipFile(tmp_path / "feed.zip", "w") as archive:
        for name, text in FEED.items():
            archive.writestr(f"export/{name}.txt", "\ufeff" + text.replace("\n", "\r\n"))
    assert read_gtfs(tmp_path / "feed.zip", MONDAY) == read_gtfs(feed(), MONDAY)


def test_exceptions_overrule_the_calendar_and_other_modes_must_be_asked_for(feed):
    assert list(read_gtfs(feed(), date(2024, 1, 1)).course) == ["extra"]
    assert list(read_gtfs(feed(), MONDAY, ["bus"]).course) == ["bus"]


@pytest.mark.parametrize(
    ("day", "message"),
    [
        (date(2024, 1, 7), "the nearest date with trains is 2024-01-08"),
        (date(2031, 5, 5), "the nearest date with trains is 2024-01-31"),
        (None, "choose a day with a line such as date = 2024-01-02"),  # the first has only the feast's trip
    ],
)
def test_a_day_without_trains_is_refused_with_one_that_has_them(feed, day, message):
    with pytest.raises(InputError, match=message):
        read_gtfs(feed(), day)


def test_a_frequency_repeats_a_trip_up_to_but_not_at_its_end(feed):
    times = read_gtfs(
        feed(frequencies="trip_id,start_time,end_time,headway_secs\nup,6:00:00,6:30:00,900\n"), MONDAY
    )
    assert [(c.id, c.start_s, c.end_s) for c in times.courses[:-1]] == [
        ("up@06:00:00", 21600, 22440), ("up@06:15:00", 22500, 23340),
    ]  # fmt: skip


def test_a_block_makes_a_turn_no_longer_than_its_layover(feed):
    assert read_gtfs(feed(), MONDAY).turns == (Turn("up", "down", 180),)
    sooner = FEED["stop_times"].replace("24:07:00", "24:05:00")
    assert read_gtfs(feed(stop_times=sooner), MONDAY).turns == (Turn("up", "down", 60),)


@pytest.mark.parametrize(("marks", "metres"), [(("2.5", "5.1"), 1000), (("8200", "16700"), 0.3048)])
def test_the_unit_of_shape_distances_is_found_from_the_map(feed, marks, metres):
    times = read_gtfs(
        feed(stop_times=FEED["stop_times"].replace("2.5", marks[0]).replace("5.1", marks[1])), MONDAY
    )
    assert times.course["up"].calls[1].distance_m == pytest.approx(float(marks[0]) * metres, abs=0.1)


def test_without_distances_the_stops_are_placed_on_the_shape(feed):
    """The shape goes 0.01 degrees east and back on its way north."""
    shapes = "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\nz,47,8,1\nz,47.02,8,4\nz,47,8.01,2\nz,47.02,8.01,3\n"
    times = read_gtfs(
        feed(shapes=shapes, trips=FEED["trips"].replace("extra,,", "extra,,z")), date(2024, 1, 1)
    )
    assert times.course["extra"].calls[1].distance_m == pytest.approx(2224 + 2 * 758, abs=3)


@pytest.mark.parametrize("timed", ["007,007s,1,,up,down", "007,007s,1,,,"])
def test_transfers_give_least_times_and_timed_ones_connections(feed, timed):
    rows = ["from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_trip_id,to_trip_id"]
    rows += ["B1,B2,2,240,,", "B2,B1,2,180,,", "A,NA,3,,,", timed]
    times = read_gtfs(feed(transfers="\n".join(rows)), MONDAY)
    assert times.transfer_times == (TransferTime("A", "NA", None),)
    platforms = TransferEnd("B", "B1"), TransferEnd("B", "B2")
    assert {TransferRule(*platforms, 240), TransferRule(*platforms[::-1], 180)} < set(times.transfer_rules)
    assert times.connections == (Connection("up", 2, "down", 0, 0, 120),)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("23:57:00,B1", "23:57:00,BB1", r"stop_times.txt:4: unknown stop 'BB1'; did you mean 'B1'\?"),
        ("23:56:00,", "23:66:00,", "stop_times.txt:4: '23:66:00' is not a time"),
        ("23:56:00,", "23:46:00,", "stop_times.txt:4: course 'up' is at 'B' at 23:46:00, before"),
        ("up,23:50:00,23:50:00", "up,,", "stop_times.txt:2: course 'up' has no time at its first"),
        ("down,,,", "dwon,,,", r"stop_times.txt:6: unknown trip 'dwon'; did you mean 'down'\?"),
        (
            "stop_sequence",
            "stop_sequense",
            "stop_times.txt:1: the column 'stop_sequence' is missing.*stop_sequense",
        ),
    ],
)
def test_a_fault_is_reported_with_its_line(feed, old, new, message):
    with pytest.raises(InputError, match=message):
        read_gtfs(feed(stop_times=FEED["stop_times"].replace(old, new)), MONDAY)


@pytest.mark.parametrize(
    ("file", "rows"),
    [
        ("stops", "A,Elsewhere,46,8,\nNA,Alby,470,8,\n"),
        ("routes", "r,R,3\nx,X,train\n"),
        ("calendar", "week,0,0,0,0,0,1,1,20240101,20240131\nx,1,1,1,1,1,1,1,May,June\n"),
        ("stop_times", "up,25:00:00,,A,last,,,\nup,25:10:00,,B,40,far,,\n"),
        ("frequencies", "up,06:00:00,999:00:00,1\nup,06:00:00,07:00:00,often\n"),
    ],
)
def test_the_faults_of_a_file_come_together_and_no_id_has_two_meanings(feed, file, rows):
    sound = FEED.get(file, "trip_id,start_time,end_time,headway_secs\n")
    with pytest.raises(InputError) as refused:
        read_gtfs(feed(**{file: sound + rows}), MONDAY)
    assert [fault.place.line - sound.count("\n") for fault in refused.value.faults] == [1, 2]


def test_a_control_character_in_a_name_does_not_stop_its_conversion(command, feed, tmp_path):
    folder = feed(stops=FEED["stops"].replace("Alby", "Al\vby"))
    status, _, errors = command("convert", folder, tmp_path / "s.xml", "--to", "matsim", "--date", MONDAY)
    assert (status, "stops.txt holds control characters" in errors) == (0, True)
    assert 'name="Al by"' in (tmp_path / "s.xml").read_text()


def test_a_ban_between_two_platforms_does_not_close_the_station(feed):
    times = read_gtfs(feed(transfers="from_stop_id,to_stop_id,transfer_type\nB1,B2,3"), MONDAY)
    assert times.transfer_times == ()
    assert times.transfer_rules == (TransferRule(TransferEnd("B", "B1"), TransferEnd("B", "B2"), None),)


@pytest.mark.parametrize(
    ("old", "new"), [("23:57:00,B1", "23:57:00,BB1"), ("23:56:00,", "23:66:00,"), ("23:56:00,", "23:46:00,")]
)
def test_a_faulty_trip_is_left_out_by_the_setting_that_the_refusal_names(feed, old, new):
    folder = feed(stop_times=FEED["stop_times"].replace(old, new))
    with pytest.raises(InputError, match=r"timetable\.skip_faulty_trips"):
        read_gtfs(folder, MONDAY)
    times = read_gtfs(folder, MONDAY, skip_faulty=True)
    assert (list(times.course), "left out (up)" in " ".join(times.notes)) == (["down"], True)


def test_the_nearest_date_with_trains_is_not_one_with_only_a_bus(feed):
    folder = feed(
        calendar_dates=FEED["calendar_dates"] + "road,20240310,1\n",
        trips=FEED["trips"].replace("b,week", "b,road"),
    )
    with pytest.raises(InputError, match="with trains is 2024-01-31"):
        read_gtfs(folder, date(2024, 3, 12), ["rail", "bus"])


def test_a_missing_file_is_named(feed):
    with pytest.raises(InputError, match=r"has no routes\.txt"):
        read_gtfs(feed(routes=None), MONDAY)


def test_barts_weekday_has_its_published_size(real_data):
    times = read_gtfs(real_data / "gtfs/bart/bart.zip", date(2018, 6, 13))
    calls = [call for course in times.courses for call in course.calls]
    assert (len(times.courses), len(calls), len(times.served)) == (1113, 16_061, 48)
    assert sum(call.departure_s >= 86_400 for call in calls) == 300


@pytest.mark.parametrize(
    ("file", "row", "message"),
    [
        ("stops", "A,Alby,47.5,8,", "stop 'A' is there twice"),
        ("stops", "B,Brook,5210000,8,", "stop_lat '5210000' is not between"),
        ("routes", "r,R,3", "route 'r' is there twice"),
        ("routes", "b,B,2", "route 'b' is there twice"),
        ("calendar_dates", "week,20240101,1", "'week' is both added and removed on 2024-01-01"),
    ],
)
def test_a_row_that_contradicts_another_is_refused(feed, file, row, message):
    with pytest.raises(InputError, match=f"{file}.txt:.*{message}"):
        read_gtfs(feed(**{file: f"{FEED[file]}{row}\n"}), MONDAY)


def test_faults_in_stops_and_routes_that_no_train_uses_do_not_count(feed):
    sound = read_gtfs(feed(), MONDAY)
    stops = FEED["stops"] + "X,Mill,47,9,\nX,Mill Lane,47,9,\nY,Yard,5210000,460000,\n"
    assert (
        read_gtfs(feed(stops=stops, routes=FEED["routes"] + "b,Night bus,3\n"), MONDAY).courses
        == sound.courses
    )


def test_a_frequency_that_repeats_beyond_the_limit_is_refused(feed):
    frequencies = "trip_id,start_time,end_time,headway_secs\nup,06:00:00,12:00:00,1\n"
    with pytest.raises(InputError, match=r"frequencies.txt:2: every 1 s .* is no frequency"):
        read_gtfs(feed(frequencies=frequencies), MONDAY)
