"""Turns a feed into a timetable."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path

from railloop.connectors.calls import has_usable_times, joined_calls
from railloop.connectors.gtfs.calendar import Calendar
from railloop.connectors.gtfs.distances import Marked, Shapes, hops_m, unit_m
from railloop.connectors.gtfs.feed import Feed
from railloop.connectors.gtfs.stations import FeedStops
from railloop.connectors.gtfs.transfers import read_transfers, transfer_rows
from railloop.connectors.gtfs.trips import Trip, read_trips
from railloop.connectors.turns import turns_of
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import Faults, Place, refusal, some
from railloop.schemas.fields import Locator, nowhere
from railloop.schemas.modes import RAIL_MODES, Mode
from railloop.schemas.timetable import Call, Course, Timetable


def read_gtfs(
    path: Path,
    day: date | None,
    modes: Collection[Mode] = RAIL_MODES,
    locate: Locator = nowhere,
    *,
    all_days: bool = False,
) -> Timetable:
    """The trips of one service day. `locate` gives the place where the day and the modes were set.

    Without a day, the feed must have a single service, unless `all_days` asks for all trips together.
    """
    feed = Feed(path)
    with Faults() as faults:
        transfers = transfer_rows(feed, faults)
        stops = FeedStops(feed)
        trips = read_trips(feed, stops.by_id, day, modes, locate, faults)
        services = {trip.service for trip in trips}
        one_day = day is not None or len(services) == 1
        if not one_day and not all_days:
            busy = Calendar(feed).busy_day([trip.service for trip in trips])
            remedy = f"choose a day with a line such as date = {busy}"
            raise refusal(locate(("timetable",)), f"{path} has {len(services)} services; {remedy}")
        stations, station_of = stops.grouped(
            {time.stop for trip in trips for time in trip.stop_times}, faults
        )
        courses, blocks = _courses(feed, trips, _distances(feed, trips, stops, faults), station_of, faults)
    if not courses:
        raise refusal(feed.place("stop_times.txt"), "no trip calls at two stations")
    transfer_times, connections, same_vehicle = read_transfers(feed, transfers, courses, station_of)
    turns, notes = turns_of(blocks.values(), same_vehicle) if one_day else ((), [])
    ordered = tuple(sorted(courses.values(), key=lambda course: (course.start_s, course.id)))
    return Timetable(stations, ordered, connections, turns, transfer_times, (*feed.notes, *notes))


def _distances(
    feed: Feed, trips: list[Trip], stops: FeedStops, faults: Faults
) -> dict[str, list[float | None]]:
    """For each trip, the distance to each stop from the one before."""
    marked: dict[str, Marked] = {
        trip.id: [(stops.by_id[time.stop], time.travelled) for time in trip.stop_times] for trip in trips
    }
    # Feeds that merge several operators mix units, so each route has its own.
    by_route: dict[str, list[Marked]] = {}
    for trip in trips:
        by_route.setdefault(trip.route, []).append(marked[trip.id])
    units_m = {route: unit_m(members) for route, members in by_route.items()}
    shapes = Shapes(
        feed, {trip.shape for trip in trips if trip.shape and units_m[trip.route] is None}, faults
    )
    return {
        trip.id: hops_m(marked[trip.id], scale_m)
        if (scale_m := units_m[trip.route])
        else hops_m([(stop, shapes.along_m(trip.shape, stop)) for stop, _ in marked[trip.id]], 1)
        for trip in trips
    }


def _courses(
    feed: Feed,
    trips: list[Trip],
    distances: Mapping[str, list[float | None]],
    station_of: Mapping[str, str],
    faults: Faults,
) -> tuple[dict[str, Course], dict[str, list[Course]]]:
    """The courses by id, and those of each vehicle block."""
    courses: dict[str, Course] = {}
    blocks: dict[str, list[Course]] = {}
    too_short = []
    divided = {station for stop, station in station_of.items() if stop != station}
    for trip in (each for each in trips if each.is_whole):
        calls, places = _calls(trip, distances[trip.id], station_of, divided)
        if len(calls) < 2:
            too_short.append(trip.id)
        elif has_usable_times(trip.id, calls, places.__getitem__, faults):
            course = Course(trip.id, tuple(calls), trip.line, trip.mode)
            repeats = [_repeated(course, start_s) for start_s in trip.starts_s]
            courses.update((each.id, each) for each in repeats or [course])
            if trip.block and not repeats:
                blocks.setdefault(trip.block, []).append(course)
    if too_short:
        feed.notes.append(
            f"{len(too_short)} trips with fewer than two stops were left out ({some(too_short)})."
        )
    return courses, blocks


def _calls(
    trip: Trip, distances_m: list[float | None], station_of: Mapping[str, str], divided: set[str]
) -> tuple[list[Call], list[Place]]:
    """In the `divided` stations, which have several stops, a call's track is its stop."""
    calls: list[Call] = []
    places: list[Place] = []
    for time, distance_m in zip(trip.stop_times, distances_m, strict=False):
        call = Call(
            station_of[time.stop],
            time.arrival_s,
            time.departure_s,
            # Feeds list timing points as stops that nobody may use, with no time to stand there.
            stops=time.boarding or time.alighting or time.arrival_s != time.departure_s,
            boarding=time.boarding,
            alighting=time.alighting,
            track=time.stop if station_of[time.stop] in divided else None,
            distance_m=distance_m,
        )
        places += [time.place] * (not calls or calls[-1].station != call.station)
        calls.append(call)
    return joined_calls(calls), places


def _repeated(course: Course, start_s: float) -> Course:
    calls = tuple(call.shifted(start_s - course.start_s) for call in course.calls)
    return replace(course, id=f"{course.id}@{format_clock(start_s)}", calls=calls)
