"""Sums up the runs of an experiment: the summary's own keys, its warnings, and what the settings assume."""

from collections.abc import Iterator, Mapping
from typing import Any

from railloop.metrics.log import occupations
from railloop.metrics.trains import conflicts_table, share_within
from railloop.orchestrator.figures import figures_of
from railloop.orchestrator.incidents import meets_a_train
from railloop.orchestrator.loop import Loop
from railloop.orchestrator.results import Results
from railloop.orchestrator.study import Study
from railloop.orchestrator.variant import Variant
from railloop.schemas.clock import HOUR_S, format_clock
from railloop.schemas.scenario import Incident
from railloop.schemas.stock import KMH_PER_MS
from railloop.schemas.stored import signature
from railloop.simulation.run import Run
from railloop.tms.planning.decision_point import Control

_FIT_TOLERANCE_S = 120
_GOOD_FIT = 0.95
_MANY_UNSERVED = 0.05
_LONG_WAIT_S = 2 * HOUR_S


def summed_up(loop: Loop, runs: Mapping[str, Run], controls: Mapping[str, Control]) -> Results:
    study, undisturbed = loop.study, loop.undisturbed
    scenario = undisturbed.world.scenario
    variants = {name: Variant(run, study) for name, run in runs.items()}
    figures = {name: figures_of(variants[name], run, study, controls.get(name)) for name, run in runs.items()}
    conflicts = conflicts_table(occupations(scenario, loop.unhindered), scenario.infrastructure.stays)
    fit = share_within(undisturbed.scenario.timetable, undisturbed.record, _FIT_TOLERANCE_S)
    summary: dict[str, Any] = {
        **signature("run"),
        "title": study.experiment.title,
        "seed": study.experiment.seed,
        "courses": len(scenario.timetable.courses),
        "timetable_conflicts": len(conflicts),
        "undisturbed_punctuality": round(fit, 4),
        "variants": figures,
    }
    if study.world.incidents:
        summary["incidents"] = [_incident(each) for each in study.world.incidents]
    if study.strategies:
        summary |= {"ranking": _ranking(figures), "strategies": _strategies(study)}
    if study.matcher:
        summary["matcher"] = study.matcher
    summary["assumptions"] = [
        *study.assumptions,
        *_assumed_of_passengers(study),
        *_assumed_of_control(study, is_dispatched=bool(controls)),
    ]
    summary["warnings"] = [
        *loop.rail.warnings,
        *_warnings(fit, loop, runs),
        *_without_effect(study, runs["uncontrolled"]),
    ]
    return Results(summary, variants, conflicts)


def _incident(incident: Incident) -> dict[str, Any]:
    speed_kmh = incident.speed_ms and round(incident.speed_ms * KMH_PER_MS, 6)
    return {
        "hops": [*map(list, incident.hops)],
        "start_s": incident.start_s,
        "end_s": incident.end_s,
        "speed_kmh": speed_kmh,
    }


def _strategies(study: Study) -> list[dict[str, Any]]:
    """As they would be written, so that a generated one can be copied and changed."""
    return [each.model_dump(mode="json", by_alias=True, exclude_defaults=True) for each in study.strategies]


def _ranking(figures: Mapping[str, Mapping[str, Any]]) -> list[str]:
    """By passenger delay, and without passengers by cancelled departures and then by train delay."""

    def rank(name: str) -> tuple[float, ...]:
        own = figures[name]
        return (
            own["passenger_delay_s"]["total"],
            own["service"]["cancelled_departures"],
            own["train_delay_s"]["total"],
        )

    return sorted((name for name in figures if name != "undisturbed"), key=rank)


def _warnings(fit: float, loop: Loop, runs: Mapping[str, Run]) -> list[str]:
    """Signs that the model is not the railway, so that its figures should not be published as they are."""
    warnings = [*dict.fromkeys(note for run in runs.values() if run.journeys for note in run.journeys.notes)]
    undisturbed, demand = loop.undisturbed.passengers, loop.study.demand
    first_s = min(course.start_s for course in loop.study.scenario.timetable.courses)
    if demand is not None and (early := demand.passengers[demand.time_s < first_s - _LONG_WAIT_S].sum()):
        warnings.append(
            f"{early:,} passengers set out hours before the first train, from {format_clock(demand.time_s.min())}. "
            "Check the demand's times: a bare number is seconds from midnight."
        )
    if fit < _GOOD_FIT:
        warnings.append(
            f"Undisturbed, only {fit:.0%} of arrivals are within {_FIT_TOLERANCE_S} s of the timetable. The "
            "track or stock does not fit it: see conflicts.csv and undisturbed/calls.csv, and correct the layout."
        )
    if loop.study.world.fleet and (
        short := len(loop.study.scenario.stock.keys() - loop.undisturbed.record.keys())
    ):
        warnings.append(
            f"Even undisturbed, {short} courses found no vehicle. Check fleet.depots and fleet.turn_s."
        )
    if undisturbed.unserved > _MANY_UNSERVED * undisturbed.passengers:
        warnings.append(
            f"{undisturbed.unserved / undisturbed.passengers:.0%} of passengers have no journey even "
            "undisturbed, and are not priced. Check the demand's times and stations, and the trains' capacity."
        )
    return warnings


def _without_effect(study: Study, uncontrolled: Run) -> Iterator[str]:
    experiment = study.experiment
    for entry, incident in zip(experiment.incident, study.world.incidents, strict=True):
        if not any(
            meets_a_train(incident, each) for each in (study.scenario.timetable, uncontrolled.timetable)
        ):
            yield (
                f"The incident from {entry.from_} to {entry.to} at {format_clock(incident.start_s)} meets no train. "
                "Check its start and its duration_s."
            )
    if (experiment.strategy or experiment.strategies.generate) and not study.world.blockages:
        yield "There is no blockage, so the strategies do nothing. Add an [[incident]] without a speed."
    if experiment.passengers.model == "matsim" and experiment.passengers.informed_share:
        yield "passengers.informed_share has no effect on MATSim's agents. They learn only by matsim.iterations."


def _assumed_of_passengers(study: Study) -> Iterator[str]:
    experiment = study.experiment
    passengers = experiment.passengers
    if study.demand is None:
        for objective in experiment.asked_objectives:
            if objective != "train":
                yield f"There is no demand, so the {objective} objective was left out."
        return
    if passengers.model == "matsim":
        yield f"A trip that MATSim does not finish counts as {passengers.stranded_s:g} s late."
    elif passengers.model != "builtin" and not passengers.mock:
        yield f"A passenger who never arrives counts as {passengers.stranded_s:g} s late."
    else:
        yield (
            f"Passengers need {passengers.transfer_s:g} s to transfer unless the timetable says otherwise, "
            f"{passengers.informed_share:.0%} of them are informed, and one who never arrives counts as "
            f"{passengers.stranded_s:g} s late."
        )
        if not passengers.wait_for_planned_train:
            yield "Passengers take the first train that serves them at least as well as the one that they planned."


def _assumed_of_control(study: Study, *, is_dispatched: bool) -> Iterator[str]:
    experiment = study.experiment
    if is_dispatched and experiment.horizon:
        yield "The dispatcher learns how long a disturbance or an incident will last as soon as it shows."
        if study.demand is not None and experiment.horizon.history is None:
            yield "There is no horizon.history, so forecasts take the undisturbed run's own half-hourly rates for one."
    elif is_dispatched:
        if len(experiment.disturbance) + len(experiment.incident) > 1:
            yield "The dispatcher knows of every disturbance from the moment of the first."
        if study.world.random_delays or study.world.dwell:
            yield (
                "Each plan is tried on the passengers and the random delays that it is judged by; "
                "a [horizon] takes that foresight away."
            )
    if study.strategies:
        yield "A strategy knows from the start when a blockage will end."
    if experiment.tms.time_limit_s is not None:
        yield f"The optimiser had a wall-clock limit of {experiment.tms.time_limit_s:g} s: reruns may differ."
