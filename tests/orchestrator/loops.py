"""Runs the loop on a scenario that came from no file."""

from railloop.orchestrator.control.dispatching import Dispatching
from railloop.orchestrator.loop import Loop
from railloop.orchestrator.study import Study
from railloop.passengers.model import BuiltinPassengers
from railloop.rail.simulator import BuiltinSimulator
from railloop.settings.experiment import Experiment
from railloop.tms.fast import FastOptimiser


def loop_of(track, case, travellers=None, simulator=None, optimiser=None, **settings):
    experiment = Experiment.model_validate({"timetable": {"file": "none"}, **settings})
    model = BuiltinPassengers(
        experiment.passengers, {name: stock.capacity for name, stock in case.stock.items()}
    )
    study = Study(experiment, case, track, False, travellers, (), (), model, case)
    return Loop(study, simulator or BuiltinSimulator(), optimiser or FastOptimiser(), lambda step: None)


def first_problem(loop, objective):
    """The first problem of an objective."""
    return Dispatching(loop.outset, FastOptimiser(), lambda step: None).pose(objective, loop.uncontrolled, {})
