"""The dispatching problem and its plan.

With trains and costs alone, this is DISPLIB's model (Kloster, Luteberget, Mannino and Sartor, 2025).
Whatever names a step that the plan does not take is void. All numbers are integers, and times are seconds.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple


class Step(NamedTuple):
    """Names an operation by its train and its place in that train's list."""

    train: int
    operation: int


class Use(NamedTuple):
    """A resource that an operation holds, and for how long after the operation's end."""

    resource: str
    release_s: int = 0


@dataclass(frozen=True, slots=True)
class Operation:
    """A step that a train may take. It lasts until the train starts one of the successors."""

    min_duration_s: int
    successors: tuple[int, ...]
    uses: tuple[Use, ...] = ()
    earliest_s: int = 0
    latest_s: int | None = None


@dataclass(frozen=True, slots=True)
class DelayCost:
    """A start at or after `threshold_s` costs `increment`, and `per_second` for the time beyond."""

    step: Step
    threshold_s: int = 0
    per_second: int = 0
    increment: int = 0


@dataclass(frozen=True, slots=True)
class Precedence:
    """`after` starts at least `gap_s` later than `before`."""

    before: Step
    after: Step
    gap_s: int

    def __post_init__(self) -> None:
        if self.gap_s < 1:
            raise ValueError(f"the gap of a precedence is at least 1 s, not {self.gap_s}")
        if self.before.train == self.after.train and self.after <= self.before:
            raise ValueError(
                f"{self.after} cannot come after {self.before}, which is no earlier in its train"
            )


@dataclass(frozen=True, slots=True)
class Group:
    """Passengers who are late by as much as `step` starts after `threshold_s`.

    `transfers` pairs an index into the problem's transfers with the delay of missing that transfer.
    The group costs `weight` times the largest of its lateness and those delays that apply, so that a
    plan never gains by dropping a transfer to a late train.
    """

    weight: int
    step: Step
    threshold_s: int
    transfers: tuple[tuple[int, int], ...] = ()


@dataclass(frozen=True, slots=True)
class Preference:
    """A precedence that may be broken, at a price."""

    precedence: Precedence
    price: int


@dataclass(frozen=True, slots=True)
class Problem:
    """Each train runs from its first operation to its last. A resource has room for one train.

    A plan must meet all `precedences`, and those of the `transfers` that it does not drop.
    Each second by which the worst delay of any group exceeds `tolerated_s` costs `worst_weight`.
    """

    trains: tuple[tuple[Operation, ...], ...]
    costs: tuple[DelayCost, ...] = ()
    precedences: tuple[Precedence, ...] = ()
    transfers: tuple[Precedence, ...] = ()
    groups: tuple[Group, ...] = ()
    preferences: tuple[Preference, ...] = ()
    worst_weight: int = 0
    tolerated_s: int = 0


class Event(NamedTuple):
    """The start of an operation."""

    time_s: int
    train: int
    operation: int


@dataclass(frozen=True, slots=True)
class Plan:
    """Routes, orders and times in one list. The order of events that share a time matters."""

    events: tuple[Event, ...]
    cost: int
    dropped_transfers: frozenset[int] = frozenset()


@dataclass(frozen=True, slots=True)
class Solution:
    """A plan, and a cost that no plan can beat."""

    plan: Plan
    bound: int

    @property
    def status(self) -> Literal["optimal", "feasible"]:
        return "optimal" if self.bound >= self.plan.cost else "feasible"
