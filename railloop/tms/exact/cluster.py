"""Trains that are solved together, and what is known to matter between them."""

from dataclasses import dataclass, field

FIRST_ALLOWANCE = 0.02


@dataclass(eq=False)
class Cluster:
    """No plan costs these trains less than `bound`. The sets hold indices.

    `allowance` is the work that the next solve may take. Ranks are needed once trains have been seen to
    trade places in an instant.
    """

    trains: set[int]
    bound: int
    orders: set[int] = field(default_factory=set)
    precedences: set[int] = field(default_factory=set)
    transfers: set[int] = field(default_factory=set)
    needs_ranks: bool = False
    allowance: float = FIRST_ALLOWANCE

    def absorb(self, other: "Cluster") -> None:
        self.trains |= other.trains
        self.bound += other.bound
        self.orders |= other.orders
        self.precedences |= other.precedences
        self.transfers |= other.transfers
        self.needs_ranks |= other.needs_ranks
        self.allowance = max(self.allowance, other.allowance)
