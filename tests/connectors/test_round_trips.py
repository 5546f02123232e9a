"""What railloop writes, it reads back."""

from dataclasses import replace

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from railloop.connectors.displib import read_plan, read_problem, write_plan, write_problem
from railloop.connectors.history_file import read_history, write_history
from railloop.connectors.layout_file import read_layout, write_layout
from railloop.connectors.match_tables import courses_table, read_corrections, stations_table
from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.conversion import write_transit
from railloop.connectors.matsim.event_writer import write_events
from railloop.connectors.matsim.executed_plans import read_executed_plans
from railloop.connectors.matsim.network import MatsimNetwork
from railloop.connectors.matsim.schedule import read_schedule, timetable_of
from railloop.connectors.matsim.vehicles import read_vehicles
from railloop.connectors.matsim.write_back import TransitFiles
from railloop.connectors.opentrack.distributions import read_distributions, write_distributions
from railloop.connectors.opentrack.timetable_xml import read_timetable_xml, write_timetable_xml
from railloop.connectors.opentrack.trafit.writer import write_trafit
from railloop.connectors.parameter_file import read_parameters, write_parameters
from railloop.connectors.table_writer import write_table
from railloop.connectors.tables import Table
from railloop.connectors.text import read_text
from railloop.connectors.timpasslib import read_instance, write_times
from railloop.operations.operating_plan import OperatingPlan
from railloop.orchestrator.message_log import read_stored_log, write_log
from railloop.orchestrator.track import on_track
from railloop.passengers.days import follow
from railloop.schemas.agents import Activity, Leg
from railloop.schemas.clock import format_clock, parse_clock
from railloop.schemas.fields import nowhere
from railloop.schemas.problem import Event, Plan
from railloop.schemas.schedule import Correspondence, Match
from railloop.schemas.timetable import VehicleType
from railloop.settings.distributions import Distribution
from railloop.settings.dwell import ParameterFile
from railloop.settings.history import DemandHistory
from railloop.settings.layout import Layout
from railloop.simulation.log import Sent
from tests.connectors.awkward import (
    COMMANDS,
    MESSAGES,
    NAMES,
    SECONDS,
    TENTHS,
    names,
    problems,
    times_of,
    timetables,
)
from tests.dwell.records import rate_per_s
from tests.generated import random_case
from tests.railway import STOCK, run
from tests.timetabling.networks import FEEDER, write_instance

FEW = settings(max_examples=25)
SEEDS = st.integers(0, 10_000)
SUFFIXES = st.sampled_from(["", ".gz", ".zst"])
AMOUNTS = st.floats(0.001, 100_000)


@given(TENTHS)
def test_a_clock_time_is_the_nearest_second(time_s):
    assert abs(parse_clock(format_clock(time_s)) - time_s) <= 0.5


@FEW
@given(st.lists(st.tuples(NAMES | st.just("two\nlines"), st.floats(allow_nan=False, allow_infinity=False))))
def test_a_table(folder, rows):
    write_table(pd.DataFrame(rows, columns=["name", "number"]), folder / "table.csv")
    table = Table(read_text(folder / "table.csv"))
    assert [(name, table.number(cell)) for _, (name, cell) in table.records(["name", "number"])] == rows


@FEW
@given(timetables(), st.booleans(), st.none() | st.integers(0, 9000), st.none() | NAMES, SUFFIXES)
def test_an_opentrack_timetable(folder, times, flag, dwell_tenths, track, suffix):
    more = {"min_dwell_s": dwell_tenths and dwell_tenths / 10, "track": track}
    more |= {"stops": flag, "waits_for_departure_time": not flag}
    courses = tuple(replace(c, calls=tuple(replace(call, **more) for call in c.calls)) for c in times.courses)
    times = replace(times, courses=courses)
    write_timetable_xml(times, folder / f"timetable.xml{suffix}")
    assert read_timetable_xml(folder / f"timetable.xml{suffix}") == times


def as_transit(times, folder, kind=VehicleType("unit", 50, 100), suffix=""):  # noqa: B008
    files = TransitFiles(*(folder / f"{name}.xml{suffix}" for name in ("schedule", "network", "vehicles")))
    write_transit(times, dict.fromkeys(times.course, kind), files)
    return files


@FEW
@given(timetables(), NAMES, st.integers(0, 999), st.integers(0, 999), SUFFIXES)
def test_a_matsim_schedule_with_its_vehicles_and_network(folder, times, name, seats, standing, suffix):
    kind = VehicleType(name, seats, seats + standing)
    files = as_transit(times, folder, kind, suffix)
    schedule, vehicles = read_schedule(files.schedule), read_vehicles(files.vehicles)
    assert times_of(timetable_of(schedule, ["rail"], vehicles, None)) == times_of(times)
    assert vehicles == dict.fromkeys(times.course, kind)
    network = MatsimNetwork.read(files.network)
    assert {network.link(facility.link).end for facility in schedule.facilities.values()} == times.served


@FEW
@given(timetables(), names(1, 3), NAMES, st.integers(0, 600), SUFFIXES)
def test_matsim_events(folder, times, persons, activity, tenths, suffix):
    schedule = read_schedule(as_transit(times, folder).schedule)
    profile = schedule.departures[-1].profile
    ride = Leg("pt", None, profile.line, profile.calls[0].track, profile.calls[-1].track)
    day = [Activity("home", 0), ride, Activity("pt interaction", None, 0), Leg("walk", tenths / 10)]
    days = follow({person: [*day, Activity(activity)] for person in persons}, schedule, {})
    write_events(days, 0, folder / f"events.xml{suffix}")
    again = read_executed_plans(folder / f"events.xml{suffix}", schedule)
    assert len(again.rides) == len(persons)
    for name in ("activities", "legs", "rides", "stops"):
        pd.testing.assert_frame_equal(by_person(again, name), by_person(days, name))


def by_person(executed, name):
    """Agents are numbered as their names first occur in a log, which need not be the order of the plans."""
    table = getattr(executed, name)
    if "person" in table:
        table = table.assign(person=executed.persons[table["person"]]).sort_values("person", kind="stable")
    return table.reset_index(drop=True).astype(object)


@FEW
@given(
    st.dictionaries(st.tuples(st.sampled_from(["controller", "qsim"]), NAMES), NAMES.filter("null".__ne__))
)
def test_a_matsim_config(folder, changes):
    (folder / "config.xml").write_text(
        '<config><module name="qsim"><param name="NA" value="1"/></module></config>'
    )
    Config(folder / "config.xml").write_derived(changes, folder / "derived.xml")
    wanted = {("qsim", "NA"): "1"} | changes
    assert {key: Config(folder / "derived.xml").get(*key) for key in wanted} == wanted


@FEW
@given(timetables(), st.data())
def test_the_matchers_tables(folder, times, data):
    schedule = read_schedule(as_transit(times, folder).schedule)
    courses = dict(zip(times.course, [None, *data.draw(st.permutations(list(times.course)))], strict=False))
    served = sorted(times.served)
    stations = dict(zip(served, [(), *zip(data.draw(st.permutations(served)))], strict=False))
    found = Correspondence(
        stations=stations,
        found_by={},
        courses={name: Match(other, 1, ()) for name, other in courses.items() if other},
        reasons=dict.fromkeys(courses, "none"),
    )
    write_table(courses_table(times, schedule, found), folder / "courses.csv")
    write_table(stations_table(times, schedule, found), folder / "stations.csv")
    again = read_corrections(times, schedule, folder / "stations.csv", folder / "courses.csv")
    assert (again.courses, again.stations) == (courses, stations)


@FEW
@given(SEEDS, NAMES | st.just("two\nlines"), AMOUNTS)
def test_a_layout(folder, seed, name, amount):
    data = random_case(seed)[0].model_dump(by_alias=True)
    data["station"][0]["name"] = name
    data["section"][0]["stretches"] = [{"at_m": 0.1, "speed_kmh": amount}]
    data["stock"] = [STOCK | {"id": name, "mass_t": amount, "tractive_effort": [(0, amount), (amount, 0)]}]
    layout = Layout.model_validate(data)
    write_layout(layout, folder / "layout.toml")
    assert read_layout(folder / "layout.toml")[0] == layout


@settings(max_examples=8)
@given(SEEDS)
def test_track_as_trafit_runs_the_same(folder, seed):
    _, case, _ = random_case(seed)
    case = replace(
        case,
        timetable=replace(case.timetable, turns=()),
        infrastructure=replace(case.infrastructure, stays={}),
    )
    write_trafit(case, folder / "track.xml", folder / "courses.xml", folder / "track.toml")
    courses = tuple(replace(each, vehicle_type=case.stock[each.id].id) for each in case.timetable.courses)
    again, _ = on_track(
        replace(case.timetable, courses=courses), read_layout(folder / "track.toml")[0], nowhere, []
    )
    before, after = run(case), run(replace(again, disturbances=case.disturbances))
    for name, record in before.items():
        assert after[name].arrival_s == pytest.approx(record.arrival_s, abs=0.11, nan_ok=True)


DISTRIBUTIONS = st.one_of(
    AMOUNTS.map(Distribution.fixed),
    st.builds(
        Distribution,
        kind=st.sampled_from(["lognormal", "gamma"]),
        mean=st.floats(30, 900),
        sd=st.floats(1, 20),
    ),
    AMOUNTS.map(lambda end: Distribution(kind="piecewise", steps=((0, end, 0.25), (end, 2 * end, 0.75)))),
)


@FEW
@given(names(2, 2), AMOUNTS, DISTRIBUTIONS)
def test_dwell_parameters_keep_which_keys_were_set(folder, stations, amount, distribution):
    local = {"station": stations[0], "subprocess": {"exchange_s": distribution}}
    parameters = ParameterFile.model_validate(
        {
            "format": 1,
            "dwell": {"linear": {"boarding_s": amount}, "at": [local]},
            "running": [{"from": stations[0], "to": stations[1], "time_s": distribution}],
        }
    )
    write_parameters(parameters, folder / "parameters.toml")
    again, _ = read_parameters(folder / "parameters.toml")
    assert again.model_dump(exclude_unset=True) == parameters.model_dump(exclude_unset=True)


@FEW
@given(NAMES, TENTHS, AMOUNTS, st.dictionaries(NAMES, st.integers(1, 1000), min_size=1))
def test_a_demand_history(folder, station, from_s, rate, counts):
    shares = {name: count / sum(counts.values()) for name, count in counts.items()}
    common = {"station": station, "from_s": from_s, "shares": shares}
    history = DemandHistory(
        slice_s=900, platform=[common | {"rate_per_s": rate}], aboard=[common | {"terminus": station}]
    )
    write_history(history, folder / "history.toml")
    again = read_history(folder / "history.toml")
    assert rate_per_s(again, station, from_s) == rate
    assert again.shares_waiting(station, from_s) == pytest.approx(shares, abs=1e-5)
    assert again.shares_aboard(station, station, from_s) == pytest.approx(shares, abs=1e-5)


@FEW
@given(NAMES, DISTRIBUTIONS)
def test_opentracks_distributions_keep_their_mean(folder, name, distribution):
    write_distributions({name: distribution}, folder / "distributions.xml")
    (again,) = read_distributions(folder / "distributions.xml")
    mean_s = distribution.mean or 1.25 * distribution.steps[0][1]
    assert (again.name, again.mean_s) == (name, pytest.approx(mean_s, rel=0.03, abs=0.2))


@FEW
@given(problems(), st.lists(st.builds(Event, SECONDS, SECONDS, SECONDS)), SECONDS, SUFFIXES)
def test_a_displib_problem_and_its_solution(folder, problem, events, cost, suffix):
    path, plan = folder / f"displib.json{suffix}", Plan(tuple(events), cost)
    write_problem(problem, path)
    assert read_problem(path) == problem
    write_plan(plan, path)
    assert read_plan(path) == plan


@FEW
@given(st.integers(-100, 100))
def test_the_times_of_timpasslib(folder, minutes):
    network = read_instance(write_instance(folder, FEEDER, {(1, 3): 7})).network
    write_times(network, [60 * minutes] * len(network.events), 60, folder / "shifted.csv")
    again = read_instance(folder, folder / "shifted.csv").network
    assert again.activities == network.activities
    moves_s = {new.time_s - old.time_s for old, new in zip(network.events, again.events, strict=True)}
    assert {move_s % network.period_s for move_s in moves_s} == {60 * minutes % network.period_s}


@FEW
@given(SEEDS, NAMES, st.lists(MESSAGES | st.builds(Sent, TENTHS, COMMANDS)))
def test_the_message_log(folder, seed, variant, entries):
    layout, case, _ = random_case(seed)
    write_log(entries, OperatingPlan(case), layout, folder / "log.jsonl.gz", {}, variant)
    assert read_stored_log(folder / "log.jsonl.gz") == (case, variant, entries)
