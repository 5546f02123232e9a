"""The tables of `railloop delay`."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from railloop.connectors.formats import detect
from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.executed_plans import read_executed_plans
from railloop.connectors.matsim.schedule import read_schedule
from railloop.connectors.matsim.write_back import keeps_times
from railloop.matcher.replacements import with_replacements
from railloop.metrics.agent_delays import AgentDelays
from railloop.metrics.passengers import delay_by_pair
from railloop.orchestrator.matsim.agents import read_days
from railloop.orchestrator.result_folder import ResultFolder
from railloop.passengers.days import follow
from railloop.passengers.plans import plans_of
from railloop.schemas.agents import ExecutedPlans
from railloop.schemas.errors import Faults, Place, refusal, some
from railloop.schemas.progress import Progress
from railloop.studies.matsim.as_run import Published, read_changes

_TABLES = ("stages", "trips", "days", "vehicles", "od_pairs")


@dataclass(frozen=True, slots=True)
class DelayFiles:
    """`reference` is events or plans on `schedule`. `changed` is another run's events, or a timetable as run."""

    reference: Path
    changed: Path
    schedule: Path
    changed_schedule: Path | None = None
    published: Published | None = None
    config: Path | None = None


def write_delay_tables(
    files: DelayFiles, out: Path, progress: Progress, scale: float, stranded_s: float
) -> dict[str, Any]:
    inputs = [
        files.reference,
        files.changed,
        files.schedule,
        files.changed_schedule,
        *(files.published.files if files.published else ()),
        files.config,
    ]
    with ResultFolder.opened(
        out, "delay", [f"{name}.csv" for name in _TABLES], list(filter(None, inputs))
    ) as folder:
        scoring = None if files.config is None else Config(files.config).scoring()
        progress("Reading both runs")
        changed, reference, notes = _two_runs(files) if _are_two_runs(files) else _retimed(files)
        progress("Comparing them")
        delays = AgentDelays(changed, reference, stranded_s, scale)
        tables = (
            delays.stages(),
            delays.trips,
            delays.days(scoring),
            delays.stops(),
            delay_by_pair(delays.trips),
        )
        summary = {
            "scale": scale,
            **delays.figures(scoring),
            "warnings": [*dict.fromkeys([*notes, *reference.notes, *changed.notes])],
        }
        return folder.write(dict(zip(_TABLES, tables, strict=True)), summary)


def _are_two_runs(files: DelayFiles) -> bool:
    """Refuses files of the wrong kind, and options that would have no effect on these."""
    reference, changed = detect(files.reference), detect(files.changed)
    is_run = changed == "matsim-events"
    with Faults() as faults:
        if reference not in ("matsim-events", "matsim-plans"):
            faults.add(
                Place(str(files.reference)), "is not MATSim's events or plans; name one of those first"
            )
        if changed == "matsim-plans":
            faults.add(
                Place(str(files.changed)), "holds plans; name that run's events, or a timetable as run"
            )
        elif not is_run and changed not in ("matsim", "opentrack", "railml", "gtfs"):
            faults.add(
                Place(str(files.changed)), "is not MATSim's events or a timetable; name one of those second"
            )
        if is_run and reference == "matsim-plans":
            faults.add(
                Place(str(files.reference)), "holds plans; to compare two runs, name the events of both"
            )
        if is_run and files.published:
            faults.add(Place("--published"), "applies only to a timetable as run; remove it")
        if not is_run and files.changed_schedule:
            faults.add(Place("--changed-schedule"), "applies only to another run's events; remove it")
    return is_run


def _two_runs(files: DelayFiles) -> tuple[ExecutedPlans, ExecutedPlans, list[str]]:
    schedule = read_schedule(files.schedule)
    changed_schedule = read_schedule(files.changed_schedule) if files.changed_schedule else schedule
    changed, reference = (
        read_executed_plans(files.changed, changed_schedule),
        read_executed_plans(files.reference, schedule),
    )
    shared = set(changed.persons).intersection(reference.persons)
    if not shared:
        raise refusal(
            Place(str(files.changed)),
            "has no agent in common with the reference; compare runs of one population",
        )
    notes = [
        f"{len(lone)} agents have events only in the {name} run, and were left out ({some(lone)})."
        for name, run in (("reference", reference), ("changed", changed))
        if (lone := [person for person in run.persons if person not in shared])
    ]
    if files.changed_schedule:
        notes += _driven_otherwise(files.schedule, files.changed_schedule)
    return _only(changed, shared), _only(reference, shared), notes


def _only(executed: ExecutedPlans, persons: set[str]) -> ExecutedPlans:
    is_kept = np.array([person in persons for person in executed.persons], dtype=bool)
    if is_kept.all():
        return executed
    number = np.cumsum(is_kept) - 1

    def kept(table: pd.DataFrame) -> pd.DataFrame:
        table = table[is_kept[table["person"]]].reset_index(drop=True)
        return table.assign(person=number[table["person"]])

    return replace(
        executed,
        persons=executed.persons[is_kept],
        activities=kept(executed.activities),
        legs=kept(executed.legs),
        rides=kept(executed.rides),
        outcomes=executed.outcomes[is_kept].reset_index(drop=True),
    )


def _driven_otherwise(schedule: Path, changed_schedule: Path) -> list[str]:
    """A written departure keeps its arrival times, where the original may run early or late."""
    before, after = keeps_times(schedule), keeps_times(changed_schedule)
    differing = [
        name
        for (line, route, name), keeps in before.items()
        if after.get((line, route, name), keeps) != keeps
    ]
    return [
        f"{len(differing)} departures were written back for only one of the runs ({some(differing)}). MATSim drives "
        "those differently, which shows as delay even if no time changed. Run both on written-back files: for the "
        "reference, write back the published timetable."
    ] * bool(differing)


def _retimed(files: DelayFiles) -> tuple[ExecutedPlans, ExecutedPlans, list[str]]:
    """Both days are followed by the same rules, so that the difference is the timetable's alone."""
    notes = ["Agents kept their lines and the times of their activities, and found room on every vehicle."]
    if files.published is None:
        if detect(files.changed) != "matsim":
            raise refusal(
                Place(str(files.changed)),
                "is a timetable as run; name the one that it departs from as --published",
            )
        schedule = before = read_schedule(files.schedule)
        after = read_schedule(files.changed)
        if after.facilities.keys().isdisjoint(schedule.facilities):
            raise refusal(
                Place(str(files.changed)),
                "has no stop in common with --schedule; name the timetable that it departs from as --published",
            )
    else:
        changes = read_changes(files.changed, files.published, files.schedule)
        schedule = changes.schedule
        before, after = (with_replacements(schedule, each) for each in (changes.as_published, changes.as_run))
        notes += changes.notes
    days = read_days(files.reference, schedule)
    notes += [f"In the reference: {note}" for note in days.notes]
    agent_plans = plans_of(days)
    return follow(agent_plans, after, {}), follow(agent_plans, before, {}), notes
