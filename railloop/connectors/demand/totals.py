"""The totals that spreadsheets have below and beside their figures."""

import re
from collections.abc import Sequence

TOTALS = re.compile(
    r"(grand |sub-?)?(totals?|sum|summe|gesamt|all|entries|exits|boardings|alightings):?", re.IGNORECASE
)


def is_totals_row(labels: Sequence[str]) -> bool:
    """From the origin, destination and time of an OD row. One with a time is a flow, whatever its stations' names."""
    if any(map(str.isdecimal, labels[-1])):
        return False
    words = [label for label in labels if label.strip("-\u2013\u2014")]
    return bool(words) and any(map(TOTALS.fullmatch, (words[0], words[0].split()[0])))
