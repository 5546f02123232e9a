"""The train parts of a railML 2 file."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from itertools import groupby

from railloop.connectors.calls import past_midnight
from railloop.connectors.gathering import noting
from railloop.connectors.railml.document import RailmlValues
from railloop.connectors.railml.operating_days import OperatingDays, OperatingPeriods
from railloop.connectors.railml.points import ControlPoints
from railloop.connectors.railml.rolling_stock import as_used, formations_in
from railloop.connectors.xml import Element
from railloop.schemas.clock import DAY_S
from railloop.schemas.errors import Faults
from railloop.schemas.timetable import Call, VehicleType

_SCOPES = ("scheduled", "published", "calculated")


@dataclass(frozen=True, slots=True)
class TrainPart:
    """Vehicles that stay together over a stretch, on certain days. Each call has its `ocpTT` in `entries`.

    The operating day of the part is `later_days` after the day on which its train sets out.
    """

    id: str
    element: Element
    entries: tuple[Element, ...]
    calls: tuple[Call, ...]
    days: OperatingDays
    carries_passengers: bool
    formation: VehicleType | None
    later_days: int = 0

    @property
    def times_s(self) -> list[float]:
        return [call.time_s for call in self.calls if call.time_s is not None]

    def runs(self, day: date | None) -> bool:
        if day is None:
            return True
        ordinal = day.toordinal() + self.later_days
        return ordinal <= date.max.toordinal() and self.days.runs(date.fromordinal(ordinal))

    def shifted(self, days: int, operating_days: int) -> "TrainPart":
        calls = tuple(call.shifted(days * DAY_S) for call in self.calls) if days else self.calls
        return replace(self, calls=calls, later_days=self.later_days + operating_days)


class PartReader:
    def __init__(
        self,
        root: Element,
        read: RailmlValues,
        points: ControlPoints,
        periods: OperatingPeriods,
        faults: Faults,
    ) -> None:
        self._read, self._points, self._periods = read, points, periods
        self._categories = read.by_id(root.iterfind(".//{*}categories/{*}category"), "category", faults)
        self.formations: Mapping[str, VehicleType] = formations_in(root, read, faults)
        self.elements = read.by_id(
            root.iterfind("{*}timetable/{*}trainParts/{*}trainPart"), "train part", faults
        )

    def part(self, name: str, category: str | None) -> TrainPart:
        """`category` is that of its train, which counts if the part has none."""
        element = self.elements[name]
        with Faults() as faults:
            entries = self._read.in_order(element.findall("{*}ocpsTT/{*}ocpTT"), "sequence")
            calls = []
            for entry in entries:
                with noting(faults):
                    calls.append(self._call(entry))
            days = self._periods.of_part(element)
            formation = as_used(element.find("{*}formationTT"), self.formations, self._read)
            carries = self._carries_passengers(element.get("categoryRef", category))
        kept = _without_passes_beside_stops(entries, _unwrapped(calls))
        part = TrainPart(
            name,
            element,
            tuple(entry for entry, _ in kept),
            tuple(call for _, call in kept),
            days,
            carries and (formation is None or formation.capacity != 0),
            formation,
        )
        return part.shifted(days.offset_days, 0)

    def _carries_passengers(self, name: str | None) -> bool:
        """A category takes from its parent what it does not say itself."""
        line: list[Element] = []
        while (category := self._categories.get(name or "")) is not None and category not in line:
            line.append(category)
            name = category.get("parentRef")
        usage = next((each.get("trainUsage") for each in line if each.get("trainUsage")), None)
        is_empty = next((self._read.flag(each, "deadrun") for each in line if each.get("deadrun")), False)
        return usage != "goods" and not is_empty

    def _call(self, entry: Element) -> Call:
        scopes = {times.get("scope"): times for times in entry.iterfind("{*}times")}
        times = next((scopes[scope] for scope in _SCOPES if scope in scopes), None)
        stop = entry.find("{*}stopDescription")
        usage = "both"
        if stop is not None:
            usage = stop.get("onOff", "both") if self._read.flag(stop, "commercial", default=True) else "none"
        point = self._read.known(entry, "ocpRef", self._points.code)
        station, code, track = (
            self._points.station_of[point],
            self._points.code[point],
            entry.get("trackInfo"),
        )
        return Call(
            station,
            self._read.time_s(times, "arrival"),
            self._read.time_s(times, "departure"),
            stops=entry.get("ocpType") != "pass",
            min_dwell_s=self._read.duration_s(entry.find("{*}stopDescription/{*}stopTimes"), "minimalTime"),
            boarding=usage in ("both", "on"),
            alighting=usage in ("both", "off"),
            # Each part of a station may count its tracks from 1.
            track=f"{code} {track}" if track and code != station else track,
        )


def days_before(time_s: float) -> int:
    """How many days must be added to a time for it not to be negative."""
    return max(0, math.ceil(-time_s / DAY_S))


def _unwrapped(calls: list[Call]) -> list[Call]:
    """As `past_midnight`, for times that may begin on an earlier day."""
    lead_s = DAY_S * days_before(min((call.time_s or 0 for call in calls), default=0))
    if not lead_s:
        return past_midnight(calls)
    return [call.shifted(-lead_s) for call in past_midnight([call.shifted(lead_s) for call in calls])]


def _without_passes_beside_stops(entries: list[Element], calls: list[Call]) -> list[tuple[Element, Call]]:
    """A train passes other parts of the station at which it stops, and those times are not its dwell."""
    kept = []
    for _, group in groupby(zip(entries, calls, strict=True), key=lambda pair: pair[1].station):
        here = list(group)
        stops = {entry.get("ocpRef") for entry, call in here if call.stops and call.time_s is not None}
        kept += [(entry, call) for entry, call in here if not stops or entry.get("ocpRef") in stops]
    return kept
