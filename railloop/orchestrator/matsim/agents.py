"""Agents' days from either kind of MATSim file."""

from pathlib import Path

from railloop.connectors.formats import detect
from railloop.connectors.matsim.diaries import read_diaries
from railloop.connectors.matsim.population import read_population
from railloop.passengers.days import follow
from railloop.schemas.diaries import Diaries
from railloop.schemas.schedule import Schedule


def read_days(file: Path, schedule: Schedule, *, partial: bool = False) -> Diaries:
    """Events say what happened. Plans are followed on the schedule, with room for all."""
    if detect(file) == "matsim-plans":
        return follow(read_population(file), schedule, {})
    return read_diaries(file, schedule, partial=partial)
