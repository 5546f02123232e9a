"""What passengers are told during a run, beyond what they can see of the trains."""

from dataclasses import dataclass
from enum import StrEnum


class NoticeKind(StrEnum):
    CANCELLED = "cancelled"  # the course does not run
    ENDS = "ends"  # it ends at the call
    SKIPS = "skips"  # it passes the call
    TAKES_OVER = "takesOver"  # it runs in place of the published course `other`, from that one's call on
    EXTRA = "extra"  # it runs like that, and besides it
    HELD = "held"  # the published course leaves the call no sooner than `until_s`
    BLOCKED = "blocked"  # no train goes from the station to its neighbour `other` before `until_s`
    CLOSED = "closed"  # those who are at the station before `until_s` give up


@dataclass(frozen=True, slots=True)
class Notice:
    """`kind` is a `NoticeKind`, and says which of the other fields count. A reader passes over a kind that it does not know."""

    time_s: float
    kind: str
    course: str = ""
    call: int = 0
    station: str = ""
    other: str = ""
    until_s: float = 0
