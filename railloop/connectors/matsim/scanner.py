"""A compiled scanner for events as MATSim itself writes them: `<event name="value" ... />`, in UTF-8.

It stops at the first thing that is not exactly that, and leaves it to lxml. Entities, comments, single
quotes, times with an exponent and repeated attributes are such things.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from railloop.connectors.matsim.event_columns import KINDS, NO_WORD, SLOTS, AttributeColumn
from railloop.schemas.compiled import compiled
from railloop.schemas.demand import Floats

Bytes = NDArray[np.uint8]

_TIME, _TYPE, _OTHER = len(AttributeColumn), len(AttributeColumn) + 1, -1
_SHORTEST_EVENT = len(b'<event time="0" type="actend"/>')
_MOST_ATTRIBUTES = 32
_MOST_DIGITS = 15  # so that the digits are an exact float
_HASH_FACTOR = 33
_LOOKUP_ROWS = 1024
_OPENING = np.frombuffer(b"<event", np.uint8)
_QUOTE, _EQUALS, _SLASH, _CLOSE, _POINT, _ZERO, _SPACE, _NEWLINE = b'"=/>.0 \n'


def _byte_class(members: Iterable[int]) -> NDArray[np.bool_]:
    return np.isin(np.arange(256), list(members))


_IS_SPACE = _byte_class(b" \t\r\n")
_IS_LETTER = _byte_class(b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_")
_IS_NAME = _IS_LETTER | _byte_class(b"0123456789-.")
_IS_VALUE = _byte_class(byte for byte in range(0x20, 0x100) if byte not in b'"<&')


def _hash(word: bytes) -> int:
    code = 0
    for byte in word:
        code = (code * _HASH_FACTOR + byte) % 2**64
    return code


def _lookup(meanings: dict[str, int]) -> NDArray[np.int8]:
    """At each word's hash: its meaning, its length and its bytes."""
    table = np.full((_LOOKUP_ROWS, 2 + max(map(len, meanings))), _OTHER, dtype=np.int8)
    for word, meaning in meanings.items():
        row = table[_hash(word.encode()) % _LOOKUP_ROWS]
        assert row[1] == _OTHER, "two words share a row; change _LOOKUP_ROWS"
        row[: 2 + len(word)] = meaning, len(word), *word.encode()
    return table


_FOREIGN = -2  # an attribute that would put the event into a namespace
_ATTRIBUTES = _lookup({"time": _TIME, "type": _TYPE, **SLOTS, "xmlns": _FOREIGN})
_TYPES = _lookup({**KINDS})


class Scanned(NamedTuple):
    """`end` is where the scanner stopped, after `lines` line ends and `total` events of any type."""

    times_s: Floats
    kinds: NDArray[np.int8]
    slots: NDArray[np.int32]
    words: list[str]
    total: int
    end: int
    lines: int


def scan(data: bytes, start: int) -> Scanned:
    """Reads events from `start` on. The data must be valid UTF-8, and end with a line end."""
    room = (len(data) - start) // _SHORTEST_EVENT + 1
    times_s, kinds, slots = (
        np.empty(room),
        np.empty(room, np.int8),
        np.empty((room, len(AttributeColumn)), np.int32),
    )
    spelling = np.empty(len(data), np.uint8)
    words = np.empty((room * len(AttributeColumn), 2), np.uint64)
    buckets = np.zeros(1 << len(words).bit_length(), np.int32)
    scratch = np.empty((_MOST_ATTRIBUTES, 3), np.uint64)
    kept, spelt, total, end, lines = _scan(
        np.frombuffer(data, np.uint8),
        start,
        _ATTRIBUTES,
        _TYPES,
        times_s,
        kinds,
        slots,
        spelling,
        words,
        buckets,
        scratch,
    )
    found = spelling[:spelt].tobytes().decode().split('"')[:-1]
    return Scanned(times_s[:kept].copy(), kinds[:kept].copy(), slots[:kept], found, total, end, lines)


# Positions are unsigned, which spares every access a check for a negative index. Nothing here allocates,
# so reference counting is off too. Together these make the scanner twice as fast.
_compiled = compiled(nogil=True, _nrt=False, error_model="numpy")
_At = np.uint64
_0, _1, _2 = _At(0), _At(1), _At(2)
_FACTOR, _ROWS = _At(_HASH_FACTOR), _At(_LOOKUP_ROWS)
_SCATTER = _At(0x9E3779B97F4A7C15)  # spreads words that differ by one digit
_START, _END, _NAME = range(3)  # the columns of the scratch table


@_compiled
def _meaning(data: Bytes, start: _At, end: _At, code: _At, table: NDArray[np.int8]) -> int:
    row = code % _ROWS
    if _At(table[row, 1]) != end - start:
        return _OTHER
    for at in range(end - start):
        if data[start + _At(at)] != table[row, _At(at) + _2]:
            return _OTHER
    return int(table[row, 0])


@_compiled
def _number(data: Bytes, start: _At, end: _At) -> float:
    """Digits with at most one point among them; else NaN."""
    digits, value, divisor, has_point = 0, 0.0, 1.0, False
    for at in range(start, end):
        if data[at] == _POINT and not has_point:
            has_point = True
        elif _ZERO <= data[at] <= _ZERO + 9:
            digits += 1
            value = 10 * value + (data[at] - _ZERO)
            divisor *= 10 if has_point else 1
        else:
            return np.nan
    return value / divisor if 0 < digits <= _MOST_DIGITS else np.nan


@_compiled
def _event(data: Bytes, at: _At, attributes: NDArray[np.int8], values: NDArray[np.uint64]) -> _At:
    """Notes where each value lies, by its meaning. Returns the event's end, or 0 if it is not understood."""
    for expected in _OPENING:
        if data[at] != expected:  # the data's last byte is a line end, and stops every loop here
            return _0
        at += _1
    for meaning in range(_TYPE + 1):
        values[meaning, _START] = values[meaning, _END] = _0
    for count in range(_MOST_ATTRIBUTES):
        before = at
        while data[at] == _SPACE:
            at += _1
        if data[at] == _SLASH:
            return at + _2 if data[at + _1] == _CLOSE and values[_TYPE, _START] else _0
        if at == before or not _IS_LETTER[data[at]]:
            return _0
        start, name = at, _0
        while _IS_NAME[data[at]]:
            name = name * _FACTOR + data[at]
            at += _1
        for earlier in range(count):
            if values[earlier, _NAME] == name:
                return _0
        values[count, _NAME] = name
        meaning = _meaning(data, start, at, name, attributes)
        if meaning == _FOREIGN or data[at] != _EQUALS or data[at + _1] != _QUOTE:
            return _0
        at = start = at + _2
        while _IS_VALUE[data[at]]:
            at += _1
        if data[at] != _QUOTE:
            return _0
        if meaning != _OTHER:
            values[meaning, _START], values[meaning, _END] = start, at
        at += _1
    return _0


@_compiled
def _code(data: Bytes, start: _At, end: _At) -> _At:
    code = _0
    for at in range(start, end):
        code = code * _FACTOR + data[at]
    return code


@_compiled
def _word(
    data: Bytes, start: _At, end: _At, buckets: NDArray[np.int32], words: NDArray[np.uint64], count: int
) -> int:
    """The number of a word. A new one gets `count`. Buckets hold a number plus one, so that 0 is empty."""
    code, last = _code(data, start, end), _At(len(buckets) - 1)
    bucket = (code * _SCATTER >> _At(32)) & last
    while buckets[bucket]:
        number = buckets[bucket] - 1
        first, at = words[number, _START], _0
        if words[number, _END] - first == end - start:
            while at < end - start and data[first + at] == data[start + at]:
                at += _1
            if at == end - start:
                return int(number)
        bucket = (bucket + _1) & last
    buckets[bucket] = count + 1
    words[count, _START], words[count, _END] = start, end
    return count


@_compiled
def _scan(
    data: Bytes, first: int, attributes: NDArray[np.int8], types: NDArray[np.int8],
    times_s: Floats, kinds: NDArray[np.int8], slots: NDArray[np.int32], spelling: Bytes,
    words: NDArray[np.uint64], buckets: NDArray[np.int32], values: NDArray[np.uint64],
) -> tuple[int, int, int, int, int]:  # fmt: skip
    """`spelling` gets each new word with its closing quote."""
    at = _At(first)
    kept = known = spelt = total = lines = 0
    while at < _At(len(data)):
        if _IS_SPACE[data[at]]:
            lines += data[at] == _NEWLINE
            at += _1
            continue
        end = _event(data, at, attributes, values)
        if not end:
            break
        start, stop = values[_TYPE, _START], values[_TYPE, _END]
        kind = _meaning(data, start, stop, _code(data, start, stop), types)
        if kind != _OTHER:
            times_s[kept], kinds[kept] = _number(data, values[_TIME, _START], values[_TIME, _END]), kind
            if np.isnan(times_s[kept]):
                break
            for slot in range(_TIME):
                start, stop = values[slot, _START], values[slot, _END]
                slots[kept, slot] = _word(data, start, stop, buckets, words, known) if start else NO_WORD
                if slots[kept, slot] == known:
                    known += 1
                    for place in range(start, stop + _1):
                        spelling[spelt] = data[place]
                        spelt += 1
            kept += 1
        at = end
        total += 1
    return kept, spelt, total, int(at), lines
