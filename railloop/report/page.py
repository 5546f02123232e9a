"""Puts the report together."""

import os
from collections.abc import Callable, Sequence
from contextlib import nullcontext, suppress
from importlib.resources import files
from pathlib import Path
from typing import Any

import jinja2
import pandas as pd
import plotly.graph_objects as go
from plotly.offline import get_plotlyjs

from railloop.connectors.file_record import record_file, rewriting
from railloop.connectors.table_writer import write_table
from railloop.connectors.writing import writing
from railloop.report import overview
from railloop.report.blocking import placed_occupations
from railloop.report.charts.bunching import bunching
from railloop.report.charts.crowding import crowding
from railloop.report.charts.half_hours import half_hours
from railloop.report.charts.iterations import iterations
from railloop.report.charts.knock_on import knock_on
from railloop.report.charts.matcher_coverage import matcher_coverage
from railloop.report.charts.od_pairs import od_pairs
from railloop.report.charts.passenger_delay import passenger_delay
from railloop.report.charts.queues import queues
from railloop.report.charts.regularity import regularity
from railloop.report.charts.riders_day import riders_day
from railloop.report.charts.section_loads import section_loads
from railloop.report.charts.slot_delay import slot_delay
from railloop.report.charts.train_delay import train_delay
from railloop.report.decisions.listing import decisions_table, explain
from railloop.report.diagram import Diagram
from railloop.report.dwell.folder import DwellFolder
from railloop.report.dwell.page import facts as dwell_facts
from railloop.report.folder import Folder, NothingToChartError
from railloop.report.payload import diagram_payloads, packed_figure
from railloop.report.robust.folder import RobustFolder
from railloop.report.robust.page import facts as robust_facts
from railloop.report.stored import read_summary
from railloop.report.sweep.folder import SweepFolder
from railloop.report.sweep.page import facts as sweep_facts
from railloop.report.wording import counted, meaning
from railloop.schemas.clock import format_clock

_MOST_CONFLICTS = 15


def write_report(folder: str | os.PathLike[str]) -> None:
    """Writes report.html into a result folder, from its files alone; for a run or a replay, decisions.csv too.

    If the user has changed one of the two, a copy is kept.
    Raises InputError if it is not a result folder, or cannot be written to.
    """
    path = Path(folder)
    decisions = None
    command = read_summary(path)["command"]
    match command:
        case "robust":
            page = _render("robust.html", ["charts.js"], **robust_facts(RobustFolder(path)))
        case "sweep":
            page = _render("sweep.html", ["charts.js"], **sweep_facts(SweepFolder(path)))
        case "dwell":
            page = _render("dwell.html", ["charts.js"], **dwell_facts(DwellFolder(path)))
        case _:
            page, decisions = _page_of_run(Folder(path))
    names = ["report.html"] if decisions is None else ["report.html", "decisions.csv"]
    has_record = (path / record_file(command)).exists()  # a draft has none yet, and release 0.1.0 wrote none
    with writing(path), rewriting(path, command, names) if has_record else nullcontext():
        if decisions is not None:
            write_table(decisions, path / "decisions.csv")
        (path / "report.html").write_text(page, encoding="utf-8", newline="\n")


def _page_of_run(results: Folder) -> tuple[str, pd.DataFrame]:
    """The page, and the table of decisions."""
    placed = {name: placed_occupations(results, name) for name in results.figures}
    decisions = {name: explain(results, name, placed[name]) for name in results.objectives}
    diagram = None
    with suppress(NothingToChartError):
        diagram = Diagram(results)
    conflicts = results.table("", "conflicts").sort_values("overlap_s", ascending=False, kind="stable")
    untitled = "Replayed log" if results.is_replay else "Disturbance and dispatching"
    page = _render(
        "page.html",
        ["charts.js", "diagram.js"],
        title=results.summary.get("title") or untitled,
        size=overview.size(results),
        summary=results.summary,
        folder=results,
        overview=overview,
        diagram=diagram,
        payloads=diagram_payloads(diagram, placed) if diagram else {},
        has_blocking_times=any(len(each) for each in placed.values()),
        decisions=decisions,
        charts=_charts(results),
        conflicts=conflicts.head(_MOST_CONFLICTS).to_dict("records"),
        conflict_count=len(conflicts),
    )
    return page, decisions_table(each for own in decisions.values() for each in own)


def _charts(folder: Folder) -> dict[str, dict[str, str]]:
    """The charts that the folder has something for, as packed figures by variant. The template says where each goes.

    A chart that shows all variants at once has a single figure, without a name.
    """
    with_reference = [*folder.disturbed, *(name for name in folder.figures if name not in folder.disturbed)]
    wanted: list[tuple[Callable[..., go.Figure], Sequence[str]]] = [
        (train_delay, folder.disturbed),
        (knock_on, folder.disturbed),
        (passenger_delay, [""]),
        (od_pairs, [""]),
        (section_loads, with_reference),
        (crowding, [""]),
        (bunching, with_reference if folder.incidents or "retiming" in folder.figures else []),
        (regularity, [""]),
        (slot_delay, folder.disturbed),
        (half_hours, [""]),
        (queues, folder.disturbed),
        (riders_day, with_reference),
        (iterations, folder.objectives),
        (matcher_coverage, [""]),
    ]
    charts = {}
    for draw, variants in wanted:
        figures = {}
        for variant in variants:
            with suppress(NothingToChartError):
                figures[variant] = packed_figure(draw(folder, variant) if variant else draw(folder))
        if figures:
            charts[draw.__name__] = figures
    return charts


def _asset(name: str) -> str:
    return (files("railloop.report") / "assets" / name).read_text(encoding="utf-8")


def _render(template: str, scripts: Sequence[str], **facts: Any) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(_asset),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(clock=format_clock, counted=counted, meaning=meaning)
    return environment.get_template(template).render(
        style=_asset("page.css"), scripts=[get_plotlyjs(), *map(_asset, scripts)], **facts
    )
