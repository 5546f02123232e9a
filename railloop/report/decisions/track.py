"""The logged orders and diversions that made a difference, each with the track on which it did."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd

from railloop.report.blocking import numbered_occupations
from railloop.report.decisions.decision import Decision, Side
from railloop.report.folder import Folder
from railloop.report.wording import listed
from railloop.schemas.actions import Action, Order, Reroute

_KEY = ["course", "resource", "use"]
_MOST_RESOURCES_NAMED = 3


def uses_of(folder: Folder, variant: str, placed: pd.DataFrame) -> pd.DataFrame:
    """The occupations with their calls, and their uncontrolled start. `placed` are the `placed_occupations`."""
    before = numbered_occupations(folder, "uncontrolled")[[*_KEY, "start_s"]]
    places = placed.drop_duplicates(_KEY)[[*_KEY, "first_call", "last_call"]]
    uses = (
        numbered_occupations(folder, variant)
        .merge(places, how="left", on=_KEY)
        .merge(before.rename(columns={"start_s": "before_s"}), how="left", on=_KEY)
        .sort_values("start_s", kind="stable", ignore_index=True)
    )
    # An occupation with no place of its own lies between the places of its neighbours.
    uses["first_call"] = uses.groupby("course")["first_call"].ffill().fillna(0)
    uses["last_call"] = uses.groupby("course")["last_call"].bfill().fillna(uses["first_call"])
    return uses


def reversed_orders(uses: pd.DataFrame) -> dict[tuple[str, str], list[tuple[int, int]]]:
    """By a train and one that it follows uncontrolled: their rows wherever it now goes first."""
    reversed_at: defaultdict[tuple[str, str], list[tuple[int, int]]] = defaultdict(list)
    courses, before_s = uses["course"].tolist(), uses["before_s"].to_numpy()
    for found in uses.groupby("resource", sort=False).indices.values():
        rows = np.asarray(found)
        times_s = before_s[rows]
        for behind in np.flatnonzero(times_s < np.fmax.accumulate(times_s)):
            row = rows[behind]
            for ahead in rows[:behind][times_s[:behind] > times_s[behind]]:
                if courses[ahead] != courses[row]:
                    reversed_at[courses[ahead], courses[row]].append((ahead, row))
    return reversed_at


def order_decisions(
    folder: Folder, variant: str, actions: Iterable[Action], uses: pd.DataFrame
) -> Iterator[Decision]:
    """Most orders only keep trains as they would run anyway, and are left out."""
    reversed_at = reversed_orders(uses)
    ordered = dict.fromkeys((each.course, each.other) for each in actions if isinstance(each, Order))
    for course, other in filter(reversed_at.__contains__, ordered):
        own, others = (
            uses.iloc[list(rows)] for rows in zip(*sorted(reversed_at[course, other]), strict=True)
        )
        place = _place(folder, variant, course, own)
        yield Decision(
            "order",
            own["start_s"].iloc[0],
            place,
            f"{course} goes ahead of {other} {place}",
            Side(course, int(own["first_call"].iloc[0])),
            Side(other, int(others["first_call"].iloc[0])),
        )


def route_decisions(
    folder: Folder, variant: str, actions: Iterable[Action], uses: pd.DataFrame
) -> Iterator[Decision]:
    """One decision for each unbroken stretch of track that a rerouted course did not use uncontrolled."""
    for course in dict.fromkeys(each.course for each in actions if isinstance(each, Reroute)):
        own = uses[uses["course"] == course]
        earlier = folder.table("uncontrolled", "occupations")
        is_other = ~own["resource"].isin(earlier["resource"][earlier["course"] == course])
        for _, stretch in own[is_other].groupby((~is_other).cumsum()):
            place = _place(folder, variant, course, stretch)
            resources = stretch["resource"].tolist()
            if len(resources) > _MOST_RESOURCES_NAMED:
                resources = [f"{resources[0]} to {resources[-1]}"]
            yield Decision(
                "route",
                stretch["start_s"].iloc[0],
                place,
                f"{course} takes another route {place}, over {listed(resources)}",
                Side(course, int(stretch["first_call"].iloc[0])),
            )


def _place(folder: Folder, variant: str, course: str, uses: pd.DataFrame) -> str:
    scenario = folder.scenario(variant)
    assert scenario is not None
    calls = scenario.timetable.course[course].calls
    first, last = int(uses["first_call"].min()), int(uses["last_call"].max())
    start, end = (folder.station_name(calls[call].station) for call in (first, last))
    return f"at {start}" if first == last else f"between {start} and {end}"
