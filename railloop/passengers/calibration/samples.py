"""Distributions that describe measured durations."""

import numpy as np
from scipy import stats

from railloop.schemas.demand import Flags, Floats
from railloop.settings.distributions import STEP_EDGES, Distribution

_MAD_TO_SD = 1.4826
_RESOLUTION_S = 1
_DECIMALS = 2
_TOLERATED_DISTANCE = 0.03  # between two cumulative shares
_KOLMOGOROV = 1.36  # over the root of the count, the distance that chance passes once in twenty times


def is_usual(measured_s: Floats, expected_s: Floats | float, outlier_sd: float) -> Flags:
    """Whether each positive duration is within so many deviations of the others, as a ratio to what was expected.

    The deviation is that of the middle half, which outliers do not widen. Times are often whole seconds, and then
    half may be equal, so a difference of a second or so is never an outlier.
    """
    ratios = np.log(measured_s / expected_s)
    distances = np.abs(ratios - np.median(ratios))
    deviation = np.maximum(_MAD_TO_SD * np.median(distances), _RESOLUTION_S / np.asarray(expected_s))
    return np.asarray(distances <= outlier_sd * deviation)


def skewed(durations_s: Floats) -> Distribution:
    """The lognormal or the gamma with their mean and deviation, whichever makes them likelier.

    Neither can give a duration of 0 or less, so with any such it is `piecewise`.
    """
    if durations_s.min() <= 0:
        return piecewise(np.maximum(durations_s, 0))
    mean_s, sd_s = (round(float(each), _DECIMALS) for each in (durations_s.mean(), durations_s.std(ddof=1)))
    if not sd_s or not mean_s:
        return Distribution.fixed(mean_s)
    spread = 1 + (sd_s / mean_s) ** 2
    lognormal = stats.lognorm.logpdf(durations_s, np.sqrt(np.log(spread)), scale=mean_s / np.sqrt(spread))
    gamma = stats.gamma.logpdf(durations_s, (mean_s / sd_s) ** 2, scale=sd_s**2 / mean_s)
    return Distribution(kind="lognormal" if lognormal.sum() >= gamma.sum() else "gamma", mean=mean_s, sd=sd_s)


def faithful(durations_s: Floats) -> Distribution:
    """As `skewed`, unless that plainly misfits, as it does if many dwells lie just above a least one."""
    named = skewed(durations_s)
    shares = np.array(STEP_EDGES[1:-1])
    quantiles_s = np.array([named.quantile(share) for share in shares])
    below, within = (
        np.searchsorted(np.sort(durations_s), quantiles_s + margin_s) / len(durations_s)
        for margin_s in (-_RESOLUTION_S / 2, _RESOLUTION_S / 2)
    )
    distance = max((below - shares).max(), (shares - within).max())
    is_near = distance <= max(_TOLERATED_DISTANCE, _KOLMOGOROV / np.sqrt(len(durations_s)))
    return named if is_near or named.steps else piecewise(durations_s)


def piecewise(durations_s: Floats) -> Distribution:
    """Steps between their quantiles."""
    edges_s = np.quantile(durations_s, STEP_EDGES).round(_DECIMALS).tolist()
    shares: dict[tuple[float, float], float] = {}
    for from_s, to_s, share in zip(edges_s, edges_s[1:], np.diff(STEP_EDGES).tolist(), strict=False):
        shares[from_s, to_s] = round(shares.get((from_s, to_s), 0) + share, 3)
    return Distribution(kind="piecewise", steps=tuple((*ends, share) for ends, share in shares.items()))
