"""`railloop sweep`."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from rich import box
from rich.table import Table

from railloop.cli.interruption import clean_stop
from railloop.cli.options import Out, Overrides, parse_overrides
from railloop.cli.output import complain, console, printable, progress, warn
from railloop.schemas.errors import refusal

if TYPE_CHECKING:
    from railloop.report.sweep.overview import Grid

_HOW_TO_RESUME = "Stopped. The finished runs are kept; to go on, repeat the command."
_MOST_ROWS = 100
_MOST_FAILURES = 3


def sweep(
    experiment: Annotated[Path, typer.Argument(help="The experiment file, with a [sweep] table.")],
    out: Out,
    settings: Overrides = None,
    workers: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Processes on this machine; 1 by default.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Use the workers of this Dask scheduler.")
    ] = None,
    resume: Annotated[
        bool, typer.Option("--resume/--restart", help="Keep the runs that the folder has, or do all again.")
    ] = True,
) -> None:
    """Run a grid of cases, each several times, and compare them."""
    if workers is not None and scheduler is not None:
        raise refusal(None, "a cluster has its own workers; give either --workers or --scheduler")
    with clean_stop(_HOW_TO_RESUME) as check, progress() as show:
        from railloop.orchestrator.sweep.experiment import run_sweep

        def step(words: str) -> None:
            check()
            show(printable(words))

        overrides = parse_overrides(settings)
        summary = run_sweep(
            experiment, out, overrides, step, workers=workers or 1, scheduler=scheduler, resume=resume
        )
    _show(out)
    raise typer.Exit(summary["exit_status"])


def _show(out: Path) -> None:
    from railloop.report.sweep import overview
    from railloop.report.sweep.folder import SweepFolder

    folder, screen = SweepFolder(out), console()
    summary, grid = folder.summary, overview.cases_grid(folder)
    for assumption in summary["assumptions"]:
        console(stderr=True).print(f"assumed: {printable(assumption)}")
    screen.print(f"\n{printable(summary['title'])}".rstrip())
    screen.print(f"{overview.size(summary)}\n")
    room = screen.width if screen.is_terminal else sys.maxsize
    screen.width = sys.maxsize  # a number that is folded to fit can be misread
    for table in _tables(grid, room):
        screen.print(table, "", sep="\n", soft_wrap=False)
    if len(grid.rows) > _MOST_ROWS:
        screen.print(f"... and {len(grid.rows) - _MOST_ROWS:,} more in cases.csv")
    screen.print(printable("\n".join([*overview.verdicts(folder), f"The results are in {out}"])))
    warn(summary["warnings"])
    for failure in summary["failures"][:_MOST_FAILURES]:
        name = overview.name_of(summary["cases"][failure["case"] - 1])
        complain(f"{name}, replication {failure['replication']}: {failure['error']}", with_traceback=False)


def _tables(grid: "Grid", room: int) -> Iterator[Table]:
    """Figures that do not fit into so many characters go into a further table."""
    heads = [*map(printable, [*grid.label_heads, *map(_stacked, grid.figure_heads)])]
    rows = [[*map(printable, labels), *cells] for labels, cells in grid.rows[:_MOST_ROWS]]
    widths = [2 + max(map(len, "\n".join(column).split("\n"))) for column in zip(heads, *rows, strict=True)]
    labels = range(len(grid.label_heads))
    parts: list[list[int]] = []
    for column in range(len(labels), len(heads)):
        if not parts or sum(widths[each] for each in (*parts[-1], column)) > room:
            parts.append([*labels])
        parts[-1].append(column)
    for part in parts:
        table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
        for column in part:
            table.add_column(heads[column], justify="left" if column in labels else "right")
        for row in rows:
            table.add_row(*(row[column] for column in part))
        yield table


def _stacked(figure: str) -> str:
    """A narrow head, with a word on each line and the unit beside its word."""
    return re.sub(r"[._]", "\n", re.sub(r"_s\b", " (s)", figure))
