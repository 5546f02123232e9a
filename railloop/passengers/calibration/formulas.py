"""The crowding and linear models, fitted to all stops and to each place's, and judged on days held out."""

from collections.abc import Iterator, Sequence
from dataclasses import MISSING, dataclass, fields
from typing import NamedTuple

import numpy as np
import pandas as pd

from railloop.passengers.calibration.regression import Fit, Regression
from railloop.passengers.dwell import crowding_terms, linear_terms
from railloop.schemas.demand import Floats, Ints
from railloop.schemas.dwell import Stop
from railloop.settings.calibration import FitSettings

_TERMS = {"crowding": crowding_terms, "linear": linear_terms}
_KNOWN_OF_A_STOP = [field.name for field in fields(Stop) if field.default is MISSING]


class Where(NamedTuple):
    """What a fit is for. None stands for any."""

    station: str | None = None
    stock: str | None = None

    def __str__(self) -> str:
        return " with ".join(filter(None, self)) or "pooled"


POOLED = Where()


def places(stops: pd.DataFrame, by: Sequence[str]) -> Iterator[tuple[Where, Ints]]:
    """Each station, stock or pair of them, with the positions of its stops."""
    keys = [key for key in Where._fields if key in by]
    for values, rows in stops.reset_index(drop=True).groupby(keys) if keys else ():
        yield Where(**dict(zip(keys, map(str, values), strict=True))), rows.index.to_numpy()


def terms_of(model: str, stops: pd.DataFrame) -> pd.DataFrame:
    """By the model's own formula, so that what is fitted is what is simulated."""
    rows = stops[_KNOWN_OF_A_STOP].itertuples(index=False)
    return pd.DataFrame([_TERMS[model](Stop(*row)) for row in rows], index=stops.index)


@dataclass(frozen=True, slots=True)
class Formula:
    """`fits` has the pooled one, and one for each place with enough stops."""

    fits: dict[Where, Fit]
    by: Sequence[str]
    least_dwell_s: float

    @classmethod
    def fitted(
        cls, stops: pd.DataFrame, terms: pd.DataFrame, regression: Regression, settings: FitSettings
    ) -> "Formula":
        dwells_s = stops["dwell_s"].to_numpy()
        fits = {POOLED: regression.fit(terms, dwells_s)}
        for where, rows in places(stops, settings.by):
            if (~regression.hides(dwells_s[rows])).sum() >= settings.min_records:
                fits[where] = regression.fit_locally(
                    terms.iloc[rows], dwells_s[rows], fits[POOLED], settings.max_error
                )
        return cls(fits, settings.by, regression.least_dwell_s)

    def dwells_s(self, stops: pd.DataFrame, terms: pd.DataFrame) -> Floats:
        expected_s = self.fits[POOLED].dwells_s(terms)
        for where, rows in places(stops, self.by):
            if where in self.fits:
                expected_s[rows] = self.fits[where].dwells_s(terms.iloc[rows])
        return np.maximum(expected_s, self.least_dwell_s)

    def is_outlier(self, stops: pd.DataFrame) -> np.ndarray:
        """For the stops that it was fitted to: whether the fit that applies to each has trimmed it."""
        is_used = self.fits[POOLED].is_used.copy()
        for where, rows in places(stops, self.by):
            if where in self.fits:
                is_used[rows] = self.fits[where].is_used
        return ~is_used


def held_out_days(days: Sequence[str], share: float) -> list[str]:
    """The last days: at least one, and never all."""
    count = min(max(1, round(share * len(days))), len(days) - 1) if share else 0
    return list(days[len(days) - count :])


def station_means_s(earlier: pd.DataFrame, later: pd.DataFrame) -> Floats:
    """The forecast that knows nothing of passengers, which a formula has to beat."""
    means_s = later["station"].map(earlier.groupby("station")["dwell_s"].mean())
    return means_s.fillna(earlier["dwell_s"].mean()).to_numpy(dtype=float)


def forecast_error(expected_s: Floats, dwells_s: Floats) -> dict[str, float]:
    errors_s = expected_s - dwells_s
    return {
        "rmse_s": float(np.sqrt(np.mean(errors_s**2))),
        "mae_s": float(np.abs(errors_s).mean()),
        "bias_s": float(errors_s.mean()),
    }


def adjusted_r2(expected_s: Floats, dwells_s: Floats, parameters: int) -> float | None:
    """None if the dwells are all the same, or no more than the parameters."""
    if not np.ptp(dwells_s) or len(dwells_s) <= parameters:
        return None
    return float(
        1 - np.sum((expected_s - dwells_s) ** 2) / (len(dwells_s) - parameters) / dwells_s.var(ddof=1)
    )
