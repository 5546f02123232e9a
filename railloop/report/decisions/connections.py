"""Held and dropped connections, found from the commands in the log."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from railloop.report.decisions.decision import Decision, Side
from railloop.report.decisions.effects import JOINT
from railloop.report.folder import Folder
from railloop.schemas.scenario import Scenario

_SAME_S = 0.15  # times are in tenths
_NOTICEABLE_S = 1


def connection_decisions(folder: Folder, variant: str) -> Iterator[Decision]:
    scenario = folder.scenario(variant)
    assert scenario is not None
    calls = folder.table(variant, "calls")
    dwells = set(zip(calls["course"], calls.get("ready_s", ()), strict=False))
    for command in folder.commands(variant):
        if command["command"] == "cancelConnection":
            yield from _dropped(folder, variant, scenario, command)
        elif command["command"] == "setDepartureCommand":
            is_dwell = (command["course"], command["earliest_s"]) in dwells
            if command["earliest_s"] and not is_dwell:
                yield from _held(folder, variant, scenario, command)


def _dropped(folder: Folder, variant: str, scenario: Scenario, command: dict[str, Any]) -> Iterator[Decision]:
    """Nothing, if the connection is made all the same, or the train leaves without it uncontrolled too."""
    course, call, feeder = command["course"], command["call"], command["feeder"]
    place = f"at {folder.station_name(command['station'])}"
    names = variant, "uncontrolled"
    own_s, before_s = (_call(folder, name, course, call)["departure_s"] for name in names)
    sooner_s = before_s - own_s
    for each in scenario.timetable.connections:
        if (each.course, each.call, each.feeder) == (course, call, feeder):
            is_made, was_made = (
                _call(folder, name, feeder, each.feeder_call)["arrival_s"] + each.transfer_s
                < left_s + _SAME_S
                for name, left_s in zip(names, (own_s, before_s), strict=True)
            )
            if not is_made and (was_made or sooner_s >= _NOTICEABLE_S):
                action = f"{course} does not wait {place} for its connection from {feeder}"
                if sooner_s >= _NOTICEABLE_S:
                    action += f", and leaves {sooner_s:,.0f} s sooner"
                sides = Side(course, call), Side(feeder, max(0, each.feeder_call - 1))
                yield Decision("dropped connection", own_s, place, action, *sides)
                return


def _held(folder: Folder, variant: str, scenario: Scenario, command: dict[str, Any]) -> Iterator[Decision]:
    """Nothing, unless it was this command that set the departure: most only watch a connection."""
    course, calls = command["course"], folder.table(variant, "calls")
    leaving = calls[(calls["course"] == course) & (calls["departure_s"] >= command["time_s"] - _SAME_S)]
    if leaving.empty:
        return
    ran = leaving.iloc[0]
    call = int(ran["call"])
    planned = scenario.timetable.course[course].calls[call]
    free_s = np.nanmax(
        [
            0,
            ran["arrival_s"] + (planned.min_dwell_s or 0),
            ran.get("ready_s", 0),
            ran["planned_departure_s"] if planned.waits_for_departure_time or not call else 0,
            *(
                scenario.published_s(each) + each.delay_s
                for each in scenario.disturbances
                if (each.course, each.call) == (course, call)
            ),
        ]
    )
    held_s = ran["departure_s"] - free_s
    if (
        held_s < _NOTICEABLE_S
        or abs(ran["departure_s"] - command["earliest_s"]) > _SAME_S
        or abs(ran["departure_s"] - _call(folder, "uncontrolled", course, call)["departure_s"]) < _SAME_S
    ):
        return
    feeder = _feeder(folder, variant, scenario, ran, command["time_s"])
    place = f"at {folder.station_name(planned.station)}"
    action = f"{course} is held {held_s:,.0f} s {place} for passengers from {feeder.course if feeder else 'another train'}"
    yield Decision("held connection", free_s, place, action, Side(course, call), feeder)


def _feeder(folder: Folder, variant: str, scenario: Scenario, ran: pd.Series, sent_s: float) -> Side | None:
    """The command names no feeder, but is sent once all are in.

    So it is the timetable's connection that fits the departure, or else the last train to arrive by then
    from which passengers both planned to change and did.
    """
    course, calls = ran["course"], folder.table(variant, "calls")
    for each in scenario.timetable.connections:
        if (each.course, each.call) == (course, ran["call"]):
            ready_s = _call(folder, variant, each.feeder, each.feeder_call)["arrival_s"] + each.transfer_s
            if abs(ready_s - ran["departure_s"]) < _SAME_S:
                return Side(each.feeder, max(0, each.feeder_call - 1))
    ways = [
        [
            JOINT + way + JOINT
            for way in folder.table(name, "journeys")["trains"].unique()
            if JOINT + course in way
        ]
        for name in ("undisturbed", variant)
    ]
    # Passengers may also walk over from another station, if it was that arrival that the train waited for.
    is_awaited = ((calls["arrival_s"] - sent_s).abs() < _SAME_S) & ~(ran["arrival_s"] > sent_s - _SAME_S)
    arrivals = calls[
        (calls["arrival_s"] < sent_s + _SAME_S) & ((calls["station"] == ran["station"]) | is_awaited)
    ]
    latest_first = arrivals.sort_values("arrival_s", ascending=False, kind="stable")
    for feeder, call in zip(latest_first["course"], latest_first["call"], strict=True):
        change = JOINT + feeder + JOINT + course + JOINT
        if all(any(change in way for way in own) for own in ways):
            return Side(feeder, int(call) - 1)
    return None


def _call(folder: Folder, variant: str, course: str, call: int) -> pd.Series:
    calls = folder.table(variant, "calls")
    return calls[(calls["course"] == course) & (calls["call"] == call)].iloc[0]
