"""Passengers who get on and off during a run."""

import numpy as np
import pytest

from railloop.metrics.log import as_run, read_log
from railloop.orchestrator.simulate import simulate
from railloop.passengers.model import BuiltinPassengers
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.boarding import BoardingRules, Closure
from railloop.schemas.commands import DeactivateTrain
from railloop.schemas.scenario import Disturbance
from railloop.settings.experiment import PassengerSettings
from tests.generated import random_case
from tests.railway import course, demand, layout, passing, scenario, timetable


def boarded(case, travellers, **rules):
    model = BuiltinPassengers(
        PassengerSettings(), {name: stock.capacity for name, stock in case.stock.items()}
    )
    plans, log = model.plan(case.timetable, travellers, 0), simulate(BuiltinSimulator(), case)
    boarding = model.board(plans, case, BoardingRules(**rules))
    for message in log:
        boarding.follow(message)
    return boarding, boarding.journeys(as_run(case.timetable, read_log(case, log)))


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
    model = BuiltinPassengers(PassengerSettings(), {})
    boarding = model.board(model.plan(times, demand(("A", "C", 900, 1)), 0), case, BoardingRules())
    running = case.only(["slow"])
    log = simulate(BuiltinSimulator(), running)
    for entry in (DeactivateTrain("fast"), *log):
        boarding.follow(entry)
    assert boarding.journeys(as_run(running.timetable, read_log(running, log))).arrival_s.tolist() == [1620]


def test_nobody_takes_a_train_that_passes_their_stop():
    times = timetable(
        course("express", ("A", 1000), passing("B", 1110), ("C", 1220)),
        course("local", ("A", 1200), ("B", 1320)),
    )
    assert trains_of(boarded(scenario(layout("ABC"), times), demand(("A", "B", 900, 1)))[1]) == ["local"]


@pytest.mark.parametrize(("binds", "left_behind"), [(True, 30), (False, 0)])
def test_a_full_train_leaves_the_last_comers_unless_capacity_does_not_bind(binds, left_behind):
    boarding, journeys = boarded(
        two_trains(), demand(("B", "C", 900, 70), ("B", "C", 950, 60)), capacity_binds=binds
    )
    assert boarding.exchanges["first", 1].left_behind == left_behind
    assert journeys.passengers[(journeys.denied > 0) & (journeys.group == 1)].sum() == left_behind
    assert np.isfinite(journeys.arrival_s).all()


def test_those_who_come_to_a_closed_stop_give_up():
    travellers = demand(("B", "C", 1100, 1), ("B", "C", 1300, 2), ("B", "C", 1410, 4))
    _, journeys = boarded(two_trains(), travellers, closures=[Closure("B", 1200, 1400)])
    assert journeys.gave_up.tolist() == np.isinf(journeys.arrival_s).tolist() == [False, True, False]


@pytest.mark.parametrize("seed", range(25))
def test_on_any_railway_everyone_is_counted_once_and_no_train_is_overfull(seed):
    _, case, travellers = random_case(seed)
    boarding, journeys = boarded(case, travellers)
    assert (
        np.bincount(journeys.group, journeys.passengers, len(travellers)).tolist()
        == travellers.passengers.tolist()
    )
    exchanges = boarding.exchanges.values()
    assert sum(each.boarding for each in exchanges) == sum(each.alighting for each in exchanges)
    assert sum(each.boarding for each in exchanges) == journeys.passengers[journeys.rides.journey].sum()
    assert all(each.load <= case.stock[each.course].capacity for each in exchanges)
