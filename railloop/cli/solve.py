"""`railloop solve`."""

import time
from pathlib import Path
from typing import Annotated

import typer

from railloop.cli.interruption import early_finish
from railloop.cli.options import positive
from railloop.cli.output import console, printable, progress, show_facts

_WORK_LIMIT = 30


def solve(
    problem: Annotated[
        Path, typer.Argument(metavar="PROBLEM", help="A DISPLIB problem, plain or compressed.")
    ],
    out: Annotated[Path, typer.Option(metavar="SOLUTION", help="The file for the solution.")],
    time_limit: Annotated[
        float | None,
        typer.Option(metavar="SECONDS", callback=positive, help="Stop by the clock, loading included."),
    ] = None,
    work_limit: Annotated[
        float,
        typer.Option(
            metavar="N",
            callback=positive,
            help="Without --time-limit: repeatable work, in units of about 1 s.",
        ),
    ] = _WORK_LIMIT,
) -> None:
    """Solve a dispatching problem. Ctrl-C writes the best plan so far."""
    started_s = time.monotonic()
    with early_finish() as stop, progress() as step:
        from railloop.studies.solving import solve_file

        deadline_s = None if time_limit is None else started_s + time_limit
        solution = solve_file(problem, out, work_limit, deadline_s, stop, step)
    show_facts({"status": solution.status, "cost": solution.plan.cost, "lower_bound": solution.bound})
    console().print(f"The solution is in {printable(str(out))}")
