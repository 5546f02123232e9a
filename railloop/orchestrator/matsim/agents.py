"""Agents' days from either kind of MATSim file."""

from dataclasses import replace
from pathlib import Path

from railloop.connectors.formats import detect
from railloop.connectors.matsim.diaries import read_diaries
from railloop.connectors.matsim.population import read_population
from railloop.passengers.days import follow
from railloop.schemas.diaries import Diaries, Leg
from railloop.schemas.errors import Place, refusal
from railloop.schemas.schedule import Schedule


def read_days(file: Path, schedule: Schedule) -> Diaries:
    """Events say what happened. Plans are followed on the schedule, with room for all."""
    if detect(file) != "matsim-plans":
        return read_diaries(file, schedule)
    agendas = read_population(file)
    days = follow(agendas, schedule, {})
    if not days.rides.empty:
        return days
    for step in (step for agenda in agendas.values() for step in agenda):
        if isinstance(step, Leg) and step.line is not None:
            raise refusal(
                Place(str(file)),
                f"the schedule serves none of the planned rides, such as on line {step.line!r} from "
                f"{step.access!r} to {step.egress!r}; use the schedule that the plans were routed on",
            )
    return replace(days, notes=(*days.notes, "The plans have no transit passengers."))
