"""Times in a hand-written file that count as seconds, but may have been meant as hours and minutes."""

import re
from collections.abc import Iterator
from typing import get_args

from railloop.schemas.clock import format_clock
from railloop.schemas.fields import AS_SECONDS, Key, Settings

_LIKE_A_CLOCK = (
    re.compile(r"([0-2]?\d)\.([0-5]\d?)"),  # TOML gives 7.10 as 7.1
    re.compile(r"([0-2]?\d)([0-5]\d)"),
    re.compile(r"(0\d)([0-5]\d)[0-5]\d"),
    re.compile(r"([0-2]?\d)(?:\.\d+)?()"),
)
_LEADING_ZERO = re.compile(r"[=\[,]\s*(0\d\.?[0-5]\d(?:[0-5]\d)?)\s*(?=[,\]}#]|$)")


def doubts_about_times(value: object, written: object, key: Key = ()) -> Iterator[tuple[Key, str]]:
    """Each doubtful time of these settings, by its key. `written` is the data that they were made from."""
    if isinstance(value, tuple) and isinstance(written, list | tuple):
        for number, pair in enumerate(zip(value, written, strict=False)):
            yield from doubts_about_times(*pair, (*key, number))
    elif isinstance(value, Settings) and isinstance(written, dict):
        for name, field in type(value).model_fields.items():
            own = field.alias or name
            given = written.get(own)
            if AS_SECONDS in field.metadata or _holds_time(field.annotation):
                for each in given if isinstance(given, list | tuple) else [given]:
                    if doubt := _doubt(str(each)):
                        yield (*key, own), doubt
            else:
                yield from doubts_about_times(getattr(value, name), given, (*key, own))


def leading_zero_advice(line: str) -> str | None:
    """For a line that is no TOML, if a number such as 0710 is the cause."""
    found = _LEADING_ZERO.search(line)
    if found is None:
        return None
    clock = ":".join(re.findall(r"\d\d", found[1]))
    return f'a number cannot begin with 0: write {found[1]} as "{clock}" if it is a time, or in quotes if it is an id'


def _holds_time(annotation: object) -> bool:
    return annotation is AS_SECONDS or any(map(_holds_time, get_args(annotation)))


def _doubt(text: str) -> str | None:
    found = next(filter(None, (form.fullmatch(text.strip()) for form in _LIKE_A_CLOCK)), None)
    if found is None or not float(text):
        return None
    return (
        f"{text} counts as seconds from midnight, which is {format_clock(float(text))}; "
        f'if you mean hours and minutes, write them like "{found[1]:0>2}:{found[2]:0<2}"'
    )
