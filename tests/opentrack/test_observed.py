"""Observed times as operators export them. T is due to leave A at 23:50, and at B and C 10 and 20 min later."""

import json
from itertools import permutations

import pytest

from railloop.connectors.opentrack.capture import read_statuses
from railloop.connectors.opentrack.timetable_xml import read_timetable_xml
from railloop.connectors.text import Text
from railloop.schemas.errors import InputError
from railloop.studies.inspection import inspect
from railloop.studies.replay.results import write_replay
from railloop.studies.replay.sources import read_observations

HEADER = "course,station,arrival,departure,planned_arrival,planned_departure"
ROWS = ["T,A,,23:55,,23:50", "T,B,00:04,00:05,00:00,00:01", "T,C,00:13,,00:10,"]
DATED = [
    "T,A,,2024-02-29 23:55",
    "T,B,2024-03-01 00:04,2024-03-01 00:05",
    "T,C,2024-03-01 00:13,",
]
PUBLISHED = """<timetable><course><courseID>T</courseID>
<timetableEntry><stationID>A</stationID><departureTime>23:50:00</departureTime></timetableEntry>
<timetableEntry><stationID>B</stationID><arrivalTime>24:00:00</arrivalTime>
<departureTime>24:01:00</departureTime></timetableEntry>
<timetableEntry><stationID>C</stationID><arrivalTime>24:10:00</arrivalTime></timetableEntry>
</course></timetable>"""


@pytest.fixture
def table(tmp_path):
    def written(rows, header=HEADER):
        (tmp_path / "seen.csv").write_text("\n".join([header, *rows]))
        return tmp_path / "seen.csv"

    return written


@pytest.fixture
def replayed(table, tmp_path):
    """With ten passengers from A to C."""
    (tmp_path / "published.xml").write_text(PUBLISHED)
    (tmp_path / "demand.csv").write_text("origin,destination,time,passengers\nA,C,23:45,10\n")
    experiment = tmp_path / "experiment.toml"
    experiment.write_text('[timetable]\nfile = "published.xml"\n[demand]\nfile = "demand.csv"\n')

    def summary(rows, header=HEADER):
        write_replay(table(rows, header), tmp_path / "out", experiment, None, lambda step: None)
        found = json.loads((tmp_path / "out/summary.json").read_text())
        return found | found["variants"]["replay"]

    return summary


def times_s(file):
    calls = read_observations(file)[0].calls["T"]
    return [(call.actual.station, call.actual.arrival_s, call.actual.departure_s) for call in calls]


AS_RUN = [("A", None, 86100), ("B", 86640, 86700), ("C", 87180, None)]


@pytest.mark.parametrize("rows", [ROWS, DATED, [row.rsplit(",", 2)[0] for row in ROWS]])
def test_rows_may_come_in_any_order_even_over_midnight(table, rows):
    for order in permutations(rows):
        assert times_s(table(order)) == AS_RUN


def test_a_repeated_row_counts_once(replayed):
    summary = replayed(ROWS + ROWS)
    assert summary["train_delay_s"]["total"] == 240 + 180
    assert summary["passenger_delay_s"]["total"] == 10 * 180
    assert any("3 rows repeat" in each for each in summary["assumptions"])


def test_an_arrival_and_its_departure_may_have_a_row_each(table):
    assert times_s(table([ROWS[0], "T,B,,00:05,,00:01", "T,B,00:04,,00:00,", ROWS[2]])) == AS_RUN


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([*ROWS, "T,B,00:06,00:07,00:00,00:01"], "seen.csv:5: course 'T' has other times at 'B' in line 3"),
        ([*DATED, "T,A,,2024-03-01 23:51"], "seen.csv:5: course 'T' ran on another day"),
        (["T,A,,2355"], "name the column departure_s"),
        (["T,A,,45365.9974"], "name the column departure_s"),
    ],
)
def test_rows_that_would_give_a_wrong_delay_are_refused(table, rows, said):
    with pytest.raises(InputError, match=said):
        read_observations(table(rows))


def test_seconds_are_read_where_the_column_says_so(table):
    rows = ["T,A,,86100", "T,B,86640,86700", "T,C,87180,"]
    assert times_s(table(rows, "course,station,arrival_s,departure_s")) == AS_RUN


@pytest.mark.parametrize(
    ("rows", "stranded"),
    [
        (["T,A,,,yes"], 10),
        (["T,A,,,yes", "T,B,,00:01,no", "T,C,00:10,,no"], 10),
        (["T,A,,23:50,no", "T,B,00:00,00:01,TRUE", "T,C,00:10,,TRUE"], 10),
        (["T,A,,23:50,no", "T,B,,,yes", "T,C,00:10,,no"], 0),
    ],
)
def test_a_cancelled_call_serves_nobody(replayed, rows, stranded):
    summary = replayed(rows, "course,station,arrival,departure,cancelled")
    assert summary["stranded"] == stranded
    assert "1 trains have calls that were cancelled" in summary["warnings"][0]


def test_a_train_that_was_deleted_on_its_way_takes_nobody_to_its_end(replayed):
    rows = ["trainDeparture,T,A,85800", "trainDeleted,T,,85900"]
    assert replayed(rows, "message,trainID,stationID,time")["stranded"] == 10


def test_a_clock_that_is_an_hour_off_is_noticed(replayed):
    with pytest.raises(InputError, match="60 min early"):
        replayed(["T,A,,22:50", "T,C,23:10,"])
    assert "time zone" in replayed(["T,A,,00:50", "T,C,01:10,"])["warnings"][0]


def test_departures_alone_do_not_pass_for_no_train_delay(replayed):
    assert replayed(["T,A,,23:55", "T,B,,00:05"])["warnings"] == [
        "2 of 2 stops have no arrival time, and add nothing to train delay."
    ]


def test_a_table_of_messages_may_have_decimal_commas(table):
    file = table(["trainArrival;T;B;28902,5;-13,0"], "message;trainID;stationID;time;delay")
    assert times_s(file) == [("B", 28902.5, None)]


def test_an_impossible_time_in_a_text_output_is_refused_with_its_line(table):
    file = table([], "T\tA" + "\t08:65:00\t0.0" * 6 + "\t1\t1")
    with pytest.raises(InputError, match=":1: '08:65:00' is not a time"):
        read_observations(file)


def test_inspect_says_what_was_assumed_of_observed_times(table):
    assert "3 rows repeat" in inspect(table(ROWS + ROWS), None, (), print)["doubts"][0]


def test_a_cancellation_is_refused_with_matsim_whose_agents_would_ride_on(command, table, tmp_path):
    command("init", "matsim", tmp_path / "example")
    experiment = tmp_path / "example/experiment.toml"
    station = read_timetable_xml(tmp_path / "example/timetable.xml").course["S117"].calls[0].station
    file = table([f"S117,{station},,yes"], "course,station,departure,cancelled")
    with pytest.raises(InputError, match="would still ride"):
        write_replay(file, tmp_path / "out", experiment, None, lambda step: None)


def test_no_status_is_lost_for_its_closing_tag_or_for_being_cut():
    whole = '<simStarted time="1"/>\n<trainCreated trainID="T" time="2"></trainCreated>\n'
    assert [report.time for report, _ in read_statuses(Text("s", whole))] == [1, 2]
    with pytest.raises(InputError, match=r"s:1: is no status message.*\ns:4: is no status message"):
        read_statuses(Text("s", f'<trainArrival trainID="T" ti\n{whole}<trainDeleted trainID="T"'))
