"""Paired comparisons between the variants of a case, and between cases that differ on one axis alone."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple, TypeVar

import pandas as pd

from railloop.metrics.intervals import estimate, verdict
from railloop.studies.sweep.pooling import Sample
from railloop.studies.sweep.rows import axes_of

_Rival = TypeVar("_Rival")

_MOST_RIVALS_IN_ALL_PAIRS = 6
_COLUMNS = "axis where choice against case variant against_case against_variant figure pairs difference low high verdict"


class _Compared(NamedTuple):
    label: str
    sample: Sample
    variant: str


class _Pair(NamedTuple):
    axis: str
    where: Mapping[str, str]
    against: _Compared
    choice: _Compared


def comparisons(samples: Sequence[Sample], figures: Sequence[str]) -> pd.DataFrame:
    """A difference is the choice minus what it is set against, in each replication that both have."""
    across, within, rows = [*_across_cases(samples)], [*_within_cases(samples)], []
    # The study's question comes first: it lies in the variants if a case has several, and else on the last axis.
    pairs = within + across if any(len(sample.shown) > 1 for sample in samples) else across + within
    for axis, where, against, choice in pairs:
        about = (
            *(
                axis,
                "; ".join(f"{name}: {label}" for name, label in where.items()),
                choice.label,
                against.label,
            ),
            *(choice.sample.case.number, choice.variant, against.sample.case.number, against.variant),
        )
        for figure in figures:
            own, other = (side.sample.values.get((side.variant, figure)) for side in (choice, against))
            if own is not None and other is not None:
                difference = estimate(own - other)
                rows.append((*about, figure, *difference, verdict(difference)))
    return pd.DataFrame(rows, columns=_COLUMNS.split())


def _pairs(rivals: Sequence[_Rival]) -> list[tuple[_Rival, _Rival]]:
    """Among many rivals, each is set only against the first, or there would be too many to read."""
    if len(rivals) <= _MOST_RIVALS_IN_ALL_PAIRS:
        return list(combinations(rivals, 2))
    return [(rivals[0], rival) for rival in rivals[1:]]


def _within_cases(samples: Sequence[Sample]) -> Iterator[_Pair]:
    for sample in samples:
        for one, other in _pairs(list(dict.fromkeys(["uncontrolled", *sample.shown]))):
            yield _Pair(
                "variant", sample.case.labels, _Compared(one, sample, one), _Compared(other, sample, other)
            )


def _across_cases(samples: Sequence[Sample]) -> Iterator[_Pair]:
    for axis in reversed(axes_of([sample.case for sample in samples])):
        rivals = defaultdict(list)
        for sample in samples:
            if axis in sample.case.labels and sample.shown:
                rivals[tuple(each for each in sample.case.labels.items() if each[0] != axis)].append(sample)
        for rest, group in rivals.items():
            for one, other in _pairs(group):
                for first, second, where in _matched(one.shown, other.shown):
                    against = _Compared(one.case.labels[axis], one, first)
                    yield _Pair(
                        axis, dict(rest) | where, against, _Compared(other.case.labels[axis], other, second)
                    )


def _matched(one: Sequence[str], other: Sequence[str]) -> list[tuple[str, str, dict[str, str]]]:
    """Variants of one name. But cases with a single variant each are rivals, whatever those are called."""
    if len(one) == len(other) == 1:
        return [(one[0], other[0], {})]
    return [(name, name, {"variant": name}) for name in one if name in other]
