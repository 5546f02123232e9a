import math
from dataclasses import replace

import numpy as np
import pytest

from railloop.metrics.loads import loads_table
from railloop.passengers.demand import demand_of
from railloop.passengers.groups import passenger_groups
from railloop.passengers.model import BuiltinPassengers
from railloop.schemas.demand import Flows
from railloop.schemas.journeys import PassengerGroup, Transfer
from railloop.schemas.notices import Notice, NoticeKind
from railloop.settings.experiment import PassengerSettings
from tests.generated import random_case
from tests.orchestrator.loops import loop_of
from tests.railway import course, demand, timetable


def shuttle(name, start_s):
    return course(name, ("A", start_s), ("B", start_s + 100), ("C", start_s + 200))


def outcomes(planned, actual, travellers, informed_s=math.inf, capacity=10, **settings):
    """Group, passengers and arrival of each journey."""
    model = BuiltinPassengers(
        PassengerSettings(**settings), dict.fromkeys([*planned.course, *actual.course], capacity)
    )
    journeys = model.execute(model.plan(planned, travellers, 0), actual, informed_s)
    return sorted(
        zip(journeys.group.tolist(), journeys.passengers.tolist(), journeys.arrival_s.tolist(), strict=True)
    )


def test_a_full_train_takes_those_who_came_first_and_the_rest_keep_their_place():
    times = timetable(shuttle("1", 1000), shuttle("2", 2000))
    travellers = demand(("A", "C", 900, 12), ("A", "C", 800, 4), ("A", "C", 1500, 6))
    assert outcomes(times, times, travellers) == [
        (0, 6, 1200), (0, 6, 2200), (1, 4, 1200), (2, 2, math.inf), (2, 4, 2200),
    ]  # fmt: skip


def test_those_who_alight_make_room_and_those_aboard_keep_theirs():
    times = timetable(shuttle("1", 1000))
    travellers = demand(("A", "B", 900, 3), ("A", "C", 900, 7), ("B", "C", 0, 5))
    assert outcomes(times, times, travellers) == [(0, 3, 1100), (1, 7, 1200), (2, 2, math.inf), (2, 3, 1200)]


@pytest.mark.parametrize(
    ("share", "expected"), [(0, [(10, 3200)]), (0.3, [(3, 2200), (7, 3200)]), (1, [(10, 2200)])]
)
def test_of_those_who_wait_for_their_train_only_the_informed_leave_it_for_another(share, expected):
    planned, actual = (timetable(shuttle("1", start_s), shuttle("2", 2000)) for start_s in (1000, 3000))
    found = outcomes(
        planned, actual, demand(("A", "C", 900, 10)), 1000, informed_share=share, wait_for_planned_train=True
    )
    assert [journey[1:] for journey in found] == expected


def test_the_informed_cannot_act_before_the_news():
    """A slow train left before anyone knew. It would have been better than waiting."""
    slow = course("slow", ("A", 950), ("C", 1500))
    planned, actual = (timetable(slow, shuttle("1", start_s)) for start_s in (1000, 3000))
    assert outcomes(planned, actual, demand(("A", "C", 900, 1)), 1000, informed_share=1) == [(0, 1, 3200)]


def test_by_default_everyone_takes_the_train_that_comes_before_their_overdue_one():
    planned, actual = (timetable(shuttle("1", start_s), shuttle("2", 2000)) for start_s in (1000, 3000))
    assert outcomes(planned, actual, demand(("A", "C", 900, 10))) == [(0, 10, 2200)]


@pytest.mark.parametrize(("is_announced", "informed_arrival_s"), [(True, 1500), (False, 3100)])
def test_the_informed_get_off_a_held_train_if_they_are_told_how_long_it_stands(
    is_announced, informed_arrival_s
):
    other = course("other", ("B", 1400), ("C", 1500))
    held = course("1", ("A", 1000), ("B", 1100, 3000), ("C", 3100))
    notices = (Notice(1100, NoticeKind.HELD, "1", 1, until_s=3000),) if is_announced else ()
    planned, actual = timetable(shuttle("1", 1000), other), timetable(held, other, notices=notices)
    assert outcomes(planned, actual, demand(("A", "C", 900, 2)), 1100, informed_share=0.5) == [
        (0, 1, informed_arrival_s),
        (0, 1, 3100),
    ]


def test_a_plan_breaks_when_its_train_is_gone_or_skips_the_stop():
    planned = timetable(shuttle("1", 1000), shuttle("2", 2000))
    first = planned.courses[0]
    skipping = replace(first, calls=(first.calls[0], replace(first.calls[1], stops=False), first.calls[2]))
    for courses in ((), (skipping,), (shuttle("1", 800),)):
        assert outcomes(planned, timetable(*courses, shuttle("2", 2000)), demand(("A", "B", 900, 1))) == [
            (0, 1, 2100)
        ]


def test_a_missed_transfer_is_priced_at_the_next_best_journey_or_as_stranded():
    times = timetable(
        course("in", ("X", 0), ("A", 500)), shuttle("1", 1000), course("2", ("A", 1900), ("B", 2000))
    )
    model = BuiltinPassengers(PassengerSettings(), dict.fromkeys(times.course, 99))
    travellers = demand(("X", "B", 0, 2), ("X", "C", 0, 3), ("A", "C", 0, 4), ("A", "C", 60, 5))
    reference = model.execute(model.plan(times, travellers, 0), times)
    change = (Transfer("in", 1, "1", 0, 120),)
    assert set(passenger_groups(reference, model.router(times), 3600)) == {
        PassengerGroup(2, "1", 1, 1100, change, (900,)),
        PassengerGroup(3, "1", 2, 1200, change, (3600,)),
        PassengerGroup(9, "1", 2, 1200),
    }


def test_those_who_took_another_train_are_priced_on_that_one_against_their_own_arrival():
    planned, actual = (timetable(shuttle("1", start_s), shuttle("2", 2000)) for start_s in (1000, 3000))
    model = BuiltinPassengers(PassengerSettings(), dict.fromkeys(planned.course, 99))
    plans = model.plan(planned, demand(("A", "C", 900, 2), ("A", "C", 1900, 3)), 0)
    groups = passenger_groups(
        model.execute(plans, planned), model.router(actual), 3600, model.execute(plans, actual)
    )
    assert set(groups) == {PassengerGroup(2, "2", 2, 1200), PassengerGroup(3, "2", 2, 2200)}


def test_a_matrix_is_spread_by_the_profile_and_keeps_its_total():
    flows = Flows(("A", "B"), np.array([0, 1, 0]), np.array([1, 0, 0]), None, np.array([400.4, 0.4, 0.4]))
    spread, notes = demand_of(flows, timetable(shuttle("1", 0)), (0, 1, 3), 1, seed=0)
    assert spread.passengers.sum() == 401
    first = spread.origin != spread.destination
    by_hour = np.bincount((spread.time_s[first] // 3600).astype(int), spread.passengers[first])
    assert by_hour == pytest.approx([0, 100, 301], abs=1)
    assert "rounded" in notes[0]


def test_the_assumed_profile_keeps_to_the_hours_of_service():
    flows = Flows(("A", "B"), np.array([0]), np.array([1]), None, np.array([500.0]))
    spread, _ = demand_of(flows, timetable(shuttle("1", 36_000), shuttle("2", 43_200)), None, 1, seed=0)
    assert 35_900 < spread.time_s.min() < spread.time_s.max() < 43_200


@pytest.mark.parametrize("seed", range(60))
def test_on_any_railway_every_passenger_arrives_or_is_counted(seed):
    track, case, travellers = random_case(seed)
    result = loop_of(track, case, travellers, passengers={"informed_share": 0.4}).uncontrolled
    journeys, figures = result.journeys, result.passengers
    assert figures.passengers == travellers.passengers.sum()
    arrived = journeys.passengers[np.isfinite(journeys.arrival_s)].sum()
    assert (
        figures.passengers - figures.unserved - figures.stranded
        <= arrived
        <= figures.passengers - figures.stranded
    )
    loads = loads_table(journeys, case.stock)
    assert loads["load"].between(0, loads["capacity"]).all()
    rides = journeys.rides
    for journey, group in enumerate(journeys.group):
        station, time_s = travellers.stations[travellers.origin[group]], travellers.time_s[group]
        for ride in np.flatnonzero(rides.journey == journey):
            calls = result.timetable.courses[rides.course[ride]].calls
            board, alight = calls[rides.board[ride]], calls[rides.alight[ride]]
            assert (board.station, board.departure_s >= time_s) == (station, True)
            station, time_s = alight.station, alight.arrival_s
        is_there = station == travellers.stations[travellers.destination[group]] and journey in rides.journey
        assert journeys.arrival_s[journey] == (time_s if is_there else math.inf)


def test_those_with_no_journey_never_arrive():
    times = timetable(shuttle("1", 1000))
    found = outcomes(
        times, times, demand(("C", "A", 0, 2), ("A", "A", 0, 1), ("A", "closed", 0, 4), ("A", "C", 1001, 1))
    )
    assert [arrival_s for _, _, arrival_s in found] == [math.inf] * 4
