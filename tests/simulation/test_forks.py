"""A run is plain data: it can be paused, copied and pickled at any moment."""

import pickle
import random

import pytest

from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.actions import Cancel, Hold, SkipStop, TurnShort
from railloop.schemas.errors import SimulatorError
from railloop.schemas.scenario import Disturbance
from railloop.tms.strategies.measures import StrategyDispatcher
from tests.frequent import loop_from
from tests.generated import random_case
from tests.orchestrator.loops import loop_of
from tests.railway import course, layout, scenario, started, timetable
from tests.simulation.features import FEATURES, experiment_with
from tests.simulation.invariants import assert_same_journeys, check_run


class Outside(BuiltinSimulator):
    """Only the built-in simulator itself is copied, so this one forks by replay."""


def assert_same(run, other):
    assert run.log == other.log
    assert_same_journeys(run.journeys, other.journeys)


def possible_actions(rng, state):
    """Some that a dispatcher might order now."""
    for _ in range(12):
        name, own = rng.choice(list(state.tracker.operating_plan.courses.items()))
        call = rng.randrange(len(own.calls))
        hold = Hold(name, call=call, until_s=state.time_s + rng.randint(1, 900))
        action = rng.choice([hold, hold, Cancel(name), TurnShort(name, call=call), SkipStop(name, call=call)])
        if len(state.tracker.operating_plan.courses) > 1 and state.allows(action):
            yield action


def check_forks(rng, start):
    unbroken, parent = start().finish(), start()
    for time_s in sorted(
        rng.choice(unbroken.log[:-1]).time_s + rng.choice([0, -0.04, -7.3]) for _ in range(3)
    ):
        parent.advance(time_s)
        assert_same(parent.fork().finish(), unbroken)
        assert_same(pickle.loads(pickle.dumps(parent)).finish(), unbroken)
        steered = parent.fork()
        for action in possible_actions(rng, steered.state):
            steered.apply(action)
        check_run(steered.finish())
    assert_same(parent.finish(), unbroken)


@pytest.mark.parametrize("seed", range(30))
def test_on_any_railway_a_copy_finishes_as_the_unbroken_run_and_leaves_its_parent_alone(seed):
    loop = loop_of(*random_case(seed), passengers={"informed_share": 0.3})
    check_forks(random.Random(seed), loop.simulation)


@pytest.mark.parametrize("seed", range(5))
def test_so_it_does_with_vehicles_incidents_dwell_and_a_dispatcher(tmp_path, seed):
    rng = random.Random(seed)
    loop = loop_from(experiment_with(tmp_path, "strategy", *rng.sample(FEATURES, 7)))
    strategy = rng.choice(loop.study.strategies)
    check_forks(rng, lambda: loop.simulation().add("strategy", StrategyDispatcher(strategy, loop.world)))


@pytest.mark.parametrize("seed", range(4))
def test_an_outside_simulator_forks_by_replay(seed):
    check_forks(random.Random(seed), loop_of(*random_case(seed), simulator=Outside()).simulation)


def test_an_outside_simulator_that_does_not_repeat_itself_is_an_error():
    times = timetable(course("T", ("A", 1000), ("B", 1120, 1150), ("C", 1270)))

    class Fickle(BuiltinSimulator):
        delay_s = 0

        def start(self, case):
            self.delay_s += 10
            super().start(scenario(layout("ABC"), times, Disturbance("T", 0, self.delay_s)))

    parent = started(scenario(layout("ABC"), times), Fickle())
    parent.advance(1100)
    parent.fork().finish()
    with pytest.raises(SimulatorError, match="repeats exactly"):
        parent.finish()


def test_a_rolling_horizon_does_not_start_the_simulator_again(tmp_path, monkeypatch):
    loop, real, starts = loop_from(experiment_with(tmp_path, "horizon")), BuiltinSimulator.start, []
    monkeypatch.setattr(BuiltinSimulator, "start", lambda self, case: starts.append(case) or real(self, case))
    assert len(loop.control("passenger").reviews) > 1
    whole_runs = [
        case for case in starts if len(case.timetable.courses) > 1
    ]  # the others are unhindered runs
    assert [bool(case.disturbances) for case in whole_runs] == [False, True]
