"""The routes and times of some trains, as variables of a CP-SAT model."""

from bisect import bisect_right
from collections import defaultdict
from itertools import pairwise

from ortools.sat.python import cp_model

from railloop.tms.exact.choices import Choice, RouteChoices
from railloop.tms.network import Network

Literals = list[cp_model.LiteralT]


class MovementVariables:
    """Only the nodes that are asked for, and the choices that are opened, become variables.

    Any other node follows the variable before it by the fastest way. `close` must be called once all have
    been asked for, and before `lead`.
    """

    def __init__(
        self, model: cp_model.CpModel, network: Network, choices: RouteChoices, needs_ranks: bool
    ) -> None:
        self._model, self._network, self._choices = model, network, choices
        self._needs_ranks = needs_ranks
        self._start: dict[int, cp_model.IntVar] = {}
        self._end: dict[int, cp_model.IntVar] = {}
        self._rank: dict[int, cp_model.IntVar] = {}
        self._mandatory: list[int] = []
        self.opened: dict[int, Choice] = {}
        self.is_taken: dict[int, cp_model.IntVar] = {}
        """For the nodes inside the opened choices."""

    def start(self, node: int) -> cp_model.IntVar:
        if node not in self._start:
            if self._network.is_mandatory[node]:
                self._start[node] = self._time([node])
                self._mandatory.append(node)
            else:
                self.open(self._choices.around(node))
        return self._start[node]

    def end(self, node: int) -> cp_model.IntVar:
        self.open(self._choices.around(node))
        return self._end[node] if node in self._end else self.start(self._network.successors[node][0])

    def taken(self, *nodes: int) -> Literals:
        """What must be true for all of these to be on their trains' routes."""
        for node in nodes:
            self.start(node)
        return [self.is_taken[node] for node in nodes if node in self.is_taken]

    def require(self, tail: cp_model.IntVar, head: cp_model.IntVar, gap_s: int, when: Literals) -> None:
        self._model.add(head - tail >= gap_s).only_enforce_if(when)
        if self._needs_ranks and not gap_s:
            self._model.add(self._rank_of(head) > self._rank_of(tail)).only_enforce_if(when)

    def _rank_of(self, time: cp_model.IntVar) -> cp_model.IntVar:
        """Times cannot rule out a cycle of no length, so ranks order the events of one instant."""
        if time.index not in self._rank:
            self._rank[time.index] = self._model.new_int_var(0, 2 * len(self._network.operations), "")
        return self._rank[time.index]

    def _time(self, nodes: list[int]) -> cp_model.IntVar:
        least_s = min(self._network.base_s[node] for node in nodes)
        return self._model.new_int_var(least_s, max(least_s, *(self._network.latest_s[n] for n in nodes)), "")

    def open(self, choice: Choice | None) -> None:
        if choice is None or choice.start in self.opened:
            return
        self.opened[choice.start] = choice
        network, (start, end, point_of) = self._network, choice
        self.start(start)
        self.start(end)
        inside = range(start + 1, end)
        points = defaultdict(list)
        for node in inside:
            points[point_of.get(node, node)].append(node)
        for nodes in points.values():
            self._start.update(dict.fromkeys(nodes, self._time(nodes)))
        self._one_way_is_taken(choice)
        for node in range(start, end):
            self.require(
                self._start[node], self._end[node], network.operations[node].min_duration_s, self.taken(node)
            )
        for node in inside:
            limits = cp_model.Domain(network.base_s[node], network.latest_s[node])
            self._model.add_linear_expression_in_domain(self._start[node], limits).only_enforce_if(
                self.taken(node)
            )
        # Implied, but it passes a delay on before the way is chosen.
        rest_s = min(network.reach_s[node] for node in network.successors[start]) - network.reach_s[end]
        self._model.add(self._start[end] - self._end[start] >= rest_s)

    def _one_way_is_taken(self, choice: Choice) -> None:
        model, successors = self._model, self._network.successors
        ways_in: defaultdict[int, list[cp_model.IntVar]] = defaultdict(list)
        for node in range(choice.start, choice.end):
            if node != choice.start:
                self.is_taken[node] = self._any_of(ways_in[node])
            if len(successors[node]) == 1:
                ways = [self.is_taken[node]]
            else:
                ways = [model.new_bool_var("") for _ in successors[node]]
                model.add_exactly_one([*ways, *(~each for each in self.taken(node))])
            is_shared = choice.point_of or len(ways) == 1
            self._end[node] = self._start[successors[node][0]] if is_shared else self._time(successors[node])
            for way, successor in zip(ways, successors[node], strict=True):
                ways_in[successor].append(way)
                if not is_shared:
                    model.add(self._end[node] == self._start[successor]).only_enforce_if(way)
                    if self._needs_ranks:
                        ranks = map(self._rank_of, (self._end[node], self._start[successor]))
                        model.add(next(ranks) == next(ranks)).only_enforce_if(way)

    def _any_of(self, ways: list[cp_model.IntVar]) -> cp_model.IntVar:
        if len(ways) == 1:
            return ways[0]
        is_taken = self._model.new_bool_var("")
        self._model.add_exactly_one([*ways, ~is_taken])
        return is_taken

    def close(self) -> None:
        network = self._network
        self._mandatory.sort()
        for one, other in pairwise(self._mandatory):
            if network.train_of[one] == network.train_of[other]:
                self.require(
                    self._start[one], self._start[other], network.reach_s[one] - network.reach_s[other], []
                )

    def lead(self, node: int) -> tuple[int, int] | None:
        """The train's last variable at or before a mandatory node, and the least time from there."""
        index = bisect_right(self._mandatory, node) - 1
        network = self._network
        if index < 0 or network.train_of[self._mandatory[index]] != network.train_of[node]:
            return None
        return self._mandatory[index], network.reach_s[self._mandatory[index]] - network.reach_s[node]
