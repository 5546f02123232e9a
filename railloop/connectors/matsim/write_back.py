"""Puts replaced departures into a scenario's schedule, network and vehicles. All else in them survives."""

import re
from collections import Counter
from collections.abc import Container, Sequence
from copy import deepcopy
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from lxml import etree

from railloop.connectors.matsim.network import MatsimNetwork, is_timed
from railloop.connectors.matsim.profiles import Offsets, links_element, offsets_of, profile_element
from railloop.connectors.matsim.vehicles import write_with_copies
from railloop.connectors.xml import Element, place_of, read_xml, write_xml
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import refusal
from railloop.schemas.schedule import Replacement, Schedule

_Key = tuple[str, str, str]


@dataclass(frozen=True, slots=True)
class TransitFiles:
    schedule: Path
    network: Path
    vehicles: Path


def write_back(
    schedule: Schedule, replacements: Sequence[Replacement], sources: TransitFiles, targets: TransitFiles
) -> dict[_Key, str]:
    """Writes the three files. Returns the course of each written departure, by its line, route and id."""
    editor = _Editor(schedule, sources)
    for replacement in replacements:
        editor.replace(replacement)
    return editor.finish(targets)


def keeps_times(schedule: Path) -> dict[_Key, bool]:
    """Whether each departure runs on written links. A copy of a route goes by the id of its original."""
    found = {}
    for route in read_xml(schedule)[0].iterfind("transitLine/transitRoute"):
        is_written = any(is_timed(link.get("refId", "")) for link in route.iterfind("route/link"))
        for line, name, departure in map(_key_of, route.iterfind("departures/departure")):
            found[line, re.sub(r"~\d+$", "", name), departure] = is_written
    return found


def _unused(wish: str, taken: Container[str]) -> str:
    return next(name for name in (wish if n == 1 else f"{wish}~{n}" for n in count(1)) if name not in taken)


class _Editor:
    """Offsets belong to a route, so each new pattern of times becomes a new route of the same line."""

    def __init__(self, schedule: Schedule, sources: TransitFiles) -> None:
        self._sources = sources
        self._root, _ = read_xml(sources.schedule, keep_comments=True)
        self._network = MatsimNetwork.read(sources.network)
        self._link_of = {
            name: facility.link for name, facility in schedule.facilities.items() if facility.link
        }
        self._routes = {
            (line.get("id", ""), route.get("id", "")): route
            for line in self._root.iterfind("transitLine")
            for route in line.iterfind("transitRoute")
        }
        self._departures: dict[_Key, Element] = {
            (*key, departure.get("id", "")): departure
            for key, route in self._routes.items()
            for departure in route.iterfind("departures/departure")
        }
        self._chains = [
            (
                chain,
                (
                    chain.get("toTransitLine", line),
                    chain.get("toTransitRoute", route),
                    chain.get("toDeparture", ""),
                ),
            )
            for (line, route, _), departure in self._departures.items()
            for chain in departure.iterfind("chainedDeparture")
        ]
        self._names = {name for _, _, name in self._departures}
        self._copies: dict[tuple[str, str], dict[Offsets, Element]] = {}
        self._starts: dict[_Key, Element | None] = dict(self._departures)  # what begins as each did
        self._written: list[tuple[Element, str]] = []
        self._touched_vehicles: set[str] = set()

    def replace(self, replacement: Replacement) -> None:
        old = replacement.departure
        source = self._departures[old.key]
        self._touched_vehicles.add(old.vehicle)
        if replacement.added is None:
            self._starts[old.key] = None
            _parent(source).remove(source)
        for number, calls in enumerate(replacement.runs):
            start_s, offsets = offsets_of(calls)
            departure = deepcopy(source)
            departure.set("departureTime", format_clock(start_s))
            for chain in departure.findall("chainedDeparture"):
                departure.remove(chain)
            if number or replacement.added:
                departure.set("id", _unused(replacement.added or old.id, self._names))
                self._names.add(departure.get("id", ""))
            if replacement.added is None:
                if offsets[0][0] == old.profile.calls[0].track:
                    self._starts[old.key] = departure
                if offsets[-1][0] == old.profile.calls[-1].track:
                    departure.extend(source.findall("chainedDeparture"))
            self._route_for(old.key[:2], offsets).findall("departures")[0].append(departure)
            self._written.append((departure, replacement.added or old.course))

    def _route_for(self, key: tuple[str, str], offsets: Offsets) -> Element:
        copies, old = self._copies.setdefault(key, {}), self._routes[key]
        if offsets not in copies:
            route = copies[offsets] = etree.Element("transitRoute")
            route.extend(
                deepcopy(child) for child in old if child.tag not in ("routeProfile", "route", "departures")
            )
            route.append(profile_element(offsets))
            if unplaced := [stop[0] for stop in offsets if stop[0] not in self._link_of]:
                text = f"stop {unplaced[0]!r} has no linkRefId, so MATSim cannot run this route; map it to the network"
                raise refusal(place_of(old, self._sources.schedule), text)
            old_links = [link.get("refId", "") for link in old.iterfind("route/link")]
            route.append(links_element(offsets, self._link_of, old_links, self._network))
            etree.SubElement(route, "departures")
            _parent(old).append(route)
        return copies[offsets]

    def finish(self, targets: TransitFiles) -> dict[_Key, str]:
        self._name_routes()
        self._mend_chains()
        write_with_copies(self._sources.vehicles, self._own_vehicles(), targets.vehicles)
        self._network.write(targets.network)
        write_xml(self._root, targets.schedule)
        return {_key_of(departure): course for departure, course in self._written}

    def _name_routes(self) -> None:
        """A route with no departure left goes. Plans name its id, so that passes to its first copy."""
        for key, old in self._routes.items():
            line = _parent(old)
            if old.find("departures/departure") is None:
                line.remove(old)
            copies = list(self._copies.get(key, {}).values())
            taken = (
                {name for owner, name in self._routes if owner == key[0] and (name != key[1] or old in line)}
                if copies
                else set()
            )
            for route in copies:
                route.set("id", _unused(key[1], taken))
                taken.add(route.get("id", ""))

    def _mend_chains(self) -> None:
        for chain, target in self._chains:
            start = self._starts[target]
            if start is None:
                _parent(chain).remove(chain)
            elif _parent(chain).getparent() is not None:
                own, (line, route, name) = _key_of(_parent(chain)), _key_of(start)
                if (line, route) != (chain.get("toTransitLine", own[0]), chain.get("toTransitRoute", own[1])):
                    chain.attrib.update({"toTransitLine": line, "toTransitRoute": route, "toDeparture": name})

    def _own_vehicles(self) -> dict[str, str]:
        """MATSim makes a vehicle's departures wait for each other, and drives it empty between them.

        After a change that could add delay, or be impossible. So each departure gets a vehicle of its own.
        """
        departures = list(self._root.iterfind("transitLine/transitRoute/departures/departure"))
        taken = {departure.get("vehicleRefId", "") for departure in departures}
        uses: Counter[str] = Counter()
        copies = {}
        for departure in departures:
            vehicle = departure.get("vehicleRefId")
            if vehicle and vehicle in self._touched_vehicles:
                uses[vehicle] += 1
                if uses[vehicle] > 1:
                    name = _unused(f"{vehicle}~{uses[vehicle]}", taken)
                    departure.set("vehicleRefId", name)
                    taken.add(name)
                    copies[name] = vehicle
        return copies


def _parent(element: Element) -> Element:
    parent = element.getparent()
    assert parent is not None
    return parent


def _key_of(departure: Element) -> _Key:
    route = _parent(_parent(departure))
    return _parent(route).get("id", ""), route.get("id", ""), departure.get("id", "")
