"""The cost of some trains, as an expression of a CP-SAT model."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from ortools.sat.python import cp_model

from railloop.tms.exact.movements import MovementVariables
from railloop.tms.network import Network, Term

Prices = tuple[tuple[int, int], ...]


class CostTerms:
    """`total` is the cost above `constant`. Transfers that are not in `kept` are taken to work for nothing.

    A day's passengers are many thousands of terms. Those that follow the same variable from the same time
    on are merged.
    """

    def __init__(
        self,
        model: cp_model.CpModel,
        network: Network,
        movements: MovementVariables,
        kept: Mapping[int, cp_model.IntVar],
        terms: Iterable[Term],
    ) -> None:
        self._model, self._network, self._movements, self._kept = model, network, movements, kept
        self.constant = 0
        self._parts: defaultdict[int | None, list[tuple[cp_model.IntVar, int]]] = defaultdict(list)
        self._weights: Counter[tuple[int | None, int, Prices]] = Counter()
        self._worst: dict[tuple[int | None, Prices], int] = {}
        self._least_worst_s = 0
        for term in terms:
            self._add(term)
        for key, weight in self._weights.items():
            if weight:
                self._parts[self._train_of(key[0])].append((self._delay(*key), weight))
        if network.problem.worst_weight:
            self._add_worst()
        self.total = cp_model.LinearExpr.sum([self._subtotal(parts) for parts in self._parts.values()])

    def _train_of(self, node: int | None) -> int | None:
        return None if node is None else int(self._network.train_of[node])

    def _subtotal(self, parts: list[tuple[cp_model.IntVar, int]]) -> cp_model.IntVar:
        """With a sum for each train, one train's change does not wake the terms of all."""
        subtotal = self._model.new_int_var(
            0, sum(max(part.proto.domain) * weight for part, weight in parts), ""
        )
        self._model.add(subtotal >= cp_model.LinearExpr.weighted_sum(*zip(*parts, strict=True)))
        return subtotal

    def _add(self, term: Term) -> None:
        network, movements = self._network, self._movements
        node: int | None
        if network.is_mandatory[term.node]:
            node, ahead_s = movements.lead(term.node) or (None, 0)
            sure_s = max(0, network.base_s[term.node] - term.threshold_s)
            is_sure = network.base_s[term.node] >= term.threshold_s
        elif term.node in movements.is_taken:
            node, ahead_s, sure_s, is_sure = term.node, 0, 0, False
        else:
            return
        threshold_s = term.threshold_s - ahead_s
        prices = tuple((transfer, missed_s) for transfer, missed_s in term.missed_s if transfer in self._kept)
        self.constant += term.weight * sure_s + term.increment * is_sure
        if node is not None or prices:
            self._weights[node, threshold_s + sure_s, _less(prices, sure_s)] += term.weight
        if node is not None and term.increment and not is_sure:
            is_due = self._model.new_bool_var("")
            self._model.add(movements.start(node) < threshold_s).only_enforce_if(
                ~is_due, *movements.taken(node)
            )
            self._parts[self._train_of(node)].append((is_due, term.increment))
        if term.is_group:
            self._least_worst_s = max(self._least_worst_s, sure_s)
            self._worst[node, prices] = min(threshold_s, self._worst.get((node, prices), threshold_s))

    def _delay(self, node: int | None, threshold_s: int, prices: Prices) -> cp_model.IntVar:
        most_s = max(0, self._network.horizon_s - threshold_s, *(missed_s for _, missed_s in prices))
        delay = self._model.new_int_var(0, most_s, "")
        self._is_at_least(delay, node, threshold_s, prices)
        return delay

    def _is_at_least(
        self, delay: cp_model.IntVar, node: int | None, threshold_s: int, prices: Prices
    ) -> None:
        taken = [] if node is None else self._movements.taken(node)
        if node is not None and threshold_s < self._network.horizon_s:
            self._model.add(delay >= self._movements.start(node) - threshold_s).only_enforce_if(taken)
        for transfer, missed_s in prices:
            self._model.add(delay >= missed_s).only_enforce_if(~self._kept[transfer], *taken)

    def _add_worst(self) -> None:
        problem, horizon_s = self._network.problem, self._network.horizon_s
        least_s = max(0, self._least_worst_s - problem.tolerated_s)
        limits_s = (
            max([horizon_s - threshold_s, *(missed_s for _, missed_s in prices)])
            for (_, prices), threshold_s in self._worst.items()
        )
        excess = self._model.new_int_var(least_s, max([least_s, *limits_s]), "")
        for (node, prices), threshold_s in self._worst.items():
            self._is_at_least(
                excess, node, threshold_s + problem.tolerated_s, _less(prices, problem.tolerated_s)
            )
        self._parts[None].append((excess, problem.worst_weight))


def _less(prices: Prices, by_s: int) -> Prices:
    return tuple((transfer, missed_s - by_s) for transfer, missed_s in prices if missed_s > by_s)
