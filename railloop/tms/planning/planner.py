"""The dispatcher that plans once, knowing all that is to come."""

import math
from collections.abc import Iterable

from railloop.schemas.actions import Action
from railloop.simulation.run import Run
from railloop.simulation.simulation import State
from railloop.tms.planning.decision_point import Attempt, Control, DecisionPoint, Planning, still_possible
from railloop.tms.planning.optimising import optimised
from railloop.tms.planning.retiming import retiming_attempts
from railloop.tms.retiming.lp import Retiming


def best_plan(point: DecisionPoint, in_force: Retiming | None = None) -> tuple[Control, Attempt | None]:
    """Keeps the best simulated plan. Deciding nothing new is a candidate too."""
    expected_s = point.planning.cost_s(point.expected)
    attempts = (
        retiming_attempts(point, in_force) if point.planning.objective == "retiming" else optimised(point)
    )
    iterations, problem = [], None
    best, best_s, chosen = None, expected_s, 0
    for attempt in attempts:
        iterations.append(attempt.iteration)
        problem = problem or attempt.problem
        # Train delay leaves out what a fleet cancels, so a plan must not gain by that.
        runs_less = point.planning.objective == "train" and _calls(attempt.run) < _calls(point.expected)
        if (whole_s := attempt.iteration.simulated_s + attempt.iteration.fees_s) < best_s and not runs_less:
            best, best_s, chosen, problem = attempt, whole_s, len(iterations), attempt.problem
    run, cost_s = (best.run, best.iteration.simulated_s) if best else (point.expected, expected_s)
    return Control(run, cost_s, expected_s, tuple(iterations), chosen, None, problem), best


def _calls(run: Run) -> int:
    return sum(
        len(course.calls) - 1
        for course in run.timetable.courses
        if course.id not in run.operating_plan.extras
    )


class Planner:
    """A `Dispatcher` that decides as the first disturbance shows, or else before the first train.

    `expected` is the run without it. Once it has decided, `control` has the fork on which its plan was tried,
    which is the rest of the run, and so need not be simulated again.
    """

    kinds = ()

    def __init__(self, planning: Planning, expected: Run) -> None:
        self._planning, self._expected = planning, expected
        shows_s = expected.world.disturbed_from_s
        self.wake_s = shows_s if shows_s < math.inf else expected.world.scenario.opening_s
        self.control = Control(expected, planning.cost_s(expected), planning.cost_s(expected))

    def decide(self, state: State) -> Iterable[Action]:
        point = DecisionPoint(self._planning, state.simulation, self._expected, from_s=self.wake_s)
        self.wake_s = math.inf
        self.control, best = best_plan(point)
        return still_possible(state, best.actions if best else ())
