"""Trains that hinder each other, worked by hand."""

import pytest

from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.commands import SetRouteDisallowed
from railloop.schemas.errors import DeadlockError
from railloop.schemas.scenario import Disturbance
from railloop.schemas.timetable import Call, Connection, Turn
from tests.generated import random_case
from tests.railway import (
    STOCK,
    course,
    double_bookings,
    layout,
    passing,
    run,
    scenario,
    timetable,
    tracks,
    users_by_resource,
)

SINGLE = {"tracks": ["both"]}


def test_a_blocking_time_runs_from_setup_and_approach_to_clearing_and_release():
    """The second block lies from 900 to 1,800 m. The train must brake for it at 700 m, after 45 s."""
    case = scenario(layout("AB", blocks=2), timetable(course("T", ("A", 0), ("B", 120))))
    (use,) = users_by_resource(case, run(case))["A-B:1.2"]
    tail_clears_s = 100 + 20 - (20**2 - 2 * 100) ** 0.5
    assert (use.start_s, use.end_s) == pytest.approx((45 - 10, tail_clears_s + 5), abs=0.05)


def test_a_follower_waits_for_the_block_and_then_for_setup_and_sight():
    times = timetable(course("1", ("A", 0), ("B", 120)), course("2", ("A", 60), ("B", 180)))
    record = run(scenario(layout("AB"), times))
    assert record["2"].departure_s[0] == pytest.approx(105.9 + 5 + 10, abs=0.05)


def test_a_train_stops_at_a_red_signal_and_restarts_from_rest():
    """The platform is free at 600 + 14.1 + 5. Ten seconds later it starts on the last 200 m."""
    times = timetable(course("1", ("A", 0), ("B", 120, 600), ("C", 720)), course("2", ("A", 200), ("B", 320)))
    record = run(scenario(layout("ABC", stations={"B": tracks("1")}), times))
    assert record["2"].arrival_s[1] == pytest.approx(619.1 + 10 + 2 * 200**0.5, abs=0.1)


def test_a_train_longer_than_its_platform_keeps_the_block_behind_it():
    times = timetable(course("T", ("A", 0), ("B", 120, 600), ("C", 720)))
    case = scenario(layout("ABC", stock=[STOCK | {"length_m": 250}]), times)
    assert users_by_resource(case, run(case))["A-B:1.1"][0].end_s == 600 + 10 + 5


def test_trains_that_cross_on_the_level_take_turns_and_free_the_crossing_early():
    times = timetable(course("north", ("J", 100), ("N", 220)), course("west", ("E", 15), ("J", 135)))
    lines = "EJ", "JN"
    assert run(scenario(layout(*lines), times))["west"].arrival_s[1] == 135
    case = scenario(layout(*lines, stations={"J": {"crossings": [{"from": ["E"], "to": ["N"]}]}}), times)
    record = run(case)
    first, second = users_by_resource(case, record)["J:crossing 1"]
    assert (first.course, first.end_s) == ("north", pytest.approx(100 + (2 * 140) ** 0.5 + 5, abs=0.05))
    assert second.start_s == first.end_s
    assert record["west"].arrival_s[1] > 155


def test_routes_go_to_trains_in_the_order_of_asking():
    times = timetable(
        *(course(name, ("A", start_s), ("B", 900)) for name, start_s in [("1", 0), ("3", 40), ("2", 30)])
    )
    case = scenario(layout("AB", stations={"A": tracks("1", "2", "3"), "B": tracks("1", "2", "3")}), times)
    assert [use.course for use in users_by_resource(case, run(case))["A-B:1.1"]] == ["1", "2", "3"]


def test_opposing_trains_do_not_enter_a_single_line_that_has_no_loop():
    times = timetable(
        course("east", ("A", 0), ("B", 120), ("C", 240)), course("west", ("C", 10), ("B", 130), ("A", 250))
    )
    ends = {"tracks": [{"id": "in", "to": []}, {"id": "out", "from": []}]}
    track = layout("ABC", stations={"A": ends, "B": tracks("1"), "C": ends}, blocks=2, **SINGLE)
    record = run(scenario(track, times))
    assert record["east"].arrival_s[2] == 240
    assert record["west"].departure_s[0] > 225


def test_opposing_trains_cross_in_a_loop_without_delay():
    times = timetable(
        course("east", ("A", 0), ("B", 120, 150), ("C", 270)),
        course("west", ("C", 0), ("B", 120, 150), ("A", 270)),
    )
    record = run(scenario(layout("ABC", blocks=2, **SINGLE), times))
    assert record["east"].arrival_s[2] == record["west"].arrival_s[2] == 270


def test_a_crossing_in_whole_minutes_gets_its_loop():
    east, west = (course(name, (a, 0), ("B", 120, 180), (c, 300)) for name, a, c in ("eAC", "wCA"))
    record = run(scenario(layout("ABC", **SINGLE), timetable(east, west)))
    assert record["e"].arrival_s[2] == record["w"].arrival_s[2] == 300


def test_a_disturbance_where_a_train_does_not_stop_holds_it_at_the_signal():
    times = timetable(course("T", ("A", 0), passing("B", 110), ("C", 220)))
    record = run(scenario(layout("ABC"), times, Disturbance("T", 1, 300)))
    assert record["T"].arrival_s[1:] == [410, 530]


@pytest.mark.parametrize(("waits", "departure_s"), [(True, 300), (False, 150)])
def test_a_stop_lasts_its_least_dwell_and_may_wait_for_the_departure_time(waits, departure_s):
    stop = Call("B", 120, 300, min_dwell_s=30, waits_for_departure_time=waits)
    record = run(scenario(layout("ABC"), timetable(course("T", ("A", 0), stop, ("C", 420)))))
    assert record["T"].departure_s[1] == departure_s


@pytest.mark.parametrize(
    ("delay_s", "max_wait_s", "departure_s"),
    [(0, None, 200), (500, None, 680), (100, 100, 280), (500, 100, 240)],
)
def test_a_connection_waits_until_its_feeder_can_no_longer_make_it(delay_s, max_wait_s, departure_s):
    times = timetable(
        course("feeder", ("A", 0), ("B", 120)),
        course("branch", ("B", 200), ("C", 320)),
        connections=(Connection("feeder", 1, "branch", 0, 60, max_wait_s),),
    )
    record = run(scenario(layout("AB", "BC"), times, Disturbance("feeder", 0, delay_s)))
    assert record["branch"].departure_s[0] == departure_s


def test_a_train_does_not_go_ahead_of_the_feeder_that_it_will_wait_for():
    times = timetable(
        course("feeder", ("A", 0), ("B", 120), ("C", 240), ("E", 360)),
        course("waiting", ("A", 300), ("B", 420), ("C", 540), ("D", 660)),
        connections=(Connection("feeder", 2, "waiting", 2, 60),),
    )
    record = run(scenario(layout("ABCD", "CE"), times, Disturbance("feeder", 0, 1000)))
    assert record["waiting"].departure_s[0] > record["feeder"].departure_s[0] == 1000


@pytest.mark.parametrize(("start_s", "stays"), [(400, True), (2400, False)])
def test_a_vehicle_turns_at_its_platform_unless_the_layover_is_long(start_s, stays):
    times = timetable(
        course("in", ("A", 0), ("B", 120)),
        course("out", ("B", start_s), ("A", start_s + 120)),
        turns=(Turn("in", "out", 180),),
    )
    case = scenario(layout("AB", stations={"B": tracks("1")}), times, Disturbance("in", 0, 3000))
    record = run(case)
    assert record["out"].departure_s[0] == 3120 + 180
    arriving, leaving = users_by_resource(case, record)["B:1"]
    assert (arriving.end_s == leaving.start_s) == stays


def test_a_real_deadlock_names_the_trains_and_resources_of_its_cycle():
    """Each waits for the other's passengers at a station with one platform. The third is only stuck behind."""
    times = timetable(
        course("1", ("A", 0), ("B", 120, 400), ("C", 520)),
        course("2", ("D", 10), ("B", 130, 410), ("C", 530)),
        course("3", ("A", 200), ("B", 320)),
        connections=(Connection("1", 1, "2", 1, 60), Connection("2", 1, "1", 1, 60)),
    )
    with pytest.raises(DeadlockError) as caught:
        run(scenario(layout("ABC", "DB", stations={"B": tracks("1")}), times))
    assert sorted(map(str, caught.value.waits)) == [
        "1 waits for a connection at B (2)",
        "2 waits for B:1 (1)",
    ]


def test_a_route_that_is_never_allowed_is_reported_and_does_not_hang():
    simulator = BuiltinSimulator()
    simulator.start(scenario(layout("AB"), timetable(course("T", ("A", 100), ("B", 220)))))
    with pytest.raises(DeadlockError, match=r"T waits for the barred route A>B:1\.1"):
        simulator.advance([SetRouteDisallowed("T", "A>B:1.1")])


@pytest.mark.parametrize("seed", range(150))
def test_on_any_railway_every_train_finishes_and_no_resource_holds_two(seed):
    _, case, _ = random_case(seed)
    record = run(case)
    assert double_bookings(case, record) == []
    for each in case.timetable.courses:
        stops = [call for call in range(len(each.calls) - 1) if each.stops_at(call)]
        assert all(record[each.id].departure_s[call] >= each.calls[call].departure_s for call in stops)
    for turn in case.timetable.turns:
        assert record[turn.leaving].departure_s[0] >= record[turn.arriving].arrival_s[-1] + turn.turn_s - 0.11
