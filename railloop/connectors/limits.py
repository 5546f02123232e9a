"""How large an input may be. The limits are far above real use, and stop a damaged or hostile file early."""

from railloop.schemas.errors import Place, refusal

MOST_HELD_BYTES = 2 << 30
"""Of a file that is read whole, once unpacked. MATSim's events and plans are streamed, and have no such limit."""

MOST_EXPANSION = 500
_ALWAYS_UNPACKED_BYTES = 32 << 20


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
