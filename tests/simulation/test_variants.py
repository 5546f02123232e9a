"""Asking for another variant never changes a variant's figures."""

import random

import pytest

import railloop
from tests.simulation.features import FEATURES, experiment_with

METHODS = "optimiser", "retiming", "strategy", "horizon"
WORLDS = [name for name in FEATURES if name not in METHODS]


def assert_agree(few, many, names):
    """More methods may add figures, such as the generalised cost, and leave the others as they were."""
    for name in names:
        own, other = (each.summary["variants"][name] for each in (few, many))
        assert own == {key: other[key] for key in own}
        assert few.variants[name].calls.equals(many.variants[name].calls)
        assert few.variants[name].journeys.equals(many.variants[name].journeys)


@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(1, 4))])
def test_a_variant_is_the_same_whichever_methods_run_beside_it(tmp_path, seed):
    world = ["blockage", *random.Random(seed).sample(WORLDS, 3)]

    def results(*methods):
        return railloop.run(experiment_with(tmp_path / "+".join(["with", *methods]), *world, *methods))

    plain, with_all, rolling = results(), results("retiming", "strategy", "optimiser"), results(*METHODS[2:])
    for other in (with_all, rolling):
        assert_agree(plain, other, ["undisturbed", "uncontrolled"])
    assert_agree(results("optimiser"), with_all, ["train", "passenger"])
    assert_agree(rolling, with_all, ["turn", "hold"])
