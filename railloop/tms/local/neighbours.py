"""Chooses the trains that a move takes out: a costly one, and some that it has to do with."""

import math

from railloop.tms.local.chance import below, uniform
from railloop.tms.local.search_state import NONE, SearchState, kernel
from railloop.tms.local.timing import free_tick, is_broken
from railloop.tms.ticks import SHIFT

_MOST_TRAINS = 5
_MOST_IN_A_JAM = 40  # a long queue in a bad order only gives way as a whole
_SHARE_OF_JAMS = 0.02
_DRAWS_FOR_A_COSTLY_TRAIN = 6
_SHARE_BY_PLACE = 0.3
_SHARE_WITH_A_TRANSFER = 0.4
_CHANCE_WITHOUT_A_WAIT = 0.05  # beside the root of a wait's seconds


@kernel
def choose_trains(search: SearchState) -> None:
    """Fills `search state.chosen`. A transfer to one of them may be held or let go: `state.toggled` names it."""
    state, uses = search.state[0], search.uses
    train = _costly_train(search)
    state.chosen, state.toggled = 0, NONE
    if len(search.links) and uniform(state) < _SHARE_WITH_A_TRANSFER:
        state.toggled = _open_transfer(search, train)
    if state.toggled != NONE:
        search.links[state.toggled].is_held ^= 1
        train = search.nodes[search.links[state.toggled].head].train
    _choose(search, train)
    wanted = 1 + below(state, _MOST_IN_A_JAM if uniform(state) < _SHARE_OF_JAMS else _MOST_TRAINS)
    is_by_place = uniform(state) < _SHARE_BY_PLACE
    use = NONE
    for _ in range(2 * wanted):
        if state.chosen >= wanted:
            return
        if use == NONE or not is_by_place:
            use = _rival_use(search, search.chosen[below(state, state.chosen)])
        if use == NONE:
            return
        # Walks along the resource's order to a train that is not chosen yet.
        other, count, is_back = use, state.chosen, uniform(state) < 0.5
        while uses[other].train != NONE and state.chosen == count:
            _choose(search, uses[other].train)
            if not is_by_place:
                break
            other = uses[other].before if is_back else uses[other].after


@kernel
def _choose(search: SearchState, train: int) -> None:
    state = search.state[0]
    for each in range(state.chosen):
        if search.chosen[each] == train:
            return
    search.chosen[state.chosen] = train
    state.chosen += 1


@kernel
def _costly_train(search: SearchState) -> int:
    state, trains = search.state[0], search.trains
    train: int = below(state, len(trains))
    for _ in range(_DRAWS_FOR_A_COSTLY_TRAIN + len(trains) // 20):
        if trains[train].cost > trains[train].base_cost:
            break
        train = below(state, len(trains))
    return train


@kernel
def _open_transfer(search: SearchState, train: int) -> int:
    """One to or from the train that is held or broken, or NONE."""
    found, count = NONE, 0
    index = search.trains[train].entry
    while index != NONE:
        for each in range(search.nodes[index].links, search.nodes[index].links_end):
            link = search.links[search.lists[each]]
            if link.is_transfer and (link.is_held or is_broken(search.nodes, link)):
                count += 1
                if uniform(search.state[0]) * count < 1:
                    found = search.lists[each]
        index = search.nodes[index].next
    return found


@kernel
def _rival_use(search: SearchState, train: int) -> int:
    """Another train's use just before or after one of this train's. A long wait between them is likeliest."""
    state, nodes, uses = search.state[0], search.nodes, search.uses
    found, total = NONE, 0.0
    index = search.trains[train].entry
    while index != NONE:
        state.work += 1
        for use in range(nodes[index].uses, nodes[index].uses_end):
            for is_after in range(2):
                rival = uses[use].after if is_after else uses[use].before
                if uses[rival].train != NONE and uses[rival].train != train:
                    chance = _CHANCE_WITHOUT_A_WAIT + math.sqrt(_wait_s(search, rival if is_after else use))
                    total += chance
                    if uniform(state) * total < chance:
                        found = rival
        index = nodes[index].next
    return found


@kernel
def _wait_s(search: SearchState, use: int) -> int:
    """How long a use is held back by the one before it."""
    nodes = search.nodes
    node = nodes[search.uses[use].node]
    if free_tick(nodes, search.uses, search.uses[use].before) != node.tick:
        return 0
    ready_s = node.earliest_s
    if node.previous != NONE:
        ready_s = max(ready_s, (nodes[node.previous].tick >> SHIFT) + nodes[node.previous].duration_s)
    wait_s: int = (node.tick >> SHIFT) - ready_s
    return wait_s
