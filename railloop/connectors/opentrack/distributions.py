"""OpenTrack's delay distributions."""

import math
from dataclasses import dataclass
from pathlib import Path

from railloop.connectors.xml import Attributes, place_of, read_xml
from railloop.schemas.errors import Faults

_KIND = "piecewise linear"


@dataclass(frozen=True, slots=True)
class Distribution:
    """Steps of (from_s, to_s, share). Within a step all delays are equally likely."""

    name: str
    steps: tuple[tuple[float, float, float], ...]

    @property
    def mean_s(self) -> float:
        return sum(share * (from_s + to_s) / 2 for from_s, to_s, share in self.steps)


def read_distributions(path: Path) -> list[Distribution]:
    root, _ = read_xml(path)
    read = Attributes(path)
    found = []
    with Faults() as faults:
        for element in root.iterfind("distributions/distribution"):
            name, place = read.text(element, "name"), place_of(element, path)
            steps = [
                (read.number(s, "from"), read.number(s, "to"), read.number(s, "percentage") / 100)
                for s in element.iterfind("step")
            ]
            total = sum(share for _, _, share in steps)
            if element.get("type") != _KIND:
                faults.add(
                    place,
                    f"distribution {name!r} has the type {element.get('type')!r}; only {_KIND!r} is known",
                )
            elif any(to_s < from_s or share < 0 for from_s, to_s, share in steps) or not math.isclose(
                total, 1, abs_tol=0.005
            ):
                faults.add(
                    place,
                    f"the steps of {name!r} must run forward and add up to 100%, not {total:.1%}; correct them",
                )
            found.append(Distribution(name, tuple(steps)))
    return found
