"""Solves a problem from a file, and passes no plan on unchecked."""

import time
from pathlib import Path
from threading import Event

from railloop.connectors.writing import require_writable, writing
from railloop.schemas.problem import Solution
from railloop.schemas.progress import Progress
from railloop.tms.checker import checked_solution

_CLOSING_S = 0.25  # to start and end the program
_CLOSING_SHARE = 0.25  # of the time taken to read the problem, to check and write its plan


def solve_file(
    path: Path, out: Path, work_limit: float, deadline_s: float | None, stop: Event, progress: Progress
) -> Solution:
    """`deadline_s` is by `time.monotonic`, and takes the place of the `work_limit`."""
    from railloop.connectors.displib import read_problem, write_plan
    from railloop.tms.fast import FastOptimiser
    from railloop.tms.local.compiling import is_compiled

    require_writable([out], [path])
    progress("Reading the problem")
    reading_s = time.monotonic()
    problem = read_problem(path)
    closing_s = _CLOSING_S + _CLOSING_SHARE * (time.monotonic() - reading_s)
    if deadline_s is not None and not is_compiled():
        progress(
            "Compiling the search, once. That counts against the time limit, so a second run may do better"
        )
    optimiser = FastOptimiser(
        work_limit,
        None if deadline_s is None else max(0, deadline_s - time.monotonic() - closing_s),
        stop=stop,
        report=lambda cost, bound: progress(f"Cost {cost:,}, lower bound {bound:,}"),
    )
    solution = checked_solution(optimiser, problem)
    with writing(out, "name another file"):
        write_plan(solution.plan, out)
    return solution
