"""Attributes as MATSim spells them."""

import math
import re
from functools import lru_cache

from railloop.connectors.limits import number_within
from railloop.connectors.xml import Attributes, Element, place_of
from railloop.schemas.errors import refusal
from railloop.schemas.fields import MOST_NUMBER

DTD_FOLDER = "http://www.matsim.org/files/dtd"

_TIME = re.compile(r"(-?)(\d+):([0-5]?\d)(?::([0-5]?\d(?:\.\d*)?))?")


def doctype(root: str, version: str) -> str:
    """MATSim takes the format's version from this."""
    return f'<!DOCTYPE {root} SYSTEM "{DTD_FOLDER}/{root}_{version}.dtd">'


@lru_cache(maxsize=1 << 16)
def parse_seconds(text: str | None) -> float | None:
    """`HH:MM:SS`, `HH:MM` or seconds. None for no time; else a ValueError."""
    text = (text or "").strip()
    if text in ("", "undefined", "null"):
        return None
    if match := _TIME.fullmatch(text):
        time_s = (float(match[2]) * 3600 + int(match[3]) * 60 + float(match[4] or 0)) * (
            -1 if match[1] else 1
        )
    else:
        time_s = number_within(text, -math.inf, math.inf)
    return time_s if abs(time_s) <= MOST_NUMBER else None  # MATSim writes "never" as infinite, or nearly so


def params_of(element: Element | None) -> dict[str, str]:
    """Of a module or a parameter set of a config."""
    return (
        {} if element is None else {p.get("name", ""): p.get("value", "") for p in element.iterfind("param")}
    )


class TimedAttributes(Attributes):
    def seconds(self, element: Element, name: str) -> float | None:
        try:
            return parse_seconds(element.get(name))
        except ValueError:
            text = f"{name}={element.get(name)!r} is not a time; write it like 07:05:00"
            raise refusal(place_of(element, self._path), text) from None
