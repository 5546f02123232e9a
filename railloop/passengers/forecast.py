"""The passengers that a predictor assumes: the heads that can be counted, and then those of past days."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from railloop.passengers.boarding import HeadCounts
from railloop.schemas.demand import Demand, Floats
from railloop.schemas.messages import CallMessage, TrainDeparture
from railloop.schemas.timetable import Timetable
from railloop.settings.history import DemandHistory

_JUST_BEFORE_S = 0.05
_GOLDEN = (5**0.5 - 1) / 2


class _Flow(NamedTuple):
    """Passengers who plan to set out evenly over a span. With `appear_s`, they are there only from then."""

    station: str
    passengers: float
    shares: Mapping[str, float]
    start_s: float
    end_s: float
    appear_s: float | None = None


def forecast_demand(
    history: DemandHistory, heads: HeadCounts, published: Timetable, past: Sequence[CallMessage], now_s: float
) -> tuple[Demand | None, Floats]:
    """The demand, if there is any, and when each passenger is on the platform in a run that repeats the past."""
    number = {station.id: index for index, station in enumerate(published.stations)}
    rows, placed = [], 0.0
    for flow in (*_counted(history, heads, published, past, now_s), *_coming(history, now_s)):
        shares = {
            number[station]: share for station, share in flow.shares.items() if share and station in number
        }
        first, placed = round(placed), placed + flow.passengers
        count = round(placed) - first
        if count and shares and flow.station in number:
            # Even spacing in time, and a low-discrepancy sequence over the shares, keep chance out of a forecast.
            ends = np.cumsum(list(shares.values()))
            picks = np.searchsorted(ends, (first + np.arange(count) + 0.5) * _GOLDEN % 1 * ends[-1])
            times_s = flow.start_s + (np.arange(count) + 0.5) / count * (flow.end_s - flow.start_s)
            appear_s = times_s if flow.appear_s is None else np.full(count, flow.appear_s)
            rows.append(
                [np.full(count, number[flow.station]), np.array(list(shares))[picks], times_s, appear_s]
            )
    if not rows:
        return None, np.empty(0)
    origin, destination, time_s, appear_s = map(np.concatenate, zip(*rows, strict=True))
    return Demand(tuple(number), origin, destination, time_s, np.ones(len(origin), dtype=np.int64)), appear_s


def _counted(
    history: DemandHistory, heads: HeadCounts, published: Timetable, past: Sequence[CallMessage], now_s: float
) -> Iterator[_Flow]:
    departures = [message for message in past if isinstance(message, TrainDeparture)]
    left_s = {(each.course, each.call): each.time_s for each in departures}
    reached = {(each.course, each.call) for each in past}
    for (name, call), count in heads.aboard.items():
        course = published.course[name]
        call = next(each for each in range(call, -1, -1) if course.stops_at(each))
        station, time_s = course.calls[call].station, left_s[name, call]
        stops = (each for each in range(call + 1, len(course.calls)) if course.stops_at(each))
        ahead = [course.calls[each].station for each in stops if (name, each) not in reached]
        known = history.shares_aboard(station, course.calls[-1].station, time_s)
        shares = {each: known[each] for each in ahead if known.get(each)} or dict.fromkeys(ahead, 1.0)
        # They plan for this train, however late it is.
        planned_s = (course.calls[call].time_s or time_s) - _JUST_BEFORE_S
        yield _Flow(station, count, shares, planned_s, planned_s, time_s - _JUST_BEFORE_S)
    last_s = {each.station: each.time_s for each in departures}
    overdue_s: dict[str, float] = {}
    for course in published.courses:
        for number, at in enumerate(course.calls[:-1]):
            if course.stops_at(number) and (course.id, number) not in left_s and (at.time_s or now_s) < now_s:
                overdue_s[at.station] = min(at.time_s or now_s, overdue_s.get(at.station, now_s))
    for station, count in heads.platforms.items():
        going, since_s = history.shares_waiting(station, now_s), last_s.get(station, now_s)
        if station in overdue_s:  # by the timetable, no train may be left for them to plan for
            planned_s = overdue_s[station] - _JUST_BEFORE_S
            yield _Flow(station, count, going, planned_s, planned_s, (since_s + now_s) / 2)
        else:
            yield _Flow(station, count, going, since_s, now_s)


def _coming(history: DemandHistory, now_s: float) -> Iterator[_Flow]:
    for each in history.platform:
        start_s, end_s = max(now_s, each.from_s), each.from_s + history.slice_s
        if start_s < end_s:
            yield _Flow(each.station, each.rate_per_s * (end_s - start_s), each.shares, start_s, end_s)
