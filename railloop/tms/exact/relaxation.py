"""The CP-SAT model of a cluster, with the decisions that have come up so far. Its optimum is a bound."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ortools.sat.python import cp_model

from railloop.tms.exact.choices import RouteChoices
from railloop.tms.exact.cluster import Cluster
from railloop.tms.exact.movements import MovementVariables
from railloop.tms.exact.objective import CostTerms
from railloop.tms.exact.orders import Orders
from railloop.tms.network import Arc, Network, Term
from railloop.tms.ticks import NEVER, OFF, Ticks

# CP-SAT's own measure leaves out the building of a model, and is slow to count propagation.
_WORK_PER_SOLVE = 0.002
_WORK_PER_CONSTRAINT = 3e-5
_WORK_PER_COUNTED = 4


@dataclass(frozen=True, slots=True)
class Answer:
    """`route` and `arcs` are the best choices found, if any was. They are final if `is_complete`."""

    bound: int
    work: float
    is_complete: bool
    route: list[int] | None = None
    arcs: Sequence[Arc] = ()


class Relaxation:
    """Where nothing has come up, a train keeps its way in `plan`, unless another might be better."""

    def __init__(
        self,
        network: Network,
        choices: RouteChoices,
        orders: Orders,
        cluster: Cluster,
        terms: Sequence[Term],
        plan: Ticks | None,
    ) -> None:
        self._network, self._orders, self._cluster, self._plan = network, orders, cluster, plan
        self._model = model = cp_model.CpModel()
        self._movements = movements = MovementVariables(model, network, choices, cluster.needs_ranks)
        for choice in (each for train in sorted(cluster.trains) for each in choices.of_train(train)):
            if plan is None or not choices.is_beaten_by_none(choice, plan):
                movements.open(choice)
        self._lower_first = {index: model.new_bool_var("") for index in sorted(cluster.orders)}
        self._kept = {index: model.new_bool_var("") for index in sorted(cluster.transfers)}
        self._resources_hold_one_train()
        self._trains_do_not_pass_through_each_other()
        for index in sorted(cluster.precedences):
            self._arc_holds(network.precedences[index])
        for index, is_kept in self._kept.items():
            self._arc_holds(network.transfers[index], is_kept)
        movements.close()
        self._objective = CostTerms(model, network, movements, self._kept, terms)
        model.minimize(self._objective.total)

    def _arc_holds(self, arc: Arc, *when: cp_model.LiteralT) -> None:
        start, taken = self._movements.start, self._movements.taken
        self._movements.require(
            start(arc.tail), start(arc.head), arc.gap_s, [*when, *taken(arc.tail, arc.head)]
        )

    def _resources_hold_one_train(self) -> None:
        movements = self._movements
        for index, lower_first in self._lower_first.items():
            for one, other in self._orders.made[index].holds:
                taken = movements.taken(one.start, other.start)
                for first, second, when in ((one, other, lower_first), (other, one, ~lower_first)):
                    end, start = movements.end(first.last), movements.start(second.start)
                    movements.require(end, start, first.release_s, [when, *taken])

    def _trains_do_not_pass_through_each_other(self) -> None:
        made, first = self._orders.made, self._lower_first
        for index in first:
            for tied in dict.fromkeys(self._orders.index_of.get(pair, index) for pair in made[index].tied):
                if tied > index and tied in first:
                    starts = (hold.start for each in (index, tied) for hold in made[each].holds[0])
                    untaken = [~each for each in self._movements.taken(*starts)]
                    self._model.add_bool_or([first[index], ~first[tied], *untaken])
                    self._model.add_bool_or([~first[index], first[tied], *untaken])

    def solve(self, solver: cp_model.CpSolver, to_beat: int, work_limit: float) -> Answer:
        """`to_beat` is NEVER if any cost will do."""
        constant = self._objective.constant
        if to_beat < NEVER:
            self._model.add(self._objective.total <= to_beat - 1 - constant)
        solver.parameters.max_deterministic_time = work_limit / _WORK_PER_COUNTED
        status = solver.solve(self._model)
        work = _WORK_PER_SOLVE + _WORK_PER_CONSTRAINT * len(self._model.proto.constraints)
        work += _WORK_PER_COUNTED * solver.deterministic_time
        if status == cp_model.INFEASIBLE:
            return Answer(to_beat, work, True)
        # The bound comes as a float, which may round a large one up.
        bound = min(to_beat, constant + max(0, int(solver.best_objective_bound * (1 - 1e-15) + 0.5)))
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return Answer(bound, work, False)
        route = self._route(solver)
        return Answer(bound, work, status == cp_model.OPTIMAL, route, self._arcs(solver, route))

    def _route(self, solver: cp_model.CpSolver) -> list[int]:
        network, is_taken, plan = self._network, self._movements.is_taken, self._plan
        return [
            node
            for train in sorted(self._cluster.trains)
            for node in network.nodes_of(train)
            if network.is_mandatory[node]
            or (
                solver.boolean_value(is_taken[node])
                if node in is_taken
                else plan is not None and plan[node] != OFF
            )
        ]

    def _arcs(self, solver: cp_model.CpSolver, route: list[int]) -> list[Arc]:
        network, following = self._network, dict(pairwise(route))
        arcs = [network.precedences[index] for index in sorted(self._cluster.precedences)]
        arcs += [network.transfers[index] for index, kept in self._kept.items() if solver.boolean_value(kept)]
        for index, lower_first in self._lower_first.items():
            direction = 1 if solver.boolean_value(lower_first) else -1
            for first, second in (pair[::direction] for pair in self._orders.made[index].holds):
                if first.last in following:
                    arcs.append(Arc(following[first.last], second.start, first.release_s))
        return arcs


def new_solver() -> cp_model.CpSolver:
    solver = cp_model.CpSolver()
    # One worker repeats exactly. These models are small, and probing, inprocessing or an LP only slows them down.
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 0
    solver.parameters.cp_model_probing_level = 0
    solver.parameters.symmetry_level = 0
    solver.parameters.use_sat_inprocessing = False
    # CP-SAT does not count this closure as work, and on long courses it can take fifty times the limit.
    solver.parameters.transitive_precedences_work_limit = 0
    solver.parameters.catch_sigint_signal = False
    return solver
