"""OpenTrack's timetable XML."""

from collections import Counter
from copy import deepcopy
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path

from lxml import etree

from railloop.connectors.calls import has_usable_times, past_midnight
from railloop.connectors.faulty_courses import FaultyCourses
from railloop.connectors.xml import Element, place_of, read_xml, write_xml
from railloop.schemas.clock import format_clock, parse_clock, parse_time
from railloop.schemas.errors import Faults, did_you_mean, refusal, some
from railloop.schemas.observation import ObservedCall
from railloop.schemas.timetable import Call, Course, Station, Timetable

_UNSET = "HH:MM:SS"
_TIME_TYPES = ("planned", "actual")
_ATTRIBUTES = {"stopInformation", "format", "type", "valid", "useDepartureTime"}
_CHILDREN = {
    "timetable": {"course"},
    "course": {"courseID", "timetableEntry"},
    "timetableEntry": {"stationID", "trackID", "arrivalTime", "departureTime", "waitTime"},
}


def read_timetable_xml(path: Path, *, skip_faulty: bool = False) -> Timetable:
    """The planned times of every course."""
    root, notes = read_xml(path)
    if root.tag != "timetable":
        raise refusal(place_of(root, path), f"<{root.tag}> is not the root of an OpenTrack timetable")
    courses: dict[str, Course] = {}
    too_short = []
    with Faults() as faults:
        faulty = FaultyCourses(faults, skip=skip_faulty)
        for element in root.iterchildren("course"):
            name = (element.findtext("courseID") or "").strip()
            with faulty.reading(name or f"line {element.sourceline}"):
                course = _course(element, path)
                if name in courses:
                    raise refusal(place_of(element, path), f"course {name!r} is there twice; rename one")
                if course is None:
                    too_short.append(name)
                else:
                    courses[name] = course
    if not courses:
        text = "there is no <course> with two entries or more"
        raise refusal(place_of(root, path), ". ".join([text, *faulty.notes]))
    if too_short:
        notes += (f"{len(too_short)} courses with fewer than two entries were left out ({some(too_short)}).",)
    stations = dict.fromkeys(call.station for course in courses.values() for call in course.calls)
    return Timetable(
        tuple(map(Station, stations)),
        tuple(courses.values()),
        notes=(*notes, *faulty.notes, *_not_interpreted(root), *_day_offsets(root)),
        unread=_shell(root, "course"),
    )


def _course(element: Element, path: Path) -> Course | None:
    """None if it has fewer than two entries."""
    entries = list(element.iterchildren("timetableEntry"))
    with Faults() as faults:
        reader = _Reader(path, faults)
        name = reader.text(element, "courseID")
        calls = past_midnight([reader.call(entry) for entry in entries])
    if len(calls) < 2:
        return None
    calls[0] = replace(calls[0], departure_s=calls[0].time_s)
    with Faults() as faults:
        has_usable_times(name, calls, lambda index: place_of(entries[index], path), faults)
    return Course(name, tuple(calls), unread=_shell(element, *_CHILDREN["course"]))


class _Reader:
    """Reads the values of one file. A wrong one is added to the faults, and read as a blank."""

    def __init__(self, path: Path, faults: Faults) -> None:
        self._path = path
        self._faults = faults

    def _fault(self, element: Element, text: str) -> None:
        self._faults.add(place_of(element, self._path), text)

    def text(self, parent: Element, tag: str) -> str:
        text = (parent.findtext(tag) or "").strip()
        if not text:
            self._fault(parent, f"<{parent.tag}> has no <{tag}>; add it")
        return text

    def call(self, entry: Element, kind: str = "planned") -> Call:
        self._refuse_misspellings(entry)
        departure = _of_type(entry, "departureTime", kind)
        return Call(
            station=self.text(entry, "stationID"),
            arrival_s=self._time(_of_type(entry, "arrivalTime", kind)),
            departure_s=self._time(departure),
            stops=self._flag(entry, "stopInformation"),
            min_dwell_s=self._time(entry.find("waitTime")),
            waits_for_departure_time=departure is None or self._flag(departure, "useDepartureTime"),
            track=(entry.findtext("trackID") or "").strip() or None,
            unread=etree.tostring(entry, encoding="unicode", with_tail=False) if _holds_more(entry) else "",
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


def _holds_more(entry: Element) -> bool:
    known = _CHILDREN["timetableEntry"]
    return any(
        set(each.keys()) - _ATTRIBUTES or each.get("type") == "actual" for each in entry.iter()
    ) or any(child.tag not in known or len(child) for child in entry)


def _of_type(entry: Element, tag: str, kind: str) -> Element | None:
    return next((child for child in entry.iterchildren(tag) if child.get("type", "planned") == kind), None)


def _not_interpreted(root: Element) -> tuple[str, ...]:
    """A note on the elements that hold something and are not interpreted."""
    tags = Counter(
        str(child.tag)
        for parent in root.iter(*_CHILDREN)
        for child in parent
        if child.tag not in _CHILDREN[parent.tag] and (child.text or "").strip() != "0"
    )
    listed = ", ".join(f"<{tag}> ({count})" for tag, count in tags.items())
    return (f"These elements of the timetable were not interpreted: {listed}.",) if tags else ()


def _day_offsets(root: Element) -> tuple[str, ...]:
    """A note on the courses with a `dayOffset`. No export is known that shows what it counts from."""
    names = [
        (course.findtext("courseID") or "").strip()
        for course in root.iterchildren("course")
        if any(
            ((each.text or "") if each.tag == "dayOffset" else each.get("dayOffset", "")).strip()
            not in ("", "0")
            for each in course.iter()
        )
    ]
    if not names:
        return ()
    return (
        f"{len(names)} courses have a dayOffset, which was not interpreted ({some(names)}); "
        "write a time on the next day like 24:10:00.",
    )


def _shell(element: Element, *interpreted: str) -> str:
    """The element without these children, if anything else is left of it."""
    shell = etree.Element(element.tag, {str(name): str(value) for name, value in element.items()})
    shell.extend(deepcopy(child) for child in element if child.tag not in interpreted)
    return etree.tostring(shell, encoding="unicode") if len(shell) or shell.attrib else ""


def read_actual_times(path: Path) -> tuple[list[tuple[str, ObservedCall]], tuple[str, ...]]:
    """Every entry with its course, and notes. At a pass, the actual departure is the passing time."""
    root, notes = read_xml(path)
    with Faults() as faults:
        reader = _Reader(path, faults)
        rows = [
            (
                reader.text(course, "courseID"),
                ObservedCall(reader.call(entry), reader.call(entry, "actual"), place_of(entry, path)),
            )
            for course in root.iterchildren("course")
            for entry in course.iterchildren("timetableEntry")
        ]
    return rows, notes + _day_offsets(root)


def write_timetable_xml(timetable: Timetable, path: Path) -> None:
    """Writes the times as planned ones, to the second, which is how OpenTrack imports them.

    All that the reader did not interpret is written again, but for actual times whose planned ones changed.
    """
    root = etree.fromstring(
        timetable.unread or '<timetable title="OpenTrack timetable" application="railloop"/>'
    )
    for number, course in enumerate(timetable.courses):
        element = etree.fromstring(course.unread or "<course/>")
        name = etree.Element("courseID")
        name.text = course.id
        element[:0] = [name, *map(_entry, course.calls)]
        root.insert(number, element)
    write_xml(root, path)


def _entry(call: Call) -> Element:
    entry = etree.fromstring(call.unread or "<timetableEntry/>")
    entry.set("stopInformation", _yes_or_no(call.stops))
    place = 0

    def put(tag: str, text: str, **attributes: str) -> bool:
        """Tells whether the text changed. A new element goes after the one put before it."""
        nonlocal place
        child = _of_type(entry, tag, "planned")
        if child is None:
            entry.insert(place, child := etree.Element(tag))
        place = max(entry.index(each) for each in entry.findall(tag)) + 1
        child.attrib.update(list(attributes.items()))
        before, child.text = child.text, text
        return before != text

    put("stationID", call.station)
    if call.track is not None:
        put("trackID", call.track)
    waits = {"useDepartureTime": _yes_or_no(call.waits_for_departure_time)}
    # The reader gives a course that enters at speed a departure, which its entry does not have.
    own = _of_type(entry, "departureTime", "planned")
    is_implied = (
        own is not None and own.text == _UNSET and not call.stops and call.departure_s == call.arrival_s
    )
    changes = [
        put(
            tag,
            _UNSET if time_s is None else format_clock(time_s),
            format="hh:mm:ss",
            type="planned",
            **more,
            valid="yes",
        )
        for tag, time_s, more in (
            ("arrivalTime", call.arrival_s, {}),
            ("departureTime", None if is_implied else call.departure_s, waits),
        )
    ]
    if call.min_dwell_s is not None:
        put("waitTime", f"{call.min_dwell_s:g}", format="s")
    for stale in entry.findall("*[@type='actual']") if any(changes) else ():
        entry.remove(stale)
    return entry


def _yes_or_no(flag: bool) -> str:
    return "yes" if flag else "no"
