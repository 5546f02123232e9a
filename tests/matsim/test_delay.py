"""`railloop delay`, for two commuters whose days can be worked by hand."""

import json
import math
from dataclasses import replace

import pandas as pd
import pytest

from railloop.connectors.matsim.event_writer import write_events
from railloop.connectors.matsim.schedule import read_schedule
from railloop.connectors.opentrack.timetable_xml import read_timetable_xml, write_timetable_xml
from railloop.passengers.days import follow
from railloop.schemas.agents import Activity, Leg

HOME, CHANGE = Activity("home", 22_000), Activity("pt interaction", None, 0)
TRAIN = Leg("pt", None, "Express", "8101", "8105")
DAYS = {
    "clerk": [HOME, TRAIN, Activity("work", 57_600), Leg("walk", 600), Activity("home")],
    "student": [HOME, TRAIN, CHANGE, Leg("pt", None, "Campus bus", "8105", "9001"), Activity("work")],
}


@pytest.fixture(params=["two runs", "timetable as run"])
def delays(request, command, commuters, tmp_path):
    """The 06:19 express is 400 s late. Its bus leaves 240 s after it is due, and the next 900 s later."""
    folder = commuters.parent
    write_events(follow(DAYS, read_schedule(folder / "schedule.xml"), {}), 86_400, folder / "before.xml")
    published = read_timetable_xml(folder / "timetable.xml")
    late = [
        replace(c, calls=tuple(k.shifted(400 * (c.id == "X103")) for k in c.calls)) for c in published.courses
    ]
    write_timetable_xml(replace(published, courses=tuple(late)), folder / "as_run.xml")
    changed = [folder / "as_run.xml", "--published", folder / "timetable.xml"]
    if request.param == "two runs":
        command("write-back", *changed, "--config", folder / "config.xml", "--out", folder / "new")
        schedule = folder / "new/transitSchedule.xml.gz"
        write_events(follow(DAYS, read_schedule(schedule), {}), 86_400, folder / "after.xml")
        changed = [folder / "after.xml", "--changed-schedule", schedule]
    options = (
        "--schedule",
        folder / "schedule.xml",
        "--config",
        folder / "config.xml",
        "--scale",
        10,
        "--out",
        tmp_path / "out",
    )
    status, _, errors = command("delay", folder / "before.xml", *changed, *options)
    assert status == 0, errors
    return tmp_path / "out"


def test_delay_by_stage_trip_day_and_stop(delays):
    assert sorted(pd.read_csv(delays / "stages.csv")["delay_s"]) == [400, 400, 900]
    assert pd.read_csv(delays / "trips.csv")["delay_s"].tolist() == [400, 0, 900]
    assert pd.read_csv(delays / "od_pairs.csv", dtype=str).iloc[0].tolist()[:2] == ["8101", "9001"]
    summary = json.loads((delays / "delay.json").read_text())
    assert (summary["day_delay_s"]["total"], summary["trip_delay_s"]["p50"]) == (13_000, 400)
    assert summary["cross_sectional_delay_s"] == summary["arrival_delay_s"] == 20 * 400


def test_the_change_of_score_is_the_time_travelled_and_the_work_lost(delays):
    worked_s = 57_600 - pd.read_csv(delays / "trips.csv")["reference_arrival_s"][0]
    expected = -6 * 400 / 3600 + 6 * 8 * math.log((worked_s - 400) / worked_s)
    assert pd.read_csv(delays / "days.csv")["score_change"][0] == pytest.approx(expected, abs=1e-5)
