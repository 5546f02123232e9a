import math

import pytest

from railloop.metrics.loads import loads_table
from railloop.metrics.log import Occupation, read_log
from railloop.metrics.passengers import Comparison, PassengerDelay, PassengerFigures
from railloop.metrics.trains import TrainDelay, conflicts_table, train_delay
from railloop.passengers.model import BuiltinPassengers
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.errors import SimulatorError
from railloop.schemas.record import CourseRecord
from railloop.schemas.stock import Stock
from railloop.settings.experiment import PassengerSettings
from tests.railway import STOCK, course, demand, layout, passing, scenario, simulate, timetable


def test_train_delay_counts_lateness_only_at_stops_and_passes_that_have_a_time():
    times = timetable(course("T", ("A", 0), ("B", 100), passing("C", 200), passing("D"), ("E", 400)))
    record = {"T": CourseRecord([math.nan, 90, 230, 999, 412], [0] * 5, [], [], [])}
    assert train_delay(times, record) == TrainDelay(total=42, mean=14, max=30, final_total=12, final_max=12)


def test_a_stop_with_only_a_departure_time_is_late_against_that():
    times = timetable(course("T", ("A", 0), ("B", None, 100), ("C", None, 200)))
    assert train_delay(times, {"T": CourseRecord([math.nan, 130, 190], [0] * 3, [], [], [])}).total == 30


def test_a_log_that_breaks_off_is_refused():
    case = scenario(layout("AB"), timetable(course("T", ("A", 0), ("B", 120))))
    with pytest.raises(SimulatorError, match="stopped before course 'T' had finished"):
        read_log(case, simulate(BuiltinSimulator(), case)[:-2])


def test_each_pair_in_conflict_is_listed_once_at_its_worst_place():
    uses = [
        ("1", "a", 0, 50),
        ("2", "a", 40, 90),
        ("1", "b", 30, 100),
        ("2", "b", 70, 130),
        ("3", "b", 130, 150),
    ]
    assert conflicts_table(map(Occupation._make, uses), {}).values.tolist() == [["1", "2", "b", 70, 30]]


def journeys(travellers, capacities, second_s=2000):
    def network(start_s):
        return timetable(
            course("1", ("A", 1000), ("B", 1100)), course("2", ("A", start_s), ("B", start_s + 100))
        )

    model = BuiltinPassengers(PassengerSettings(), dict(zip("12", capacities, strict=True)))
    return model.execute(model.plan(network(2000), travellers, 0), network(second_s))


def test_members_of_a_parted_group_are_compared_one_by_one():
    """Undisturbed, 6 take the first train, 3 the second and 1 none. Now 4 do, 4 do, and 2 are left."""
    travellers = demand(("A", "B", 0, 10))
    reference = journeys(travellers, (6, 3))
    assert Comparison(reference, reference, 3600).figures().passenger_delay_s.total == 0
    total_s = 2 * 1050 + 2 * 50 + 3600
    assert Comparison(journeys(travellers, (4, 4), 2050), reference, 3600).figures() == PassengerFigures(
        PassengerDelay(total_s, round(total_s / 9, 2), 3600, 50, 3600, 3600, 3600),
        10,
        unserved=1,
        stranded=1,
        denied_boarding=5,
    )


def test_an_early_arrival_makes_up_for_nothing():
    travellers = demand(("A", "B", 1500, 1))
    assert (
        Comparison(journeys(travellers, (9, 9), 1900), journeys(travellers, (9, 9)), 3600)
        .figures()
        .passenger_delay_s.total
        == 0
    )


def test_those_without_a_seat_share_the_standing():
    stock = dict.fromkeys("12", Stock(**STOCK))
    made = journeys(demand(("A", "B", 0, 80)), (100, 100))
    assert loads_table(made, stock)["load"].tolist() == [80, 0, 0, 0]
    assert Comparison(made, made, 3600).table(stock)["standing_s"].tolist() == [100 * 30 / 80]
