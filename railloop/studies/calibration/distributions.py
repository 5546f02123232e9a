"""Fits the distributions: of dwell, boarding time, departure impreciseness and running time."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from railloop.passengers.calibration.formulas import POOLED, Where, places
from railloop.passengers.calibration.regression import at_the_least, least_dwell_s
from railloop.passengers.calibration.samples import faithful, is_usual, piecewise, skewed
from railloop.schemas.demand import Flags, Floats
from railloop.schemas.errors import some
from railloop.settings.calibration import DOOR_PARTS, Calibration, DoorTimes
from railloop.settings.distributions import Distribution
from railloop.settings.dwell import RunningTime
from railloop.studies.calibration.findings import Fits

_MANY_IMPOSSIBLE = 0.05


def fit_dwells(late: pd.DataFrame, settings: Calibration, findings: Fits) -> None:
    """The dwell of late trains, and what is left of it for boarding and alighting (Longo and Medeossi)."""
    doors = {None: DoorTimes()} | {each.stock: each for each in settings.doors}
    for stock, times in doors.items():
        parts = {part: Distribution.fixed(getattr(times, part)) for part in DOOR_PARTS}
        findings.set_parameters(Where(stock=stock), "subprocess", **parts, passenger_s=0)
    given = {each.stock for each in settings.doors}
    if None not in given and not given.issuperset(late["stock"]):
        findings.assumptions.append(
            f"Opening, closing and moving off take {doors[None].total_s:g} s of a dwell, and the rest is boarding "
            "time ([[doors]])."
        )
    fixed_s = {stock: doors.get(stock, doors[None]).total_s for stock in late["stock"].unique()}
    late = late.assign(exchange_s=late["dwell_s"] - late["stock"].map(fixed_s))
    if (impossible := (late["exchange_s"] <= 0).mean()) > _MANY_IMPOSSIBLE:
        findings.warnings.append(
            f"{impossible:.0%} of the dwells are over before the doors could have opened and closed, so the "
            "sub-process model will be too slow. Give shorter times in [[doors]]."
        )
    for where, own in _with_enough(late, settings):
        dwells_s = own["dwell_s"].to_numpy()
        # Beside many stops at the least dwell, every longer one would look like an outlier.
        is_kept = at_the_least(dwells_s, least_dwell_s(dwells_s))
        is_kept[~is_kept] = _is_kept(dwells_s[~is_kept], settings)
        dwell, exchange = (faithful(own[column].to_numpy()[is_kept]) for column in ("dwell_s", "exchange_s"))
        findings.set_parameters(where, "subprocess", exchange_s=exchange)
        _record("dwell", where._asdict(), str(where), dwell, is_kept, findings)
        _record("boarding_time", where._asdict(), str(where), exchange, is_kept, findings)


def fit_impreciseness(stops: pd.DataFrame, settings: Calibration, findings: Fits) -> None:
    """Most trains leave within seconds and a few much later, which no named kind fits. So it has steps."""
    waited = stops[stops["impreciseness_s"].notna()]
    if len(waited) < settings.fit.min_records:
        findings.warnings.append(
            f"Only {len(waited)} trains waited for their time, too few to fit the departure impreciseness. "
            "The sub-process model will use its default."
        )
        return
    for where, own in _with_enough(waited, settings):
        distribution = piecewise(own["impreciseness_s"].to_numpy())
        findings.set_parameters(where, "subprocess", impreciseness_s=distribution)
        _record("impreciseness", where._asdict(), str(where), distribution, np.ones(len(own), bool), findings)


def fit_running_times(stops: pd.DataFrame, settings: Calibration, findings: Fits) -> None:
    """For each hop (Steensma 2022). Hops differ too much to be pooled, so one with few runs gets none."""
    scarce = []
    for hop, own in stops.dropna(subset="running_s").groupby(["station", "next_station"]):
        ends, name = dict(zip(("from", "to"), hop, strict=True)), " to ".join(map(str, hop))
        if len(own) < settings.fit.min_records:
            scarce.append(name)
            continue
        times_s = own["running_s"].to_numpy()
        is_kept = _is_kept(times_s, settings)
        distribution = skewed(times_s[is_kept])
        findings.running.append(RunningTime.model_validate(ends | {"time_s": distribution}))
        _record("running_time", ends, name, distribution, is_kept, findings)
    if scarce:
        findings.assumptions.append(
            f"{len(scarce)} hops have under {settings.fit.min_records} runs, and no running time ({some(scarce)})."
        )


def _with_enough(stops: pd.DataFrame, settings: Calibration) -> Iterator[tuple[Where, pd.DataFrame]]:
    yield POOLED, stops
    for where, rows in places(stops, settings.fit.by):
        if len(rows) >= settings.fit.min_records:
            yield where, stops.iloc[rows]


def _is_kept(times_s: Floats, settings: Calibration) -> Flags:
    return is_usual(times_s, float(np.median(times_s)), settings.filters.outlier_sd)


def _record(
    quantity: str,
    place: dict[str, Any],
    name: str,
    distribution: Distribution,
    is_kept: Flags,
    findings: Fits,
) -> None:
    findings.exported[f"{quantity.replace('_', ' ')}: {name}"] = distribution
    figures = {
        "records": int(is_kept.sum()),
        "outliers": int((~is_kept).sum()),
        "mean_s": round(distribution.expected, 2),
        "distribution": distribution.model_dump(exclude_none=True),
    }
    findings.figures.setdefault("distributions", {}).setdefault(quantity, []).append(place | figures)
