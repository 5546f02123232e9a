"""What `delay` and `write-back` make of a timetable as run, and of files that do not belong together."""

import json
from dataclasses import replace

import pytest
from lxml import etree

from railloop.connectors.matsim.event_writer import write_events
from railloop.connectors.matsim.schedule import read_schedule
from railloop.connectors.opentrack.timetable_xml import read_timetable_xml, write_timetable_xml
from railloop.passengers.days import follow
from railloop.schemas.clock import format_clock, parse_clock
from tests.matsim.test_delay import DAYS
from tests.railway import course


@pytest.fixture
def folder(commuters, monkeypatch):
    monkeypatch.chdir(commuters.parent)
    write_log(commuters.parent / "before.xml", commuters.parent / "schedule.xml")
    return commuters.parent


@pytest.fixture
def delay(command, folder):
    def run(*arguments):
        status, _, errors = command("delay", *arguments, "--schedule", "schedule.xml", "--out", "out")
        return None if status else json.loads((folder / "out/delay.json").read_text()), errors

    return run


PUBLISHED = "--published", "timetable.xml"
WRITE_BACK = *PUBLISHED, "--config", "config.xml", "--out"


def write_log(path, schedule, days=DAYS):
    write_events(follow(days, read_schedule(schedule), {}), 86_400, path)


def write_as_run(folder, change):
    published = read_timetable_xml(folder / "timetable.xml")
    courses = change(dict(published.course))
    write_timetable_xml(
        replace(published, courses=tuple(filter(None, courses.values()))), folder / "as_run.xml"
    )


@pytest.mark.parametrize(("late_s", "total_s"), [(0, 0), (400, 1300)])
def test_actual_times_count_as_planned_ones_do(command, delay, folder, late_s, total_s):
    tree = etree.parse(folder / "timetable.xml")
    for time in tree.xpath("//course[courseID='X103']//*[@type='planned'][. != 'HH:MM:SS']"):
        time.addnext(actual := etree.Element(time.tag, type="actual"))
        actual.text = format_clock(parse_clock(time.text) + late_s)
    tree.write(folder / "actual.xml")
    summary, errors = delay("before.xml", "actual.xml", *PUBLISHED)
    assert summary["day_delay_s"]["total"] == total_s
    assert "23 courses were not observed" in errors
    write_as_run(
        folder,
        lambda c: c | {"X103": replace(c["X103"], calls=tuple(k.shifted(late_s) for k in c["X103"].calls))},
    )
    for name in ("actual", "as_run"):
        assert command("write-back", f"{name}.xml", *WRITE_BACK, name)[0] == 0
    assert read_schedule(folder / "actual/transitSchedule.xml.gz") == read_schedule(
        folder / "as_run/transitSchedule.xml.gz"
    )


def test_a_missing_course_is_cancelled_only_on_request(delay, folder):
    write_as_run(folder, lambda c: c | {"X103": None, "lost": course("lost", ("P", 0), ("Q", 60))})
    summary, errors = delay("before.xml", "as_run.xml", *PUBLISHED)
    assert summary["day_delay_s"]["total"] == 0
    assert "1 courses are not in the timetable as run" in errors
    assert "1 added courses have fewer than two matched stops" in errors
    assert delay("before.xml", "as_run.xml", *PUBLISHED, "--cancel-missing")[0]["day_delay_s"]["total"] > 0


def test_delay_takes_corrections_to_the_match(delay, folder):
    (folder / "courses.csv").write_text("course,line,route,departure\nX103,,,\n")
    arguments = "before.xml", "timetable.xml", "--courses", "courses.csv"
    assert "1 of 24 courses match no MATSim departure" in delay(*arguments, *PUBLISHED)[1]
    assert "--courses: applies only with --published" in delay(*arguments)[1]


def test_a_change_of_platform_is_noted(command, folder):
    def at(track):
        return lambda c: (
            c | {"X103": replace(c["X103"], calls=tuple(replace(k, track=track) for k in c["X103"].calls))}
        )

    write_as_run(folder, at("1"))
    (folder / "as_run.xml").replace(folder / "timetable.xml")
    for track in "12":
        write_as_run(folder, at(track))
        status, _, errors = command("write-back", "as_run.xml", *WRITE_BACK, "new")
        assert (status, "1 courses changed platform" in errors) == (0, track == "2")


def test_plans_that_the_schedule_does_not_serve_are_refused_or_counted(delay, folder):
    schedule = folder / "schedule.xml"
    schedule.write_text(schedule.read_text().replace('Line id="Express"', 'Line id="other"'))
    summary, errors = delay("plans.xml.gz", "schedule.xml")
    assert summary
    assert "agents found no departure of their planned line" in errors
    schedule.write_text(schedule.read_text().replace('Line id="', 'Line id="new '))
    summary, errors = delay("plans.xml.gz", "schedule.xml")
    assert not summary
    assert "the schedule serves none of the planned rides" in errors


def test_a_changed_schedule_of_other_stops_is_refused(delay, folder):
    text = (folder / "schedule.xml").read_text()
    (folder / "other.xml").write_text(
        text.replace('Facility id="', 'Facility id="x').replace('stop refId="', 'stop refId="x')
    )
    assert "has no stop in common" in delay("before.xml", "other.xml")[1]


@pytest.mark.parametrize("name", DAYS)
def test_an_agent_in_only_one_log_is_left_out(delay, folder, name):
    write_log(folder / "half.xml", folder / "schedule.xml", {name: DAYS[name]})
    for logs, run in ((("before.xml", "half.xml"), "reference"), (("half.xml", "before.xml"), "changed")):
        summary, errors = delay(*logs, "--config", "config.xml")
        assert (summary["stranded_trips"], summary["day_delay_s"]["total"], summary["score_change"]) == (
            0,
            0,
            0,
        )
        assert f"1 agents have events only in the {run} run" in errors


def test_a_written_back_run_needs_a_written_back_reference(command, delay, folder):
    for file in (folder / "schedule.xml", folder / "network.xml"):  # the example's own links are timed ones
        file.write_text(file.read_text().replace("railloop:", "track:"))
    assert command("write-back", "timetable.xml", *WRITE_BACK, "new")[0] == 0
    written = folder / "new/transitSchedule.xml.gz"
    write_log(folder / "after.xml", written)
    assert (
        "24 departures were written back for only one"
        in delay("before.xml", "after.xml", "--changed-schedule", written)[1]
    )
    status, _, errors = command(
        "delay",
        "after.xml",
        "after.xml",
        "--schedule",
        written,
        "--changed-schedule",
        written,
        "--out",
        "both",
    )
    assert (status, "warning" in errors) == (0, False)


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        (["before.xml", "plans.xml.gz"], "plans.xml.gz: holds plans"),
        (["plans.xml.gz", "before.xml"], "plans.xml.gz: holds plans"),
        (["before.xml", "network.xml"], "network.xml: is not MATSim's events or a timetable"),
        (["timetable.xml", "before.xml"], "timetable.xml: is not MATSim's events or plans"),
        (["before.xml", "before.xml", *PUBLISHED], "--published: applies only"),
        (
            ["before.xml", "schedule.xml", "--changed-schedule", "schedule.xml"],
            "--changed-schedule: applies only",
        ),
    ],
)
def test_files_of_the_wrong_kind_are_called_what_they_are(delay, arguments, text):
    summary, errors = delay(*arguments)
    assert not summary
    assert text in errors


def test_only_a_command_with_partial_advises_it(command, delay, folder):
    (folder / "cut.xml").write_bytes((folder / "before.xml").read_bytes()[:-200])
    assert delay("before.xml", "cut.xml")[1].endswith("copy or write the log again\n")
    assert "--partial" in command("events", "cut.xml", "--schedule", "schedule.xml", "--out", "events")[2]
