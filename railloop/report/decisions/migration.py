"""A folder of railloop 0.1.0 has commands but no actions. This works out the actions that must have given them."""

from collections.abc import Iterator

import pandas as pd

from railloop.report.decisions.connections import SAME_S
from railloop.report.decisions.effects import JOINT
from railloop.report.decisions.track import reversed_orders
from railloop.report.folder import Folder
from railloop.schemas.actions import Action, DropConnection, Hold, Order, Reroute, WaitFor


def actions_of_commands(folder: Folder, variant: str, uses: pd.DataFrame) -> Iterator[Action]:
    yield from (Order(course, other=other, tracks=()) for course, other in reversed_orders(uses))
    calls = folder.table(variant, "calls")
    left = {(row["course"], row["departure_s"]): row for row in calls.to_dict("records")}
    for command in folder.logged(variant, "command"):
        course, ran = command["course"], left.get((command["course"], command.get("earliest_s")))
        if command["command"] == "divert":
            yield Reroute(course, diversion=command["diversion"])
        elif command["command"] == "cancelConnection":
            yield DropConnection(course, command["station"], call=command["call"], feeder=command["feeder"])
        elif command["command"] == "setDepartureCommand" and ran and ran.get("ready_s") != ran["departure_s"]:
            hold = Hold(course, ran["station"], call=int(ran["call"]), until_s=ran["departure_s"])
            yield from [hold] if variant == "retiming" else _wait(folder, variant, hold, command["time_s"])


def _wait(folder: Folder, variant: str, hold: Hold, sent_s: float) -> Iterator[WaitFor]:
    """The command names no feeder, but was sent once all were in.

    So it is the last train to arrive by then that the timetable makes this one wait for, or from which passengers
    transferred to it.
    """
    calls, scenario = folder.table(variant, "calls"), folder.scenario(variant)
    assert scenario is not None
    planned = {
        each.feeder
        for each in scenario.timetable.connections
        if (each.course, each.call) == (hold.course, hold.call)
    }
    journeys = [JOINT + each + JOINT for each in folder.table(variant, "journeys")["trains"].unique()]
    # Passengers may also walk over from another station, if it was that arrival that the train waited for.
    is_near = (calls["station"] == hold.station) | ((calls["arrival_s"] - sent_s).abs() < SAME_S)
    arrivals = calls[(calls["arrival_s"] < sent_s + SAME_S) & is_near].sort_values(
        "arrival_s", ascending=False
    )
    for feeder, call, arrival_s in zip(
        arrivals["course"], arrivals["call"], arrivals["arrival_s"], strict=True
    ):
        if feeder in planned or any(
            JOINT + feeder + JOINT + hold.course + JOINT in each for each in journeys
        ):
            transfer_s = hold.until_s - arrival_s
            yield WaitFor(
                hold.course,
                hold.station,
                call=hold.call,
                feeder=feeder,
                feeder_call=int(call),
                transfer_s=transfer_s,
            )
            return
