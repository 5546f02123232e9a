"""All that the compiled loops read and write, as arrays of records. They allocate nothing themselves."""

from typing import Any, NamedTuple

import numpy as np
from numba.extending import register_jitable

from railloop.tms.network import Network
from railloop.tms.ticks import OFF

kernel = register_jitable(_nrt=False, error_model="numpy", no_cpython_wrapper=True, no_cfunc_wrapper=True)
"""Marks a function that compiled code can call. It stays a plain function for Python."""

Records = Any  # fields are read as attributes, which neither NumPy's types nor numba's describe

NONE = -1


def _fields(small: str, large: str = "", real: str = "") -> np.dtype[np.void]:
    kinds = ((large, np.int64), (real, np.float64), (small, np.int32))
    return np.dtype([(name, kind) for names, kind in kinds for name in names.split()], align=True)


# A pair such as `uses`, `uses_end` is a range in another array. `old_` fields are kept for undoing a move.
_NODE = _fields(
    "train next previous old_next old_previous is_saved is_queued closed successors successors_end "
    "uses uses_end links links_end terms terms_end prices prices_ahead prices_end",
    "tick old_tick duration_s earliest_s latest_s base_s reach_s",
)
_USE = _fields("node train ring before after old_before old_after is_saved near", "release_s")
_LINK = _fields("tail head is_transfer is_held", "gap_s")
_TERM = _fields("node is_group missed missed_end", "threshold_s weight increment delay_s cost")
_MISSED = _fields("link", "delay_s")
_PRICE = _fields("node is_mandatory", "threshold_s weight increment")
_TRAIN = _fields("entry", "cost base_cost")
_LABEL = _fields("node parent charge sibling", "tick place limit", "cost")
_CHARGE = _fields("train parent", real="cost")
_ENTRY = _fields("item", real="key")
_STATE = _fields(
    "queued labels charges saved_nodes saved_uses chosen toggled",
    "cost best_cost random work worst_weight tolerated_s",
    "typical_weight push_weight slack_weight",
)


class SearchState(NamedTuple):
    """A plan in the making.

    A train's route is a chain of `nodes`. The `uses` of a resource form a ring in the order of the plan,
    closed by one more use that has no train. `links` are transfers, then precedences; those that are held
    delay their head. `lists` holds the ranges of successors, links and terms that nodes point into, and
    `prices` the terms again, merged and without transfers, for quick estimates.
    """

    state: Records
    nodes: Records
    uses: Records
    links: Records
    terms: Records
    missed: Records
    prices: Records
    trains: Records
    lists: Records
    labels: Records
    charges: Records
    heap: Records
    saved_nodes: Records
    saved_uses: Records
    chosen: Records
    best: Records


def empty_search_state(network: Network) -> SearchState:
    """A search state with no train on it."""
    nodes = np.zeros(len(network.operations), _NODE)
    nodes["train"] = network.train_of
    nodes["tick"], nodes["next"], nodes["previous"], nodes["closed"] = OFF, NONE, NONE, NONE
    nodes["duration_s"] = [operation.min_duration_s for operation in network.operations]
    nodes["earliest_s"] = [operation.earliest_s for operation in network.operations]
    nodes["latest_s"], nodes["base_s"], nodes["reach_s"] = network.latest_s, network.base_s, network.reach_s
    uses = _uses(network, nodes)
    terms, missed = _terms(network)
    prices = _prices(network, nodes)
    trains = np.zeros(len(network.trains), _TRAIN)
    trains["entry"] = network.first_node[:-1]
    trains["base_cost"] = network.base_costs()
    state = np.zeros(1, _STATE)
    state["worst_weight"], state["tolerated_s"] = network.problem.worst_weight, network.problem.tolerated_s
    state["typical_weight"] = max(1, prices["weight"].sum() / max(1, len(trains)))
    room = 20_000 + 100 * int(np.diff(network.first_node).max(initial=0))
    return SearchState(
        state=state,
        nodes=nodes,
        uses=uses,
        links=_links(network),
        terms=terms,
        missed=missed,
        prices=prices,
        trains=trains,
        lists=_lists(network, nodes),
        labels=np.zeros(room, _LABEL),
        charges=np.zeros(4 * room, _CHARGE),
        heap=np.zeros(room + len(nodes), _ENTRY),
        saved_nodes=np.zeros(len(nodes), np.int64),
        saved_uses=np.zeros(len(uses), np.int64),
        chosen=np.zeros(len(trains), np.int64),
        best=np.full(len(nodes), OFF, np.int64),
    )


def _point(records: Records, field: str, counts: list[int], offset: int = 0) -> None:
    ends = offset + np.cumsum(counts, dtype=np.int64)
    records[field], records[f"{field}_end"] = ends - np.array(counts, dtype=np.int64), ends


def _uses(network: Network, nodes: Records) -> Records:
    # Of two uses of a resource by one operation, the longer release counts.
    each = [dict(sorted(operation.uses)) for operation in network.operations]
    _point(nodes, "uses", list(map(len, each)))
    numbers: dict[str, int] = {}
    resources = [numbers.setdefault(resource, len(numbers)) for uses in each for resource in uses]
    count = len(resources)
    uses = np.zeros(count + len(numbers), _USE)
    uses["node"][:count] = np.repeat(np.arange(len(nodes)), list(map(len, each)))
    uses["train"] = NONE
    uses["train"][:count] = network.train_of[uses["node"][:count]]
    uses["release_s"][:count] = [release_s for uses in each for release_s in uses.values()]
    uses["ring"] = count + np.array([*resources, *range(len(numbers))], dtype=np.int64)
    uses["before"] = uses["after"] = uses["near"] = uses["ring"]
    return uses


def _links(network: Network) -> Records:
    rows = [(arc.gap_s, arc.tail, arc.head, True, False) for arc in network.transfers]
    rows += [(arc.gap_s, arc.tail, arc.head, False, True) for arc in network.precedences]
    return np.array(rows, _LINK)


def _terms(network: Network) -> tuple[Records, Records]:
    rows = [(t.threshold_s, t.weight, t.increment, 0, 0, t.node, t.is_group, 0, 0) for t in network.terms]
    terms = np.array(rows, _TERM)
    _point(terms, "missed", [len(term.missed_s) for term in network.terms])
    return terms, np.array([(s, link) for term in network.terms for link, s in term.missed_s], _MISSED)


def _prices(network: Network, nodes: Records) -> Records:
    """What a mandatory node costs in any case is left out, which merges all of its terms that are late."""
    merged: dict[tuple[int, int], list[int]] = {}
    for node, threshold_s, weight, increment, *_ in network.terms:
        if threshold_s <= network.horizon_s:
            is_sunk = network.is_mandatory[node] and threshold_s <= network.base_s[node]
            sums = merged.setdefault((node, network.base_s[node] if is_sunk else threshold_s), [0, 0])
            sums[0] += weight
            sums[1] += 0 if is_sunk else increment
    rows = [(from_s, *sums, node, network.is_mandatory[node]) for (node, from_s), sums in merged.items()]
    prices = np.array(rows, _PRICE)
    nodes["prices"] = np.searchsorted(prices["node"], np.arange(len(nodes)))
    nodes["prices_ahead"] = np.searchsorted(prices["node"], np.arange(len(nodes)), side="right")
    nodes["prices_end"] = np.searchsorted(prices["node"], network.first_node[1:])[network.train_of]
    return prices


def _lists(network: Network, nodes: Records) -> Records:
    links: list[list[int]] = [[] for _ in network.operations]
    for index, arc in enumerate((*network.transfers, *network.precedences)):
        links[arc.tail].append(index)
        links[arc.head].append(index)
    terms: list[list[int]] = [[] for _ in network.operations]
    for index, term in enumerate(network.terms):
        ends = [node for transfer, _ in term.missed_s for node in network.transfers[transfer][:2]]
        for node in dict.fromkeys([term.node, *ends]):
            terms[node].append(index)
    flat: list[int] = []
    for field, lists in (("successors", network.successors), ("links", links), ("terms", terms)):
        _point(nodes, field, list(map(len, lists)), len(flat))
        flat += [item for items in lists for item in items]
    return np.array(flat, dtype=np.int32)
