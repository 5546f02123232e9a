"""What every `PassengerModel` must do."""

import math

import numpy as np
import pytest

from railloop.passengers.model import BuiltinPassengers
from railloop.schemas.experiment import PassengerSettings
from tests.railway import course, demand, timetable


def network(late_s=0):
    return timetable(
        course("feeder", ("A", 1000 + late_s), ("B", 1600 + late_s)),
        course("first", ("B", 1900), ("C", 2500)),
        course("second", ("B", 3700), ("C", 4300)),
    )


@pytest.fixture(params=[BuiltinPassengers])
def model(request):
    return request.param(PassengerSettings(), dict.fromkeys(network().course, 100))


def arrivals(journeys):
    return [set(journeys.arrival_s[journeys.group == group]) for group in range(len(journeys.demand))]


def test_every_passenger_is_accounted_for_once(model):
    travellers = demand(
        ("A", "C", 900, 7), ("B", "C", 2000, 3), ("C", "A", 0, 2), ("A", "A", 0, 1), ("A", "X", 0, 4)
    )
    journeys = model.execute(model.plan(network(), travellers, 0), network())
    assert np.bincount(journeys.group, journeys.passengers).tolist() == [7, 3, 2, 1, 4]
    assert arrivals(journeys) == [{2500}, {4300}, {math.inf}, {math.inf}, {math.inf}]


@pytest.mark.parametrize(("late_s", "arrival_s"), [(100, 2500), (600, 4300), (3000, math.inf)])
def test_a_late_feeder_reaches_its_passengers(model, late_s, arrival_s):
    journeys = model.execute(model.plan(network(), demand(("A", "C", 900, 5)), 0), network(late_s))
    assert arrivals(journeys) == [{arrival_s}]
    assert journeys.broken.tolist() == [late_s > 100]


def test_rides_name_the_courses_and_calls(model):
    rides = model.execute(model.plan(network(), demand(("A", "C", 900, 1)), 0), network()).rides
    assert np.array([rides.course, rides.board, rides.alight]).T.tolist() == [[0, 0, 1], [1, 0, 1]]
