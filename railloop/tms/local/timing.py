"""Keeps every start as early as routes and orders allow, and the cost up to date, as a plan changes."""

from railloop.tms.local.heap import pop, push
from railloop.tms.local.search_state import NONE, Records, SearchState, kernel
from railloop.tms.ticks import OFF, SHIFT, later


@kernel
def free_tick(nodes: Records, uses: Records, use: int) -> int:
    """When the train of a use has released the resource. An earlier release may outlast a later one."""
    tick, train = 0, uses[use].train
    while train != NONE and uses[use].train == train:
        tick = max(tick, later(nodes[nodes[uses[use].node].next].tick, uses[use].release_s))
        use = uses[use].before
    return tick


@kernel
def ready_tick(search: SearchState, index: int) -> int:
    nodes, uses = search.nodes, search.uses
    node = nodes[index]
    tick: int = node.earliest_s << SHIFT
    if node.previous != NONE:
        tick = max(tick, later(nodes[node.previous].tick, nodes[node.previous].duration_s))
    for use in range(node.uses, node.uses_end):
        if uses[uses[use].before].train != node.train:
            tick = max(tick, free_tick(nodes, uses, uses[use].before))
    for each in range(node.links, node.links_end):
        link = search.links[search.lists[each]]
        if link.is_held and link.head == index and nodes[link.tail].tick != OFF:
            tick = max(tick, later(nodes[link.tail].tick, link.gap_s))
    return tick


@kernel
def enqueue(search: SearchState, index: int) -> None:
    node = search.nodes[index]
    if not node.is_queued:
        node.is_queued = 1
        push(search.state[0], search.heap, float(node.tick), index)


@kernel
def _wake(search: SearchState, index: int, gap_s: int, old_tick: int, tick: int) -> None:
    """Queues a node that follows one which has moved, if that holds it back now or did so before."""
    start = search.nodes[index].tick
    if start != OFF and (later(tick, gap_s) > start or later(old_tick, gap_s) == start):
        enqueue(search, index)


@kernel
def wake_followers(search: SearchState, index: int, old_tick: int) -> None:
    nodes, uses = search.nodes, search.uses
    node = nodes[index]
    if node.next != NONE:
        _wake(search, node.next, node.duration_s, old_tick, node.tick)
    if node.previous != NONE:
        for use in range(nodes[node.previous].uses, nodes[node.previous].uses_end):
            other = uses[use].after
            while uses[other].train == node.train:
                other = uses[other].after
            if uses[other].train != NONE:
                _wake(search, uses[other].node, uses[use].release_s, old_tick, node.tick)
    for each in range(node.links, node.links_end):
        link = search.links[search.lists[each]]
        if link.is_held and link.tail == index:
            _wake(search, link.head, link.gap_s, old_tick, node.tick)


@kernel
def settle(search: SearchState, most_cost: int) -> bool:
    """Moves the queued nodes and all that follows. False if a start is too late, or the cost too high."""
    state = search.state[0]
    is_good = True
    while state.queued:
        index = pop(state, search.heap)
        node = search.nodes[index]
        node.is_queued = 0
        if not is_good or node.tick == OFF:
            continue
        state.work += 1
        tick, old_tick = ready_tick(search, index), node.tick
        if tick != old_tick:
            save_node(search, index)
            node.tick = tick
            if node.terms < node.terms_end:
                reprice(search, index)
            wake_followers(search, index, old_tick)
            is_good = tick >> SHIFT <= node.latest_s and state.cost <= most_cost
    return is_good


@kernel
def is_broken(nodes: Records, link: Records) -> bool:
    tail, head = nodes[link.tail].tick, nodes[link.head].tick
    return bool(tail != OFF and head != OFF and head < later(tail, link.gap_s))


@kernel
def reprice(search: SearchState, index: int) -> None:
    """Works out again the terms that depend on a node."""
    nodes, state = search.nodes, search.state[0]
    state.work += (nodes[index].terms_end - nodes[index].terms) >> 2
    for each in range(nodes[index].terms, nodes[index].terms_end):
        term = search.terms[search.lists[each]]
        delay_s = cost = 0
        if nodes[term.node].tick != OFF:
            late_s = (nodes[term.node].tick >> SHIFT) - term.threshold_s
            delay_s = max(0, late_s)
            for missed in range(term.missed, term.missed_end):
                if is_broken(nodes, search.links[search.missed[missed].link]):
                    delay_s = max(delay_s, search.missed[missed].delay_s)
            cost = term.weight * delay_s + (term.increment if late_s >= 0 else 0)
        state.cost += cost - term.cost
        search.trains[nodes[term.node].train].cost += cost - term.cost
        term.delay_s, term.cost = delay_s, cost


@kernel
def full_cost(search: SearchState) -> int:
    """The cost of the terms, and that of the worst delay."""
    state = search.state[0]
    excess_s = 0
    if state.worst_weight:
        state.work += len(search.terms) >> 5
        for index in range(len(search.terms)):
            if search.terms[index].is_group:
                excess_s = max(excess_s, search.terms[index].delay_s - state.tolerated_s)
    cost: int = state.cost + state.worst_weight * excess_s
    return cost


@kernel
def save_node(search: SearchState, index: int) -> None:
    node, state = search.nodes[index], search.state[0]
    if not node.is_saved:
        node.is_saved = 1
        node.old_tick, node.old_next, node.old_previous = node.tick, node.next, node.previous
        search.saved_nodes[state.saved_nodes] = index
        state.saved_nodes += 1
