"""`railloop replay`."""

from pathlib import Path
from typing import Annotated

import typer

from railloop.cli.options import not_negative
from railloop.cli.output import (
    console,
    progress,
    show_assumptions,
    show_summary,
)


def replay(
    log: Annotated[
        Path,
        typer.Argument(metavar="LOG", help="A message log, OpenTrack's status messages, or observed times."),
    ],
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="The folder for the results.")] = None,
    experiment: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Gives the published timetable, track and demand.")
    ] = None,
    run: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Which of several runs in the file; the fullest by default."),
    ] = None,
    play: Annotated[
        str | None, typer.Option(metavar="HOST:PORT", help="Send the messages to this listener.")
    ] = None,
    speed: Annotated[
        float,
        typer.Option(
            metavar="N", callback=not_negative, help="Times faster than real time; 0 for no waiting."
        ),
    ] = 60,
) -> None:
    """Turn a log into results, or play it to a listener."""
    if out is None and play is None:
        raise typer.BadParameter("give --out DIR, or --play HOST:PORT")
    if out is not None:
        with progress() as step:
            from railloop.studies.replay.results import write_replay

            summary = write_replay(log, out, experiment, run, step)
        show_assumptions(summary["assumptions"])
        figures = {
            name: value
            for name, value in summary["variants"]["replay"].items()
            if value or summary["variants"]["replay"]["passengers"]
        }
        if not figures.get("passengers"):
            del figures["passenger_delay_s"]
        show_summary({"courses": summary["courses"], **figures, "warnings": summary["warnings"]}, out)
    if play is not None:
        from railloop.studies.replay.playing import play_log

        console().print(f"Sent {play_log(log, run, play, speed):,} messages.")
