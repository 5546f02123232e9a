"""Agents' days from either kind of MATSim file."""

from dataclasses import replace
from pathlib import Path

from railloop.connectors.formats import detect
from railloop.connectors.matsim.executed_plans import read_executed_plans
from railloop.connectors.matsim.population import read_population
from railloop.passengers.days import follow
from railloop.schemas.agents import ExecutedPlans, Leg
from railloop.schemas.errors import Place, refusal
from railloop.schemas.schedule import Schedule


def read_days(file: Path, schedule: Schedule) -> ExecutedPlans:
    """Events say what happened. Plans are followed on the schedule, with room for all."""
    if detect(file) != "matsim-plans":
        return read_executed_plans(file, schedule)
    agent_plans = read_population(file)
    days = follow(agent_plans, schedule, {})
    if not days.rides.empty:
        return days
    for step in (step for agent_plan in agent_plans.values() for step in agent_plan):
        if isinstance(step, Leg) and step.line is not None:
            raise refusal(
                Place(str(file)),
                f"the schedule serves none of the planned rides, such as on line {step.line!r} from "
                f"{step.access!r} to {step.egress!r}; use the schedule that the plans were routed on",
            )
    return replace(days, notes=(*days.notes, "The plans have no transit passengers."))
