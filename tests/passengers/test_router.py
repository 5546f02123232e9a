"""The router against a plain search of every journey."""

import math
import random

import pytest

from railloop.passengers.model import BuiltinPassengers
from railloop.schemas.timetable import Call, Course, Station, TransferEnd, TransferRule, TransferTime, Turn
from railloop.settings.experiment import PassengerSettings
from tests.railway import course, demand, timetable

STATIONS = "ABCDEF"


def random_timetable(rng):
    courses = []
    for number in range(rng.randint(3, 9)):
        time_s, calls = rng.randrange(0, 3000, 30), []
        for station in rng.sample(STATIONS, rng.randint(2, 4)):
            dwell_s = rng.choice([0, 30, 240])
            flags = {name: rng.random() < 0.9 for name in ("stops", "boarding", "alighting")}
            calls.append(Call(station, time_s, time_s + dwell_s, track=rng.choice("12"), **flags))
            time_s += dwell_s + rng.randrange(60, 600, 30)
        courses.append(Course(str(number), tuple(calls)))
    walks = {(rng.choice(STATIONS), rng.choice(STATIONS)): rng.choice([None, 0, 200, 500]) for _ in range(3)}
    transfer_times = tuple(TransferTime(*pair, time_s) for pair, time_s in walks.items())

    def end(station):
        return TransferEnd(
            station, rng.choice([None, "1", "2"]), tuple(rng.sample("012345", rng.choice([0, 0, 3])))
        )

    pairs = [
        (name, rng.choice([name, name, rng.choice(STATIONS)]))
        for name in rng.choices(STATIONS, k=rng.choice([0, 25]))
    ]
    rules = tuple(TransferRule(end(one), end(other), rng.choice([None, 0, 400, 900])) for one, other in pairs)
    return timetable(
        *courses, stations=[*map(Station, STATIONS)], transfer_times=transfer_times, transfer_rules=rules
    )


def fits(end, course, call):
    at = course.calls[call]
    return (
        end.station == at.station
        and end.track in (None, at.track)
        and course.id in (end.courses or [course.id])
    )


def every_journey(times, settings, origin, destination, start_s):
    """The generalised time and the rides of each journey."""
    walks = {(name, name): settings.transfer_s for name in STATIONS}
    walks |= {(each.from_station, each.to_station): each.transfer_s for each in times.transfer_times}

    def onward(station, now_s, cost_s, rides):
        if station == destination:
            yield cost_s, rides
            return
        if walks.get((station, destination)) is not None:
            yield cost_s + settings.wait_weight * walks[station, destination], rides
        for number, each in enumerate(times.courses):
            for board, call in enumerate(each.calls):
                walk_s = 0 if call.station == station and not rides else walks.get((station, call.station))
                for rule in times.transfer_rules if rides else ():
                    if fits(rule.arriving, times.courses[rides[-1][0]], rides[-1][2]) and fits(
                        rule.leaving, each, board
                    ):
                        walk_s = rule.transfer_s
                if (
                    walk_s is None
                    or not (call.boarding and each.stops_at(board))
                    or call.departure_s < now_s + walk_s
                ):
                    continue
                waited_s = settings.wait_weight * (
                    call.departure_s - now_s
                ) + settings.transfer_penalty_s * bool(rides)
                for alight, end in enumerate(each.calls):
                    if alight > board and end.alighting and each.stops_at(alight):
                        so_far_s = cost_s + waited_s + end.arrival_s - call.departure_s
                        yield from onward(
                            end.station, end.arrival_s, so_far_s, (*rides, (number, board, alight))
                        )

    return list(onward(origin, start_s, 0, ()))


@pytest.mark.parametrize("seed", range(80))
def test_the_planned_journey_is_one_of_the_best(seed):
    rng = random.Random(seed)
    times = random_timetable(rng)
    settings = PassengerSettings(
        transfer_s=rng.choice([0, 120]),
        wait_weight=rng.choice([1, 2.5]),
        transfer_penalty_s=rng.choice([0, 300]),
    )
    rows = [(a, b, rng.randrange(0, 2000, 30), 1) for a in STATIONS for b in STATIONS if a != b]
    plans = BuiltinPassengers(settings, {}).plan(times, demand(*rows), 0)
    rides = plans.rides
    for journey, row in enumerate(rows):
        options = every_journey(times, settings, *row[:3])
        assert math.isfinite(plans.arrival_s[journey]) == bool(options)
        own = rides.journey == journey
        taken = tuple(zip(rides.course[own], rides.board[own], rides.alight[own], strict=True))
        if options:
            assert (min(options)[0], taken) in options


def test_passengers_stay_aboard_where_a_vehicle_runs_on_as_another_course():
    courses = course("in", ("A", 0), ("B", 300)), course("on", ("B", 330), ("C", 600))
    model = BuiltinPassengers(PassengerSettings(), {"in": 9, "on": 9})
    for turns, arrival_s in [((), math.inf), ((Turn("in", "on", 30),), 600)]:
        times = timetable(*courses, turns=turns)
        assert model.execute(model.plan(times, demand(("A", "C", 0, 1)), 0), times).arrival_s == [arrival_s]


def test_nobody_rides_to_the_terminus_and_back_to_pass_the_time():
    courses = (
        course("in", ("A", 0), ("B", 300), ("C", 600)),
        course("out", ("C", 630), ("B", 900), ("A", 1200)),
    )
    times = timetable(*courses, turns=(Turn("in", "out", 30),))
    rides = BuiltinPassengers(PassengerSettings(), {}).plan(times, demand(("B", "A", 0, 1)), 0).rides
    assert rides.course.tolist() == [1]


def test_nobody_rides_past_a_junction_to_meet_the_train_that_they_could_wait_for_there():
    times = timetable(
        course("in", ("F", 0), ("E", 100), ("D", 200), ("C", 300)),
        course("out", ("C", 600), ("D", 700), ("E", 800), ("H", 900)),
    )
    rides = BuiltinPassengers(PassengerSettings(), {}).plan(times, demand(("F", "H", 0, 1)), 0).rides
    assert (rides.alight[0], rides.board[1]) == (1, 2)


def test_destinations_beyond_the_first_batch_are_reached():
    line = course("T", *((f"S{number}", 60 * number) for number in range(150)))
    rows = [("S0", f"S{number}", 0, 1) for number in range(1, 150)]
    plans = BuiltinPassengers(PassengerSettings(), {}).plan(timetable(line), demand(*rows), 0)
    assert plans.arrival_s.tolist() == [60 * number for number in range(1, 150)]
