"""`railloop replay`, from each kind of log."""

import json
import time

import pandas as pd
import pytest

import railloop
from railloop.connectors.opentrack.soap import Status
from tests.opentrack.wire import listening, refusing_port

PUBLISHED = """<timetable><course><courseID>T</courseID>
<timetableEntry><stationID>A</stationID><departureTime>08:00:00</departureTime>{}</timetableEntry>
<timetableEntry><stationID>B</stationID><arrivalTime>08:10:00</arrivalTime>{}</timetableEntry>
</course></timetable>"""
TEXT_ROWS = [
    "T\tA\tHH:MM:SS\t0.0\t08:00:00\t28800.0\tHH:MM:SS\t0.0\t08:05:00\t29100.0\tHH:MM:SS\t0.0\t00:05:00\t300.0\t1\t1",
    "T\tB\t08:10:00\t29400.0\tHH:MM:SS\t0.0\t08:14:00\t29640.0\tHH:MM:SS\t0.0\t00:04:00\t240.0\tHH:MM:SS\t0.0\t1\t1",
]
FOUR_MINUTES_LATE = {
    "table.csv": "train,station,arrival,departure\nT,A,,08:05:00\nT,B,08:14:00,\n",
    "actual.xml": PUBLISHED.format(
        '<departureTime type="actual">08:05:00</departureTime>',
        '<arrivalTime type="actual">08:14:00</arrivalTime>',
    ),
    "OT_TimetableStatistics.txt": "\n".join(
        ["Actual Timetable vs. Planned Timetable", "Course\tStation", *TEXT_ROWS]
    ),
    "OT_Timetable.txt": "\n".join(f"1\t0\t{row}" for row in TEXT_ROWS),
    "status.txt": '<trainDeparture trainID="T" stationID="A" time="29100.0" delay="300.0"/>\n'
    '<trainArrival trainID="T" stationID="B" time="29640.0" delay="240.0"/>\n',
}


@pytest.fixture
def experiment(tmp_path):
    (tmp_path / "published.xml").write_text(PUBLISHED.format("", ""))
    (tmp_path / "demand.csv").write_text("origin,destination,time,passengers\nA,B,07:55,10\n")
    file = tmp_path / "experiment.toml"
    file.write_text('[timetable]\nfile = "published.xml"\n[demand]\nfile = "demand.csv"\n')
    return file


def figures(folder):
    return json.loads((folder / "summary.json").read_text())["variants"]["replay"]


@pytest.mark.parametrize("name", FOUR_MINUTES_LATE)
def test_ten_passengers_four_minutes_late_lose_forty_minutes(command, experiment, tmp_path, name):
    (tmp_path / name).write_text(FOUR_MINUTES_LATE[name])
    code, _, error = command("replay", tmp_path / name, "--experiment", experiment, "--out", tmp_path / "out")
    assert code == 0, error
    assert figures(tmp_path / "out")["train_delay_s"]["total"] == 240
    assert figures(tmp_path / "out")["passenger_delay_s"]["total"] == 2400


@pytest.mark.parametrize("name", FOUR_MINUTES_LATE)
def test_a_replay_without_a_demand_has_a_report(command, tmp_path, name):
    (tmp_path / name).write_text(FOUR_MINUTES_LATE[name])
    code, _, error = command("replay", tmp_path / name, "--out", tmp_path / "out")
    assert code == 0, error
    assert "This is a replayed log" in (tmp_path / "out/report.html").read_text(encoding="utf-8")


def test_an_unknown_station_is_refused_with_its_line(command, experiment, tmp_path):
    (tmp_path / "seen.csv").write_text("train,station,arrival,departure\nT,A,,08:05:00\nT,Z,08:14:00,\n")
    code, _, error = command(
        "replay", tmp_path / "seen.csv", "--experiment", experiment, "--out", tmp_path / "out"
    )
    assert code == 2
    assert "seen.csv:3" in error.replace("\n", "")


def test_our_own_log_gives_the_tables_of_its_run(command, corridor, tmp_path):
    railloop.run(corridor, tmp_path / "run", overrides={"tms.objectives": ["passenger"], "tms.iterations": 1})
    variant = tmp_path / "run" / "passenger"
    assert (
        command("replay", variant / "messages.jsonl.gz", "--experiment", corridor, "--out", tmp_path / "out")[
            0
        ]
        == 0
    )
    for name in ("calls.csv", "occupations.csv", "journeys.csv", "loads.csv"):
        assert (tmp_path / "out" / name).read_bytes() == (variant / name).read_bytes()


@pytest.mark.parametrize(("name", "overlap"), [("start", 7), ("end", 1), ("abort", 1)])
def test_a_capture_gives_the_station_events_of_its_run(command, real_data, tmp_path, name, overlap):
    folder = real_data / "opentrack"
    assert command("replay", folder / f"capture-{name}.jsonl", "--out", tmp_path)[0] == 0
    events = pd.read_csv(folder / "capture-station-events.csv").set_index(["message", "stationID"])["time"]
    replayed = {
        (f"train{kind.title()}", call["station"]): call[f"{kind}_s"]
        for _, call in pd.read_csv(tmp_path / "calls.csv").iterrows()
        for kind in ("arrival", "departure")
        if pd.notna(call[f"{kind}_s"])
    }
    assert len(replayed) == overlap
    assert replayed == {key: events[key] for key in replayed}


def test_a_log_is_played_in_order_and_no_faster_than_asked(command, tmp_path):
    (tmp_path / "log.txt").write_text(FOUR_MINUTES_LATE["status.txt"])
    with listening() as (address, bodies):
        started_s = time.monotonic()
        assert command("replay", tmp_path / "log.txt", "--play", address, "--speed", 1080)[0] == 0
        assert time.monotonic() - started_s >= 540 / 1080
        assert [Status.decode(bodies.get(timeout=5)).time for _ in range(2)] == [29100, 29640]


def test_playing_to_nobody_ends_with_status_3(command, tmp_path):
    (tmp_path / "log.txt").write_text(FOUR_MINUTES_LATE["status.txt"])
    with refusing_port() as port:
        assert command("replay", tmp_path / "log.txt", "--play", f"127.0.0.1:{port}")[0] == 3


def test_a_departure_before_its_arrival_is_refused(command, tmp_path):
    (tmp_path / "seen.csv").write_text(
        "train,station,arrival,departure\nT,A,,08:05:00\nT,B,08:14:00,08:12:00\n"
    )
    code, _, error = command("replay", tmp_path / "seen.csv", "--out", tmp_path / "out")
    assert code == 2
    assert "leaves before it arrives" in " ".join(error.split())


def test_a_message_of_an_unknown_kind_is_named(command, tmp_path):
    (tmp_path / "log.txt").write_text(
        FOUR_MINUTES_LATE["status.txt"].replace("trainDeparture", "trainDepartur")
    )
    assert "(trainDepartur)" in command("replay", tmp_path / "log.txt", "--out", tmp_path / "out")[2]
