"""What a file holds, and what is doubtful in it."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import astuple
from datetime import date
from itertools import pairwise
from pathlib import Path
from typing import cast

from railloop.connectors.demand import demand_format, read_demand
from railloop.connectors.demand.stations import DemandStations
from railloop.connectors.formats import detect
from railloop.connectors.layout_file import read_layout
from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.event_columns import Kind
from railloop.connectors.matsim.events import read_events
from railloop.connectors.matsim.network import MatsimNetwork
from railloop.connectors.matsim.population import read_any_population
from railloop.connectors.matsim.schedule import read_schedule
from railloop.connectors.matsim.vehicles import read_vehicles
from railloop.connectors.opentrack.distributions import read_distributions
from railloop.connectors.opentrack.trafit.graph import Trafit, read_courses
from railloop.connectors.tables import Table
from railloop.connectors.text import read_text
from railloop.connectors.timetable_table import is_timetable_table
from railloop.connectors.timpasslib import read_instance
from railloop.connectors.xml import read_xml
from railloop.orchestrator.message_log import read_stored_log
from railloop.orchestrator.study import read_study
from railloop.schemas.agents import Leg
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import InputError, Place, refusal, some
from railloop.schemas.geography import beeline_m
from railloop.schemas.messages import Message
from railloop.schemas.modes import MODES
from railloop.schemas.periodic import PeriodicNetwork, Trips
from railloop.schemas.progress import Progress
from railloop.schemas.stock import KMH_PER_MS
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import TimetableSettings
from railloop.studies.conversion import read_by_options
from railloop.studies.replay.sources import is_observation, read_observations
from railloop.studies.robust.study import read_robust_study
from railloop.timetabling.checker import broken_bounds

Facts = dict[str, object]
"""Always with `format` first and `doubts` last."""

_IMPLAUSIBLE_KMH = 400


def inspect(path: Path, day: date | None, modes: Sequence[str], progress: Progress) -> Facts:
    """`day` and `modes` filter a timetable."""
    found = detect(path)
    is_planned = found == "table" and is_timetable_table(Table(read_text(path)))
    if found == "railml" or is_planned:
        if modes:
            raise refusal(Place(str(path)), "has no modes; leave out --mode")
    elif found not in ("gtfs", "matsim") and (day or modes):
        raise refusal(
            Place(str(path)), "is not a GTFS feed or a MATSim schedule; leave out --date and --mode"
        )
    match found:
        case "experiment":
            return _of_experiment(path, progress)
        case "robust-experiment":
            study = read_robust_study(path, {}, progress)
            facts = _of_network(study.problem.network, study.problem.trips)
            return {"format": found, **facts, "doubts": [*study.assumptions, *study.warnings]}
        case "timpasslib":
            instance = read_instance(path)
            doubts = [fault.text for fault in broken_bounds(instance.network)]
            return {"format": found, **_of_network(instance.network, instance.trips), "doubts": doubts}
        case "layout":
            return _of_layout(path)
        case "table" if is_planned:
            return _of_planned_table(path, day)
        case "table" if not is_observation(path):
            return _of_demand(path)
        case "table" | "opentrack-status" | "opentrack-text":
            return {"format": found if found != "table" else "observed-times", **_of_observations(path)}
        case "railloop-log":
            scenario, _, entries = read_stored_log(path)
            messages = [entry for entry in entries if isinstance(entry, Message)]
            return {"format": found, "messages": len(messages), **_of_timetable(scenario.timetable)}
        case "opentrack-distributions":
            return {
                "format": found,
                "mean_s": {each.name: each.mean_s for each in read_distributions(path)},
                "doubts": [],
            }
        case "trafit":
            return {"format": found, **_of_trafit(path), "doubts": []}
        case "matsim-plans":
            return {"format": found, **_of_plans(path)}
        case "matsim-events" | "matsim-network" | "matsim-vehicles" | "matsim-config":
            return {"format": found, **_of_matsim(found, path), "doubts": []}
        case "matsim" if not day and not modes:
            return {"format": found, **_of_timetable(read_schedule(path).timetable)}
        case _:
            settings = TimetableSettings.from_options(path, day, modes or MODES)
            return {"format": found, **_of_timetable(read_by_options(settings, all_days=True))}


def _of_observations(path: Path) -> Facts:
    runs = read_observations(path)
    return {
        "runs": len(runs),
        "calls_by_run": [sum(map(len, run.calls.values())) for run in runs],
        "doubts": list(dict.fromkeys(note for run in runs for note in run.notes)),
    }


def _of_planned_table(path: Path, day: date | None) -> Facts:
    """A record of one day is both a timetable and an observation, and need be sound only as one of them."""
    observed: Facts = {}
    if day is None and is_observation(path):
        with suppress(InputError):
            observed = _of_observations(path)
    try:
        planned = _of_timetable(read_by_options(TimetableSettings(file=path, date=day), all_days=True))
    except InputError as error:
        if not observed:
            raise
        planned = {"doubts": [f"It cannot be run as a timetable: {error.faults[0]}."]}
    doubts = [doubt for facts in (observed, planned) for doubt in cast(list[str], facts.pop("doubts", []))]
    kind = "observed-times" if observed else "timetable-table"
    return {"format": kind, **observed, **planned, "doubts": list(dict.fromkeys(doubts))}


def _of_timetable(timetable: Timetable) -> Facts:
    courses = timetable.courses
    return {
        "courses": len(courses),
        "calls": sum(len(course.calls) for course in courses),
        "stations": len(timetable.served),
        "modes": dict(Counter(course.mode for course in courses).most_common()),
        "first_departure": format_clock(min(course.start_s for course in courses)),
        "last_arrival": format_clock(max(course.end_s for course in courses)),
        "rounding_s": timetable.rounding_s,
        "connections": len(timetable.connections),
        "turns": len(timetable.turns),
        "doubts": [*timetable.notes, *_timetable_doubts(timetable)],
    }


def _timetable_doubts(timetable: Timetable) -> list[str]:
    stations = {station.id: station for station in timetable.stations}
    found: dict[str, list[str]] = {}
    for course in timetable.courses:
        traits = {}
        for call in course.calls[1:-1]:
            if call.arrival_s is None and call.departure_s is None:
                traits["have calls without any time"] = True
            elif call.stops and call.arrival_s is not None and call.departure_s is not None:
                dwell_s = call.departure_s - call.arrival_s
                traits["have stops with no dwell time"] = (
                    traits.get("have stops with no dwell time") or not dwell_s
                )
                if dwell_s < (call.min_dwell_s or 0):
                    traits["have a least dwell above the published one"] = True
        for one, other in pairwise(course.calls):
            if one.departure_s is not None and other.due_s is not None:
                distance_m = beeline_m(stations[one.station], stations[other.station]) or 0
                if distance_m * KMH_PER_MS > _IMPLAUSIBLE_KMH * (
                    other.due_s - one.departure_s + timetable.rounding_s
                ):
                    traits[f"would have to run at over {_IMPLAUSIBLE_KMH} km/h"] = True
        traits["call at a station twice"] = len({call.station for call in course.calls}) < len(course.calls)
        for trait in (trait for trait, holds in traits.items() if holds):
            found.setdefault(trait, []).append(course.id)
    return [f"{len(courses)} courses {trait} ({some(courses)})." for trait, courses in found.items()]


def _of_network(network: PeriodicNetwork, trips: Trips) -> Facts:
    """Of one period."""
    return {
        "period_s": network.period_s,
        "courses": len(network.courses),
        "stations": len(network.stations),
        "events": len(network.events),
        "activities": dict(Counter(each.kind for each in network.activities)),
        "passengers": round(sum(trips.values()), 3),
    }


def _of_demand(path: Path) -> Facts:
    table = Table(read_text(path, least_columns=3))
    found = demand_format(table)
    if found is None:
        raise refusal(
            table.place(1), "is not a timetable, a demand, a layout or an experiment that railloop reads"
        )
    flows = read_demand(table, DemandStations(None))
    facts: Facts = {
        "format": found,
        "passengers": float(flows.passengers.sum()),
        "stations": len(flows.stations),
    }
    if flows.time_s is not None and len(flows.time_s):
        facts |= {
            "first_start": format_clock(flows.time_s.min()),
            "last_start": format_clock(flows.time_s.max()),
        }
    doubts = list(flows.notes)
    if circular := flows.passengers[flows.origin == flows.destination].sum():
        doubts.append(f"{circular:g} passengers start and end at one station, and will be unserved.")
    return facts | {"doubts": doubts}


def _of_plans(path: Path) -> Facts:
    agent_plans, unrouted = read_any_population(path)
    modes = Counter(
        step.mode for agent_plan in agent_plans.values() for step in agent_plan if isinstance(step, Leg)
    )
    doubts = [
        f"The plans are not routed: {len(unrouted):,} transit legs have no route, the first in line {first.line}. "
        "MATSim can run them; as a demand, use its output_plans or its events."
        for first in unrouted[:1]
    ]
    return {"agents": len(agent_plans), "legs": dict(modes.most_common()), "doubts": doubts}


def _of_matsim(found: str, path: Path) -> Facts:
    if found == "matsim-events":
        events = read_events(path)
        return {"events": events.total, "transit_departures": int((events.kind == Kind.DRIVER_STARTS).sum())}
    if found == "matsim-network":
        network = MatsimNetwork.read(path)
        return {"nodes": len(network.nodes), "links": len(network.links)}
    if found == "matsim-vehicles":
        return {"vehicles": dict(Counter(kind.id for kind in read_vehicles(path).values()).most_common())}
    return {"transit_files": [str(file) for file in astuple(Config(path).transit_files())]}


def _of_trafit(path: Path) -> Facts:
    if read_xml(path)[0].find("vertices") is None:
        return {"courses": len(read_courses(path))}
    trafit = Trafit(path)
    sizes = {
        "edges": trafit.edges,
        "routes": trafit.routes,
        "itineraries": trafit.itineraries,
        "stations": set(trafit.stations.values()),
    }
    return {name: len(members) for name, members in sizes.items()}


def _of_layout(path: Path) -> Facts:
    layout, _ = read_layout(path)
    joined = {end for section in layout.section for end in (section.from_, section.to)}
    lonely = [station.id for station in layout.station if station.id not in joined]
    return {
        "format": "layout",
        "stations": len(layout.station),
        "sections": len(layout.section),
        "single_track_sections": sum(section.tracks == ("both",) for section in layout.section),
        "length_km": round(sum(section.length_m for section in layout.section) / 1000, 1),
        "stock": [stock.id for stock in layout.stock],
        "doubts": [f"{len(lonely)} stations lie on no section ({some(lonely)})."] * bool(lonely),
    }


def _of_experiment(path: Path, progress: Progress) -> Facts:
    study = read_study(path, {}, progress)
    timetable = study.scenario.timetable
    facts = _of_timetable(timetable)
    del facts["doubts"]
    return {
        "format": "experiment",
        **facts,
        "passengers": 0 if study.demand is None else int(study.demand.passengers.sum()),
        "disturbances": len(study.scenario.disturbances),
        "doubts": [*study.assumptions, *_timetable_doubts(timetable)],
    }
