"""results.csv: a row for each run, written one at a time."""

import csv
from collections.abc import Sequence
from pathlib import Path

from railloop.connectors.tables import guarded
from railloop.studies.sweep.cases import Case
from railloop.studies.sweep.job import Figures, Findings
from railloop.studies.sweep.ledger import Ledger


def axes_of(cases: Sequence[Case]) -> list[str]:
    return list(dict.fromkeys(axis for case in cases for axis in case.labels))


def write_rows(
    ledger: Ledger, cases: Sequence[Case], replications: range, path: Path, *, with_files: bool
) -> None:
    """In the order of the grid, whatever order the runs finished in."""
    found = dict.fromkeys(
        name for case in cases for r in replications for name in _flat(ledger.findings(case, r))
    )
    figures = sorted(found, key=lambda name: name.startswith("wall_"))
    axes = axes_of(cases)
    with path.open("w", encoding="utf-8", newline="") as file:
        table = csv.writer(file, lineterminator="\n")
        header = ["case", *axes, "replication", "status", "error", *["files"] * with_files, *figures]
        table.writerow(map(guarded, header))
        for case in cases:
            labels = [guarded(case.labels.get(axis, "")) for axis in axes]
            for replication in replications:
                findings = ledger.findings(case, replication)
                if findings.error is None:
                    state = ["ok", "", *[f"{case.files}-{replication}"] * with_files]
                else:
                    state = ["failed", guarded(" ".join(findings.error.split())), *[""] * with_files]
                numbers = map(_flat(findings).get, figures)
                table.writerow([case.number, *labels, replication, *state, *numbers])


def _flat(findings: Findings) -> Figures:
    variants = findings.variants.items()
    return findings.figures | {f"{name}.{key}": n for name, own in variants for key, n in own.items()}
