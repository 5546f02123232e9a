"""Turns, fleets, and trains that divide and join."""

import pytest

import railloop
from railloop.schemas.actions import Cancel, Form, TurnShort
from railloop.schemas.scenario import Disturbance
from railloop.schemas.timetable import Turn
from railloop.settings.strategy import FleetSettings
from railloop.simulation.slots import with_planned_turns
from tests.orchestrator.loops import loop_of
from tests.railway import STOCK, course, demand, layout, scenario, started, timetable, tracks, under_actions
from tests.simulation.invariants import check_run

FORK = layout("ABC", "BD", stations={"B": tracks("1", "2")})
DIVIDING = timetable(
    course("trunk", ("A", 1000), ("B", 1120)),
    course("to C", ("B", 1200), ("C", 1320)),
    course("to D", ("B", 1300), ("D", 1420)),
    turns=(Turn("trunk", "to C", 60), Turn("trunk", "to D", 160)),
)
JOINING = timetable(
    course("from C", ("C", 1000), ("B", 1120)),
    course("from D", ("D", 1100), ("B", 1220)),
    course("trunk", ("B", 1300), ("A", 1420)),
    turns=(Turn("from C", "trunk", 60), Turn("from D", "trunk", 60)),
)


def uncontrolled(times, late, travellers):
    """A transfer takes longer than the trains stand, so only those who stay aboard get through."""
    case = scenario(FORK, times, Disturbance(late, 0, 500))
    run = loop_of(FORK, case, travellers, passengers={"transfer_s": 900}).uncontrolled
    check_run(run)
    return run


def test_both_portions_wait_for_the_train_that_divides_and_riders_stay_in_theirs():
    run = uncontrolled(DIVIDING, "trunk", demand(("A", "C", 900, 3), ("A", "D", 900, 5)))
    assert [run.record[name].departure_s[0] for name in ("to C", "to D")] == [1620 + 60, 1620 + 160]
    assert run.journeys.arrival_s.tolist() == [1800, 1900]
    assert (run.passengers.stranded, run.passengers.broken_transfers) == (0, 0)


@pytest.mark.parametrize(("late", "departure_s"), [("from C", 1620 + 60), ("from D", 1720 + 60)])
def test_a_joined_train_waits_for_its_late_half_and_carries_the_riders_of_both(late, departure_s):
    run = uncontrolled(JOINING, late, demand(("C", "A", 900, 3), ("D", "A", 900, 5)))
    assert run.record["trunk"].departure_s[0] == departure_s
    assert run.journeys.arrival_s.tolist() == [departure_s + 120] * 2


def test_a_joined_train_leaves_without_a_half_that_is_cancelled():
    run = under_actions(started(scenario(FORK, JOINING)), (900, Cancel("from D")))
    assert run.record["trunk"].departure_s[0] == 1300


def test_a_course_whose_vehicle_is_turned_short_is_cancelled_for_want_of_one():
    times = timetable(
        course("out", ("A", 1000), ("B", 1120, 1150), ("C", 1270)),
        course("back", ("C", 1500), ("B", 1620)),
        turns=(Turn("out", "back", 120),),
    )
    run = under_actions(started(scenario(layout("ABC"), times)), (900, TurnShort("out", "B")))
    assert list(run.record) == ["out"]


def test_a_train_that_takes_over_a_dividing_course_works_its_first_portion():
    times = timetable(
        course("trunk", ("A", 1000), ("B", 1120, 1400), ("C", 1520)),
        course("stale", ("C", 1300), ("D", 1420)),
        *(
            course(name, ("C", start_s), ("D", start_s + 120))
            for name, start_s in (("one", 1800), ("other", 2000))
        ),
        course("gone", ("D", 900), ("C", 1020)),
        turns=(Turn("trunk", "one", 60), Turn("trunk", "other", 60), Turn("gone", "stale", 60)),
    )
    ordered = (
        (800, Cancel("gone")),
        (800, TurnShort("trunk", "B")),
        (1200, Form("trunk", "B", vehicle="trunk")),
    )
    run = under_actions(started(scenario(layout("ABCD"), times)), *ordered)
    assert set(run.record) == {"trunk", "trunk from B", "one"}


def with_fleet(track, times, *disturbances, **depots):
    fleet = FleetSettings(depots=depots)
    planned = with_planned_turns(times, scenario(track, times).stock, fleet)
    run = started(scenario(track, planned, *disturbances), fleet=fleet).finish()
    check_run(run)
    return run


def test_a_vehicle_with_a_long_layover_clears_the_platform_that_trains_run_through():
    times = timetable(
        course("short", ("A", 1000), ("B", 1120)),
        course("through", ("A", 1500), ("B", 1620, 1650), ("C", 1770)),
        course("back", ("B", 2300), ("A", 2420)),
    )
    run = with_fleet(layout("ABC", stations={"B": tracks("1")}), times, A=2)
    assert run.train_delay_s.max < 1
    assert [(turn.arriving, turn.leaving) for turn in run.scenario.timetable.turns] == [("short", "back")]


def test_a_vehicle_takes_no_course_of_another_stock():
    """The long train is there first and in time, and the short one's return still waits for its own."""
    track = layout(
        "AB", stock=[STOCK | {"id": "long", "courses": ["L*"]}, STOCK], stations={"B": tracks("1", "2")}
    )
    times = timetable(
        course("L out", ("A", 1000), ("B", 1120)),
        course("S out", ("A", 1200), ("B", 1320)),
        course("S back", ("B", 1600), ("A", 1720)),
        course("L back", ("B", 2200), ("A", 2320)),
    )
    run = with_fleet(track, times, Disturbance("S out", 0, 400), A=2)
    assert [run.record[name].departure_s[0] for name in ("S back", "L back")] == [1720 + 180, 2200]


def test_caltrain_with_a_fleet_keeps_its_timetable(real_data, tmp_path):
    (tmp_path / "experiment.toml").write_text(
        f'timetable = {{ file = "{(real_data / "gtfs/caltrain/caltrain.zip").as_posix()}", date = 2023-11-07 }}\n'
        "fleet.depots = { san_francisco = 12, sj_diridon = 12, gilroy = 4, tamien = 4 }\n"
    )
    figures = railloop.run(tmp_path / "experiment.toml").summary["variants"]["undisturbed"]
    assert figures["service"]["cancelled_courses"] == 0
    assert figures["train_delay_s"]["max"] < 60
