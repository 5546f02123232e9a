"""OpenTrack's delay distributions."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from lxml import etree

from railloop.connectors.gathering import define, noting
from railloop.connectors.xml import Attributes, place_of, read_xml, write_xml
from railloop.schemas.errors import Faults, Place, refusal
from railloop.settings.distributions import SHARE_TOLERANCE, STEP_EDGES, Distribution, Step

_KIND = "piecewise linear"
_DOCTYPE = '<!DOCTYPE opentrack SYSTEM "opentrack.dtd">'
_TAIL = 0.0005  # where the first and the last step of an unbounded distribution end


@dataclass(frozen=True, slots=True)
class DelayDistribution:
    """Steps of (from_s, to_s, share). Within a step all delays are equally likely."""

    name: str
    steps: tuple[tuple[float, float, float], ...]

    @property
    def mean_s(self) -> float:
        return sum(share * (from_s + to_s) / 2 for from_s, to_s, share in self.steps)


def read_distributions(path: Path) -> list[DelayDistribution]:
    root, _ = read_xml(path)
    read = Attributes(path)
    found: dict[str, DelayDistribution] = {}
    with Faults() as faults:
        for element in root.iterfind("distributions/distribution"):
            listed, steps = element.findall("step"), []
            for step in listed:
                with noting(faults):
                    from_s, to_s, percent = (read.number(step, key) for key in ("from", "to", "percentage"))
                    steps.append((from_s, to_s, percent / 100))
            with noting(faults):
                name, place = read.text(element, "name"), place_of(element, path)
                if (kind := element.get("type")) != _KIND:
                    faults.add(place, f"distribution {name!r} has the type {kind!r}; only {_KIND!r} is known")
                elif len(steps) == len(listed):
                    _require_whole(distribution := DelayDistribution(name, tuple(steps)), place)
                    define(found, name, distribution, "distribution", place)
    return list(found.values())


def _require_whole(distribution: DelayDistribution, place: Place) -> None:
    total = sum(share for _, _, share in distribution.steps)
    is_forward = all(from_s <= to_s and share >= 0 for from_s, to_s, share in distribution.steps)
    if not is_forward or not math.isclose(total, 1, abs_tol=SHARE_TOLERANCE):
        text = f"must run forward and add up to 100%, not {total:.1%}; correct them"
        raise refusal(place, f"the steps of {distribution.name!r} {text}")


def write_distributions(distributions: Mapping[str, Distribution], path: Path) -> None:
    """By name. As in OpenTrack's own files, the steps start at 0 and times have one decimal."""
    root = etree.Element("opentrack")
    parent = etree.SubElement(root, "distributions")
    for name, distribution in distributions.items():
        element = etree.SubElement(parent, "distribution", name=name, type=_KIND)
        steps = _steps(distribution)
        lead = [(0, steps[0][0], 0)] if steps[0][0] > 0 else []
        for from_s, to_s, share in (*lead, *steps):
            values = {"from": from_s, "to": to_s, "percentage": 100 * share}
            etree.SubElement(element, "step", {key: f"{value:.1f}" for key, value in values.items()})
    write_xml(root, path, _DOCTYPE)


def _steps(distribution: Distribution) -> list[Step]:
    """Between quantiles, and each at least a tenth wide, so that a value which often recurs has its own."""
    tenths = [
        max(0, round(10 * distribution.quantile(min(max(edge, _TAIL), 1 - _TAIL)))) for edge in STEP_EDGES
    ]
    steps: list[Step] = []
    for (start, end), (below, within) in zip(pairwise(tenths), pairwise(STEP_EDGES), strict=True):
        from_s, to_s = steps[-1][1] if steps else start / 10, max(end, start + 1) / 10
        if to_s > from_s:
            steps.append((from_s, to_s, within - below))
        else:
            steps[-1] = (*steps[-1][:2], steps[-1][2] + within - below)
    return steps
