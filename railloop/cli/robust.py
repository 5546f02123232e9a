"""`railloop robust`."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

import typer
from rich import box
from rich.table import Table

from railloop.cli.interruption import clean_stop
from railloop.cli.options import Out, Overrides, parse_overrides
from railloop.cli.output import console, printable, progress, warn

_HOW_TO_SHORTEN = "Stopped, and nothing was written. For a shorter run, set search.time_limit_s."


def robust(
    experiment: Annotated[Path, typer.Argument(help="The experiment file.")],
    out: Out,
    settings: Overrides = None,
) -> None:
    """Make a periodic timetable robust against small delays, for trains and for passengers."""
    with clean_stop(_HOW_TO_SHORTEN) as check, progress() as show:
        from railloop.orchestrator.robust.experiment import run_robust

        def step(words: str) -> None:
            check()
            show(words)

        summary = run_robust(experiment, out, parse_overrides(settings), step)
    _show(summary)
    console().print(f"The results are in {printable(str(out))}")


def _show(summary: Mapping[str, Any]) -> None:
    from railloop.report.robust.overview import comparison, size, verdicts

    for assumption in summary["assumptions"]:
        console(stderr=True).print(f"assumed: {printable(assumption)}")
    table = Table("", box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for name in summary["timetables"]:
        table.add_column(name, justify="right", overflow="fold")
    for label, cells in comparison(summary).items():
        table.add_row(label, *cells)
    out = console()
    out.print(f"\n{printable(summary['title'])}".rstrip())
    out.print(f"{size(summary)}\n")
    out.print(table, soft_wrap=False)
    out.print("\n" + "\n".join(verdicts(summary)))
    warn(summary["warnings"])
