"""Fits the crowding and linear models, and says how far to trust them."""

import math
from typing import Any

import pandas as pd

from railloop.passengers.calibration.formulas import (
    POOLED,
    Formula,
    adjusted_r2,
    forecast_error,
    held_out_days,
    station_means_s,
    terms_of,
)
from railloop.passengers.calibration.regression import Fit, Regression
from railloop.schemas.errors import some
from railloop.settings.calibration import FITTED_MODELS, FitSettings
from railloop.studies.calibration.findings import Fits

_DECIMALS = 4


def fit_formulas(
    stops: pd.DataFrame, regression: Regression, settings: FitSettings, findings: Fits
) -> pd.DataFrame:
    """Fits to the stops that passed all filters. Returns what each model expects of them, and its outliers.

    The parameters come from all days. The error on the held-out days is that of a fit without them.
    """
    is_held_out = stops["day"].isin(held_out_days([*stops["day"].unique()], settings.held_out_share))
    is_held_out &= (
        ~is_held_out & ~regression.hides(stops["dwell_s"].to_numpy())
    ).sum() >= settings.min_records
    earlier, later = stops[~is_held_out], stops[is_held_out]
    columns = pd.DataFrame({"held_out": is_held_out})
    errors = {}
    for model in FITTED_MODELS:
        terms = terms_of(model, stops)
        formula = Formula.fitted(stops, terms, regression, settings)
        columns[f"{model}_s"] = formula.dwells_s(stops, terms)
        columns[f"{model}_outlier"] = formula.is_outlier(stops)
        _record(model, formula, stops["dwell_s"], columns, findings)
        _doubt(model, formula.fits[POOLED], settings.max_error, findings)
        if len(later):
            forecast_s = Formula.fitted(earlier, terms[~is_held_out], regression, settings).dwells_s(
                later, terms[is_held_out]
            )
            errors[model] = forecast_error(forecast_s, later["dwell_s"].to_numpy())
            columns.loc[is_held_out, f"{model}_s"] = forecast_s
    _judge(errors, earlier, later, findings)
    return columns


def _record(model: str, formula: Formula, dwells_s: pd.Series, columns: pd.DataFrame, findings: Fits) -> None:
    fits = []
    for where, fit in formula.fits.items():
        own = {key: round(fit.parameters[key], _DECIMALS) for key in fit.errors}
        scatter = round(fit.scatter, _DECIMALS)
        findings.set_parameters(where, model, **own, scatter=scatter)
        errors = {
            key: round(error, _DECIMALS) if math.isfinite(error) else None
            for key, error in fit.errors.items()
        }
        figures = {
            "stops": int(fit.is_used.sum()),
            "parameters": own,
            "standard_errors": errors,
            "scatter": scatter,
        }
        fits.append(where._asdict() | figures)
    is_used = ~columns[f"{model}_outlier"]
    count = sum(len(fit.errors) for where, fit in formula.fits.items() if where != POOLED or len(fits) == 1)
    r2 = adjusted_r2(columns[f"{model}_s"][is_used].to_numpy(), dwells_s[is_used].to_numpy(), count)
    findings.figures.setdefault("models", {})[model] = {
        "outliers": int((~is_used).sum()),
        "adjusted_r2": r2 and round(r2, _DECIMALS),
        "fits": fits,
    }
    pooled_keys = len(formula.fits[POOLED].errors)
    if partial := [str(where) for where, fit in formula.fits.items() if len(fit.errors) < pooled_keys]:
        findings.assumptions.append(
            f"At {len(partial)} of {len(fits) - 1} places ({some(partial)}), some parameters of the {model} model "
            "are the pooled ones, since the stops there do not determine them (fit.max_error)."
        )


def _doubt(model: str, pooled: Fit, max_error: float, findings: Fits) -> None:
    if loose := [key for key, error in pooled.errors.items() if error > max_error * pooled.parameters[key]]:
        findings.warnings.append(
            f"Even pooled, the {model} model has a standard error of over {max_error:.0%} in {', '.join(loose)}. "
            "Do not rely on it at loads unlike those measured."
        )


def _judge(errors: dict[str, Any], earlier: pd.DataFrame, later: pd.DataFrame, findings: Fits) -> None:
    if not errors:
        findings.warnings.append(
            "No day was held out, so nothing shows how well the models forecast. "
            "That takes two days or more, and fit.held_out_share above 0."
        )
        return
    plain = forecast_error(station_means_s(earlier, later), later["dwell_s"].to_numpy())
    if all(error["rmse_s"] >= plain["rmse_s"] for error in errors.values()):
        findings.warnings.append(
            "On the held-out days, neither model beats each station's mean dwell. "
            "Check that the rides and the movements have the same clock."
        )
    findings.figures["held_out"] = {
        "days": [*later["day"].unique()],
        "stops": len(later),
        "errors": {
            name: {key: round(value, 2) for key, value in error.items()}
            for name, error in (errors | {"station_mean": plain}).items()
        },
    }
