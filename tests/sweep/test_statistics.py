"""Means, paired intervals and pooled series, from runs with known figures."""

import math

import numpy as np
import pytest
from scipy import stats

from railloop.metrics.intervals import estimate, verdict
from railloop.settings.sweep import SweepSettings
from railloop.studies.sweep.comparisons import comparisons
from railloop.studies.sweep.job import Findings
from railloop.studies.sweep.ledger import Ledger
from railloop.studies.sweep.pooling import Pool
from tests.sweep.studies import cases_of


def pool_of(study, findings_by_case):
    cases = cases_of(study.file)
    with Ledger.opened(study.notes / "ledger") as ledger:
        for case, own in zip(cases, findings_by_case, strict=True):
            for replication, findings in enumerate(own):
                ledger.enter(case, replication, findings)
        return Pool(ledger, cases, range(len(own)), SweepSettings(figures=("x",)))


def runs(values, variant="uncontrolled"):
    return [
        Findings("broke", 3)
        if math.isnan(x)
        else Findings(variants={variant: {"x": x}}, series={variant: {}})
        for x in values
    ]


def test_an_interval_by_hand():
    """The deviation is 1, and the tables give t = 4.303 for two degrees of freedom."""
    half = 4.303 / math.sqrt(3)
    assert estimate([1, 2, math.nan, 3]) == pytest.approx((3, 2, 2 - half, 2 + half), abs=1e-3)


@pytest.mark.parametrize(
    ("differences", "words"),
    [
        ([1, 2, 3], "not significant"),
        ([11, 12, 13], "higher"),
        ([-0.1] * 3, "lower"),
        ([0, 0], "not significant"),
        ([5], "not tested"),
        ([], "not tested"),
    ],
)
def test_verdicts(differences, words):
    assert verdict(estimate(differences)) == words


def test_pairing_finds_what_the_spread_hides_and_passes_over_failed_runs(study):
    random = np.random.default_rng(1)
    draws = random.normal(1000, 300, 12)
    values = [draws + shift + random.normal(0, 5, 12) for shift in (0, -20, 0, 0)]
    values[1][3] = math.nan
    pool = pool_of(
        study, [runs(own, "passenger" if n % 2 else "uncontrolled") for n, own in enumerate(values)]
    )
    table = comparisons(pool.samples, pool.figures).set_index(["case", "against_case"])
    assert table["pairs"].to_dict() == {(2, 1): 11, (4, 3): 12, (3, 1): 12, (4, 2): 11}
    for (case, against), row in table.iterrows():
        peer = stats.ttest_rel(values[case - 1], values[against - 1], nan_policy="omit")
        assert (row["low"], row["high"]) == pytest.approx(peer.confidence_interval())
        assert (row["verdict"] == "not significant") == (peer.pvalue > 0.05)
    assert table["verdict"].tolist() == ["lower", "not significant", "not significant", "higher"]
    assert stats.ttest_ind(values[1], values[0], nan_policy="omit").pvalue > 0.05


def test_many_rivals_are_each_set_against_the_first(study):
    study.write(f'[[sweep.axis]]\nkey = "seed"\nvalues = {list(range(7))}')
    pool = pool_of(study, [runs([n]) for n in range(7)])
    table = comparisons(pool.samples, pool.figures)
    assert table[["against", "difference"]].to_numpy().tolist() == [["0", n] for n in range(1, 7)]


def test_a_series_is_pooled_key_by_key(study):
    study.write("")
    tables = [{"slot": ["a", "b"], "late_s": [10, 5]}, {"slot": ["c", "b", "a"], "late_s": [math.nan, 5, 30]}]
    own = [Findings(variants={"train": {"x": 1}}, series={"train": {"delay": table}}) for table in tables]
    series = pool_of(study, [own]).series[["key", "runs", "mean", "min", "max"]]
    assert series.to_numpy().tolist() == [["a", 2, 20, 10, 30], ["b", 2, 5, 5, 5]]
