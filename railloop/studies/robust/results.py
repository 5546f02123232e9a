"""The figures and tables of the three timetables."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from railloop.metrics.intervals import CONFIDENCE, estimate
from railloop.schemas.demand import Floats, Ints
from railloop.schemas.stored import signature
from railloop.studies.robust.day import SimulatedDay
from railloop.studies.robust.study import RobustStudy
from railloop.timetabling.evaluator import Evaluation
from railloop.timetabling.problem import PeriodicProblem
from railloop.timetabling.router import durations_s

TIMETABLES = ("original", "operator", "passenger")
TABLES = ("events", "activities", "od_pairs", "scenarios", "conflicts")

_FEW_SCENARIOS = 30
_NOTICEABLE_S = 1


@dataclass(frozen=True, slots=True)
class Judged:
    """A timetable that has passed the check, on fresh scenarios and on those that it was made for."""

    shifts_s: Ints
    fresh: Evaluation
    seen: Evaluation
    simulation: SimulatedDay | None


def _mean_with_interval(name: str, values_s: Floats) -> dict[str, Any]:
    """By Student's t. Scenarios are independent of each other, which the passengers of one scenario are not."""
    _, mean_s, low_s, high_s = estimate(values_s)
    return {f"{name}_s": round(mean_s, 3), f"{name}_ci_s": [round(low_s, 3), round(high_s, 3)]}


def tables(study: RobustStudy, judged: Judged) -> dict[str, pd.DataFrame]:
    network, fresh, shifts_s = study.problem.network, judged.fresh, judged.shifts_s
    events = pd.DataFrame(
        [(e.id, e.course, e.call, e.station, e.kind, network.start_s + e.time_s) for e in network.events],
        columns=["event", "course", "call", "station", "kind", "original_s"],
    )
    rows = [
        (
            each.id,
            each.kind,
            tail.id,
            head.id,
            tail.course,
            tail.station,
            head.station,
            each.lower_s,
            each.upper_s,
        )
        for each in network.activities
        for tail, head in [(network.events[each.tail], network.events[each.head])]
    ]
    columns = "activity kind from_event to_event course from_station to_station lower_s upper_s"
    activities = pd.DataFrame(rows, columns=columns.split()).astype({"upper_s": "Int64"})
    stations, served = np.array(list(network.stations), dtype=object), np.nonzero(study.problem.passengers)
    pairs = {
        "origin": stations[served[0]],
        "destination": stations[served[1]],
        "passengers": study.problem.passengers[served],
        "undisturbed_generalised_s": fresh.pair_undisturbed_s[served],
        "mean_delay_s": fresh.pair_delay_s[served],
        "max_delay_s": fresh.pair_max_delay_s[served],
    }
    delays_s = {"passenger_delay_s": fresh.passenger_delays_s, "train_delay_s": fresh.train_delays_s}
    return {
        "events": events.assign(time_s=events["original_s"] + shifts_s, shift_s=shifts_s),
        "activities": activities.assign(duration_s=durations_s(network, shifts_s)),
        "od_pairs": pd.DataFrame(pairs).round(3),
        "scenarios": pd.DataFrame({"scenario": np.arange(len(fresh.train_delays_s)) + 1, **delays_s}).round(
            3
        ),
    } | ({"conflicts": judged.simulation.conflicts} if judged.simulation else {})


def summary_of(
    study: RobustStudy,
    judged: Mapping[str, Judged],
    searches: Mapping[str, Mapping[str, Any]],
    notes: list[str],
    warnings: list[str],
) -> dict[str, Any]:
    network = study.problem.network
    timetables = {
        name: _figures(study, each) | {"search": searches.get(name, {})} for name, each in judged.items()
    }
    differences = {
        f"{name}_less_{other}": _mean_with_interval(
            "passenger_delay", judged[name].fresh.passenger_delays_s - judged[other].fresh.passenger_delays_s
        )
        for name, other in (("passenger", "original"), ("passenger", "operator"), ("operator", "original"))
    }
    summary = {
        **signature("robust"),
        "title": study.experiment.title or (study.instance.name if study.instance else ""),
        "seed": study.experiment.seed,
        **_size(study.problem),
        "scenarios": {
            "optimising": len(study.optimising),
            "judging": len(judged["original"].fresh.train_delays_s),
        },
        "confidence": CONFIDENCE,
        "time_limit_s": study.experiment.search.time_limit_s,
        "timetables": timetables,
        "differences": differences,
    }
    if study.instance:
        lower_s = np.array([each.lower_s for each in network.activities])
        summary["timpasslib_lower_bound"] = _timpasslib_objective(study, lower_s)
    summary["station_names"] = {
        s.id: s.name for s in network.timetable.stations if s.name and s.id in network.timetable.served
    }
    summary["settings"] = study.experiment.model_dump(mode="json")
    summary["assumptions"] = list(dict.fromkeys((*study.assumptions, *notes)))
    summary["warnings"] = [*study.warnings, *warnings, *_doubts(summary)]
    return summary


def _size(problem: PeriodicProblem) -> dict[str, Any]:
    network, passengers = problem.network, float(problem.passengers.sum())
    return {
        "period_s": network.period_s,
        "courses": len(network.courses),
        "stations": len(network.stations),
        "events": len(network.events),
        "activities": dict(Counter(each.kind for each in network.activities)),
        "passengers": round(passengers, 3),
        "unserved": abs(round(sum(problem.trips.values()) - passengers, 3)),
        "groups": int(np.count_nonzero(problem.passengers)) * problem.groups_each,
        "group_s": problem.group_s,
        "periods": problem.periods,
        "warm_up_periods": problem.warm_up,
        "shift_s": problem.shift_s,
        "step_s": problem.step_s,
    }


def _timpasslib_objective(study: RobustStudy, taken_s: Ints) -> float:
    assert study.instance
    assert study.experiment.timpasslib
    total_s = study.problem.travel_time_s(taken_s, study.instance.change_penalty_s)
    return round(total_s / study.experiment.timpasslib.unit_s, 3)


def _figures(study: RobustStudy, judged: Judged) -> dict[str, Any]:
    problem, fresh, shifts_s = study.problem, judged.fresh, judged.shifts_s
    taken_s = durations_s(problem.network, shifts_s)
    activities = zip(problem.network.activities, taken_s.tolist(), strict=True)
    figures = {
        **_mean_with_interval("passenger_delay", fresh.passenger_delays_s),
        "max_passenger_delay_s": round(float(fresh.pair_max_delay_s.max()), 3),
        **_mean_with_interval("train_delay", fresh.train_delays_s),
        "undisturbed_generalised_s": round(fresh.undisturbed_s, 3),
        "undisturbed_even_s": round(problem.undisturbed_s(shifts_s, problem.even_s), 3),
        "max_shift_s": int(np.abs(shifts_s).max()),
        "supplement_s": sum(time_s - each.lower_s for each, time_s in activities if each.is_aboard),
        "optimising": {
            "passenger_delay_s": round(float(judged.seen.passenger_delays_s.mean()), 3),
            "train_delay_s": round(float(judged.seen.train_delays_s.mean()), 3),
        },
    }
    if study.instance:
        figures["timpasslib_objective"] = _timpasslib_objective(study, taken_s)
    if simulation := judged.simulation:
        figures["simulation"] = {
            "courses": len(study.day),
            "conflicts": len(simulation.conflicts),
            "max_overlap_s": float(simulation.conflicts["overlap_s"].max())
            if len(simulation.conflicts)
            else 0.0,
            "max_train_delay_s": simulation.delay and simulation.delay.max,
            "deadlock": simulation.deadlock,
        }
    return figures


def _doubts(summary: Mapping[str, Any]) -> Iterator[str]:
    original = summary["timetables"]["original"]
    if (count := summary["scenarios"]["judging"]) < _FEW_SCENARIOS:
        yield f"With {count} scenarios for judging, the confidence intervals are only rough."
    for name, figures in summary["timetables"].items():
        if name != "original" and not figures["max_shift_s"]:
            yield f"No better {name} timetable was found within the limits, so it is the original."
        if (rise_s := figures["undisturbed_even_s"] - original["undisturbed_even_s"]) > _NOTICEABLE_S:
            yield (
                f"The {name} timetable suits the groups' own times: for passengers who come evenly, undisturbed "
                f"generalised time rises by {rise_s:.0f} s (limits.even_arrivals)."
            )
        if (simulation := figures.get("simulation")) and simulation["conflicts"]:
            yield (
                f"In the simulator, the {name} timetable has {simulation['conflicts']:,} conflicts in its day, "
                f"of up to {simulation['max_overlap_s']:.0f} s; see {name}/conflicts.csv."
            )
        if simulation and simulation["deadlock"]:
            yield f"In the simulator, the {name} timetable ends in a {simulation['deadlock']}"
