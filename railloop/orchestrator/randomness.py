"""From an experiment's `[random]` table to the random delays of its trains."""

from railloop.connectors.parameter_file import read_parameters
from railloop.schemas.errors import Faults, refusal
from railloop.schemas.fields import Locator
from railloop.schemas.timetable import StationFinder, Timetable
from railloop.settings.distributions import Draws
from railloop.settings.experiment import Experiment
from railloop.simulation.random_delays import RandomDelays


def read_random_delays(
    experiment: Experiment, timetable: Timetable, locate: Locator, notes: list[str]
) -> RandomDelays | None:
    """None if trains have none. Adds what was assumed to the notes."""
    settings, running_s = experiment.random, {}
    if settings.running_file is not None:
        parameters, locate_in_file = read_parameters(settings.running_file)
        if not parameters.running:
            raise refusal(
                locate(("random", "running_file")), "holds no [[running]] times; fit them with railloop dwell"
            )
        finder = StationFinder(timetable)
        with Faults() as faults:
            for number, each in enumerate(parameters.running):
                try:
                    running_s[finder.find(each.from_station), finder.find(each.to_station)] = each.time_s
                except ValueError as error:
                    faults.add(locate_in_file(("running", number)), str(error))
    if running_s or settings.running_factor:
        notes.append(
            "A random running time is never below the least, nor above that at 40% of the performance."
        )
    elif not settings.entry_delay_s:
        return None
    return RandomDelays(
        Draws(experiment.seed, experiment.replication),
        settings.entry_delay_s,
        settings.running_factor,
        running_s,
    )
