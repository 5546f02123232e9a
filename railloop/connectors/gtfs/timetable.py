"""Turns a feed into a timetable."""

from collections.abc import Collection, Mapping
from contextlib import nullcontext
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

from railloop.connectors.calls import has_usable_times, joined_calls
from railloop.connectors.coupled_trips import with_trains_coupled
from railloop.connectors.earlier_days import rest_of
from railloop.connectors.faulty_courses import FaultyCourses
from railloop.connectors.gtfs.calendar import Calendar
from railloop.connectors.gtfs.distances import Marked, Shapes, hops_m, unit_m
from railloop.connectors.gtfs.feed import Feed
from railloop.connectors.gtfs.stations import FeedStops
from railloop.connectors.gtfs.transfers import Transfers, transfer_rows
from railloop.connectors.gtfs.trips import Trip, read_trips
from railloop.connectors.gtfs.walks import LEAVING_S, NEARBY_M, WALKING_MS, nearby, pathway_rules, walk_s
from railloop.connectors.turns import turns_of
from railloop.schemas.clock import DAY_S, format_clock
from railloop.schemas.errors import Faults, Place, refusal, some
from railloop.schemas.fields import Locator, nowhere
from railloop.schemas.modes import RAIL_MODES, Mode
from railloop.schemas.timetable import Call, Course, Station, Timetable, TransferTime

_NIGHT_BREAK_S = 3600


def read_gtfs(
    path: Path,
    day: date | None,
    modes: Collection[Mode] = RAIL_MODES,
    locate: Locator = nowhere,
    *,
    all_days: bool = False,
    skip_faulty: bool = False,
) -> Timetable:
    """The trips of one service day. `locate` gives the place where the day and the modes were set.

    Without a day, the feed must have a single service, unless `all_days` asks for all trips together.
    """
    feed = Feed(path)
    with Faults() as faults:
        rows = transfer_rows(feed, faults)
        stops = FeedStops(feed)
        faulty = FaultyCourses(faults, skip=skip_faulty)
        trips = read_trips(feed, stops.by_id, day, modes, locate, faulty)
        services = {trip.service for trip in trips}
        one_day = day is not None or len(services) == 1
        if not one_day and not all_days:
            busy = Calendar(feed).busy_day([trip.service for trip in trips])
            remedy = f"choose a day with a line such as date = {busy}"
            raise refusal(locate(("timetable",)), f"{path} has {len(services)} services; {remedy}")
        stations, station_of = stops.grouped(
            {time.stop for trip in trips for time in trip.stop_times}, faults
        )
        courses, trip_of = _courses(feed, trips, _distances(feed, trips, stops, faults), station_of, faulty)
    feed.notes += faulty.notes
    if day is not None:
        courses, trip_of = _of_the_day(feed, day, courses, trip_of)
    if not courses:
        raise refusal(feed.place("stop_times.txt"), "no trip calls at two stations")
    by_id = {station.id: station for station in stations}
    transfers = Transfers(courses, trip_of, by_id, station_of)
    transfers.read(rows, feed.notes)
    _add_walks(feed, transfers, stops, by_id, station_of, courses)
    blocks: dict[tuple[str, bool], list[Course]] = {}
    for name, trip in trip_of.items():
        if trip.block and not trip.starts_s:
            blocks.setdefault((trip.block, name == trip.id), []).append(courses[name])
    turns, notes = (
        turns_of(blocks.values(), transfers.same_vehicle, transfers.stays_aboard) if one_day else ((), [])
    )
    timetable = Timetable(
        stations,
        tuple(sorted(courses.values(), key=lambda course: (course.start_s, course.id))),
        tuple(dict.fromkeys(transfers.connections)),
        turns,
        tuple(transfers.times.values()),
        (*feed.notes, *notes),
        transfer_rules=tuple(transfers.rules),
    )
    return with_trains_coupled(timetable) if one_day else timetable


def _of_the_day(
    feed: Feed, day: date, courses: Mapping[str, Course], trip_of: Mapping[str, Trip]
) -> tuple[dict[str, Course], dict[str, Trip]]:
    """The day's own courses, and from midnight on those of the day before, if the service runs through the night."""
    kept = {name: course for name, course in courses.items() if trip_of[name].runs_on_the_day}
    trips = {name: trip_of[name] for name in kept}
    nightly = [course for name, course in courses.items() if trip_of[name].runs_the_day_before]
    first_s = min((course.start_s for course in kept.values()), default=0)
    if all(course.end_s - DAY_S < first_s - _NIGHT_BREAK_S for course in nightly):
        return kept, trips
    own = len(kept)
    for course in nightly:
        if rest := rest_of(course, DAY_S, f"@{day - timedelta(1)}"):
            kept[rest.id], trips[rest.id] = rest, trip_of[course.id]
    if len(kept) > own:
        feed.notes.append(
            f"{len(kept) - own} trips of the day before run on after midnight, and were kept from then on."
        )
    return kept, trips


def _add_walks(
    feed: Feed,
    transfers: Transfers,
    stops: FeedStops,
    stations: Mapping[str, Station],
    station_of: Mapping[str, str],
    courses: Mapping[str, Course],
) -> None:
    """Whatever transfers.txt says wins over them."""
    platforms = {track for tracks in transfers.tracks.values() for track in tracks}
    transfers.rules[:0] = (
        rule
        for rule in pathway_rules(feed, stops, station_of, platforms)
        if (rule.arriving.station, rule.leaving.station) not in transfers.times
    )
    walks = [pair for pair in nearby(stations, courses.values()) if pair not in transfers.times]
    transfers.times.update(
        (pair, TransferTime(*pair, walk_s(*map(stations.__getitem__, pair)))) for pair in walks
    )
    if walks:
        feed.notes.append(
            f"Passengers may walk between stations within {NEARBY_M} m ({some([' and '.join(pair) for pair in walks])}), "
            f"in {LEAVING_S} s plus the distance at {WALKING_MS} m/s."
        )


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
    faulty: FaultyCourses,
) -> tuple[dict[str, Course], dict[str, Trip]]:
    """The courses by id, and the trip of each."""
    courses: dict[str, Course] = {}
    trip_of: dict[str, Trip] = {}
    too_short = []
    divided = {station for stop, station in station_of.items() if stop != station}
    for trip in (each for each in trips if each.is_whole):
        calls, places = _calls(trip, distances[trip.id], station_of, divided)
        if len(calls) < 2:
            too_short.append(trip.id)
            continue
        with faulty.reading(trip.id) if trip.runs_on_the_day else nullcontext(Faults()) as faults:
            if has_usable_times(trip.id, calls, places.__getitem__, faults):
                course = Course(trip.id, tuple(calls), trip.line, trip.mode)
                for each in [_repeated(course, start_s) for start_s in trip.starts_s] or [course]:
                    courses[each.id], trip_of[each.id] = each, trip
    if too_short:
        feed.notes.append(
            f"{len(too_short)} trips with fewer than two stops were left out ({some(too_short)})."
        )
    return courses, trip_of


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
