"""Random entry delays and running times. A draw goes by the published call, so all variants share it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from railloop.schemas.timetable import Course
from railloop.settings.distributions import Distribution, Draws


@dataclass(frozen=True, slots=True)
class RandomDelays:
    """`running_s` is by two stops. Elsewhere a running time is `running_factor` times the least.

    What begins after `known_until_s` takes its mean, which is all that a forecast can know.
    """

    draws: Draws
    entry_delay_s: Distribution | None = None
    running_factor: Distribution | None = None
    running_s: Mapping[tuple[str, str], Distribution] = field(default_factory=dict)
    known_until_s: float = math.inf

    @property
    def slows(self) -> bool:
        return bool(self.running_factor or self.running_s)

    def _drawn(self, distribution: Distribution, now_s: float, *key: str | int) -> float:
        if now_s > self.known_until_s:
            return distribution.expected
        return distribution.quantile(self.draws.uniform(*key))

    def entry_s(self, course: Course, now_s: float) -> float:
        """The earliest departure of a course from its origin."""
        if self.entry_delay_s is None:
            return 0
        delay_s = self._drawn(self.entry_delay_s, max(now_s, course.start_s), "entry", course.id)
        return round(course.start_s + max(0, delay_s), 1)

    def running_time_s(
        self, hop: tuple[str, str], least_s: float, now_s: float, slot: tuple[str, int]
    ) -> float:
        if own := self.running_s.get(hop):
            return self._drawn(own, now_s, "running", *slot)
        return least_s * (
            self._drawn(self.running_factor, now_s, "running", *slot) if self.running_factor else 1
        )
