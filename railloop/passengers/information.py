"""What can be known of the trains at a moment: the departure boards, and the forecast that the informed plan by."""

import math

import numpy as np

from railloop.passengers.router import Router
from railloop.passengers.stops import NONE
from railloop.schemas.demand import Floats, Ints
from railloop.schemas.timetable import Timetable

UPDATE_S = 60
"""The forecast is updated this often, and passes over delays that are smaller."""
_COURSE_STRIDE_S = 2**24  # more than any delay


class Information:
    """Rows are those of the published stops. `forecast` routes on the times that are expected.

    It is the published timetable's router until `version` has counted the first news.
    """

    def __init__(self, timetable: Timetable, router: Router) -> None:
        self._timetable, self._published, self._stops = timetable, router, router.stops
        self.forecast, self.version, self.updated_s = router, 0, -math.inf
        stops = router.stops
        self.gone_s = np.full(len(stops) + 1, np.inf)  # the last is what NONE reads
        self.skipped, self.withdrawn = np.zeros((2, len(stops)), dtype=bool)
        self._held_s = np.full(len(stops), -np.inf)
        self._closed_s = np.full(len(stops), -np.inf)  # until when
        self._has_arrived, self._has_left = np.zeros((2, len(stops)), dtype=bool)
        # By course: its delay when it was last seen, and the published time of its next event.
        self._late_s = np.zeros(len(timetable.courses))
        self._next_s = np.array([course.start_s for course in timetable.courses], dtype=np.float64)

    def see_arrival(self, row: int, time_s: float) -> None:
        self._has_arrived[row] = True
        self._see(row, time_s - self._stops.departure_s[row], self._stops.departure_s[row])

    def see_departure(self, row: int, time_s: float) -> None:
        self._has_arrived[row] = self._has_left[row] = True
        self.gone_s[row] = min(time_s, self.gone_s[row])
        self._see(row, time_s - self._stops.departure_s[row], self._stops.arrival_s[row + 1 : row + 2].sum())

    def _see(self, row: int, late_s: float, next_s: float) -> None:
        course = self._stops.course[row]
        self._late_s[course], self._next_s[course] = max(0, late_s), next_s

    def call_off(self, rows: Ints, now_s: float) -> None:
        """Those who wait for a departure that will not be made find that out at its time."""
        self.gone_s[rows] = np.minimum(self.gone_s[rows], np.maximum(now_s, self._stops.departure_s[rows]))

    def restore(self, rows: Ints) -> None:
        """Another train will make these departures."""
        self.withdrawn[rows] = self.skipped[rows] = False
        self.gone_s[rows[~self._has_left[rows]]] = np.inf
        self._see(rows[0], 0, self._stops.departure_s[rows[0]])

    def hold(self, rows: Ints, until_s: float) -> None:
        self._held_s[rows] = np.maximum(self._held_s[rows], until_s)

    def close(self, station: int, until_s: float) -> None:
        rows = self._stops.station == station
        self._closed_s[rows] = np.maximum(self._closed_s[rows], until_s)

    def block(self, station: str, toward: str, until_s: float) -> None:
        """Trains are expected to wait at their last stop before the blockage."""
        places = [
            (number, max(stop for stop in range(call + 1) if course.stops_at(stop)))
            for number, course in enumerate(self._timetable.courses)
            for call, at in enumerate(course.calls[:-1])
            if (at.station, course.calls[call + 1].station) == (station, toward)
        ]
        rows = self._stops.rows(*np.array(places, dtype=np.int64).reshape(-1, 2).T)
        self.hold(rows[rows != NONE], until_s)

    def lateness_s(self, rows: Ints, now_s: float) -> Floats:
        """What a passenger makes of the departure board: a train that is overdue will take as long again."""
        course = self._stops.course[rows]
        late_s = self._late_s[course]
        return np.asarray(late_s + 2 * np.maximum(0, now_s - self._next_s[course] - late_s))

    def update(self, now_s: float) -> bool:
        """Every train keeps its delay, and waits out what has been announced. Returns whether that is news."""
        stops, before = self._stops, self.forecast.stops
        ahead = ~self._has_left & ~self.withdrawn & ~stops.is_last
        seen_s = self._late_s[stops.course]
        least_s = np.where(ahead, np.maximum(now_s, self._held_s) - stops.departure_s, 0)
        stride_s = stops.course * float(_COURSE_STRIDE_S)
        late_s = np.maximum.accumulate(np.maximum(seen_s, least_s) + stride_s) - stride_s
        late_s = np.where(late_s < UPDATE_S, 0, np.ceil(late_s))
        arrival_s = stops.arrival_s + np.where(stops.call > 0, np.roll(late_s, 1), late_s)
        departure_s = stops.departure_s + late_s
        # Those in a standing train can get off now, and no sooner.
        arrival_s = np.where(self._has_arrived & ahead, np.clip(now_s, arrival_s, departure_s), arrival_s)
        is_closed = self._closed_s > now_s
        expected = stops.as_expected(
            arrival_s, departure_s, self.skipped, self._has_left | is_closed, self.withdrawn
        )
        is_news = (
            (np.abs(departure_s - before.departure_s)[ahead] >= UPDATE_S).any()
            or len(expected.by_time) != len(before.by_time)
            or (self.skipped & before.alighting).any()
            or (expected.boarding != before.boarding)[ahead].any()
        )
        if is_news:
            self.forecast, self.version, self.updated_s = (
                self._published.over(expected),
                self.version + 1,
                now_s,
            )
        return bool(is_news)
