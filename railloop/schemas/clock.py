"""Times of day. Inside railloop a time is seconds from midnight, and never wraps."""

import re
from datetime import date

HOUR_S = 3600
DAY_S = 24 * HOUR_S

_CLOCK = re.compile(r"(\d{1,3}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?:\s*([ap])m)?", re.IGNORECASE)
_DATED = re.compile(r"(\d{1,4})([-./])(\d{1,2})\2(\d{1,4})[T ]\s*(.+)")
_SECONDS = re.compile(r"\d{1,7}(?:\.\d+)?")


def parse_clock(text: str) -> float:
    """Seconds from midnight for `7:05`, `07:05:00`, `25:10:00` or `7:05 PM`; else a ValueError."""
    match = _CLOCK.fullmatch(text.strip())
    if match is None or (match[4] and not 1 <= int(match[1]) <= 12):
        raise ValueError(f"{text!r} is not a time; write it like 07:05:00")
    hours = int(match[1])
    if match[4]:
        hours = hours % 12 + (12 if match[4].lower() == "p" else 0)
    return hours * HOUR_S + int(match[2]) * 60 + float(match[3] or 0)


def parse_time(text: str) -> float:
    """As `parse_clock`, but bare seconds from midnight are a time too."""
    return float(text) if _SECONDS.fullmatch(text.strip()) else parse_clock(text)


def parse_date_time(text: str) -> tuple[date | None, float]:
    """A time with or without a date before it: `2024-03-01`, `2024/03/01` or `01.03.2024`."""
    match = _DATED.fullmatch(text.strip())
    if match is None:
        return None, parse_time(text)
    first, separator, month, last, clock = match.groups()
    if len(first) < 4 and (separator != "." or len(last) < 4):
        raise ValueError(f"the date in {text!r} could be day first or month first; write it like 2024-03-01")
    year, day = (first, last) if len(first) == 4 else (last, first)
    try:
        return date(int(year), int(month), int(day)), parse_clock(clock)
    except ValueError:
        raise ValueError(f"{text!r} is not a date and time; write it like 2024-03-01 07:05:00") from None


def format_clock(time_s: float) -> str:
    """`HH:MM:SS` to the nearest second. Hours run past 24."""
    minutes, seconds = divmod(abs(round(time_s)), 60)
    return f"{'-' if round(time_s) < 0 else ''}{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
