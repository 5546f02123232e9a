"""A sweep's figures as text, for the page and the terminal alike."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from railloop.report.sweep.folder import SweepFolder
from railloop.report.wording import counted, listed

_MOST_SPELT_OUT = 9


class Grid(NamedTuple):
    """A table. Each row is its cells of labels, and then those of figures."""

    label_heads: list[str]
    figure_heads: list[str]
    rows: list[tuple[list[str], list[str]]]


def size(summary: Mapping[str, Any]) -> str:
    cases, replications = len(summary["cases"]), summary["replications"]
    runs = counted(cases * replications, "run")
    return f"{runs}: {counted(cases, 'case')}, with {counted(replications, 'replication')} of each"


def name_of(case: Mapping[str, Any]) -> str:
    return "; ".join(f"{axis}: {label}" for axis, label in case["labels"].items()) or "the experiment"


def cases_grid(folder: SweepFolder) -> Grid:
    """The mean of each main figure, and half its confidence interval."""
    axes, figures = folder.summary["axes"], folder.summary["figures"]
    digits = {figure: _digits_of(folder, figure) for figure in figures}
    rows = []
    for case in folder.summary["cases"]:
        for variant in case["variants"] or [""]:
            labels = [case["labels"].get(axis, "") for axis in axes] + [variant] * folder.names_variants
            means = [folder.means.get((case["case"], variant, figure)) for figure in figures]
            cells = [
                _mean(mean, digits[figure], folder) if mean else "" if variant else "failed"
                for figure, mean in zip(figures, means, strict=True)
            ]
            rows.append((labels, cells))
    return Grid([*axes, *["variant"] * folder.names_variants], figures, rows)


def comparison_grids(folder: SweepFolder) -> dict[str, Grid]:
    """By axis. A cell is a difference, and on a second line its verdict."""
    figures, grids = folder.summary["figures"], {}
    digits = {figure: _digits_of(folder, figure) for figure in figures}
    for axis, own in folder.comparisons.groupby("axis", sort=False):
        cells: dict[tuple[str, ...], dict[str, str]] = {}
        for row in own.to_dict("records"):
            pair = cells.setdefault((row["where"], row["choice"], row["against"]), {})
            pair[row["figure"]] = _difference(row, digits[row["figure"]])
        rows = [([*labels], [pair.get(figure, "") for figure in figures]) for labels, pair in cells.items()]
        grids[str(axis)] = Grid(["where", str(axis), "against"], figures, rows)
    return grids


def verdicts(folder: SweepFolder) -> list[str]:
    """How the comparisons came out in the first main figure, axis by axis. A few on the first are spelt out."""
    if folder.summary["replications"] == 1:
        return ["With one replication there is no confidence interval, and no difference was tested."]
    table, sentences = folder.comparisons, []
    for figure in folder.summary["figures"][:1]:
        for number, (axis, own) in enumerate(table[table["figure"] == figure].groupby("axis", sort=False)):
            if number == 0 and len(own) <= _MOST_SPELT_OUT:
                sentences += [_sentence(row, _digits_of(folder, figure)) for row in own.to_dict("records")]
                continue
            outcomes = own["verdict"].replace(["lower", "higher"], "significant").value_counts().sort_index()
            parts = [f"{count:,} {outcome}" for outcome, count in outcomes.items()]
            sentences.append(
                f"By {axis}, {counted(len(own), 'difference')} in {figure}: {listed(parts[::-1])}."
            )
    return sentences


def _sentence(row: Mapping[Any, Any], digits: int) -> str:
    where = f" ({row['where']})" if row["where"] else ""
    outcome = _difference(row, digits).replace("\n", ", ")
    return f"{row['figure']} with {row['choice']} against {row['against']}{where}: {outcome}."


def _digits_of(folder: SweepFolder, figure: str) -> int:
    rows = (folder.means.get((case["case"], variant, figure)) for case, variant in folder.entries())
    return _digits(row["mean"] for row in rows if row)


def _digits(values: Iterable[float]) -> int:
    """Decimals for a column: none for whole numbers, and else enough for three figures of the largest."""
    sizes = [abs(value) for value in values]
    if all(value == round(value) for value in sizes):
        return 0
    return min(6, max(0, 2 - math.floor(math.log10(max(sizes)))))


def _mean(row: Mapping[str, Any], digits: int, folder: SweepFolder) -> str:
    text = f"{row['mean']:,.{digits}f}"
    if row["runs"] > 1:
        text += f" ± {row['high'] - row['mean']:,.{digits}f}"
    return (
        text if row["runs"] == folder.summary["replications"] else f"{text} ({counted(row['runs'], 'run')})"
    )


def _difference(row: Mapping[Any, Any], digits: int) -> str:
    if not row["pairs"]:
        return "no pair of runs"
    if row["verdict"] in ("lower", "higher"):  # which must not read as zero
        digits = max(digits, min(6, -math.floor(math.log10(abs(row["difference"])))))
    text = f"{row['difference']:+,.{digits}f}" if row["difference"] else "0"
    if row["pairs"] == 1:
        return text
    return f"{text} ± {row['high'] - row['difference']:,.{digits}f}\n{row['verdict']}"
