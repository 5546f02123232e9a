"""Any two features work together on the built-in models."""

from itertools import combinations

import pytest

from tests.frequent import loop_from
from tests.simulation.features import FEATURES, experiment_with, runs_of
from tests.simulation.invariants import check_run


@pytest.mark.slow
@pytest.mark.parametrize("pair", [*combinations(FEATURES, 2)], ids=" and ".join)
def test_track_vehicles_and_passengers_are_in_order_with_any_two_features(tmp_path, pair):
    runs = runs_of(loop_from(experiment_with(tmp_path, *pair)))
    assert runs["uncontrolled"].passengers.passenger_delay_s.total > 0
    for run in runs.values():
        check_run(run)
