"""What the summary holds of one variant."""

from dataclasses import asdict
from typing import Any

from railloop.metrics.service import Service
from railloop.orchestrator.study import Study
from railloop.orchestrator.variant import WEIGHTED_DELAYS, Variant
from railloop.schemas.demand import Flags
from railloop.schemas.journeys import Journeys
from railloop.schemas.timetable import Timetable
from railloop.simulation.objectives import generalised_cost
from railloop.simulation.run import Run
from railloop.tms.export import as_plain
from railloop.tms.planning.decision_point import Control


def figures_of(variant: Variant, run: Run, study: Study, control: Control | None) -> dict[str, Any]:
    """`variant` has the tables of `run`."""
    figures: dict[Any, Any] = {"train_delay_s": asdict(run.train_delay_s), **asdict(run.passengers)}
    figures |= {
        name: round(float(total_s), 1) for name, total_s in variant.loads[WEIGHTED_DELAYS].sum().items()
    }
    if run.journeys is not None:
        parts = generalised_cost(run, study.experiment)
        figures["generalised_cost_h"] = round(parts.total_h(study.experiment.cost), 2)
        figures |= {name: round(part_h, 2) for name, part_h in asdict(parts).items()}
    if study.shapes_the_service:
        figures["service"] = _service(variant, run) | _recovery(run, study)
    if control:
        figures["control"] = _control(control, is_exported=study.experiment.tms.export)
    return figures


def _service(variant: Variant, run: Run) -> dict[str, Any]:
    tables = variant.other_tables
    timing = tables["regularity"].query("timing_stop")["regularity"].dropna()
    slots, queues = tables["slots"], tables["queues"]
    is_cancelled = slots["departure_s"].isna()
    figures: dict[str, Any] = {
        "regularity_mean": round(float(timing.mean()), 4) if len(timing) else None,
        "regularity_min": float(timing.min()) if len(timing) else None,
        "cancelled_courses": int(is_cancelled.groupby(slots["slot"]).all().sum()),
        "cancelled_departures": int(is_cancelled.sum()),
        "extra_courses": len(run.operating_plan.extras),
        "wait_outside_s": round(float(queues["wait_s"].sum()), 1),
        "longest_queue": int(max(queues["longest_queue"], default=0)),
    }
    if journeys := run.journeys:
        figures |= {
            "put_off": _heads(journeys, journeys.put_off),
            "gave_up": _heads(journeys, journeys.gave_up),
        }
    return figures


def _recovery(run: Run, study: Study) -> dict[str, Any]:
    if not study.world.incidents:
        return {}
    last_s = Service(run.operating_plan, run.record).recovered_s(
        Service(run.reference.operating_plan, run.reference.record)
    )
    return {
        "recovery_s": round(max(0, last_s - max(each.end_s for each in study.world.incidents)), 1),
        "has_recovered": last_s < _last_start_s(study.scenario.timetable),
    }


def _control(control: Control, *, is_exported: bool) -> dict[str, Any]:
    figures: dict[str, Any] = {
        "beats_uncontrolled": control.cost_s < control.uncontrolled_s,
        "chosen_iteration": control.chosen if control.reviews is None else None,
        "uncontrolled_s": control.uncontrolled_s,
        "simulated_s": control.cost_s,
        "iterations": [asdict(iteration) for iteration in control.iterations],
    }
    if control.reviews is not None:
        figures["horizon"] = [asdict(review) for review in control.reviews]
    if is_exported and control.problem:
        figures["not_exported"] = as_plain(control.problem)[1]
    return figures


def _heads(journeys: Journeys, flags: Flags | None) -> int:
    return 0 if flags is None else int(journeys.counted[flags].sum())


def _last_start_s(timetable: Timetable) -> float:
    """When the service begins to end: the earliest of the last departures from the stations where courses begin."""
    return min(
        {
            course.calls[0].station: course.start_s
            for course in sorted(timetable.courses, key=lambda c: c.start_s)
        }.values()
    )
