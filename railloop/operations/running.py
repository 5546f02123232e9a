"""How long a course needs, as measured by running it alone.

The optimiser's clock for a route is the moment of its reservation. A train that nothing hinders makes
it a fixed lead before its head enters: the setup, sight and approach time at full performance.
"""

from dataclasses import dataclass
from itertools import pairwise

from railloop.schemas.record import CourseRecord


@dataclass(frozen=True, slots=True)
class Running:
    """`fastest` is a run at full performance. `timed` keeps to the timetable and its own disturbances."""

    fastest: CourseRecord
    timed: CourseRecord

    @property
    def routes(self) -> int:
        return len(self.fastest.reserved_s)

    def clock_s(self, route: int) -> float:
        """When the fastest run reserves a route. One past the last stands for leaving the track."""
        fastest = self.fastest
        return fastest.reserved_s[route] if route < self.routes else fastest.released_s[-1] - 1

    def as_reserved_s(self, record: CourseRecord, route: int) -> float:
        """The reservation time that matches a run's entry into a route."""
        return record.entered_s[route] - (self.fastest.entered_s[route] - self.fastest.reserved_s[route])

    def earliest_s(self, route: int) -> int:
        return round(self.as_reserved_s(self.timed, route))

    def durations_s(self) -> list[int]:
        """From each reservation to the next. Rounding the running total keeps errors from adding up."""
        elapsed_s = [round(self.clock_s(route) - self.clock_s(0)) for route in range(self.routes + 1)]
        return [later - earlier for earlier, later in pairwise(elapsed_s)]
