"""Trains queue for a blockage on a single line, and clear."""

import random
import string
from itertools import pairwise

import pytest

from railloop.orchestrator.incidents import read_incidents
from railloop.schemas.fields import nowhere
from railloop.schemas.timetable import Turn
from railloop.settings.experiment import Experiment
from tests.railway import course, layout, scenario, started, timetable, tracks
from tests.simulation.invariants import check_run


def single_line(rng):
    """Some stations are loops and others halts. Trains run both ways, and perhaps turn."""
    names = string.ascii_uppercase[: rng.randint(4, 9)]
    stations = {name: tracks(*"12"[: rng.choice([1, 2, 2])]) for name in names}
    track = layout(names, stations=stations, tracks=["both"], blocks=rng.randint(1, 3))
    headway_s, trains, courses = rng.choice([900, 1200, 1800]), rng.randint(4, 9), []
    for side, stops, first_s in (
        ("out", names, 3600),
        ("in", names[::-1], 3600 + 150 * len(names) + rng.randint(0, 600)),
    ):
        for train in range(trains):
            times_s = (first_s + train * headway_s + 150 * call for call in range(len(names)))
            courses.append(
                course(
                    f"{side} {train}", *((stop, t - 30, t) for stop, t in zip(stops, times_s, strict=True))
                )
            )
    turns = tuple(Turn(f"out {train}", f"in {train}", 120) for train in range(trains * rng.randrange(2)))
    return names, scenario(track, timetable(*courses, turns=turns))


@pytest.mark.parametrize(
    "seed", [*range(30), 68, 151, 194]
)  # the last three lock if loops are taken to be safe
def test_blockages_of_10_to_180_minutes_never_end_in_a_deadlock(seed):
    rng = random.Random(seed)
    names, case = single_line(rng)
    written = [
        {"from": one, "to": other, "start": rng.randint(3600, 7200), "duration_s": 60 * rng.randint(10, 180)}
        | {"both_ways": rng.random() < 0.8}
        for one, other in rng.sample(list(pairwise(names)), rng.randint(1, 2))
    ]
    experiment = Experiment.model_validate({"timetable": {"file": "none"}, "incident": written})
    run = started(case, incidents=read_incidents(experiment, case, nowhere, [])).finish()
    assert len(run.record) == len(case.timetable.courses)
    check_run(run)
