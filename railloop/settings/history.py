"""What past days say of the demand: all that a predictor may know of it. See docs/dwell.md."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from railloop.schemas.fields import NotNegative, Positive, Settings
from railloop.settings.distributions import SHARE_TOLERANCE


def _make_a_whole(shares: dict[str, float]) -> dict[str, float]:
    total = sum(shares.values())
    if not math.isclose(total, 1, abs_tol=SHARE_TOLERANCE):
        raise ValueError(f"the shares add up to {total:g}; make them add up to 1")
    return {station: share / total for station, share in shares.items()}


class Slice(Settings):
    """Passengers of one station from `from_s` on. `shares` are by the station where their ride ends."""

    station: str
    from_s: NotNegative
    shares: Annotated[dict[str, NotNegative], AfterValidator(_make_a_whole)]


class PlatformSlice(Slice):
    """Those who reach the platform, from the street or from another train."""

    rate_per_s: NotNegative


class AboardSlice(Slice):
    """Those aboard as a train for `terminus` leaves the station."""

    terminus: str


class DemandHistory(Settings):
    """Means over `days` days, in slices of `slice_s` (Pardini Susacasa 2020, 3.3.1).

    It is of rides: one who changes trains alights for good, and reaches the platform again as another.
    """

    format: Literal[1] = 1
    days: Annotated[int, Field(ge=1)] = 1
    slice_s: Positive
    platform: tuple[PlatformSlice, ...] = ()
    aboard: tuple[AboardSlice, ...] = ()

    @model_validator(mode="after")
    def _counts_nobody_twice(self) -> Self:
        starts = sorted((each.station, each.from_s) for each in self.platform)
        for (station, from_s), (other, next_s) in pairwise(starts):
            if (
                station == other
                and next_s - from_s < self.slice_s
                and not math.isclose(next_s - from_s, self.slice_s)
            ):
                raise ValueError(
                    f"the slices of {station!r} from {from_s:g} s and {next_s:g} s overlap; keep one"
                )
        return self

    def shares_waiting(self, station: str, time_s: float) -> Mapping[str, float]:
        """Where those on a platform are going, by the nearest slice. Empty if nobody was ever there."""
        return self._nearest(self._platforms.get(station, ()), time_s)

    def shares_aboard(self, station: str, terminus: str, time_s: float) -> Mapping[str, float]:
        """Likewise for those aboard a train for `terminus` that has left `station` at this time."""
        return self._nearest(self._aboard.get((station, terminus), ()), time_s)

    def _nearest(self, slices: Sequence[Slice], time_s: float) -> Mapping[str, float]:
        if not slices:
            return {}
        middle_s = self.slice_s / 2
        return min(slices, key=lambda each: (abs(each.from_s + middle_s - time_s), -each.from_s)).shares

    @cached_property
    def _platforms(self) -> Mapping[str, list[PlatformSlice]]:
        found = defaultdict(list)
        for each in self.platform:
            found[each.station].append(each)
        return found

    @cached_property
    def _aboard(self) -> Mapping[tuple[str, str], list[AboardSlice]]:
        found = defaultdict(list)
        for each in self.aboard:
            found[each.station, each.terminus].append(each)
        return found
