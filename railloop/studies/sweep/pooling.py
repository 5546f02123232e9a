"""Pools the replications of each case. Only one case's runs are in memory at a time."""

import math
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from railloop.metrics.intervals import Estimate, estimate
from railloop.schemas.errors import did_you_mean
from railloop.settings.sweep import SweepSettings
from railloop.studies.sweep.cases import Case
from railloop.studies.sweep.job import Findings
from railloop.studies.sweep.ledger import Ledger
from railloop.studies.sweep.rows import axes_of

Values = np.typing.NDArray[np.float64]
"""A figure in each replication, and NaN where a run lacks it."""

_TRAIN_FIGURES = ("train_delay_s.total", "train_delay_s.max")
_PASSENGER_FIGURES = ("passenger_delay_s.total", "passenger_delay_s.mean", "stranded")
_MOST_NOTES = 20
_FEW_REPLICATIONS = 10


@dataclass(frozen=True, slots=True)
class Sample:
    """A case's main figures by variant and figure, and which of its variants stand for it."""

    case: Case
    values: dict[tuple[str, str], Values]
    shown: list[str]


class Pool:
    """`means` and `series` are the tables of cases.csv and series.csv."""

    def __init__(
        self, ledger: Ledger, cases: Sequence[Case], replications: range, settings: SweepSettings
    ) -> None:
        self._settings, self._replications, self._axes = settings, replications, axes_of(cases)
        self.samples: list[Sample] = []
        self.failures: list[dict[str, Any]] = []
        self.failed = self.exit_status = 0
        self.series_keys: dict[str, str] = {}
        self._assumptions: Counter[str] = Counter()
        self._warnings: Counter[str] = Counter()
        self._seen: set[tuple[str, str]] = set()
        self._has_passengers = self._varies = False
        self._means: list[tuple[Any, ...]] = []
        self._series: list[tuple[Any, ...]] = []
        for case in cases:
            self._add(case, (ledger.findings(case, replication) for replication in replications))
        self.means = pd.DataFrame(
            self._means, columns=["case", *self._axes, "variant", "figure", *Estimate._fields]
        )
        self.series = pd.DataFrame(
            self._series,
            columns=["case", "variant", "series", "figure", "key", *Estimate._fields, "min", "max"],
        )

    @property
    def figures(self) -> list[str]:
        """The main ones, which are printed and compared."""
        wanted = self._settings.figures or _TRAIN_FIGURES + _PASSENGER_FIGURES * self._has_passengers
        known = {figure for _, figure in self._seen}
        return [figure for figure in dict.fromkeys(wanted) if figure in known]

    @property
    def assumptions(self) -> list[str]:
        return self._with_counts(self._assumptions)

    @property
    def warnings(self) -> list[str]:
        own, count = [], len(self._replications)
        if self.failed:
            own.append(
                f"{self.failed:,} of {len(self.samples) * count:,} runs failed; results.csv says why. Means leave "
                "them out, which flatters a case that fails on its bad days."
            )
        for key, column in (("variants", 0), ("figures", 1)) if self._seen else ():
            known = {pair[column] for pair in self._seen}
            own += [
                f"No run has {name!r} of sweep.{key}{did_you_mean(name, known)}"
                for name in getattr(self._settings, key)
                if name not in known
            ]
        if count > 1 and self._seen and not self._varies:
            own.append("All replications gave the same figures: nothing in this experiment is random.")
        elif 1 < count < _FEW_REPLICATIONS:
            own.append(f"With {count} replications, the intervals are rough; raise sweep.replications.")
        return own + self._with_counts(self._warnings)

    def _add(self, case: Case, runs: Iterable[Findings]) -> None:
        values: dict[tuple[str, str], Values] = defaultdict(lambda: np.full(len(self._replications), np.nan))
        points: dict[tuple[str, ...], array[float]] = defaultdict(lambda: array("d"))
        for number, findings in enumerate(runs):
            self._note(case, self._replications[number], findings)
            for variant, figures in findings.variants.items():
                for figure, value in (figures | findings.figures).items():
                    values[variant, figure][number] = value
                self._has_passengers |= bool(figures.get("passengers"))
                self._gather(points, variant, findings.series[variant])
        labels = [case.labels.get(axis, "") for axis in self._axes]
        for (variant, figure), own in values.items():
            mean = estimate(own)
            self._means.append((case.number, *labels, variant, figure, *mean))
            self._varies |= mean.low < mean.high and not figure.startswith("wall_")
        self._series += [(case.number, *at, *estimate(own), min(own), max(own)) for at, own in points.items()]
        self._seen.update(values)
        main = self._settings.figures or _TRAIN_FIGURES + _PASSENGER_FIGURES
        variants = list(dict.fromkeys(variant for variant, _ in values))
        self.samples.append(
            Sample(case, {key: own for key, own in values.items() if key[1] in main}, self._shown(variants))
        )

    def _gather(
        self,
        points: Mapping[tuple[str, ...], "array[float]"],
        variant: str,
        series: Mapping[str, Mapping[str, list[Any]]],
    ) -> None:
        for name, table in series.items():
            key_column, *figures = table
            self.series_keys[name] = key_column
            keys = [f"{key:.15g}" if isinstance(key, float) else str(key) for key in table[key_column]]
            for figure in figures:
                for key, value in zip(keys, table[figure], strict=True):
                    if value is not None and math.isfinite(value):
                        points[variant, name, figure, key].append(value)

    def _shown(self, variants: Sequence[str]) -> list[str]:
        if wanted := [name for name in dict.fromkeys(self._settings.variants) if name in variants]:
            return wanted
        controlled = [name for name in variants if name not in ("undisturbed", "uncontrolled")]
        return controlled or [name for name in variants if name == "uncontrolled"]

    def _note(self, case: Case, replication: int, findings: Findings) -> None:
        if findings.error is not None:
            self.failed += 1
            self.exit_status = self.exit_status or findings.exit_status
            if len(self.failures) < _MOST_NOTES and all(f["case"] != case.number for f in self.failures):
                self.failures.append(
                    {"case": case.number, "replication": replication, "error": findings.error}
                )
        self._assumptions.update(findings.assumptions)
        self._warnings.update(findings.warnings)

    def _with_counts(self, notes: Counter[str]) -> list[str]:
        """A sentence can hold a figure of its run, and so there may be as many as there are runs."""
        runs = len(self.samples) * len(self._replications) - self.failed
        found = [
            text if count >= runs else f"In {count:,} of {runs:,} runs: {text}"
            for text, count in notes.most_common(_MOST_NOTES)
        ]
        more = len(notes) - len(found)
        return found + [f"And {more:,} rarer ones, which railloop run shows for each case."] * bool(more)
