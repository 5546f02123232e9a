"""How a finished run is judged. An objective belongs to no dispatcher."""

from railloop.metrics.cost import CostParts, cost_parts
from railloop.metrics.rides import loaded_calls, rides_table
from railloop.metrics.trains import calls_table
from railloop.schemas.clock import HOUR_S
from railloop.settings.experiment import Experiment, Objective
from railloop.simulation.run import Run


def generalised_cost(run: Run, experiment: Experiment) -> CostParts:
    assert run.journeys is not None
    loaded = loaded_calls(run.journeys, run.scenario.stock, experiment.cost)
    timed = calls_table(run.scenario.timetable, run.record)
    stranded_s = run.passengers.stranded * experiment.passengers.stranded_s
    return cost_parts(timed, loaded, rides_table(run.journeys, loaded), stranded_s)


def cost_s(run: Run, objective: Objective, experiment: Experiment) -> float:
    if objective == "train":
        return round(run.train_delay_s.total, 1)
    if objective == "retiming":
        return round(generalised_cost(run, experiment).total_h(experiment.cost) * HOUR_S, 1)
    tms, passengers = experiment.tms, run.passengers
    delay_s = passengers.passenger_delay_s
    return round(
        delay_s.total
        + tms.penalty_s * passengers.broken_transfers * (tms.broken_journey == "penalty")
        + tms.worst_weight * max(0, delay_s.max - tms.tolerated_s)
        + tms.train_weight * run.train_delay_s.total,
        1,
    )
