"""One local search, driven from Python in slices that are short enough to stop between."""

import random
from collections.abc import Callable

import numpy as np

from railloop.tms.holds import later_each
from railloop.tms.local import compiling, moves
from railloop.tms.local.search_state import NONE, Records, SearchState
from railloop.tms.network import Network
from railloop.tms.ticks import NEVER, OFF, Ticks

_STEPS_PER_WORK = 12_000_000  # so that a unit of work takes about a second
_SLICE = 0.02
_SLICES_AT_LEAST = 20
_COLD = 0.02
_TRAINS_AT_ONCE = 10

Clock = Callable[[float], float]
"""From the work done in a turn to the share of the turn that is over. It ends at 1."""


class Annealer:
    """`heat` is the first temperature of a cooling, as a multiple of what a delayed train costs."""

    def __init__(self, network: Network, empty: SearchState, seed: int, heat: float) -> None:
        self._network, self._empty, self._heat = network, empty, heat
        self._random = random.Random(seed)
        self._order = sorted(network.trains, key=self._first_need_s)

    def _first_need_s(self, train: int) -> tuple[int, int]:
        network = self._network
        node = next(
            (n for n in network.nodes_of(train) if network.operations[n].uses), network.first_node[train]
        )
        return network.base_s[node], network.latest_s[node]

    def _new_search_state(self) -> SearchState:
        search = SearchState(*(array.copy() for array in self._empty))
        search.state["random"], search.state["best_cost"] = self._random.randrange(1, 2**31 - 1), NEVER
        return search

    def first_plan(self, is_over: Callable[[], bool], *, is_compiled: bool = True) -> Ticks | None:
        """Puts the trains in as they come. One that finds no way is put in earlier at the next try."""
        search, advance = self._new_search_state(), compiling.advance
        if not is_compiled:
            search, advance = compiling.interpreted(search), moves.advance
        order = self._order
        for first in range(0, len(order), _TRAINS_AT_ONCE):
            some = order[first : first + _TRAINS_AT_ONCE]
            if is_over():
                return None
            if (count := advance(search, np.array(some), 0, 0.0)) < len(some):
                order.insert(self._random.randint(0, first + count) // 2, order.pop(first + count))
                return None
        return np.array(
            search.nodes["tick"] if is_compiled else [node.tick for node in search.nodes], np.int64
        )

    def cooled(self, plan: Ticks, clock: Clock, length: float, bound: int) -> Ticks:
        """The best plan met in one cooling from this one. `length` is about the work that there will be."""
        search = self._new_search_state()
        _lay_on(search, plan)
        nobody = np.zeros(0, np.int64)
        compiling.advance(search, nobody, 0, 0.0)
        _let_go_of_slack_transfers(search)
        steps = _STEPS_PER_WORK * min(_SLICE, length / _SLICES_AT_LEAST)
        while (
            search.state["best_cost"][0] > bound
            and (share := clock(search.state["work"][0] / _STEPS_PER_WORK)) < 1
        ):
            excess = search.trains["cost"] - search.trains["base_cost"]
            typical = excess.sum() / max(1, np.count_nonzero(excess))
            temperature = typical * self._heat * (_COLD / self._heat) ** share
            compiling.advance(search, nobody, int(search.state["work"][0] + steps) + 1, float(temperature))
        best: Ticks = search.best
        return best


def _lay_on(search: SearchState, plan: Ticks) -> None:
    """Writes a plan on an empty search state, with every node queued and every transfer that works held."""
    nodes, uses, links = search.nodes, search.uses, search.links
    taken = np.flatnonzero(plan != OFF)
    nodes["tick"], nodes["is_queued"] = plan, plan != OFF
    goes_on = nodes["train"][taken[:-1]] == nodes["train"][taken[1:]]
    nodes["next"][taken[:-1][goes_on]] = taken[1:][goes_on]
    nodes["previous"][taken[1:][goes_on]] = taken[:-1][goes_on]
    in_order = taken[np.argsort(plan[taken], kind="stable")]
    search.heap["item"][: len(taken)], search.heap["key"][: len(taken)] = in_order, plan[in_order]
    search.state["queued"] = len(taken)
    is_end = uses["train"] == NONE
    used = np.flatnonzero(is_end | (plan[uses["node"]] != OFF))
    used = used[np.lexsort((np.where(is_end, NEVER, plan[uses["node"]])[used], uses["ring"][used]))]
    firsts = used[np.flatnonzero(np.roll(is_end[used], 1))]
    following = np.roll(used, -1)
    following[is_end[used]] = firsts
    uses["after"][used], uses["before"][following] = following, used
    links["is_held"] |= _slack(plan, links) >= 0


def _slack(plan: Ticks, links: Records) -> Ticks:
    """Below 0 for a link that is broken or void."""
    tail, head = plan[links["tail"]], plan[links["head"]]
    return np.where((tail == OFF) | (head == OFF), -1, head - later_each(tail, links["gap_s"]))


def _let_go_of_slack_transfers(search: SearchState) -> None:
    links = search.links
    links["is_held"][(links["is_transfer"] == 1) & (_slack(search.nodes["tick"], links) > 0)] = 0
