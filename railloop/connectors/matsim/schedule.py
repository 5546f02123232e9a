"""Transit schedules, versions 1 and 2."""

import math
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path
from statistics import median

from railloop.connectors.calls import has_usable_times, joined_calls
from railloop.connectors.gathering import noting
from railloop.connectors.matsim.values import TimedAttributes
from railloop.connectors.stations import group_stops, shortest_first
from railloop.connectors.turns import turns_of
from railloop.connectors.xml import Element, place_of, read_xml
from railloop.schemas.errors import Faults, Place, did_you_mean, refusal, some
from railloop.schemas.modes import RAIL_MODES, Mode
from railloop.schemas.schedule import Departure, Facility, Profile, Schedule
from railloop.schemas.timetable import Call, Course, Station, Timetable, TransferTime, VehicleType

# The mode is free text. `pt` is what scenarios without modes call their trains.
_MODES: dict[str, Mode] = {
    "rail": "rail", "train": "rail", "pt": "rail", "railway": "rail", "suburban railway": "rail",
    "subway": "metro", "metro": "metro", "underground": "metro", "tram": "tram", "light_rail": "tram",
    "monorail": "monorail", "funicular": "funicular", "cable car": "cable", "gondola": "cable",
    "bus": "bus", "coach": "bus", "trolleybus": "bus", "ferry": "ferry", "ship": "ferry",
}  # fmt: skip
_WEB_MERCATOR = "EPSG:3857", "EPSG:3785", "EPSG:900913"  # which stretches lengths away from the equator
_EQUATOR_RADIUS_M = 6_378_137


def read_schedule(path: Path) -> Schedule:
    root, notes = read_xml(path)
    if root.tag != "transitSchedule":
        raise refusal(place_of(root, path), f"<{root.tag}> is not the root of a MATSim transit schedule")
    return _ScheduleReader(root, path, list(notes)).read()


def _mode(route: Element) -> Mode:
    return _MODES.get((route.findtext("transportMode") or "").strip().casefold(), "other")


class _ScheduleReader:
    def __init__(self, root: Element, path: Path, notes: list[str]) -> None:
        self._root, self._path, self._notes = root, path, notes
        self._read = TimedAttributes(path)
        self._routes = [
            (self._read.text(line, "id"), route)
            for line in root.iterchildren("transitLine")
            for route in line.iterchildren("transitRoute")
        ]

    def read(self) -> Schedule:
        found: dict[tuple[str, str, str], tuple[Profile, Element, float]] = {}
        with Faults() as faults:
            stations, facilities = self._stations(faults)
            transfers = self._transfers(facilities, faults)
            for line, route in self._routes:
                profile = self._profile(line, route, facilities, faults)
                for element in route.iterfind("departures/departure"):
                    with noting(faults):
                        key = line, profile.id, self._read.text(element, "id")
                        if key in found:
                            text = f"route {profile.id!r} has the departure {key[2]!r} twice; rename one"
                            faults.add(place_of(element, self._path), text)
                        found[key] = profile, element, self._start_s(element)
        uses = Counter(name for _, _, name in found)
        course_of = {key: key[2] if uses[key[2]] == 1 else "/".join(key) for key in found}
        departures = tuple(
            Departure(course_of[key], profile, key[2], start_s, element.get("vehicleRefId", ""))
            for key, (profile, element, start_s) in found.items()
        )
        if lone := [departure.course for departure in departures if len(departure.profile.calls) < 2]:
            self._notes.append(
                f"{len(lone)} departures with fewer than two stops are no courses ({some(lone)})."
            )
        chains = []
        with Faults() as faults:
            for key, (_, element, _) in found.items():
                for chain in element.iterchildren("chainedDeparture"):
                    with noting(faults):
                        chains.append((course_of[key], self._chained(chain, key, course_of)))
        return Schedule(stations, facilities, departures, tuple(chains), transfers, tuple(self._notes))

    def _start_s(self, departure: Element) -> float:
        time_s = self._read.seconds(departure, "departureTime")
        if time_s is None:
            raise refusal(place_of(departure, self._path), "<departure> has no departureTime; add it")
        return time_s

    def _chained(
        self, chain: Element, key: tuple[str, str, str], course_of: Mapping[tuple[str, str, str], str]
    ) -> str:
        target = (
            chain.get("toTransitLine", key[0]),
            chain.get("toTransitRoute", key[1]),
            chain.get("toDeparture", ""),
        )
        if target not in course_of:
            raise refusal(
                place_of(chain, self._path), f"there is no departure {'/'.join(target)!r} to chain to"
            )
        return course_of[target]

    def _stations(self, faults: Faults) -> tuple[tuple[Station, ...], dict[str, Facility]]:
        elements = self._read.by_id(self._root.iterfind("transitStops/stopFacility"), "stop", faults)
        places = {}
        for stop, element in elements.items():
            with noting(faults):
                places[stop] = self._read.number(element, "x"), self._read.number(element, "y")
        # Many files do not say what their coordinates are. No railway fits into 360 by 180 metres.
        in_degrees = all(abs(x) <= 180 and abs(y) <= 90 for x, y in places.values())
        is_placed = len(set(places.values())) > 1
        system = (
            self._root.findtext("attributes/attribute[@name='coordinateReferenceSystem']") or ""
        ).strip()
        if system.upper() in _WEB_MERCATOR and places:
            stretch = math.cosh(min(median(abs(y) for _, y in places.values()) / _EQUATOR_RADIUS_M, math.pi))
            places = {stop: (x / stretch, y / stretch) for stop, (x, y) in places.items()}
        elif system and not in_degrees:
            self._notes.append(f"The coordinates in {system} were taken to be true metres.")
        stops = {}
        for stop, element in elements.items():
            codes = (
                a.text
                for a in element.iterfind("attributes/attribute")
                if "code" in a.get("name", "").lower()
            )
            station = Station(stop, element.get("name", ""), tuple(code.strip() for code in codes if code))
            if is_placed and stop in places:
                x, y = places[stop]
                station = (
                    replace(station, latitude=y, longitude=x)
                    if in_degrees
                    else replace(station, plane_m=(x, y))
                )
            stops[stop] = station
        used: dict[str, bool] = {}
        for _, route in self._routes:
            is_rail = _mode(route) in RAIL_MODES
            for stop in (each.get("refId", "") for each in route.iter("stop")):
                used[stop] = is_rail or used.get(stop, False)
        rail_first = sorted(
            used.keys() & stops.keys(), key=lambda stop: (not used[stop], shortest_first(stop))
        )
        areas = {stop: element.get("stopAreaId", "") for stop, element in elements.items()}
        stations, station_of, notes = group_stops(stops, areas, rail_first)
        self._notes += notes
        return stations, {
            stop: Facility(stop, station_of[stop], e.get("linkRefId")) for stop, e in elements.items()
        }

    def _profile(
        self, line: str, route: Element, facilities: Mapping[str, Facility], faults: Faults
    ) -> Profile:
        name = self._read.text(route, "id")
        calls: list[Call] = []
        stops = route.findall("routeProfile/stop")
        for stop in stops:
            with noting(faults):
                calls.append(self._call(stop, facilities, is_first=stop is stops[0]))
        if len(calls) == len(stops) > 0:
            has_usable_times(f"{line}/{name}", calls, lambda call: place_of(stops[call], self._path), faults)
        return Profile(line, name, _mode(route), tuple(calls))

    def _call(self, stop: Element, facilities: Mapping[str, Facility], *, is_first: bool) -> Call:
        facility = self._read.text(stop, "refId")
        if facility not in facilities:
            text = f"unknown stop {facility!r}{did_you_mean(facility, facilities)}"
            raise refusal(place_of(stop, self._path), text)
        arrival_s = self._read.seconds(stop, "arrivalOffset")
        departure_s = self._read.seconds(stop, "departureOffset")
        return Call(
            facilities[facility].station,
            departure_s if arrival_s is None and not is_first else arrival_s,
            (arrival_s or 0) if departure_s is None and is_first else departure_s,
            min_dwell_s=self._read.seconds(stop, "minimumStopDuration"),
            boarding=stop.get("allowBoarding") != "false",
            alighting=stop.get("allowAlighting") != "false",
            track=facility,
        )

    def _transfers(self, facilities: Mapping[str, Facility], faults: Faults) -> tuple[TransferTime, ...]:
        """Where a station's facilities have different times, the longest is the one that always holds."""
        times_s: dict[tuple[str, str], float] = {}
        for relation in self._root.iterfind("minimalTransferTimes/relation"):
            start, end = (facilities.get(relation.get(key, "")) for key in ("fromStop", "toStop"))
            if start and end:
                pair = start.station, end.station
                with noting(faults):
                    time_s = self._read.seconds(relation, "transferTime") or 0
                    times_s[pair] = max(times_s.get(pair, 0), time_s)
        return tuple(TransferTime(*pair, time_s) for pair, time_s in times_s.items())


def timetable_of(
    schedule: Schedule, modes: Collection[str], vehicles: Mapping[str, VehicleType], modes_at: Place | None
) -> Timetable:
    """The departures of these modes, with a turn wherever a vehicle runs on."""
    courses: dict[str, Course] = {}
    blocks: dict[str, list[Course]] = {}
    for departure in schedule.departures:
        profile, vehicle = departure.profile, departure.vehicle
        calls = joined_calls(profile.calls) if profile.mode in modes else []
        if len(calls) > 1:
            times = tuple(call.shifted(departure.time_s) for call in calls)
            vehicle_type = vehicles[vehicle].id if vehicle in vehicles else ""
            course = courses[departure.course] = Course(
                departure.course, times, profile.line, profile.mode, vehicle_type
            )
            blocks.setdefault(vehicle or course.id, []).append(course)
    others = sorted({departure.profile.mode for departure in schedule.departures}.difference(modes))
    if not courses:
        remedy = f"set timetable.modes = {others}" if others else "it has no departure with two stations"
        raise refusal(modes_at, f"the schedule has no {' or '.join(modes)}; {remedy}")
    chained = [
        (courses[one], courses[other]) for one, other in schedule.chains if {one, other} <= courses.keys()
    ]
    turns, notes = turns_of(blocks.values(), chained)
    notes += [f"Departures of other modes ({', '.join(others)}) were left out."] * bool(others)
    return Timetable(
        schedule.stations,
        tuple(sorted(courses.values(), key=lambda course: (course.start_s, course.id))),
        turns=turns,
        transfer_times=schedule.transfer_times,
        notes=(*schedule.notes, *notes),
        vehicle_types=tuple(dict.fromkeys(vehicles.values())),
    )
