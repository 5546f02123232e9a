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
_LEAST_HOLD_S = 1


def connection_decisions(folder: Folder, variant: str) -> Iterator[Decision]:
    scenario = folder.scenario(variant)
    assert scenario is not None
    for command in folder.commands(variant):
        if command["command"] == "cancelConnection":
            yield from _dropped(folder, variant, scenario, command)
        elif command["command"] == "setDepartureCommand" and command["earliest_s"]:
            yield from _held(folder, variant, scenario, command)


def _dropped(folder: Folder, variant: str, scenario: Scenario, command: dict[str, Any]) -> Iterator[Decision]:
    """Nothing, if the train left late enough for the feeder's passengers all the same."""
    course, call, feeder = command["course"], command["call"], command["feeder"]
    departure_s = _call(folder, variant, course, call)["departure_s"]
    place = f"at {folder.station_name(command['station'])}"
    for each in scenario.timetable.connections:
        if (each.course, each.call, each.feeder) == (course, call, feeder):
            ready_s = _call(folder, variant, feeder, each.feeder_call)["arrival_s"] + each.transfer_s
            if departure_s < ready_s - _SAME_S:
                action = f"{course} does not wait {place} for its connection from {feeder}"
                sides = Side(course, call), Side(feeder, max(0, each.feeder_call - 1))
                yield Decision("dropped connection", departure_s, place, action, *sides)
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
        held_s < _LEAST_HOLD_S
        or abs(ran["departure_s"] - command["earliest_s"]) > _SAME_S
        or abs(ran["departure_s"] - _call(folder, "uncontrolled", course, call)["departure_s"]) < _SAME_S
    ):
        return
    feeder = _feeder(folder, variant, scenario, ran, command["time_s"])
    place = f"at {folder.station_name(planned.station)}"
    action = f"{course} is held {held_s:,.0f} s {place} for passengers from {feeder.course if feeder else 'another train'}"
    yield Decision("held connection", free_s, place, action, Side(course, call), feeder)


def _feeder(folder: Folder, variant: str, scenario: Scenario, ran: pd.Series, sent_s: float) -> Side | None:
    """The command names no feeder. It is sent once all are in, so it is the last of them to arrive by then."""
    course, calls = ran["course"], folder.table(variant, "calls")
    timetabled = {
        c.feeder for c in scenario.timetable.connections if (c.course, c.call) == (course, ran["call"])
    }
    ways = folder.table("undisturbed", "journeys")["trains"].unique()
    onto = [JOINT + way + JOINT for way in ways if JOINT + course in way]
    # Passengers may also walk over from another station, if it was that arrival that the train waited for.
    is_awaited = ((calls["arrival_s"] - sent_s).abs() < _SAME_S) & ~(ran["arrival_s"] > sent_s - _SAME_S)
    arrivals = calls[
        (calls["arrival_s"] < sent_s + _SAME_S) & ((calls["station"] == ran["station"]) | is_awaited)
    ]
    latest_first = arrivals.sort_values("arrival_s", ascending=False, kind="stable")
    for feeder, call in zip(latest_first["course"], latest_first["call"], strict=True):
        if feeder in timetabled or any(JOINT + feeder + JOINT + course + JOINT in way for way in onto):
            return Side(feeder, int(call) - 1)
    return None


def _call(folder: Folder, variant: str, course: str, call: int) -> pd.Series:
    calls = folder.table(variant, "calls")
    return calls[(calls["course"] == course) & (calls["call"] == call)].iloc[0]
