"""The trips of a feed that run on a date, with their stop times and frequencies."""

import math
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cache
from typing import NamedTuple

from railloop.connectors.faulty_courses import FaultyCourses
from railloop.connectors.gathering import define, noting
from railloop.connectors.gtfs.calendar import Calendar
from railloop.connectors.gtfs.feed import Feed, number
from railloop.schemas.clock import DAY_S, parse_clock
from railloop.schemas.errors import Faults, InputError, Place, did_you_mean, refusal, some
from railloop.schemas.fields import Locator
from railloop.schemas.modes import RAIL_MODES, Mode

_BASIC_MODES: dict[int, Mode] = {
    0: "tram", 1: "metro", 2: "rail", 3: "bus", 4: "ferry", 5: "cable", 6: "cable", 7: "funicular",
    11: "bus", 12: "monorail", 405: "monorail",
}  # fmt: skip
_EXTENDED_MODES: dict[int, Mode] = {
    1: "rail", 2: "bus", 3: "rail", 4: "metro", 5: "metro", 6: "metro", 7: "bus", 8: "bus", 9: "tram",
    10: "ferry", 12: "ferry", 13: "cable", 14: "funicular",
}  # fmt: skip
_NOT_OFFERED = "1"
_MOST_REPEATS = 20_000


class StopTime(NamedTuple):
    sequence: float
    place: Place
    stop: str
    arrival_s: float | None
    departure_s: float | None
    boarding: bool
    alighting: bool
    travelled: float | None


@dataclass
class Trip:
    """`starts_s` is empty unless frequencies.txt repeats the trip. One with a faulty stop time is not whole."""

    id: str
    route: str
    line: str
    mode: Mode
    service: str
    block: str
    shape: str
    stop_times: list[StopTime] = field(default_factory=list)
    starts_s: list[float] = field(default_factory=list)
    is_whole: bool = True
    runs_on_the_day: bool = True
    runs_the_day_before: bool = False


def read_trips(
    feed: Feed,
    stops: Collection[str],
    day: date | None,
    modes: Collection[Mode],
    locate: Locator,
    faulty: FaultyCourses,
) -> list[Trip]:
    """The trips of these modes on the day and the night before it, or on any day. `locate` places the day and the modes.

    Faults in what decides which trips run are raised. Those in the trips' own rows go to `faulty`.
    """
    every_trip = _all_trips(feed, modes)
    trips = [trip for trip in every_trip.values() if trip.mode in modes]
    if not trips:
        present = sorted({trip.mode for trip in every_trip.values()})
        remedy = f"set timetable.modes = {present}" if present else "it has no trips at all"
        raise refusal(locate(("timetable", "modes")), f"{feed.path} has no {' or '.join(modes)}; {remedy}")
    if len(trips) < len(every_trip):
        others = sorted({trip.mode for trip in every_trip.values()} - set(modes))
        feed.notes.append(f"Trips of other modes ({', '.join(others)}) were left out.")
    if day is not None:
        trips = _running_on(day, trips, feed, locate)
    chosen = {trip.id: trip for trip in trips}
    _add_stop_times(feed, chosen, every_trip, stops, faulty)
    _add_frequencies(feed, chosen, faulty)
    return [trip for trip in trips if trip.runs_on_the_day or _runs_after_midnight(trip)]


def _runs_after_midnight(trip: Trip) -> bool:
    times_s = [time.departure_s for time in trip.stop_times if time.departure_s is not None]
    return bool(times_s) and max(trip.starts_s, default=times_s[0]) + times_s[-1] - times_s[0] >= DAY_S


def _routes(feed: Feed, modes: Collection[Mode]) -> dict[str, tuple[str, Mode]]:
    """The line and the mode of each. One may be there twice if neither is of these modes."""
    routes: dict[str, tuple[str, Mode]] = {}
    rows = feed.rows("routes.txt", ("route_id", "route_type"), ("route_short_name", "route_long_name"))
    with Faults() as faults:
        for place, (route, kind, short, long) in rows:
            with noting(faults):
                code = int(number(kind, "route_type", place))
                mode = _BASIC_MODES.get(code) or _EXTENDED_MODES.get(code // 100, "other")
                if route not in routes or mode in modes or routes[route][1] in modes:
                    define(routes, route, (short or long or route, mode), "route", place)
    return routes


def _all_trips(feed: Feed, modes: Collection[Mode]) -> dict[str, Trip]:
    routes = _routes(feed, modes)
    trips: dict[str, Trip] = {}
    rows = feed.rows("trips.txt", ("trip_id", "route_id", "service_id"), ("block_id", "shape_id"))
    with Faults() as faults:
        for place, (trip, route, service, block, shape) in rows:
            if route not in routes:
                faults.add(place, f"unknown route {route!r}{did_you_mean(route, routes)}")
            elif trip in trips:
                faults.add(place, f"trip {trip!r} is there twice; rename one")
            else:
                trips[trip] = Trip(trip, route, *routes[route], service, block, shape)
    return trips


def _running_on(day: date, trips: list[Trip], feed: Feed, locate: Locator) -> list[Trip]:
    calendar = Calendar(feed)
    services = {trip.service for trip in trips}
    if unknown := sorted(service for service in services if service not in calendar):
        feed.notes.append(f"Services that no calendar defines were taken not to run ({some(unknown)}).")
    day_before = max(day, date.min + timedelta(1)) - timedelta(1)
    for trip in trips:
        trip.runs_on_the_day, trip.runs_the_day_before = (
            calendar.runs(trip.service, each) for each in (day, day_before)
        )
    if not any(trip.runs_on_the_day for trip in trips):
        of_trains = {trip.service for trip in trips if trip.mode in RAIL_MODES}
        nearest = calendar.nearest_day(of_trains or services, day)
        remedy = f"the nearest date with trains is {nearest}" if nearest else "its calendar has no dates"
        raise refusal(locate(("timetable", "date")), f"no train of {feed.path} runs on {day}; {remedy}")
    return [trip for trip in trips if trip.runs_on_the_day or trip.runs_the_day_before]


def _add_stop_times(
    feed: Feed,
    trips: dict[str, Trip],
    known_trips: Collection[str],
    stops: Collection[str],
    faulty: FaultyCourses,
) -> None:
    required = ("trip_id", "stop_id", "stop_sequence", "arrival_time", "departure_time")
    optional = ("pickup_type", "drop_off_type", "shape_dist_traveled")
    clock = cache(lambda cell: parse_clock(cell) if cell else None)
    reported: set[tuple[str, str]] = set()

    def spoil(trip: str, place: Place, text: str) -> None:
        if trip in trips:
            trips[trip].is_whole = False
        if trip not in trips or trips[trip].runs_on_the_day:
            with faulty.reading(trip) as faults:
                faults.add(place, text)

    def unknown(trip: str, kind: str, name: str, valid: Collection[str], place: Place) -> None:
        """A refusal tells of each name once."""
        if (kind, name) not in reported or faulty.skips:
            hint = did_you_mean(name, valid) if len(reported) < 20 and not faulty.skips else ""
            spoil(trip, place, f"unknown {kind} {name!r}{hint}")
        if trip not in trips or trips[trip].runs_on_the_day:
            reported.add((kind, name))

    for place, cells in feed.rows("stop_times.txt", required, optional):
        trip, stop, sequence, arrival, departure, pickup, drop_off, travelled = cells
        if trip not in trips:
            if trip not in known_trips:
                unknown(trip, "trip", trip, known_trips, place)
        elif stop not in stops:
            unknown(trip, "stop", stop, stops, place)
            trips[trip].is_whole = False
        else:
            try:
                times = clock(arrival or departure), clock(departure or arrival)
                order = number(sequence, "stop_sequence", place)
                along = number(travelled, "shape_dist_traveled", place) if travelled else None
            except (ValueError, InputError) as error:  # `noting` would slow the feed's longest file
                spoil(trip, place, error.faults[0].text if isinstance(error, InputError) else str(error))
                continue
            offers = pickup != _NOT_OFFERED, drop_off != _NOT_OFFERED
            trips[trip].stop_times.append(StopTime(order, place, stop, *times, *offers, along))
    for chosen in trips.values():
        chosen.stop_times.sort(key=lambda stop_time: stop_time.sequence)


def _add_frequencies(feed: Feed, trips: dict[str, Trip], faulty: FaultyCourses) -> None:
    columns = ("trip_id", "start_time", "end_time", "headway_secs")
    for place, (trip, *cells) in feed.rows("frequencies.txt", columns, needed=False):
        if trip in trips:
            was_whole, trips[trip].is_whole = trips[trip].is_whole, False
            with faulty.reading(trip):
                trips[trip].starts_s += _starts_s(place, *cells)
                trips[trip].is_whole = was_whole


def _starts_s(place: Place, start: str, end: str, headway: str) -> list[float]:
    try:
        start_s, end_s = parse_clock(start), parse_clock(end)
    except ValueError as error:
        raise refusal(place, str(error)) from None
    headway_s = number(headway, "headway_secs", place)
    if headway_s < 1 or not 0 <= end_s - start_s <= _MOST_REPEATS * headway_s:
        raise refusal(place, f"every {headway} s from {start} to {end} is no frequency; correct it")
    return [
        start_s + repeat * headway_s for repeat in range(max(1, math.ceil((end_s - start_s) / headway_s)))
    ]
