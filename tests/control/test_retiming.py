"""The retiming LP in the loop, and the generalised cost that it is judged by."""

import numpy as np
import pytest

import railloop
from railloop.schemas.scenario import Disturbance
from railloop.simulation.objectives import generalised_cost
from tests.frequent import incident, loop_from, write_experiment
from tests.orchestrator.loops import loop_of
from tests.railway import course, demand, layout, scenario, timetable

CROWDING = {"model": "crowding"}
RETIMING = {"objectives": ["retiming"]}


def test_the_generalised_cost_of_one_ride_by_hand():
    """80 wait 160 s for a train 60 s late, and ride 120 s: 50 seated at 1.5 and 30 standing at 2.35."""
    track = layout("AB")
    case = scenario(track, timetable(course("T", ("A", 1000), ("B", 1120))), Disturbance("T", 0, 60))
    loop = loop_of(track, case, demand(("A", "B", 900, 80)))
    parts, weights = generalised_cost(loop.uncontrolled, loop.study.experiment), loop.study.experiment.cost
    felt_s = 120 * (50 * 1.5 + 30 * 2.35)
    assert 3600 * parts.total_h(weights) == pytest.approx(80 * 160 + 2 / 3 * felt_s + 60 / 3, abs=1)
    assert 3600 * parts.terminal_deviation_h == pytest.approx(60, abs=0.5)


def uneven(form, **retiming):
    """Trains leave at 1000, 1200 and 1800, and passengers come evenly between the first and the last."""
    track = layout("AB")
    times = timetable(
        *(
            course(name, ("A", start_s), ("B", start_s + 120))
            for name, start_s in zip("xyz", (1000, 1200, 1800), strict=True)
        )
    )
    travellers = demand(*(("A", "B", time_s, 1) for time_s in np.arange(1005, 1800, 10)))
    settings = {"retiming": {"form": form, **retiming}, "cost": {"departure": 0, "in_vehicle": 0}}
    return loop_of(track, scenario(track, times), travellers, tms=RETIMING, **settings).control("retiming")


def test_waiting_that_is_convex_brings_a_train_to_the_middle_of_its_neighbours():
    """The least waiting is two gaps of 400 s, in which 40 passengers each wait 200 s."""
    control = uneven("convex", step_s=120)
    departures_s = [control.run.record[name].departure_s[0] for name in "xyz"]
    assert departures_s[1] == pytest.approx((departures_s[0] + departures_s[2]) / 2, abs=40)
    assert control.uncontrolled_s == pytest.approx(20 * 100 + 60 * 300, abs=1)
    assert control.cost_s <= 80 * 200 * 1.01


def test_no_departure_moves_by_more_than_the_step_in_an_iteration():
    assert uneven("paper", step_s=45, iterations=1).run.record["y"].departure_s[0] == pytest.approx(
        1245, abs=0.1
    )


@pytest.mark.parametrize("early_s", [0, 50])
def test_a_train_leaves_its_origin_early_only_by_what_is_allowed(early_s):
    """The last passenger comes at 1500, so the sooner the last train leaves after that, the better."""
    track = layout("AB")
    times = timetable(course("x", ("A", 1000), ("B", 1120)), course("y", ("A", 1800), ("B", 1920)))
    settings = {"tms": RETIMING, "retiming": {"early_s": early_s}, "cost": {"departure": 0}}
    loop = loop_of(track, scenario(track, times), demand(("A", "B", 1500, 40)), **settings)
    assert loop.control("retiming").run.record["y"].departure_s[0] == pytest.approx(1800 - early_s, abs=0.1)


@pytest.mark.parametrize("form", ["convex", "paper"])
def test_after_a_blockage_retiming_never_loses_and_leaves_the_past_alone(tmp_path, form):
    settings = {"dwell": CROWDING, "tms": RETIMING, "retiming": {"form": form, "iterations": 3}}
    loop = loop_from(write_experiment(tmp_path, incident=[incident(duration_s=300)], **settings))
    control, start_s = loop.control("retiming"), loop.world.disturbed_from_s
    assert control.cost_s < control.uncontrolled_s or (form, control.chosen) == ("paper", 0)
    before, after = (
        [entry for entry in run.log if entry.time_s < start_s] for run in (loop.uncontrolled, control.run)
    )
    assert before == after


def test_the_results_have_the_cost_with_its_parts_and_the_report_its_charts(tmp_path):
    settings = {"dwell": CROWDING, "tms": RETIMING, "retiming": {"iterations": 4}}
    experiment = write_experiment(tmp_path / "in", incident=[incident()], **settings)
    for figures in railloop.run(experiment, tmp_path / "out").summary["variants"].values():
        parts = (
            figures["waiting_h"]
            + 2 / 3 * figures["in_vehicle_h"]
            + figures["departure_deviation_h"] / 3
            + figures["stranded_h"]
        )
        assert figures["generalised_cost_h"] == pytest.approx(parts, abs=0.02)
    from railloop import report

    undisturbed, late = (
        len(report.bunching(tmp_path / "out", name).data[1].x or ())
        for name in ("undisturbed", "uncontrolled")
    )
    assert undisturbed < late
    assert [trace.name for trace in report.crowding(tmp_path / "out").data] == [
        "undisturbed",
        "uncontrolled",
        "retiming",
    ]
    assert "is held" in (tmp_path / "out" / "decisions.csv").read_text()
