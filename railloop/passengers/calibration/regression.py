"""Fits a dwell formula, which is a sum of parameters times terms, to measured dwells.

Long dwells scatter more than short ones, so each stop's error counts as a share of its expected dwell. That is
a gamma regression, which gives the mean without bias whatever the shape of the scatter.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import nnls
from scipy.special import log_ndtr, ndtri_exp

from railloop.passengers.calibration.samples import is_usual
from railloop.schemas.demand import Flags, Floats

_MOST_ROUNDS = 300
_SETTLED = 1e-5
_LEAST_EXPECTED_S = 1
_MEASURING_S = 1.5  # how far off a dwell may be that comes from two times in whole seconds
_PILE, _LOPSIDED = 0.15, 0.2
_GOLDEN_RATIO = (1 + 5**0.5) / 2  # its multiples fill the range from 0 to 1 more evenly than random numbers
_RIDGE = 1e-12
_INSEPARABLE = 1e8  # a variance inflated this much: the term is a sum of others, but for rounding


@dataclass(frozen=True, slots=True)
class Fit:
    """`errors` are standard errors, of those `parameters` that were fitted; infinite if the stops say nothing."""

    parameters: dict[str, float]
    errors: dict[str, float]
    scatter: float
    is_used: Flags

    def dwells_s(self, terms: pd.DataFrame) -> Floats:
        return np.asarray(terms[list(self.parameters)].to_numpy() @ np.array([*self.parameters.values()]))


@dataclass(frozen=True, slots=True)
class Regression:
    """No train may leave before `least_dwell_s`, so such a dwell only says that the passengers needed no more."""

    outlier_sd: float
    least_dwell_s: float = 0

    def fit(self, terms: pd.DataFrame, dwells_s: Floats, given: Mapping[str, float] | None = None) -> Fit:
        """No parameter is negative, and those `given` are kept. Outliers are trimmed until the fit settles."""
        given = given or {}
        free = [key for key in terms.columns if key not in given]
        design = terms[free].to_numpy(dtype=float)
        known_s = terms[list(given)].to_numpy(dtype=float) @ np.array([*given.values()])
        is_hidden = self.hides(dwells_s)
        needed_s, expected_s = dwells_s.astype(float), np.full(len(dwells_s), np.median(dwells_s))
        sampled_s, is_used = needed_s.copy(), np.ones(len(dwells_s), dtype=bool)
        for _ in range(_MOST_ROUNDS):
            weighted = design / expected_s[:, None]
            values = nnls(weighted[is_used], ((needed_s - known_s) / expected_s)[is_used])[0]
            before_s, expected_s = expected_s, np.maximum(known_s + design @ values, _LEAST_EXPECTED_S)
            is_used = is_usual(sampled_s, expected_s, self.outlier_sd)
            residuals = (sampled_s / expected_s - 1)[is_used]
            scatter = float(np.sqrt(residuals @ residuals / max(1, len(residuals) - len(free))))
            needed_s[is_hidden], sampled_s[is_hidden] = self._guessed_s(expected_s[is_hidden], scatter)
            if np.allclose(before_s, expected_s, rtol=_SETTLED):
                break
        found = {**given, **dict(zip(free, values.tolist(), strict=True))}
        errors = dict(zip(free, _standard_errors(weighted[is_used & ~is_hidden], scatter), strict=True))
        return Fit({key: found[key] for key in terms.columns}, errors, scatter, is_used)

    def fit_locally(self, terms: pd.DataFrame, dwells_s: Floats, pooled: Fit, max_error: float) -> Fit:
        """A parameter keeps its pooled value if its standard error here would be over `max_error` of that.

        One station's stops are often too alike to tell two terms apart. Fitted anyway, the formula would match
        them, and go far wrong at the loads of a disruption. The fixed time is always the station's own.
        """
        given: dict[str, float] = {}
        while True:
            local = self.fit(terms, dwells_s, given)
            doubts = {
                key: error / pooled.parameters[key] if pooled.parameters[key] else np.inf
                for key, error in local.errors.items()
                if key != "fixed_s"
            }
            worst = max(doubts, key=lambda key: doubts[key], default=None)
            if worst is None or doubts[worst] <= max_error:
                return local
            given[worst] = pooled.parameters[worst]

    def hides(self, dwells_s: Floats) -> Flags:
        """Whether the least dwell may hide what each stop needed."""
        return at_the_least(dwells_s, self.least_dwell_s)

    def _guessed_s(self, expected_s: Floats, scatter: float) -> tuple[Floats, Floats]:
        """What hidden stops needed, by the hidden part of a lognormal scatter.

        Its mean is for the parameters. Values spread evenly over it are for the scatter, which means would narrow.
        """
        sigma = max(np.sqrt(np.log1p(scatter**2)), _SETTLED)
        median_s = expected_s * np.exp(-(sigma**2) / 2)
        limit = np.log((self.least_dwell_s + _MEASURING_S) / median_s) / sigma
        shares = np.arange(1, len(expected_s) + 1) * _GOLDEN_RATIO % 1
        return (
            expected_s * np.exp(log_ndtr(limit - sigma) - log_ndtr(limit)),
            median_s * np.exp(sigma * ndtri_exp(log_ndtr(limit) + np.log(shares))),
        )


def at_the_least(dwells_s: Floats, least_s: float) -> Flags:
    """Whether each dwell is the least one, as far as it can be measured. A least dwell of 0 is none."""
    return (dwells_s < least_s + _MEASURING_S) & bool(least_s)


def least_dwell_s(dwells_s: Floats) -> float:
    """A dwell that many stops took and hardly any undercut, as under automatic operation. Else 0."""
    values_s, counts = np.unique(dwells_s.round(), return_counts=True)
    commonest_s = float(values_s[counts.argmax()])
    is_pile = counts.max() > _PILE * len(dwells_s)
    undercutting, above = (
        np.mean(dwells_s < commonest_s - _MEASURING_S),
        np.mean(dwells_s > commonest_s + _MEASURING_S),
    )
    return commonest_s if is_pile and undercutting < _LOPSIDED * above else 0


def _standard_errors(design: Floats, scatter: float) -> list[float]:
    sizes = np.linalg.norm(design, axis=0)
    scaled = design / np.where(sizes, sizes, 1)
    inflations = np.diag(np.linalg.inv(scaled.T @ scaled + _RIDGE * np.eye(len(sizes))))
    return [
        float(scatter * np.sqrt(inflation) / size) if 0 < inflation < _INSEPARABLE else np.inf
        for inflation, size in zip(inflations, sizes, strict=True)
    ]
