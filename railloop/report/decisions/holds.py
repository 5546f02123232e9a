"""The holds of a retiming, one decision for each train."""

from collections.abc import Iterator

import numpy as np

from railloop.report.decisions.decision import Decision, Side
from railloop.report.folder import Folder
from railloop.report.wording import counted

_WORTH_TELLING_S = 30


def hold_decisions(folder: Folder, variant: str) -> Iterator[Decision]:
    """A hold is a departure that a command set, later than the passengers and the timetable needed."""
    commanded = {(each["course"], each.get("earliest_s")) for each in folder.commands(variant)}
    calls, scenario = folder.table(variant, "calls"), folder.scenario(variant)
    assert scenario is not None
    least_s = [call.min_dwell_s or 0 for course in scenario.timetable.courses for call in course.calls]
    free_s = np.fmax(calls.get("ready_s", calls["arrival_s"] + least_s), calls["planned_departure_s"])
    is_commanded = [key in commanded for key in zip(calls["course"], calls["departure_s"], strict=True)]
    holds = calls.assign(held_s=calls["departure_s"] - free_s)[is_commanded].query("held_s >= 1")
    for course, own in holds.groupby("course", sort=False):
        if own["held_s"].sum() >= _WORTH_TELLING_S:
            longest = own.iloc[int(own["held_s"].argmax())]
            place = f"at {folder.station_name(longest['station'])}"
            action = f"{course} is held {longest['held_s']:,.0f} s {place}"
            if len(own) > 1:
                action += f", and {own['held_s'].sum():,.0f} s in all at {counted(len(own), 'stop')}"
            start_s = longest["departure_s"] - longest["held_s"]
            yield Decision("hold", start_s, place, action, Side(str(course), int(longest["call"])))
