"""Puts a train into a plan by the cheapest route and place in each order, delaying others where that pays.

The search is A* over safe intervals (after Phillips and Likhachev, 2011), but in the plan's order of events
and not in its times. A label's `place` says that the train goes after all events up to that tick, and
before all later ones. As places never fall along a route, no ring of waiting trains can form, however far
the others are pushed back. A push is priced by what it costs the pushed trains themselves. That is an estimate:
the true cost is known once the plan has settled.
"""

from railloop.tms.local.chance import uniform
from railloop.tms.local.editing import put_before
from railloop.tms.local.heap import pop, push
from railloop.tms.local.search_state import NONE, Records, SearchState, kernel
from railloop.tms.local.timing import free_tick, reprice, save_node, wake_followers
from railloop.tms.ticks import NEVER, OFF, SHIFT, later

_FORBIDDEN = 1e30
_MOST_FOLLOWERS = 6


@kernel
def _use_after(nodes: Records, uses: Records, own: int, place: int) -> int:
    """The first use of the same resource that starts after a place. The walk begins where the last ended."""
    use = uses[own].near
    if uses[use].train != NONE and nodes[uses[use].node].tick == OFF:
        use = uses[use].after
        if uses[use].train != NONE and nodes[uses[use].node].tick == OFF:
            use = uses[own].ring
    while uses[use].train != NONE and nodes[uses[use].node].tick <= place:
        use = uses[use].after
    while uses[uses[use].before].train != NONE and nodes[uses[uses[use].before].node].tick > place:
        use = uses[use].before
    uses[own].near = use
    found: int = use
    return found


@kernel
def _cost_at(nodes: Records, prices: Records, index: int, time_s: int) -> int:
    cost = 0
    for each in range(nodes[index].prices, nodes[index].prices_ahead):
        if time_s >= prices[each].threshold_s:
            cost += prices[each].increment + prices[each].weight * (time_s - prices[each].threshold_s)
    return cost


@kernel
def _cost_ahead(nodes: Records, prices: Records, index: int, time_s: int, first: int) -> int:
    """By how much the prices from `first` on rise, if a train starts a node at a time and then hurries."""
    cost, end_s = 0, time_s + nodes[index].reach_s
    for each in range(first, nodes[index].prices_end):
        price = prices[each]
        node = nodes[price.node]
        now_s, then_s = max(node.base_s, node.tick >> SHIFT), end_s - node.reach_s
        if then_s > now_s and then_s >= price.threshold_s and (price.is_mandatory or node.tick != OFF):
            cost += price.weight * (then_s - max(now_s, price.threshold_s))
            if now_s < price.threshold_s:
                cost += price.increment
    return cost


@kernel
def _charge(search: SearchState, label: Records, index: int, time_s: int) -> None:
    """Adds to a label the price of holding another train's node back. Only a train's worst push counts."""
    state, node = search.state[0], search.nodes[index]
    push_s = time_s - (node.tick >> SHIFT)
    if time_s > node.latest_s or state.charges == len(search.charges):
        label.cost = _FORBIDDEN
        return
    state.work += 1 + ((node.prices_end - node.prices) >> 3)
    cost = state.push_weight * _cost_ahead(search.nodes, search.prices, index, time_s, node.prices)
    cost += state.slack_weight * push_s
    charge = label.charge
    while charge != NONE and search.charges[charge].train != node.train:
        charge = search.charges[charge].parent
    paid = 0.0 if charge == NONE else search.charges[charge].cost
    if cost > paid:
        added = search.charges[state.charges]
        added.train, added.parent, added.cost = node.train, label.charge, cost
        label.charge = state.charges
        label.cost += cost - paid
        state.charges += 1


@kernel
def _charge_leaving(search: SearchState, label: Records, index: int, place: int, time_s: int) -> None:
    """Charges for the trains that wait until a node, begun at a place, is left at a time."""
    nodes, uses = search.nodes, search.uses
    for use in range(nodes[index].uses, nodes[index].uses_end):
        other, free_s = uses[_use_after(nodes, uses, use, place)], time_s + uses[use].release_s
        for _ in range(_MOST_FOLLOWERS):
            if other.train == NONE or free_s <= nodes[other.node].tick >> SHIFT:
                break
            _charge(search, label, other.node, free_s)
            other = uses[other.after]


@kernel
def _is_dominated(nodes: Records, labels: Records, label: Records) -> bool:
    other = nodes[label.node].closed
    while other != NONE:
        known = labels[other]
        if known.limit == label.limit and known.tick <= label.tick and known.cost <= label.cost:
            return True
        other = known.sibling
    return False


@kernel
def _extend(search: SearchState, parent: int, index: int, most_cost: float) -> None:
    """Queues a label for each gap in which a node can follow the parent label."""
    state, nodes, uses, labels = search.state[0], search.nodes, search.uses, search.labels
    node, before = nodes[index], labels[parent]
    tick, place, limit = node.earliest_s << SHIFT, before.place, before.limit
    if before.node != NONE:
        tick = max(tick, later(before.tick, nodes[before.node].duration_s))
    for each in range(node.links, node.links_end):
        link = search.links[search.lists[each]]
        if link.is_held and link.head == index and nodes[link.tail].tick != OFF:
            place, tick = (
                max(place, nodes[link.tail].tick),
                max(tick, later(nodes[link.tail].tick, link.gap_s)),
            )
        elif link.is_held and link.tail == index and nodes[link.head].tick != OFF:
            limit = min(limit, nodes[link.head].tick)
    while place < limit and state.labels < len(labels):
        state.work += 1
        opens, closes = place, NEVER
        for use in range(node.uses, node.uses_end):
            after = uses[_use_after(nodes, uses, use, place)]
            if after.train != NONE:
                closes = min(closes, nodes[after.node].tick)
            if uses[after.before].train != NONE:
                opens = max(opens, nodes[nodes[uses[after.before].node].next].tick)
                tick = max(tick, free_tick(nodes, uses, after.before))
        time_s = tick >> SHIFT
        if time_s > node.latest_s:
            return
        if opens > place:
            place = opens
            continue
        state.work += (node.prices_end - node.prices) >> 3
        ahead = _cost_ahead(nodes, search.prices, index, time_s, node.prices_ahead)
        label = labels[state.labels]
        label.node, label.parent, label.tick, label.place, label.limit = index, parent, tick, place, closes
        label.cost, label.charge = before.cost + _cost_at(nodes, search.prices, index, time_s), before.charge
        if before.node != NONE:
            _charge_leaving(search, label, before.node, before.place, time_s)
        if label.cost + ahead > most_cost:
            return
        _charge_leaving(search, label, index, place, time_s + node.duration_s)
        for each in range(node.links, node.links_end):
            link = search.links[search.lists[each]]
            if (
                link.is_held
                and link.tail == index
                and 0 <= nodes[link.head].tick >> SHIFT < time_s + link.gap_s
            ):
                _charge(search, label, link.head, time_s + link.gap_s)
        if label.cost + ahead <= most_cost and not _is_dominated(nodes, labels, label):
            # Among equals, the label that is furthest on goes first, and chance picks between platforms.
            key = label.cost + ahead + 1e-7 * (node.reach_s + 8 * uniform(state))
            push(state, search.heap, key, state.labels)
            state.labels += 1
        place = closes


@kernel
def _search(search: SearchState, train: int, most_cost: float) -> int:
    """The label at the train's end, or NONE."""
    state, nodes, labels = search.state[0], search.nodes, search.labels
    root = labels[0]
    root.node, root.place, root.limit, root.cost, root.charge = NONE, -1, NEVER, 0.0, NONE
    state.labels, state.charges = 1, 0
    _extend(search, state.labels - 1, search.trains[train].entry, most_cost)
    found = NONE
    while state.queued and found == NONE:
        index = pop(state, search.heap)
        label = labels[index]
        node = nodes[label.node]
        if node.successors == node.successors_end:
            found = index
        elif not _is_dominated(nodes, labels, label):
            label.sibling, node.closed = node.closed, index
            for each in range(node.successors, node.successors_end):
                _extend(search, index, search.lists[each], most_cost)
    state.queued = 0
    for index in range(1, state.labels):
        nodes[labels[index].node].closed = NONE
    return found


@kernel
def put_in(search: SearchState, train: int, most_cost: float) -> bool:
    """Adds a train, and queues what it may delay. False if no way is estimated within `most_cost`."""
    nodes, uses, labels = search.nodes, search.uses, search.labels
    last = _search(search, train, most_cost)
    if last == NONE:
        return False
    # All places are looked up before any use is added, as that needs the orders sorted by their ticks.
    index, following = last, NONE
    while index:
        label = labels[index]
        label.sibling, following = following, index
        for use in range(nodes[label.node].uses, nodes[label.node].uses_end):
            _use_after(nodes, uses, use, label.place)
        index = label.parent
    index = following
    while index != NONE:
        label = labels[index]
        node = nodes[label.node]
        save_node(search, label.node)
        node.tick, node.previous = label.tick, labels[label.parent].node
        node.next = NONE if label.sibling == NONE else labels[label.sibling].node
        for use in range(node.uses, node.uses_end):
            put_before(search, use, uses[use].near)
        index = label.sibling
    index = search.trains[train].entry
    while index != NONE:
        search.state[0].work += 2
        reprice(search, index)
        wake_followers(search, index, NEVER)
        index = nodes[index].next
    return True
