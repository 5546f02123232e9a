"""Named distributions against SciPy's, and keyed draws."""

import math

import numpy as np
import pytest
from pydantic import ValidationError
from scipy import stats

from railloop.settings.distributions import Distribution, Draws

SHARES = [0.001, 0.2, 0.5, 0.77, 0.999]
LOGNORMAL = stats.lognorm(math.sqrt(math.log(1.04)), scale=30 / math.sqrt(1.04))
PEERS = [
    ({"kind": "uniform", "min": 10, "max": 40}, stats.uniform(10, 30)),
    ({"kind": "normal", "mean": 30, "sd": 6}, stats.norm(30, 6)),
    ({"kind": "normal", "mean": 2, "sd": 2, "min": 0, "max": 8}, stats.truncnorm(-1, 3, 2, 2)),
    ({"kind": "lognormal", "mean": 30, "sd": 6}, LOGNORMAL),
    ({"kind": "gamma", "mean": 30, "sd": 6}, stats.gamma(25, scale=1.2)),
    ({"kind": "exponential", "mean": 30}, stats.expon(scale=30)),
    ({"kind": "exponential", "mean": 30, "max": 60}, stats.truncexpon(2, scale=30)),
    (
        {"kind": "piecewise", "steps": [[0, 10, 0.1], [10, 15, 0], [15, 20, 0.8], [20, 60, 0.1]]},
        stats.rv_histogram(([0.1, 0, 0.8, 0.1], [0, 10, 15, 20, 60]), density=False),
    ),
]


@pytest.mark.parametrize(("table", "peer"), PEERS)
def test_quantiles_and_mean_are_those_of_scipy(table, peer):
    distribution = Distribution.model_validate(table)
    assert [distribution.quantile(share) for share in SHARES] == pytest.approx(peer.ppf(SHARES))
    assert distribution.expected == pytest.approx(peer.mean(), rel=1e-4)


def test_a_lognormal_has_the_mean_and_deviation_that_were_written():
    assert (LOGNORMAL.mean(), LOGNORMAL.std()) == pytest.approx((30, 6))


@pytest.mark.parametrize(("kind", "peer"), [("lognormal", LOGNORMAL), ("gamma", stats.gamma(25, scale=1.2))])
def test_a_cut_spreads_the_draws_over_what_is_left(kind, peer):
    cut = Distribution(kind=kind, mean=30, sd=6, min=25, max=33)
    assert cut.quantile(0.5) == pytest.approx(peer.ppf(peer.cdf([25, 33]).mean()))
    assert 25 <= cut.quantile(0) < cut.quantile(1) <= 33


def test_a_bare_number_is_fixed():
    assert {Distribution.model_validate(7).quantile(share) for share in SHARES} == {7}


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ({"kind": "gamma", "mean": 3}, "needs sd"),
        ({"kind": "exponential", "mean": 3, "sd": 1}, "takes no sd"),
        ({"kind": "lognormal", "mean": 0, "sd": 1}, "mean above 0"),
        ({"kind": "uniform", "min": 5, "max": 2}, "not below"),
        ({"kind": "normal", "mean": 0, "sd": 1, "min": 50}, "next to nothing"),
        ({"kind": "piecewise", "steps": [[0, 9, 50], [9, 20, 50]]}, "add up to 100;"),
        ({"kind": "piecewise", "steps": [[0, 9, 0.5], [5, 20, 0.5]]}, "overlap"),
        ("gamma", "should be a number, or like"),
        (True, "not a number"),
    ],
)
def test_what_is_no_distribution_is_refused(table, said):
    with pytest.raises(ValidationError, match=said):
        Distribution.model_validate(table)


def test_a_draw_is_the_same_everywhere():
    """From `printf 1:71:25:dwell2:S11:3 | b2sum -l 64`: its first 52 bits."""
    assert Draws(7, 2).uniform("dwell", "S1", np.int64(3)) == (0xE9605BE6A1212 + 0.5) / 2**52


def test_each_part_of_the_key_counts():
    keys = [(0, 0, "a", "bc"), (1, 0, "a", "bc"), (0, 1, "a", "bc"), (0, 0, "ab", "c"), (0, 0, "a", "bc", "")]
    assert len({Draws(*key[:2]).uniform(*key[2:]) for key in keys}) == len(keys)


def test_draws_are_uniform_and_unrelated_to_their_neighbours():
    drawn = np.array([[Draws(0, r).uniform("x", n) for n in range(5000)] for r in range(20)])
    assert stats.kstest(drawn.ravel(), "uniform").pvalue > 0.001
    for one, following in ((drawn[:-1], drawn[1:]), (drawn[:, :-1], drawn[:, 1:])):
        assert abs(np.corrcoef(one.ravel(), following.ravel())[0, 1]) < 0.012  # four standard errors
