"""A calibration's figures as tables of text, for the page and the terminal alike."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from railloop.report.wording import counted

Summary = Mapping[str, Any]

QUANTITIES = {
    "dwell": "Dwell of late trains",
    "boarding_time": "Boarding time",
    "impreciseness": "Departure impreciseness",
    "running_time": "Running time",
}

_FILTERS = {
    "unnamed": "no course, station or date",
    "passing": "a pass",
    "repeated": "a second row for one stop",
    "incomplete": "a time is missing",
    "early": "came early",
    "due_to_wait": "came in time to wait",
    "signal": "held at a signal",
    "end_of_course": "start or end of a course",
    "too_short": "under {min_dwell_s:g} s",
    "too_long": "over {max_dwell_s:g} s",
    "out_of_order": "times out of order",
    "outside_window": "outside the window",
    "without_rides": "not covered by the rides",
    "unexplained": "over {ceiling_s:g} s + {ceiling_passenger_s:g} s a passenger at a door",
}


class TextTable(NamedTuple):
    """`title` stands above the first cells of the rows."""

    title: str
    columns: list[str]
    rows: list[list[str]]


def size(summary: Summary) -> str:
    trips = f" and {counted(summary['passengers']['trips'], 'trip')}" if "passengers" in summary else ""
    return f"{counted(summary['records'], 'record')} of trains{trips}, on {counted(summary['days'], 'day')}"


def place(entry: Summary) -> str:
    if "from" in entry:
        return f"{entry['from']} to {entry['to']}"
    return " with ".join(filter(None, (entry["station"], entry["stock"]))) or "pooled"


def tables(summary: Summary) -> Iterator[TextTable]:
    """The short ones, in which all places are pooled."""
    yield _filters(summary)
    if "models" in summary:
        passengers = summary["passengers"]
        yield TextTable("Passengers", ["count"], [[key, f"{count:,}"] for key, count in passengers.items()])
        yield _pooled(summary["models"])
    if held_out := summary.get("held_out"):
        title = f"Error on {counted(len(held_out['days']), 'held-out day')}, {counted(held_out['stops'], 'stop')} (s)"
        rows = [
            [name.replace("_", " "), *(f"{error[key]:.2f}" for key in ("rmse_s", "mae_s", "bias_s"))]
            for name, error in held_out["errors"].items()
        ]
        yield TextTable(title, ["root mean square", "mean absolute", "bias"], rows)
    pooled = {
        QUANTITIES[quantity]: entries[0]
        for quantity, entries in summary["distributions"].items()
        if quantity != "running_time"
    }
    yield _distributions("Pooled distributions", list(pooled.items()))


def tables_by_place(summary: Summary) -> Iterator[TextTable]:
    for model, figures in summary.get("models", {}).items():
        keys = list(figures["fits"][0]["parameters"])
        rows = [
            [
                place(fit),
                f"{fit['stops']:,}",
                *(_parameter(fit, key) or "pooled" for key in keys),
                f"{fit['scatter']:.3f}",
            ]
            for fit in figures["fits"]
        ]
        rows += [
            [place(each), f"{each['stops']:,}", *["pooled"] * (len(keys) + 1)]
            for each in summary["pooled_at"]
        ]
        yield TextTable(f"The {model} model", ["stops", *keys, "scatter"], rows)
    for quantity, entries in summary["distributions"].items():
        yield _distributions(QUANTITIES[quantity], [(place(entry), entry) for entry in entries])


def _filters(summary: Summary) -> TextTable:
    left = summary["records"]
    rows = [["all", "", f"{left:,}"]]
    for name, count in summary["removed"].items():
        left -= count
        rows.append([_FILTERS[name].format(**summary["settings"]["filters"]), f"{count:,}", f"{left:,}"])
    return TextTable("Records of trains", ["removed", "left"], rows)


def _pooled(models: Summary) -> TextTable:
    fits = [figures["fits"][0] for figures in models.values()]
    keys = dict.fromkeys(key for fit in fits for key in fit["parameters"])
    r2s = (figures["adjusted_r2"] for figures in models.values())
    rows = [
        *([key, *(_parameter(fit, key) for fit in fits)] for key in keys),
        ["scatter", *(f"{fit['scatter']:.3f}" for fit in fits)],
        ["outliers trimmed, by place", *(f"{figures['outliers']:,}" for figures in models.values())],
        ["adjusted R2, by place", *("" if r2 is None else f"{r2:.2f}" for r2 in r2s)],
    ]
    return TextTable("Pooled fit ± standard error", list(models), rows)


def _parameter(fit: Summary, key: str) -> str:
    if key not in fit["parameters"]:
        return ""
    error = fit["standard_errors"][key]
    return f"{fit['parameters'][key]:.3f} ± {'?' if error is None else f'{error:.3f}'}"


def _distributions(title: str, entries: list[tuple[str, Summary]]) -> TextTable:
    rows = []
    for name, entry in entries:
        kind, sd_s = entry["distribution"]["kind"], entry["distribution"].get("sd")
        counts = f"{entry['records']:,}", f"{entry['outliers']:,}"
        rows.append([name, *counts, kind, f"{entry['mean_s']:.1f}", "" if sd_s is None else f"{sd_s:.1f}"])
    return TextTable(title, ["records", "outliers", "kind", "mean (s)", "sd (s)"], rows)
