"""A railML file of the version that railloop reads, and the kinds of value in it."""

import re
from datetime import date
from pathlib import Path

from lxml import etree

from railloop.connectors.xml import Attributes, Element, place_of, read_xml
from railloop.schemas.clock import DAY_S, HOUR_S, parse_clock
from railloop.schemas.errors import Place, refusal

_AMOUNT = r"(\d{1,7}(?:\.\d+)?)"
# Years and months have no fixed length, but some programs write them as zero.
_DURATION = re.compile(
    rf"P(?=.*\d)(?:0+Y)?(?:0+M)?(?:{_AMOUNT}D)?(?:T(?:{_AMOUNT}H)?(?:{_AMOUNT}M)?(?:{_AMOUNT}S)?)?"
)
_ZONE = re.compile(r"(Z|[+-]\d\d:\d\d)$")
_MOST_DAYS = 40
_FLAGS = {"true": True, "1": True, "false": False, "0": False}


def read_root(path: Path) -> tuple[Element, tuple[str, ...]]:
    root, notes = read_xml(path)
    # Version 3 changed the spelling of the root.
    version = root.get("version", "3" if etree.QName(root).localname == "railML" else "2")
    if not version.startswith("2"):
        text = f"is railML {version}, and railloop reads only railML 2; export it as railML 2"
        raise refusal(place_of(root, path), text)
    return root, notes


class RailmlValues(Attributes):
    """Reads XML Schema's types. An attribute that is not there gives None, or the default."""

    def place(self, element: Element) -> Place:
        return place_of(element, self._path)

    def flag(self, element: Element, name: str, *, default: bool = False) -> bool:
        text = element.get(name, "").strip()
        if text and text.lower() not in _FLAGS:
            raise refusal(
                self.place(element), f"{name}={text!r} is neither true nor false; write one of those"
            )
        return _FLAGS.get(text.lower(), default)

    def days(self, element: Element, name: str) -> int:
        return int(self.number(element, name, -_MOST_DAYS, _MOST_DAYS)) if element.get(name) else 0

    def day(self, element: Element, name: str) -> date | None:
        if not (text := element.get(name, "").strip()):
            return None
        try:
            return date.fromisoformat(_ZONE.sub("", text))
        except ValueError:
            raise refusal(
                self.place(element), f"{name}={text!r} is not a date; write it like 2024-03-01"
            ) from None

    def time_s(self, times: Element | None, name: str) -> float | None:
        """An arrival or a departure, with its day."""
        if times is None or not (text := times.get(name)):
            return None
        try:
            return parse_clock(_ZONE.sub("", text)) + DAY_S * self.days(times, f"{name}Day")
        except ValueError as error:
            raise refusal(self.place(times), str(error)) from None

    def duration_s(self, element: Element | None, name: str) -> float | None:
        if element is None or (text := element.get(name)) is None:
            return None
        match = _DURATION.fullmatch(text.strip())
        if match is None:
            raise refusal(self.place(element), f"{text!r} is not a duration; write it like PT45S")
        units_s = (DAY_S, HOUR_S, 60, 1)
        return sum(
            float(amount or 0) * unit_s for amount, unit_s in zip(match.groups(), units_s, strict=True)
        )

    def in_order(self, elements: list[Element], name: str) -> list[Element]:
        """By that number if each has it, else as they stand."""
        if all(each.get(name) for each in elements):
            return sorted(elements, key=lambda each: self.number(each, name))
        return elements
