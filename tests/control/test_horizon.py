"""The rolling horizon decides on what it can know."""

from dataclasses import replace

import numpy as np
import pytest

from railloop.orchestrator.loop import Loop
from railloop.passengers.boarding import HeadCounts
from railloop.passengers.forecast import forecast_demand
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.messages import TrainArrival, TrainDeparture
from railloop.schemas.scenario import Disturbance
from railloop.settings.distributions import Distribution, Draws
from railloop.settings.history import DemandHistory
from railloop.simulation.log import Sent
from railloop.simulation.random_delays import RandomDelays
from railloop.tms.fast import FastOptimiser
from tests.frequent import START_S, loop_from, write_experiment
from tests.orchestrator.loops import loop_of
from tests.railway import course, demand, passing, scenario, started, timetable
from tests.tms.test_control import JUNCTION, order_at

LATER_S = START_S + 1080 + 180 + 270


def rolling(folder, objective, later_s):
    disturbances = [{"course": "1-out-3", "station": "B", "delay_s": 150}]
    disturbances += [{"course": "2-out-3", "station": "D", "delay_s": later_s}] * bool(later_s)
    settings = {
        "horizon": {"interval_s": 900, "delay_s": 60},
        "retiming": {"iterations": 1},
        "tms": {"iterations": 1},
    }
    experiment = write_experiment(
        folder, trains=5, each_pair=12, dwell={"model": "linear"}, disturbance=disturbances, **settings
    )
    return loop_from(experiment).control(objective)


@pytest.mark.slow
@pytest.mark.parametrize("objective", ["retiming", "passenger"])
def test_decisions_do_not_change_when_a_later_disturbance_does(tmp_path, objective):
    controls = [rolling(tmp_path / str(later_s), objective, later_s) for later_s in (0, 400)]
    reviews = [[each for each in control.reviews if each.time_s < LATER_S] for control in controls]
    plans = [[each for each in control.run.actions if each.time_s < LATER_S] for control in controls]
    sent = [
        [each for each in control.run.log if isinstance(each, Sent) and each.time_s < LATER_S]
        for control in controls
    ]
    assert (reviews[0], plans[0], sent[0]) == (reviews[1], plans[1], sent[1])
    assert "delay" in {each.trigger for each in reviews[0]}
    assert plans[0] or objective == "passenger"
    assert controls[0].reviews != controls[1].reviews


def test_decisions_do_not_change_with_the_true_destinations_of_those_still_to_come(tmp_path):
    settings = {"horizon": {"interval_s": 1200}, "retiming": {"iterations": 1}}
    study = loop_from(
        write_experiment(tmp_path, trains=5, each_pair=12, dwell={"model": "linear"}, **settings)
    ).study
    slices = [{"station": "B", "from_s": START_S + 1080, "rate_per_s": 0.1, "shares": {"D": 1}}]
    history, true = DemandHistory.model_validate({"slice_s": 600, "platform": slices}), study.demand
    other = replace(
        true,
        destination=np.where(true.time_s > START_S + 1200, true.origin ^ (true.origin < 8), true.destination),
    )
    first, second = (
        Loop(
            replace(study, demand=each, history=history),
            BuiltinSimulator(),
            FastOptimiser(),
            lambda step: None,
        ).control("retiming")
        for each in (true, other)
    )
    assert first.reviews[1].time_s == START_S + 1200
    assert first.reviews[:2] == second.reviews[:2]
    assert first.uncontrolled_s != second.uncontrolled_s


@pytest.mark.parametrize(("decision_s", "first"), [(30, "fast"), (400, "slow")])
def test_a_plan_acts_only_after_the_decision_time(decision_s, first):
    """The slow train is seen to be late at 1060, and reserves the junction at about 1410."""
    times = timetable(
        course("slow", ("A", 1000), ("J", 1120, 1130), ("B", 1250, 1260), ("C", 1380)),
        course("fast", ("D", 1310), passing("J", 1420), passing("B", 1520), ("C", 1630)),
    )
    case, travellers = (
        scenario(JUNCTION, times, Disturbance("slow", 0, 290)),
        demand(("A", "C", 900, 1), ("D", "C", 900, 90)),
    )
    control = loop_of(JUNCTION, case, travellers, horizon={"delay_s": 60, "decision_s": decision_s}).control(
        "passenger"
    )
    assert control.reviews[0].time_s == 1060
    assert order_at("J-B:1.1", control.run)[0] == first
    assert all(each.time_s >= 1060 + decision_s for each in control.run.log if isinstance(each, Sent))


def test_a_forecast_has_the_counted_heads_and_the_historical_rates():
    times = timetable(course("T", ("A", 1000), ("B", 1120, 1150), ("C", 1270)))
    history = DemandHistory.model_validate(
        {
            "slice_s": 1000,
            "platform": [{"station": "B", "from_s": 1000, "rate_per_s": 0.1, "shares": {"C": 1}}],
            "aboard": [{"station": "A", "terminus": "C", "from_s": 1000, "shares": {"B": 0.25, "C": 0.75}}],
        }
    )
    past = [TrainDeparture(1080, "T", "A", 0)]
    found, appear_s = forecast_demand(history, HeadCounts({"B": 7}, {("T", 0): 40}), times, past, 1100)
    aboard = found.origin == 0
    assert np.bincount(found.destination[aboard]).tolist() == pytest.approx([0, 10, 30], abs=1)
    assert found.time_s[aboard].tolist() == pytest.approx([1000] * 40, abs=0.1)
    assert appear_s[aboard].tolist() == pytest.approx([1080] * 40, abs=0.1)
    assert ((~aboard & (found.time_s <= 1100)).sum(), (found.time_s > 1100).sum()) == (7, 90)


def test_a_forecast_keeps_those_in_a_standing_train_and_those_who_wait_for_a_late_one():
    times = timetable(course("T", ("A", 1000), ("B", 1120, 1150), ("C", 1270)))
    slices = {"station": "B", "from_s": 1000, "rate_per_s": 0, "shares": {"C": 1}}
    aboard = {"station": "A", "terminus": "C", "from_s": 1000, "shares": {"B": 0.5, "C": 0.5}}
    history = DemandHistory.model_validate({"slice_s": 1000, "platform": [slices], "aboard": [aboard]})
    past = [TrainDeparture(1000, "T", "A", 0), TrainArrival(1120, "T", "B", 1)]
    found, _ = forecast_demand(history, HeadCounts({"B": 7}, {("T", 0): 40}), times, past, 1500)
    assert found.destination.tolist() == [2] * 47
    assert found.time_s.max() < 1150


def test_a_forecast_does_not_know_the_entry_delay_of_a_train_that_is_not_yet_due():
    case = scenario(JUNCTION, timetable(course("T", ("A", 1000), ("J", 1120))))
    simulation = started(
        case, random_delays=RandomDelays(Draws(), Distribution(kind="uniform", min=0, max=200))
    )
    simulation.advance(995)
    assert simulation.forecast(None).finish().record["T"].departure_s[0] == 1100
    assert simulation.finish().record["T"].departure_s[0] != 1100
