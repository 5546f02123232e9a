"""Figures and variants in words."""

import math
from collections.abc import Sequence

from railloop.schemas.clock import HOUR_S, format_clock

_MEANINGS = {
    "undisturbed": "no disturbance",
    "uncontrolled": "first come, first served",
    "train": "dispatched for the least train delay",
    "passenger": "dispatched for the least passenger delay",
    "retiming": "retimed for the least generalised cost",
    "replay": "as the log has it",
}


def meaning(variant: str) -> str:
    return _MEANINGS.get(variant, "")


def counted(count: float, noun: str) -> str:
    return f"{count:,.0f} {noun}{'' if count == 1 else 's'}"


def listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def duration(time_s: float) -> str:
    """In the largest unit that it fills."""
    if time_s >= HOUR_S:
        return f"{time_s / HOUR_S:,.1f} h"
    return f"{time_s / 60:.1f} min" if time_s >= 60 else f"{time_s:.0f} s"


def timed(time_s: float, planned_s: float) -> str:
    """A clock time, beside the planned one if there is any."""
    if math.isnan(planned_s):
        return format_clock(time_s)
    late_s = round(time_s - planned_s)
    how = f"{abs(late_s):,} s {'late' if late_s > 0 else 'early'}" if late_s else "on time"
    return f"{format_clock(time_s)}, {how} (planned {format_clock(planned_s)})"
