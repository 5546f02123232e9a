"""Populations: the selected plan of each person, from version 4 to 6."""

import json
import unicodedata
from pathlib import Path
from typing import NamedTuple

from railloop.connectors.gathering import noting
from railloop.connectors.matsim.values import TimedAttributes
from railloop.connectors.xml import Element, children, place_of
from railloop.schemas.agents import Activity, AgentPlans, Leg
from railloop.schemas.errors import Faults, InputError, Place, refusal

_OLD_TRANSIT_ROUTE = "PT1==="


class Population(NamedTuple):
    """`unrouted` has the place of each transit leg that does not say which line it takes."""

    agent_plans: AgentPlans
    unrouted: list[Place]


def read_population(path: Path) -> AgentPlans:
    """Plans that can be followed: every transit leg must have its route."""
    agent_plans, unrouted = read_any_population(path)
    if unrouted:
        text = f"this transit leg has no route ({len(unrouted):,} in all); use MATSim's output_plans or its events"
        raise refusal(unrouted[0], text)
    return agent_plans


def read_any_population(path: Path) -> Population:
    read, found = TimedAttributes(path), Population({}, [])
    with Faults() as faults:
        for person in children(path, ["person"]):
            with noting(faults):
                name = read.text(person, "id")
                if name in found.agent_plans:
                    faults.add(place_of(person, path), f"person {name!r} is there twice; rename one")
                agent_plan = found.agent_plans[name] = []
                for step in _selected_steps(person):
                    try:
                        agent_plan += (
                            _legs(step, read, path) if step.tag == "leg" else [_activity(step, read)]
                        )
                    except InputError as error:  # `noting` would slow a file of millions of steps
                        faults.note(error)
                    if step.get("mode") == "pt" and step.find("route") is None:
                        found.unrouted.append(place_of(step, path))
    return found


def _selected_steps(person: Element) -> list[Element]:
    plans = person.findall("plan")
    plan = next((plan for plan in plans if plan.get("selected") == "yes"), plans[0] if plans else None)
    return [] if plan is None else list(plan.iterchildren("act", "activity", "leg"))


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
    text = "" if route is None else unicodedata.normalize("NFC", route.text or "").strip()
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
    except (ValueError, KeyError, TypeError, RecursionError):
        raise refusal(
            place_of(element, path), f"{text!r} is not a transit route; route the plans again"
        ) from None
    return legs or [Leg(mode, duration_s)]
