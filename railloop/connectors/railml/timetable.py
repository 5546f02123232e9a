"""The trains of a railML 2 file."""

import re
from dataclasses import replace
from pathlib import Path

from railloop.connectors.calls import has_usable_times, joined_calls, past_midnight
from railloop.connectors.gathering import noting
from railloop.connectors.railml.document import read_root
from railloop.connectors.railml.rolling_stock import formations_in
from railloop.connectors.xml import Attributes, Element, place_of
from railloop.schemas.clock import DAY_S, parse_clock
from railloop.schemas.errors import Faults, refusal, some
from railloop.schemas.timetable import Call, Course, Station, Timetable

_SCOPES = ("scheduled", "published", "calculated")
_DURATION = re.compile(r"PT(?:(\d{1,3})H)?(?:(\d{1,5})M)?(?:(\d{1,7}(?:\.\d+)?)S)?")
_MOST_DAYS = 40
_ZONE = re.compile(r"(Z|[+-]\d\d:\d\d)$")


def read_railml(path: Path) -> Timetable:
    """A course for each train, made of its train parts, and for each part that no train names."""
    root, notes = read_root(path)
    with Faults() as faults:
        reader = _RailmlReader(root, path, faults)
        courses, left_out = reader.courses()
    if not courses:
        raise refusal(place_of(root, path), "there is no train with two stations and a time")
    if root.find(".//{*}times[@scope='actual']") is not None:
        notes += ("The actual times were not read; to replay them, give them as a table.",)
    if left_out:
        notes += (f"{len(left_out)} trains with one station or no time were left out ({some(left_out)}).",)
    if len({each.get("ref") for each in root.iterfind(".//{*}operatingPeriodRef")}) > 1:
        notes += ("Operating periods were not read: every train runs on the one day.",)
    stations = {station.id: station for station in reader.stations.values()}
    if shared := sorted(
        {each.id for each in reader.stations.values() if each.name != stations[each.id].name}
    ):
        notes += (f"Points with one code and different names were taken for one station ({some(shared)}).",)
    return Timetable(
        tuple(stations.values()),
        tuple(courses.values()),
        notes=notes,
        vehicle_types=tuple(reader.formations.values()),
    )


class _RailmlReader:
    def __init__(self, root: Element, path: Path, faults: Faults) -> None:
        self._root, self._path, self._faults = root, path, faults
        self._read = Attributes(path)
        points = self._read.by_id(root.iterfind(".//{*}ocp"), "point", faults)
        self.stations = {name: _station(point) for name, point in points.items()}
        self.formations = formations_in(root, self._read, faults)

    def courses(self) -> tuple[dict[str, Course], list[str]]:
        """The courses by id, and the trains that are too short to be one."""
        courses: dict[str, Course] = {}
        left_out = []
        for owner, parts in self._runs():
            entries = [entry for part in parts for entry in part.iterfind("{*}ocpsTT/{*}ocpTT")]
            calls = []
            for entry in entries:
                with noting(self._faults):
                    calls.append(self._call(entry))
            if len(calls) < len(entries):
                continue
            number = owner.get("trainNumber") or parts[0].get("trainNumber")
            name = number if number and number not in courses else self._read.text(owner, "id")
            calls = past_midnight(calls)
            if len({call.station for call in calls}) < 2 or all(call.time_s is None for call in calls):
                left_out.append(name)
                continue
            calls[0] = replace(calls[0], departure_s=calls[0].time_s)
            places = [place_of(entry, self._path) for entry in entries]
            if name in courses:
                text = (
                    f"{name!r} is both this train's id and another's name; give it a trainNumber of its own"
                )
                self._faults.add(place_of(owner, self._path), text)
            elif has_usable_times(name, calls, places.__getitem__, self._faults):
                formation = parts[0].find("{*}formationTT")
                kind = None if formation is None else self.formations.get(formation.get("formationRef", ""))
                courses[name] = Course(name, tuple(joined_calls(calls)), vehicle_type=kind.id if kind else "")
        return courses, left_out

    def _runs(self) -> list[tuple[Element, list[Element]]]:
        """Each train with its parts, and each part that no train names with itself."""
        read, find, faults = self._read, self._root.iterfind, self._faults
        parts = read.by_id(find("{*}timetable/{*}trainParts/{*}trainPart"), "train part", faults)
        trains = find("{*}timetable/{*}trains/{*}train")
        operational = (each for each in trains if each.get("type", "operational") == "operational")
        runs = []
        coupled: set[str] = set()
        for train in read.by_id(operational, "train", faults).values():
            with noting(faults):
                sequences = sorted(
                    train.iterfind("{*}trainPartSequence"), key=lambda each: read.number(each, "sequence")
                )
                references = [
                    [read.known(ref, "ref", parts) for ref in each.iterfind("{*}trainPartRef")]
                    for each in sequences
                ]
                coupled.update(name for names in references for name in names)
                runs += [(train, [parts[names[0]] for names in references if names])] * any(references)
        return runs + [(part, [part]) for name, part in parts.items() if name not in coupled]

    def _call(self, entry: Element) -> Call:
        scopes = {times.get("scope"): times for times in entry.iterfind("{*}times")}
        times = next((scopes[scope] for scope in _SCOPES if scope in scopes), None)
        stop = entry.find("{*}stopDescription")
        usage = (
            "both"
            if stop is None
            else "none"
            if stop.get("commercial") == "false"
            else stop.get("onOff", "both")
        )
        return Call(
            self.stations[self._read.known(entry, "ocpRef", self.stations)].id,
            self._time_s(times, "arrival"),
            self._time_s(times, "departure"),
            stops=entry.get("ocpType") != "pass",
            min_dwell_s=self._least_dwell_s(entry.find("{*}stopDescription/{*}stopTimes")),
            boarding=usage in ("both", "on"),
            alighting=usage in ("both", "off"),
            track=entry.get("trackInfo"),
        )

    def _time_s(self, times: Element | None, name: str) -> float | None:
        if times is None or not times.get(name):
            return None
        try:
            days = (
                self._read.number(times, f"{name}Day", -_MOST_DAYS, _MOST_DAYS)
                if times.get(f"{name}Day")
                else 0
            )
            return parse_clock(_ZONE.sub("", times.get(name, ""))) + DAY_S * days
        except ValueError as error:
            raise refusal(place_of(times, self._path), str(error)) from None

    def _least_dwell_s(self, stop_times: Element | None) -> float | None:
        if stop_times is None or (text := stop_times.get("minimalTime")) is None:
            return None
        match = _DURATION.fullmatch(text)
        if match is None:
            raise refusal(
                place_of(stop_times, self._path), f"{text!r} is not a duration; write it like PT45S"
            )
        return sum(
            float(amount or 0) * unit_s for amount, unit_s in zip(match.groups(), (3600, 60, 1), strict=True)
        )


def _station(ocp: Element) -> Station:
    """OpenTrack puts the code into `name` too, and the readable name into `description`."""
    code = ocp.get("code") or ocp.get("abbrevation") or ocp.get("id", "")
    name = ocp.get("name", "")
    return Station(code, ocp.get("description", "") if name in ("", code) else name)
