"""Writes the stops and links of a transit route."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from lxml import etree

from railloop.connectors.matsim.network import MatsimNetwork
from railloop.connectors.xml import Element
from railloop.schemas.clock import format_clock
from railloop.schemas.timetable import Call

Offsets = tuple[tuple[str, int, int, bool, bool], ...]
"""For each stop: its facility, arrival and departure after the start, and whether to board and alight."""


def offsets_of(calls: Sequence[Call]) -> tuple[int, Offsets]:
    """The start and the offsets, in whole seconds, of calls that each have a facility and a time."""
    start_s = latest_s = round(calls[0].time_s or 0)
    offsets = []
    for number, call in enumerate(calls):
        given = [round(time_s) for time_s in (call.arrival_s, call.departure_s) if time_s is not None]
        arrival_s = max(latest_s, given[0]) if number else start_s
        latest_s = max(arrival_s, given[-1])
        offsets.append(
            (
                call.track or call.station,
                arrival_s - start_s,
                latest_s - start_s,
                call.boarding,
                call.alighting,
            )
        )
    return start_s, tuple(offsets)


def profile_element(offsets: Offsets) -> Element:
    """Older releases reject `allowBoarding` and `allowAlighting`, so they are written only when false."""
    profile = etree.Element("routeProfile")
    for facility, arrival_s, departure_s, boarding, alighting in offsets:
        times = {"arrivalOffset": format_clock(arrival_s), "departureOffset": format_clock(departure_s)}
        bans = {
            name: "false"
            for name, allowed in (("allowBoarding", boarding), ("allowAlighting", alighting))
            if not allowed
        }
        etree.SubElement(profile, "stop", {"refId": facility, **times, **bans, "awaitDeparture": "true"})
    return profile


def links_element(
    offsets: Offsets, link_of: Mapping[str, str], old_links: Sequence[str], network: MatsimNetwork
) -> Element:
    """A way from stop to stop that keeps the times, and the lengths of `old_links` where they apply."""
    links = [link_of[offsets[0][0]]]
    for (start, _, leaves_s, *_), (end, arrives_s, *_) in pairwise(offsets):
        ends = link_of[start], link_of[end]
        rest = old_links[old_links.index(ends[0]) :] if ends[0] in old_links else []
        between = rest[1 : rest.index(ends[1])] if ends[1] in rest else None
        links += network.timed_way(*ends, arrives_s - leaves_s, between)
    route = etree.Element("route")
    for link in links:
        etree.SubElement(route, "link", refId=link)
    return route
