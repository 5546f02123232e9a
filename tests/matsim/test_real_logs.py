"""Our reading of MATSim's events, against what MATSim itself made of the same runs."""

import csv
import gzip
import json

import pandas as pd
import pytest
from lxml import etree

from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.events import read_events
from railloop.connectors.matsim.executed_plans import read_executed_plans
from railloop.connectors.matsim.schedule import read_schedule
from railloop.metrics.ridership import Ridership
from railloop.metrics.score import scores
from railloop.schemas.clock import parse_clock


@pytest.fixture
def executed(real_data):
    def read(name):
        folder = real_data / "matsim" / name
        return read_executed_plans(
            next(folder.glob("*events*")), read_schedule(next(folder.glob("*transit[sS]chedule*")))
        )

    return read


def experienced(real_data, name):
    with gzip.open(real_data / "matsim" / name / "output_experienced_plans.xml.gz") as file:
        return etree.parse(file).findall("person")


@pytest.mark.parametrize("name", ["mobi50", "pt-tutorial", "pt-tutorial-crowded", "lineswitch", "test-town"])
def test_finished_rides_are_matsims_own_person_by_person(real_data, executed, name):
    expected = []
    for person in experienced(real_data, name):
        for route in person.xpath("plan/leg/route[@type='experimentalPt1' or @type='default_pt']"):
            if route.get("type") == "default_pt":
                keys = "accessFacilityId", "transitLineId", "transitRouteId", "egressFacilityId"
                ride = [json.loads(route.text)[key] for key in keys]
            else:
                ride = route.text.split("===")[1:]
            expected.append([person.get("id"), *ride, parse_clock(route.getparent().get("trav_time"))])
    rides = Ridership(executed(name)).rides().dropna(subset="to_stop")
    rides["took_s"] = rides["alight_s"] - rides["waiting_s"]
    found = rides[["person", "from_stop", "line", "route", "to_stop", "took_s"]].to_numpy().tolist()
    # The plans of test-town were edited by hand, and their times are not those of its events.
    width = 5 if name == "test-town" else 6
    assert (
        sorted((row[:width] for row in found), key=lambda row: row[0])
        == sorted((row[:width] for row in expected), key=lambda row: row[0])
        != []
    )


@pytest.mark.parametrize(
    ("name", "boardings", "unfinished"),
    [("mobi50", 529, 0), ("pt-tutorial", 621, 0), ("lineswitch", 3, 0), ("pt-tutorial-crowded", 307, 16), ("format-2017", 1, 0)],
)  # fmt: skip
def test_boardings_are_the_known_counts(executed, name, boardings, unfinished):
    stops = Ridership(executed(name)).stops
    assert (stops["boarding"].sum(), stops["alighting"].sum()) == (boardings, boardings - unfinished)
    assert stops["load"].min() == 0


def test_loads_keep_to_the_seats_of_a_crowded_run_and_modes_are_told_apart(executed):
    assert Ridership(executed("pt-tutorial-crowded")).stops["load"].max() == 8
    assert Ridership(executed("mobi50")).rides()["mode"].value_counts()["rail"] == 453


@pytest.mark.parametrize("name", ["pt-tutorial", "pt-tutorial-crowded", "mobi50", "lineswitch"])
def test_scores_are_matsims_own(real_data, executed, name):
    days = executed(name)
    found = scores(days, Config(real_data / "matsim" / name / "input/config.xml").scoring())
    expected = {
        person.get("id"): float(person.find("plan").get("score")) for person in experienced(real_data, name)
    }
    assert dict(zip(days.persons, found, strict=True)) == pytest.approx(expected, abs=1e-6)


def test_rides_and_trips_are_those_of_a_recent_matsims_tables(real_data, executed):
    ridership = Ridership(executed("smol"))
    legs, trips = (
        pd.read_csv(real_data / f"matsim/smol/output_{name}.csv.gz", sep=";") for name in ("legs", "trips")
    )
    expected = legs.dropna(subset="transit_line")[
        ["person", "vehicle_id", "access_stop_id", "egress_stop_id"]
    ]
    found = ridership.rides()[["person", "vehicle", "from_stop", "to_stop"]]
    assert sorted(found.to_numpy().tolist()) == sorted(expected.to_numpy().tolist())
    found = ridership.trips().dropna(subset="arrival_s")
    assert set(
        zip(found["person"], found["trip"], found["arrival_s"] - found["departure_s"], strict=True)
    ) == set(zip(trips["person"], trips["trip_number"], trips["trav_time"].map(parse_clock), strict=True))


def test_scaled_counts_are_those_of_another_tool(real_data, executed):
    with (real_data / "matsim/test-town/stop_passenger_counts_bus_boardings.csv").open() as file:
        expected = {next(iter(row.values())): float(row["total"]) for row in csv.DictReader(file)}
    found = Ridership(executed("test-town"), 10_000).stops.groupby("stop", observed=True)["boarding"].sum()
    assert found.to_dict() == expected


def test_ndjson_reads_like_xml(real_data):
    one, other = (read_events(file) for file in (real_data / "matsim/event-formats").iterdir())
    assert one.total == other.total > 0
    assert (one.words[one.slots] == other.words[other.slots]).all()
    assert (one.time_s == other.time_s).all()


def test_a_large_schedule_and_one_with_chains_read_whole(real_data, command):
    facts = json.loads(
        command("inspect", real_data / "matsim/london/output_transitSchedule.xml.gz", "--json")[1]
    )
    assert (facts["format"], facts["courses"]) == ("matsim", 25_529)
    assert len(read_schedule(real_data / "matsim/chained_departures_schedule.xml").chains) == 3
