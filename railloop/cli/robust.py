"""`railloop robust`."""

from collections.abc import Mapping
from typing import Any

from railloop.cli.interruption import clean_stop
from railloop.cli.options import Experiment, Out, Overrides, parse_overrides
from railloop.cli.output import (
    console,
    show_assumptions,
    show_folder,
    show_heading,
    show_table,
    warn,
)

_HOW_TO_SHORTEN = "Stopped, and nothing was written. For a shorter run, set search.time_limit_s."


def robust(
    experiment: Experiment,
    out: Out,
    settings: Overrides = None,
) -> None:
    """Make a periodic timetable robust against small delays."""
    with clean_stop(_HOW_TO_SHORTEN) as step:
        from railloop.studies.robust.experiment import run_robust

        summary = run_robust(experiment, out, parse_overrides(settings), step)
    _show(summary)
    show_folder(out)


def _show(summary: Mapping[str, Any]) -> None:
    from railloop.report.robust.overview import comparison, size, verdicts

    show_assumptions(summary["assumptions"])
    show_heading(summary["title"], size(summary))
    show_table(
        ["", *summary["timetables"]], ([label, *cells] for label, cells in comparison(summary).items())
    )
    console().print("\n".join(verdicts(summary)))
    warn(summary["warnings"])
