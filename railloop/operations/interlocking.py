"""Who holds each resource."""

import math
from collections import Counter
from collections.abc import Iterable


class Interlocking:
    """A resource has one holder. It is free when that course has released it as often as reserved it."""

    def __init__(self) -> None:
        self.holder: dict[str, str] = {}
        self._reservations: Counter[str] = Counter()
        self._free_since_s: dict[str, float] = {}

    def obstacle(self, course: str, resources: Iterable[str]) -> str | None:
        """The first of the resources that another course holds."""
        return next((r for r in resources if self.holder.get(r, course) != course), None)

    def free_since_s(self, resources: Iterable[str]) -> float:
        return max((self._free_since_s.get(r, -math.inf) for r in resources), default=-math.inf)

    def reserve(self, course: str, resources: Iterable[str]) -> None:
        for resource in resources:
            self.holder[resource] = course
            self._reservations[resource] += 1

    def release(self, resources: Iterable[str], now_s: float) -> None:
        for resource in resources:
            self._reservations[resource] -= 1
            if not self._reservations[resource]:
                del self.holder[resource]
                self._free_since_s[resource] = now_s
