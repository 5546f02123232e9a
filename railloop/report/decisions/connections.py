"""The logged waits and dropped connections that made a difference."""

from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd

from railloop.report.decisions.decision import Decision, Side
from railloop.report.folder import Folder
from railloop.schemas.actions import Action, DropConnection, WaitFor
from railloop.schemas.scenario import Scenario

SAME_S = 0.15  # times are in tenths
_NOTICEABLE_S = 1


class Calls:
    """The times of a dispatched variant and of the uncontrolled run, by course and call. NaN where one lacks the call."""

    def __init__(self, folder: Folder, variant: str) -> None:
        self._tables = [
            folder.table(name, "calls").set_index(["course", "call"]) for name in (variant, "uncontrolled")
        ]

    def both_s(self, column: str, course: str, call: int | None) -> list[float]:
        return [float(table.get(column, pd.Series()).get((course, call), np.nan)) for table in self._tables]


def connection_decisions(folder: Folder, variant: str, actions: Iterable[Action]) -> Iterator[Decision]:
    """One for each departure, however often it was ordered."""
    scenario, calls = folder.scenario(variant), Calls(folder, variant)
    found: dict[tuple[Side, Side | None], Decision] = {}
    assert scenario is not None
    for action in actions:
        place = f"at {folder.station_name(action.station)}"
        if isinstance(action, DropConnection):
            found |= {(each.own, each.other): each for each in _dropped(action, place, scenario, calls)}
        elif isinstance(action, WaitFor):
            found |= {(each.own, None): each for each in _held(action, place, scenario, calls)}
    return iter(found.values())


def _dropped(action: DropConnection, place: str, scenario: Scenario, calls: Calls) -> Iterator[Decision]:
    """Nothing, if the connection is made all the same, or the train leaves without it uncontrolled too."""
    course, call, feeder = action.course, action.call or 0, action.feeder
    left_s = own_s, before_s = calls.both_s("departure_s", course, call)
    for each in scenario.timetable.connections:
        if (each.course, each.call, each.feeder) == (course, call, feeder):
            is_made, was_made = (
                np.add(calls.both_s("arrival_s", feeder, each.feeder_call), each.transfer_s - SAME_S) < left_s
            )
            sentence = f"{course} does not wait {place} for its connection from {feeder}"
            if is_sooner := before_s - own_s >= _NOTICEABLE_S:
                sentence += f", and leaves {before_s - own_s:,.0f} s sooner"
            if not is_made and (was_made or is_sooner):
                yield Decision(
                    "dropped connection",
                    own_s,
                    place,
                    sentence,
                    Side(course, call),
                    Side(feeder, max(0, each.feeder_call - 1)),
                )


def _held(action: WaitFor, place: str, scenario: Scenario, calls: Calls) -> Iterator[Decision]:
    """Nothing, unless it was this feeder that set the departure: most waits only watch a connection."""
    course, call, feeder_call = action.course, action.call or 0, action.feeder_call or 0
    own_s, before_s = calls.both_s("departure_s", course, call)
    ready_s = calls.both_s("arrival_s", action.feeder, feeder_call)[0] + action.transfer_s
    if abs(own_s - ready_s) <= SAME_S and not abs(own_s - before_s) < SAME_S:
        free_s = free_to_leave_s(scenario, calls, course, call)
        if own_s - free_s >= _NOTICEABLE_S:
            sentence = f"{course} is held {own_s - free_s:,.0f} s {place} for passengers from {action.feeder}"
            yield Decision(
                "held connection",
                free_s,
                place,
                sentence,
                Side(course, call),
                Side(action.feeder, max(0, feeder_call - 1)),
            )


def free_to_leave_s(scenario: Scenario, calls: Calls, course: str, call: int) -> float:
    """As far as its dwell, its timetable and its disturbances go."""
    planned = scenario.timetable.course[course].calls[call]
    own = (each for each in scenario.disturbances if (each.course, each.call) == (course, call))
    limits_s = [
        calls.both_s("arrival_s", course, call)[0] + (planned.min_dwell_s or 0),
        calls.both_s("ready_s", course, call)[0],
        (planned.departure_s or 0) if planned.waits_for_departure_time or not call else 0,
        *(scenario.published_s(each) + each.delay_s for each in own),
    ]
    return float(np.nanmax(limits_s))
