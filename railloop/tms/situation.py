"""What the dispatcher knows when it decides."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from railloop.schemas.infrastructure import Diversion
from railloop.schemas.record import Record
from railloop.schemas.scenario import Incident, Scenario
from railloop.schemas.timetable import Turn
from railloop.tms.running import Running

UNTOUCHED_S = 1
_NEAR_S = 300


@dataclass(frozen=True)
class Situation:
    """`expected` is how the trains will run unless something new is decided at `now_s`.

    `diverted` measures a course with a diversion taken; without it, trains keep their routes.
    `longer_dwell_s` is what passengers need beyond the least dwell, by course and call.
    """

    scenario: Scenario
    running: Mapping[str, Running]
    undisturbed: Record
    expected: Record
    now_s: float
    diverted: Callable[[str, Diversion], Running] | None = None
    incidents: tuple[Incident, ...] = ()
    longer_dwell_s: Mapping[tuple[str, int], float] = field(default_factory=dict)

    @cached_property
    def untouched(self) -> set[str]:
        """The courses that run as they would undisturbed."""
        return {
            course
            for course, times in self.expected.items()
            if len(times.entered_s) == len(calm_s := self.undisturbed[course].entered_s)
            and all(abs(a - b) <= UNTOUCHED_S for a, b in zip(times.entered_s, calm_s, strict=True))
        }

    @cached_property
    def turn(self) -> dict[str, Turn]:
        """By the course that leaves."""
        return {turn.leaving: turn for turn in self.scenario.timetable.turns}

    def is_handed_over(self, course: str) -> bool:
        return course in self.turn and self.turn[course].arriving in self.scenario.infrastructure.stays

    def turn_gap_s(self, course: str) -> float:
        """From the vehicle's arrival to the earliest reservation of the course's first route."""
        fastest = self.running[course].fastest
        return max(0, self.turn[course].turn_s - (fastest.departure_s[0] - fastest.reserved_s[0]))

    def reserved(self, course: str) -> int:
        """How many routes the course has reserved by now."""
        return sum(time_s <= self.now_s for time_s in self.expected[course].reserved_s)

    def offered(self, course: str) -> list[Diversion]:
        """The diversions that are still open, and lead around another train, where one of the two is disturbed."""
        if self.diverted is None:
            return []
        reserved = self.reserved(course)
        return [
            each
            for each in self.scenario.infrastructure.diversions.get(course, ())
            if each.first >= reserved and self._meets_another(course, each)
        ]

    def _meets_another(self, course: str, diversion: Diversion) -> bool:
        return any(
            other != course
            and not {course, other} <= self.untouched
            and start_s - _NEAR_S < other_end_s
            and other_start_s < end_s + _NEAR_S
            for place, resource, start_s, end_s in self._uses[0][course]
            if diversion.first <= place < diversion.end
            for other, other_start_s, other_end_s in self._uses[1][resource]
        )

    @cached_property
    def _uses(
        self,
    ) -> tuple[
        Mapping[str, list[tuple[int, str, float, float]]], Mapping[str, list[tuple[str, float, float]]]
    ]:
        """The expected uses of track, by course and by resource."""
        infrastructure = self.scenario.infrastructure
        by_course, by_resource = defaultdict(list), defaultdict(list)
        for course, times in self.expected.items():
            for claim, end_s in zip(infrastructure.claims(course, 0), times.released_s, strict=True):
                for resource in claim.resources:
                    by_course[course].append((claim.route, resource, times.reserved_s[claim.route], end_s))
                    by_resource[resource].append((course, times.reserved_s[claim.route], end_s))
        return by_course, by_resource
