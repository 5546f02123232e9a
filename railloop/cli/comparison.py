"""The closing table of a run."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from railloop.cli.output import (
    console,
    show_assumptions,
    show_heading,
    show_table,
    warn,
)

Figures = Mapping[str, Any]

_TRAIN_ROWS: dict[str, Callable[[Figures], str]] = {
    "Train delay, total (s)": lambda v: f"{v['train_delay_s']['total']:,.0f}",
    "  at last stops (s)": lambda v: f"{v['train_delay_s']['final_total']:,.0f}",
    "  largest (s)": lambda v: f"{v['train_delay_s']['max']:,.0f}",
}
_PASSENGER_ROWS: dict[str, Callable[[Figures], str]] = {
    "Passenger delay, total (h)": lambda v: f"{v['passenger_delay_s']['total'] / 3600:,.1f}",
    "  mean (s)": lambda v: f"{v['passenger_delay_s']['mean']:,.1f}",
    "  worst-off (s)": lambda v: f"{v['passenger_delay_s']['max']:,.0f}",
    "Missed a transfer": lambda v: f"{v['broken_transfers']:,}",
    "Left by a full train": lambda v: f"{v['denied_boarding']:,}",
    "Stranded": lambda v: f"{v['stranded']:,}",
}
_COST_ROWS: dict[str, Callable[[Figures], str]] = {
    "Generalised cost (h)": lambda v: f"{v['generalised_cost_h']:,.1f}",
}
_SERVICE_ROWS: dict[str, Callable[[Figures], str]] = {
    "Cancelled departures": lambda v: f"{v['cancelled_departures']:,}",
}
_RECOVERY_ROWS: dict[str, Callable[[Figures], str]] = {
    "Regularity afterwards": lambda v: "" if v["regularity_mean"] is None else f"{v['regularity_mean']:.2f}",
    "Time to recover (min)": lambda v: f"{v['recovery_s'] / 60:,.0f}" if v["has_recovered"] else "never",
}


def show_comparison(summary: Figures) -> None:
    variants: Mapping[str, Figures] = summary["variants"]
    reference = variants["undisturbed"]
    show_assumptions(summary["assumptions"])
    passengers = f", {reference['passengers']:,} passengers ({reference['unserved']:,} unserved)"
    show_heading(
        summary["title"],
        f"{summary['courses']:,} trains{passengers if reference['passengers'] else ''}, "
        f"{summary['timetable_conflicts']:,} conflicts in the published timetable",
    )
    show_table(["", *variants], _rows(summary))
    out = console()
    for name, figures in variants.items():
        if "control" in figures:
            out.print(f"{name}: {_verdict(figures['control'])}")
    if "ranking" in summary:
        out.print(f"From best to worst: {', '.join(summary['ranking'])}.")
    warn(summary["warnings"])


def _rows(summary: Figures) -> Iterator[list[str]]:
    variants: Mapping[str, Figures] = summary["variants"]
    rows = _TRAIN_ROWS | _PASSENGER_ROWS if variants["undisturbed"]["passengers"] else _TRAIN_ROWS
    for label, cell in (rows | _COST_ROWS if "retiming" in variants else rows).items():
        yield [label, *map(cell, variants.values())]
    rows = _SERVICE_ROWS | _RECOVERY_ROWS if "incidents" in summary else _SERVICE_ROWS
    has_cancelled = any(each.get("service", {}).get("cancelled_departures") for each in variants.values())
    for label, cell in rows.items() if "ranking" in summary or has_cancelled else ():
        yield [label, *(cell(each["service"]) for each in variants.values())]


def _verdict(control: Figures) -> str:
    if reviews := control.get("horizon"):
        applied, change = (
            sum(each["is_applied"] for each in reviews),
            control["simulated_s"] - control["uncontrolled_s"],
        )
        return (
            f"{applied} of {len(reviews)} decisions brought a new plan. Its objective {'rose' if change > 0 else 'fell'} "
            f"by {abs(change) / max(1, control['uncontrolled_s']):.1%}, to {control['simulated_s']:,.0f} s as simulated."
        )
    if not control["iterations"]:
        return "no plan was tried, so this is the uncontrolled run."
    if not control["beats_uncontrolled"]:
        return "no plan beat first come, first served, so this is the uncontrolled run."
    chosen = control["iterations"][control["chosen_iteration"] - 1]
    saving = 1 - chosen["simulated_s"] / control["uncontrolled_s"]
    proof = (
        ""
        if chosen["status"] == "optimal"
        else " The optimiser stopped at its limit, so a better plan may exist."
    )
    return (
        f"its objective fell by {saving:.1%}, to {chosen['simulated_s']:,.0f} s as simulated "
        f"({chosen['predicted_s']:,.0f} s predicted).{proof}"
    )
