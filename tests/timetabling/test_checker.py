"""The check finds each kind of fault."""

import numpy as np
import pytest

from railloop.timetabling.checker import violations
from tests.timetabling.networks import FEEDER, problem_of, write_instance


@pytest.mark.parametrize(
    ("minutes", "fault"),
    [
        ([0, 0, 0, 0, 0, 0], None),
        ([0, 0, -1, -1, 0, 0], None),
        ([0, 0, 0, 0, 4, 4], "event 5 is shifted by 240 s"),
        ([0, 0, 0, 0, 0.5, 0.5], "event 5 is shifted by 30 s"),
        (
            [0, -2, 0, 0, 0, 0],
            "run 1 (1-f-1 departure at 1 00:00:00 to 1-f-1 arrival at 2 00:10:00) takes 480 s",
        ),
        ([0, 0, 0, 0, -1, 0], "the supplement of 3-f-1 grows by 60 s"),
        ([0, 0, 0, 0, 3, 3], "takes 540 s, below its least of 600 s"),
        ([-2, 2, 0, 0, 0, 0], "takes 840 s, outside its bounds of 540 to 780 s"),
        ([0, 0, 0, 0, -3, -3], "1-f-1 and 3-f-1 change order at 1"),
        ([0, 0, 1, 1, 0, 0], "undisturbed generalised time rises by 150.00 s"),
    ],
)
def test_a_timetable_is_faulted_for_what_it_breaks(tmp_path, minutes, fault):
    folder = write_instance(
        tmp_path, [*FEEDER, [(1, 2), (2, 12)]], {(1, 3): 1}, more=[("sync", 5, 3, 10, 20)]
    )
    found = violations(problem_of(folder, shift_s=180), (60 * np.array(minutes)).astype(int))
    assert fault in found[0] if fault else found == []


def test_time_won_only_by_leaving_just_after_a_group_does_not_count(tmp_path):
    """Two trains at minutes 1 and 16 are evenly spaced. One at 0 suits a group at 0, and nobody else."""
    folder = write_instance(tmp_path, [[(1, 1), (2, 11)], [(1, 16), (2, 26)]], {(1, 2): 1})
    shifts_s = np.array([-60, -60, 0, 0])
    assert violations(problem_of(folder), shifts_s) == []
    assert "with groups 60 s apart" in violations(problem_of(folder, holds_evenly=True), shifts_s)[0]
