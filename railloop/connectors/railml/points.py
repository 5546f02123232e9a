"""The operational control points of a railML 2 file, as stations."""

from dataclasses import replace

from railloop.connectors.gathering import noting
from railloop.connectors.railml.document import RailmlValues
from railloop.connectors.xml import Element
from railloop.schemas.errors import Faults, refusal, some
from railloop.schemas.timetable import Station


class ControlPoints:
    """A point with a `parentOcpRef` is a part of that station, and its code is one of the station's."""

    def __init__(self, root: Element, read: RailmlValues, faults: Faults) -> None:
        self._read = read
        self._elements = read.by_id(root.iterfind(".//{*}ocp"), "point", faults)
        own = {name: _station(point) for name, point in self._elements.items()}
        self.code = {name: station.id for name, station in own.items()}
        self.station_of = dict(self.code)
        self.notes: list[str] = []
        tops = {name: name for name in own}
        for name in own:
            with noting(faults):
                tops[name] = self._top(name)
        stations = {own[top].id: own[top] for top in tops.values()}
        if shared := sorted({own[t].id for t in tops.values() if own[t].name != stations[own[t].id].name}):
            self.notes.append(
                f"Points with one code and different names were taken for one station ({some(shared)})."
            )
        parts = []
        for name, top in tops.items():
            station = stations[own[top].id]
            self.station_of[name] = station.id
            if own[name].id != station.id:
                stations[station.id] = replace(station, codes=(*station.codes, own[name].id))
                parts.append(f"{own[name].id} of {station.id}")
        if parts:
            self.notes.append(f"{len(parts)} points are parts of a station, and count as it ({some(parts)}).")
        self.stations = tuple(stations.values())

    def _top(self, name: str) -> str:
        seen = [name]
        while (point := self._elements[seen[-1]]).get("parentOcpRef", "") not in ("", seen[-1]):
            parent = self._read.known(point, "parentOcpRef", self._elements)
            if parent in seen:
                text = f"point {parent!r} is a part of one of its own parts; remove a parentOcpRef"
                raise refusal(self._read.place(point), text)
            seen.append(parent)
        return seen[-1]


def _station(ocp: Element) -> Station:
    """OpenTrack puts the code into `name` too, and the readable name into `description`."""
    code = ocp.get("code") or ocp.get("abbrevation") or ocp.get("id", "")
    name = ocp.get("name", "")
    return Station(code, ocp.get("description", "") if name in ("", code) else name)
