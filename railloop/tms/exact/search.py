"""Proves a plan optimal or betters it, one cluster of trains at a time.

Each train begins as a cluster of its own. A cluster is solved as if no other train ran, so the clusters'
bounds add up to a bound for the whole. One whose bound has reached what its trains cost in the plan is
left alone. Otherwise its answer is laid into the plan. If it clashes within itself, the model learns those
conflicts. If it clashes with other trains, their clusters are merged. If it fits, it is a better plan.
"""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from railloop.schemas.demand import Flags, Ints
from railloop.tms.exact.choices import RouteChoices
from railloop.tms.exact.cluster import Cluster
from railloop.tms.exact.orders import Orders
from railloop.tms.exact.relaxation import Relaxation, new_solver
from railloop.tms.holds import Holds, Spans
from railloop.tms.network import Network
from railloop.tms.ticks import NEVER, OFF, SHIFT, Ticks

_MOST_NEW_ORDERS = 500
_TIGHT_MARGINS = 2


class ExactSearch:
    """`plan` is the best known, and may be replaced between steps. `bound` is NEVER if there is none."""

    def __init__(self, network: Network, holds: Holds) -> None:
        self._network, self._holds = network, holds
        self._choices = RouteChoices(network)
        self._orders = Orders(network, holds, self._choices)
        self._solver = new_solver()
        self._terms_of = defaultdict(list)
        self._payers: defaultdict[int, set[int]] = defaultdict(set)  # the trains that a transfer can cost
        for term in network.terms:
            train = int(network.train_of[term.node])
            self._terms_of[train].append(term)
            for transfer, _ in term.missed_s:
                self._payers[transfer].add(train)
        self._cluster_of = [
            Cluster({train}, bound) for train, bound in enumerate(network.base_costs().tolist())
        ]
        if network.problem.worst_weight:
            self._merged(group.step.train for group in network.problem.groups)
        durations_s = [op.min_duration_s for op in network.operations if op.uses]
        self._margin_s = round(sum(durations_s) / max(1, len(durations_s)))
        self.plan: Ticks | None = None

    @property
    def bound(self) -> int:
        return sum(cluster.bound for cluster in dict.fromkeys(self._cluster_of))

    @property
    def is_open(self) -> bool:
        return self.bound < (NEVER if self.plan is None else self._network.cost(self.plan))

    def interrupt(self) -> None:
        """Cuts a step short, from another thread."""
        self._solver.stop_search()

    def step(self, most_work: float) -> float:
        """Solves the open cluster that promises to be easiest. Returns the work done."""
        cluster, to_beat = self._easiest()
        terms = [term for train in sorted(cluster.trains) for term in self._terms_of[train]]
        relaxation = Relaxation(self._network, self._choices, self._orders, cluster, terms, self.plan)
        answer = relaxation.solve(self._solver, to_beat, min(most_work, cluster.allowance))
        cluster.bound = max(cluster.bound, answer.bound)
        if not answer.is_complete and cluster.allowance <= most_work:
            cluster.allowance *= 4
        if answer.route is not None:
            ticks = self._network.earliest(answer.route, answer.arcs)
            if ticks is None:
                cluster.needs_ranks = True
            else:
                self._lay_in(cluster, ticks)
        return answer.work

    def _easiest(self) -> tuple[Cluster, int]:
        if self.plan is None:
            return self._merged(self._network.trains), NEVER
        costs = self._network.train_costs(self.plan).tolist()
        shares = {
            each: sum(costs[train] for train in each.trains) for each in dict.fromkeys(self._cluster_of)
        }
        easiest = min(
            (each for each, share in shares.items() if each.bound < share),
            key=lambda each: (each.allowance, len(each.trains)),
        )
        return easiest, shares[easiest]

    def _merged(self, trains: Iterable[int]) -> Cluster:
        merged = Cluster(set(), 0)
        for cluster in dict.fromkeys(self._cluster_of[train] for train in trains):
            merged.absorb(cluster)
        for train in merged.trains:
            self._cluster_of[train] = merged
        return merged

    def _lay_in(self, cluster: Cluster, ticks: Ticks) -> None:
        network, holds = self._network, self._holds
        is_inside = self._members(cluster)
        if self.plan is not None:
            ticks = np.where(is_inside[network.train_of], ticks, self.plan)
        spans = holds.spans(ticks)
        own = spans.where(is_inside[holds.train[spans.hold]])
        if len(own.hold):
            spans = spans.where((spans.end > own.start.min()) & (spans.start < own.end.max()))
        clashes = holds.train[spans.hold[np.array(holds.overlapping(spans))]]
        precedences = np.flatnonzero(network.broken_precedences(ticks, ticks)).tolist()
        faults = [
            *map(set, clashes.T.tolist()),
            *(set(network.train_of[network.precedence_ends[:, index]].tolist()) for index in precedences),
        ]
        transfers = self._new_transfers(cluster, ticks)
        faults += transfers.values()
        if not faults:
            self.plan = ticks
            return
        # Conflicts within come first: once they are settled, there may be none with other trains.
        if not any(trains <= cluster.trains for trains in faults):
            cluster = self._merged(cluster.trains.union(*faults))
            is_inside = self._members(cluster)
        ends = network.train_of[network.precedence_ends]
        cluster.precedences.update(index for index in precedences if is_inside[ends[:, index]].all())
        cluster.transfers.update(index for index, trains in transfers.items() if trains <= cluster.trains)
        cluster.transfers.update(self._tight_transfers(cluster, ticks))
        clashes = clashes[:, is_inside[clashes].all(axis=0)]
        for plan in (ticks,) if self.plan is None else (ticks, self.plan):
            self._add_orders(cluster, plan, clashes)

    def _members(self, cluster: Cluster) -> Flags:
        return np.isin(self._network.trains, list(cluster.trains))

    def _new_transfers(self, cluster: Cluster, ticks: Ticks) -> dict[int, set[int]]:
        """The broken transfers that the model did not pay for, with the trains that each involves."""
        network = self._network
        broken = network.broken_transfers(ticks)
        was_broken = np.zeros_like(broken) if self.plan is None else network.broken_transfers(self.plan)
        return {
            index: self._involved(index)
            for index in np.flatnonzero(broken).tolist()
            if index in self._payers
            and index not in cluster.transfers
            and not (was_broken[index] and self._payers[index].isdisjoint(cluster.trains))
        }

    def _tight_transfers(self, cluster: Cluster, ticks: Ticks) -> list[int]:
        """Those within the cluster that a little more delay would break. That saves rounds."""
        network = self._network
        hurried = np.where(ticks == OFF, OFF, ticks + (_TIGHT_MARGINS * self._margin_s << SHIFT))
        return [
            index
            for index in np.flatnonzero(network.broken_transfers(hurried, ticks)).tolist()
            if index in self._payers and self._involved(index) <= cluster.trains
        ]

    def _involved(self, transfer: int) -> set[int]:
        network = self._network
        return {*self._payers[transfer], *network.train_of[list(network.transfers[transfer][:2])].tolist()}

    def _add_orders(self, cluster: Cluster, ticks: Ticks, clashes: Ints) -> None:
        """Wherever two trains that clash come near each other, on any of their routes. That saves rounds."""
        holds, count = self._holds, len(self._network.trains)
        trains = np.unique(clashes)
        start_s, end_s = self._on_any_route(ticks, trains.tolist())
        hold = np.flatnonzero(np.isin(holds.train, trains))
        free_s = end_s[holds.last[hold]] + holds.release_s[hold]
        spans = Spans(hold, start_s[holds.start[hold]], free_s + self._margin_s + 1)
        pairs = np.sort(hold[np.array(holds.overlapping(spans))], axis=0)
        wanted = clashes.min(axis=0) * count + clashes.max(axis=0)
        pairs = pairs[:, np.isin(holds.train[pairs[0]] * count + holds.train[pairs[1]], wanted)]
        # Where routes are many, those that leave the two trains' present ones least come first.
        detours = (ticks[holds.start[pairs]] == OFF).sum(axis=0)
        most = len(cluster.orders) + _MOST_NEW_ORDERS
        for one, other in pairs[:, np.argsort(detours, kind="stable")].T.tolist():
            cluster.orders.add(self._orders.settling((one, other)))
            if len(cluster.orders) >= most:
                return

    def _on_any_route(self, ticks: Ticks, trains: list[int]) -> tuple[Ints, Ints]:
        """When these trains start and leave each node, or would have, had they gone that way."""
        network = self._network
        start_s, end_s = np.zeros_like(ticks), np.zeros_like(ticks)
        for nodes in map(network.nodes_of, trains):
            taken = {
                n: tick >> SHIFT for n, tick in zip(nodes, ticks[nodes].tolist(), strict=True) if tick != OFF
            }
            times_s = dict(taken)
            for node in nodes:
                operation = network.operations[node]
                times_s[node] = max(times_s.get(node, 0), operation.earliest_s)
                for each in network.successors[node]:
                    if each not in taken:
                        times_s[each] = min(
                            times_s.get(each, NEVER), times_s[node] + operation.min_duration_s
                        )
            start_s[nodes] = [times_s[node] for node in nodes]
            end_s[nodes] = [
                max(times_s[each] for each in (node, *network.successors[node])) for node in nodes
            ]
        return start_s, end_s
