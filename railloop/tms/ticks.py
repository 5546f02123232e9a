"""The solvers' clock. A second has many ticks, which put the events of one instant in order.

Whatever must follow an event starts at least a tick later. So times in ticks exist only if no trains wait
for each other in a ring, not even for no time at all, and sorting by ticks lists a plan's events.
"""

from numba.extending import register_jitable

from railloop.schemas.demand import Ints

Ticks = Ints
"""A plan, as the start of each node."""

OFF = -1
"""The start of a node that is not on its train's route."""

SHIFT = 20
NEVER = 1 << 62


@register_jitable(_nrt=False)
def later(tick: int, gap_s: int) -> int:
    """The first tick that is after `tick`, and at least `gap_s` after it."""
    return ((tick >> SHIFT) + gap_s) << SHIFT if gap_s else tick + 1
