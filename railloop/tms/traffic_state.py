"""What the dispatcher knows when it decides."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from railloop.operations.running import Running
from railloop.schemas.infrastructure import Diversion
from railloop.schemas.record import Record
from railloop.schemas.scenario import Incident, Scenario
from railloop.schemas.timetable import Turn

UNTOUCHED_S = 1
_NEAR_S = 300


class _Use(NamedTuple):
    """A resource as a course is expected to hold it, for the route at `place` in its itinerary."""

    start_s: float
    end_s: float
    resource: str
    course: str
    place: int


class _Timeline:
    """The uses of one resource."""

    def __init__(self, uses: Iterable[_Use]) -> None:
        self._uses = sorted(uses)
        self._ended_s = list(accumulate((use.end_s for use in self._uses), max))

    def courses_between(self, start_s: float, end_s: float) -> Iterator[str]:
        first = bisect_right(self._ended_s, start_s)
        last = bisect_left(self._uses, end_s, key=lambda use: use.start_s)
        return (use.course for use in self._uses[first:last] if start_s < use.end_s)


@dataclass(frozen=True)
class TrafficState:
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
            if course in self.undisturbed
            and len(times.entered_s) == len(undisturbed_s := self.undisturbed[course].entered_s)
            and all(abs(a - b) <= UNTOUCHED_S for a, b in zip(times.entered_s, undisturbed_s, strict=True))
        }

    @cached_property
    def turns_into(self) -> defaultdict[str, list[Turn]]:
        """By the course that leaves. It has several where trains join."""
        found = defaultdict(list)
        for turn in self.scenario.timetable.turns:
            found[turn.leaving].append(turn)
        return found

    def is_handed_over(self, course: str) -> bool:
        return any(
            self.scenario.infrastructure.stays.get(turn.arriving) == course
            for turn in self.turns_into[course]
        )

    def turn_gap_s(self, turn: Turn) -> float:
        """From the vehicle's arrival to the earliest reservation of the next course's first route."""
        fastest = self.running[turn.leaving].fastest
        return max(0, turn.turn_s - (fastest.departure_s[0] - fastest.reserved_s[0]))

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
            other != course and not {course, other} <= self.untouched
            for use in self._uses[course]
            if diversion.first <= use.place < diversion.end
            for other in self._timelines[use.resource].courses_between(
                use.start_s - _NEAR_S, use.end_s + _NEAR_S
            )
        )

    @cached_property
    def _uses(self) -> dict[str, list[_Use]]:
        """By course."""
        infrastructure = self.scenario.infrastructure
        return {
            course: [
                _Use(times.reserved_s[claim.route], end_s, resource, course, claim.route)
                for claim, end_s in zip(infrastructure.claims(course, 0), times.released_s, strict=True)
                for resource in claim.resources
            ]
            for course, times in self.expected.items()
        }

    @cached_property
    def _timelines(self) -> dict[str, _Timeline]:
        """By resource."""
        by_resource = defaultdict(list)
        for uses in self._uses.values():
            for use in uses:
                by_resource[use.resource].append(use)
        return {resource: _Timeline(uses) for resource, uses in by_resource.items()}
