"""OpenTrack's timetable XML."""

import math
from collections import Counter
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path

from lxml import etree

from railloop.connectors.calls import has_usable_times, some
from railloop.connectors.xml import Element, place_of, read_xml, write_xml
from railloop.schemas.clock import DAY_S, format_clock, parse_clock, parse_time
from railloop.schemas.errors import Faults, did_you_mean, refusal
from railloop.schemas.timetable import Call, Course, Station, Timetable

_UNSET = "HH:MM:SS"
_TIME_TYPES = ("planned", "actual")
_CHILDREN = {
    "timetable": {"course"},
    "course": {"courseID", "timetableEntry"},
    "timetableEntry": {"stationID", "trackID", "arrivalTime", "departureTime", "waitTime"},
}


def read_timetable_xml(path: Path) -> Timetable:
    """The planned times of every course."""
    root, notes = read_xml(path)
    if root.tag != "timetable":
        raise refusal(place_of(root, path), f"<{root.tag}> is not the root of an OpenTrack timetable")
    courses: dict[str, Course] = {}
    too_short = []
    with Faults() as faults:
        reader = _Reader(path, faults)
        for element in root.iterchildren("course"):
            name = reader.text(element, "courseID")
            entries = list(element.iterchildren("timetableEntry"))
            calls = _past_midnight([reader.call(entry) for entry in entries])
            if name in courses:
                faults.add(place_of(element, path), f"course {name!r} is there twice; rename one")
            elif len(calls) < 2:
                too_short.append(name)
            elif not reader.failed:
                if calls[0].departure_s is None:
                    calls[0] = replace(calls[0], departure_s=calls[0].arrival_s)
                if has_usable_times(
                    name, calls, [place_of(entry, path) for entry in entries].__getitem__, faults
                ):
                    courses[name] = Course(name, tuple(calls))
            reader.failed = False
    if not courses:
        raise refusal(place_of(root, path), "there is no <course> with two entries or more")
    if too_short:
        notes += (f"{len(too_short)} courses with fewer than two entries were left out ({some(too_short)}).",)
    stations = dict.fromkeys(call.station for course in courses.values() for call in course.calls)
    return Timetable(tuple(map(Station, stations)), tuple(courses.values()), notes=notes + _unread(root))


class _Reader:
    """Reads the values of one file. `failed` tells that a value was replaced by a blank."""

    def __init__(self, path: Path, faults: Faults) -> None:
        self._path = path
        self._faults = faults
        self.failed = False

    def _fault(self, element: Element, text: str) -> None:
        self._faults.add(place_of(element, self._path), text)
        self.failed = True

    def text(self, parent: Element, tag: str) -> str:
        text = (parent.findtext(tag) or "").strip()
        if not text:
            self._fault(parent, f"<{parent.tag}> has no <{tag}>; add it")
        return text

    def call(self, entry: Element) -> Call:
        self._refuse_misspellings(entry)
        departure = _planned(entry, "departureTime")
        return Call(
            station=self.text(entry, "stationID"),
            arrival_s=self._time(_planned(entry, "arrivalTime")),
            departure_s=self._time(departure),
            stops=self._flag(entry, "stopInformation"),
            min_dwell_s=self._time(entry.find("waitTime")),
            waits_for_departure_time=departure is None or self._flag(departure, "useDepartureTime"),
            track=(entry.findtext("trackID") or "").strip() or None,
        )

    def _refuse_misspellings(self, entry: Element) -> None:
        """Unknown elements are passed over, so a misspelt time would be lost without a word."""
        for child in entry:
            known = _CHILDREN["timetableEntry"]
            if child.tag not in known and get_close_matches(child.tag, known, cutoff=0.85):
                self._fault(child, f"unknown element <{child.tag}>{did_you_mean(child.tag, known)}")
            elif child.tag in known and (kind := child.get("type", "planned")) not in _TIME_TYPES:
                self._fault(child, f"unknown type {kind!r}{did_you_mean(kind, _TIME_TYPES)}")

    def _flag(self, element: Element, name: str) -> bool:
        value = element.get(name, "yes").strip().lower()
        if value not in ("yes", "no"):
            self._fault(element, f"{name}={value!r} is not yes or no{did_you_mean(value, ('yes', 'no'))}")
        return value == "yes"

    def _time(self, element: Element | None) -> float | None:
        if element is None or element.get("valid") == "no":
            return None
        text = (element.text or "").strip()
        if text in ("", _UNSET):
            return None
        in_seconds = element.tag == "waitTime" or element.get("format") == "s"
        try:
            return parse_time(text) if in_seconds else parse_clock(text)
        except ValueError as error:
            self._fault(element, f"{text!r} is not a number of seconds" if in_seconds else str(error))
            return None


def _planned(entry: Element, tag: str) -> Element | None:
    return next(
        (child for child in entry.iterchildren(tag) if child.get("type", "planned") == "planned"), None
    )


def _past_midnight(calls: list[Call]) -> list[Call]:
    """Takes a fall of over half a day within a course as the next day."""
    latest_s = 0.0

    def unwrapped(time_s: float | None) -> float | None:
        nonlocal latest_s
        if time_s is None:
            return None
        latest_s = time_s + DAY_S * max(0, math.ceil((latest_s - time_s) / DAY_S - 0.5))
        return latest_s

    return [replace(c, arrival_s=unwrapped(c.arrival_s), departure_s=unwrapped(c.departure_s)) for c in calls]


def _unread(root: Element) -> tuple[str, ...]:
    """A note on the elements that hold something and are not interpreted."""
    tags = Counter(
        str(child.tag)
        for parent in root.iter(*_CHILDREN)
        for child in parent
        if child.tag not in _CHILDREN[parent.tag] and (child.text or "").strip() != "0"
    )
    listed = ", ".join(f"<{tag}> ({count})" for tag, count in tags.items())
    return (f"These elements of the timetable were not interpreted: {listed}.",) if tags else ()


def write_timetable_xml(timetable: Timetable, path: Path) -> None:
    """Writes the times as planned ones, to the second, which is how OpenTrack imports them."""
    root = etree.Element("timetable", title="OpenTrack timetable", application="railloop")
    for course in timetable.courses:
        element = etree.SubElement(root, "course")
        etree.SubElement(element, "courseID").text = course.id
        for call in course.calls:
            _write_call(call, element)
    write_xml(root, path)


def _write_call(call: Call, course: Element) -> None:
    entry = etree.SubElement(course, "timetableEntry", stopInformation=_yes_or_no(call.stops))
    etree.SubElement(entry, "stationID").text = call.station
    if call.track is not None:
        etree.SubElement(entry, "trackID").text = call.track
    waits = {"useDepartureTime": _yes_or_no(call.waits_for_departure_time)}
    for tag, time_s, more in (
        ("arrivalTime", call.arrival_s, {}),
        ("departureTime", call.departure_s, waits),
    ):
        time = etree.SubElement(entry, tag, {"format": "hh:mm:ss", "type": "planned", **more, "valid": "yes"})
        time.text = _UNSET if time_s is None else format_clock(time_s)
    if call.min_dwell_s is not None:
        etree.SubElement(entry, "waitTime", format="s").text = f"{call.min_dwell_s:g}"


def _yes_or_no(flag: bool) -> str:
    return "yes" if flag else "no"
