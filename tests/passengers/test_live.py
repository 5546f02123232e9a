"""Passengers who get on and off during a run."""

import numpy as np
import pytest

from railloop.schemas.actions import Cancel, CloseStop, Retime
from railloop.schemas.scenario import Disturbance
from tests.frequent import loop_from, write_experiment
from tests.generated import random_case
from tests.orchestrator.loops import loop_of
from tests.railway import course, demand, layout, passing, scenario, timetable, under_actions


def boarded(case, travellers, *actions, **settings):
    """The run and its journeys. Each action has its time."""
    run = under_actions(loop_of(None, case, travellers, **settings).simulation(), *actions)
    return run, run.journeys


def trains_of(journeys):
    return [journeys.timetable.courses[number].id for number in journeys.rides.course]


def test_the_worked_example_of_pardini_susacasa():
    """Section 3.9: 15 wait at B, 14 more come, 5 of them for A. The train brings 4 for B, 2 for C and 5 for D."""
    times = timetable(
        course("T-001", ("A", 35880), ("B", 36000, 36022), ("C", 36150, 36170), ("D", 36300)),
        course("back", ("B", 36100), ("A", 36220)),
    )
    rows = [
        ("A", "B", 35800, 4),
        ("A", "C", 35800, 2),
        ("A", "D", 35800, 5),
        ("B", "C", 35000, 10),
        ("B", "D", 35000, 5),
    ]
    rows += [("B", "A", 35500, 5), ("B", "C", 35500, 3), ("B", "D", 35500, 6)]
    exchange = boarded(scenario(layout("ABCD"), times), demand(*rows))[0].exchanges["T-001", 1]
    assert (exchange.boarding, exchange.ready, exchange.alighting, exchange.waiting) == (24, 24, 4, 29)
    assert exchange.load - exchange.alighting + exchange.boarding == 31


def two_trains(*disturbances):
    calls = [
        (("A", 1000 + later_s), ("B", 1120 + later_s, 1150 + later_s), ("C", 1270 + later_s))
        for later_s in (0, 300)
    ]
    return scenario(
        layout("ABC"), timetable(course("first", *calls[0]), course("second", *calls[1])), *disturbances
    )


def test_a_late_train_takes_those_who_came_for_the_next():
    assert trains_of(boarded(two_trains(Disturbance("first", 0, 100)), demand(("B", "C", 1200, 1)))[1]) == [
        "first"
    ]


def test_nobody_takes_a_slow_train_that_the_planned_one_will_pass():
    times = timetable(
        course("slow", ("A", 1000), ("B", 1120, 1900), ("C", 2020)),
        course("fast", ("A", 1200), ("D", 1320, 1330), ("C", 1450)),
    )
    assert trains_of(boarded(scenario(layout("ABC", "ADC"), times), demand(("A", "C", 900, 1)))[1]) == [
        "fast"
    ]


def test_those_whose_train_is_cancelled_take_a_slower_one():
    times = timetable(
        course("fast", ("A", 1000), ("C", 1120)), course("slow", ("A", 1200), ("B", 1320, 1500), ("C", 1620))
    )
    case = scenario(layout("ABC", "AC"), times)
    assert boarded(case, demand(("A", "C", 900, 1)), (800, Cancel("fast")))[1].arrival_s.tolist() == [1620]


def test_nobody_takes_a_train_that_passes_their_stop():
    times = timetable(
        course("express", ("A", 1000), passing("B", 1110), ("C", 1220)),
        course("local", ("A", 1200), ("B", 1320)),
    )
    assert trains_of(boarded(scenario(layout("ABC"), times), demand(("A", "B", 900, 1)))[1]) == ["local"]


def test_a_full_train_leaves_the_last_comers():
    run, journeys = boarded(two_trains(), demand(("B", "C", 900, 70), ("B", "C", 950, 60)))
    assert run.exchanges["first", 1].left_behind == 30
    assert journeys.passengers[(journeys.denied > 0) & (journeys.group == 1)].sum() == 30
    assert np.isfinite(journeys.arrival_s).all()


@pytest.mark.parametrize("binds", [True, False])
def test_nobody_is_left_behind_where_capacity_does_not_bind(tmp_path, binds):
    experiment = write_experiment(
        tmp_path, trains=5, each_pair=5, capacity=30, dwell={"capacity_binds": binds}
    )
    assert loop_from(experiment).undisturbed.journeys.denied.any() == binds


def test_one_who_waits_for_the_planned_train_lets_a_late_one_go():
    case, settings = two_trains(Disturbance("first", 0, 100)), {"wait_for_planned_train": True}
    assert trains_of(boarded(case, demand(("B", "C", 1200, 1)), passengers=settings)[1]) == ["second"]


def test_one_whose_train_left_early_takes_the_next():
    early = 900, Retime("first", "B", arrival_s=1120, departure_s=1125)
    assert trains_of(boarded(two_trains(), demand(("B", "C", 1140, 1)), early)[1]) == ["second"]


def test_those_who_come_to_a_closed_stop_give_up():
    travellers = demand(("B", "C", 1100, 1), ("B", "C", 1300, 2), ("B", "C", 1410, 4))
    _, journeys = boarded(
        two_trains(), travellers, (1200, CloseStop(station="B", until_s=1400)), strategies={"patience_s": 0}
    )
    assert journeys.gave_up.tolist() == np.isinf(journeys.arrival_s).tolist() == [False, True, False]


@pytest.mark.parametrize("seed", range(25))
def test_on_any_railway_everyone_is_counted_once_and_no_train_is_overfull(seed):
    _, case, travellers = random_case(seed)
    run, journeys = boarded(case, travellers)
    assert (
        np.bincount(journeys.group, journeys.passengers, len(travellers)).tolist()
        == travellers.passengers.tolist()
    )
    exchanges = run.exchanges.values()
    assert sum(each.boarding for each in exchanges) == sum(each.alighting for each in exchanges)
    assert sum(each.boarding for each in exchanges) == journeys.passengers[journeys.rides.journey].sum()
    assert all(each.load <= case.stock[each.course].capacity for each in exchanges)
