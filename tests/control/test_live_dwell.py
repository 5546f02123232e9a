"""Dwell that depends on passengers, incidents and random delays, in whole runs."""

import gzip
import json
from contextlib import suppress

import numpy as np
import pytest

import railloop
from railloop.orchestrator.examples import experiment_of
from railloop.schemas.messages import RouteReserved
from tests.frequent import START_S, incident, loop_from, write_experiment

LINEAR = {"model": "linear", "linear": {"fixed_s": 10, "boarding_s": 0.5, "alighting_s": 0.25, "scatter": 0}}
NO_CONTROL = {"objectives": []}


def test_each_train_stands_for_as_long_as_the_formula_and_the_timetable_say(tmp_path):
    run = loop_from(write_experiment(tmp_path, dwell=LINEAR)).undisturbed
    stops = [each for each in run.exchanges.values() if 0 < each.call < 6]
    is_exact = []
    for each in stops:
        ready_s = each.arrival_s + 10 + 0.5 * each.ready + 0.25 * each.alighting
        published_s = run.scenario.timetable.course[each.course].calls[each.call].departure_s
        departure_s = run.record[each.course].departure_s[each.call]
        assert departure_s >= max(ready_s, each.arrival_s + 15, published_s) - 0.11
        is_exact.append(abs(departure_s - ready_s) < 0.11)
    assert sum(is_exact) > 10


def metro(**overrides):
    late = {"incident": [], "disturbance": [{"course": LATE, "station": "Westcross", "delay_s": 75}]}
    return loop_from(experiment_of("metro"), **late, **overrides).uncontrolled


LATE = "AE-0726"


@pytest.mark.slow
def test_in_the_metro_a_delay_grows_and_trains_bunch_with_live_dwell_and_it_fades_without():
    figures = {}
    for model in ("crowding", "scheduled"):
        run = metro(**{"dwell.model": model})
        times, calls = run.record[LATE], run.scenario.timetable.course[LATE].calls
        late_s = [times.departure_s[call] - calls[call].departure_s for call in (3, 8)]
        following = min(
            t.departure_s[8]
            for name, t in run.record.items()
            if name[1] == "E" and t.departure_s[8] > times.departure_s[8]
        )
        figures[model] = late_s[1] - late_s[0], following - times.departure_s[8]
    assert figures["crowding"][0] > 10
    assert figures["crowding"][1] < 180 / 2
    assert figures["scheduled"][0] < -40
    assert figures["scheduled"][1] > 150


@pytest.mark.slow
def test_the_metro_has_the_same_times_over_the_opentrack_wire():
    settings = {"tms.objectives": [], "timetable.window": ["07:20", "07:40"], "passengers.stranded_s": 0}
    own, wired = (
        railloop.run(experiment_of("metro"), overrides=settings | rail).variants["uncontrolled"].calls
        for rail in ({}, {"rail.simulator": "opentrack", "rail.mock": True})
    )
    assert own["delay_s"].max() > 300
    np.testing.assert_allclose(
        wired[["arrival_s", "departure_s"]], own[["arrival_s", "departure_s"]], atol=0.11
    )


def test_the_log_has_the_boardings_and_a_replay_gives_the_runs_figures(tmp_path, command):
    experiment = write_experiment(tmp_path / "in", dwell=LINEAR, incident=[incident()], tms=NO_CONTROL)
    figures = railloop.run(experiment, tmp_path / "out").summary["variants"]["uncontrolled"]
    log = tmp_path / "out" / "uncontrolled" / "messages.jsonl.gz"
    lines = [json.loads(line) for line in gzip.decompress(log.read_bytes()).splitlines()]
    assert (
        sum(line["boarding"] for line in lines if line.get("passengers") == "boarded")
        >= figures["passengers"]
    )
    assert command("replay", log, "--out", tmp_path / "again", "--experiment", experiment)[0] == 0
    replayed = json.loads((tmp_path / "again" / "summary.json").read_text())["variants"]["replay"]
    assert (replayed["train_delay_s"], replayed["passenger_delay_s"]) == (
        figures["train_delay_s"],
        figures["passenger_delay_s"],
    )


def test_a_resumed_run_has_the_same_passengers(tmp_path):
    experiment = write_experiment(tmp_path / "in", dwell=LINEAR, incident=[incident()], tms=NO_CONTROL)

    def stop_late(step):
        if step == "Summing up":
            raise KeyboardInterrupt

    with suppress(KeyboardInterrupt):
        railloop.run(experiment, tmp_path / "out", progress=stop_late)
    assert railloop.run(experiment, tmp_path / "out", resume=True).summary == railloop.run(experiment).summary


def test_a_passenger_model_that_cannot_board_live_is_refused(tmp_path):
    experiment = write_experiment(tmp_path, dwell=LINEAR, passengers={"model": "zeromq", "mock": True})
    with pytest.raises(railloop.InputError, match="cannot count heads during a run"):
        railloop.run(experiment)


@pytest.mark.parametrize(("both_ways", "blocked"), [(True, ("C>D:1", "D>C:2")), (False, ("C>D:1",))])
def test_no_route_is_set_into_a_blocked_section(tmp_path, both_ways, blocked):
    run = loop_from(
        write_experiment(tmp_path, each_pair=0, incident=[incident(both_ways=both_ways)])
    ).uncontrolled
    entering = [m for m in run.log if isinstance(m, RouteReserved) and m.route in ("C>D:1.1", "D>C:2.2")]
    during = {m.route[:5] for m in entering if START_S + 1200 < m.time_s < START_S + 1800}
    assert during == {"C>D:1", "D>C:2"} - set(blocked)
    assert {m.route[:5] for m in entering if m.time_s == START_S + 1800} == set(blocked)


@pytest.mark.parametrize("rail", [{}, {"simulator": "opentrack", "mock": True}])
def test_a_slowed_section_takes_its_length_over_its_speed_while_it_lasts(tmp_path, rail):
    """530 m of open line at 5 m/s, with a start of 3.3 s, and 70 m of platform, which take 9 s from 5 m/s."""
    experiment = write_experiment(
        tmp_path, each_pair=0, incident=[incident(speed_kmh=18)], rail=rail, tms=NO_CONTROL
    )
    calls = railloop.run(experiment).variants["uncontrolled"].calls
    leaving = calls[calls["course"].str.contains("out") & (calls["station"] == "C")]
    took_s = calls["arrival_s"].shift(-1)[leaving.index] - leaving["departure_s"]
    is_during = leaving["departure_s"].between(START_S + 1200, START_S + 1690)
    assert took_s[is_during].tolist() == pytest.approx([106 + 3.3 + 14] * 3, abs=1.5)
    assert took_s[~leaving["departure_s"].between(START_S + 1130, START_S + 1800)].max() <= 65.1


def test_the_dispatcher_knows_of_a_blockage(tmp_path):
    control = loop_from(
        write_experiment(tmp_path, each_pair=0, trains=4, incident=[incident(after_s=600)])
    ).control("train")
    assert control.iterations[0].predicted_s == pytest.approx(control.iterations[0].simulated_s, rel=0.1)


def test_random_delays_depend_on_the_replication_and_not_on_what_else_happens(tmp_path):
    random = {
        "entry_delay_s": {"kind": "uniform", "min": 5, "max": 25},
        "running_factor": {"kind": "uniform", "min": 1.2, "max": 1.5},
    }
    experiment = write_experiment(
        tmp_path, each_pair=0, random=random, incident=[incident("F", "G", after_s=1500)]
    )
    first, other = loop_from(experiment), loop_from(experiment, replication=1)

    def drawn_s(run):
        times = [(run.record[c.id], c) for c in run.scenario.timetable.courses if c.id.startswith("2-in")]
        return np.array([(t.departure_s[0] - c.start_s, t.arrival_s[1] - t.departure_s[0]) for t, c in times])

    entry_s, running_s = drawn_s(first.undisturbed).T
    assert ((entry_s >= 5) & (entry_s <= 25)).all()
    assert ((running_s >= 1.2 * 60 - 1) & (running_s <= 1.5 * 60 + 1)).all()
    assert drawn_s(first.uncontrolled).tolist() == drawn_s(first.undisturbed).tolist()
    assert (drawn_s(other.undisturbed) != drawn_s(first.undisturbed)).mean() > 0.8


def test_poisson_arrivals_have_the_demands_mean_and_variance(tmp_path):
    experiment = write_experiment(
        tmp_path, trains=2, each_pair=5, random={"arrivals": "poisson", "slice_s": 60}
    )
    counts = [loop_from(experiment, replication=number).study.demand.passengers.sum() for number in range(30)]
    assert np.mean(counts) == pytest.approx(360, abs=3 * (360 / 30) ** 0.5)
    assert 0.5 < np.var(counts) / 360 < 2


def test_a_window_keeps_the_trains_that_an_earlier_incident_holds(tmp_path):
    experiment = write_experiment(
        tmp_path, trains=9, each_pair=0, incident=[incident(after_s=300, duration_s=1800)]
    )
    whole, cut = (
        loop_from(experiment, **each).uncontrolled for each in ({}, {"timetable.window": ["07:30", "07:50"]})
    )
    assert cut.record["1-out-5"].arrival_s[-1] == whole.record["1-out-5"].arrival_s[-1]


def test_an_undisturbed_log_with_random_delays_replays_to_no_passenger_delay(tmp_path, command):
    random = {"entry_delay_s": {"kind": "uniform", "min": 0, "max": 60}}
    experiment = write_experiment(tmp_path / "in", each_pair=3, random=random, tms=NO_CONTROL)
    railloop.run(experiment, tmp_path / "out")
    command(
        "replay",
        tmp_path / "out/undisturbed/messages.jsonl.gz",
        "--out",
        tmp_path / "again",
        "--experiment",
        experiment,
    )
    assert (
        json.loads((tmp_path / "again" / "summary.json").read_text())["variants"]["replay"][
            "passenger_delay_s"
        ]["total"]
        == 0
    )
