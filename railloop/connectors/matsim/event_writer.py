"""Writes executed plans as the event log that MATSim would have written, without its link events."""

import math
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from railloop.connectors.compression import write_packed
from railloop.schemas.agents import ExecutedPlans

_Event = tuple[float, str, dict[str, object]]
_ACTIVITY = ("start_s", "actstart"), ("end_s", "actend")
_RIDE = ("board_s", "PersonEntersVehicle"), ("alight_s", "PersonLeavesVehicle")
_QUOTE = {'"': "&quot;"}


def write_events(executed: ExecutedPlans, end_s: float, path: Path) -> None:
    """Agents who are stuck are reported at `end_s`."""
    vehicles = dict(
        zip(executed.stops["departure"].tolist(), executed.stops["vehicle"].tolist(), strict=True)
    )
    # Within one second: arrivals, then what people do, then departures.
    ranked = [(*event, 2 * (event[1] == "VehicleDepartsAtFacility")) for event in _vehicle_events(executed)]
    ranked += [(*event, 1) for event in _agent_events(executed, vehicles, end_s)]
    lines = ['<?xml version="1.0" encoding="utf-8"?>', '<events version="1.0">']
    for time_s, kind, attributes, _ in sorted(ranked, key=lambda event: (event[0], event[3])):
        rest = "".join(f' {name}="{escape(str(value), _QUOTE)}"' for name, value in attributes.items())
        lines.append(f'\t<event time="{float(time_s)}" type="{kind}"{rest}  />')
    write_packed("\n".join([*lines, "</events>\n"]).encode(), path)


def _vehicle_events(executed: ExecutedPlans) -> Iterator[_Event]:
    columns = ["departure", "call", "vehicle", "arrival_s", "departure_s"]
    for number, call, vehicle, arrival_s, departure_s in executed.stops[columns].itertuples(index=False):
        departure = executed.schedule.departures[number]
        if call == 0:
            names = dict(zip(("transitLineId", "transitRouteId", "departureId"), departure.key, strict=True))
            yield (
                arrival_s,
                "TransitDriverStarts",
                {"driverId": f"pt_{vehicle}", "vehicleId": vehicle, **names},
            )
        at: dict[str, object] = {
            "vehicle": vehicle,
            "facility": departure.profile.calls[call].track,
            "delay": 0.0,
        }
        yield arrival_s, "VehicleArrivesAtFacility", at
        yield departure_s, "VehicleDepartsAtFacility", at


def _agent_events(executed: ExecutedPlans, vehicles: dict[int, str], end_s: float) -> Iterator[_Event]:
    tables = executed.activities, executed.legs, executed.rides
    rows: list[list[list[Any]]] = [[[], [], []] for _ in executed.persons]
    for index, table in enumerate(tables):
        for row in table.to_dict("records"):
            rows[row["person"]][index].append(row)
    for person, (activities, legs, rides), stuck in zip(
        executed.persons, rows, executed.outcomes["stuck"], strict=True
    ):
        events = []
        for activity, leg in zip_longest(activities, legs):
            if activity:
                events += [(activity[key], kind, {"actType": activity["type"]}) for key, kind in _ACTIVITY]
            if leg:
                events.append((leg["departure_s"], "departure", {"legMode": leg["mode"]}))
                if (
                    rides
                    and rides[0]["waiting_s"] == leg["departure_s"]
                    and leg["arrival_s"] == rides[0]["alight_s"]
                ):
                    ride = rides.pop(0)
                    calls = executed.schedule.departures[ride["departure"]].profile.calls
                    stops = {
                        "atStop": calls[ride["board"]].track,
                        "destinationStop": calls[ride["alight"]].track,
                    }
                    events.append((ride["waiting_s"], "waitingForPt", stops))
                    events += [
                        (ride[key], kind, {"vehicle": vehicles[ride["departure"]]}) for key, kind in _RIDE
                    ]
                events.append((leg["arrival_s"], "arrival", {"legMode": leg["mode"]}))
        events += [(end_s, "stuckAndAbort", {})] * stuck
        yield from (
            (time_s, kind, {"person": person, **more})
            for time_s, kind, more in events
            if not math.isnan(time_s)
        )
