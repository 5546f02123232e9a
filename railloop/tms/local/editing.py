"""Changes to a plan's routes and orders, which can be kept or undone."""

from railloop.tms.local.search_state import NONE, SearchState, kernel
from railloop.tms.local.timing import enqueue, reprice, save_node
from railloop.tms.ticks import OFF


@kernel
def _join(search: SearchState, before: int, after: int) -> None:
    state = search.state[0]
    for side in range(2):
        index = after if side else before
        use = search.uses[index]
        if not use.is_saved:
            use.is_saved = 1
            use.old_before, use.old_after = use.before, use.after
            search.saved_uses[state.saved_uses] = index
            state.saved_uses += 1
    search.uses[before].after, search.uses[after].before = after, before


@kernel
def put_before(search: SearchState, use: int, after: int) -> None:
    _join(search, search.uses[after].before, use)
    _join(search, use, after)


@kernel
def take_out(search: SearchState, train: int) -> None:
    """Removes a train, and queues the nodes that may now start earlier."""
    nodes, uses = search.nodes, search.uses
    index = search.trains[train].entry
    while index != NONE:
        search.state[0].work += 1
        node = nodes[index]
        save_node(search, index)
        node.tick = OFF
        if node.terms < node.terms_end:
            reprice(search, index)
        for use in range(node.uses, node.uses_end):
            after = uses[use].after
            _join(search, uses[use].before, after)
            if uses[after].train != NONE and uses[after].train != train:
                enqueue(search, uses[after].node)
        for each in range(node.links, node.links_end):
            link = search.links[search.lists[each]]
            if link.is_held and nodes[link.head].tick != OFF:
                enqueue(search, link.head)
        index = node.next


@kernel
def end_move(search: SearchState, is_kept: bool) -> None:
    """Keeps all changes since the last move ended, or undoes them."""
    state = search.state[0]
    for each in range(state.saved_uses):
        use = search.uses[search.saved_uses[each]]
        use.is_saved = 0
        if not is_kept:
            use.before, use.after = use.old_before, use.old_after
    for each in range(state.saved_nodes):
        node = search.nodes[search.saved_nodes[each]]
        node.is_saved = 0
        if not is_kept:
            node.tick, node.next, node.previous = node.old_tick, node.old_next, node.old_previous
    for each in range(0 if is_kept else state.saved_nodes):
        node = search.nodes[search.saved_nodes[each]]
        if node.terms < node.terms_end:
            reprice(search, search.saved_nodes[each])
    state.saved_nodes = state.saved_uses = 0
