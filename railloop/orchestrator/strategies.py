"""Resolves an experiment's strategies against its network, and adds those that are generated."""

from railloop.orchestrator.references import StationNames
from railloop.schemas.errors import Faults
from railloop.schemas.fields import Key, Locator
from railloop.settings.experiment import VARIANTS, Experiment
from railloop.settings.strategy import Measure, Strategy
from railloop.simulation.world import World
from railloop.tms.strategies.feasibility import objections
from railloop.tms.strategies.generation import generated


def read_strategies(experiment: Experiment, world: World, locate: Locator) -> tuple[Strategy, ...]:
    """They name stations by id."""
    scenario, blockages, strategies = world.scenario, world.blockages, []

    def resolved(key: Key, measure: Measure) -> Measure:
        at, when = tuple(stations.find(key, word) for word in measure.at), measure.when
        if when.queue_at is not None:
            when = when.model_copy(update={"queue_at": stations.find(key, when.queue_at)})
        measure = measure.model_copy(update={"at": at, "when": when})
        for text in objections(measure, scenario, blockages, world.fleet) if all(at) else ():
            faults.add(locate(key), text)
        return measure

    made = (
        list(generated(scenario, blockages, world.fleet))
        if experiment.strategies.generate and blockages
        else []
    )
    if experiment.rail.simulator != "builtin":  # only that one is sure to move vehicles about
        made = [each for each in made if each.name in ("auto-hold", "auto-meter")]
    taken = [*VARIANTS, *(each.name for each in made)]
    with Faults() as faults:
        stations = StationNames(scenario.timetable, locate, faults)
        for number, strategy in enumerate(experiment.strategy):
            phases = {
                phase: tuple(
                    resolved(("strategy", number, phase, n), each) for n, each in enumerate(measures)
                )
                for phase, measures in strategy.phases.items()
            }
            closed = tuple(stations.find(("strategy", number, "closed"), word) for word in strategy.closed)
            strategies.append(
                strategy.model_copy(update={"return_": phases.pop("return"), **phases, "closed": closed})
            )
            if strategy.name in taken:
                faults.add(
                    locate(("strategy", number, "name")),
                    f"there is a variant {strategy.name!r} already; rename it",
                )
            taken.append(strategy.name)
    return *strategies, *made
