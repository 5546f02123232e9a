"""The steps of a calibration, each against a case by hand or a peer."""

import math

import numpy as np
import pandas as pd
import pytest
from scipy import optimize

from railloop.connectors.opentrack.distributions import read_distributions, write_distributions
from railloop.passengers.calibration.circuits import clearing_s, entering_s
from railloop.passengers.calibration.formulas import adjusted_r2, forecast_error, held_out_days
from railloop.passengers.calibration.mending import mended_times
from railloop.passengers.calibration.regression import Regression, least_dwell_s
from railloop.passengers.calibration.samples import faithful, is_usual, skewed
from railloop.schemas.stock import Stock
from railloop.settings.calibration import Circuit
from railloop.settings.distributions import Distribution
from tests import railway

NAN = math.nan
TRIMMING, WHOLE = Regression(3.5), Regression(99)


def sample(seed, count=400):
    """20 s and half a second for each passenger, with a scatter of a tenth."""
    rng = np.random.default_rng(seed)
    terms = pd.DataFrame({"fixed_s": 1, "boarding_s": rng.integers(0, 80, count)})
    return terms, (20 + 0.5 * terms["boarding_s"].to_numpy()) * rng.gamma(100, 0.01, count)


def test_a_circuit_by_hand():
    """100 m of braking at 0.5 m/s2 take 20 s. The train and 28 m more, at 1 m/s2, take 16 s."""
    circuit = Circuit(station="A", length_m=128, beyond_m=28)
    stock = Stock(**railway.STOCK | {"braking_ms2": 0.5})
    assert (entering_s(circuit, stock), clearing_s(circuit, stock)) == (20, 16)


def test_on_a_long_circuit_the_train_runs_a_part_at_its_top_speed():
    """From 10 m/s it stops in 50 m and 10 s, and the 350 m before those take 35 s."""
    circuit = Circuit(station="A", length_m=400, beyond_m=0, speed_kmh=36)
    assert entering_s(circuit, Stock(**railway.STOCK)) == pytest.approx(45)


@pytest.mark.parametrize(
    ("measured", "mended", "in_order"),
    [
        ([10, 110, NAN, 250], [10, 110, 145, 250], True),  # 10 s late before it and 20 s after
        ([10, 110, 5000, 250, 280], [10, 110, 145, 250, 280], False),
        ([NAN, 110, 140, 240], [10, 110, 140, 240], True),
        ([90, 190, NAN, 192], [90, 190, 190, 192], True),
    ],
)
def test_a_missing_or_false_time_is_as_late_as_those_around_it(measured, mended, in_order):
    def columns(times, kind=""):
        padded = [NAN, *times, NAN, NAN, NAN][:8]
        return {f"{kind}arrival_s": padded[::2], f"{kind}departure_s": padded[1::2]}

    planned = columns([0, 100, 130, 230, 260, 360], "planned_")
    found = mended_times(pd.DataFrame({"call": range(4)} | columns(measured) | planned))
    assert found.iloc[:, :2].to_numpy().ravel()[1 : len(mended) + 1].tolist() == mended
    assert found["in_order"].tolist() == [True, in_order, True, True]


def test_the_fit_is_the_likeliest_for_gamma_scatter():
    terms, dwells_s = sample(0)

    def unlikeliness(values):
        expected_s = terms.to_numpy() @ values
        return np.sum(dwells_s / expected_s + np.log(expected_s))

    best = optimize.minimize(unlikeliness, [10, 1], method="Nelder-Mead", tol=1e-9).x
    assert list(WHOLE.fit(terms, dwells_s).parameters.values()) == pytest.approx(best, rel=1e-5)


def test_standard_errors_are_the_spread_of_fits_to_other_samples():
    fits = [TRIMMING.fit(*sample(seed)) for seed in range(150)]
    for key, true in (("fixed_s", 20), ("boarding_s", 0.5)):
        values = [each.parameters[key] for each in fits]
        assert np.mean(values) == pytest.approx(true, rel=0.005)
        assert np.mean([each.errors[key] for each in fits]) == pytest.approx(np.std(values), rel=0.15)


def test_held_trains_are_trimmed_and_do_not_move_the_fit():
    terms, dwells_s = sample(1)
    clean = WHOLE.fit(terms[40:], dwells_s[40:])
    dwells_s[:40] += 90
    spoilt = TRIMMING.fit(terms, dwells_s)
    assert not spoilt.is_used[:40].any()
    assert spoilt.parameters == pytest.approx(clean.parameters, rel=1e-4)


def test_a_least_dwell_is_found_and_does_not_bend_the_fit():
    terms, needed_s = sample(4, 4000)
    dwells_s = (np.maximum(needed_s, 40) + np.random.default_rng(0).normal(0, 0.5, 4000)).round()
    assert (least_dwell_s(needed_s), least_dwell_s(dwells_s)) == (0, 40)
    assert TRIMMING.fit(terms, dwells_s).parameters["boarding_s"] < 0.3
    found = Regression(3.5, 40).fit(terms, dwells_s)
    assert (*found.parameters.values(), found.scatter) == pytest.approx((20, 0.5, 0.1), rel=0.05)


def test_dwells_that_are_merely_alike_have_no_least():
    assert least_dwell_s(np.random.default_rng(0).normal(30, 1.5, 1000)) == 0


def test_no_parameter_is_negative():
    terms, dwells_s = sample(2)
    assert TRIMMING.fit(terms, 100 - dwells_s).parameters["boarding_s"] == 0


@pytest.mark.parametrize("boarding", [[0] * 60, [10] * 60, [10, 11] * 30])
def test_a_parameter_that_a_stations_stops_do_not_determine_stays_pooled(boarding):
    pooled = TRIMMING.fit(*sample(3))
    terms = pd.DataFrame({"fixed_s": 1, "boarding_s": boarding})
    dwells_s = (40 + 0.5 * np.array(boarding)) * np.random.default_rng(0).gamma(100, 0.01, 60)
    local = TRIMMING.fit_locally(terms, dwells_s, pooled, 0.25)
    assert list(local.errors) == ["fixed_s"]
    assert local.parameters == {
        "fixed_s": pytest.approx(40, rel=0.05),
        "boarding_s": pooled.parameters["boarding_s"],
    }


def test_errors_by_hand():
    expected_s, dwells_s = np.array([10.0, 20, 30, 40]), np.array([13.0, 20, 27, 48])
    assert forecast_error(expected_s, dwells_s) == {"rmse_s": math.sqrt(82 / 4), "mae_s": 3.5, "bias_s": -2}
    assert adjusted_r2(expected_s, dwells_s, 2) == pytest.approx(1 - (82 / 2) / (686 / 3))


@pytest.mark.parametrize(
    ("days", "share", "held"), [("a", 0.2, ""), ("ab", 0.2, "b"), ("abc", 0.9, "bc"), ("abc", 0, "")]
)
def test_the_last_days_are_held_out_but_never_all(days, share, held):
    assert held_out_days(days, share) == list(held)


def test_lognormal_and_gamma_are_told_apart():
    rng = np.random.default_rng(0)
    assert skewed(rng.lognormal(4, 0.4, 3000)).kind == "lognormal"
    assert skewed(rng.gamma(6, 10, 3000)).kind == "gamma"
    assert skewed(np.full(50, 90.0)) == Distribution.fixed(90)


def test_dwells_that_neither_kind_fits_get_steps():
    rng = np.random.default_rng(0)
    assert faithful(rng.lognormal(3, 0.1, 3000).round()).kind == "lognormal"
    floored = faithful(15 + rng.exponential(12, 3000))
    assert (floored.quantile(0), floored.expected) == pytest.approx((15, 27), rel=0.03)


def test_whole_seconds_that_are_mostly_equal_are_no_outliers():
    times_s = np.array([120.0] * 9 + [119, 122, 160])
    assert is_usual(times_s, 120, 3.5).tolist() == [True] * 11 + [False]


@pytest.mark.parametrize(
    "table",
    [
        {"kind": "lognormal", "mean": 30, "sd": 12},
        {"kind": "exponential", "mean": 6},
        {"kind": "piecewise", "steps": [[0, 0, 0.6], [0, 20, 0.4]]},
        {"kind": "gamma", "mean": 120, "sd": 0.05},
        45,
    ],
)
def test_opentracks_steps_join_up_from_zero_and_keep_the_mean(table, tmp_path):
    distribution = Distribution.model_validate(table)
    write_distributions({"<A & B>": distribution}, tmp_path / "d.xml")
    (read,) = read_distributions(tmp_path / "d.xml")
    starts_s, ends_s, shares = zip(*read.steps, strict=True)
    assert (read.name, starts_s, sum(shares)) == ("<A & B>", (0, *ends_s[:-1]), pytest.approx(1))
    assert all(np.diff(ends_s, prepend=0) > 0)
    assert read.mean_s == pytest.approx(distribution.expected, rel=0.005, abs=0.06)
