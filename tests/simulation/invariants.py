"""What must hold for the track, the vehicles and the passengers of any run."""

from collections import Counter
from dataclasses import asdict

import numpy as np

from railloop.metrics.loads import loads_table
from railloop.schemas.actions import Retime
from railloop.schemas.messages import RouteReserved
from tests.railway import double_bookings


def check_run(run):
    check_track(run)
    check_vehicles(run)
    if run.journeys is not None:
        check_passengers(run)


def check_track(run):
    """No track is shared, no blockage is entered, and no train leaves before it may."""
    assert double_bookings(run.scenario, run.record) == []
    for blockage in run.world.blockages:
        for entry in run.log:
            if isinstance(entry, RouteReserved) and entry.route in blockage.entries:
                assert not blockage.start_s < entry.time_s < blockage.end_s
    retimed = {taken.action.course for taken in run.actions if isinstance(taken.action, Retime)}
    for course in run.scenario.timetable.courses:
        for number, call in enumerate(course.calls[:-1]):
            if course.stops_at(number) and call.waits_for_departure_time and course.id not in retimed:
                assert run.record[course.id].departure_s[number] >= (call.departure_s or 0) - 0.11
    for each in run.scenario.disturbances:
        held_s = run.scenario.published_s(each) + each.delay_s
        assert run.record[each.course].departure_s[each.call] >= held_s - 0.11


def check_vehicles(run):
    """A vehicle works one course at a time, from where it is. A fleet has no more than its depots gave."""
    timetable, published = run.scenario.timetable, run.world.scenario.timetable
    for turn in timetable.turns:
        arriving, leaving = timetable.course[turn.arriving], timetable.course[turn.leaving]
        assert arriving.calls[-1].station == leaving.calls[0].station
        assert (
            run.record[leaving.id].departure_s[0]
            >= run.record[arriving.id].arrival_s[-1] + turn.turn_s - 0.11
        )
    assert Counter(turn.arriving for turn in timetable.turns) <= Counter(list(timetable.course)) | Counter(
        turn.arriving for turn in published.turns
    )
    for link in (each for each in timetable.connections if each.is_portion):
        assert (
            run.record[link.course].departure_s[link.call]
            >= run.record[link.feeder].arrival_s[link.feeder_call]
        )
    formed = {turn.leaving for turn in timetable.turns}
    from_sidings = [course for course in timetable.courses if course.id not in formed]
    if fleet := run.world.fleet:
        assert Counter(course.calls[0].station for course in from_sidings) <= Counter(fleet.depots)
    else:
        assert {course.id for course in from_sidings} <= set(published.course) - {
            t.leaving for t in published.turns
        }


def check_passengers(run):
    """Everyone is counted once, rides only trains that they can reach, and fares as on the run's finished times."""
    journeys, travel = run.journeys, run.world.passengers
    demand, rides = journeys.demand, journeys.rides
    assert (
        np.bincount(journeys.group, journeys.passengers, len(demand)).tolist() == demand.passengers.tolist()
    )
    assert sum(each.boarding - each.alighting for each in run.exchanges.values()) == 0
    loads = loads_table(journeys, run.scenario.stock)
    assert loads["load"].between(0, loads["capacity"]).all()
    places = [(demand.stations[demand.origin[group]], demand.time_s[group]) for group in journeys.group]
    for journey, course, board, alight in zip(
        rides.journey, rides.course, rides.board, rides.alight, strict=True
    ):
        calls, (station, time_s) = run.timetable.courses[course].calls, places[journey]
        assert (calls[board].station, calls[board].departure_s >= time_s - 0.01, board < alight) == (
            station,
            True,
            True,
        )
        passed = {call.station for call in calls[board + 1 : alight] if call.stops and call.alighting}
        assert demand.stations[demand.destination[journeys.group[journey]]] not in passed
        places[journey] = calls[alight].station, calls[alight].arrival_s
    for journey in np.flatnonzero(np.isfinite(journeys.arrival_s)):
        destination = demand.stations[demand.destination[journeys.group[journey]]]
        assert places[journey] == (destination, journeys.arrival_s[journey])
    assert_same_journeys(journeys, travel.model.execute(travel.plans, run.timetable, run.world.informed_s))


def assert_same_journeys(one, other):
    for name in ("group", "passengers", "informed", "arrival_s", "broken", "denied", "put_off", "gave_up"):
        np.testing.assert_array_equal(getattr(one, name), getattr(other, name), err_msg=name)
    np.testing.assert_equal(asdict(one.rides), asdict(other.rides))
