"""Periodic networks with demand, in the files of TimPassLib (Schiewe, Goerigk and Lindner, 2023)."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from railloop.connectors.text import read_text_and_warn
from railloop.schemas.errors import Faults, Place, did_you_mean, refusal
from railloop.schemas.periodic import (
    ActivityKind,
    EventKind,
    PeriodicActivity,
    PeriodicEvent,
    PeriodicNetwork,
    Trips,
)
from railloop.schemas.timetable import Call, Course, Station, Timetable

_KINDS: dict[str, ActivityKind] = {
    "drive": "run",
    "wait": "dwell",
    "change": "change",
    "headway": "headway",
    "sync": "sync",
    "turnaround": "turn",
}
_ENDS = {
    "run": ("departure", "arrival"),
    **dict.fromkeys(("dwell", "change", "turn"), ("arrival", "departure")),
}
_EVENT_KINDS: dict[str, EventKind] = {"arrival": "arrival", "departure": "departure"}
_DIRECTIONS = {">": "f", "<": "b"}
_WHOLE = re.compile(r"(\d{1,9})(\.0*)?")
_COUNT = re.compile(r"\d{1,12}(\.\d*)?")


@dataclass(frozen=True, slots=True)
class Instance:
    """`change_penalty_s` belongs to TimPassLib's own objective. `files` are those that were read."""

    name: str
    network: PeriodicNetwork
    trips: Trips
    change_penalty_s: int
    files: tuple[Path, ...]


class _Listed(NamedTuple):
    """An event as its file has it."""

    kind: EventKind
    station: str
    line: str
    course: str
    place: Place


def is_instance(folder: Path) -> bool:
    return _find(folder, "Activities") is not None


def read_instance(folder: Path, timetable: Path | None = None, unit_s: int = 60) -> Instance:
    """The network under one of its timetables, by default Timetable.csv. That may break the bounds.

    A course is named by its line, `f` or `b` for its direction, and its repetition: `12-f-1`.
    """
    files = [_require(folder, name) for name in ("Config", "Events", "Activities", "OD")]
    files.append(timetable or _require(folder, "Timetable"))
    name, period, penalty = _read_config(files[0])
    listed = _read_events(files[1])
    times = _read_times(files[4], listed, period)
    activities = _read_activities(files[2], listed, times, period, unit_s)
    events = _chained(listed, activities, times, unit_s)
    ids, index = list(listed), {event.id: number for number, event in enumerate(events)}
    network = PeriodicNetwork(
        period * unit_s,
        0,
        _timetable_of(events, listed, activities),
        tuple(events),
        tuple(replace(each, tail=index[ids[each.tail]], head=index[ids[each.head]]) for each in activities),
    )
    return Instance(name, network, _read_trips(files[3]), penalty * unit_s, tuple(files))


def write_times(network: PeriodicNetwork, shifts_s: Sequence[int], unit_s: int, path: Path) -> None:
    """Writes a Timetable.csv. The shifts are whole units."""
    times = {
        event.id: (event.time_s + shift_s) % network.period_s // unit_s
        for event, shift_s in zip(network.events, shifts_s, strict=True)
    }
    rows = (f"{event}; {times[event]}\n" for event in sorted(times, key=int))
    path.write_text("# event_id; time\n" + "".join(rows), encoding="utf-8", newline="\n")


def _find(folder: Path, name: str) -> Path | None:
    return next((path for path in sorted(folder.glob("*")) if _stem(path) == f"{name.lower()}.csv"), None)


def _stem(path: Path) -> str:
    return path.name.lower().removesuffix(".gz").removesuffix(".zst")


def _require(folder: Path, name: str) -> Path:
    if (found := _find(folder, name)) is None:
        raise refusal(
            Place(str(folder)),
            f"has no {name}.csv; name the folder with Config.csv, Events.csv, Activities.csv, OD.csv and Timetable.csv",
        )
    return found


def _rows(path: Path, columns: str, faults: Faults) -> Iterator[tuple[Place, list[str]]]:
    """The rows that are not comments. The format fixes the delimiter and the columns, and has no header."""
    width = len(columns.split(";"))
    for number, line in enumerate(read_text_and_warn(path).content.split("\n"), start=1):
        if len(line) > csv.field_size_limit():
            raise refusal(Place(str(path), number), f"is far too long to be {columns}; name the right folder")
        cells = [cell.strip() for cell in next(csv.reader([line], delimiter=";", skipinitialspace=True), [])]
        if not any(cells) or cells[0].startswith("#"):
            continue
        if len(cells) < width or any(cells[width:]) or not all(cells[:width]):
            faults.add(
                Place(str(path), number), f"{line.strip()!r} should be {columns}; begin a comment with #"
            )
        else:
            yield Place(str(path), number), cells[:width]


def _wholes(cells: Sequence[str], place: Place, faults: Faults) -> list[int]:
    """All the cells as numbers, or none of them."""
    matches = [_WHOLE.fullmatch(cell) for cell in cells]
    for cell, match in zip(cells, matches, strict=True):
        if match is None:
            faults.add(place, f"{cell!r} is not a whole number from 0; correct it, or begin a header with #")
    return [int(match[1]) for match in matches if match] if all(matches) else []


def _read_config(path: Path) -> tuple[str, int, int]:
    numbers = {"period_length": 0, "ean_change_penalty": 0}
    name = ""
    with Faults() as faults:
        for place, (key, value) in _rows(path, "key; value", faults):
            if key in numbers:
                numbers[key] = sum(_wholes([value], place, faults))
            elif key == "ptn_name":
                name = value
    if not numbers["period_length"]:
        raise refusal(Place(str(path)), "gives no period; add a line such as period_length; 60")
    return name, numbers["period_length"], numbers["ean_change_penalty"]


def _read_events(path: Path) -> dict[str, _Listed]:
    listed: dict[str, _Listed] = {}
    with Faults() as faults:
        for place, cells in _rows(path, "id; type; stop; line; direction; repetition", faults):
            kind, direction = cells[1].lower(), cells[4]
            if not (numbers := _wholes([cells[0], cells[2], cells[3], cells[5]], place, faults)):
                continue
            event, station, line, repetition = map(str, numbers)
            if kind not in _EVENT_KINDS:
                faults.add(place, f"unknown type {cells[1]!r}{did_you_mean(kind, _EVENT_KINDS)}")
            elif direction not in _DIRECTIONS:
                faults.add(place, f"unknown direction {direction!r}; write > or <")
            elif event in listed:
                faults.add(place, f"event {event} is there twice; remove one")
            else:
                course = f"{line}-{_DIRECTIONS[direction]}-{repetition}"
                listed[event] = _Listed(_EVENT_KINDS[kind], station, line, course, place)
    if not listed:
        raise refusal(Place(str(path)), "lists no event; add them")
    return listed


def _read_times(path: Path, listed: dict[str, _Listed], period: int) -> dict[str, int]:
    times: dict[str, int] = {}
    with Faults() as faults:
        for place, cells in _rows(path, "event; time", faults):
            if not (numbers := _wholes(cells, place, faults)):
                continue
            event, time = str(numbers[0]), numbers[1]
            if event not in listed or event in times:
                faults.add(
                    place, f"event {event} is {'there twice' if event in times else 'unknown'}; remove it"
                )
            elif time >= period:
                faults.add(place, f"time {time} is not within the period; write one from 0 to {period - 1}")
            times[event] = time
    with Faults() as faults:
        for event in listed:
            if event not in times:
                faults.add(Place(str(path)), f"event {event} has no time; add it")
    return times


def _read_activities(
    path: Path, listed: dict[str, _Listed], times: dict[str, int], period: int, unit_s: int
) -> list[PeriodicActivity]:
    """Their ends count along `listed`."""
    index = {event: number for number, event in enumerate(listed)}
    found = []
    with Faults() as faults:
        for place, cells in _rows(path, "id; type; from; to; lower; upper", faults):
            if not (numbers := _wholes([cells[0], *cells[2:]], place, faults)):
                continue
            (name, tail, head), (lower, upper) = map(str, numbers[:3]), numbers[3:]
            kind = _KINDS.get(cells[1].lower())
            if kind is None:
                faults.add(place, f"unknown type {cells[1]!r}{did_you_mean(cells[1], _KINDS)}")
            elif flaw := _flaw(kind, tail, head, lower, upper, listed):
                faults.add(place, f"{cells[1]} {name} {flaw}")
            elif upper - lower < period - 1 or kind not in ("headway", "sync"):  # else it says nothing
                duration = lower + (times[head] - times[tail] - lower) % period
                is_free = kind == "change" and upper - lower >= period - 1
                # Any longer, and the times of a Timetable.csv would stand for a shorter duration.
                upper_s = None if is_free else min(upper, lower + period - 1) * unit_s
                bounds_s = lower * unit_s, upper_s, duration * unit_s
                found.append(PeriodicActivity(name, kind, index[tail], index[head], *bounds_s, place))
    return found


def _flaw(
    kind: ActivityKind, tail: str, head: str, lower: int, upper: int, listed: dict[str, _Listed]
) -> str:
    if unknown := [event for event in (tail, head) if event not in listed]:
        return f"names the unknown event {unknown[0]}; add that to Events.csv"
    if lower > upper:
        return f"has a lower bound of {lower} above its upper bound of {upper}; swap them"
    if kind in _ENDS and (listed[tail].kind, listed[head].kind) != _ENDS[kind]:
        return f"must lead from {' to '.join(_ENDS[kind])}; correct its events"
    if kind == "dwell" and listed[tail].station != listed[head].station:
        return "leads from one stop to another; correct its events"
    if kind == "run" and not lower:
        return "may take no time at all; give it a lower bound of 1 or more"
    return ""


def _chained(
    listed: dict[str, _Listed], activities: list[PeriodicActivity], times: dict[str, int], unit_s: int
) -> list[PeriodicEvent]:
    """The events course by course. A course is a chain of drives and waits."""
    ids = list(listed)
    onward: dict[int, PeriodicActivity] = {}
    reached: set[int] = set()
    with Faults() as faults:
        for activity in (each for each in activities if each.is_aboard):
            if activity.tail in onward or activity.head in reached:
                faults.add(activity.place, f"activity {activity.id} splits or joins trains; make it a change")
            onward[activity.tail] = activity
            reached.add(activity.head)
    events: list[PeriodicEvent] = []
    names: Counter[str] = Counter()
    for at in (number for number in range(len(ids)) if number not in reached):
        course, time_s, call = listed[ids[at]].course, times[ids[at]] * unit_s, 0
        names[course] += 1
        course += f"-{names[course]}" * (names[course] > 1)
        chain = []
        while True:
            own = listed[ids[at]]
            call += own.kind == "arrival"
            chain.append(PeriodicEvent(ids[at], own.kind, course, call, own.station, time_s))
            if at not in onward:
                break
            time_s, at = time_s + onward[at].duration_s, onward[at].head
        if (chain[0].kind, chain[-1].kind) == ("departure", "arrival"):
            events += chain
    with Faults() as faults:
        for event in sorted(set(listed) - {event.id for event in events}, key=int):
            faults.add(
                listed[event].place,
                f"event {event} is on no train that runs from a first departure to a last arrival; "
                "add its drive, or cut a circular line by a turnaround",
            )
    return events


def _timetable_of(
    events: list[PeriodicEvent], listed: dict[str, _Listed], activities: list[PeriodicActivity]
) -> Timetable:
    ids = list(listed)
    least_dwell_s = {ids[each.head]: each.lower_s for each in activities if each.kind == "dwell"}
    courses = []
    for course, own in groupby(events, lambda event: event.course):
        first, *middle, last = own
        stops = (
            Call(arrival.station, arrival.time_s, departure.time_s, min_dwell_s=least_dwell_s[departure.id])
            for arrival, departure in zip(middle[::2], middle[1::2], strict=True)
        )
        calls = Call(first.station, None, first.time_s), *stops, Call(last.station, last.time_s, None)
        courses.append(Course(course, calls, listed[first.id].line))
    stations = sorted({event.station for event in events}, key=int)
    return Timetable(tuple(map(Station, stations)), tuple(courses))


def _read_trips(path: Path) -> Trips:
    trips: Trips = {}
    with Faults() as faults:
        for place, cells in _rows(path, "origin; destination; passengers", faults):
            if not (stops := _wholes(cells[:2], place, faults)):
                continue
            pair = str(stops[0]), str(stops[1])
            if not _COUNT.fullmatch(cells[2]):
                faults.add(place, f"{cells[2]!r} is not a number of passengers; write it like 1234.5")
            elif pair in trips:
                faults.add(place, f"the pair from {pair[0]} to {pair[1]} is there twice; add the two up")
            else:
                trips[pair] = float(cells[2])
    return trips
