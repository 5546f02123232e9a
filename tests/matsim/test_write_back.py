"""Each kind of change, written into the example's scenario and then run."""

import subprocess
import sys
from dataclasses import replace

import pytest
from lxml import etree

from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.executed_plans import read_executed_plans
from railloop.connectors.matsim.schedule import read_schedule
from railloop.connectors.matsim.vehicles import read_vehicles
from railloop.connectors.matsim.write_back import TransitFiles, write_back
from railloop.connectors.opentrack.timetable_xml import read_timetable_xml, write_timetable_xml
from railloop.connectors.text import read_bytes
from railloop.metrics.ridership import Ridership
from railloop.schemas.schedule import Replacement
from railloop.schemas.timetable import Call


def late(course, by_s, from_call=0):
    return replace(
        course, calls=(*course.calls[:from_call], *(c.shifted(by_s) for c in course.calls[from_call:]))
    )


def changed(published):
    """The stopping trains run MB AF TB CE PS HA, and MATSim has them start one stop sooner."""
    courses = dict(published.course)
    courses["S117"] = late(courses["S117"], 1300, 2)  # so late that the express overtakes it
    calls = courses["X111"].calls
    courses["X111"] = replace(courses["X111"], calls=(*calls[:2], replace(calls[2], stops=True), *calls[3:]))
    calls = courses["S125"].calls
    courses["S125"] = replace(courses["S125"], calls=(calls[0], replace(calls[1], stops=False), *calls[2:]))
    courses["S133"] = replace(courses["S133"], calls=courses["S133"].calls[:4])
    courses["S141"] = replace(courses["S141"], calls=courses["S141"].calls[2:])
    courses["relief"] = replace(late(courses["S109"], 900), id="relief")
    del courses["S110"], courses["S101"]
    return replace(published, courses=tuple(courses.values()))


@pytest.fixture
def written(command, commuters):
    folder = commuters.parent
    write_timetable_xml(changed(read_timetable_xml(folder / "timetable.xml")), folder / "as_run.xml")
    arguments = (
        "--published",
        folder / "timetable.xml",
        "--config",
        folder / "config.xml",
        "--out",
        folder / "new",
    )
    assert command("write-back", folder / "as_run.xml", *arguments, "--cancel-missing")[0] == 0
    return TransitFiles(
        *(folder / "new" / f"{name}.xml.gz" for name in ("transitSchedule", "network", "transitVehicles"))
    )


def stops(schedule, course):
    return "".join(call.station[-1] for call in schedule.timetable.course[course].calls)


def test_each_kind_of_change_is_written_and_all_else_is_left(written, commuters):
    before, after = read_schedule(commuters.parent / "schedule.xml"), read_schedule(written.schedule)
    old, new = before.timetable.course, after.timetable.course
    delays_s = [a.time_s - b.time_s for a, b in zip(new["d017"].calls, old["d017"].calls, strict=True)]
    assert delays_s == [0, 0, 0, 1300, 1300, 1300, 1300]
    assert {
        name: stops(after, name) for name in ("d011", "d025", "d033", "d041", "d041~2", "d001", "relief")
    } == {
        "d011": "1357",
        "d025": "124567",
        "d033": "12345",
        "d041": "12",
        "d041~2": "4567",
        "d001": "12",
        "relief": "234567",
    }
    assert (new["relief"].line, new["d011"].line) == ("Stopping", "Express")
    untouched = [course for course in old.values() if course.mode == "bus" or course.start_s > 12 * 3600]
    assert all(new[course.id] == course for course in untouched)


def test_a_course_that_is_cancelled_from_its_departures_start_is_gone(written):
    assert "d010" not in read_schedule(written.schedule).number


@pytest.mark.parametrize("real", [False, pytest.param(True, marks=pytest.mark.slow)], ids=["mock", "MATSim"])
def test_every_written_departure_runs_to_its_times(request, written, commuters, real):
    folder = commuters.parent
    changes = {
        ("transit", "transitScheduleFile"): str(written.schedule),
        ("transit", "vehiclesFile"): str(written.vehicles),
        ("network", "inputNetworkFile"): str(written.network),
        ("controller", "outputDirectory"): str(folder / "output"),
    }
    Config(folder / "config.xml").write_derived(changes, folder / "derived.xml")
    program = (
        request.getfixturevalue("real_matsim")
        if real
        else [sys.executable, "-m", "railloop.mock_servers.matsim"]
    )
    subprocess.run([*program, folder / "derived.xml"], check=True, capture_output=True, timeout=120)
    schedule = read_schedule(written.schedule)
    ridership = Ridership(read_executed_plans(folder / "output/output_events.xml.gz", schedule))
    made = ridership.stops
    assert len(made) == sum(len(each.profile.calls) for each in schedule.departures)
    assert (made["arrival_s"] - made["planned_arrival_s"]).abs().max() <= 4
    assert (ridership.rides()["departure"] == "relief").any()
    if real:
        validator = [
            *program[:-1],
            "org.matsim.pt.utils.TransitScheduleValidator",
            written.schedule,
            written.network,
        ]
        assert (
            "Schedule appears valid!"
            in subprocess.run(validator, check=True, capture_output=True, text=True).stdout
        )


def test_the_written_files_meet_matsims_dtds(written, real_data):
    for path, name in ((written.schedule, "transitSchedule_v2"), (written.network, "network_v2")):
        dtd = etree.DTD(real_data / f"matsim/schemas/{name}.dtd")
        assert dtd.validate(etree.fromstring(read_bytes(path))), dtd.error_log


def test_routes_chains_vehicles_and_comments_stay_whole(commuters, tmp_path):
    """d003 runs on as d004 with the same vehicle, and d011 as d012, which is cancelled."""
    folder = commuters.parent
    text = (folder / "schedule.xml").read_text().replace('vehicleRefId="d004"', 'vehicleRefId="d003"')
    for start, goal in (("d003", "d004"), ("d011", "d012")):
        chain = f'<chainedDeparture toTransitRoute="2" toDeparture="{goal}"/>'
        text = text.replace(
            f'vehicleRefId="{start}"/>', f'vehicleRefId="{start}">{chain}</departure><!-- mine -->', 1
        )
    (folder / "schedule.xml").write_text(text)
    schedule = read_schedule(folder / "schedule.xml")
    express = [
        each for each in schedule.departures if each.profile.line == "Express" and each.profile.id == "2"
    ]
    slower = [
        (Call("8107", None, 30_000 + n, track="8107"), Call("8101", 32_000 + 2 * n, None, track="8101"))
        for n in range(len(express))
    ]
    replaced = [
        Replacement(each, (calls,) * (each.id != "d012")) for each, calls in zip(express, slower, strict=True)
    ]
    targets = TransitFiles(*(tmp_path / name for name in "snv"))
    write_back(schedule, replaced, Config(folder / "config.xml").transit_files(), targets)
    after = read_schedule(targets.schedule)
    assert after.chains == (("d003", "d004"),)
    assert after.departures[after.number["d004"]].profile.id == "2"
    assert len({each.vehicle for each in after.departures} & read_vehicles(targets.vehicles).keys()) == len(
        after.departures
    )
    assert not etree.parse(targets.schedule).xpath("//transitRoute[not(departures/departure)]")
    assert "<!-- mine -->" in targets.schedule.read_text()


def test_a_timetable_converted_there_and_back_keeps_its_stops_and_times(command, corridor, tmp_path):
    source = corridor.parent / "timetable.xml"
    status, _, errors = command("convert", source, tmp_path / "s.xml.gz", "--to", "matsim")
    assert (status, "coordinates were made up" in errors) == (0, True)
    assert command("convert", tmp_path / "s.xml.gz", tmp_path / "back.xml", "--to", "opentrack")[0] == 0

    def times(path):
        return {
            c.id: [(k.station, k.due_s, k.time_s) for k in c.calls if k.stops]
            for c in read_timetable_xml(path).courses
        }

    assert times(tmp_path / "back.xml") == times(source)
    assert command("convert", source, source, "--to", "opentrack")[0] == 2
