"""Train delay against the published timetable, and that timetable's own conflicts."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import pandas as pd

from railloop.metrics.log import Occupation
from railloop.schemas.record import Record
from railloop.schemas.timetable import Timetable

CallRow = tuple[str, str, float | None, float | None, float | None, float | None, int, bool]


@dataclass(frozen=True, slots=True)
class TrainDelay:
    """Lateness in seconds, over all timed arrivals and passes, and over the courses' last calls."""

    total: float
    mean: float
    max: float
    final_total: float
    final_max: float


def train_delay(timetable: Timetable, record: Record) -> TrainDelay:
    return delay_of_calls(calls_table(timetable, record))


def delay_of_calls(calls: pd.DataFrame) -> TrainDelay:
    late_s = (calls["arrival_s"] - calls["planned_arrival_s"]).clip(lower=0)
    all_s, final_s = (
        late_s.dropna().tolist(),
        late_s[~calls["course"].duplicated(keep="last")].dropna().tolist(),
    )
    total_s = math.fsum(all_s)
    figures = (
        total_s,
        total_s / max(1, len(all_s)),
        max(all_s, default=0),
        math.fsum(final_s),
        max(final_s, default=0),
    )
    return TrainDelay(*(round(figure, 2) for figure in figures))


def share_within(timetable: Timetable, record: Record, tolerance_s: float) -> float:
    """The share of timed arrivals and passes that are no further from their time, early or late."""
    kept = [
        abs(record[course.id].arrival_s[number] - call.due_s) <= tolerance_s
        for course in timetable.courses
        for number, call in enumerate(course.calls[1:], start=1)
        if call.due_s is not None
    ]
    return sum(kept) / len(kept) if kept else 1


def calls_table(timetable: Timetable, record: Record) -> pd.DataFrame:
    """Every call. A course has no arrival at its first call, and no departure at its last."""
    rows = []
    for course in timetable.courses:
        times = record[course.id]
        for number, call in enumerate(course.calls):
            planned = (
                call.due_s if number else None,
                call.departure_s if number < len(course.calls) - 1 else None,
            )
            actual = times.arrival_s[number], times.departure_s[number]
            rows.append((course.id, call.station, *planned, *actual, number, course.stops_at(number)))
    return table_of_calls(rows)


def table_of_calls(rows: Sequence[CallRow]) -> pd.DataFrame:
    times_s = ["planned_arrival_s", "planned_departure_s", "arrival_s", "departure_s"]
    table = pd.DataFrame(rows, columns=["course", "station", *times_s, "call", "stops"])
    table[times_s] = table[times_s].astype(float)
    table["delay_s"] = (table["arrival_s"] - table["planned_arrival_s"]).round(1)
    return table


def conflicts_table(unhindered: Iterable[Occupation], stays: Mapping[str, str]) -> pd.DataFrame:
    """The pairs of courses that would hold a resource at once if each ran alone, at their worst place."""
    by_resource = defaultdict(list)
    for occupation in unhindered:
        by_resource[occupation.resource].append(occupation)
    worst: dict[frozenset[str], tuple[str, str, str, float, float]] = {}
    for resource, uses in by_resource.items():
        holding: list[Occupation] = []
        for use in sorted(uses, key=lambda use: use.start_s):
            holding = [earlier for earlier in holding if earlier.end_s > use.start_s]
            for earlier in holding:
                pair = frozenset((earlier.course, use.course))
                overlap_s = round(min(earlier.end_s, use.end_s) - use.start_s, 1)
                if (
                    len(pair) == 2
                    and stays.get(earlier.course) != use.course
                    and overlap_s > worst.get(pair, (0,))[-1]
                ):
                    worst[pair] = earlier.course, use.course, resource, round(use.start_s, 1), overlap_s
            holding.append(use)
    rows = sorted(worst.values(), key=lambda row: (row[3], row))
    return pd.DataFrame(rows, columns=["first", "second", "resource", "time_s", "overlap_s"])
