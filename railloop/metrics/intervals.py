"""Means over replications, with their uncertainty."""

import math
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

CONFIDENCE = 0.95


class Estimate(NamedTuple):
    """A mean of `runs` values, and its confidence interval. What cannot be known from so few is NaN."""

    runs: int
    mean: float
    low: float
    high: float


def estimate(values: ArrayLike) -> Estimate:
    """Student's interval for the mean of independent values. NaN stands for a missing one.

    Given the differences between two cases in each replication, this is the paired interval.
    """
    known = np.asarray(values, float)
    known = known[~np.isnan(known)]
    if len(known) < 2:
        return Estimate(len(known), float(known[0]) if len(known) else math.nan, math.nan, math.nan)
    offsets = known - known[0]  # so that equal values give exactly themselves, with no spread
    mean = float(known[0] + offsets.mean())
    half = _quantile(len(known) - 1) * float(offsets.std(ddof=1)) / math.sqrt(len(known))
    return Estimate(len(known), mean, mean - half, mean + half)


def verdict(difference: Estimate) -> str:
    if difference.runs < 2:
        return "not tested"
    if difference.low <= 0 <= difference.high:
        return "not significant"
    return "lower" if difference.mean < 0 else "higher"


@cache
def _quantile(degrees_of_freedom: int) -> float:
    from scipy.special import stdtrit

    return float(stdtrit(degrees_of_freedom, (1 + CONFIDENCE) / 2))
