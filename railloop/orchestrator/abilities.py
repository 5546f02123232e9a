"""Refuses, before anything runs, what an outside program cannot do. docs/simulator.md has the table."""

from collections.abc import Collection, Iterator

from railloop.connectors.opentrack.client import OpenTrackSimulator
from railloop.connectors.sumo.simulator import SumoSimulator
from railloop.schemas import actions as act
from railloop.schemas import commands as cmd
from railloop.schemas.errors import Faults
from railloop.schemas.fields import Key, Locator, nowhere
from railloop.settings.experiment import Experiment, Objective
from railloop.simulation.checks import BARRING, COMMANDS_OF, HOLDING, MOVING_VEHICLES

_Commands = tuple[type[cmd.Command], ...]

_KNOWN_COMMANDS = {"opentrack": OpenTrackSimulator.commands, "sumo": SumoSimulator.commands}
_ACTION_OF_MEASURE: dict[str, type[act.Action]] = {
    **dict.fromkeys(("hold", "meter"), act.Hold),
    **dict.fromkeys(("short-turn", "divert", "park"), act.TurnShort),
    "cancel": act.Cancel,
    "skip": act.SkipStop,
    "reinsert": act.Form,
}


def needed_commands(experiment: Experiment, objective: Objective) -> _Commands:
    if objective != "retiming":
        return *BARRING, *HOLDING, cmd.CancelConnection
    return (*HOLDING, cmd.SetPerformance, *([cmd.SetTimes] if experiment.retiming.early_s else []))


def _needs(experiment: Experiment) -> Iterator[tuple[Key, str, _Commands]]:
    """Each with its key, and what to do without it."""
    random = experiment.random
    for number, incident in enumerate(experiment.incident):
        yield (
            ("incident", number),
            "remove this incident",
            (cmd.SetPositionSpeed,) if incident.speed_kmh else BARRING,
        )
    if experiment.fleet:
        yield ("fleet",), "remove [fleet]", (*MOVING_VEHICLES, cmd.Divert)
    if experiment.dwell.model != "scheduled":
        yield ("dwell", "model"), "remove dwell.model", HOLDING
    if random.entry_delay_s:
        yield ("random", "entry_delay_s"), "remove random.entry_delay_s", HOLDING
    if random.running_factor or random.running_file:
        yield ("random",), "remove the random running times", (cmd.SetPerformance,)
    if experiment.strategies.generate:
        yield ("strategies",), "remove strategies.generate", HOLDING
    for number, strategy in enumerate(experiment.strategy):
        for do in dict.fromkeys(
            each.do for measures in strategy.phases.values() for each in measures if each.do != "run-on"
        ):
            yield ("strategy", number), f"remove the measure {do}", COMMANDS_OF[_ACTION_OF_MEASURE[do]]
    for objective in experiment.objectives:
        yield ("tms", "objectives"), "set tms.objectives = []", needed_commands(experiment, objective)


def require_commands(
    experiment: Experiment, obeyed: Collection[type[cmd.Command]], locate: Locator = nowhere
) -> None:
    with Faults() as faults:
        for key, remedy, needed in dict.fromkeys(_needs(experiment)):
            if missing := sorted(command.__name__ for command in needed if command not in obeyed):
                faults.add(
                    locate(key), f"the rail simulator lacks {', '.join(missing)}; use another, or {remedy}"
                )


def require_able_parts(experiment: Experiment, locate: Locator) -> None:
    """A peer's commands are known only once it has answered, and are checked then."""
    if experiment.rail.simulator in _KNOWN_COMMANDS:
        require_commands(experiment, _KNOWN_COMMANDS[experiment.rail.simulator], locate)
    model = experiment.passengers.model
    beyond_outside_models: dict[Key, tuple[object, str]] = {
        ("dwell", "model"): (
            experiment.dwell.model != "scheduled",
            "count heads during a run, which a dwell model needs",
        ),
        ("horizon",): (experiment.horizon, "count heads during a run, which a rolling horizon needs"),
        ("dwell", "capacity_binds"): (not experiment.dwell.capacity_binds, "be told to overfill its trains"),
        ("fleet",): (experiment.fleet, "be told of the trains that a fleet cancels or adds"),
        ("strategy",): (
            experiment.strategy,
            "be told of turned trains and closed stops, which a strategy needs",
        ),
        ("strategies",): (
            experiment.strategies.generate,
            "be told of turned trains and closed stops, which a strategy needs",
        ),
    }
    with Faults() as faults:
        for key, (is_asked, ability) in beyond_outside_models.items():
            if is_asked and model != "builtin" and experiment.has_passengers:
                faults.add(
                    locate(key), f"passengers.model = {model!r} cannot {ability}; use the built-in model"
                )
