"""Populations: the selected plan of each person, from version 4 to 6."""

import json
from pathlib import Path

from railloop.connectors.matsim.values import TimedAttributes
from railloop.connectors.xml import Element, children, place_of
from railloop.schemas.diaries import Activity, Agendas, Leg
from railloop.schemas.errors import refusal

_OLD_TRANSIT_ROUTE = "PT1==="


def read_population(path: Path) -> Agendas:
    read = TimedAttributes(path)
    agendas: Agendas = {}
    for person in children(path, ["person"]):
        plans = person.findall("plan")
        plan = next((plan for plan in plans if plan.get("selected") == "yes"), plans[0] if plans else None)
        agenda = agendas[read.text(person, "id")] = []
        for element in plan.iterchildren("act", "activity", "leg") if plan is not None else ():
            agenda += _legs(element, read, path) if element.tag == "leg" else [_activity(element, read)]
    return agendas


def _activity(element: Element, read: TimedAttributes) -> Activity:
    is_placed = "x" in element.attrib and "y" in element.attrib
    return Activity(
        read.text(element, "type"),
        read.seconds(element, "end_time"),
        read.seconds(element, "dur" if "dur" in element.attrib else "max_dur"),
        (read.number(element, "x"), read.number(element, "y")) if is_placed else None,
    )


def _legs(element: Element, read: TimedAttributes, path: Path) -> list[Leg]:
    """A route over chained departures gives a leg for each of them."""
    mode, route = read.text(element, "mode"), element.find("route")
    duration_s = None if route is None else read.seconds(route, "trav_time")
    duration_s = read.seconds(element, "trav_time") if duration_s is None else duration_s
    text = "" if route is None else (route.text or "").strip()
    try:
        if text.startswith(_OLD_TRANSIT_ROUTE):
            _, access, line, _, egress, *_ = text.split("===")
            return [Leg(mode, duration_s, line, access, egress)]
        legs = []
        ride = json.loads(text) if route is not None and route.get("type") == "default_pt" else None
        while ride:
            legs.append(
                Leg(
                    mode,
                    duration_s,
                    ride["transitLineId"],
                    ride["accessFacilityId"],
                    ride["egressFacilityId"],
                )
            )
            ride = ride.get("chainedRoute")
    except (ValueError, KeyError, TypeError):
        raise refusal(
            place_of(element, path), f"{text!r} is not a transit route; route the plans again"
        ) from None
    if mode == "pt" and route is None:
        raise refusal(
            place_of(element, path), "this transit leg has no route; use MATSim's output_plans or its events"
        )
    return legs or [Leg(mode, duration_s)]
