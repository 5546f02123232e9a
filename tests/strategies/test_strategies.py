"""A fleet on light rail, and the measures that answer a blockage."""

import json
import random
from collections import Counter
from itertools import pairwise

import numpy as np
import pytest

import railloop
from railloop.metrics.log import occupations
from railloop.metrics.service import regularity
from railloop.schemas.commands import AddTrain
from railloop.simulation.log import Sent
from tests.frequent import LINES, START_S, incident, loop_from, write_experiment
from tests.simulation.invariants import check_run

FLEET = {"depots": {"A": 11, "C": 1}}
BLOCKAGE = incident("C", "D", after_s=1500, duration_s=900)
BLOCKED_S, OPEN_S = START_S + 1500, START_S + 2400
TURN = {"do": "short-turn", "at": ["B", "D"]}


def tram(folder, *, blockage=BLOCKAGE, trains=12, each_pair=4, **settings):
    return write_experiment(
        folder,
        on_sight=True,
        trains=trains,
        each_pair=each_pair,
        **({"fleet": FLEET, "incident": [blockage]} | settings),
    )


def under(folder, blockage=BLOCKAGE, **phases):
    loop = loop_from(tram(folder, blockage=blockage, strategy=[{"name": "s", **phases}]))
    return loop.under(loop.study.strategies[0])


def ends(run):
    """How many courses end at each stop."""
    return Counter(course.calls[-1].station for course in run.scenario.timetable.courses)


def departures_s(run, station, toward):
    return sorted(
        one.departure_s
        for course in run.timetable.courses
        for one, other in pairwise(course.calls)
        if (one.station, other.station) == (station, toward)
    )


def added(run):
    return [
        entry.command for entry in run.log if isinstance(entry, Sent) and isinstance(entry.command, AddTrain)
    ]


@pytest.mark.parametrize(
    ("gaps", "value"), [([6, 6, 12, 12, 12, 12], 0.7333), ([6] * 7 + [12], 0.8056), ([3, 3, 3], 1)]
)
def test_regularity_has_the_values_of_steensma(gaps, value):
    assert round(regularity(gaps), 4) == value


def test_undisturbed_every_slot_runs_on_time_and_vehicles_turn(tmp_path):
    run = loop_from(tram(tmp_path)).undisturbed
    assert run.train_delay_s.max < 1
    assert len(run.record) == 48
    assert (
        sum(command.formed_of is None for command in added(run)) == 9
    )  # a round trip takes 26 to 27 minutes


def test_trams_close_up_on_sight_and_keep_their_separation_at_a_platform(tmp_path):
    run = loop_from(tram(tmp_path)).uncontrolled
    uses = list(occupations(run.scenario, run.record))
    queuing = {
        each.course
        for each in uses
        if each.resource.startswith("B-C:1") and each.start_s < OPEN_S < each.end_s
    }
    assert len(queuing) >= 3
    at_c = sorted(
        (c.calls[2] for c in run.timetable.courses if c.calls[0].station == "A"),
        key=lambda call: call.arrival_s,
    )
    assert min(later.arrival_s - earlier.departure_s for earlier, later in pairwise(at_c)) > 20


def test_too_few_vehicles_cancel_slots_and_the_run_warns(tmp_path):
    summary = railloop.run(tram(tmp_path, fleet={"depots": {"A": 4}})).summary
    assert summary["variants"]["undisturbed"]["service"]["cancelled_courses"] > 10
    assert any("found no vehicle" in warning for warning in summary["warnings"])


@pytest.mark.parametrize("strategy", [[], [{"name": "s"}]])
def test_the_table_shows_cancellations_with_no_blockage_too(tmp_path, command, strategy):
    experiment = tram(
        tmp_path, trains=3, each_pair=0, fleet={"depots": {"A": 1}}, incident=[], strategy=strategy
    )
    status, printed, _ = command("run", experiment, "--out", tmp_path / "out")
    assert (status, "Cancelled departures" in printed) == (0, True)


def test_a_short_turn_takes_the_turning_time_and_the_crossover_and_puts_passengers_off(tmp_path):
    run = under(tmp_path, reduced=[TURN])
    turns = [command for command in added(run) if command.crosses_over]
    assert {run.scenario.timetable.course[each.course].calls[0].station for each in turns} == {"B", "D"}
    for each in turns:
        assert run.record[each.course].departure_s[0] >= run.record[each.formed_of].arrival_s[-1] + 180 - 0.1
        assert run.scenario.infrastructure.itineraries[each.course].routes[1].endswith("crossover")
    assert any(BLOCKED_S + 400 < time_s < OPEN_S for time_s in departures_s(run, "B", "A"))
    assert run.journeys.put_off.any()
    closed_to = {
        run.journeys.demand.stations[origin]
        for origin in run.journeys.demand.origin[run.journeys.group[run.journeys.gave_up]]
    }
    assert "C" in closed_to


def test_the_informed_neither_ride_through_their_destination_nor_get_off_at_a_closed_stop(tmp_path):
    experiment = tram(
        tmp_path, blockage=incident(duration_s=900), strategy=[{"name": "s", "reduced": [TURN]}]
    )
    loops = [loop_from(experiment, passengers={"informed_share": share}) for share in (0, 1)]
    uninformed, informed = (loop.under(loop.study.strategies[0]) for loop in loops)
    assert informed.passengers.stranded <= uninformed.passengers.stranded
    check_run(informed)


def test_held_trams_wait_at_platforms_and_not_between_them(tmp_path):
    run = under(tmp_path, reduced=[{"do": "hold"}])
    assert not [time_s for time_s in departures_s(run, "B", "C") if BLOCKED_S < time_s < OPEN_S - 100]


@pytest.mark.slow
def test_a_measure_waits_for_its_queue(tmp_path):
    first_s = []
    for length in (0, 2, 30):
        run = under(
            tmp_path / str(length),
            reduced=[{"do": "short-turn", "at": "B", "when": {"queue_at": "C", "longer_than": length}}],
        )
        first_s.append(
            min(
                (run.record[each.formed_of].arrival_s[-1] for each in added(run) if each.crosses_over),
                default=np.inf,
            )
        )
    assert first_s[0] + 300 < first_s[1] < first_s[2] == np.inf


def test_diverted_trams_run_to_the_other_branch(tmp_path):
    run = under(
        tmp_path, incident("F", "G", after_s=1500, duration_s=900), reduced=[{"do": "divert", "to_line": "2"}]
    )
    assert ends(run)["E"] >= 2
    assert ends(run)["I"] == 12 + ends(run)["E"]


def test_parked_trams_come_back_from_their_depot(tmp_path):
    run = under(tmp_path, reduced=[{"do": "park", "at": "C"}], **{"return": [{"do": "reinsert", "at": "C"}]})
    back = [each for each in added(run) if each.call]
    assert 0 < len(back) <= ends(run)["C"] + 1
    assert all(run.record[each.course].departure_s[0] >= OPEN_S for each in back)


def test_every_second_slot_of_a_line_is_cancelled(tmp_path):
    run = under(tmp_path, reduced=[{"do": "cancel", "lines": "1", "at": "A", "every": 2}, TURN])
    assert [f"1-out-{train}" in run.record for train in (4, 5, 6, 7)] == [True, True, False, True]


def test_late_trams_skip_a_stop_and_nobody_is_carried_past_it(tmp_path):
    run = under(tmp_path, **{"return": [{"do": "skip", "at": "F", "when": {"late_s": 300}}]})
    skipping = [c for c in run.scenario.timetable.courses if not all(call.stops for call in c.calls)]
    assert skipping
    assert all(run.record[c.id].arrival_s[-1] > c.end_s + 200 for c in skipping)
    rides, courses = run.journeys.rides, run.timetable.courses
    assert all(
        courses[course].stops_at(call) for course, call in zip(rides.course, rides.alight, strict=True)
    )


def test_the_restart_is_metered(tmp_path):
    run = under(tmp_path, **{"return": [{"do": "meter", "at": "D", "headway_s": 150}]})
    gaps_s = np.diff([time_s for time_s in departures_s(run, "D", "E") if OPEN_S < time_s < OPEN_S + 1800])
    assert gaps_s.min() == pytest.approx(150, abs=0.2)


@pytest.mark.parametrize(
    ("measure", "fault"),
    [
        ({"do": "short-turn", "at": "F"}, "'F' has no crossover"),
        ({"do": "park", "at": "B"}, "'B' has no depot"),
        ({"do": "divert", "to_line": "2"}, "does not part from"),
        ({"do": "hold", "lines": "3"}, "unknown line '3'"),
        ({"do": "short-turn", "at": "Z"}, "unknown station 'Z'"),
        ({"do": "meter", "at": "B"}, "meter needs headway_s"),
    ],
)
def test_a_strategy_that_cannot_work_is_refused_before_the_run(tmp_path, measure, fault):
    with pytest.raises(railloop.InputError, match=fault) as refused:
        loop_from(tram(tmp_path, trains=2, strategy=[{"name": "s", "reduced": [measure]}]))
    assert "experiment.toml:" in str(refused.value)


@pytest.mark.slow
def test_generated_strategies_are_ranked_and_each_returns_to_the_timetable(tmp_path):
    summary = railloop.run(
        tram(tmp_path / "in", trains=20, strategies={"generate": True}), tmp_path / "out"
    ).summary
    variants = summary["variants"]
    assert (
        {"auto-hold", "auto-turn", "auto-park"} <= set(summary["ranking"]) == set(variants) - {"undisturbed"}
    )
    totals_s = [variants[name]["passenger_delay_s"]["total"] for name in summary["ranking"]]
    assert totals_s == sorted(totals_s)
    assert all(figures["service"]["has_recovered"] for figures in variants.values())
    assert json.loads((tmp_path / "out" / "summary.json").read_text()) == summary
    assert 'id="slot_delay"' in (tmp_path / "out" / "report.html").read_text()


def test_a_later_run_removes_the_folder_of_a_strategy_that_it_lacks(tmp_path):
    experiment = tram(tmp_path / "in", trains=3, each_pair=0, strategy=[{"name": "old"}])
    railloop.run(experiment, tmp_path / "out")
    railloop.run(experiment, tmp_path / "out", overrides={"strategy.0.name": "new"})
    assert [(tmp_path / "out" / name).exists() for name in ("old", "new")] == [False, True]


def random_strategy(rng):
    def measure(actions):
        do = rng.choice(actions)
        keys = {
            "short-turn": {"at": rng.choice("BCDE")},
            "divert": {"to_line": rng.choice("12")},
            "park": {"at": "C"},
            "reinsert": {"at": "C"},
            "cancel": {"every": rng.randint(1, 3)},
            "skip": {"at": rng.sample("BCDEFH", 2)},
            "meter": {"at": rng.sample("ABCDEFG", 2), "headway_s": rng.choice([60, 240])},
        }
        when = rng.choice(
            [{}, {}, {"late_s": 120}, {"after_s": 200}, {"queue_at": rng.choice("BCDE"), "longer_than": 1}]
        )
        return {"do": do, **keys.get(do, {}), "when": when, "lines": rng.choice([[], [], ["1"], ["2"]])}

    fates = ["hold", "run-on", "short-turn", "short-turn", "divert", "park", "skip", "meter"]
    phases = {
        "change_over": fates,
        "reduced": [*fates, "cancel", "reinsert"],
        "return": ["skip", "meter", "cancel", "reinsert"],
    }
    return {"name": "s"} | {
        phase: [measure(actions) for _ in range(rng.randint(0, 3))] for phase, actions in phases.items()
    }


@pytest.mark.parametrize("seed", range(40))
def test_under_any_blockage_and_strategy_nothing_is_lost_and_nobody_enters_the_blockage(tmp_path, seed):
    rng = random.Random(seed)
    way, first = LINES[rng.choice("12")], rng.randrange(6)
    blockage = incident(
        way[first], way[min(6, first + rng.randint(1, 2))], rng.randint(300, 1800), rng.randint(60, 1500)
    )
    settings = {"dwell": {"model": rng.choice(["linear", "scheduled"])}, "replication": seed}
    experiment, loop = (
        tram(tmp_path, trains=8, blockage=blockage | {"both_ways": rng.random() < 0.7}, **settings),
        None,
    )
    while loop is None:
        try:
            loop = loop_from(experiment, strategy=[random_strategy(rng)])
        except railloop.InputError as error:
            assert ";" in str(error)  # noqa: PT017 - a strategy that cannot work is refused with a remedy
    check_run(loop.under(loop.study.strategies[0]))


@pytest.mark.parametrize("has_fleet", [False, True])
@pytest.mark.parametrize("brief", [[], [incident(after_s=700, duration_s=60, speed_kmh=40)]])
def test_a_slowing_holds_for_every_train_whatever_else_happens(tmp_path, has_fleet, brief):
    incidents = [incident(after_s=600, duration_s=1800, speed_kmh=20), *brief]
    settings = {"incident": incidents} | ({"fleet": FLEET} if has_fleet else {})
    run = loop_from(write_experiment(tmp_path, on_sight=True, trains=8, each_pair=0, **settings)).uncontrolled
    hops = [course.calls[2:4] for course in run.timetable.courses if course.calls[0].station == "A"]
    took_s = [
        at_d.arrival_s - at_c.departure_s for at_c, at_d in hops if 600 < at_c.departure_s - START_S < 2200
    ]
    assert len(took_s) > 5
    assert min(took_s) > 530 / (20 / 3.6)


def test_a_disturbance_stays_with_its_slot_when_another_vehicle_takes_that_over(tmp_path):
    strategy = {"name": "s", "reduced": [TURN]}
    taken = next(
        each for each in added(under(tmp_path / "a", reduced=[TURN])) if each.course.endswith("from B")
    )
    disturbance = {"course": taken.like, "station": "B", "delay_s": 700}
    loop = loop_from(tram(tmp_path / "b", strategy=[strategy], disturbance=[disturbance]))
    run = loop.under(loop.study.strategies[0])
    assert (
        run.record[taken.course].departure_s[0] >= run.scenario.timetable.course[taken.course].start_s + 700
    )


def test_a_train_that_is_only_a_little_late_is_not_doubled_from_a_depot(tmp_path):
    strategy = {"name": "s", "return": [{"do": "reinsert", "at": "D"}]}
    settings = {
        "fleet": {"depots": {"A": 11, "D": 2}},
        "disturbance": [{"course": "1-out-6", "station": "C", "delay_s": 60}],
    }
    loop = loop_from(
        tram(tmp_path, blockage=incident(after_s=1500, duration_s=30), strategy=[strategy], **settings)
    )
    assert not [each for each in added(loop.under(loop.study.strategies[0])) if each.call]


def test_trains_that_list_no_call_at_the_blockage_are_turned_too(tmp_path):
    experiment = tram(tmp_path, strategy=[{"name": "s", "reduced": [{"do": "short-turn", "at": ["B", "E"]}]}])
    times = tmp_path / "feed" / "stop_times.txt"
    times.write_text(
        "".join(row for row in times.read_text().splitlines(True) if not (row[0] == "2" and ",D," in row))
    )
    loop = loop_from(experiment)
    run = loop.under(loop.study.strategies[0])
    assert {course.line for course in run.scenario.timetable.courses if course.calls[-1].station == "B"} == {
        "1",
        "2",
    }


def test_a_strategys_log_replays_only_with_that_strategy(tmp_path, command):
    experiment = tram(tmp_path / "in", trains=8, strategy=[{"name": "s", "reduced": [TURN]}])
    figures = railloop.run(experiment, tmp_path / "out").summary["variants"]["s"]
    replay = "replay", tmp_path / "out/s/messages.jsonl.gz", "--out", tmp_path / "again", "--experiment"
    assert command(*replay, experiment)[0] == 0
    replayed = json.loads((tmp_path / "again" / "summary.json").read_text())["variants"]["replay"]
    assert replayed["passenger_delay_s"] == figures["passenger_delay_s"]
    assert command(*replay, tram(tmp_path / "other", trains=8))[0] == 2
