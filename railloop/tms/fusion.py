"""Makes one plan of two, taking each train from the plan in which it does better as far as they fit.

Where a train of the second plan clashes with one of the first, it can be taken only if that one is too.
The best set under such rules is a minimum cut (Picard, 1976). So gains that were made apart add up.
"""

import numpy as np
from ortools.graph.python import max_flow

from railloop.schemas.demand import Flags, Ints
from railloop.tms.holds import Holds
from railloop.tms.network import Network
from railloop.tms.ticks import Ticks


def fused(network: Network, holds: Holds, first: Ticks, second: Ticks) -> Ticks:
    """A plan that costs no more than either."""
    ours, theirs = holds.spans(first), holds.spans(second)
    both = ours.joined(theirs)
    one, other = holds.overlapping(both)
    # Neither plan clashes with itself, so the later place of each pair is in the second.
    taken, needed = (holds.train[both.hold[pick(one, other)]] for pick in (np.maximum, np.minimum))
    tail, head = network.train_of[network.precedence_ends]
    late_tail, late_head = (network.broken_precedences(*each) for each in ((second, first), (first, second)))
    taken = np.concatenate([taken, tail[late_tail], head[late_head]])
    needed = np.concatenate([needed, head[late_tail], tail[late_head]])
    is_second = _best_closure(network.train_costs(first) - network.train_costs(second), taken, needed)
    # Transfers and the worst delay depend on several trains, so a mixture may cost more than its parts.
    return min(first, second, np.where(is_second[network.train_of], second, first), key=network.cost)


def _best_closure(gains: Ints, taken: Ints, needed: Ints) -> Flags:
    source, sink = len(gains), len(gains) + 1
    trains = np.arange(len(gains))
    taken, needed = np.divmod(np.unique(taken * len(gains) + needed), len(gains))
    flow = max_flow.SimpleMaxFlow()
    flow.add_arcs_with_capacity(np.full_like(trains, source), trains, np.maximum(gains, 0))
    flow.add_arcs_with_capacity(trains, np.full_like(trains, sink), np.maximum(-gains, 0))
    flow.add_arcs_with_capacity(taken, needed, np.full_like(taken, np.abs(gains).sum() + 1))
    is_solved = flow.solve(source, sink) == flow.OPTIMAL
    return np.isin(trains, flow.get_source_side_min_cut() if is_solved else [])
