"""How large an input may be. The limits are far above real use, and stop a damaged or hostile file early."""

import math

from railloop.schemas.errors import Place, refusal
from railloop.schemas.fields import MOST_NUMBER

MOST_HELD_BYTES = 2 << 30
"""Of a file that is read whole, once unpacked. MATSim's events and plans are streamed, and have no such limit."""

MOST_PEER_BYTES = 1 << 30
"""Of a request to a peer, or of its reply."""

MOST_EXPANSION = 500
_ALWAYS_UNPACKED_BYTES = 32 << 20


class TooLargeError(Exception):
    """A request that no peer would take."""


def sendable(request: bytes) -> bytes:
    """Beyond the limit a ZeroMQ peer would hang up, and give no reason."""
    if len(request) > MOST_PEER_BYTES:
        raise TooLargeError(f"{len(request):,} bytes, and the limit is {MOST_PEER_BYTES:,}")
    return request


def require_plain_expansion(name: str, packed_bytes: int, unpacked_bytes: int) -> None:
    if unpacked_bytes > max(_ALWAYS_UNPACKED_BYTES, MOST_EXPANSION * packed_bytes):
        raise refusal(
            Place(name),
            f"unpacks to over {MOST_EXPANSION} times its size, as no real data does; if it is sound, unpack it yourself",
        )


def require_room_for(name: str, size_bytes: int) -> None:
    if size_bytes > MOST_HELD_BYTES:
        raise refusal(
            Place(name),
            f"holds over {MOST_HELD_BYTES >> 30} GiB; cut it to the day and the area that you study",
        )


def number_within(text: str, least: float = -MOST_NUMBER, most: float = MOST_NUMBER) -> float:
    """A number as programs write it. A ValueError ends a sentence that begins with the text."""
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if math.isnan(value):
        raise ValueError("is not a number; write it like 12.5")
    if not least <= value <= most:
        raise ValueError(f"is not between {least:g} and {most:g}; correct it")
    return value
