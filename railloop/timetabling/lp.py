"""The timetable with the least train delay, as a linear programme (Lou, 2024, section 6.3.3)."""

from typing import Any

import highspy
import numpy as np
import pulp

from railloop.schemas.demand import Floats
from railloop.schemas.errors import SolverError
from railloop.timetabling.budget import WorkBudget
from railloop.timetabling.evaluator import times_as_run
from railloop.timetabling.highs import OUT_OF_TIME, BudgetedHighs
from railloop.timetabling.limits import Limits
from railloop.timetabling.problem import PeriodicProblem
from railloop.timetabling.scenarios import Times
from railloop.timetabling.unrolled import Unrolled

Variable = Any  # PuLP has no usable type annotations

_SHIFT_COST = 1e-4  # settles ties for the least change, since moving all trains alike costs nothing


def add_shifts(model: Any, limits: Limits, events: int, kind: str) -> list[Variable]:
    """Each event's shift in steps, under the limits."""
    most = limits.most_s // limits.step_s
    steps = [model.add_variable(f"shift{event}", -most, most, kind) for event in range(events)]
    for (tail, head), least_s in limits.rules.items():
        model += steps[head] - steps[tail] >= least_s // limits.step_s
    return steps


def least_train_delay(
    problem: PeriodicProblem, limits: Limits, unrolled: Unrolled, primary_s: Times, budget: WorkBudget
) -> tuple[Floats, float] | None:
    """The shifts before rounding, and their mean train delay. None if the time ran out."""
    events, step_s, scenarios = unrolled.events, limits.step_s, primary_s.shape[1]
    model = pulp.LpProblem("operator", pulp.LpMinimize)
    steps = add_shifts(model, limits, events, "Continuous")
    sizes = [model.add_variable(f"size{event}", 0) for event in range(events)]
    for size, step in zip(sizes, steps, strict=True):
        model += size >= step
        model += size >= -step
    planned_s = unrolled.planned_s(problem.original).tolist()
    arcs = [
        (tail, node, planned_s[node] - planned_s[tail] - least_s, is_run)
        for node in range(int(unrolled.counted[-1]) // events * events + events)
        for tail, least_s, is_run in unrolled.arcs_into(node)
    ]
    stretches_s = [step_s * (steps[node % events] - steps[tail % events]) for tail, node, _, _ in arcs]
    run_s = times_as_run(unrolled, problem.original, primary_s)
    counted, costs = unrolled.counted.tolist(), []
    for scenario in range(scenarios):
        if not budget.time_left_s:
            return None
        struck_s, at_s = primary_s[:, scenario].tolist(), run_s[:, scenario].tolist()
        late: dict[int, Variable] = {}
        for (tail, node, slack_s, is_run), stretch_s in zip(arcs, stretches_s, strict=True):
            needed_s = struck_s[node] * is_run - slack_s
            # No event can be run later than in the original by more than the largest shift.
            if at_s[tail] - planned_s[tail] + needed_s + 2 * limits.most_s <= 0:
                continue
            for end in (tail, node):
                if end not in late:
                    late[end] = model.add_variable(f"late{scenario}_{end}", 0)
            model += stretch_s + late[node] - late[tail] >= needed_s
        costs += [late[node] for node in counted if node in late]
    delay = pulp.lpSum(costs)
    model += delay + _SHIFT_COST * step_s * scenarios * pulp.lpSum(sizes)
    model.solve(BudgetedHighs(budget))
    status = model.solverModel.getModelStatus()
    if status in OUT_OF_TIME:
        return None
    if status != highspy.HighsModelStatus.kOptimal:
        raise SolverError(f"the LP for the least train delay ended as {status.name}")
    shifts_s = np.array([pulp.value(step) * step_s for step in steps])
    return shifts_s, pulp.value(delay) / scenarios / len(counted)
