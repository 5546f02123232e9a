"""Keeps the best simulated plan."""

from railloop.orchestrator.control.dispatching import Dispatching
from railloop.orchestrator.control.outcome import Control, Outset, cost_s
from railloop.orchestrator.control.retiming import retiming_attempts
from railloop.schemas.interfaces import Optimiser
from railloop.schemas.progress import Progress
from railloop.settings.experiment import Objective


def best_plan(outset: Outset, objective: Objective, optimiser: Optimiser, progress: Progress) -> Control:
    """Deciding nothing new is a candidate too."""
    expected_s = cost_s(outset.expected, objective, outset.runner.study.experiment)
    if objective == "retiming":
        attempts = retiming_attempts(outset, progress)
    else:
        attempts = Dispatching(outset, optimiser, progress).attempts(objective)
    iterations, problem = [], None
    run, best_s, chosen, directives = outset.expected, expected_s, 0, tuple(outset.directives)
    for attempt in attempts:
        iterations.append(attempt.iteration)
        problem = problem or attempt.problem
        if (whole_s := attempt.iteration.simulated_s + attempt.iteration.fees_s) < best_s:
            run, best_s, chosen, problem = attempt.run, whole_s, len(iterations), attempt.problem
            directives = *outset.directives, attempt.directive
    simulated_s = iterations[chosen - 1].simulated_s if chosen else expected_s
    return Control(run, simulated_s, expected_s, tuple(iterations), chosen, directives, None, problem)
